package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;

/**
 * The field that expansions are rational over, and the names of the generators above it.
 *
 * @param described the same field, for the user
 * @param reserved the names that no generator can have
 */
public record BaseField<E>(Field<E> field, ExactField described, Set<String> reserved) {
  /** The curve's own field. */
  public static BaseField<?> of(NumberField numbers, Set<String> reserved) {
    return of(numbers, numbers, numbers.minimalPolynomial(), reserved);
  }

  /**
   * A field that holds the curve's, or its image.
   *
   * @param minimalPolynomial of the image of the curve's generator, which can be linear
   */
  static <E> BaseField<E> of(
      Field<E> field, NumberField numbers, List<Rational> minimalPolynomial, Set<String> reserved) {
    List<ExactField.Generator> generators = new ArrayList<>();
    if (numbers.degree() > 1) {
      generators.add(
          new ExactField.Generator(
              numbers.symbol().toString(),
              SimpleField.constants(minimalPolynomial),
              numbers.symbol(),
              Optional.empty()));
    }
    return new BaseField<>(field, new ExactField(field.characteristic(), generators), reserved);
  }

  /** A larger ground field. */
  <N> BaseField<N> extendedTo(Field<N> extension) {
    return new BaseField<>(extension, describe(extension), reserved);
  }

  /** Names the generators that an extension adds: b, c, d, and so on. */
  ExactField describe(Field<?> extension) {
    List<ExactField.Generator> generators = new ArrayList<>(described.generators());
    Set<String> taken = new HashSet<>(reserved);
    generators.forEach(generator -> taken.add(generator.name()));
    List<List<FieldElement>> tower = extension.minimalPolynomials();
    for (List<FieldElement> step : tower.subList(field.minimalPolynomials().size(), tower.size())) {
      generators.add(new ExactField.Generator(freeName(taken), step));
    }
    return new ExactField(described.characteristic(), generators);
  }

  /** The letters e, f and r have their own meaning here. */
  private static String freeName(Set<String> taken) {
    String letters = "bcdghjkmnuvw";
    for (int k = 0; ; k++) {
      String name = k < letters.length() ? letters.substring(k, k + 1) : "b" + k;
      if (taken.add(name)) {
        return name;
      }
    }
  }
}
