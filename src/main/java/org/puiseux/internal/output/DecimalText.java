package org.puiseux.internal.output;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Decimals as text, the same in every locale. */
public final class DecimalText {
  private static final int SMALLEST_PLAIN_EXPONENT = -5;
  private static final int MOST_PADDED_DIGITS = 21;

  private DecimalText() {}

  /** The exact value: {@code 0.25}, {@code 1200}, or {@code 4e-33} if very small or large. */
  public static String of(BigDecimal number) {
    return of(number, true);
  }

  /** The exact value; without {@code padded}, no zero is written that is not among its digits. */
  static String of(BigDecimal number, boolean padded) {
    if (number.signum() == 0) {
      return "0";
    }
    String digits = digits(number.unscaledValue().abs());
    int length = digits.length();
    long point = (long) length - number.scale();
    StringBuilder text = new StringBuilder(length + 16).append(number.signum() < 0 ? "-" : "");
    if (point > 0 && point < length) {
      text.append(digits, 0, (int) point).append('.').append(digits, (int) point, length);
    } else if (point == length || (padded && point > length && point <= MOST_PADDED_DIGITS)) {
      text.append(digits).append("0".repeat((int) point - length));
    } else if (point <= 0 && point > SMALLEST_PLAIN_EXPONENT) {
      text.append("0.").append("0".repeat((int) -point)).append(digits);
    } else {
      text.append(digits.charAt(0)).append(length > 1 ? "." : "").append(digits, 1, length);
      text.append('e').append(point - 1);
    }
    return text.toString();
  }

  private static String digits(BigInteger natural) {
    return natural.bitLength() < Long.SIZE
        ? Long.toString(natural.longValue())
        : natural.toString();
  }
}
