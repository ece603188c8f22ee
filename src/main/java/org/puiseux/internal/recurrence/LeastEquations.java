package org.puiseux.internal.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.factor.Trager;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.recurrence.relations.DerivativeVectors;
import org.puiseux.internal.recurrence.relations.FirstRelation;
import org.puiseux.internal.recurrence.relations.ListedVectors;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * The linear differential equations of least order that all roots y of a curve F satisfy. They are
 * the first relations among the derivatives of y in the ring K(x)[y]/(F).
 *
 * <p>That ring is taken as a vector space over Q(x), with the basis a^i y^j, where a generates K. A
 * relation over K(x) among some elements is one over Q(x) among their products with the a^i.
 */
public final class LeastEquations {
  /** The most that the degree in y times the degree of the field may be. */
  public static final int DIMENSION = 128;

  private static final String STAGE = "differential equation";

  private final BivariatePolynomial curve;
  private final NumberField field;
  private final ExactPolynomial zero;
  private final Work work;

  /** The derivatives of the basis are these vectors over the denominator. */
  private final List<List<ExactPolynomial>> derivatives;

  private final ExactPolynomial denominator;

  /**
   * Finds how the ring is differentiated.
   *
   * @throws LimitExceededException if the curve is too large
   */
  public LeastEquations(BivariatePolynomial curve, Work work) {
    this.curve = curve;
    this.field = curve.field();
    this.zero = new ExactPolynomial(field, List.of());
    this.work = work;
    if (curve.degreeY() * field.degree() > DIMENSION) {
      throw new LimitExceededException(
          "for a differential equation, the degree in y times the degree of the field can be at"
              + (" most " + DIMENSION + ", not " + curve.degreeY() * field.degree()));
    }
    work.begin(STAGE);
    List<ExactPolynomial> entries =
        curve.degreeY() == 1 ? List.of(ExactPolynomials.one(field)) : derivativesOfBasis();
    int dimension = curve.degreeY() * field.degree();
    derivatives = new ArrayList<>();
    for (int end = dimension; end < entries.size(); end += dimension) {
      derivatives.add(entries.subList(end - dimension, end));
    }
    denominator = entries.get(entries.size() - 1);
  }

  /** The equation of least order whose right side is zero. */
  public LinearEquation homogeneous() {
    if (curve.degreeY() > 1) {
      return new LinearEquation(relation(field.degree()), zero).primitive();
    }
    LinearEquation quotient = withRightSide();
    ExactPolynomial q = quotient.right();
    return q.isZero()
        ? quotient
        : quotient
            .derivative()
            .times(q)
            .minus(quotient.times(ExactPolynomials.derivative(q)))
            .primitive();
  }

  /** The equation of least order whose right side is a polynomial. */
  LinearEquation withRightSide() {
    List<ExactPolynomial> relation = curve.degreeY() == 1 ? curve.coefficients() : relation(0);
    return new LinearEquation(
            relation.subList(1, relation.size()), LinearEquation.difference(zero, relation.get(0)))
        .primitive();
  }

  /**
   * The first relation over K(x) among 1, y, y', y'' and so on.
   *
   * @param first 0, or the degree of the field to leave out the 1
   */
  private List<ExactPolynomial> relation(int first) {
    work.begin(STAGE);
    return joined(
        FirstRelation.of(
            new DerivativeVectors(derivatives, denominator, first, field.degree()), work));
  }

  /** The numerators of the derivatives of the basis, end to end, and last their denominator. */
  private List<ExactPolynomial> derivativesOfBasis() {
    int d = curve.degreeY();
    List<ExactPolynomial> slope = slope();
    ExactPolynomial leading = curve.leadingCoefficient();
    ExactPolynomial rational =
        leading.isRational()
            ? leading
            : leading.with(Trager.norm(field, leading.coefficients()).coefficients());
    List<ExactPolynomial> modulus =
        curve.times(ExactPolynomials.divideExactly(rational, leading)).coefficients();
    List<ExactPolynomial> entries = new ArrayList<>();
    flattened(List.of(), d).forEach(entries::addAll);
    // Each reduction modulo F brings a factor, the leading coefficient, into the denominator.
    List<ExactPolynomial> product = slope.subList(0, d);
    for (int j = 1; j < d; j++) {
      product = j == 1 ? product : timesY(product, modulus);
      ExactPolynomial factor =
          ExactPolynomials.scale(
              ExactPolynomials.power(rational, d - 1 - j), NumberFieldElement.of(j));
      flattened(product.stream().map(p -> ExactPolynomials.multiply(p, factor)).toList(), d)
          .forEach(entries::addAll);
    }
    entries.add(
        coordinate(
            ExactPolynomials.multiply(slope.get(d), ExactPolynomials.power(rational, d - 2)), 0));
    return NormalForm.of(entries, entries.size() - 1);
  }

