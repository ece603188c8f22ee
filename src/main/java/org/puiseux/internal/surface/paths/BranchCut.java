package org.puiseux.internal.surface.paths;

import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.work.Work;

/** The cut of the principal roots of a local coordinate X, which fix the conjugates of a cycle. */
public final class BranchCut {
  /** The width of the cut: a proof that X lies exactly on it can take millions of digits. */
  private static final int CUT_BITS = 3400;

  private static final int ROUGH_BITS = 64;

  private BranchCut() {}

  /**
   * A ball for X that fixes its principal roots. One that touches the negative real axis counts as
   * lying on it, which it then does to within the width of the cut.
   */
  public static ComplexBall ball(AlgebraicNumber local, Arithmetic arithmetic, Work work) {
    ComplexBall z = local.sharp(arithmetic.bits(), work);
    if (z.approximation().re() >= 0 || local.isKnownReal() || isOffAxis(arithmetic, z)) {
      return z;
    }
    ComplexBall close = local.sharp(CUT_BITS, work);
    return isOffAxis(arithmetic.withBits(CUT_BITS), close) && close.radius().isLessThan(z.radius())
        ? close
        : z;
  }

  /** Roughly the argument that the principal roots of a ball are taken with. */
  public static double argument(ComplexBall z, Work work) {
    double angle = z.approximation().arg();
    Arithmetic rough = Arithmetic.of(work.arithmetic(), ROUGH_BITS);
    return Math.abs(angle) < 3 ? angle : 2 * Radicals.root(rough, z, 2).approximation().arg();
  }

  private static boolean isOffAxis(Arithmetic arithmetic, ComplexBall z) {
    return arithmetic.subtract(z, z.conjugate()).excludesZero();
  }
}
