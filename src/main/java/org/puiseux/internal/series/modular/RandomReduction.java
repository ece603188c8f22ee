package org.puiseux.internal.series.modular;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.algebra.word.WordResultant;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * Reduces a curve modulo a random prime that is good at all points, except with a chance below
 * epsilon. This is the Monte Carlo algorithm of Poteaux and Rybowicz (Theorem 65, Remark 66), with
 * primes that fit a word.
 *
 * <p>Every bad prime divides one integer, whose length the coefficients of F bound. So only a known
 * part of the primes from 2^40 to 2^48 is bad. If that part exceeds epsilon, several are drawn, and
 * the one that keeps the most is used: it is good unless all of them are bad.
 */
public final class RandomReduction {
  private static final int LEAST_BITS = 40;

  /** Fewer than the primes in the range, by x / ln x < pi(x) < 1.26 x / ln x. */
  private static final double PRIMES = 8.4e12;

  /** Over a field of degree w, about one prime in w or more has an ideal of degree one. */
  private static final int DRAWS_PER_DEGREE = 64;

  private final BivariatePolynomial curve;
  private final MonogenicRing integers;
  private final SplittableRandom random;
  private final Work work;

  private RandomReduction(BivariatePolynomial curve, Work work) {
    this.curve = curve;
    this.integers = new MonogenicRing(curve.field());
    this.random = new SplittableRandom(work.seed());
    this.work = work;
  }

  /** The chance is over the seed of the work. */
  public static ReducedCurve of(BivariatePolynomial curve, double epsilon, Work work) {
    RandomReduction search = new RandomReduction(curve, work);
    double chance = search.chanceOfBadPrime();
    if (chance > 0.5) {
      throw new LimitExceededException("the curve is too large for a bound on its bad primes");
    }
    work.begin("resultant");
    ReducedCurve best = search.draw();
    for (double left = epsilon / chance; left <= 1; left /= chance) {
      ReducedCurve next = search.draw();
      best = ReducedCurve.BY_WHAT_IS_KEPT.compare(next, best) > 0 ? next : best;
    }
    return best;
  }

  /**
   * The reduction modulo one random prime, good or bad. Neither its genus nor its number of
   * critical points exceeds that of the curve.
   *
   * @throws LimitExceededException if the resultant is out of reach even modulo one prime
   */
  public static ReducedCurve forLowerBounds(BivariatePolynomial curve, Work work) {
    int terms = WordResultant.termsAtMost(curve.coefficients());
    if (terms > Limits.RESULTANT_TERMS) {
      throw new LimitExceededException(
          "the resultant of this curve may have "
              + terms
              + " terms, and the limit for this request is "
              + Limits.RESULTANT_TERMS);
    }
    work.begin("resultant");
    return new RandomReduction(curve, work).draw();
  }

  private int draws() {
    return integers.degree() == 1 ? 1 : DRAWS_PER_DEGREE * integers.degree();
  }

  /** A bound on the chance that one call of {@link #draw} meets a bad prime. */
  private double chanceOfBadPrime() {
    return draws() * (badBits() / LEAST_BITS) / PRIMES;
  }

  /**
   * The bits of an integer that every bad prime divides. Let the sizes of the coefficients of b F
   * add up to less than 2^f in every embedding; for its resultant R, of degree at most D, they then
   * stay below 2^h. A prime is good if it divides no denominator, not the discriminant of the
   * field, and the norm of none of these:
   *
   * <ul>
   *   <li>the leading coefficient of R;
   *   <li>the first principal subresultant coefficient of R and R' that is not zero;
   *   <li>the lowest coefficient in T of Res_x(a_d, a_(d-1) + a_(d-2) T + ...), where a_i is the
   *       coefficient of y^i, which keeps the degree of each fibre with a pole;
   *   <li>the leading coefficient of the fibre at infinity.
   * </ul>
   */
  private double badBits() {
    List<ExactPolynomial> coefficients = curve.coefficients();
    BigInteger denominator = integers.denominator(coefficients);
    BigInteger size = BigInteger.ZERO;
    for (ExactPolynomial coefficient : coefficients) {
      size = size.add(integers.size(integers.numerator(coefficient, denominator)));
    }
    double d = curve.degreeY();
    double n = curve.degreeX();
    double w = integers.degree();
    double f = size.bitLength();
    double h = (2 * d - 1) * (f + bits(d));
    double degree = (2 * d - 1) * n;
    double norms = w * (h + 2 * degree * (h + bits(degree)) + (2 * n + 1) * f);
    double modulus = 0;
    for (BigInteger coefficient : integers.modulus()) {
      modulus = Math.max(modulus, coefficient.bitLength() + 1);
    }
    double discriminant = 2 * w * (modulus + 2 * bits(w));
    return norms + discriminant + denominator.bitLength() + integers.scale().bitLength();
  }

  private static int bits(double number) {
    return Math.getExponent(number + 1) + 1;
  }

  /** A prime that is seen to be bad is drawn again, which can only lower the chance of an error. */
  private ReducedCurve draw() {
    for (int left = draws(); left > 0; ) {
      Work.checkpoint();
      long p = random.nextLong(1L << LEAST_BITS, WordField.LIMIT);
      if (!WordField.isPrime(p) || integers.scale().mod(BigInteger.valueOf(p)).signum() == 0) {
        continue;
      }
      WordField field = new WordField(p);
      WordPolynomials ring = new WordPolynomials(field);
      long[] roots = ring.roots(field.of(integers.modulus()));
      if (roots.length == 0) {
        left--;
        continue;
      }
      long generator = field.multiply(roots[0], field.inverse(field.of(integers.scale())));
      Optional<ReducedCurve> reduced = ReducedCurve.of(curve, ring, generator, work);
      if (reduced.isPresent()) {
        return reduced.get();
      }
    }
    throw new LimitExceededException(
        Message.of("no random prime suited the field: try another ", Remedy.Kind.SEED));
  }
}
