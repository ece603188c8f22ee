package org.puiseux.model;

import java.util.List;

/**
 * An exact element of an {@link ExactField}.
 *
 * @param coordinates in the field's basis, with no trailing zeros, so that an element has the same
 *     form in every extension; from 0 to p - 1 in characteristic p
 */
public record FieldElement(List<Rational> coordinates) {
  /** Copies the list, and drops trailing zeros. */
  public FieldElement {
    int size = coordinates.size();
    while (size > 0 && coordinates.get(size - 1).signum() == 0) {
      size--;
    }
    coordinates = List.copyOf(coordinates.subList(0, size));
  }

  /** A rational number, which has this form in every field of characteristic 0. */
  public static FieldElement of(Rational number) {
    return new FieldElement(List.of(number));
  }
}
