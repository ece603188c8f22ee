package org.puiseux.internal.integrals;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.integrals.differentials.HolomorphicDifferentials;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** One rule from place to place: its bounds, and its integrals beside those of shorter pieces. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class QuadratureBridgeTest {
  private static final Work WORK = Work.sequential();
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 256);

  /** On y^2 = x (x - h) (x - c), the integrand x^k / 2y has the same size on both sheets. */
  @Property(seed = "1")
  void theIntegrandKeepsItsBoundOnTheEllipse(@ForAll long seed) {
    Random random = new Random(seed);
    long h = 100L << random.nextInt(12);
    long re = random.nextLong(-h, 2 * h) * (random.nextInt(4) == 0 ? 1000 : 1);
    long im = random.nextLong(h / 10, h);
    int k = random.nextInt(2) * 6;
    String cubic = "x*(x-" + h + ")*(x-(" + re + ")-" + im + "*I)";
    Integrands integrands = integrands(cubic, "x^" + k);
    BetaMap map = new BetaMap(a -> ComplexBall.ZERO, a -> a.of(h), 2 * random.nextInt(1, 3));
    BallPolynomial x = map.polynomial(WIDE).times(WIDE, WIDE.of(h));
    ComplexBall c = WIDE.of(WideComplex.of((double) re, (double) im, 0));
    List<EllipseBound> bounds = BetaBound.of(WIDE, integrands, map, Magnitude.of(h / 20.0), WORK);
    assertFalse(bounds.isEmpty());
    for (EllipseBound bound : bounds) {
      double a = bound.axis() / 2;
      for (int n = 0; n < 64; n++) {
        double angle = n * Math.PI / 32;
        double height = Math.sqrt(a * a - 0.25) * Math.sin(angle);
        ComplexBall s = WIDE.of(WideComplex.of(0.5 + a * Math.cos(angle), height, 0));
        ComplexBall z = WIDE.evaluate(x, s);
        ComplexBall square =
            WIDE.multiply(z, WIDE.multiply(WIDE.subtract(z, WIDE.of(h)), WIDE.subtract(z, c)));
        ComplexBall numerator = WIDE.multiply(WIDE.pow(z, k), WIDE.evaluate(x.derivative(WIDE), s));
        Magnitude size = numerator.lower().dividedBy(square.upper().root(2).scaled(1));
        assertTrue(size.isLessThan(bound.maxima().get(0).times(1 + 1e-9)), cubic + " at " + s);
      }
    }
  }

  /** 3 s^2 - 2 s^3 takes (1 + i) / 2 to 1/2 + i, and that point has the distances 1 / sqrt 2. */
  @Test
  void noEllipseHoldsAPreimageOfAnObstacle() {
    BetaMap map = new BetaMap(a -> ComplexBall.ZERO, a -> ComplexBall.ONE, 2);
    Integrands integrands = integrands("x*(x-1)*(x-1/2-I)", "1");
    List<EllipseBound> bounds = BetaBound.of(WIDE, integrands, map, Magnitude.of(0.5), WORK);
    double largest = bounds.stream().mapToDouble(EllipseBound::axis).max().orElseThrow();
    assertTrue(1.41 < largest && largest < Math.sqrt(2), "" + largest);
  }

  /** Only the finer of the two precisions takes bridges. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "y^3-x^4+x-1",
        "y^3+2*x^3*y-x^7",
        "x*y^3+(x^2-2)*y+x^3+I",
        "y^2*(x^2+3)-(x^3-x)*(x-2)^2*(x+3)",
        "y^6-x^2*(x-1)^3"
      })
  void theLoopsHaveTheSameIntegralsWithBridges(String curve) {
    RiemannSurface surface = new RiemannSurface(Curves.of(curve));
    int genus = RiemannHurwitz.genus(surface.locus(WORK), 0, WORK).genusSum();
    PeriodLattice lattice =
        new PeriodLattice(
            surface, HolomorphicDifferentials.basis(surface.locus(WORK), genus, WORK), WORK);
    BallMatrix coarse = lattice.along(List.of()).at(WIDE);
    Arithmetic fine = WIDE.withBits(420);
    BallMatrix integrals = lattice.along(List.of()).at(fine);
    assertTrue(coarse.minus(fine, integrals).mayBeZero());
    assertTrue(integrals.get(0, 0).radius().exponent() < -400);
  }

  @Test
  void piecesShareALargeRuleWhereThatIsCheaper() {
    int[] nodes = {40, 48, 1000, 1040, 4000};
    assertArrayEquals(
        new int[] {40, 48, 1040, 1040, 4000}, RuleSizes.of(nodes, new double[] {1, 1, 1, 1, 1}));
    assertArrayEquals(nodes, RuleSizes.of(nodes, new double[] {1, 1, 100, 1, 1}));
  }

  private static Integrands integrands(String cubic, String numerator) {
    return Integrands.overDerivative(
        new RiemannSurface(Curves.of("y^2-" + cubic)),
        List.of(QuadratureTest.polynomial(numerator)),
        WORK);
  }
}
