package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** The span over Q of the vectors added so far. An {@link Algebraic} serves as a vector. */
final class Span {
  /** A vector whose last coordinate is 1, and how it is made of those that were added. */
  private record Row(Algebraic vector, Algebraic combination) {}

  private final Map<Integer, Row> byLength = new HashMap<>();

  /** Adds a vector if it is not in the span, and says whether it did. */
  boolean add(Algebraic vector) {
    List<Rational> unit = new ArrayList<>(Collections.nCopies(byLength.size(), Rational.ZERO));
    unit.add(Rational.ONE);
    Row rest = reduced(new Row(vector, new Algebraic(unit)));
    int length = rest.vector.coordinates().size();
    if (length > 0) {
      Rational factor = Rational.ONE.divide(rest.vector.coordinate(length - 1));
      byLength.put(length, new Row(rest.vector.scale(factor), rest.combination.scale(factor)));
    }
    return length > 0;
  }

  /** The coefficients that make a vector of the span from those that were added. */
  Algebraic coordinates(Algebraic vector) {
    Row rest = reduced(new Row(vector, Algebraic.ZERO));
    if (!rest.vector.isZero()) {
      throw new IllegalArgumentException("the vector is not in the span");
    }
    return rest.combination.negate();
  }

  /** The monic polynomial that vanishes at u, given that 1 to u^(n-1) were added, and u^n. */
  List<Rational> relation(Algebraic nextPower) {
    Algebraic lower = coordinates(nextPower).negate();
    List<Rational> polynomial = new ArrayList<>();
    for (int k = 0; k < byLength.size(); k++) {
      polynomial.add(lower.coordinate(k));
    }
    polynomial.add(Rational.ONE);
    return polynomial;
  }

  private Row reduced(Row row) {
    Row rest = row;
    while (true) {
      Work.checkpoint();
      int length = rest.vector.coordinates().size();
      Row pivot = byLength.get(length);
      if (pivot == null) {
        return rest;
      }
      Rational factor = rest.vector.coordinate(length - 1).negate();
      rest =
          new Row(
              rest.vector.add(pivot.vector.scale(factor)),
              rest.combination.add(pivot.combination.scale(factor)));
    }
  }
}
