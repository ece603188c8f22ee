package org.puiseux.internal.parse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.curve.Algebraic;
import org.puiseux.internal.curve.NumberField;
import org.puiseux.model.Rational;

/** A basis over Q in which the elements of a field are written: products of powers of names. */
final class Basis {
  /**
   * A storey of the tower: the powers of the name below the degree span it over the one before.
   *
   * @param name needs no brackets as a factor or as a base
   */
  private record Storey(String name, int degree) {}

  private final List<Storey> storeys;

  /** The members, with the exponent of the first storey changing fastest. */
  private final List<Algebraic> members;

  private final Span span = new Span();

  /** No members stand for the powers of the field's generator. */
  private Basis(List<Storey> storeys, List<Algebraic> members) {
    this.storeys = storeys;
    this.members = members;
    for (Algebraic member : members) {
      span.add(member);
    }
  }

  /** The powers of the field's generator. */
  static Basis powers(NumberField field) {
    return new Basis(List.of(new Storey(field.name(), field.degree())), List.of());
  }

  /** For a basis of Q: the basis of a larger field, as a further storey. */
  Basis extended(Basis larger) {
    return new Basis(List.of(storeys.get(0), larger.storeys.get(0)), List.of());
  }

  Basis extended(Embedded.Extension extension, String name) {
    NumberField field = extension.field();
    List<Algebraic> larger = new ArrayList<>();
    for (Algebraic member : members) {
      larger.add(extension.embed(member));
    }
    for (Algebraic power = Algebraic.ONE; larger.size() < size(); ) {
      larger.add(power);
      power = field.multiply(power, extension.oldGenerator());
    }
    while (larger.size() < field.degree()) {
      larger.add(field.multiply(larger.get(larger.size() - size()), extension.root()));
    }
    List<Storey> higher = new ArrayList<>(storeys);
    higher.add(new Storey(name, field.degree() / size()));
    return new Basis(higher, larger);
  }

  List<Rational> coordinates(Algebraic element) {
    return (members.isEmpty() || element.isRational() ? element : span.coordinates(element))
        .coordinates();
  }

  /** A member as a product, with its factors in alphabetical order; empty for 1. */
  String member(int index) {
    List<String> factors = new ArrayList<>();
    int rest = index;
    for (Storey storey : storeys) {
      int exponent = rest % storey.degree;
      rest /= storey.degree;
      if (exponent == 1 && storey.name.endsWith("))") && isPower(storey.name)) {
        factors.add(storey.name.substring(1, storey.name.length() - 1));
      } else if (exponent > 0) {
        factors.add(Printer.power(storey.name, exponent));
      }
    }
    Collections.sort(factors);
    return String.join("*", factors);
  }

  /** Whether a text holds the name of every storey above the field that was given. */
  boolean isUsedUpBy(String text) {
    for (int index = storeys.get(0).degree, k = 1; k < storeys.size(); k++) {
      if (!text.contains(member(index))) {
        return false;
      }
      index *= storeys.get(k).degree;
    }
    return true;
  }

  /** Whether a name in brackets is one power, such as (2^(1/3)), and not a sum. */
  private static boolean isPower(String name) {
    int depth = 0;
    for (int i = 0; i < name.length(); i++) {
      depth += name.charAt(i) == '(' ? 1 : name.charAt(i) == ')' ? -1 : 0;
      if (depth == 0 ? i < name.length() - 1 : depth == 1 && name.charAt(i) == '+') {
        return false;
      }
    }
    return true;
  }

  private int size() {
    int size = 1;
    for (Storey storey : storeys) {
      size *= storey.degree;
    }
    return size;
  }
}
