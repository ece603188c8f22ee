package org.puiseux.internal.algebra.factor;

import java.util.List;

/** A polynomial, with its multiplicity in another. An irreducible factor is monic. */
public record Factor<E>(List<E> polynomial, int multiplicity) {
  public int degree() {
    return polynomial.size() - 1;
  }
}
