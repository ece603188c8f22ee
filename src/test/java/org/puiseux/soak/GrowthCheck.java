package org.puiseux.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.puiseux.Asymptotics;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.Syntax;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.DominantSingularity.PowerOfN;
import org.puiseux.model.Expansion;
import org.puiseux.model.Rational;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/** Compares formulas and true radii with coefficients, on the curve of a seed. */
final class GrowthCheck {
  private static final int DIGITS = 40;
  private static final Options OPTIONS = Options.defaults().withThreads(1).withDigits(DIGITS);

  /** The errors are compared between n / 2 and n, and between n and 2n, for n in this range. */
  private static final int LEAST_N = 100;

  private static final int LARGEST_N = 400;

  /** A wrong last term would double the scaled error from one range to the next. */
  private static final double SLACK = 1.3;

  private static final int ORDER = 120;
  private static final int LAST_ORDER = 1920;
  private static final double RADIUS_TOLERANCE = 0.015;

  private GrowthCheck() {}

  /**
   * The error of the formula, over its stated remainder, must not grow with n.
   *
   * @return false if the rate cannot show by n = 800, since singularities are too close to each
   *     other
   */
  static boolean errorFallsAtTheStatedRate(long seed) {
    CountingCurve counting = new CountingCurve(seed);
    Curve curve = curve(counting);
    CoefficientGrowth growth = Asymptotics.of(curve, List.of("0"), OPTIONS);
    if (!(growth.radius() instanceof Ball radius)) {
      BigInteger[] exact = counting.coefficients(LEAST_N);
      assertTrue(IntStream.range(LEAST_N / 2, LEAST_N).allMatch(k -> exact[k].signum() == 0));
      return true;
    }
    double needed = needed(curve, growth, radius.re().doubleValue());
    if (needed > LARGEST_N) {
      return false;
    }
    int n = (int) needed;
    BigInteger[] exact = counting.coefficients(2 * n);
    for (int k = 0; k < growth.first().size(); k++) {
      Rational truth = Rational.of(exact[k]);
      assertEquals(truth, growth.first().get(k).exact().orElse(truth));
      assertTrue(
          growth
              .first()
              .get(k)
              .value()
              .contains(new Ball(new BigDecimal(exact[k]), BigDecimal.ZERO, BigDecimal.ZERO)));
    }
    double early = scaledError(growth, exact, n / 2);
    double late = scaledError(growth, exact, n);
    assertTrue(
        late <= SLACK * early + 1e-15, "the scaled error grows from " + early + " to " + late);
    return true;
  }

  /**
   * At one point of the curve, the k-th coefficient of each cycle times its radius to the k / e
   * must behave like a power of k. The second difference over k / 4, k / 2 and k removes that
   * power.
   */
  static void radiiFitTheCoefficients(long seed) {
    Curve curve = curve(new CountingCurve(seed));
    Random random = new Random(seed);
    List<Expansion> all = Puiseux.expand(curve, Points.all(), OPTIONS.withSingularPartsOnly());
    Value x = all.get(random.nextInt(all.size())).x();
    Points point =
        random.nextInt(4) == 0
            ? Points.at(random.nextInt(-3, 4) + "/7")
            : x instanceof Ball ball
                ? Points.near(ball.re() + "+(" + ball.im() + ")*I")
                : Points.infinity();
    // A singularity that is a little farther can lead for a while, but a wrong radius stays wrong.
    double misfit = misfit(curve, point, ORDER);
    for (int order = 4 * ORDER; misfit > RADIUS_TOLERANCE && order <= LAST_ORDER; order *= 4) {
      misfit = misfit(curve, point, order);
    }
    assertEquals(0, misfit, RADIUS_TOLERANCE, "a radius near " + x);
  }

