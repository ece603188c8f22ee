package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** The range and title of one axis of a {@link Plot}. The range is finite, and not empty. */
public record Axis(String title, double low, double high) {
  private static final String DIGITS = "-0123456789";
  private static final String SUBSCRIPTS = "₋₀₁₂₃₄₅₆₇₈₉";
  private static final String SUPERSCRIPTS = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** A linear axis that holds both values, with a margin. */
  public static Axis around(String title, double least, double greatest) {
    double margin = greatest > least ? (greatest - least) / 20 : Math.max(1, Math.abs(least) / 10);
    return new Axis(title, least - margin, greatest + margin);
  }

  /** An exponent in raised digits. */
  public static String superscript(long exponent) {
    return spelled(exponent, SUPERSCRIPTS);
  }

  /** An index in lowered digits. */
  public static String subscript(long index) {
    return spelled(index, SUBSCRIPTS);
  }

  private static String spelled(long number, String alphabet) {
    StringBuilder text = new StringBuilder();
    for (char digit : Long.toString(number).toCharArray()) {
      text.append(alphabet.charAt(DIGITS.indexOf(digit)));
    }
    return text.toString();
  }

  /** How far along the axis a value lies: 0 at the low end, and 1 at the high one. */
  double fraction(double value) {
    return (value - low) / (high - low);
  }

  /** The multiples of the least step 1, 2 or 5 times a power of ten that gives at most so many. */
  List<BigDecimal> ticks(int most) {
    double least = (high - low) / most;
    int exponent = (int) Math.floor(StrictMath.log10(least));
    double leading = least / StrictMath.pow(10, exponent);
    int unit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(unit, -exponent);
    BigDecimal first = BigDecimal.valueOf(low).divide(step, 0, RoundingMode.CEILING).multiply(step);
    BigDecimal last = BigDecimal.valueOf(high);
    List<BigDecimal> ticks = new ArrayList<>();
    for (BigDecimal tick = first; tick.compareTo(last) <= 0; tick = tick.add(step)) {
      ticks.add(tick.stripTrailingZeros());
    }
    return ticks;
  }

  String label(BigDecimal tick) {
    return tick.toPlainString().replace('-', '−');
  }
}