  /**
   * The derivative y' = P/D, from the relation P F_y + Q F + D F_x = 0.
   *
   * @return the d coefficients of P in y, and then D, which is over Q
   */
  private List<ExactPolynomial> slope() {
    int d = curve.degreeY();
    List<List<ExactPolynomial>> vectors = new ArrayList<>();
    for (int j = 0; j < 2 * d - 1; j++) {
      List<ExactPolynomial> shifted = new ArrayList<>(Collections.nCopies(j % d, zero));
      shifted.addAll((j < d ? curve.derivativeY() : curve).coefficients());
      vectors.addAll(flattened(shifted, 2 * d - 1));
    }
    List<ExactPolynomial> byX =
        curve.coefficients().stream().map(ExactPolynomials::derivative).toList();
    vectors.add(flattened(byX, 2 * d - 1).get(0));
    List<ExactPolynomial> relation = joined(FirstRelation.of(new ListedVectors(vectors), work));
    List<ExactPolynomial> slope = new ArrayList<>(relation.subList(0, d));
    slope.add(relation.get(2 * d - 1));
    return slope;
  }

  /** The product of an element with y and with the leading coefficient of the modulus. */
  private List<ExactPolynomial> timesY(
      List<ExactPolynomial> element, List<ExactPolynomial> modulus) {
    int d = element.size();
    List<ExactPolynomial> product = new ArrayList<>();
    for (int j = 0; j < d; j++) {
      product.add(
          LinearEquation.difference(
              j == 0 ? zero : ExactPolynomials.multiply(element.get(j - 1), modulus.get(d)),
              ExactPolynomials.multiply(element.get(d - 1), modulus.get(j))));
    }
    return product;
  }

  /**
   * The products of a vector over K[x] with 1, a, a^2 and so on, as vectors over Q[x].
   *
   * @param length of the vector, whose missing last entries are zero
   */
  private List<List<ExactPolynomial>> flattened(List<ExactPolynomial> vector, int length) {
    List<List<ExactPolynomial>> products = new ArrayList<>();
    for (int i = 0; i < field.degree(); i++) {
      Work.checkpoint();
      NumberFieldElement power = field.power(field.generator(), i);
      List<ExactPolynomial> product = new ArrayList<>();
      for (int j = 0; j < length; j++) {
        ExactPolynomial entry =
            j < vector.size() ? ExactPolynomials.scale(vector.get(j), power) : zero;
        for (int k = 0; k < field.degree(); k++) {
          product.add(coordinate(entry, k));
        }
      }
      products.add(product);
    }
    return products;
  }

  /** The part of a polynomial that goes with a^k. */
  private static ExactPolynomial coordinate(ExactPolynomial polynomial, int k) {
    return polynomial.field().degree() == 1
        ? polynomial
        : ExactPolynomial.overRationals(
            polynomial.coefficients().stream().map(c -> c.coordinate(k)).toList());
  }

  /** The polynomials over K whose parts these are. Missing last parts are zero. */
  private List<ExactPolynomial> joined(List<ExactPolynomial> parts) {
    int w = field.degree();
    List<ExactPolynomial> polynomials = new ArrayList<>();
    for (int from = 0; from < parts.size(); from += w) {
      List<ExactPolynomial> own = parts.subList(from, Math.min(from + w, parts.size()));
      List<NumberFieldElement> coefficients = new ArrayList<>();
      for (int k = 0, degree = BivariateGcd.degreeX(own); k <= degree; k++) {
        List<Rational> coordinates = new ArrayList<>();
        for (ExactPolynomial part : own) {
          coordinates.add(part.coefficient(k).coordinate(0));
        }
        coefficients.add(new NumberFieldElement(coordinates));
      }
      polynomials.add(zero.with(coefficients));
    }
    return polynomials;
  }
}
