package org.puiseux.internal.output;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.OptionalInt;
import org.puiseux.model.Ball;

/**
 * The digits of a ball that are proved: each part is within one unit in the last place of the true
 * one. A part that is too small to be told from zero is {@code "0"}.
 *
 * @param re the real part, signed and without trailing zeros
 * @param im the imaginary part, likewise
 * @param scale the last proved place is that of 10^-scale; empty if the parts are exact
 */
public record ProvedDigits(String re, String im, OptionalInt scale) {
  private static final String ZERO = "0";

  /** Rounds at the first place whose unit exceeds the diameter: rad + unit/2 is under one unit. */
  public static ProvedDigits of(Ball ball) {
    if (ball.rad().signum() == 0) {
      return new ProvedDigits(
          DecimalText.of(ball.re()), DecimalText.of(ball.im()), OptionalInt.empty());
    }
    BigDecimal diameter = ball.rad().add(ball.rad());
    int scale = diameter.scale() - diameter.precision();
    ProvedDigits digits = rounded(ball, scale);
    // A wide ball that excludes zero must not vanish from a series.
    while (digits.isZero() && !ball.containsZero()) {
      digits = rounded(ball, ++scale);
    }
    return digits;
  }

  public boolean isZero() {
    return isReal() && isImaginary();
  }

  public boolean isReal() {
    return im.equals(ZERO);
  }

  boolean isImaginary() {
    return re.equals(ZERO);
  }

  private static ProvedDigits rounded(Ball ball, int scale) {
    return new ProvedDigits(
        rounded(ball.re(), scale), rounded(ball.im(), scale), OptionalInt.of(scale));
  }

  private static String rounded(BigDecimal part, int scale) {
    BigDecimal kept =
        part.scale() <= scale
            ? part
            : part.setScale(scale, RoundingMode.HALF_EVEN).stripTrailingZeros();
    return DecimalText.of(kept, scale >= 0);
  }
}
