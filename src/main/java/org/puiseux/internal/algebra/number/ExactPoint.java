package org.puiseux.internal.algebra.number;

import java.util.List;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.model.Rational;

/** An exact complex number: an element of an embedded field, which need not be the curve's. */
public record ExactPoint(NumberField field, NumberFieldElement value) {
  /** The number re + im * I. */
  public static ExactPoint gaussian(Rational re, Rational im) {
    return new ExactPoint(NumberField.GAUSSIAN, new NumberFieldElement(List.of(re, im)));
  }
}
