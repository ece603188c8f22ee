package org.puiseux.internal.output;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;

/** One result with its curve, ready to be written in each of its formats by {@link Reports}. */
public interface Report {
  /** The curve that the result is about. */
  Curve curve();

  /** The first line of the text, without its line break. */
  default String heading() {
    return CurveText.of(curve());
  }

  /** Writes the text for a reader that follows the heading. */
  void text(Appendable out) throws IOException;

  /**
   * Writes the members of the JSON that say what the result is about.
   *
   * @param notes on input other than the curve
   */
  default void subject(Json json, List<String> notes) throws IOException {
    CurveText.write(json, curve(), notes);
  }

  /** Writes the members of the JSON that hold the result. */
  void json(Json json) throws IOException;

  /**
   * A report that can be written more than once. Most can; one that streams its rows keeps them for
   * that.
   */
  default Report repeatable() throws IOException {
    return this;
  }

  /** Writes the whole result in one of its further formats, such as "latex" or "svg". */
  default void format(String name, Appendable out) throws IOException {
    throw new IllegalArgumentException("no format " + name);
  }
}