  /** The largest relative error of a radius that the terms below an order suggest. */
  private static double misfit(Curve curve, Points point, int order) {
    Options options = OPTIONS.withDigits(10).withOrder(order);
    double misfit = 0;
    for (Branch branch : Puiseux.expandWithConvergence(curve, point, options).get(0).branches()) {
      if (branch.convergence().orElseThrow().radius() instanceof Ball radius) {
        double log = Math.log(radius.re().doubleValue());
        double excess =
            level(branch, log, order)
                - 2 * level(branch, log, order / 2)
                + level(branch, log, order / 4);
        misfit = Math.max(misfit, Math.abs(excess) / (order / 4.0));
      } else {
        assertEquals(Double.NEGATIVE_INFINITY, level(branch, 0, order));
      }
    }
    return misfit;
  }

  private static Curve curve(CountingCurve counting) {
    return Curve.parse(
        counting.text(), Syntax.defaults().withSquarefree(true).withVariables("x", "y"));
  }

  /**
   * The largest logarithm of a term at the radius, among the exponents from 3/4 of one up to it.
   */
  private static double level(Branch branch, double logRadius, int exponent) {
    double level = Double.NEGATIVE_INFINITY;
    for (Term term : branch.terms()) {
      double own = (double) term.k() / branch.ramification();
      if (own >= 0.75 * exponent && own < exponent && !term.coefficient().containsZero()) {
        BigDecimal size =
            term.coefficient()
                .re()
                .abs()
                .max(term.coefficient().im().abs())
                .round(MathContext.DECIMAL32);
        level =
            Math.max(
                level,
                Math.log(size.unscaledValue().doubleValue())
                    - size.scale() * Math.log(10)
                    + own * logRadius);
      }
    }
    return level;
  }

  /** An n at which farther critical points have died away, and each beat has had a full period. */
  private static double needed(Curve curve, CoefficientGrowth growth, double radius) {
    double needed = LEAST_N;
    for (Expansion point : Puiseux.expand(curve, Points.all(), OPTIONS.withSingularPartsOnly())) {
      if (point.x() instanceof Ball x) {
        double farther = Math.log(ApcomplexMath.abs(number(x)).doubleValue() / radius);
        needed = Math.max(needed, farther > 1e-12 ? 60 / farther : 0);
        for (DominantSingularity singularity : growth.singularities()) {
          double gap = ApcomplexMath.abs(number(x).subtract(number(singularity.x()))).doubleValue();
          needed =
              Math.max(
                  needed, x.overlaps(singularity.x()) || farther < -1e-12 ? 0 : 30 * radius / gap);
        }
      }
    }
    return needed;
  }

  /**
   * The largest error from one index to twice that, over the remainder and the leading constant.
   */
  private static double scaledError(CoefficientGrowth growth, BigInteger[] exact, int from) {
    PowerOfN leading = growth.singularities().get(0).terms().get(0);
    Rational remainder = growth.remainder().orElse(Rational.of(-3));
    Apfloat radius = number((Ball) growth.radius()).real();
    double largest = 0;
    // Steps of 7 meet every residue of the periods that these curves have.
    for (int n = from; n <= 2 * from; n += n < from + 24 ? 1 : 7) {
      Apcomplex error = new Apfloat(exact[n], DIGITS);
      for (DominantSingularity singularity : growth.singularities()) {
        Apcomplex sum = Apcomplex.ZERO;
        for (PowerOfN term : singularity.terms()) {
          sum = sum.add(number(term.coefficient()).multiply(power(n, term.power())));
        }
        error = error.subtract(sum.multiply(ApcomplexMath.pow(number(singularity.x()), -n)));
      }
      Apcomplex scale = number(leading.coefficient()).multiply(power(n, remainder));
      largest =
          Math.max(
              largest,
              ApcomplexMath.abs(error.multiply(ApfloatMath.pow(radius, n)).divide(scale))
                  .doubleValue());
    }
    return largest;
  }

  private static Apfloat power(int n, Rational p) {
    Apfloat root = ApfloatMath.root(new Apfloat(n, DIGITS), p.denominator().longValueExact());
    return ApfloatMath.pow(root, p.numerator().longValueExact());
  }

  private static Apcomplex number(Ball ball) {
    return new Apcomplex(new Apfloat(ball.re(), DIGITS + 10), new Apfloat(ball.im(), DIGITS + 10));
  }
}
