package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The resultant in y of two polynomials in x and y over Z[g], from enough word primes for a proved
 * bound.
 *
 * <p>Modulo each prime, g is replaced by several numbers, and the results are interpolated. In a
 * small field these are the roots of its minimal polynomial M, at primes where M splits. Such
 * primes are rare in a large field: there g is treated as a variable, and reduced by M at the end.
 */
public final class Resultant {
  private static final int LARGEST_SPLIT_DEGREE = 4;

  /** Below this many word products, starting threads costs more than it saves. */
  private static final double PARALLEL_COST = 3e5;

  private final MonogenicRing integers;
  private final Exponents exponents;
  private final Pair pair;
  private final List<WordField> fields = new ArrayList<>();
  private final List<long[]> nodes = new ArrayList<>();

  /** F and G, where null stands for F_y, whose values follow from those of F. */
  private record Pair(IntegralTerms f, @Nullable IntegralTerms g) {
    Pair modulo(BigInteger modulus) {
      return new Pair(f.modulo(modulus), g == null ? null : g.modulo(modulus));
    }

    int degreeOfG() {
      return g == null ? f.degreeY() - 1 : g.degreeY();
    }
  }

  private Resultant(MonogenicRing integers, Exponents exponents, Pair pair) {
    this.integers = integers;
    this.exponents = exponents;
    this.pair = pair;
  }

  /** Res_y(F, G), from the coefficients of the powers of y. The last ones are not zero. */
  public static ExactPolynomial of(List<ExactPolynomial> f, List<ExactPolynomial> g, Work work) {
    int m = f.size() - 1;
    int n = g.size() - 1;
    if (m < n) {
      return ExactPolynomials.scale(of(g, f, work), Algebraic.of((m & n & 1) == 1 ? -1 : 1));
    }
    if (n == 0) {
      return ExactPolynomials.power(g.get(0), m);
    }
    MonogenicRing integers = new MonogenicRing(f.get(0).field());
    BigInteger denominator =
        integers.denominator(f).pow(n).multiply(integers.denominator(g).pow(m));
    return ExactPolynomials.scale(
        ofMultiples(f, g, IntegralTerms.of(g, integers), work),
        Algebraic.of(new Rational(BigInteger.ONE, denominator)));
  }

  /** Res_y(b F, b F_y), where b is the denominator of F in the field's {@link MonogenicRing}. */
  public static ExactPolynomial withDerivative(List<ExactPolynomial> f, Work work) {
    return ofMultiples(f, f.subList(1, f.size()), null, work);
  }

  /** Only the support of the second polynomial is read. */
  private static ExactPolynomial ofMultiples(
      List<ExactPolynomial> f,
      List<ExactPolynomial> g,
      @Nullable IntegralTerms termsOfG,
      Work work) {
    if (f.get(0).isZero() && g.get(0).isZero()) {
      return f.get(0);
    }
    MonogenicRing integers = new MonogenicRing(f.get(0).field());
    Pair pair = new Pair(IntegralTerms.of(f, integers), termsOfG);
    return new Resultant(integers, Exponents.of(f, g), pair).compute(work);
  }

  /**
   * True only if a polynomial in x is prime to the first principal subresultant coefficient of F
   * and F_y. Any prime will do: polynomials that are coprime modulo a prime, at which one keeps its
   * degree, are coprime.
   *
   * @param count more than the degree of that coefficient
   */
  public static boolean avoidsSubresultant(
      List<ExactPolynomial> f, int count, ExactPolynomial other) {
    MonogenicRing integers = new MonogenicRing(other.field());
    Exponents exponents = new Exponents(0, 1, count);
    long bound = WordField.LIMIT;
    WordPolynomials ring;
    long[] generators;
    do {
      ring = new WordPolynomials(WordField.below(bound, 2L * ResultantImage.period(exponents)));
      bound = ring.field().prime();
      generators = ring.roots(ring.field().of(integers.modulus()));
    } while (generators.length == 0);
    long[] image = ring.evaluateEach(integers.numerator(other), generators[0]);
    long[] subresultant =
        new ResultantImage(ring.field(), exponents, 1)
            .coefficients(IntegralTerms.of(f, integers), null, generators[0]);
    return image[image.length - 1] != 0
        && ring.gcd(WordPolynomials.trim(subresultant), image).length == 1;
  }

