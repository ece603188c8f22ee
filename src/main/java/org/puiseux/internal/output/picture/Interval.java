package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Collections;

/** A closed interval with exact ends. */
public record Interval(BigDecimal low, BigDecimal high) {
  private static final BigDecimal HALF = new BigDecimal("0.5");

  /** The least one that holds some numbers, of which there is at least one. */
  public static Interval of(Collection<BigDecimal> numbers) {
    return new Interval(Collections.min(numbers), Collections.max(numbers));
  }

  /** The power of ten of the first digit of a number that is not zero. */
  public static int magnitude(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** A product, to a few digits. */
  public static BigDecimal times(BigDecimal length, double factor) {
    return length.multiply(BigDecimal.valueOf(factor), MathContext.DECIMAL64);
  }

  public BigDecimal length() {
    return high.subtract(low);
  }

  public BigDecimal middle() {
    return low.add(high).multiply(HALF);
  }

  /** The interval of another length, around the same middle. */
  public Interval withLength(BigDecimal length) {
    BigDecimal half = length.multiply(HALF);
    return new Interval(middle().subtract(half), middle().add(half));
  }

  /** The interval stretched about its middle; a single point gets a length that suits its size. */
  public Interval stretched(double factor) {
    BigDecimal size = low.signum() == 0 ? BigDecimal.ONE : low.abs();
    return withLength(times(length().signum() > 0 ? length() : size.add(size), factor));
  }

  /** The number that lies a fraction of the way from the low end to the high one. */
  public BigDecimal at(double fraction) {
    return low.add(times(length(), fraction));
  }

  public boolean contains(BigDecimal number) {
    return low.compareTo(number) <= 0 && number.compareTo(high) <= 0;
  }
}
