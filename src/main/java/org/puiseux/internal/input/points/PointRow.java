package org.puiseux.internal.input.points;

import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.model.Message;

/** What one line of a point file says. */
public sealed interface PointRow {
  /** The number of the line, from 1. */
  long line();

  /**
   * A finite point.
   *
   * @param text one expression for it, with decimal points, which {@link Numbers} reads
   */
  record Finite(long line, String text, ExactPoint point) implements PointRow {}

  /**
   * The point at infinity.
   *
   * @param isNegative whether it has a minus sign, which names an end of the real axis
   */
  record Infinite(long line, boolean isNegative) implements PointRow {
    public String text() {
      return isNegative ? "-infinity" : "infinity";
    }
  }

  /** The vertex near(Z), as it was written. Only a file of vertices has such rows. */
  record Near(long line, String text) implements PointRow {}

  /** A row that is no point, or has two readings. The message is one line, without the number. */
  record Bad(long line, Message message) implements PointRow {}

  /** A line above the points whose reading the user should hear of, such as a skipped title. */
  record Note(long line, String message) implements PointRow {}
}
