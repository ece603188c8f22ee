package org.puiseux.internal.asymptotics;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.CoefficientGrowth.Coefficient;
import org.puiseux.model.Rational;

/** The first coefficients of the power series at 0: as balls, and as fractions where they are. */
final class FirstTerms {
  /** Fractions are sought to these digits at least, however few were asked for. */
  private static final int LEAST_DIGITS = 30;

  /** A fraction is a guess worth trying if it fits a ball by this many bits better than chance. */
  private static final int TELLING_BITS = 24;

  /** A longer denominator is no easier to read than a decimal. */
  private static final int LONGEST_BITS = 200;

  private final BivariatePolynomial curve;
  private final LocalSeries origin;
  private final Work work;

  FirstTerms(BivariatePolynomial curve, LocalSeries origin, Work work) {
    this.curve = curve;
    this.origin = origin;
    this.work = work;
  }

  /** Whether a cycle may begin with some terms, which a test knows by their power of x. */
  static boolean mayBegin(Cycle cycle, int count, BiPredicate<Integer, ComplexBall> mayBe) {
    int e = cycle.ramification();
    boolean fits = cycle.start() >= 0;
    for (int k = 0; fits && k <= (count - 1) * e && k < cycle.end(); k++) {
      fits =
          k % e == 0
              ? mayBe.test(k / e, cycle.coefficient(k))
              : !cycle.coefficient(k).excludesZero();
    }
    return fits;
  }

  /** How many series may begin so. It is never fewer than truly do. */
  static int sheets(List<Cycle> cycles, int count, BiPredicate<Integer, ComplexBall> mayBe) {
    return cycles.stream()
        .filter(c -> mayBegin(c, count, mayBe))
        .mapToInt(Cycle::ramification)
        .sum();
  }

  /** Of one cycle that is a power series: to the digits, or to more where two series are close. */
  List<Coefficient> of(int position, int count, int digits) {
    Magnitude part = Magnitude.tenToMinus(digits);
    return Precision.raise(
        work,
        Precision.startingBits(Math.max(digits, LEAST_DIGITS)),
        arithmetic -> {
          List<Cycle> cycles = origin.unramifiedTo(count, arithmetic.bits());
          Cycle cycle = cycles.get(position);
          List<Rational> exact = fractions(arithmetic, cycles, cycle, count);
          List<Coefficient> coefficients = new ArrayList<>();
          for (int k = 0; k < count; k++) {
            Optional<Rational> known =
                k < exact.size() ? Optional.of(exact.get(k)) : Optional.empty();
            ComplexBall z = known.isPresent() ? arithmetic.of(known.get()) : cycle.coefficient(k);
            Magnitude gap = cycle.gaps().getOrDefault(k, Magnitude.HUGE).scaled(-4);
            Magnitude tolerance = Decimals.tolerance(z, part, Magnitude.ONE).min(gap);
            coefficients.add(new Coefficient(Decimals.toBall(z, tolerance), known));
          }
          return coefficients;
        });
  }

  /**
   * The first terms as a user would type them to choose the series: fractions, or decimals of some
   * digits.
   */
  List<String> typed(int position, int count, int digits) {
    return of(position, count, digits).stream().map(FirstTerms::typed).toList();
  }

  /** The decimal is within one unit of its last place, in both parts. */
  private static String typed(Coefficient coefficient) {
    if (coefficient.exact().isPresent()) {
      return coefficient.exact().get().toString();
    }
    BigDecimal re = coefficient.value().re();
    BigDecimal im = coefficient.value().im();
    BigDecimal diameter = coefficient.value().rad().add(coefficient.value().rad());
    int scale =
        diameter.signum() == 0
            ? Math.max(1, Math.max(re.scale(), im.scale()))
            : diameter.scale() - diameter.precision();
    re = re.setScale(scale, RoundingMode.HALF_EVEN);
    im = im.setScale(scale, RoundingMode.HALF_EVEN);
    if (im.signum() == 0) {
      return re.signum() == 0 ? "0" : decimal(re);
    }
    String sign = im.signum() > 0 ? "+" : "";
    return (re.signum() == 0 ? "" : decimal(re) + sign) + decimal(im) + "*I";
  }

  /** With a point or an exponent, so that it is not read as exact. */
  private static String decimal(BigDecimal number) {
    return number.scale() == 0 ? number + "e0" : number.toString().replace('E', 'e');
  }

  /** As many of the first coefficients as are proved to be fractions: guessed, then counted. */
  private List<Rational> fractions(
      Arithmetic arithmetic, List<Cycle> cycles, Cycle cycle, int count) {
    List<Rational> guesses = new ArrayList<>();
    for (int k = 0; k < count && guesses.size() == k; k++) {
      simplest(arithmetic, cycle.coefficient(k)).ifPresent(guesses::add);
    }
    int[] counts = PrefixCount.of(curve, guesses.stream().map(NumberFieldElement::of).toList());
    List<ComplexBall> balls = guesses.stream().map(arithmetic::of).toList();
    int proved = counts.length;
    while (proved > 0
        && counts[proved - 1]
            != sheets(cycles, proved, (k, z) -> Spacing.meet(arithmetic, z, balls.get(k)))) {
      proved--;
    }
    return guesses.subList(0, proved);
  }

  /**
   * The first convergent of the midpoint's continued fraction that meets the ball, if it is short.
   */
  static Optional<Rational> simplest(Arithmetic arithmetic, ComplexBall z) {
    if (!z.excludesZero()) {
      return Optional.of(Rational.ZERO);
    }
    Dyadic midpoint = z.dyadic();
    if (Math.abs(z.upper().exponent()) > arithmetic.bits()) {
      return Optional.empty();
    }
    int exponent = Math.toIntExact(midpoint.exponent());
    BigInteger numerator = midpoint.re().abs().shiftLeft(Math.max(0, exponent));
    BigInteger denominator = BigInteger.ONE.shiftLeft(Math.max(0, -exponent));
    BigInteger[] p = {BigInteger.ZERO, BigInteger.ONE};
    BigInteger[] q = {BigInteger.ONE, BigInteger.ZERO};
    long longest = Math.min(arithmetic.bits(), -z.radius().exponent() - TELLING_BITS) / 2;
    while (denominator.signum() != 0) {
      Work.checkpoint();
      BigInteger[] split = numerator.divideAndRemainder(denominator);
      p = new BigInteger[] {p[1], split[0].multiply(p[1]).add(p[0])};
      q = new BigInteger[] {q[1], split[0].multiply(q[1]).add(q[0])};
      if (q[1].bitLength() > Math.min(longest, LONGEST_BITS)) {
        break;
      }
      Rational guess = new Rational(midpoint.re().signum() < 0 ? p[1].negate() : p[1], q[1]);
      if (Spacing.meet(arithmetic, z, arithmetic.of(guess))) {
        return Optional.of(guess);
      }
      numerator = denominator;
      denominator = split[1];
    }
    return Optional.empty();
  }
}
