package org.puiseux.internal.algebra.number;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;

/**
 * The least field that holds some embedded number fields.
 *
 * @param generators the image of the generator of each of them
 */
record CommonField(NumberField field, Map<NumberField, NumberFieldElement> generators) {
  static CommonField of(Collection<NumberField> fields) {
    NumberField common = NumberField.RATIONALS;
    Map<NumberField, NumberFieldElement> generators = new HashMap<>();
    for (NumberField next : fields) {
      if (generators.isEmpty()) {
        common = next;
        generators.put(next, next.generator());
      } else {
        RootAdjunction larger = RootAdjunction.of(common, new ExactPoint(next, next.generator()));
        common = larger.field();
        generators.replaceAll((smaller, image) -> larger.embed(image));
        generators.put(next, larger.root());
      }
    }
    return new CommonField(common, generators);
  }

  /** The image of p, which must be over one of the fields or have rational coefficients. */
  ExactPolynomial embed(ExactPolynomial p) {
    if (p.isRational() || p.field().equals(field)) {
      return new ExactPolynomial(field, p.coefficients());
    }
    NumberFieldElement generator = Objects.requireNonNull(generators.get(p.field()));
    return new ExactPolynomial(
        field, p.coefficients().stream().map(c -> field.substitute(c, generator)).toList());
  }
}
