package org.puiseux.internal.ball;

import java.math.BigInteger;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A non-negative real number with a 53-bit mantissa and an exponent that does not overflow. It
 * serves as a bound: operations round upward, except those whose name ends in {@code Down}.
 */
public final class Magnitude implements Comparable<Magnitude> {
  public static final Magnitude ZERO = new Magnitude(0, Long.MIN_VALUE / 8);
  public static final Magnitude ONE = new Magnitude(1, 0);

  /** Stands for "no constraint": it exceeds every number that a computation can meet. */
  public static final Magnitude HUGE = new Magnitude(1, 1L << 50);

  private static final double LOG2_E = 1.4426950408889634;

  /** Exponents farther apart than this leave nothing of the smaller number in a double. */
  private static final int REACH = 900;

  private final double mantissa;
  private final long exponent;

  private Magnitude(double mantissa, long exponent) {
    this.mantissa = mantissa;
    this.exponent = exponent;
  }

  /** Exactly {@code value * 2^exponent}, for a finite value that is not negative. */
  public static Magnitude of(double value, long exponent) {
    if (value == 0) {
      return ZERO;
    }
    if (!(value > 0 && value <= Double.MAX_VALUE)) {
      throw new ArithmeticException("not a magnitude: " + value);
    }
    if (value < Double.MIN_NORMAL) {
      return of(value * 0x1p100, exponent - 100);
    }
    long fraction = Double.doubleToRawLongBits(value) & ((1L << 52) - 1);
    return new Magnitude(
        Double.longBitsToDouble(fraction | (1023L << 52)), exponent + Math.getExponent(value));
  }

  public static Magnitude of(double value) {
    return of(value, 0);
  }

  public static Magnitude powerOfTwo(long exponent) {
    return new Magnitude(1, exponent);
  }

  /** A lower bound on 10^-digits, within a relative 10^-9. */
  public static Magnitude tenToMinus(int digits) {
    return ONE.dividedByDown(of(10).pow(digits));
  }

  /** 2^shift as a double; the shift must lie within the range of normal doubles. */
  static double twoTo(long shift) {
    return Double.longBitsToDouble((shift + 1023) << 52);
  }

  public boolean isZero() {
    return mantissa == 0;
  }

  /** The number over 2^exponent: from 1 to 2, or 0. */
  double mantissa() {
    return mantissa;
  }

  /** The e with 2^e &lt;= this &lt; 2^(e+1); far below all others for zero. */
  public long exponent() {
    return exponent;
  }

  /** The binary logarithm, approximately, and the same on every machine. */
  public double log2() {
    return isZero() ? Double.NEGATIVE_INFINITY : exponent + StrictMath.log(mantissa) * LOG2_E;
  }

  /** An upper bound on this times 2^shift: infinite if it is too large, and zero only for zero. */
  public double toDouble(long shift) {
    long power = exponent + shift;
    if (power > Double.MAX_EXPONENT) {
      return isZero() ? 0 : Double.POSITIVE_INFINITY;
    }
    return power < -REACH && !isZero() ? twoTo(-REACH) : mantissa * twoTo(Math.max(power, -REACH));
  }

  /** A lower bound on this times 2^shift. */
  public double toDoubleDown(long shift) {
    return exponent + shift < -REACH ? 0 : Math.min(Double.MAX_VALUE, toDouble(shift));
  }

  /** Exactly this times 2^shift. */
  public Magnitude scaled(long shift) {
    return isZero() ? this : new Magnitude(mantissa, exponent + shift);
  }

  public Magnitude plus(Magnitude other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    long top = Math.max(exponent, other.exponent);
    return of(Math.nextUp(toDouble(-top) + other.toDouble(-top)), top);
  }

  /** A lower bound on the difference, or zero if that is negative. */
  public Magnitude minusDown(Magnitude other) {
    if (other.isZero()) {
      return this;
    }
    if (compareTo(other) <= 0) {
      return ZERO;
    }
    return of(Math.nextDown(mantissa - other.toDouble(-exponent)), exponent);
  }

  public Magnitude times(Magnitude other) {
    return isZero() || other.isZero()
        ? ZERO
        : of(Math.nextUp(mantissa * other.mantissa), exponent + other.exponent);
  }

  public Magnitude times(double factor) {
    return times(of(factor));
  }

  public Magnitude timesDown(Magnitude other) {
    return isZero() || other.isZero()
        ? ZERO
        : of(Math.nextDown(mantissa * other.mantissa), exponent + other.exponent);
  }

  public Magnitude timesDown(double factor) {
    return timesDown(of(factor));
  }

  /** The divisor must not be zero. */
  public Magnitude dividedBy(Magnitude other) {
    return isZero() ? ZERO : of(Math.nextUp(mantissa / other.mantissa), exponent - other.exponent);
  }

  /** The divisor must not be zero. */
  public Magnitude dividedByDown(Magnitude other) {
    return isZero()
        ? ZERO
        : of(Math.nextDown(mantissa / other.mantissa), exponent - other.exponent);
  }

  /** The power must not be negative. */
  public Magnitude pow(long power) {
    Magnitude result = ONE;
    Magnitude square = this;
    for (long rest = power; rest > 0; rest /= 2) {
      result = rest % 2 == 1 ? result.times(square) : result;
      square = rest > 1 ? square.times(square) : square;
    }
    return result;
  }

  /** An upper bound on c(0) + c(1) x + ..., a sum of so many terms, by Horner's rule. */
  public static Magnitude horner(int terms, IntFunction<Magnitude> c, Magnitude x) {
    Magnitude sum = ZERO;
    for (int k = terms - 1; k >= 0; k--) {
      sum = sum.times(x).plus(c.apply(k));
    }
    return sum;
  }

  /** The n-th root. */
  public Magnitude root(int n) {
    return nearRoot(n, 1 + 0x1p-48);
  }

  public Magnitude rootDown(int n) {
    return nearRoot(n, 1 - 0x1p-48);
  }

  /** Each power is within an ulp, and its rounded exponent adds less than one more. */
  private Magnitude nearRoot(int n, double margin) {
    if (isZero() || n == 1) {
      return this;
    }
    double fraction = StrictMath.pow(2, (double) Math.floorMod(exponent, n) / n);
    return of(StrictMath.pow(mantissa, 1.0 / n) * fraction * margin, Math.floorDiv(exponent, n));
  }

  public Magnitude max(Magnitude other) {
    return isLessThan(other) ? other : this;
  }

  public Magnitude min(Magnitude other) {
    return other.isLessThan(this) ? other : this;
  }

  public boolean isLessThan(Magnitude other) {
    return compareTo(other) < 0;
  }

  /** The least integer that is at least this times 2^shift. */
  public BigInteger ceiling(long shift) {
    if (isZero()) {
      return BigInteger.ZERO;
    }
    long power = exponent + shift;
    if (power < 52) {
      return BigInteger.valueOf((long) Math.ceil(toDouble(shift)));
    }
    return BigInteger.valueOf((long) (mantissa * 0x1p52)).shiftLeft(Math.toIntExact(power - 52));
  }

  @Override
  public int compareTo(Magnitude other) {
    return exponent == other.exponent
        ? Double.compare(mantissa, other.mantissa)
        : Long.compare(exponent, other.exponent);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Magnitude magnitude && compareTo(magnitude) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(mantissa) + Long.hashCode(exponent);
  }

  @Override
  public String toString() {
    return isZero() ? "0" : mantissa + "*2^" + exponent;
  }
}
