package org.puiseux.internal.series.guided;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.CharacteristicRoots.CharacteristicRoot;
import org.puiseux.internal.series.polygon.Side;

/**
 * Finds the choices of one run of CNPuiseux that the {@link StandardOrder} may have made in another
 * way.
 *
 * <p>The commonest ties are exact, and need no second run. If the curve, the point and all terms so
 * far are real, then so is the characteristic polynomial. Every run sorts two conjugate roots of it
 * by their imaginary parts, and puts a negative root on the cut.
 */
final class CloseCalls {
  /** The standard expansion, with its 100 bits, sees any relative difference of 2^-64. */
  private static final int CLEAR_BITS = 64;

  private final Arithmetic arithmetic;
  private final boolean realPoint;

  /** The terms of this run that are proved to be real. */
  private final Set<ComplexBall> realTerms = Collections.newSetFromMap(new IdentityHashMap<>());

  /**
   * For one run, on one thread.
   *
   * @param realPoint whether the curve and the point are proved to be real
   */
  CloseCalls(Arithmetic arithmetic, boolean realPoint) {
    this.arithmetic = arithmetic;
    this.realPoint = realPoint;
  }

  /** Whether the real part of b exceeds that of a by so much that the standard run sees it too. */
  static boolean isClearlyLeft(Arithmetic arithmetic, ComplexBall a, ComplexBall b) {
    ComplexBall gap = arithmetic.subtract(b.realPart(), a.realPart());
    return gap.dyadic().re().signum() > 0 && isClear(gap, a.upper().max(b.upper()));
  }

  /** Whether a ball is one real number. */
  static boolean isExactlyReal(ComplexBall z) {
    return z.isExact() && z.dyadic().im().signum() == 0;
  }

  /**
   * Whether the standard expansion may have sorted some roots in another way, or taken other q-th
   * roots of them. It must be asked at every side, since it notes which terms are real.
   *
   * @param path the steps that led to the side
   * @param roots all roots of one multiplicity on the side, sorted by real part
   */
  boolean isCloseCall(SingularPart path, Side side, List<CharacteristicRoot> roots) {
    boolean real = isReal(path);
    boolean close = false;
    for (int n = 0; n < roots.size(); n++) {
      ComplexBall xi = roots.get(n).xi();
      int conjugate = real ? conjugate(roots, xi) : -1;
      if (conjugate == n && (side.q() == 1 || (xi.excludesZero() && xi.approximation().re() > 0))) {
        realTerms.add(roots.get(n).alpha());
      }
      close =
          close
              || (conjugate != n && side.q() > 1 && isNearCut(xi))
              || (n > 0
                  && conjugate != n - 1
                  && !isClearlyLeft(arithmetic, roots.get(n - 1).xi(), xi));
    }
    return close;
  }

  private boolean isReal(SingularPart path) {
    boolean real = realPoint;
    for (SingularPart step = path; real && step != null; step = step.earlier()) {
      real = realTerms.contains(step.alpha()) || isExactlyReal(step.alpha());
    }
    return real;
  }

  /** The position of the conjugate of a root, which is among the roots; -1 if it is not plain. */
  private int conjugate(List<CharacteristicRoot> roots, ComplexBall xi) {
    ComplexBall mirrored = xi.conjugate();
    return Spacing.only(roots.size(), k -> Spacing.meet(arithmetic, mirrored, roots.get(k).xi()));
  }

  private boolean isNearCut(ComplexBall xi) {
    return xi.dyadic().re().signum() < 0
        && !isClear(arithmetic.subtract(xi, xi.conjugate()), xi.upper());
  }

  private static boolean isClear(ComplexBall difference, Magnitude size) {
    return size.scaled(-CLEAR_BITS).isLessThan(difference.lower());
  }
}
