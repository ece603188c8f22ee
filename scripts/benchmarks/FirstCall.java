import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.format.Printout;

/** Does what {@code puiseux expand --order 2 --format json --file FILE} does, as a Java program. */
public final class FirstCall {
  private FirstCall() {}

  public static void main(String[] arguments) throws IOException {
    Curve curve = Curve.parse(Files.readString(Path.of(arguments[0])));
    Options options = Options.defaults().withOrder(2);
    System.out.println(
        Printout.ofExpansions(curve, Puiseux.expand(curve, Points.all(), options), options).json());
  }
}
