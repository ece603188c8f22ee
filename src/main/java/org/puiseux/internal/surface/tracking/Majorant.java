package org.puiseux.internal.surface.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Roots;

/** Bounds for a curve that hold for all x up to some size. */
final class Majorant {
  private final Magnitude[][] sizes;

  /**
   * The bounds of one curve.
   *
   * @param columns the coefficients of the powers of y
   */
  Majorant(List<BallPolynomial> columns) {
    sizes = new Magnitude[columns.size()][];
    for (int k = 0; k < sizes.length; k++) {
      sizes[k] = new Magnitude[columns.get(k).size()];
      for (int j = 0; j < sizes[k].length; j++) {
        sizes[k][j] = columns.get(k).get(j).upper();
      }
    }
  }

  /** A bound on the leading coefficient a(x). */
  Magnitude leading(Magnitude x) {
    return coefficient(sizes.length - 1, x);
  }

  /** A bound on F(x, y) for y of each of some sizes, and last one on the leading coefficient. */
  List<Magnitude> values(Magnitude x, List<Magnitude> ys) {
    Magnitude[] coefficients = new Magnitude[sizes.length];
    Arrays.setAll(coefficients, k -> coefficient(k, x));
    List<Magnitude> bounds = new ArrayList<>();
    ys.forEach(y -> bounds.add(Magnitude.horner(sizes.length, k -> coefficients[k], y)));
    bounds.add(coefficients[sizes.length - 1]);
    return bounds;
  }

  /** Fujiwara's bound on a(x) y, which is a root of a monic polynomial. */
  Magnitude integralRoots(Magnitude x) {
    int d = sizes.length - 1;
    Magnitude leading = leading(x);
    Magnitude[] powers = new Magnitude[d];
    Arrays.setAll(powers, k -> k == 0 ? Magnitude.ONE : powers[k - 1].times(leading));
    return Roots.fujiwaraBound(d, k -> coefficient(d - k, x).times(powers[k - 1]));
  }

  private Magnitude coefficient(int k, Magnitude x) {
    return Magnitude.horner(sizes[k].length, j -> sizes[k][j], x);
  }
}
