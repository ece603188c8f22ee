package org.puiseux.internal.algebra.number;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.model.Ball;

/**
 * The complex conjugates of exact numbers and polynomials. A conjugate keeps its coordinates, and
 * takes the conjugate generator; only in Q(i) does it stay in its field.
 */
public final class ComplexConjugates {
  private ComplexConjugates() {}

  static ExactPoint of(ExactPoint point) {
    return new ExactPoint(of(point.field()), of(point.field(), point.value()));
  }

  public static ExactPolynomial of(ExactPolynomial p) {
    return new ExactPolynomial(
        of(p.field()), p.coefficients().stream().map(c -> of(p.field(), c)).toList());
  }

  /** A generator that is alone in a disc around a real number is its own conjugate. */
  public static boolean isReal(NumberField field) {
    return field.root().im().signum() == 0;
  }

  private static NumberField of(NumberField field) {
    Ball root = field.root();
    return isReal(field) || field.equals(NumberField.GAUSSIAN)
        ? field
        : new NumberField(
            field.symbol(),
            field.minimalPolynomial(),
            new Ball(root.re(), root.im().negate(), root.rad()));
  }

  private static NumberFieldElement of(NumberField field, NumberFieldElement number) {
    return field.equals(NumberField.GAUSSIAN)
        ? ExactPoint.gaussian(number.coordinate(0), number.coordinate(1).negate()).value()
        : number;
  }
}
