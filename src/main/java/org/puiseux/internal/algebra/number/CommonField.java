package org.puiseux.internal.algebra.number;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;

/**
 * The least field that holds some embedded number fields.
 *
 * @param generators the image of the generator of each of them
 */
record CommonField(NumberField field, Map<NumberField, NumberFieldElement> generators) {
  /** Beyond this degree, a common field of several fields is not worth its cost. */
  private static final int HIGHEST_DEGREE = 100;

  /** To see how far two fields overlap, a norm of up to this degree is factored. */
  private static final int HIGHEST_NORM = 600;

  /**
   * Empty if the field is too large. It may be far smaller than the product of the degrees: a field
   * often holds its own conjugate, and i.
   */
  static Optional<CommonField> of(Collection<NumberField> fields) {
    NumberField common = NumberField.RATIONALS;
    Map<NumberField, NumberFieldElement> generators = new HashMap<>();
    for (NumberField next : fields) {
      if (generators.isEmpty()) {
        common = next;
        generators.put(next, next.generator());
      } else {
        if (common.degree() * next.degree() > HIGHEST_NORM) {
          return Optional.empty();
        }
        ExactPoint generator = new ExactPoint(next, next.generator());
        ExactPolynomial minimal = ExactPoints.minimalPolynomial(generator, common);
        if (common.degree() * minimal.degree() > HIGHEST_DEGREE) {
          return Optional.empty();
        }
        RootAdjunction larger = RootAdjunction.of(minimal, generator);
        common = larger.field();
        generators.replaceAll((smaller, image) -> larger.embed(image));
        generators.put(next, larger.root());
      }
    }
    return Optional.of(new CommonField(common, generators));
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
