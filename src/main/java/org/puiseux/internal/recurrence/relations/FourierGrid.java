package org.puiseux.internal.recurrence.relations;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * The roots of x^n - g^n modulo a prime, where n is a power of two and g is arbitrary. The fast
 * Fourier transform takes a polynomial to its values there, and back. An empty array stands for
 * values that are all zero.
 */
final class FourierGrid {
  /** Every prime is 1 modulo this, so no grid can have more points. */
  static final int MOST_POINTS = 1 << 20;

  static final long[] ZERO = {};

  /** Says that a function that is not zero vanishes at a point, so that another prime is needed. */
  static final class UnluckyPoint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnluckyPoint() {
      super(null, null, false, false);
    }
  }

  private final WordField field;
  private final int size;
  private final SplittableRandom random;

  /** Entry h + k is the k-th power of a primitive root of unity of order 2h, for k below h. */
  private final long[] twiddles;

  private final long[] inverseTwiddles;

  /** The powers of g, up to the n-th. */
  private final long[] scales;

  /** The powers of 1/g, divided by n. */
  private final long[] inverseScales;

  FourierGrid(WordField field, int size) {
    this.field = field;
    this.size = size;
    long p = field.prime();
    random = new SplittableRandom(p + size);
    long nonSquare = 2;
    while (field.power(nonSquare, p / 2) == 1) {
      nonSquare++;
    }
    long root = field.power(nonSquare, (p - 1) / size);
    twiddles = twiddles(root);
    inverseTwiddles = twiddles(field.inverse(root));
    WordPolynomials ring = new WordPolynomials(field);
    long shift = arbitrary();
    scales = ring.powers(shift, size + 1);
    inverseScales = ring.scale(ring.powers(field.inverse(shift), size), field.inverse(size));
  }

  private long[] twiddles(long root) {
    long[] table = new long[size];
    System.arraycopy(
        new WordPolynomials(field).powers(root, size / 2), 0, table, size / 2, size / 2);
    for (int k = size / 2 - 1; k > 0; k--) {
      table[k] = table[2 * k];
    }
    return table;
  }

  WordField field() {
    return field;
  }

  int size() {
    return size;
  }

  /** The next of a fixed sequence of residues that are not zero, and have no special form. */
  long arbitrary() {
    return random.nextLong(1, field.prime());
  }

  /** The polynomial x^n - g^n. */
  long[] vanishing() {
    long[] polynomial = new long[size + 1];
    polynomial[0] = field.negate(scales[size]);
    polynomial[size] = 1;
    return polynomial;
  }

  /** The values of a polynomial whose degree is below n. */
  long[] values(long[] polynomial) {
    if (polynomial.length == 0) {
      return ZERO;
    }
    Work.checkpoint();
    long[] values = Arrays.copyOf(product(polynomial, scales), size);
    for (int half = size / 2; half > 0; half /= 2) {
      split(values, half);
    }
    return values;
  }

  /** The polynomial of degree below n with these values. */
  long[] interpolant(long[] values) {
    if (values.length == 0) {
      return ZERO;
    }
    Work.checkpoint();
    long[] polynomial = values.clone();
    for (int half = 1; half < size; half *= 2) {
      join(polynomial, half);
    }
    return product(WordPolynomials.trim(polynomial), inverseScales);
  }

  /** One level of Gentleman and Sande's butterflies. */
  private void split(long[] a, int half) {
    for (int k = 0; k < a.length / 2; k++) {
      int offset = k & (half - 1);
      int low = 2 * k - offset;
      long difference = field.subtract(a[low], a[low + half]);
      a[low] = field.add(a[low], a[low + half]);
      a[low + half] = field.multiply(difference, twiddles[half + offset]);
    }
  }

  /** Undoes {@link #split}, but for a factor of 2. */
  private void join(long[] a, int half) {
    for (int k = 0; k < a.length / 2; k++) {
      int offset = k & (half - 1);
      int low = 2 * k - offset;
      long turned = field.multiply(a[low + half], inverseTwiddles[half + offset]);
      a[low + half] = field.subtract(a[low], turned);
      a[low] = field.add(a[low], turned);
    }
  }

  /** The product at each point. */
  long[] product(long[] a, long[] b) {
    long[] product = new long[Math.min(a.length, b.length)];
    for (int k = 0; k < product.length; k++) {
      product[k] = field.multiply(a[k], b[k]);
    }
    return product;
  }

  /** The values of sum + a b. They take the place of the sum, unless that is zero. */
  long[] plusProduct(long[] sum, long[] a, long[] b) {
    if (a.length == 0 || b.length == 0) {
      return sum;
    }
    long[] result = sum.length == 0 ? new long[size] : sum;
    for (int k = 0; k < result.length; k++) {
      result[k] = field.add(result[k], field.multiply(a[k], b[k]));
    }
    return result;
  }

  long[] negated(long[] a) {
    long[] negated = new long[a.length];
    for (int k = 0; k < a.length; k++) {
      negated[k] = field.negate(a[k]);
    }
    return negated;
  }

  /**
   * The inverse at each point, by Montgomery's trick with a single division.
   *
   * @throws UnluckyPoint if a value is zero
   */
  long[] inverse(long[] a) {
    long[] inverses = new long[size];
    long product = a.length == 0 ? 0 : 1;
    for (int k = 0; k < a.length; k++) {
      inverses[k] = product;
      product = field.multiply(product, a[k]);
    }
    if (product == 0) {
      throw new UnluckyPoint();
    }
    long rest = field.inverse(product);
    for (int k = size - 1; k >= 0; k--) {
      inverses[k] = field.multiply(inverses[k], rest);
      rest = field.multiply(rest, a[k]);
    }
    return inverses;
  }
}
