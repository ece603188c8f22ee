package org.puiseux.internal.algebra.field;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.RingsFactoring;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * A finite field of characteristic below 2^48. An element is the array of its coordinates, with no
 * trailing zeros. Only factoring loads Rings, which costs more than a small curve's whole tree.
 */
public final class SmallField extends SimpleField<long[]> {
  private static final long[] ZERO = {};
  private static final long[] ONE = {1};

  /** Up to this many coordinates in a factor, polynomials are multiplied in words. */
  private static final int WORD_PRODUCT = 1024;

  private final long p;
  private final long[] modulus;
  private final WordPolynomials words;

  private SmallField(long p, long[] modulus) {
    this.p = p;
    this.modulus = modulus;
    this.words = new WordPolynomials(new WordField(p));
  }

  public static Field<long[]> of(long p, List<Rational> minimalPolynomial) {
    return new SmallField(p, residues(minimalPolynomial, p));
  }

  @Override
  SimpleField<long[]> withMinimalPolynomial(List<Rational> minimalPolynomial) {
    return new SmallField(p, residues(minimalPolynomial, p));
  }

  @Override
  List<Rational> minimalPolynomial() {
    return Arrays.stream(modulus).mapToObj(Rational::of).toList();
  }

  @Override
  public BigInteger characteristic() {
    return BigInteger.valueOf(p);
  }

  @Override
  public int degree() {
    return modulus.length - 1;
  }

  @Override
  public List<Rational> coordinates(long[] u) {
    List<Rational> coordinates = new ArrayList<>();
    for (long coordinate : Arrays.copyOf(u, degree())) {
      coordinates.add(Rational.of(coordinate));
    }
    return coordinates;
  }

  @Override
  public long[] element(List<Rational> coordinates) {
    return reduced(residues(coordinates, p));
  }

  @Override
  public long[] zero() {
    return ZERO;
  }

  @Override
  public long[] one() {
    return ONE;
  }

  @Override
  public long[] integer(long n) {
    return WordPolynomials.trim(new long[] {Math.floorMod(n, p)});
  }

  @Override
  public boolean isZero(long[] u) {
    return u.length == 0;
  }

  @Override
  public long[] add(long[] u, long[] v) {
    return v.length == 0 ? u : words.addMultiple(u, 1, v);
  }

  @Override
  public long[] subtract(long[] u, long[] v) {
    return v.length == 0 ? u : words.subtract(u, v);
  }

  @Override
  public long[] multiply(long[] u, long[] v) {
    if (u.length == 0 || v.length == 0) {
      return ZERO;
    }
    long[] product = new long[u.length + v.length - 1];
    for (int i = 0; i < u.length; i++) {
      accumulate(product, i, u[i], v, v.length);
    }
    return reduced(product);
  }

  /** Multiplies short polynomials term by term, and reduces each coefficient only once. */
  @Override
  public List<long[]> product(List<long[]> f, List<long[]> g, int n) {
    int shorter = Math.min(n, Math.min(f.size(), g.size()));
    if (shorter <= 2 || (long) shorter * degree() > WORD_PRODUCT) {
      return super.product(f, g, n);
    }
    int stride = 2 * degree() - 1;
    int size = Math.min(n, f.size() + g.size() - 1);
    long[] joined = new long[Math.min(size, g.size()) * stride];
    for (int j = 0; j * stride < joined.length; j++) {
      System.arraycopy(g.get(j), 0, joined, j * stride, g.get(j).length);
    }
    long[] sum = new long[size * stride];
    for (int i = 0; i < Math.min(size, f.size()); i++) {
      Work.checkpoint();
      long[] u = f.get(i);
      for (int s = 0; s < u.length; s++) {
        int shift = i * stride + s;
        accumulate(sum, shift, u[s], joined, Math.min(joined.length, sum.length - shift));
      }
    }
    List<long[]> product = new ArrayList<>(size);
    for (int k = 0; k < size; k++) {
      product.add(reduced(Arrays.copyOfRange(sum, k * stride, (k + 1) * stride)));
    }
    return FieldPolynomials.trimmed(this, product);
  }

  @Override
  public long[] inverse(long[] u) {
    return Objects.requireNonNull(words.inverse(u, modulus));
  }

  @Override
  public List<Factor<long[]>> factor(List<long[]> polynomial) {
    return RingsFactoring.overWords(p, modulus, polynomial);
  }

  /**
   * Adds factor * a^shift times the first entries of v. For p below 2^31 that takes no division:
   * entries stay below p^2, so sums below 2^63. For a larger p they stay below p.
   */
  private void accumulate(long[] sum, int shift, long factor, long[] v, int count) {
    if (p > Integer.MAX_VALUE) {
      words.field().addMultiple(sum, shift, factor, v, count);
      return;
    }
    long square = p * p;
    for (int k = 0; k < count; k++) {
      long excess = sum[shift + k] + factor * v[k] - square;
      sum[shift + k] = excess + ((excess >> 63) & square);
    }
  }

  /** Reduces, in place, a polynomial whose entries are below p^2. */
  private long[] reduced(long[] polynomial) {
    int degree = degree();
    for (int top = polynomial.length - 1; top >= degree; top--) {
      accumulate(polynomial, top - degree, p - polynomial[top] % p, modulus, modulus.length);
    }
    int length = Math.min(degree, polynomial.length);
    for (int k = 0; k < length; k++) {
      polynomial[k] %= p;
    }
    return WordPolynomials.trim(polynomial, length);
  }

  private static long[] residues(List<Rational> numbers, long p) {
    long[] residues = new long[numbers.size()];
    for (int k = 0; k < residues.length; k++) {
      residues[k] = residue(numbers.get(k), BigInteger.valueOf(p)).longValue();
    }
    return residues;
  }

  /** Over a prime field, flat arrays are far faster than lists of elements. */
  @Override
  public Gcd<List<long[]>> gcd(List<long[]> f, List<long[]> g) {
    if (degree() > 1) {
      return super.gcd(f, g);
    }
    long[] common = words.gcd(flat(f), flat(g));
    return new Gcd<>(
        elements(common),
        elements(words.quotient(flat(f), common)),
        elements(words.quotient(flat(g), common)));
  }

  /** A polynomial over a prime field, in the form of {@link WordPolynomials}. */
  public static long[] flat(List<long[]> polynomial) {
    long[] residues = new long[polynomial.size()];
    for (int k = 0; k < residues.length; k++) {
      residues[k] = polynomial.get(k).length == 0 ? 0 : polynomial.get(k)[0];
    }
    return residues;
  }

  /** The way back from {@link #flat}. */
  public static List<long[]> elements(long[] residues) {
    List<long[]> polynomial = new ArrayList<>();
    for (long residue : residues) {
      polynomial.add(residue == 0 ? ZERO : new long[] {residue});
    }
    return polynomial;
  }
}
