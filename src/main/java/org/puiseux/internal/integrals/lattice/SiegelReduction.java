package org.puiseux.internal.integrals.lattice;

import static org.puiseux.internal.integrals.lattice.GramReduction.SLACK;

import java.math.BigInteger;
import java.util.Arrays;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.matrix.BallMatrix;

/**
 * Siegel's reduction of a Riemann matrix X + iY. It reduces the lattice of Y, takes X into [-1/2,
 * 1/2], and inverts wherever a block of one or two rows shows that this raises det Y. In genus 1
 * and 2 those are all the faces of the fundamental domain (Gottschling).
 *
 * <p>The steps are chosen in floating point. Whatever they are, their product is exactly
 * symplectic.
 */
public final class SiegelReduction {
  /** The reduced matrix must be known to this many bits, well within the slack of a threshold. */
  private static final int KNOWN_BITS = 48;

  private final Arithmetic arithmetic;
  private final MarkedTorus torus;
  private final int genus;

  private SiegelReduction(Arithmetic arithmetic, BigInteger[][] cycles, BallMatrix riemann) {
    this.arithmetic = arithmetic;
    this.torus = new MarkedTorus(arithmetic, cycles, riemann);
    this.genus = riemann.rows();
  }

  /**
   * The symplectic matrix M whose rows are the cycles a_1 .. b_g of the reduced matrix, as
   * combinations of the given ones. The new periods are (A B) M^T.
   *
   * @throws InsufficientPrecisionException if the balls are too wide to choose it
   */
  public static BigInteger[][] of(Arithmetic arithmetic, BallMatrix riemann) {
    BigInteger[][] cycles = new BigInteger[2 * riemann.rows()][2 * riemann.rows()];
    for (int i = 0; i < cycles.length; i++) {
      Arrays.fill(cycles[i], BigInteger.ZERO);
      cycles[i][i] = BigInteger.ONE;
    }
    if (!riemann.imaginaryPart().isProvedPositiveDefinite(arithmetic)) {
      throw new InsufficientPrecisionException("the Riemann matrix is not proved to be positive");
    }
    // Floating point drifts, so the matrix is taken from the balls again until it stays reduced.
    BallMatrix current = riemann;
    while (true) {
      requireNarrow(current);
      if (cycles.length == 0 || !new SiegelReduction(arithmetic, cycles, current).reduce()) {
        return cycles;
      }
      current = transformed(arithmetic, riemann, cycles);
    }
  }

  /** The Riemann matrix on other cycles, which are given as by {@link #of}. */
  static BallMatrix transformed(Arithmetic arithmetic, BallMatrix riemann, BigInteger[][] cycles) {
    int g = riemann.rows();
    BallMatrix transposed = BallMatrix.of(2 * g, 2 * g, (i, j) -> arithmetic.of(cycles[j][i]));
    BallMatrix periods =
        riemann
            .times(arithmetic, transposed.block(g, 0, g, 2 * g))
            .plus(arithmetic, transposed.block(0, 0, g, 2 * g));
    return periods.block(0, 0, g, g).solve(arithmetic, periods.block(0, g, g, g));
  }

  private static void requireNarrow(BallMatrix riemann) {
    for (int i = 0; i < riemann.rows(); i++) {
      for (int j = 0; j < riemann.rows(); j++) {
        Precision.require(riemann.get(i, j).radius(), Magnitude.powerOfTwo(-KNOWN_BITS));
      }
    }
  }

  /** False if there was nothing to do. */
  private boolean reduce() {
    // A round gains some bits, or ends the reduction, unless rounding has spoilt the matrix.
    long limit = 4L * (arithmetic.bits() + genus) * genus;
    for (long round = 0; round < limit; round++) {
      if (!(GramReduction.round(imaginaryPart(), torus)
          || centreAll()
          || invertEntries()
          || invertPairs())) {
        return round > 0;
      }
    }
    throw new InsufficientPrecisionException("Siegel's reduction does not end");
  }

  /** Y in doubles, up to a factor. */
  private double[][] imaginaryPart() {
    BallMatrix y = BallMatrix.of(genus, genus, torus::get).imaginaryPart();
    long top = Long.MIN_VALUE;
    for (int i = 0; i < genus; i++) {
      if (y.get(i, i).approximation().re() <= 0) {
        throw new InsufficientPrecisionException("Siegel's reduction has lost the matrix");
      }
      top = Math.max(top, y.largestInRow(i).exponent());
    }
    double[][] gram = new double[genus][genus];
    for (int i = 0; i < genus; i++) {
      for (int j = 0; j < genus; j++) {
        gram[i][j] = y.get(i, j).approximation().re(-top);
      }
    }
    return gram;
  }

  private boolean centreAll() {
    boolean moved = false;
    for (int i = 0; i < genus; i++) {
      for (int j = 0; j <= i; j++) {
        moved |= centre(i, j);
      }
    }
    return moved;
  }

  /** Moves the real part of an entry into (-1/2, 1/2]; false if it is there already. */
  private boolean centre(int i, int j) {
    ComplexBall half = arithmetic.of(WideComplex.of(0.5 - SLACK, 0, 0));
    Dyadic raised = arithmetic.add(torus.get(i, j).realPart(), half).dyadic();
    BigInteger floor = raised.re().shiftLeft(Math.toIntExact(raised.exponent()));
    torus.translate(i, j, floor.negate());
    return floor.signum() != 0;
  }

  private boolean invertEntries() {
    boolean inverted = false;
    for (int i = 0; i < genus; i++) {
      centre(i, i);
      if (isSmall(entry(i, i, 0))) {
        torus.invert(i);
        inverted = true;
      }
    }
    return inverted;
  }

  private boolean invertPairs() {
    boolean inverted = false;
    for (int i = 0; i < genus; i++) {
      for (int j = i + 1; j < genus; j++) {
        inverted |= invertBlock(i, j) || invertDifference(i, j);
      }
    }
    return inverted;
  }

  /** Looks for a symmetric S with entries -1, 0 and 1 for which |det(block + S)| is below 1. */
  private boolean invertBlock(int i, int j) {
    for (int s = 0; s < 27; s++) {
      int first = s % 3 - 1;
      int mixed = s / 3 % 3 - 1;
      int second = s / 9 - 1;
      WideComplex across = entry(i, j, mixed);
      if (isSmall(entry(i, i, first).times(entry(j, j, second)).minus(across.times(across)))) {
        torus.translate(i, i, BigInteger.valueOf(first));
        torus.translate(i, j, BigInteger.valueOf(mixed));
        torus.translate(j, j, BigInteger.valueOf(second));
        torus.invert(i);
        torus.invert(j);
        return true;
      }
    }
    return false;
  }

  /** Looks at the diagonal entry that the difference of two rows would have. */
  private boolean invertDifference(int i, int j) {
    for (int n = -1; n <= 1; n++) {
      WideComplex across = entry(i, j, 0);
      if (isSmall(entry(i, i, n).plus(entry(j, j, 0)).minus(across).minus(across))) {
        torus.add(j, BigInteger.ONE.negate(), i);
        torus.translate(j, j, BigInteger.valueOf(n));
        torus.invert(j);
        return true;
      }
    }
    return false;
  }

  private WideComplex entry(int i, int j, int added) {
    return torus.get(i, j).approximation().plus(WideComplex.of(added, 0, 0));
  }

  private static boolean isSmall(WideComplex z) {
    return z.abs().isLessThan(Magnitude.of(1 - SLACK));
  }
}
