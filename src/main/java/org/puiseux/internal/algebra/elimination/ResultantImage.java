package org.puiseux.internal.algebra.elimination;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.word.BatchedResultants;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * A principal subresultant coefficient of F and G in y, modulo one prime: its values at roots of
 * unity by Euclid's algorithm, then its coefficients by a Fourier transform. That of index 0 is the
 * resultant.
 */
public final class ResultantImage {
  private final WordField field;
  private final WordPolynomials ring;
  private final Exponents exponents;
  private final int index;
  private final int size;

  /** The powers of a root of unity of order size * step. */
  private final long[] roots;

  /** The prime must be 1 modulo {@link #period}. */
  public ResultantImage(WordField field, Exponents exponents, int index) {
    this.field = field;
    this.index = index;
    this.ring = new WordPolynomials(field);
    this.exponents = exponents;
    roots = new long[period(exponents)];
    size = roots.length / exponents.step();
    boolean primitive = false;
    for (long base = 2; !primitive; base++) {
      primitive = fillRoots(field.power(base, (field.prime() - 1) / roots.length));
    }
  }

  /** The order of the root of unity: the step, times a power of 2, times at most 16. */
  static int period(Exponents exponents) {
    int shift = Math.max(0, 28 - Integer.numberOfLeadingZeros(exponents.count()));
    return ((((exponents.count() - 1) >> shift) + 1) << shift) * exponents.step();
  }

  private boolean fillRoots(long root) {
    roots[0] = 1;
    for (int k = 1; k < roots.length; k++) {
      roots[k] = field.multiply(roots[k - 1], root);
      if (roots[k] == 1) {
        return false;
      }
    }
    return true;
  }

  /**
   * The coefficients at the possible exponents. G is F_y if it is null, and else no higher in y
   * than F.
   */
  long[] coefficients(IntegralTerms f, @Nullable IntegralTerms g, long generator) {
    long[][] termsOfF = f.reduce(ring, generator);
    long[][] termsOfG = g == null ? termsOfF : g.reduce(ring, generator);
    long[] values = new long[size];
    long[] denominators = new long[size];
    boolean lanes = g == null && index == 0 && field.prime() < BatchedResultants.LIMIT;
    for (int k = 0; k < size && lanes; k += BatchedResultants.LANES) {
      inLanes(f, termsOfF, k, values, denominators);
    }
    for (int k = 0; k < size; k++) {
      if (denominators[k] == 0) {
        Work.checkpoint();
        long[] a = valuesAt(k, f, termsOfF);
        long[] fraction =
            g == null
                ? withFormalDegrees(a, ring.derivative(a), a.length - 2)
                : withFormalDegrees(a, valuesAt(k, g, termsOfG), g.degreeY());
        values[k] = fraction[0];
        denominators[k] = fraction[1];
      }
      denominators[k] = field.multiply(denominators[k], root((long) k * exponents.first()));
    }
    divide(values, denominators);
    long[] coefficients = new long[size];
    transform(values, 0, 1, coefficients, 0);
    return Arrays.copyOf(coefficients, exponents.count());
  }

  /** Whether the remainders of F and F_y lose one degree at a time, at most values of x. */
  boolean suitsLanes(IntegralTerms f) {
    long[] denominators = new long[Math.min(size, BatchedResultants.LANES)];
    inLanes(f, f.reduce(ring, 2), 0, denominators.clone(), denominators);
    return 2 * Arrays.stream(denominators).filter(denominator -> denominator == 0).count()
        < denominators.length;
  }

  /**
   * The values of Res_y(F, F_y) at some points from the given one on, as far as lanes find them.
   */
  private void inLanes(
      IntegralTerms f, long[][] reduced, int start, long[] values, long[] denominators) {
    int count = Math.min(size - start, BatchedResultants.LANES);
    BatchedResultants lanes = new BatchedResultants(field, count);
    double[][] monomials = new double[f.powers().length][count];
    for (int j = 0; j < monomials.length; j++) {
      int step = f.powers()[j] % roots.length;
      int angle = (int) ((long) start * step % roots.length);
      for (int k = 0; k < count; k++) {
        monomials[j][k] = lanes.balanced(roots[angle]);
        angle += angle + step < roots.length ? step : step - roots.length;
      }
    }
    double[][] coefficients = new double[reduced.length][];
    for (int i = 0; i < reduced.length; i++) {
      coefficients[i] = lanes.dot(reduced[i], monomials, f.positions()[i]);
    }
    lanes.resultants(coefficients, values, denominators, start);
  }

  private long root(long exponent) {
    return roots[Math.floorMod(exponent, roots.length)];
  }

