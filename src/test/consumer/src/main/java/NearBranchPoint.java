import java.math.BigDecimal;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Points;
import org.puiseux.model.Ball;
import org.puiseux.model.Value;

/** Evaluates y = sqrt(x^2 - 2) at 10^-300 from its branch point sqrt(2). */
public final class NearBranchPoint {
  /** There y^2 = 2 sqrt(2) 10^-300 + 10^-600, so y is 2^(3/4) 10^-150 to 300 digits. */
  private static final BigDecimal EXPECTED =
      new BigDecimal("1.6817928305074290860622509524664297900800685247136e-150");

  private NearBranchPoint() {}

  /** Prints the values, and fails if they are wrong. */
  public static void main(String[] arguments) {
    Evaluator function = Evaluator.of(Curve.parse("y^2 - x^2 + 2"));
    List<Value> values = function.centredOn(Points.near("1.41")).atOffset("1e-300").values();
    for (Value value : values) {
      System.out.println(((Ball) value).midpoint());
    }
    if (!holds(values, EXPECTED) || !holds(values, EXPECTED.negate())) {
      throw new AssertionError("wrong values: " + values);
    }
    System.out.println("both values are right");
  }

  private static boolean holds(List<Value> values, BigDecimal real) {
    Ball exact = new Ball(real, BigDecimal.ZERO, BigDecimal.ZERO);
    BigDecimal widest = real.abs().movePointLeft(30);
    return values.stream()
        .map(Ball.class::cast)
        .anyMatch(ball -> ball.contains(exact) && ball.rad().compareTo(widest) <= 0);
  }
}
