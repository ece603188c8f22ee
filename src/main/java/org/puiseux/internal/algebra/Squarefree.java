package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/** Squarefree decomposition, by Yun's algorithm. */
public final class Squarefree {
  /** The roots that have one multiplicity, or some of them, as a squarefree polynomial. */
  public record Part(ExactPolynomial polynomial, int multiplicity) {}

  private Squarefree() {}

  /**
   * The parts of a polynomial that is not constant, by increasing multiplicity. They need not be
   * monic. The degree is below the characteristic, if that is not zero.
   */
  public static <E> List<Factor<E>> parts(Field<E> field, List<E> f) {
    List<Factor<E>> parts = new ArrayList<>();
    Gcd<List<E>> gcd = field.gcd(f, Polynomials.derivative(field, f));
    for (int multiplicity = 1; ; multiplicity++) {
      List<E> other =
          Polynomials.subtract(field, gcd.right(), Polynomials.derivative(field, gcd.left()));
      if (other.isEmpty()) {
        parts.add(new Factor<>(gcd.left(), multiplicity));
        return parts;
      }
      gcd = field.gcd(gcd.left(), other);
      if (gcd.common().size() > 1) {
        parts.add(new Factor<>(gcd.common(), multiplicity));
      }
    }
  }

  /**
   * The parts of a polynomial that is not zero: primitive, squarefree, pairwise coprime and of
   * positive degree. The factor x is a part of its own and comes first; the others follow by
   * increasing multiplicity.
   */
  public static List<Part> parts(ExactPolynomial polynomial) {
    NumberField field = polynomial.field();
    int valuation = polynomial.valuation();
    List<Part> parts = new ArrayList<>();
    if (valuation > 0) {
      parts.add(new Part(ExactPolynomial.linear(field, Algebraic.ZERO), valuation));
    }
    // If P(0) is not zero, P(x^step) has the multiplicities of P.
    List<Algebraic> rest = polynomial.coefficients().subList(valuation, polynomial.degree() + 1);
    int step = Polynomials.step(field, rest);
    if (step > 0) {
      for (Factor<Algebraic> part : parts(field, Polynomials.deflated(rest, step))) {
        ExactPolynomial primitive =
            ExactPolynomials.primitive(new ExactPolynomial(field, part.polynomial()));
        parts.add(new Part(primitive.inflated(0, step), part.multiplicity()));
      }
    }
    return List.copyOf(parts);
  }

  /** The primitive polynomial with the same roots, each once. */
  public static ExactPolynomial radical(ExactPolynomial polynomial) {
    ExactPolynomial repeated =
        ExactPolynomials.gcd(polynomial, ExactPolynomials.derivative(polynomial));
    return ExactPolynomials.primitive(ExactPolynomials.divideExactly(polynomial, repeated));
  }
}
