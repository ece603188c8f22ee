package org.puiseux.internal.ball;

/**
 * Horner's rule on machine words, with no allocation in its loop. It is {@link FixedPointHorner}
 * with every unit rounded down to a whole digit of {@link Limbs}, so that nothing is ever shifted.
 * A polynomial is cut into digits once, for all the points at which it is evaluated.
 */
final class WordHorner {
  /** Above this, big integers are faster; far above it, a column of products would overflow. */
  static final int MAX_BITS = 1000;

  /** Room above the largest term, for the sum of all terms and for carries. */
  private static final int SPARE_DIGITS = 8;

  private final Limbs[] coefficients;
  private final Magnitude[] radii;

  WordHorner(Polynomial polynomial) {
    coefficients = new Limbs[polynomial.size()];
    radii = new Magnitude[polynomial.size()];
    for (int k = 0; k < coefficients.length; k++) {
      coefficients[k] = Limbs.of(polynomial.get(k).dyadic());
      radii[k] = polynomial.get(k).radius();
    }
  }

  ComplexBall evaluate(ComplexBall point, HornerUnits units, int bits) {
    Limbs z = Limbs.of(point.dyadic());
    Limbs sum = new Limbs(bits / Limbs.BITS + SPARE_DIGITS);
    Limbs next = new Limbs(sum.re.length);
    sum.low = Limbs.place(units.unit(coefficients.length));
    // The columns that a step leaves out come to at most length / 2 units in each part; rounding
    // the guard column and cutting the coefficient add half a unit each.
    double rounding = 0.75 * sum.re.length + 1.5;
    double error = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      next.low = Limbs.place(units.unit(k));
      long drop = (sum.low - next.low) * Limbs.BITS;
      error = error * units.size().toDouble(drop) + rounding;
      error += radii[k].toDouble(-next.low * Limbs.BITS);
      if (sum.length > 0 && !point.isExact()) {
        int top = sum.length - 1;
        double size = Math.abs(sum.re[top]) + Math.abs(sum.im[top]) + 1.0;
        error += size * point.radius().toDouble(drop + (long) top * Limbs.BITS);
      }
      multiplyAdd(sum, z, coefficients[k], next);
      Limbs spare = sum;
      sum = next;
      next = spare;
    }
    error *= 1 + coefficients.length * 0x1p-49;
    return new ComplexBall(sum.toDyadic(), Magnitude.of(error, sum.low * Limbs.BITS));
  }

  /** Writes a z + c to the result, from its own lowest place on, with one guard column below. */
  private static void multiplyAdd(Limbs a, Limbs z, Limbs c, Limbs result) {
    // Place k of the result takes the products a[i] z[j] with i + j = k + skip, and c[k + cut].
    int skip = place(result.low - a.low - z.low);
    int cut = place(result.low - c.low);
    int productEnd = a.length == 0 || z.length == 0 ? 0 : a.length + z.length - 1 - skip;
    int end = Math.max(0, Math.max(productEnd, c.length == 0 ? 0 : c.length - cut));
    // The quick compiler would load the fields again for each product.
    long[] aRe = a.re;
    long[] aIm = a.im;
    long[] zRe = z.re;
    long[] zIm = z.im;
    long re = 0;
    long im = 0;
    for (int k = -1; k < end; k++) {
      int line = k + skip;
      int last = Math.min(line, a.length - 1);
      for (int i = Math.max(0, line - z.length + 1); i <= last; i++) {
        long x = zRe[line - i];
        long y = zIm[line - i];
        long u = aRe[i];
        long v = aIm[i];
        re += u * x - v * y;
        im += u * y + v * x;
      }
      if (k >= 0 && k + cut >= 0 && k + cut < c.length) {
        re += c.re[k + cut];
        im += c.im[k + cut];
      }
      long carryRe = (re + Limbs.HALF) >> Limbs.BITS;
      long carryIm = (im + Limbs.HALF) >> Limbs.BITS;
      if (k >= 0) {
        result.re[k] = re - (carryRe << Limbs.BITS);
        result.im[k] = im - (carryIm << Limbs.BITS);
      }
      re = carryRe;
      im = carryIm;
    }
    result.length = end;
    result.append(re, im);
  }

  /** A difference of places; one that is out of an int's range is out of every array's. */
  private static int place(long difference) {
    return (int) Math.max(-(1 << 28), Math.min(1 << 28, difference));
  }
}
