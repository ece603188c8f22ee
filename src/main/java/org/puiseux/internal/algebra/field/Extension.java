package org.puiseux.internal.algebra.field;

import java.util.ArrayList;
import java.util.List;

/** The field L(xi), with elements of type E, over a field L with elements of type B. */
public interface Extension<B, E> {
  /** Adjoins a root of a monic irreducible polynomial. */
  static <B> Extension<B, ?> of(Field<B> base, List<B> irreducible) {
    return irreducible.size() == 2
        ? new Inclusion<>(base, base.negate(irreducible.get(0)))
        : base.adjoin(irreducible);
  }

  Field<E> field();

  /** The root xi. */
  E root();

  /** An element of L, as one of L(xi). */
  E embed(B u);

  /** A polynomial over L, as one over L(xi). */
  default List<E> embedAll(List<B> polynomial) {
    List<E> embedded = new ArrayList<>(polynomial.size());
    for (B coefficient : polynomial) {
      embedded.add(embed(coefficient));
    }
    return embedded;
  }

  /** An extension in which the elements of L keep their form. */
  record Inclusion<E>(Field<E> field, E root) implements Extension<E, E> {
    @Override
    public E embed(E u) {
      return u;
    }
  }
}
