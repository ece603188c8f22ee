package org.puiseux.internal.input.curves.tokens;

import java.math.BigInteger;
import org.puiseux.model.Rational;

/** Decimal text to exact numbers, in less than quadratic time. */
public final class Numerals {
  private static final int LONG_DIGITS = 18;
  private static final int DIRECT_DIGITS = 400;

  private Numerals() {}

  /** The integer that a string of ASCII digits stands for. */
  static BigInteger integer(String digits) {
    if (digits.length() <= LONG_DIGITS) {
      return BigInteger.valueOf(Long.parseLong(digits));
    }
    if (digits.length() <= DIRECT_DIGITS) {
      return new BigInteger(digits);
    }
    int low = digits.length() / 2;
    int cut = digits.length() - low;
    return integer(digits.substring(0, cut))
        .multiply(BigInteger.TEN.pow(low))
        .add(integer(digits.substring(cut)));
  }

  /**
   * A decimal taken apart, so that its size is known before its value.
   *
   * @param digits without zeros at either end; empty for zero
   * @param exponent of ten
   */
  public record Decimal(boolean negative, String digits, long exponent) {
    /** The exact value of a well-formed decimal such as -1.5e-3. */
    public static Decimal of(String text) {
      int mark = Math.max(text.indexOf('e'), text.indexOf('E'));
      int end = mark < 0 ? text.length() : mark;
      int point = text.indexOf('.');
      String digits =
          point < 0
              ? text.substring(0, end)
              : text.substring(0, point) + text.substring(point + 1, end);
      int to = digits.length();
      int from = 0;
      while (from < to && (digits.charAt(from) <= '0')) {
        from++;
      }
      while (from < to && digits.charAt(to - 1) == '0') {
        to--;
      }
      long exponent = mark < 0 ? 0 : saturated(text, mark + 1);
      exponent += digits.length() - to - (point < 0 ? 0 : end - point - 1);
      return new Decimal(
          text.charAt(0) == '-', digits.substring(from, to), from < to ? exponent : 0);
    }

    private static long saturated(String text, int from) {
      long value = 0;
      for (int i = from; i < text.length(); i++) {
        if (Characters.isDigit(text.charAt(i))) {
          value = Math.min(Integer.MAX_VALUE, 10 * value + text.charAt(i) - '0');
        }
      }
      return text.charAt(from) == '-' ? -value : value;
    }

    /** The decimal logarithm of the numerator, before the fraction is reduced. */
    public double numeratorDigits() {
      int leading = Math.min(digits.length(), 15);
      double head = leading == 0 ? 1 : Long.parseLong(digits, 0, leading, 10);
      return Math.log10(head) + digits.length() - leading + Math.max(0, exponent);
    }

    public long denominatorDigits() {
      return Math.max(0, -exponent);
    }

    public Rational value() {
      if (digits.isEmpty()) {
        return Rational.ZERO;
      }
      BigInteger integer = negative ? integer(digits).negate() : integer(digits);
      if (exponent == 0) {
        return Rational.of(integer);
      }
      BigInteger scale = BigInteger.TEN.pow((int) Math.abs(exponent));
      return exponent > 0 ? Rational.of(integer.multiply(scale)) : new Rational(integer, scale);
    }
  }
}
