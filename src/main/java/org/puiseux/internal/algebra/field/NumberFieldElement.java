package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.model.Rational;

/**
 * An element of a {@link NumberField}, which supplies products and quotients. Its coordinates on 1,
 * a, a^2, ... are integers over one denominator, in lowest terms and with no trailing zeros. So a
 * rational number has the same form in every field.
 */
public final class NumberFieldElement {
  public static final NumberFieldElement ZERO = new NumberFieldElement(List.of());
  public static final NumberFieldElement ONE = of(1);

  private final BigInteger[] numerators;
  private final BigInteger denominator;

  /** Kept once they are known, if they cost gcds. A race only computes them twice. */
  private @Nullable List<Rational> fractions;

  public NumberFieldElement(List<Rational> coordinates) {
    int size = coordinates.size();
    while (size > 0 && coordinates.get(size - 1).signum() == 0) {
      size--;
    }
    BigInteger common = BigInteger.ONE;
    for (Rational coordinate : coordinates) {
      common = Integers.lcm(common, coordinate.denominator());
    }
    denominator = common;
    numerators = new BigInteger[size];
    for (int k = 0; k < size; k++) {
      numerators[k] =
          Integers.rescaled(
              coordinates.get(k).numerator(), coordinates.get(k).denominator(), common);
    }
    fractions = isIntegral() ? null : List.copyOf(coordinates.subList(0, size));
  }

  private NumberFieldElement(BigInteger[] numerators, BigInteger denominator) {
    this.numerators = numerators;
    this.denominator = denominator;
  }

  public static NumberFieldElement of(Rational number) {
    return new NumberFieldElement(List.of(number));
  }

  public static NumberFieldElement of(long integer) {
    return of(Rational.of(integer));
  }

  /**
   * Cancels a fraction whose denominator is positive. The array is not used again by the caller.
   */
  public static NumberFieldElement of(BigInteger[] numerators, BigInteger denominator) {
    int size = numerators.length;
    while (size > 0 && numerators[size - 1].signum() == 0) {
      size--;
    }
    if (size == 0) {
      return ZERO;
    }
    if (size == 1 && !denominator.equals(BigInteger.ONE)) {
      return of(new Rational(numerators[0], denominator));
    }
    // One division serves both the gcd and the quotient, unless it leaves a remainder.
    BigInteger common = denominator;
    for (int k = size - 1; k >= 0 && !common.equals(BigInteger.ONE); k--) {
      BigInteger[] split = numerators[k].divideAndRemainder(common);
      if (split[1].signum() == 0) {
        numerators[k] = split[0];
        continue;
      }
      BigInteger less = Integers.gcd(common, split[1]);
      BigInteger factor = Integers.over(common, less);
      numerators[k] = Integers.over(numerators[k], less);
      for (int done = k + 1; done < size; done++) {
        numerators[done] = numerators[done].multiply(factor);
      }
      common = less;
    }
    return new NumberFieldElement(
        size == numerators.length ? numerators : Arrays.copyOf(numerators, size),
        Integers.over(denominator, common));
  }

  /** The coefficients of 1, a, a^2, ..., up to the last that is not zero. */
  public List<Rational> coordinates() {
    List<Rational> known = fractions;
    if (known == null) {
      Rational[] all = new Rational[numerators.length];
      for (int k = 0; k < all.length; k++) {
        all[k] = new Rational(numerators[k], denominator);
      }
      known = List.of(all);
      fractions = isIntegral() ? null : known;
    }
    return known;
  }

  /** The coefficient of a^k. */
  public Rational coordinate(int k) {
    return isIntegral() || k >= size() ? Rational.of(numerator(k)) : coordinates().get(k);
  }

  /** The coefficient of a^k, times the denominator. */
  public BigInteger numerator(int k) {
    return k < numerators.length ? numerators[k] : BigInteger.ZERO;
  }

  public BigInteger denominator() {
    return denominator;
  }

  /** The number of {@link #coordinates}. */
  public int size() {
    return numerators.length;
  }

  /** The positive fraction of which the coordinates are coprime integer multiples; 0 for zero. */
  public Rational content() {
    return new Rational(Integers.gcd(BigInteger.ZERO, numerators), denominator);
  }

  public boolean isZero() {
    return numerators.length == 0;
  }

  public boolean isOne() {
    return equals(ONE);
  }

  public boolean isRational() {
    return numerators.length <= 1;
  }

  /** Whether the coordinates are integers. */
  boolean isIntegral() {
    return denominator.equals(BigInteger.ONE);
  }

  public NumberFieldElement add(NumberFieldElement other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    BigInteger common = Integers.lcm(denominator, other.denominator);
    BigInteger left = Integers.rescaled(BigInteger.ONE, denominator, common);
    BigInteger right = Integers.rescaled(BigInteger.ONE, other.denominator, common);
    BigInteger[] sum = new BigInteger[Math.max(size(), other.size())];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = Integers.times(numerator(k), left).add(Integers.times(other.numerator(k), right));
    }
    return of(sum, common);
  }

  public NumberFieldElement subtract(NumberFieldElement other) {
    return add(other.negate());
  }

  public NumberFieldElement negate() {
    BigInteger[] negated = new BigInteger[size()];
    for (int k = 0; k < negated.length; k++) {
      negated[k] = numerators[k].negate();
    }
    return new NumberFieldElement(negated, denominator);
  }

  public NumberFieldElement scale(Rational factor) {
    return scale(factor.numerator(), factor.denominator());
  }

  /** The product with a fraction whose denominator is positive. */
  NumberFieldElement scale(BigInteger top, BigInteger bottom) {
    if (isZero() || top.equals(bottom)) {
      return this;
    }
    BigInteger[] scaled = new BigInteger[size()];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = numerators[k].multiply(top);
    }
    return of(scaled, Integers.times(denominator, bottom));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberFieldElement that
        && denominator.equals(that.denominator)
        && Arrays.equals(numerators, that.numerators);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(numerators) + denominator.hashCode();
  }

  @Override
  public String toString() {
    return coordinates().toString();
  }
}
