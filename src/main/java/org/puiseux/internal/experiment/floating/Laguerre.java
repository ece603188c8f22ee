package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * All roots of a polynomial in floating point, by Laguerre's method with deflation.
 *
 * <p>Deflation makes the results the exact roots of one nearby polynomial. So the k roots that a
 * multiple root splits into have 1/k of the digits each, but their mean has nearly all. With a
 * simultaneous iteration their errors would be independent, and the mean no better than they are.
 */
public final class Laguerre<N> {
  private static final int HALVINGS = 60;
  private static final double STARTING_ANGLE = 0.7;
  private static final WideComplex HALF = real(0.5);

  private final Scalars<N> scalars;

  public Laguerre(Scalars<N> scalars) {
    this.scalars = scalars;
  }

  /** The roots, for coefficients from the constant term up. */
  public List<N> roots(List<N> coefficients) {
    List<N> roots = new ArrayList<>();
    List<N> rest = coefficients;
    while (rest.size() > 1) {
      N root =
          rest.size() == 2
              ? scalars.divide(scalars.negate(rest.get(0)), rest.get(1))
              : descend(rest, smallRoot(rest));
      roots.add(root);
      rest = deflated(rest, root);
    }
    return roots;
  }

  /** Iterates from a guess until |p| is at the level of rounding, or no step lowers it. */
  N descend(List<N> coefficients, N guess) {
    List<TrackedSum<N>> p = coefficients.stream().map(c -> TrackedSum.of(scalars, c)).toList();
    N z = guess;
    // At a multiple root the convergence is linear.
    for (int left = 100 + 2 * scalars.bits(); left > 0; left--) {
      List<TrackedSum<N>> taylor = TrackedSum.taylor(scalars, p, z, 3);
      if (taylor.get(0).residue(scalars) < -scalars.bits() - 1) {
        break;
      }
      Optional<N> next = lower(p, z, step(taylor, p.size() - 1), taylor.get(0).value());
      if (next.isEmpty()) {
        break;
      }
      z = next.get();
    }
    return z;
  }

  /** A point of about the size of the smallest root. */
  private N smallRoot(List<N> p) {
    Magnitude constant = scalars.abs(p.get(0));
    double least = Double.POSITIVE_INFINITY;
    for (int k = 1; k < p.size(); k++) {
      Magnitude size = scalars.abs(p.get(k));
      if (!size.isZero()) {
        least = Math.min(least, (constant.log2() - size.log2()) / k);
      }
    }
    return constant.isZero()
        ? scalars.zero()
        : scalars.of(WideComplex.polar(least, STARTING_ANGLE));
  }

  /**
   * n p / (p' + sqrt((n-1) ((n-1) p'^2 - n p p''))), with the larger denominator. It needs few
   * digits: the next step corrects it.
   */
  private WideComplex step(List<TrackedSum<N>> taylor, int n) {
    WideComplex value = scalars.approximation(taylor.get(0).value());
    WideComplex slope = scalars.approximation(taylor.get(1).value());
    WideComplex bend = n < 2 ? WideComplex.ZERO : scalars.approximation(taylor.get(2).value());
    WideComplex square =
        slope.times(slope).times(real(n - 1)).minus(value.times(bend).times(real(2.0 * n)));
    WideComplex root =
        square.isZero()
            ? square
            : WideComplex.polar(square.abs(n - 1).log2() / 2, square.arg() / 2);
    WideComplex sum = slope.plus(root);
    WideComplex difference = slope.minus(root);
    WideComplex larger = sum.abs().isLessThan(difference.abs()) ? difference : sum;
    return value.times(real(n)).times(larger.inverse());
  }

  /** The step goes downhill, so a part of it lowers |p| unless rounding hides that. */
  private Optional<N> lower(List<TrackedSum<N>> p, N z, WideComplex step, N value) {
    Magnitude unit = scalars.abs(z).scaled(-scalars.bits() - 1L);
    WideComplex part = step;
    for (int k = 0; k < HALVINGS && unit.isLessThan(part.abs()); k++) {
      N next = scalars.subtract(z, scalars.of(part));
      N there = TrackedSum.taylor(scalars, p, next, 1).get(0).value();
      if (scalars.abs(there).isLessThan(scalars.abs(value))) {
        return Optional.of(next);
      }
      part = part.times(HALF);
    }
    return Optional.empty();
  }

  /**
   * p / (T - root), worked from both ends towards the largest term of p(root). The remainder that
   * is dropped is then a small relative change of one coefficient, whichever root it is.
   */
  private List<N> deflated(List<N> p, N root) {
    Magnitude reach = scalars.abs(root);
    int split = 0;
    Magnitude largest = Magnitude.ZERO;
    Magnitude power = Magnitude.ONE;
    for (int k = 0; k < p.size(); k++) {
      Magnitude term = scalars.abs(p.get(k)).times(power);
      if (largest.isLessThan(term)) {
        largest = term;
        split = k;
      }
      power = power.times(reach);
    }
    List<N> quotient = new ArrayList<>(p.subList(1, p.size()));
    for (int k = quotient.size() - 2; k >= split; k--) {
      quotient.set(k, scalars.multiplyAdd(quotient.get(k + 1), root, p.get(k + 1)));
    }
    for (int k = 0; k < Math.min(split, quotient.size() - 1); k++) {
      N before = k == 0 ? scalars.zero() : quotient.get(k - 1);
      quotient.set(k, scalars.divide(scalars.subtract(before, p.get(k)), root));
    }
    return quotient;
  }

  private static WideComplex real(double number) {
    return WideComplex.of(number, 0, 0);
  }
}
