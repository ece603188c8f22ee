package org.puiseux.internal.formula;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.formula.Subformula.Kind;

/**
 * Makes the nodes of a formula over one field. Equal nodes are made once, and small polynomials are
 * expanded. No rule is applied that would change the value of a root.
 */
public final class Subformulas {
  /** A product of a higher degree stays a product, which balls evaluate with less cancellation. */
  private static final int EXPANDED_DEGREE = 32;

  private final NumberField field;
  private final ExactPolynomial zero;
  private final Map<List<Object>, Subformula> made = new HashMap<>();

  /** The coefficients of a formula a + b y. */
  private record Line(Subformula constant, Subformula slope) {}

  public Subformulas(NumberField field) {
    this.field = field;
    this.zero = new ExactPolynomial(field, List.of());
  }

  public Subformula constant(NumberFieldElement value) {
    return leaf(List.of(value));
  }

  /** The variable x. */
  public Subformula variable() {
    return leaf(List.of(NumberFieldElement.ZERO, NumberFieldElement.ONE));
  }

  /** The function y. */
  public Subformula unknown() {
    return node(Kind.UNKNOWN, 1);
  }

  public Subformula negate(Subformula value) {
    return multiply(constant(NumberFieldElement.of(-1)), value);
  }

  public Subformula add(Subformula left, Subformula right) {
    if (left.kind() == Kind.POLYNOMIAL && right.kind() == Kind.POLYNOMIAL) {
      return leaf(
          FieldPolynomials.add(
              field, left.polynomial().coefficients(), right.polynomial().coefficients()));
    }
    if (isZero(left) || isZero(right)) {
      return isZero(left) ? right : left;
    }
    return node(Kind.SUM, 1, left, right);
  }

  public Subformula multiply(Subformula left, Subformula right) {
    if (left.kind() == Kind.POLYNOMIAL
        && right.kind() == Kind.POLYNOMIAL
        && left.polynomial().degree() + right.polynomial().degree() <= EXPANDED_DEGREE) {
      return leaf(ExactPolynomials.multiply(left.polynomial(), right.polynomial()).coefficients());
    }
    if (isOne(left) || isOne(right)) {
      return isOne(left) ? right : left;
    }
    return node(Kind.PRODUCT, 1, left, right);
  }

  /** The inverse of anything but the number zero. */
  public Subformula inverse(Subformula value) {
    return value
        .constant()
        .map(number -> constant(field.inverse(number)))
        .orElseGet(() -> node(Kind.INVERSE, 1, value));
  }

  /** A power with an exponent that is not negative. */
  public Subformula power(Subformula base, int n) {
    if (n == 0) {
      return constant(NumberFieldElement.ONE);
    }
    Subformula half = power(base, n / 2);
    Subformula square = multiply(half, half);
    return n % 2 == 0 ? square : multiply(square, base);
  }

  /**
   * An n-th root.
   *
   * @param real whether it is the real root of a negative number, for which n must be odd
   */
  public Subformula root(Subformula radicand, int n, boolean real) {
    return n == 1 ? radicand : node(real ? Kind.REAL_ROOT : Kind.ROOT, n, radicand);
  }

  public Subformula abs(Subformula value) {
    return node(Kind.ABS, 1, value);
  }

  /** The operation of a node that is no leaf, on other operands. */
  Subformula like(Subformula model, List<Subformula> operands) {
    return node(model.kind(), model.index(), operands.toArray(Subformula[]::new));
  }

  /** The y that makes a formula zero, if it is written as a + b y with no y in a or b. */
  public Optional<Subformula> solved(Subformula formula) {
    return line(formula)
        .filter(line -> !isZero(line.slope))
        .map(line -> multiply(line.constant, inverse(negate(line.slope))));
  }

  private Optional<Line> line(Subformula part) {
    Subformula none = constant(NumberFieldElement.ZERO);
    if (!part.hasUnknown()) {
      return Optional.of(new Line(part, none));
    }
    if (part.kind() == Kind.UNKNOWN) {
      return Optional.of(new Line(none, constant(NumberFieldElement.ONE)));
    }
    if (part.kind() == Kind.SUM) {
      return line(part.left())
          .flatMap(
              a ->
                  line(part.right())
                      .map(b -> new Line(add(a.constant, b.constant), add(a.slope, b.slope))));
    }
    if (part.kind() != Kind.PRODUCT || (part.left().hasUnknown() && part.right().hasUnknown())) {
      return Optional.empty();
    }
    boolean leftIsLine = part.left().hasUnknown();
    Subformula factor = leftIsLine ? part.right() : part.left();
    return line(leftIsLine ? part.left() : part.right())
        .map(a -> new Line(scaled(a.constant, factor), scaled(a.slope, factor)));
  }

  private Subformula scaled(Subformula coefficient, Subformula factor) {
    return isZero(coefficient) ? coefficient : multiply(coefficient, factor);
  }

  private static boolean isZero(Subformula value) {
    return value.constant().filter(NumberFieldElement::isZero).isPresent();
  }

  private static boolean isOne(Subformula value) {
    return value.constant().filter(NumberFieldElement::isOne).isPresent();
  }

  private Subformula leaf(List<NumberFieldElement> coefficients) {
    ExactPolynomial polynomial = new ExactPolynomial(field, coefficients);
    return made.computeIfAbsent(
        List.of(polynomial.coefficients()),
        unused -> new Subformula(made.size(), Kind.POLYNOMIAL, List.of(), polynomial, 1));
  }

  private Subformula node(Kind kind, int index, Subformula... operands) {
    return made.computeIfAbsent(
        List.of(kind, index, List.of(operands)),
        unused -> new Subformula(made.size(), kind, List.of(operands), zero, index));
  }
}
