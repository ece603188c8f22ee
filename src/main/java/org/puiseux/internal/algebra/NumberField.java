package org.puiseux.internal.algebra;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;

/**
 * The field Q(a), with a chosen complex embedding.
 *
 * @param name how the generator a is written
 * @param minimalPolynomial monic and irreducible over Q, constant term first
 * @param root holds the root that is meant, and no other root
 */
public record NumberField(String name, List<Rational> minimalPolynomial, Ball root) {
  public static final NumberField RATIONALS =
      new NumberField(
          "a",
          List.of(Rational.ZERO, Rational.ONE),
          new Ball(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO));

  public static final NumberField GAUSSIAN =
      new NumberField(
          "I",
          List.of(Rational.ONE, Rational.ZERO, Rational.ONE),
          new Ball(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ZERO));

  /** Copies the list. */
  public NumberField {
    minimalPolynomial = List.copyOf(minimalPolynomial);
  }

  /** The degree over Q. */
  public int degree() {
    return minimalPolynomial.size() - 1;
  }

  public Algebraic generator() {
    return reduce(new Rational[] {Rational.ZERO, Rational.ONE});
  }

  public Algebraic multiply(Algebraic u, Algebraic v) {
    if (u.isRational()) {
      return v.scale(u.coordinate(0));
    }
    if (v.isRational()) {
      return u.scale(v.coordinate(0));
    }
    Rational[] product = new Rational[u.coordinates().size() + v.coordinates().size() - 1];
    Arrays.fill(product, Rational.ZERO);
    for (int i = 0; i < u.coordinates().size(); i++) {
      for (int j = 0; j < v.coordinates().size(); j++) {
        product[i + j] = product[i + j].add(u.coordinate(i).multiply(v.coordinate(j)));
      }
    }
    return reduce(product);
  }

  /** The inverse of an element that is not zero, by the extended Euclidean algorithm. */
  public Algebraic inverse(Algebraic u) {
    // Both rows keep the invariant: cofactor * u = remainder, modulo the minimal polynomial.
    Algebraic previous = new Algebraic(minimalPolynomial);
    Algebraic previousCofactor = Algebraic.ZERO;
    Algebraic remainder = u;
    Algebraic cofactor = Algebraic.ONE;
    while (!remainder.isRational()) {
      Work.checkpoint();
      int size = remainder.coordinates().size();
      while (previous.coordinates().size() >= size) {
        int gap = previous.coordinates().size() - size;
        Rational factor =
            previous.coordinate(size - 1 + gap).divide(remainder.coordinate(size - 1));
        previous = previous.subtract(raised(remainder.scale(factor), gap));
        previousCofactor = previousCofactor.subtract(raised(cofactor.scale(factor), gap));
      }
      Algebraic next = previous;
      Algebraic nextCofactor = previousCofactor;
      previous = remainder;
      previousCofactor = cofactor;
      remainder = next;
      cofactor = nextCofactor;
    }
    return cofactor.scale(Rational.ONE.divide(remainder.coordinate(0)));
  }

  private static Algebraic raised(Algebraic polynomial, int power) {
    List<Rational> shifted = new ArrayList<>(Collections.nCopies(power, Rational.ZERO));
    shifted.addAll(polynomial.coordinates());
    return new Algebraic(shifted);
  }

  private Algebraic reduce(Rational[] polynomial) {
    for (int top = polynomial.length - 1; top >= degree(); top--) {
      for (int k = 0; k < degree(); k++) {
        int target = top - degree() + k;
        polynomial[target] =
            polynomial[target].subtract(polynomial[top].multiply(minimalPolynomial.get(k)));
      }
    }
    return new Algebraic(
        Arrays.asList(polynomial).subList(0, Math.min(degree(), polynomial.length)));
  }

  public Algebraic power(Algebraic base, int n) {
    if (n == 1 || base.isOne()) {
      return base;
    }
    Work.checkpoint();
    Algebraic half = power(base, n / 2);
    Algebraic square = multiply(half, half);
    return n % 2 == 0 ? square : multiply(square, base);
  }
}
