package org.puiseux.internal.integrals.lattice;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.model.ArithmeticKind;

@PropertyDefaults(tries = 25, shrinking = ShrinkingMode.OFF)
class SiegelReductionTest {
  private static final Arithmetic FINE = Arithmetic.of(ArithmeticKind.AUTO, 1500);
  private static final double ROOM = 1e-9;

  /** An inner point of the fundamental domain is the only one of its orbit. */
  @Property(seed = "1")
  void genusTwoComesBackToItsPointOfTheFundamentalDomain(@ForAll long seed) {
    ComplexBall[] entries = {number(0.4, 0.99), number(0.1, 0.3), number(-0.3, 1.1)};
    BallMatrix start = BallMatrix.of(2, 2, (i, j) -> entries[i + j]);
    BallMatrix moved = scrambled(start, new Random(seed), 150);
    assertTrue(reduced(moved).minus(FINE, start).mayBeZero());
  }

  @Property(seed = "2")
  void theResultIsSymplecticAndReduced(
      @ForAll @IntRange(min = 1, max = 5) int genus, @ForAll long seed) {
    Random random = new Random(seed);
    BallMatrix any =
        BallMatrix.of(
            genus,
            genus,
            (i, j) ->
                number(
                    new Random(seed + i * j + i + j).nextDouble() * (i + j + 1),
                    i == j ? Math.scalb(1.0, random.nextInt(-150, 60)) : 0));
    BallMatrix moved = scrambled(any, random, 20);
    assertSymplectic(SiegelReduction.of(FINE, moved));
    BallMatrix tau = reduced(moved);
    for (int i = 0; i < genus; i++) {
      assertTrue(tau.get(i, i).approximation().abs().toDouble(0) > 1 - ROOM);
      assertTrue(tau.realPart().largestInRow(i).toDouble(0) < 0.5 + ROOM);
    }
    // The first vector is the shortest of those with coordinates -1, 0 and 1.
    BallMatrix y = tau.imaginaryPart();
    for (int code = 0; code < Math.pow(3, genus) / 2 - 1; code++) {
      int digits = code;
      BallMatrix v =
          BallMatrix.of(genus, 1, (i, j) -> FINE.of(digits / (int) Math.pow(3, i) % 3 - 1L));
      ComplexBall norm = v.transpose().times(FINE, y).times(FINE, v).get(0, 0);
      assertTrue(y.get(0, 0).lower().isLessThan(norm.upper().times(1 + ROOM)));
    }
  }

  /** The hexagonal lattice lies on every threshold. */
  @Property(seed = "3")
  void roundingErrorsDoNotChooseTheSteps(@ForAll long seed) {
    Random random = new Random(seed);
    ComplexBall corner = Radicals.rootOfUnity(FINE, 1, 3);
    BallMatrix moved =
        scrambled(BallMatrix.identity(3).map(z -> FINE.multiply(z, corner)), random, 15);
    BallMatrix noisy =
        moved.map(
            z -> FINE.add(z, number(random.nextGaussian(), random.nextGaussian()).scaled(-70)));
    assertArrayEquals(SiegelReduction.of(FINE, moved), SiegelReduction.of(FINE, noisy));
  }

  @Test
  void wideBallsAskForMorePrecision() {
    ComplexBall thin = number(Math.PI, 1e-40).widened(Magnitude.of(1e-45));
    BallMatrix tau = BallMatrix.of(1, 1, (i, j) -> thin);
    assertThrows(InsufficientPrecisionException.class, () -> SiegelReduction.of(FINE, tau));
    assertEquals(0, SiegelReduction.of(FINE, BallMatrix.identity(0)).length);
  }

  private static ComplexBall number(double re, double im) {
    return FINE.add(FINE.of(WideComplex.of(re, 0, 0)), FINE.of(WideComplex.of(0, im, 0)));
  }

  private static BallMatrix reduced(BallMatrix tau) {
    return SiegelReduction.transformed(FINE, tau, SiegelReduction.of(FINE, tau));
  }

  /** The matrix after some random transvections c -> c + (c . v) v. */
  private static BallMatrix scrambled(BallMatrix tau, Random random, int count) {
    int n = 2 * tau.rows();
    BigInteger[][] cycles = new BigInteger[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(cycles[i], BigInteger.ZERO);
      cycles[i][i] = BigInteger.ONE;
    }
    for (int step = 0; step < count; step++) {
      BigInteger[] v =
          random.ints(n, -1, 2).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
      for (BigInteger[] cycle : cycles) {
        BigInteger meeting = intersection(cycle, v);
        Arrays.setAll(cycle, k -> cycle[k].add(meeting.multiply(v[k])));
      }
    }
    return SiegelReduction.transformed(FINE, tau, cycles);
  }

  private static void assertSymplectic(BigInteger[][] cycles) {
    for (int i = 0; i < cycles.length; i++) {
      for (int j = i + 1; j < cycles.length; j++) {
        assertEquals(
            j == i + cycles.length / 2 ? 1 : 0, intersection(cycles[i], cycles[j]).intValueExact());
      }
    }
  }

  private static BigInteger intersection(BigInteger[] c, BigInteger[] d) {
    int g = c.length / 2;
    BigInteger sum = BigInteger.ZERO;
    for (int k = 0; k < g; k++) {
      sum = sum.add(c[k].multiply(d[g + k])).subtract(c[g + k].multiply(d[k]));
    }
    return sum;
  }
}
