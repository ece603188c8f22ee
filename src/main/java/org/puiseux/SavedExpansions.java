package org.puiseux;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.puiseux.internal.input.saved.Document;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;

/**
 * The JSON of the command {@code expand}, read back. The balls are exactly those that were written.
 * Their shape is checked, but they are not proved again.
 */
public final class SavedExpansions {
  private final Curve curve;
  private final int digits;
  private final List<Expansion> expansions;

  private SavedExpansions(Document document) {
    Syntax syntax = document.syntax(Syntax.defaults(), Syntax::withField, Syntax::withVariables);
    curve = Curve.parse(document.curve(), syntax);
    digits = document.digits();
    expansions = List.copyOf(document.points());
    requireDegree(document.degreeY(), "its degree_y is ");
    for (Expansion expansion : expansions) {
      long series = expansion.branches().stream().mapToLong(Branch::ramification).sum();
      requireDegree(series, "the number of series above " + expansion.x() + " is ");
    }
  }

  /**
   * Reads a file.
   *
   * @throws InvalidInputException if it is not such a result, or has an unknown schema
   */
  public static SavedExpansions read(Path file) throws IOException {
    return of(Files.readAllBytes(file));
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @throws InvalidInputException if it is not such a result, or has an unknown schema
   */
  public static SavedExpansions read(InputStream stream) throws IOException {
    return of(stream.readAllBytes());
  }

  /**
   * Reads the text of a result, such as a line of {@code puiseux batch expand}.
   *
   * @throws InvalidInputException if it is not such a result, or has an unknown schema
   */
  public static SavedExpansions parse(String json) {
    return of(json.getBytes(StandardCharsets.UTF_8));
  }

  /** The curve, with its field and its variables. */
  public Curve curve() {
    return curve;
  }

  /** The digits that were asked for. */
  public int digits() {
    return digits;
  }

  /** The series, as {@link Puiseux#expand} gave them. */
  public List<Expansion> expansions() {
    return expansions;
  }

  private static SavedExpansions of(byte[] json) {
    return Parallel.onDeepStack(() -> new SavedExpansions(Document.read(json)));
  }

  private void requireDegree(long found, String what) {
    if (found != curve.degreeY()) {
      throw new InvalidInputException(
          "the saved result does not fit its curve, of degree "
              + curve.degreeY()
              + ": "
              + what
              + found);
    }
  }
}
