package org.puiseux.internal.algebra;

import java.util.List;

/** A monic polynomial, with its multiplicity in another. */
public record Factor<E>(List<E> polynomial, int multiplicity) {
  public int degree() {
    return polynomial.size() - 1;
  }
}
