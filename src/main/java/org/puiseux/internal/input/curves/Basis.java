package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.algebra.NumberFieldElement;
import org.puiseux.internal.algebra.RootAdjunction;
import org.puiseux.model.Rational;

/** A basis over Q in which the elements of a field are written: products of powers of radicals. */
final class Basis {
  /**
   * A storey of a tower of fields: its powers below the degree span it over the one before.
   *
   * @param base is written as it is, or with ^(1/index) if the index is more than 1
   */
  record Storey(String base, int index, int degree) {
    String power(int exponent) {
      return index == 1
          ? Printer.power(base, exponent)
          : base + "^(" + Rational.of(exponent, index) + ")";
    }
  }

  /** The exponent of the first storey changes fastest along the members. */
  private final List<Storey> storeys;

  /** The powers of the field's generator in this basis; none if they are its members. */
  private final List<NumberFieldElement> powers;

  private Basis(List<Storey> storeys, List<NumberFieldElement> powers) {
    this.storeys = storeys;
    this.powers = powers;
  }

  /** The powers of the field's generator. */
  static Basis powers(NumberField field) {
    return new Basis(List.of(new Storey(field.name(), 1, field.degree())), List.of());
  }

  /** The basis 1, I, with I as a radical over Q. */
  static Basis gaussian() {
    return new Basis(List.of(new Storey("", 1, 1), new Storey("I", 1, 2)), List.of());
  }

  Basis extended(RootAdjunction extension, Storey storey) {
    List<NumberFieldElement> larger = new ArrayList<>();
    int size = extension.field().degree() / storey.degree;
    for (List<NumberFieldElement> power : extension.powers()) {
      List<Rational> vector = new ArrayList<>();
      for (NumberFieldElement coefficient : power) {
        List<Rational> part = coordinates(coefficient).coordinates();
        vector.addAll(part);
        vector.addAll(Collections.nCopies(size - part.size(), Rational.ZERO));
      }
      larger.add(new NumberFieldElement(vector));
    }
    List<Storey> higher = new ArrayList<>(storeys);
    higher.add(storey);
    return new Basis(higher, larger);
  }

  /** The vector of an element's coefficients in this basis. */
  NumberFieldElement coordinates(NumberFieldElement element) {
    if (powers.isEmpty()) {
      return element;
    }
    NumberFieldElement vector = NumberFieldElement.ZERO;
    for (int k = 0; k < element.coordinates().size(); k++) {
      vector = vector.add(powers.get(k).scale(element.coordinate(k)));
    }
    return vector;
  }

  /** A member as a product, with its factors in alphabetical order; empty for 1. */
  String member(int index) {
    List<String> factors = new ArrayList<>();
    int rest = index;
    for (Storey storey : storeys) {
      if (rest % storey.degree > 0) {
        factors.add(storey.power(rest % storey.degree));
      }
      rest /= storey.degree;
    }
    Collections.sort(factors);
    return String.join("*", factors);
  }

  /** Whether a text shows each radical itself, so that reading it builds the whole field. */
  boolean isShownBy(String text) {
    for (Storey storey : storeys.subList(1, storeys.size())) {
      int place = text.indexOf(storey.power(1));
      // The first place may be the end of another radical, as 2^(1/3) is of 12^(1/3).
      if (place < 0 || (place > 0 && Characters.isDigit(text.charAt(place - 1)))) {
        return false;
      }
    }
    return true;
  }
}
