package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.ArithmeticUtils;

/** Squarefree decomposition over a number field, by Yun's algorithm on proved gcds. */
public final class Squarefree {
  /** The roots that have one multiplicity, or some of them, as a squarefree polynomial. */
  public record Part(ExactPolynomial polynomial, int multiplicity) {}

  private Squarefree() {}

  /**
   * The parts of a polynomial that is not zero: primitive, squarefree, pairwise coprime and of
   * positive degree. The factor x is a part of its own and comes first; the others follow by
   * increasing multiplicity.
   */
  public static List<Part> parts(ExactPolynomial polynomial) {
    int valuation = polynomial.valuation();
    List<Part> parts = new ArrayList<>();
    if (valuation > 0) {
      ExactPolynomial x = ExactPolynomial.linear(polynomial.field(), Algebraic.ZERO);
      parts.add(new Part(x, valuation));
    }
    // If P(0) is not zero, P(x^step) has the multiplicities of P.
    long step = 0;
    for (int k = valuation + 1; k <= polynomial.degree() && step != 1; k++) {
      step = polynomial.coefficient(k).isZero() ? step : ArithmeticUtils.gcd(step, k - valuation);
    }
    if (step > 0) {
      List<Algebraic> deflated = new ArrayList<>();
      for (int k = valuation; k <= polynomial.degree(); k += (int) step) {
        deflated.add(polynomial.coefficient(k));
      }
      addParts(new ExactPolynomial(polynomial.field(), deflated), (int) step, parts);
    }
    return List.copyOf(parts);
  }

  /** The primitive polynomial with the same roots, each once. */
  public static ExactPolynomial radical(ExactPolynomial polynomial) {
    ExactPolynomial repeated =
        ExactPolynomials.gcd(polynomial, ExactPolynomials.derivative(polynomial));
    return ExactPolynomials.primitive(ExactPolynomials.divideExactly(polynomial, repeated));
  }

  private static void addParts(ExactPolynomial f, int step, List<Part> parts) {
    Gcd<ExactPolynomial> split = ModularGcd.of(f, ExactPolynomials.derivative(f));
    for (int multiplicity = 1; ; multiplicity++) {
      ExactPolynomial rest = split.left();
      ExactPolynomial other =
          ExactPolynomials.subtract(split.right(), ExactPolynomials.derivative(rest));
      if (other.isZero()) {
        parts.add(new Part(ExactPolynomials.primitive(rest).inflated(0, step), multiplicity));
        return;
      }
      split = ModularGcd.of(rest, other);
      if (split.common().degree() > 0) {
        parts.add(new Part(split.common().inflated(0, step), multiplicity));
      }
    }
  }
}
