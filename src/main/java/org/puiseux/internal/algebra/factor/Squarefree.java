package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;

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
    Gcd<List<E>> gcd = field.gcd(f, FieldPolynomials.derivative(field, f));
    int repeated = gcd.common().size() - 1;
    return repeated > 0 && 2 * repeated < f.size() - 1 ? byDivision(field, gcd) : yun(field, gcd);
  }

  /**
   * Where few roots are repeated, their parts are those of gcd(f, f'), and a division leaves the
   * simple roots. Yun's further gcds would be taken on the cofactors, whose numbers are far longer.
   */
  private static <E> List<Factor<E>> byDivision(Field<E> field, Gcd<List<E>> gcd) {
    List<Factor<E>> parts = new ArrayList<>();
    List<E> simple = gcd.left();
    for (Factor<E> part : parts(field, gcd.common())) {
      parts.add(new Factor<>(part.polynomial(), part.multiplicity() + 1));
      simple = FieldPolynomials.divide(field, simple, part.polynomial()).quotient();
    }
    parts.add(0, new Factor<>(simple, 1));
    return parts;
  }

  private static <E> List<Factor<E>> yun(Field<E> field, Gcd<List<E>> first) {
    List<Factor<E>> parts = new ArrayList<>();
    Gcd<List<E>> gcd = first;
    for (int multiplicity = 1; ; multiplicity++) {
      List<E> other =
          FieldPolynomials.subtract(
              field, gcd.right(), FieldPolynomials.derivative(field, gcd.left()));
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
   * The parts of x^shift f(x^step), for an f that is not zero. The factor x is a part of its own
   * and comes first; the others follow by increasing multiplicity.
   */
  public static <E> List<Factor<E>> parts(Field<E> field, List<E> f, int shift, int step) {
    int zeros = FieldPolynomials.valuation(field, f);
    List<Factor<E>> parts = new ArrayList<>();
    if (shift + zeros > 0) {
      parts.add(new Factor<>(List.of(field.zero(), field.one()), shift + zeros * step));
    }
    // If P(0) is not zero, P(x^r) has the multiplicities of P.
    List<E> rest = f.subList(zeros, f.size());
    int r = FieldPolynomials.step(field, rest);
    if (r > 0) {
      for (Factor<E> part : parts(field, FieldPolynomials.deflated(rest, r))) {
        parts.add(
            new Factor<>(
                FieldPolynomials.inflated(field, part.polynomial(), 0, r * step),
                part.multiplicity()));
      }
    }
    return parts;
  }

  /** Those of a polynomial that is not zero: primitive, pairwise coprime and of positive degree. */
  public static List<Part> parts(ExactPolynomial f) {
    List<Part> parts = new ArrayList<>();
    for (Factor<NumberFieldElement> part : parts(f.field(), f.coefficients(), 0, 1)) {
      parts.add(
          new Part(ExactPolynomials.primitive(f.with(part.polynomial())), part.multiplicity()));
    }
    return List.copyOf(parts);
  }

  /** Whether a polynomial that is not constant has a repeated root. */
  static <E> boolean hasRepeatedRoot(Field<E> field, List<E> f) {
    return field.gcd(f, FieldPolynomials.derivative(field, f)).common().size() > 1;
  }

  /** The primitive polynomial with the same roots, each once. */
  public static ExactPolynomial radical(ExactPolynomial polynomial) {
    ExactPolynomial repeated =
        ExactPolynomials.gcd(polynomial, ExactPolynomials.derivative(polynomial));
    return ExactPolynomials.primitive(ExactPolynomials.divideExactly(polynomial, repeated));
  }
}
