package org.puiseux.internal.ball;

import org.jspecify.annotations.Nullable;

/**
 * Sums of products of balls, on {@link Limbs}. Products of digits are added in columns, and the
 * columns below the precision are left out. If there are none, nothing is rounded.
 */
public final class WordDot {
  /** Above this, big integers are faster. */
  public static final int MAX_BITS = 800;

  /** The columns that a product leaves out may reach so many bits into the result. */
  private static final int GUARD_BITS = Limbs.BITS + 4;

  /** A long holds so many complex products of digits, and a carry. */
  private static final int MOST_PRODUCTS = 60;

  /** With a factor of up to so many digits, the columns are too short for a loop each. */
  private static final int FEW_DIGITS = 3;

  private WordDot() {}

  /**
   * The sum of factors[2k] * factors[2k+1] for k below the count; null if a factor is so long that
   * cutting it into digits would be the main cost.
   */
  static @Nullable ComplexBall of(ComplexBall[] factors, int count, int bits) {
    long top = Long.MIN_VALUE / 2;
    long noise = Long.MIN_VALUE / 2;
    long bottom = Long.MAX_VALUE;
    long end = Long.MIN_VALUE;
    for (int k = 0; k < 2 * count; k += 2) {
      Limbs a = factors[k].limbsIfShort();
      Limbs b = factors[k + 1].limbsIfShort();
      if (a == null || b == null) {
        return null;
      }
      long first = factors[k].radius().exponent();
      long second = factors[k + 1].radius().exponent();
      noise = Math.max(noise, Math.max(first + Math.max(b.exponent, second), second + a.exponent));
      if (a.size != 0 && b.size != 0) {
        top = Math.max(top, a.exponent + b.exponent);
        bottom = Math.min(bottom, a.low + b.low);
        end = Math.max(end, a.low + a.digits.length + b.low + b.digits.length);
      }
    }
    if (bottom == Long.MAX_VALUE) {
      return new ComplexBall(Limbs.ZERO, Magnitude.of(spread(factors, count, noise), noise));
    }
    long low = Math.max(bottom, Limbs.place(top - bits - GUARD_BITS));
    // Real and imaginary parts alternate. The last two columns take only carries.
    long[] columns = new long[2 * (int) (end + 1 - low)];
    int products = addAll(factors, count, low, columns);
    int dropped = low > bottom ? 1 : 0;
    Limbs sum = digits(columns, dropped, low);
    if (dropped == 0) {
      return new ComplexBall(sum, Magnitude.of(spread(factors, count, noise), noise));
    }
    // A product of digits is at most 2^57 in size, and so half a unit of the place low + 1 in the
    // first column that is left out. As much again covers the later columns. One more unit covers
    // the lowest column, which is too rough to keep.
    long unit = (low + 1) * Limbs.BITS;
    long scale = Math.max(noise, unit);
    double cut = (products + 1) * twoTo(unit - scale);
    return new ComplexBall(
        sum, Magnitude.of(Math.nextUp(spread(factors, count, scale) + cut), scale));
  }

  /**
   * What the radii of the factors add, over 2^scale, which no term exceeds by much. |A B - a b| is
   * at most |A - a| (|b| + |B - b|) + |a| |B - b|. A term is rounded once, and so is each sum.
   */
  private static double spread(ComplexBall[] factors, int count, long scale) {
    double sum = 0;
    for (int k = 0; k < 2 * count; k += 2) {
      Magnitude r = factors[k].radius();
      Magnitude s = factors[k + 1].radius();
      if (!r.isZero()) {
        Limbs b = factors[k + 1].limbs();
        sum += r.mantissa() * b.size * twoTo(r.exponent() + b.exponent - scale);
        sum += r.mantissa() * s.mantissa() * twoTo(r.exponent() + s.exponent() - scale);
      }
      if (!s.isZero()) {
        Limbs a = factors[k].limbs();
        sum += s.mantissa() * a.size * twoTo(s.exponent() + a.exponent - scale);
      }
    }
    return sum * (1 + (3 * count + 4) * 0x1p-52);
  }

  /** Returns the number of products of digits in one column, at most. */
  private static int addAll(ComplexBall[] factors, int count, long low, long[] columns) {
    int products = 0;
    int pending = 0;
    for (int k = 0; k < 2 * count; k += 2) {
      Limbs a = factors[k].limbs();
      Limbs b = factors[k + 1].limbs();
      int shorter = Math.min(a.digits.length, b.digits.length);
      products += shorter;
      long skipped = low - a.low - b.low;
      if (shorter > 0 && skipped < a.digits.length + b.digits.length) {
        // The highest column of a product has one term, and each lower one at most one more.
        int most = Math.min(shorter, columns.length / 2);
        if (pending + most > MOST_PRODUCTS) {
          carry(columns);
          pending = 0;
        }
        pending += most;
        if (shorter <= FEW_DIGITS) {
          boolean swap = a.digits.length < b.digits.length;
          addShort(swap ? b.digits : a.digits, swap ? a.digits : b.digits, (int) skipped, columns);
        } else {
          add(a.digits, b.digits, (int) skipped, columns);
        }
      }
    }
    return products;
  }

  /** Column t takes the products a[i] b[j] with i + j = t + skipped. */
  private static void add(long[] a, long[] b, int skipped, long[] columns) {
    for (int line = Math.max(0, skipped); line < a.length + b.length - 1; line++) {
      int last = Math.min(line, a.length - 1);
      long re = 0;
      long im = 0;
      for (int i = Math.max(0, line - b.length + 1); i <= last; i++) {
        long p = a[i];
        long q = b[line - i];
        long u = p >> Integer.SIZE;
        long v = (int) p;
        long x = q >> Integer.SIZE;
        long y = (int) q;
        re += u * x - v * y;
        im += u * y + v * x;
      }
      columns[2 * (line - skipped)] += re;
      columns[2 * (line - skipped) + 1] += im;
    }
  }

  /** The same for a short b, with one pass over a for each digit of b. */
  private static void addShort(long[] a, long[] b, int skipped, long[] columns) {
    for (int j = 0; j < b.length; j++) {
      long x = b[j] >> Integer.SIZE;
      long y = (int) b[j];
      int i = skipped > j ? skipped - j : 0;
      for (int t = 2 * (i + j - skipped); i < a.length; i++, t += 2) {
        long u = a[i] >> Integer.SIZE;
        long v = (int) a[i];
        columns[t] += u * x - v * y;
        columns[t + 1] += u * y + v * x;
      }
    }
  }

  private static void carry(long[] columns) {
    for (int t = 0; t < columns.length - 2; t++) {
      columns[t + 2] += Limbs.carry(columns[t]);
      columns[t] = Limbs.lowest(columns[t]);
    }
  }

  /** Writes the digits over the columns. */
  private static Limbs digits(long[] columns, int dropped, long low) {
    long re = 0;
    long im = 0;
    for (int t = 0; 2 * t < columns.length; t++) {
      re = columns[2 * t] + Limbs.carry(re);
      im = columns[2 * t + 1] + Limbs.carry(im);
      columns[t] = Limbs.digit(Limbs.lowest(re), Limbs.lowest(im));
    }
    return Limbs.of(columns, dropped, columns.length / 2, low);
  }

  /** An upper bound on 2^shift, for a shift that is not positive. */
  private static double twoTo(long shift) {
    return Magnitude.twoTo(Math.max(shift, -1000));
  }
}
