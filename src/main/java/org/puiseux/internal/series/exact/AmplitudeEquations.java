package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.factor.Trager;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.Tower;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.Rational;

/**
 * Exact equations for the amplitudes c of the series above a point x0 whose first singular term is
 * c (1 - x/x0)^a, for a given exponent a = k/e.
 *
 * <p>The terms before it have whole exponents, so only those sides of RNPuiseux are followed. The
 * side of the exponent a then gives x - x0 = gamma T^e and the term beta T^k. So c^e is beta^e
 * (-x0/gamma)^k, which lies in the field of that side's root, and a norm gives its equation.
 */
public final class AmplitudeEquations {
  private final NumberField ground;
  private final Rational exponent;
  private final int highestDegree;
  private final List<ExactPolynomial> equations = new ArrayList<>();
  private boolean complete = true;

  private AmplitudeEquations(NumberField ground, Rational exponent, int highestDegree) {
    this.ground = ground;
    this.exponent = exponent;
    this.highestDegree = highestDegree;
  }

  /**
   * Polynomials over the curve's field, whose roots include all those amplitudes.
   *
   * @param point the minimal polynomial of x0, which is not 0
   * @param exponent negative, or not whole
   * @param highestDegree the result is empty if a polynomial would have a higher degree
   */
  public static Optional<List<ExactPolynomial>> of(
      BivariatePolynomial curve, ExactPolynomial point, Rational exponent, int highestDegree) {
    AmplitudeEquations found = new AmplitudeEquations(curve.field(), exponent, highestDegree);
    if (found.fits(point.degree())) {
      found.above(
          PlaneCurve.of(curve.field(), curve)
              .translated(ExactPolynomials.monic(point).coefficients(), 1));
    }
    return found.complete ? Optional.of(found.equations) : Optional.empty();
  }

  private <E> void above(Translation<E> f) {
    follow(f, Parametrization.identity(f.field()), f.point());
  }

  private <E> void follow(Germ<E> h, Parametrization<E> p, E x0) {
    for (Side side : Side.of(h.polygon())) {
      Rational own = Rational.of(side.m(), side.q()).add(Rational.of(p.r()));
      boolean last = own.equals(exponent);
      if (!last && (!own.isInteger() || own.signum() < 0 || own.compareTo(exponent) > 0)) {
        continue;
      }
      for (Factor<E> part : Squarefree.parts(h.field(), RnPuiseux.characteristic(h, side))) {
        // From a simple root on, a series has whole exponents only.
        if (!last && part.multiplicity() == 1) {
          continue;
        }
        for (Factor<E> factor : FieldPolynomials.factor(h.field(), part.polynomial())) {
          if (fits(h.field().degree() / ground.degree() * factor.degree())) {
            Factor<E> root = new Factor<>(factor.polynomial(), part.multiplicity());
            step(RnPuiseux.substitute(h, side, root), p, x0, last);
          }
        }
      }
    }
  }

  private <B, E> void step(Substitution<B, E> h, Parametrization<B> before, B point, boolean last) {
    Parametrization<E> p = before.then(h);
    E x0 = h.extension().embed(point);
    if (!last) {
      follow(h, p, x0);
      return;
    }
    Field<E> field = h.field();
    E beta = p.terms().get(p.r());
    if (beta != null) {
      E ratio = field.multiply(field.negate(x0), field.inverse(p.gamma()));
      E power = field.multiply(field.power(beta, p.e()), field.power(ratio, p.r()));
      equations.add(norm(field, List.of(field.negate(power), field.one())).inflated(0, p.e()));
    }
  }

  /** Whether a field of some degree over the curve's keeps within the limit. */
  private boolean fits(int degree) {
    complete &= (long) degree * exponent.denominator().intValueExact() <= highestDegree;
    return complete;
  }

  /** A polynomial over the curve's field that has the roots of a monic one over an extension. */
  private <E> ExactPolynomial norm(Field<E> field, List<E> f) {
    List<NumberFieldElement> vectors = f.stream().map(field::vector).toList();
    if (vectors.stream().allMatch(vector -> vector.size() <= ground.degree())) {
      return new ExactPolynomial(ground, vectors);
    }
    return field instanceof Tower<?> tower
        ? normOverBase(tower, vectors)
        : new ExactPolynomial(ground, Trager.norm((NumberField) field, vectors).coefficients());
  }

  private <B> ExactPolynomial normOverBase(Tower<B> tower, List<NumberFieldElement> vectors) {
    List<List<B>> f = vectors.stream().map(vector -> tower.element(vector.coordinates())).toList();
    return norm(tower.base(), Trager.norm(tower, f));
  }
}
