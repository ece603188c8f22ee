package org.puiseux.internal.algebra.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.BatchedResultants;
import org.puiseux.internal.algebra.word.ChineseRemainder;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The resultant in y of two polynomials in x and y over Z[g], from enough word primes for a proved
 * bound.
 */
public final class Resultant {
  /** Below this many word products, starting threads costs more than it saves. */
  private static final double PARALLEL_COST = 3e5;

  /** From this degree in y on, and this many values of x, lanes pay. */
  private static final int LANES_DEGREE = 24;

  private static final int LANES_POINTS = 256;

  /**
   * Below this product of bits, values and squared degree, the work is over before they are
   * compiled.
   */
  private static final double LANES_COST = 5e9;

  private final MonogenicRing integers;
  private final Exponents exponents;
  private final Pair pair;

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
      return ExactPolynomials.scale(
          of(g, f, work), NumberFieldElement.of((m & n & 1) == 1 ? -1 : 1));
    }
    if (n == 0) {
      return ExactPolynomials.power(g.get(0), m);
    }
    MonogenicRing integers = new MonogenicRing(f.get(0).field());
    BigInteger denominator =
        integers.denominator(f).pow(n).multiply(integers.denominator(g).pow(m));
    return ExactPolynomials.scale(
        ofMultiples(f, g, IntegralTerms.of(g, integers), work),
        NumberFieldElement.of(new Rational(BigInteger.ONE, denominator)));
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
    int rows = pair.f.degreeY() + pair.degreeOfG();
    long step = 2L * ResultantImage.period(exponents);
    ModularDeterminants primes =
        new ModularDeterminants(integers, rows, squaredBits(), step, 0, lanesPay(step));
    List<WordField> fields = primes.fields();
    double cost = (double) fields.size() * exponents.count() * pair.f.degreeY() * pair.f.degreeY();
    Work spread = cost < PARALLEL_COST ? work.alone() : work;
    ChineseRemainder crt = new ChineseRemainder(fields);
    List<long[]> images = new ArrayList<>();
    crt.inBlocks(
        pair,
        Pair::modulo,
        (reduced, from, to) ->
            images.addAll(
                spread.map("resultant", to - from, n -> image(primes, reduced, from + n))));
    BigInteger[][] coefficients = primes.lift(crt, images, exponents.count());
    return integers.polynomial(coefficients).inflated(exponents.first(), exponents.step());
  }

  /** Lanes take twice as many primes, and there must be plenty that are 1 modulo the step. */
  private boolean lanesPay(long step) {
    int d = pair.f.degreeY();
    return pair.g == null
        && d >= LANES_DEGREE
        && exponents.count() >= LANES_POINTS
        && (double) squaredBits() * exponents.count() * d * d >= LANES_COST
        && step < BatchedResultants.LIMIT >> 10
        && new ResultantImage(WordField.below(BatchedResultants.LIMIT, step), exponents, 0)
            .suitsLanes(pair.f);
  }

  /** The bits of the square of Hadamard's bound on Sylvester's determinant. */
  private long squaredBits() {
    long rowOfG = pair.g == null ? squaredRowBits(pair.f, true) : squaredRowBits(pair.g, false);
    return pair.degreeOfG() * squaredRowBits(pair.f, false) + pair.f.degreeY() * rowOfG;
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

  private long[] image(ModularDeterminants primes, Pair reduced, int number) {
    ResultantImage image = new ResultantImage(primes.fields().get(number), exponents, 0);
    // Over a number field the terms are read once for each value of g, so they are shortened first.
    Pair terms =
        integers.degree() == 1
            ? reduced
            : reduced.modulo(BigInteger.valueOf(primes.fields().get(number).prime()));
    return primes.coordinates(
        number, exponents.count(), node -> image.coefficients(terms.f, terms.g, node));
  }
}
