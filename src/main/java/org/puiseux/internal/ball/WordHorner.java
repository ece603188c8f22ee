package org.puiseux.internal.ball;

import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * Horner's rule on machine words, with no allocation in its loop. It is {@link FixedPointHorner}
 * with every unit rounded down to a whole digit of {@link Limbs}, so that nothing is ever shifted.
 */
final class WordHorner {
  /** Above this, big integers are faster; far above it, a column of products would overflow. */
  static final int MAX_BITS = 1000;

  /** Room above the largest term, for the sum of all terms and for carries. */
  private static final int SPARE_DIGITS = 8;

  /** The digits of the sum so far, of which the last in use is not zero, and room for the next. */
  private long[] sum;

  private long[] next;
  private int length;
  private long low;

  private WordHorner(int capacity, long low) {
    sum = new long[capacity];
    next = new long[capacity];
    this.low = low;
  }

  static ComplexBall evaluate(BallPolynomial p, ComplexBall point, HornerUnits units, int bits) {
    Limbs z = point.limbs();
    WordHorner value =
        new WordHorner(bits / Limbs.BITS + SPARE_DIGITS, Limbs.place(units.unit(p.size())));
    // The columns that a step leaves out come to at most length / 2 units in each part; rounding
    // the guard column and cutting the coefficient add half a unit each.
    double rounding = 0.75 * value.sum.length + 1.5;
    double error = 0;
    for (int k = p.degree(); k >= 0; k--) {
      ComplexBall coefficient = p.get(k);
      long place = Limbs.place(units.unit(k));
      long drop = (value.low - place) * Limbs.BITS;
      error = error * units.size().toDouble(drop) + rounding;
      error += coefficient.radius().toDouble(-place * Limbs.BITS);
      if (value.length > 0 && !point.isExact()) {
        int top = value.length - 1;
        double size =
            Math.abs(value.sum[top] >> Integer.SIZE) + Math.abs((int) value.sum[top]) + 1.0;
        error += size * point.radius().toDouble(drop + (long) top * Limbs.BITS);
      }
      value.multiplyAdd(z, coefficient.limbs(), place);
    }
    error *= 1 + p.size() * 0x1p-49;
    return new ComplexBall(
        Limbs.of(value.sum, 0, value.length, value.low),
        Magnitude.of(error, value.low * Limbs.BITS));
  }

  /** Becomes its product with z, plus c, from a place on, with one guard column below. */
  private void multiplyAdd(Limbs point, Limbs coefficient, long place) {
    // The quick compiler would load the fields again for each product.
    long[] a = sum;
    long[] z = point.digits;
    long[] c = coefficient.digits;
    long[] result = next;
    int used = length;
    // Place k of the result takes the products a[i] z[j] with i + j = k + skip, and c[k + cut].
    int skip = clamped(place - low - point.low);
    int cut = clamped(place - coefficient.low);
    int productEnd = used == 0 || z.length == 0 ? 0 : used + z.length - 1 - skip;
    int end = Math.max(0, Math.max(productEnd, c.length == 0 ? 0 : c.length - cut));
    long re = 0;
    long im = 0;
    int k = -1;
    for (; k < end || re != 0 || im != 0; k++) {
      int line = k + skip;
      int last = Math.min(line, used - 1);
      for (int i = Math.max(0, line - z.length + 1); i <= last; i++) {
        long p = a[i];
        long q = z[line - i];
        long u = p >> Integer.SIZE;
        long v = (int) p;
        long x = q >> Integer.SIZE;
        long y = (int) q;
        re += u * x - v * y;
        im += u * y + v * x;
      }
      if (k >= 0) {
        long digit = k + cut >= 0 && k + cut < c.length ? c[k + cut] : 0;
        re += digit >> Integer.SIZE;
        im += (int) digit;
        result[k] = Limbs.digit(Limbs.lowest(re), Limbs.lowest(im));
      }
      re = Limbs.carry(re);
      im = Limbs.carry(im);
    }
    while (k > 0 && result[k - 1] == 0) {
      k--;
    }
    next = a;
    sum = result;
    length = k;
    low = place;
  }

  /** A difference of places; one that is out of an int's range is out of every array's. */
  private static int clamped(long difference) {
    return (int) Math.max(-(1 << 28), Math.min(1 << 28, difference));
  }
}