  private long[] valuesAt(int k, IntegralTerms f, long[][] reduced) {
    long[] monomials = new long[f.powers().length];
    for (int j = 0; j < monomials.length; j++) {
      monomials[j] = root((long) k * f.powers()[j]);
    }
    return f.evaluate(field, reduced, monomials);
  }

  /** Expands Sylvester's determinant along its first columns, where a degree has dropped. */
  public long[] withFormalDegrees(long[] f, long[] g, int degreeOfG) {
    long[] a = WordPolynomials.trim(f);
    long[] b = WordPolynomials.trim(g);
    int lostByF = f.length - a.length;
    int lostByG = degreeOfG + 1 - b.length;
    if (degreeOfG == 0) {
      return new long[] {b.length == 0 ? 0 : field.power(b[0], f.length - 1), 1};
    }
    if (a.length == 0 || b.length == 0 || (lostByF > 0 && lostByG > 0)) {
      return new long[] {0, 1};
    }
    boolean swap = a.length < b.length;
    long factor = field.power(lostByF > 0 ? b[b.length - 1] : a[a.length - 1], lostByF + lostByG);
    boolean odd = ((lostByF + (swap ? a.length - 1 : 0)) & (b.length - 1) & 1) == 1;
    long[] fraction = swap ? resultant(b, a) : resultant(a, b);
    fraction[0] = field.multiply(fraction[0], odd ? field.negate(factor) : factor);
    return fraction;
  }

  /**
   * Res(f, g) as a numerator and a denominator, by Res(a, b) = (-1)^(mn) lc(b)^(m - deg r) Res(b,
   * r). Where the quotient is linear, lc(b)^2 r stands in for r, which saves an inversion and puts
   * lc(b)^2 into the denominator once for each degree still to be lost. For a higher index, the
   * sign counts degrees from there, and the descent ends there.
   */
  private long[] resultant(long[] f, long[] g) {
    long[] a = f;
    long[] b = g;
    int m = f.length - 1;
    int n = g.length - 1;
    long numerator = 1;
    long denominator = 1;
    long scale = 1;
    while (n > index) {
      long square = field.multiply(b[n], b[n]);
      if (m == n + 1) {
        long v = field.subtract(field.multiply(a[m], b[n - 1]), field.multiply(a[n], b[n]));
        field.combine(a, square, b, v, field.negate(field.multiply(a[m], b[n])), n);
        scale = field.multiply(scale, square);
      } else {
        ring.divideInPlace(a, m + 1, b, n + 1);
      }
      int r = n - 1;
      while (r >= index && a[r] == 0) {
        r--;
      }
      if (r < index) {
        return new long[] {0, 1};
      }
      numerator = field.multiply(numerator, m - r == 2 ? square : field.power(b[n], m - r));
      numerator = ((m - index) & (n - index) & 1) == 1 ? field.negate(numerator) : numerator;
      denominator = field.multiply(denominator, n - r == 1 ? scale : field.power(scale, n - r));
      long[] remainder = a;
      a = b;
      b = remainder;
      m = n;
      n = r;
    }
    return new long[] {field.multiply(numerator, field.power(b[n], m - index)), denominator};
  }

  /** Divides each value by its denominator and by the size, with one inversion for all. */
  private void divide(long[] values, long[] denominators) {
    long product = 1;
    for (int k = 0; k < size; k++) {
      values[k] = field.multiply(values[k], product);
      product = field.multiply(product, denominators[k]);
    }
    long inverse = field.inverse(field.multiply(product, size));
    for (int k = size - 1; k >= 0; k--) {
      values[k] = field.multiply(values[k], inverse);
      inverse = field.multiply(inverse, denominators[k]);
    }
  }

  /** The inverse Fourier transform, not yet divided, of every stride-th value from the start. */
  private void transform(long[] values, int start, int stride, long[] result, int offset) {
    int length = size / stride;
    long angle = (long) -stride * exponents.step();
    if (length % 2 == 1) {
      long[] block = new long[length];
      for (int k = 0; k < length; k++) {
        block[k] = values[start + k * stride];
      }
      for (int k = 0; k < length; k++) {
        result[offset + k] = ring.evaluate(block, root(angle * k));
      }
      return;
    }
    int half = length / 2;
    transform(values, start, 2 * stride, result, offset);
    transform(values, start + stride, 2 * stride, result, offset + half);
    for (int k = 0; k < half; k++) {
      long odd = field.multiply(result[offset + half + k], root(angle * k));
      result[offset + half + k] = field.subtract(result[offset + k], odd);
      result[offset + k] = field.add(result[offset + k], odd);
    }
  }
}
