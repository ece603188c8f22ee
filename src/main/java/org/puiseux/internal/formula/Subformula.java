package org.puiseux.internal.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;

/**
 * An immutable node of a formula in x. {@link Subformulas} makes each node once, so nodes are
 * compared by identity.
 */
public final class Subformula {
  enum Kind {
    POLYNOMIAL,
    /** The function y of an equation. */
    UNKNOWN,
    SUM,
    PRODUCT,
    INVERSE,
    /** The principal root. */
    ROOT,
    /** The real root where the radicand is real, and else the principal one. The index is odd. */
    REAL_ROOT,
    /** The absolute value of a real argument. It counts as a root of index 1. */
    ABS
  }

  private final int number;
  private final Kind kind;
  private final List<Subformula> operands;
  private final ExactPolynomial polynomial;
  private final int index;
  private final boolean hasUnknown;

  Subformula(
      int number, Kind kind, List<Subformula> operands, ExactPolynomial polynomial, int index) {
    this.number = number;
    this.kind = kind;
    this.operands = operands;
    this.polynomial = polynomial;
    this.index = index;
    this.hasUnknown = kind == Kind.UNKNOWN || operands.stream().anyMatch(Subformula::hasUnknown);
  }

  /** A number that is larger than those of the operands. Tables of nodes are indexed by it. */
  int number() {
    return number;
  }

  Kind kind() {
    return kind;
  }

  List<Subformula> operands() {
    return operands;
  }

  Subformula left() {
    return operands.get(0);
  }

  Subformula right() {
    return operands.get(1);
  }

  /** The polynomial of a leaf; zero for every other node. */
  ExactPolynomial polynomial() {
    return polynomial;
  }

  /** The field of all the coefficients. */
  NumberField field() {
    return polynomial.field();
  }

  /** The index of a root; 1 for every other node. */
  int index() {
    return index;
  }

  /** Whether y occurs. */
  public boolean hasUnknown() {
    return hasUnknown;
  }

  /** The value, if this is a number. */
  public Optional<NumberFieldElement> constant() {
    return kind == Kind.POLYNOMIAL && polynomial.degree() < 1
        ? Optional.of(polynomial.coefficient(0))
        : Optional.empty();
  }

  /** Whether the node can be singular where its operand is zero. */
  boolean needsNonZeroOperand() {
    return operands.size() == 1;
  }

  /** All nodes of this formula, each once and after its operands. This one is the last. */
  List<Subformula> parts() {
    TreeMap<Integer, Subformula> found = new TreeMap<>();
    Deque<Subformula> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Subformula next = open.pop();
      if (found.put(next.number, next) == null) {
        open.addAll(next.operands);
      }
    }
    return List.copyOf(found.values());
  }

  /** The count of ways to choose all the roots. */
  double conjugates() {
    return parts().stream().mapToDouble(Subformula::index).reduce(1, (a, b) -> a * b);
  }
}
