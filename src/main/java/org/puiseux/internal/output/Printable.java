package org.puiseux.internal.output;

import java.io.IOException;
import java.util.List;

/** One result, ready to be written in each of its formats by {@link Reports}. */
public interface Printable {
  /** The first line of the text, without its line break. */
  String heading();

  /** A heading that is too long for a terminal, with its ends of about this length each. */
  default String shortHeading(int length) {
    return heading();
  }

  /** Writes the text for a reader that follows the heading. */
  void text(Appendable out) throws IOException;

  /**
   * Writes the members of the JSON that say what the result is about.
   *
   * @param notes on other input
   */
  void subject(Json json, List<String> notes) throws IOException;

  /** Writes the members of the JSON that hold the result. */
  void json(Json json) throws IOException;

  /**
   * A report that can be written more than once. Most can; one that streams its rows keeps them for
   * that.
   */
  default Printable repeatable() throws IOException {
    return this;
  }

  /** Writes the whole result in one of its further formats, such as "latex" or "svg". */
  default void format(String name, Appendable out) throws IOException {
    throw new IllegalArgumentException("no format " + name);
  }
}
