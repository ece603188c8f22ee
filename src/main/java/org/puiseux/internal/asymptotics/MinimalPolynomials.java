package org.puiseux.internal.asymptotics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.exact.AmplitudeEquations;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.Rational;

/**
 * The minimal polynomials of critical points and of amplitudes over the curve's field, where they
 * come cheaply. Each has coprime integers for coordinates. Conjugate points share the exact work,
 * also between threads.
 */
final class MinimalPolynomials {
  /** Parts of the resultant are factored up to this degree over Q, and half of it over a field. */
  private static final int HIGHEST_DEGREE = 24;

  /** The same for the equations of an amplitude. */
  private static final int HIGHEST_AMPLITUDE_DEGREE = 48;

  /** The series above the roots of a polynomial whose first singular term has one exponent. */
  private record Family(ExactPolynomial point, Rational exponent) {}

  private final CriticalLocus locus;
  private final Map<Family, Memo<Optional<List<ExactPolynomial>>>> amplitudes =
      new ConcurrentHashMap<>();

  MinimalPolynomials(CriticalLocus locus) {
    this.locus = locus;
  }

  /** That of a critical point; empty if its part of the resultant is too large. */
  Optional<ExactPolynomial> ofPoint(RefinablePoint point) {
    List<ExactPolynomial> parts = locus.parts().stream().map(Squarefree.Part::polynomial).toList();
    ExactPolynomial part = ExactPoints.factorAt(parts, point);
    if (part.degree() > 1 && part.degree() > overField(HIGHEST_DEGREE)) {
      return Optional.empty();
    }
    return Optional.of(factorAt(factors(List.of(part)), point));
  }

  /**
   * That of the amplitude c of a first singular term c (1 - x/x0)^a; empty if it may be too large.
   *
   * @param point the minimal polynomial of x0
   * @param exponent the a
   */
  Optional<ExactPolynomial> ofAmplitude(
      RefinablePoint amplitude, ExactPolynomial point, Rational exponent) {
    int highest = Math.max(2, overField(HIGHEST_AMPLITUDE_DEGREE));
    return amplitudes
        .computeIfAbsent(
            new Family(point, exponent),
            unused ->
                new Memo<>(
                    () ->
                        AmplitudeEquations.of(locus.curve(), point, exponent, highest)
                            .map(MinimalPolynomials::factors)))
        .get()
        .map(factors -> factorAt(factors, amplitude));
  }

  /** What a limit on a degree over Q becomes over the curve's field. */
  private int overField(int limit) {
    int degree = locus.curve().field().degree();
    return limit / Math.min(degree, 2) / degree;
  }

  /** The distinct monic irreducible factors of some polynomials. */
  private static List<ExactPolynomial> factors(List<ExactPolynomial> polynomials) {
    return polynomials.stream()
        .flatMap(
            p ->
                p.degree() == 1
                    ? Stream.of(ExactPolynomials.monic(p))
                    : ExactPolynomials.factors(p).stream())
        .distinct()
        .toList();
  }

  private static ExactPolynomial factorAt(List<ExactPolynomial> factors, RefinablePoint root) {
    return ExactPolynomials.primitive(ExactPoints.factorAt(factors, root));
  }
}
