package org.puiseux.internal.series.modular;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;

/**
 * Some points of the x-line, sorted exactly by what a good prime must preserve at them.
 *
 * @param locus of the curve F
 * @param curve F, or x^n F(1/x, y) if the chart is the one at infinity
 * @param groups pairwise coprime
 * @param cofactor the resultant of the curve without its factors that vanish at these points
 * @param kind which points these are
 */
public record Chart(
    CriticalLocus locus,
    BivariatePolynomial curve,
    List<Group> groups,
    ExactPolynomial cofactor,
    Kind kind) {
  /** Which points a chart holds. */
  public enum Kind {
    CRITICAL,
    CHOSEN,
    INFINITY
  }

  /**
   * The roots x0 of a primitive squarefree polynomial.
   *
   * @param multiplicity that of x0 in the resultant
   * @param fibreDegree the degree of F(x0, y)
   */
  public record Group(ExactPolynomial polynomial, int multiplicity, int fibreDegree) {}

  /** All finite critical points. */
  public static Chart critical(CriticalLocus locus) {
    List<Group> groups = new ArrayList<>();
    for (Squarefree.Part part : locus.parts()) {
      split(locus.curve(), part.polynomial(), part.multiplicity(), groups);
    }
    return new Chart(locus, locus.curve(), groups, top(locus), Kind.CRITICAL);
  }

  /** The distinct roots of a polynomial that is not zero. */
  public static Chart above(CriticalLocus locus, ExactPolynomial polynomial) {
    List<Group> groups = new ArrayList<>();
    ExactPolynomial regular = Squarefree.radical(ExactPolynomials.monic(polynomial));
    ExactPolynomial cofactor = locus.integralResultant();
    for (Squarefree.Part part : locus.parts()) {
      ExactPolynomial common = ExactPolynomials.gcd(part.polynomial(), regular);
      if (common.degree() > 0) {
        split(locus.curve(), common, part.multiplicity(), groups);
        regular = ExactPolynomials.primitive(ExactPolynomials.divideExactly(regular, common));
        cofactor =
            ExactPolynomials.divideExactly(
                cofactor, ExactPolynomials.power(common, part.multiplicity()));
      }
    }
    if (regular.degree() > 0) {
      groups.add(new Group(regular, 0, locus.curve().degreeY()));
    }
    return new Chart(locus, locus.curve(), groups, cofactor, Kind.CHOSEN);
  }

  /** Infinity, as the point 0 of x^n F(1/x, y), whose resultant is x^((2d - 1) n) R(1/x). */
  public static Chart infinity(CriticalLocus locus) {
    BivariatePolynomial curve = locus.curve().atInfinity();
    int multiplicity =
        (2 * curve.degreeY() - 1) * locus.curve().degreeX() - locus.integralResultant().degree();
    ExactPolynomial x = ExactPolynomial.linear(curve.field(), NumberFieldElement.ZERO);
    List<Group> origin = List.of(new Group(x, multiplicity, curve.degreeAtOrigin()));
    return new Chart(locus, curve, origin, top(locus), Kind.INFINITY);
  }

  /** The leading coefficient of the resultant. */
  private static ExactPolynomial top(CriticalLocus locus) {
    return locus.integralResultant().leadingConstant();
  }

  /** Splits by the chain of gcds with the coefficients of y^d, y^(d - 1), and so on. */
  private static void split(
      BivariatePolynomial curve, ExactPolynomial points, int multiplicity, List<Group> groups) {
    ExactPolynomial rest = points;
    for (int i = curve.degreeY(); rest.degree() > 0; i--) {
      ExactPolynomial lower = ExactPolynomials.gcd(rest, curve.coefficients().get(i));
      if (lower.degree() < rest.degree()) {
        ExactPolynomial group =
            lower.degree() == 0
                ? rest
                : ExactPolynomials.primitive(ExactPolynomials.divideExactly(rest, lower));
        groups.add(new Group(group, multiplicity, i));
      }
      rest = lower;
    }
  }
}
