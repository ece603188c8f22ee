package org.puiseux.internal.asymptotics;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.curve.CriticalLocus;

/** The minimal polynomial of a critical point over the curve's field, where it comes cheaply. */
final class MinimalPolynomials {
  /** Parts of the resultant are factored up to this degree over Q, and half of it over a field. */
  private static final int HIGHEST_DEGREE = 24;

  private MinimalPolynomials() {}

  /** With coprime integers for coordinates; empty if its part of the resultant is too large. */
  static Optional<ExactPolynomial> of(CriticalLocus locus, RefinablePoint point) {
    List<ExactPolynomial> parts = locus.parts().stream().map(Squarefree.Part::polynomial).toList();
    ExactPolynomial part = ExactPoints.factorAt(parts, point);
    int degree = part.field().degree();
    if (part.degree() > 1 && part.degree() * degree > HIGHEST_DEGREE / Math.min(degree, 2)) {
      return Optional.empty();
    }
    List<ExactPolynomial> factors =
        part.degree() == 1 ? List.of(part) : ExactPolynomials.factors(part);
    return Optional.of(
        ExactPolynomials.primitive(ExactPolynomials.monic(ExactPoints.factorAt(factors, point))));
  }
}
