package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * Maps decimals of any size, and as close as they may be, to an axis of modest numbers: it measures
 * from an origin, in units of a power of ten, and its title says so.
 */
public final class Ruler {
  /** Far beyond every frame, and still safe to square. */
  private static final double FARTHEST = 1e150;

  private static final int LONGEST_ORIGIN = 26;

  private final Interval range;
  private final BigDecimal origin;
  private final int exponent;

  /** The ticks for a range that is more than a single point. */
  public Ruler(Interval range) {
    this.range = range;
    int size = Interval.magnitude(range.length());
    boolean offset = range.middle().signum() != 0 && Interval.magnitude(range.middle()) > size + 1;
    this.origin =
        offset
            ? range.middle().setScale(-size - 1, RoundingMode.HALF_EVEN).stripTrailingZeros()
            : BigDecimal.ZERO;
    this.exponent = size < -2 || size > 2 ? size : 0;
  }

  /** The value on the axis. */
  double value(BigDecimal number) {
    return length(number.subtract(origin));
  }

  /** A difference, in the units of the axis. */
  double length(BigDecimal difference) {
    double value =
        difference.round(MathContext.DECIMAL64).scaleByPowerOfTen(-exponent).doubleValue();
    return Math.max(-FARTHEST, Math.min(FARTHEST, value));
  }

  /** The axis for a quantity of this name. */
  Axis axis(String name) {
    String title = name;
    if (origin.signum() != 0) {
      title += (origin.signum() < 0 ? " + " : " − ") + abridged(origin.abs());
      title = exponent == 0 ? title : "(" + title + ")";
    }
    title += exponent == 0 ? "" : " × 10" + Axis.superscript(-exponent);
    return new Axis(title, value(range.low()), value(range.high()));
  }

  private static String abridged(BigDecimal number) {
    int size = Interval.magnitude(number);
    boolean plain = Math.abs(size) < 6;
    String digits = (plain ? number : number.scaleByPowerOfTen(-size)).toPlainString();
    if (digits.length() > LONGEST_ORIGIN) {
      digits = digits.substring(0, 12) + "…" + digits.substring(digits.length() - 6);
    }
    return plain
        ? digits
        : (digits.equals("1") ? "" : digits + "·") + "10" + Axis.superscript(size);
  }
}
