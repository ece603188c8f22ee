package org.puiseux.internal.integrals;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Elementary;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/**
 * Integrals with closed forms. With few bits asked for, the error of the rule is far above that of
 * rounding, so that a missing bound shows.
 */
@PropertyDefaults(tries = 16, shrinking = ShrinkingMode.OFF)
class QuadratureTest {
  private static final Work WORK = Work.sequential();
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 1024);
  private static final int[] BITS = {4, 8, 12, 40, 200};

  /** The integral of dy = -F_x dx / F_y is the change of y. */
  @Property(seed = "1")
  void anExactDifferentialAlongASegment(@ForAll long seed) {
    Random random = new Random(seed);
    int d = random.nextInt(2, 6);
    int a = random.nextInt(1, 9);
    int b = random.nextInt(1, 9);
    RiemannSurface surface = surface("x*y^" + d + "+" + a + "*x^3*y-" + b + "+x^2");
    BivariatePolynomial slope = polynomial("-y^" + d + "-" + 3 * a + "*x^2*y-2*x");
    BivariatePolynomial derivative = polynomial(d + "*x*y^" + (d - 1) + "+" + a + "*x^3");
    Quadrature quadrature = quadrature(surface, slope, derivative);
    Fibre from = fibre(surface, point("" + random.nextGaussian(), "" + random.nextGaussian()));
    RefinablePoint to = point("" + random.nextGaussian(), "" + random.nextGaussian());
    Leg leg = quadrature.segment(from, to);
    List<ComplexBall> ends = fibre(surface, to).values();
    int[] positions = Spacing.match(WIDE, leg.end().values(), ends);
    List<ComplexBall> changes = new ArrayList<>();
    for (int i = 0; i < d; i++) {
      changes.add(WIDE.subtract(ends.get(positions[i]), from.values().get(i)));
    }
    assertIntegrals(changes, quadrature, leg, BITS[random.nextInt(BITS.length)]);
  }

  /** On y^e = x, the integral of dx / y^k from x to 0 or to infinity is -e y^(e - k) / (e - k). */
  @Property(seed = "2")
  void aPowerIntoItsBranchPoints(@ForAll long seed, @ForAll boolean toInfinity) {
    Random random = new Random(seed);
    int e = random.nextInt(2, 6);
    int k = toInfinity ? e + random.nextInt(1, 4) : random.nextInt(1, e);
    RiemannSurface surface = surface("y^" + e + "-x");
    // The common factor is an obstacle, which limits the ellipses.
    int scale = random.nextInt(-40, 41);
    String size = "e" + scale;
    String factor = "(x*y^" + e + "+(1" + size + ")^2)";
    Quadrature quadrature = quadrature(surface, polynomial(factor), polynomial(factor + "*y^" + k));
    // Half of the paths start many scales beyond it.
    String start = "e" + (scale + (toInfinity ? -1 : 1) * random.nextInt(2) * random.nextInt(30));
    Fibre from = fibre(surface, point(random.nextInt(1, 4) + start, "0.3" + start));
    Leg leg = quadrature.into(from, surface.series(20, WORK).get(toInfinity ? 1 : 0), linear(0));
    ComplexBall constant = WIDE.of(Rational.of(e, k - e));
    assertIntegrals(
        from.values().stream().map(y -> WIDE.multiply(constant, WIDE.pow(y, e - k))).toList(),
        quadrature,
        leg,
        BITS[random.nextInt(BITS.length)]);
  }

  /** The integral of dx / x is a logarithm, on any scale. */
  @Property(seed = "3")
  void aLogarithm(@ForAll long seed) {
    Random random = new Random(seed);
    RiemannSurface surface = surface("y-x");
    Quadrature quadrature = quadrature(surface, polynomial("1"), polynomial("y"));
    String size = "e" + random.nextInt(-40, 41);
    RefinablePoint from = point("1" + size, "0");
    RefinablePoint to = point(random.nextInt(-9, 10) + size, random.nextInt(1, 10) + size);
    Leg leg = quadrature.segment(fibre(surface, from), to);
    ComplexBall log = Elementary.log(WIDE, WIDE.divide(to.ball(WIDE), from.ball(WIDE)));
    assertIntegrals(List.of(log), quadrature, leg, BITS[random.nextInt(BITS.length)]);
  }

  @Test
  void aBranchPointVeryNearThePathChangesTheSheet() {
    RiemannSurface surface = surface("y^2-x");
    Quadrature quadrature = quadrature(surface, polynomial("1"), polynomial("2*y"));
    Fibre start = fibre(surface, point("1", "-1e-40"));
    RefinablePoint to = point("-1", "-1e-40");
    // From near 1 below the axis, the root near 1 comes to the root near -i.
    Leg leg = quadrature.segment(new Fibre(start.x(), start.values().subList(1, 2)), to);
    ComplexBall end =
        fibre(surface, to).values().stream()
            .filter(y -> y.approximation().im() < 0)
            .findFirst()
            .orElseThrow();
    assertIntegrals(List.of(WIDE.subtract(end, start.values().get(1))), quadrature, leg, 100);
  }

  /** On y^2 = x, (y - 1) / (x - 1) = 1 / (y + 1) has the primitive 2 y - 2 log(y + 1). */
  @Test
  void aPoleOnAnotherSheetIsNoObstacleToAnEnd() {
    RiemannSurface surface = surface("y^2-x");
    Quadrature quadrature = quadrature(surface, polynomial("y-1"), polynomial("x-1"));
    ExactPoint one = ExactPoint.gaussian(Rational.ONE, Rational.ZERO);
    LocalSeries series = surface.seriesAt(new Selection.At(one, linear(1)), 20, WORK);
    Leg leg = quadrature.into(new Fibre(point("9", "0"), List.of(WIDE.of(3))), series, linear(1));
    ComplexBall expected = WIDE.subtract(Elementary.log(WIDE, WIDE.of(4)), WIDE.of(4));
    assertIntegrals(List.of(expected), quadrature, leg, 200);
  }

  private static void assertIntegrals(
      List<ComplexBall> expected, Quadrature quadrature, Leg leg, int bits) {
    BallMatrix values = quadrature.integrate(WIDE.withBits(bits), List.of(leg)).get(0);
    Magnitude size = expected.stream().map(ComplexBall::upper).reduce(Magnitude::max).orElseThrow();
    for (int i = 0; i < expected.size(); i++) {
      ComplexBall value = values.get(i, 0);
      assertFalse(WIDE.subtract(value, expected.get(i)).excludesZero(), value + " misses");
      assertTrue(value.radius().isLessThan(size.scaled(10 - bits)), value + " is wide");
    }
  }

  private static Quadrature quadrature(
      RiemannSurface surface, BivariatePolynomial p, BivariatePolynomial q) {
    return new Quadrature(Integrands.quotient(surface, p, q, WORK), WORK);
  }

  private static RiemannSurface surface(String curve) {
    return new RiemannSurface(Curves.of(curve));
  }

  private static Fibre fibre(RiemannSurface surface, RefinablePoint x) {
    return new Fibre(x, surface.tracker(128, WORK).roots(WIDE, x));
  }

  private static ExactPolynomial linear(int root) {
    return ExactPolynomial.overRationals(List.of(Rational.of(-root), Rational.ONE));
  }

  private static RefinablePoint point(String re, String im) {
    return RefinablePoint.of(
        ExactPoint.gaussian(Rational.of(new BigDecimal(re)), Rational.of(new BigDecimal(im))));
  }

  /** A polynomial of a degree below 19 in y. Read as a curve, it would lose some factors. */
  static BivariatePolynomial polynomial(String text) {
    BivariatePolynomial padded = Curves.of("y^20+1+y*(" + text + ")");
    int end = 20;
    while (padded.coefficients().get(end - 1).isZero()) {
      end--;
    }
    return new BivariatePolynomial(padded.field(), padded.coefficients().subList(1, end));
  }
}
