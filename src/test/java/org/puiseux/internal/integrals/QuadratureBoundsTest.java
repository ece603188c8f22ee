package org.puiseux.internal.integrals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.roots.NewtonIteration;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/** Each bound of the quadrature, on inputs that come near it. */
@PropertyDefaults(tries = 20, shrinking = ShrinkingMode.OFF)
class QuadratureBoundsTest {
  private static final Work WORK = Work.sequential();
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 256);

  @Property(seed = "1", tries = 8)
  void theRuleIsExactOnPowersBelowTwiceItsNodes(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 * random.nextInt(1, kind == ArithmeticKind.AUTO ? 100 : 8);
    Arithmetic arithmetic = Arithmetic.of(kind, random.nextInt(40, 1200));
    List<Node> nodes = GaussLegendre.nodes(arithmetic, n, WORK);
    for (int k : new int[] {0, n, 2 * n - 1}) {
      ComplexBall sum = sum(arithmetic, nodes, s -> arithmetic.pow(s, k));
      assertFalse(arithmetic.subtract(sum, arithmetic.of(Rational.of(1, k + 1))).excludesZero());
      assertTrue(sum.radius().exponent() < 12 - arithmetic.bits(), sum.toString());
    }
  }

  /** At this precision each Taylor series is moved once. */
  @Test
  void aLongRuleIsExactOnItsHighestPower() {
    Arithmetic arithmetic = WIDE.withBits(2400);
    List<Node> nodes = GaussLegendre.nodes(arithmetic, 400, WORK);
    ComplexBall sum = sum(arithmetic, nodes, s -> arithmetic.pow(s, 799));
    assertFalse(arithmetic.subtract(sum, arithmetic.of(Rational.of(1, 800))).excludesZero());
    assertTrue(sum.radius().exponent() < 12 - arithmetic.bits(), sum.toString());
  }

  /** The reference is the recurrence of three terms, at a square t = x^2. */
  @Property(seed = "7")
  void legendresValuesHoldThoseOfTheRecurrence(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 * random.nextInt(2, 60);
    double near = Math.scalb((double) random.nextInt(1, 1 << 26), -26);
    Arithmetic exact = WIDE.withBits(4096);
    ComplexBall x = exact.of(WideComplex.of(near, 0, 0));
    ComplexBall previous = ComplexBall.ONE;
    ComplexBall value = x;
    for (int m = 1; m < n; m++) {
      ComplexBall first = exact.multiply(exact.multiply(x, value), exact.of(2L * m + 1));
      ComplexBall next = exact.multiplyAdd(previous, exact.of(-m), first);
      previous = value;
      value = exact.divide(next, exact.of(m + 1L));
    }
    // 2 x (1 - x^2) p' = (1 - x^2) P' = n (P_(n-1) - x P).
    ComplexBall slope =
        exact.divide(
            exact.multiply(exact.multiplyAdd(x.negate(), value, previous), exact.of(n)),
            exact.subtract(x, exact.pow(x, 3)).scaled(1));
    int bits = random.nextInt(20, 100);
    LegendreValues.At at = new LegendreValues(WIDE.withBits(bits), n).at(near * near);
    assertFalse(exact.subtract(at.value(), value).excludesZero());
    assertFalse(exact.subtract(at.slope(), slope).excludesZero());
    assertTrue(at.slope().radius().exponent() < 15 - bits);
  }

  /** The square of the largest root of P_4 is (15 + sqrt 120) / 35. */
  @Property(seed = "2")
  void aNodeIsProvedFromAPoorGuessAndFewTerms(
      @ForAll @IntRange(min = 2, max = 6) int terms,
      @ForAll @IntRange(min = 8, max = 40) int bits) {
    ComplexBall root = Radicals.root(WIDE, WIDE.of(120), 2);
    ComplexBall square = WIDE.divide(WIDE.add(WIDE.of(15), root), WIDE.of(35));
    GaussLegendre rule = new GaussLegendre(WIDE, 4);
    ComplexBall x = rule.zero(rule.guess(0) + Math.scalb(1.0, -bits), terms).x();
    assertFalse(WIDE.subtract(WIDE.multiply(x, x), square).excludesZero());
  }

  /**
   * Chebyshev's T_2n is at most (rho^2n + rho^-2n) / 2 on the ellipse, and nearly the worst case.
   */
  @Property(seed = "3")
  void theErrorBoundHoldsForTheFirstPolynomialThatTheRuleMisses(
      @ForAll @IntRange(min = 1, max = 12) int half, @ForAll @IntRange(min = 2, max = 40) int rho) {
    int n = 2 * half;
    ComplexBall sum = sum(WIDE, GaussLegendre.nodes(WIDE, n, WORK), s -> chebyshev(2 * n, s));
    ComplexBall error = WIDE.subtract(sum, WIDE.of(Rational.of(1, 1 - 4L * n * n)));
    Magnitude maximum = Magnitude.of((Math.pow(rho, 2 * n) + Math.pow(rho, -2 * n)) / 2);
    Magnitude bound = GaussLegendre.error(n, (rho + 1.0 / rho) / 2).times(maximum);
    assertTrue(error.upper().isLessThan(bound));
    assertTrue(bound.isLessThan(error.lower().times(4)));
  }

  @Property(seed = "4")
  void oneNewtonStepProvesItsBall(@ForAll @IntRange(min = 4, max = 60) int bits) {
    ComplexBall root = Radicals.root(WIDE, WIDE.of(2), 2);
    ComplexBall z = WIDE.add(root, ComplexBall.ONE.scaled(-bits)).midpoint();
    ComplexBall ball = squareRootsOfTwo().enclose(z, z.withRadius(Magnitude.ONE));
    assertFalse(WIDE.subtract(ball, root).excludesZero());
    assertTrue(ball.radius().exponent() < 4 - 2 * bits);
  }

  @Test
  void aRootOutsideItsDiscIsNotTaken() {
    ComplexBall z = WIDE.of(Rational.of(-7, 5)).midpoint();
    ComplexBall disc = z.negate().withRadius(Magnitude.ONE);
    ComplexBall root = squareRootsOfTwo().enclose(z, disc);
    assertTrue(root.radius().exponent() < -100);
    assertFalse(WIDE.subtract(root, Radicals.root(WIDE, WIDE.of(2), 2)).excludesZero());
  }

  /** Roots of unity make Hadamard's inequality sharp; the other curves are far from it. */
  @Property(seed = "5", tries = 60)
  void theIntegrandsKeepTheirBoundsOnAnEllipse(@ForAll long seed, @ForAll boolean general) {
    Random random = new Random(seed);
    int d = random.nextInt(2, 9);
    String leading = List.of("1", "1000", "(x-9)/1000").get(random.nextInt(3));
    String middle =
        random.nextBoolean() ? "0" : "10^" + random.nextInt(9) + "*(x+5)*y^" + random.nextInt(1, d);
    BivariatePolynomial f =
        Curves.of(
            leading + "*y^" + d + "+" + middle + "-(x-4)*10^(" + random.nextInt(-9, 10) + ")");
    BivariatePolynomial p = QuadratureTest.polynomial("(x+7)*y^" + random.nextInt(d - 1));
    BivariatePolynomial q =
        general ? QuadratureTest.polynomial("9*(x-5)*y^" + random.nextInt(3)) : f.derivativeY();
    RiemannSurface surface = new RiemannSurface(f);
    Integrands integrands =
        general
            ? Integrands.quotient(surface, p, q, WORK)
            : Integrands.overDerivative(surface, List.of(p), WORK);
    // The ellipse with the foci 0 and 2 and the semi-axes a and b.
    double a = 1.1 + 1.8 * random.nextDouble();
    Ellipse ellipse = new Ellipse(WIDE, ComplexBall.ZERO, WIDE.of(2), Magnitude.of(a));
    Magnitude bound = integrands.boundsOn(ellipse).get(0);
    for (int k = 0; k < 4; k++) {
      double angle = k * Math.PI / 2;
      ComplexBall x =
          WIDE.of(
              WideComplex.of(1 + a * Math.cos(angle), Math.sqrt(a * a - 1) * Math.sin(angle), 0));
      List<ComplexBall> roots = Roots.simple(WIDE, above(f, x), WORK);
      assertEquals(d, roots.size());
      for (ComplexBall y : roots) {
        ComplexBall value =
            WIDE.divide(WIDE.evaluate(above(p, x), y), WIDE.evaluate(above(q, x), y));
        assertTrue(value.lower().isLessThan(bound.times(1 + 1e-9)), value + " exceeds " + bound);
      }
    }
  }

  /** On y^e = x, dx is e h s^(e - 1) ds from the origin, and its bound on a disc is sharp. */
  @Property(seed = "6")
  void aBoundFromAPlaceCountsTheSpeedOfX(
      @ForAll @IntRange(min = 2, max = 6) int e, @ForAll @IntRange(min = 1, max = 99) int h) {
    BivariatePolynomial one = QuadratureTest.polynomial("1");
    Integrands dx =
        Integrands.quotient(new RiemannSurface(Curves.of("y^" + e + "-x")), one, one, WORK);
    PowerMap map = new PowerMap(a -> ComplexBall.ZERO, a -> a.of(h), e);
    for (EllipseBound bound : EllipseBound.ofDisc(WIDE, dx, map, Magnitude.of(3))) {
      double largest = e * h * Math.pow((bound.axis() + 1) / 2, e - 1);
      assertEquals(1, bound.maxima().get(0).toDouble(0) / largest, 1e-9);
    }
  }

  private static BallPolynomial above(BivariatePolynomial curve, ComplexBall x) {
    List<BallPolynomial> columns =
        new ComplexEmbedding(WIDE, curve.field()).of(curve.coefficients());
    return BallPolynomial.of(columns.size(), i -> WIDE.evaluate(columns.get(i), x));
  }

  /** Beyond 1 / sqrt(5), Newton's iteration on y^3 - y leaves the root 0 for a neighbour. */
  @Test
  void theRootOfADiscIsFoundWhereNewtonLeavesIt() {
    BallPolynomial p =
        BallPolynomial.of(ComplexBall.ZERO, WIDE.of(-1), ComplexBall.ZERO, ComplexBall.ONE);
    ComplexBall disc = WIDE.of(WideComplex.of(0.47, 0, 0)).withRadius(Magnitude.of(0.5));
    assertTrue(new NewtonIteration(WIDE, p).root(disc).upper().exponent() < -100);
  }

  private static NewtonIteration squareRootsOfTwo() {
    return new NewtonIteration(
        WIDE, BallPolynomial.of(WIDE.of(-2), ComplexBall.ZERO, ComplexBall.ONE));
  }

  /** T_k(2 s - 1). */
  private static ComplexBall chebyshev(int k, ComplexBall s) {
    ComplexBall x = WIDE.subtract(s.scaled(1), ComplexBall.ONE);
    ComplexBall previous = ComplexBall.ONE;
    ComplexBall value = x;
    for (int m = 1; m < k; m++) {
      ComplexBall next = WIDE.multiplyAdd(x.scaled(1), value, previous.negate());
      previous = value;
      value = next;
    }
    return value;
  }

  private static ComplexBall sum(
      Arithmetic arithmetic, List<Node> nodes, UnaryOperator<ComplexBall> function) {
    ComplexBall sum = ComplexBall.ZERO;
    for (Node node : nodes) {
      sum = arithmetic.multiplyAdd(node.weight(), function.apply(node.position()), sum);
    }
    return sum;
  }
}
