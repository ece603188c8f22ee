package org.puiseux.internal.integrals.differentials;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Vertex;

/** The lattice points inside the convex hull of a curve's terms. */
final class InnerPoints {
  private InnerPoints() {}

  /**
   * The monomials y^(i-1) x^(j-1) of the inner points (i, j), in rising order. The numerator of
   * every holomorphic differential is a combination of them (Baker).
   */
  static List<Vertex> monomials(BivariatePolynomial curve) {
    return monomials(curve, Integer.MAX_VALUE);
  }

  /** The first of those monomials, at most {@code most} of them. */
  static List<Vertex> monomials(BivariatePolynomial curve, int most) {
    List<ExactPolynomial> columns = curve.coefficients();
    if (curve.degreeY() < 2) {
      return List.of();
    }
    if (columns.get(0).isZero()) {
      // The factor y only moves the hull, which then starts in the column 1.
      return monomials(
              new BivariatePolynomial(curve.field(), columns.subList(1, columns.size())), most)
          .stream()
          .map(monomial -> new Vertex(monomial.i() + 1, monomial.j()))
          .toList();
    }
    List<Side> below = lowerSides(curve);
    List<Side> above = lowerSides(curve.atInfinity());
    int n = curve.degreeX();
    List<Vertex> monomials = new ArrayList<>();
    for (int i = 1; i < curve.degreeY(); i++) {
      for (int j = 1; j < n && monomials.size() < most; j++) {
        if (isAbove(below, i, j) && isAbove(above, i, n - j)) {
          monomials.add(new Vertex(i - 1, j - 1));
        }
      }
    }
    return monomials;
  }

  private static boolean isAbove(List<Side> sides, int i, int j) {
    return sides.stream().allMatch(side -> side.height(i, j) > 0);
  }

  private static List<Side> lowerSides(BivariatePolynomial curve) {
    int[] valuations = new int[curve.degreeY() + 1];
    for (int i = 0; i < valuations.length; i++) {
      ExactPolynomial coefficient = curve.coefficients().get(i);
      valuations[i] = coefficient.isZero() ? NewtonPolygon.ABSENT : coefficient.valuation();
    }
    return Side.of(NewtonPolygon.lowerHull(valuations[0], valuations, curve.degreeY()));
  }
}
