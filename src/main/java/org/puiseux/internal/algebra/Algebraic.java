package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.model.Rational;

/**
 * An element of a {@link NumberField}, which supplies products and quotients.
 *
 * @param coordinates of 1, a, a^2, ... with no trailing zeros, so that a rational number has the
 *     same form in every field
 */
public record Algebraic(List<Rational> coordinates) {
  public static final Algebraic ZERO = new Algebraic(List.of());
  public static final Algebraic ONE = of(Rational.ONE);

  /** Drops trailing zeros. */
  public Algebraic {
    int size = coordinates.size();
    while (size > 0 && coordinates.get(size - 1).signum() == 0) {
      size--;
    }
    coordinates =
        List.copyOf(size == coordinates.size() ? coordinates : coordinates.subList(0, size));
  }

  public static Algebraic of(Rational number) {
    return new Algebraic(List.of(number));
  }

  public static Algebraic of(long integer) {
    return of(Rational.of(integer));
  }

  /** The coefficient of a^k. */
  public Rational coordinate(int k) {
    return k < coordinates.size() ? coordinates.get(k) : Rational.ZERO;
  }

  public boolean isZero() {
    return coordinates.isEmpty();
  }

  public boolean isRational() {
    return coordinates.size() <= 1;
  }

  public Algebraic add(Algebraic other) {
    List<Rational> sum = new ArrayList<>();
    for (int k = 0; k < Math.max(coordinates.size(), other.coordinates.size()); k++) {
      sum.add(coordinate(k).add(other.coordinate(k)));
    }
    return new Algebraic(sum);
  }

  public Algebraic subtract(Algebraic other) {
    return add(other.negate());
  }

  public Algebraic negate() {
    return scale(Rational.of(-1));
  }

  public Algebraic scale(Rational factor) {
    List<Rational> scaled = new ArrayList<>();
    for (Rational coordinate : coordinates) {
      scaled.add(coordinate.multiply(factor));
    }
    return new Algebraic(scaled);
  }

  public boolean isOne() {
    return isRational() && coordinate(0).compareTo(Rational.ONE) == 0;
  }
}
