package org.puiseux.internal.ball.matrix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Gaussian;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Sample;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

@PropertyDefaults(tries = 300, shrinking = ShrinkingMode.OFF)
class BallMatrixTest {
  private static final Arithmetic FINE = Arithmetic.of(ArithmeticKind.AUTO, 200);

  @Property(seed = "1")
  void productsAndSolutionsHoldTheExactOnes(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Arithmetic arithmetic = Arithmetic.of(kind, 4 + random.nextInt(40));
    Sample[][] a = new Sample[2][2];
    for (int k = 0; k < 4; k++) {
      a[k / 2][k % 2] = Sample.near(arithmetic, random, random.nextInt(3));
    }
    Sample[] b = {Sample.near(arithmetic, random, 0), Sample.near(arithmetic, random, 0)};
    BallMatrix matrix = BallMatrix.of(2, 2, (i, j) -> a[i][j].ball());
    BallMatrix column = BallMatrix.of(2, 1, (i, j) -> b[i].ball());
    Gaussian product =
        a[1][0].member().times(b[0].member()).plus(a[1][1].member().times(b[1].member()));
    assertTrue(product.isIn(matrix.times(arithmetic, column).get(1, 0)));
    assertTrue(
        new Gaussian(b[0].member().im(), Rational.ZERO).isIn(column.imaginaryPart().get(0, 0)));
    BallMatrix solution;
    try {
      solution = matrix.solve(arithmetic, column);
    } catch (InsufficientPrecisionException tooWide) {
      return;
    }
    Gaussian inverse = determinant(a[0][0], a[0][1], a[1][0], a[1][1]).inverse();
    assertTrue(determinant(b[0], a[0][1], b[1], a[1][1]).times(inverse).isIn(solution.get(0, 0)));
    assertTrue(determinant(a[0][0], b[0], a[1][0], b[1]).times(inverse).isIn(solution.get(1, 0)));
  }

  private static Gaussian determinant(Sample a, Sample b, Sample c, Sample d) {
    return a.member().times(d.member()).plus(b.member().times(c.member()).times(Rational.of(-1)));
  }

  private static BallMatrix inverse(BallMatrix matrix) {
    return matrix.solve(FINE, BallMatrix.identity(matrix.rows()));
  }

  /** The last entry of the inverse of Hilbert's matrix is (2n - 1) binomial(2n - 2, n - 1)^2. */
  @Test
  void anIllConditionedMatrixWithRowsOfAnySizeIsInverted() {
    BallMatrix scaled = BallMatrix.of(12, 12, (i, j) -> hilbert(i, j).scaled(1000L * (i - 11)));
    ComplexBall last = inverse(scaled).get(11, 11);
    assertTrue(new Gaussian(Rational.of(23L * 705432 * 705432), Rational.ZERO).isIn(last));
    assertTrue(last.radius().exponent() < -80);
  }

  @Test
  void theInverseOfAWideMatrixReachesItsExtreme() {
    BallMatrix wide = BallMatrix.identity(1).map(z -> z.widened(Magnitude.of(0.75)));
    assertTrue(new Gaussian(Rational.of(4), Rational.ZERO).isIn(inverse(wide).get(0, 0)));
  }

  @Test
  void ballsThatHoldASingularMatrixAreNotInverted() {
    BallMatrix wide = BallMatrix.identity(2).map(z -> z.widened(Magnitude.powerOfTwo(-1)));
    assertThrows(InsufficientPrecisionException.class, () -> inverse(wide));
    BallMatrix ones = BallMatrix.of(2, 2, (i, j) -> ComplexBall.ONE);
    assertThrows(InsufficientPrecisionException.class, () -> inverse(ones));
    assertEquals(0, inverse(BallMatrix.identity(0)).rows());
  }

  /** The least eigenvalue of Hilbert's matrix of size 10 is 1.093e-13, between 2^-44 and 2^-43. */
  @Test
  void positiveDefinitenessIsProvedJustWhereItHolds() {
    for (int power : new int[] {-44, -43}) {
      BallMatrix shift = BallMatrix.identity(10).map(z -> z.scaled(power));
      BallMatrix shifted = BallMatrix.of(10, 10, BallMatrixTest::hilbert).minus(FINE, shift);
      BallMatrix scaled = BallMatrix.of(10, 10, (i, j) -> shifted.get(i, j).scaled(500L * (i + j)));
      assertEquals(power == -44, scaled.isProvedPositiveDefinite(FINE));
    }
    Magnitude two = Magnitude.of(2);
    ComplexBall unit = FINE.of(new Dyadic(BigInteger.ZERO, BigInteger.ONE, 0));
    assertTrue(hermitian(FINE.of(2), unit).isProvedPositiveDefinite(FINE));
    assertFalse(hermitian(ComplexBall.ONE, unit).isProvedPositiveDefinite(FINE));
    assertFalse(hermitian(FINE.of(2), unit.widened(Magnitude.ONE)).isProvedPositiveDefinite(FINE));
    assertFalse(
        hermitian(FINE.of(2).widened(two), ComplexBall.ZERO).isProvedPositiveDefinite(FINE));
  }

  private static BallMatrix hermitian(ComplexBall diagonal, ComplexBall above) {
    return BallMatrix.of(2, 2, (i, j) -> i == j ? diagonal : i < j ? above : above.conjugate());
  }

  private static ComplexBall hilbert(int i, int j) {
    return FINE.of(Rational.of(1, i + j + 1L));
  }
}
