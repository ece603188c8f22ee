package org.puiseux.internal.algebra.number;

import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.PrimitiveElement;
import org.puiseux.internal.algebra.field.Tower;
import org.puiseux.model.Formula;
import org.puiseux.model.Rational;

/**
 * An embedded number field with one more number added, under one generator.
 *
 * @param root the number that was added
 * @param generatorOfBase the image of the smaller field's generator
 * @param powers those of the new generator below its degree, as polynomials in the root; none if
 *     the field has not grown
 */
public record RootAdjunction(
    NumberField field,
    NumberFieldElement root,
    NumberFieldElement generatorOfBase,
    List<List<NumberFieldElement>> powers)
    implements Extension<NumberFieldElement, NumberFieldElement> {
  /**
   * Adds the given root of a monic irreducible polynomial of degree above one. The generator is
   * root + k a, where a generates the smaller field: all but finitely many k will do.
   */
  public static RootAdjunction of(
      ExactPolynomial irreducible, Formula rootName, RefinablePoint root) {
    NumberField base = irreducible.field();
    Tower<NumberFieldElement> tower = new Tower<>(base, irreducible.coefficients());
    for (int k = 0; ; k++) {
      ExactPoint shift = new ExactPoint(base, base.generator().scale(Rational.of(k)));
      PrimitiveElement<List<NumberFieldElement>> theta =
          PrimitiveElement.of(
              tower,
              List.of(shift.value(), NumberFieldElement.ONE),
              List.of(tower.embed(base.generator())));
      if (theta.powers().size() == tower.degree()) {
        Formula sum =
            Formula.sum(List.of(Formula.number(Rational.of(k)).times(base.symbol()), rootName))
                .bracketed();
        NumberField field =
            ExactPoints.field(
                k == 0 ? rootName : sum,
                theta.minimalPolynomial(),
                arithmetic ->
                    arithmetic.add(root.ball(arithmetic), ComplexEmbedding.of(arithmetic, shift)));
        NumberFieldElement a = new NumberFieldElement(theta.expressed().get(0));
        return new RootAdjunction(
            field, field.generator().subtract(a.scale(Rational.of(k))), a, theta.powers());
      }
    }
  }

  @Override
  public NumberFieldElement embed(NumberFieldElement element) {
    return field.substitute(element, generatorOfBase);
  }

  /** The least field that holds another and a number, which is its root. */
  public static RootAdjunction of(NumberField base, ExactPoint number) {
    return of(ExactPoints.minimalPolynomial(number, base), number);
  }

  /** The same, from the monic minimal polynomial of the number over the smaller field. */
  static RootAdjunction of(ExactPolynomial minimal, ExactPoint number) {
    NumberField base = minimal.field();
    return minimal.degree() == 1
        ? new RootAdjunction(base, minimal.coefficient(0).negate(), base.generator(), List.of())
        : of(minimal, Formula.symbol("b"), RefinablePoint.of(number));
  }
}