  private ExactPolynomial compute(Work work) {
    choosePrimes(bitBound() + 1);
    double cost = (double) fields.size() * exponents.count() * pair.f.degreeY() * pair.f.degreeY();
    Work spread = cost < PARALLEL_COST ? work.alone() : work;
    ChineseRemainder crt = new ChineseRemainder(fields);
    List<long[]> images = new ArrayList<>();
    crt.inBlocks(
        pair,
        Pair::modulo,
        (reduced, from, to) ->
            images.addAll(spread.map("resultant", to - from, n -> image(reduced, from + n))));
    BigInteger[][] coefficients = new BigInteger[exponents.count()][integers.degree()];
    for (int j = 0; j < coefficients.length; j++) {
      for (int k = 0; k < integers.degree(); k++) {
        coefficients[j][k] = crt.lift(images, k * coefficients.length + j);
      }
    }
    return integers.polynomial(coefficients).inflated(exponents.first(), exponents.step());
  }

  /** The degree of the resultant in g, before it is reduced by M. */
  private int degreeInGenerator() {
    return (pair.f.degreeY() + pair.degreeOfG()) * (integers.degree() - 1);
  }

  /**
   * Bits that hold every coordinate. Let H be Hadamard's bound on Sylvester's determinant for |x| =
   * 1 and |g| = u, with the u of {@link MonogenicRing#size}. By Cauchy's estimate the term in x^j
   * g^k is at most H / u^k, and so adds at most H to a coordinate.
   */
  private long bitBound() {
    long rowOfG = pair.g == null ? squaredRowBits(pair.f, true) : squaredRowBits(pair.g, false);
    long squared = pair.degreeOfG() * squaredRowBits(pair.f, false) + pair.f.degreeY() * rowOfG;
    return (squared + 1) / 2 + BigInteger.valueOf(degreeInGenerator()).bitLength();
  }

  private long squaredRowBits(IntegralTerms f, boolean differentiated) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i <= f.degreeY(); i++) {
      sum =
          sum.add(
              integers
                  .size(f.terms()[i])
                  .multiply(BigInteger.valueOf(differentiated ? i : 1))
                  .pow(2));
    }
    return sum.bitLength();
  }

  private void choosePrimes(long bits) {
    long step = 2L * ResultantImage.period(exponents);
    long bound = WordField.LIMIT;
    for (long missing = bits; missing > 0; ) {
      Work.checkpoint();
      WordField field = WordField.below(bound, step);
      bound = field.prime();
      long[] values = nodes(field);
      if (values.length >= integers.degree()) {
        fields.add(field);
        nodes.add(values);
        missing -= 63 - Long.numberOfLeadingZeros(bound);
      }
    }
  }

  private long[] nodes(WordField field) {
    if (integers.degree() > 1 && integers.degree() <= LARGEST_SPLIT_DEGREE) {
      return new WordPolynomials(field).roots(field.of(integers.modulus()));
    }
    long[] values = new long[degreeInGenerator() + 1];
    for (int k = 0; k < values.length; k++) {
      values[k] = k;
    }
    return values;
  }

  /** The image modulo the prime of this number: all coordinates on 1, then all on g, and so on. */
  private long[] image(Pair reduced, int number) {
    WordField field = fields.get(number);
    WordPolynomials ring = new WordPolynomials(field);
    ResultantImage image = new ResultantImage(field, exponents, 0);
    long[] modulus = field.of(integers.modulus());
    long[] vanishing = {1};
    for (long node : nodes.get(number)) {
      vanishing = ring.multiply(new long[] {field.negate(node), 1}, vanishing);
    }
    long[] coordinates = new long[integers.degree() * exponents.count()];
    for (long node : nodes.get(number)) {
      long[] values = image.coefficients(reduced.f, reduced.g, node);
      long[] lagrange = ring.quotient(vanishing, new long[] {field.negate(node), 1});
      long[] weights =
          ring.scale(
              ring.remainder(lagrange, modulus), field.inverse(ring.evaluate(lagrange, node)));
      for (int k = 0; k < weights.length; k++) {
        field.addMultiple(coordinates, k * values.length, weights[k], values, values.length);
      }
    }
    return coordinates;
  }
}
