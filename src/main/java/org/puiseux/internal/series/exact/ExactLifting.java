package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.model.Vertex;

/** The series S with G(X, S) = 0 and S(0) = 0, by Newton's iteration. G_Y(0, 0) is not zero. */
final class ExactLifting<E> {
  private final Field<E> field;

  /** Entry i is the coefficient of Y^i, a polynomial in X. */
  private final List<List<E>> g;

  private ExactLifting(Field<E> field, List<List<E>> g) {
    this.field = field;
    this.g = g;
  }

  /**
   * The series mu S(c X) modulo X^n. Scaling G first keeps the numbers as small as the result's.
   */
  static <E> List<E> root(Germ<E> leaf, E c, E mu, int n) {
    Field<E> field = leaf.field();
    if (n < 2) {
      return List.of();
    }
    List<List<E>> g = new ArrayList<>();
    Map<Integer, List<E>> rows = leaf.rows(n);
    if (rows.values().stream().allMatch(row -> field.isZero(row.get(0)))) {
      return List.of();
    }
    // It is the root of G(c X, Y / mu), divided by its coefficient of Y.
    E b = field.inverse(mu);
    E first = field.inverse(field.multiply(leaf.coefficient(new Vertex(1, 0)), b));
    for (int j = 0; j < n; j++) {
      List<E> row = rows.getOrDefault(j, List.of());
      E factor = row.isEmpty() ? field.zero() : field.multiply(first, field.power(c, j));
      for (int i = 0; i < Math.min(row.size(), n - j); i++) {
        if (i == g.size()) {
          g.add(new ArrayList<>());
        }
        g.get(i).addAll(Collections.nCopies(j - g.get(i).size(), field.zero()));
        g.get(i).add(field.multiply(row.get(i), factor));
        factor = field.multiply(factor, b);
      }
    }
    return new ExactLifting<>(field, g).solve(n);
  }

  private List<E> solve(int n) {
    List<List<E>> slope = new ArrayList<>();
    for (int i = 1; i < g.size(); i++) {
      slope.add(FieldPolynomials.scale(field, g.get(i), field.integer(i)));
    }
    List<E> s = List.of();
    List<E> inverse = List.of(field.one());
    // S is right modulo X^known, and the inverse of G_Y(X, S) to half as many terms.
    int known = 1;
    for (int halvings = Integer.SIZE - Integer.numberOfLeadingZeros(n - 1); halvings > 0; ) {
      int next = ((n - 1) >> --halvings) + 1;
      List<E> product = field.product(evaluate(slope, s, known), inverse, known);
      List<E> defect = FieldPolynomials.subtract(field, product, List.of(field.one()));
      inverse = FieldPolynomials.subtract(field, inverse, field.product(inverse, defect, known));
      s = FieldPolynomials.subtract(field, s, field.product(evaluate(g, s, next), inverse, next));
      known = next;
    }
    return s;
  }

  /** Horner's rule modulo X^n. Since X divides S, step i needs only n - i terms. */
  private List<E> evaluate(List<List<E>> h, List<E> s, int n) {
    List<E> value = List.of();
    for (int i = Math.min(h.size(), n) - 1; i >= 0; i--) {
      List<E> coefficient = h.get(i).subList(0, Math.min(h.get(i).size(), n - i));
      value = FieldPolynomials.add(field, field.product(value, s, n - i), coefficient);
    }
    return value;
  }
}
