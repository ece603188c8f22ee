package org.puiseux.internal.roots;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/** Roots and inverses of long numbers, without divisions. */
@PropertyDefaults(tries = 40, shrinking = ShrinkingMode.OFF)
class UlmIterationTest {
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 8000);

  @Property(seed = "1")
  void anInverseIsProvedFromAPoorGuess(@ForAll @IntRange(min = -3, max = 90) int bits) {
    ComplexBall third = WIDE.of(Rational.of(1, 3));
    ComplexBall guess = WIDE.add(third, ComplexBall.ONE.scaled(-bits)).midpoint();
    ComplexBall inverse = UlmIteration.inverse(WIDE, WIDE.of(3), guess);
    assertFalse(WIDE.subtract(inverse, third).excludesZero());
    assertTrue(inverse.radius().exponent() < 4 - 2 * bits);
  }

  /** The polynomial is built from its roots, two of which may be very close. */
  @Property(seed = "2")
  void aRootAndItsInverseSlopeReachThePrecision(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexBall root = WIDE.divide(point(random), WIDE.of(7));
    int close = random.nextBoolean() ? random.nextInt(30) : random.nextInt(200);
    BallPolynomial p = BallPolynomial.of(root.negate(), ComplexBall.ONE);
    ComplexBall slope = ComplexBall.ONE;
    Magnitude gap = Magnitude.HUGE;
    for (int k = random.nextInt(1, 6); k > 0; k--) {
      ComplexBall offset = point(random).scaled(k == 1 ? -close : 0);
      BallPolynomial factor = BallPolynomial.of(WIDE.subtract(offset, root), ComplexBall.ONE);
      p = WIDE.multiply(p, factor, 0, p.size() + 1);
      slope = WIDE.multiply(slope, offset);
      gap = gap.min(offset.lower());
    }
    int bits = random.nextInt(600, 4000);
    ComplexBall centre = WIDE.add(root, ComplexBall.ONE.scaled(gap.exponent() - 5));
    NewtonIteration.SimpleRoot found =
        new NewtonIteration(WIDE.withBits(bits), p)
            .rootAndInverseSlope(centre.withRadius(gap.scaled(-1)));
    assertFalse(WIDE.subtract(found.root(), root).excludesZero());
    ComplexBall defect = WIDE.multiplyAdd(found.inverseSlope(), slope, WIDE.of(-1));
    assertFalse(defect.excludesZero());
    assertTrue(defect.radius().exponent() < 2 * close + 40 - bits, defect.toString());
  }

  private static ComplexBall point(Random random) {
    return WIDE.of(WideComplex.of(random.nextGaussian(), random.nextGaussian(), 0));
  }
}
