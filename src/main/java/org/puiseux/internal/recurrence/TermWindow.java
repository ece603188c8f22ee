package org.puiseux.internal.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The latest terms of a sequence, which a relation moves forward. They are kept over one
 * denominator, so that a step needs only the gcd with a short number.
 */
final class TermWindow {
  /** A product of matrices pays once the terms have this many bits, times the cube of the order. */
  private static final long SPLITTING_BITS = 1000;

  private final TermRelation relation;
  private final NumberField field;
  private final int order;

  /** The numerators of a(n - 1), a(n - 2) and so on, as far as the order; at least one. */
  private final NumberFieldElement[] latest;

  private BigInteger denominator;

  /** The index n of the next term. */
  private int next;

  /**
   * Starts after some terms.
   *
   * @param relation holds from there on, where its c_0 has no root
   */
  TermWindow(TermRelation relation, List<NumberFieldElement> first) {
    this.relation = relation;
    field = relation.field();
    order = relation.order();
    next = first.size();
    latest = new NumberFieldElement[Math.max(1, order)];
    denominator = SimpleField.denominator(first.subList(Math.max(0, next - latest.length), next));
    for (int i = 0; i < latest.length; i++) {
      latest[i] = i < next ? first.get(next - 1 - i).scale(Rational.of(denominator)) : field.zero();
    }
  }

  /** The number of terms so far. */
  int count() {
    return next;
  }

  /** The latest term. */
  NumberFieldElement last() {
    return latest[0].scale(new Rational(BigInteger.ONE, denominator));
  }

  /** About the number of bits of a recent term. */
  long bits() {
    long bits = 0;
    for (NumberFieldElement numerator : latest) {
      bits = Math.max(bits, bits(numerator));
    }
    return bits + denominator.bitLength();
  }

  private static long bits(NumberFieldElement number) {
    long bits = 0;
    for (int k = 0; k < number.size(); k++) {
      bits += number.numerator(k).bitLength();
    }
    return bits;
  }

  /** Computes one more term. */
  void step() {
    Work.checkpoint();
    NumberFieldElement sum = relation.right(next).scale(Rational.of(denominator)).negate();
    for (int i = 1; i <= order; i++) {
      if (!latest[i - 1].isZero()) {
        sum = sum.add(field.multiply(relation.coefficient(i, next), latest[i - 1]));
      }
    }
    System.arraycopy(latest, 0, latest, 1, latest.length - 1);
    latest[0] = field.multiply(sum, field.inverse(relation.coefficient(0, next).negate()));
    next++;
    clearDenominators();
  }

  /**
   * Moves on by at least one term, and by no more than to a count. The relation has no right side,
   * and its c_0 is over Q.
   *
   * <p>Long terms are multiplied by a product of the relation's matrices, which binary splitting
   * gives. That product is made about as long as the terms. One product for the whole way would be
   * longer by a logarithm, which cancels only at the end.
   */
  void leap(int count) {
    long bits = bits();
    if (order == 0 || bits < SPLITTING_BITS * order * order * order) {
      step();
      return;
    }
    long bitsOfStep = Long.SIZE / 4 + bits(relation.coefficient(0, next));
    int end = (int) Math.min(count, next + Math.max(1, bits / bitsOfStep));
    Transition transition = transition(next, end);
    NumberFieldElement[][] column = new NumberFieldElement[order][];
    Arrays.setAll(column, i -> new NumberFieldElement[] {latest[i]});
    NumberFieldElement[][] moved = product(transition.matrix, column);
    Arrays.setAll(latest, i -> quotient(moved[i][0], transition.divisor));
    next = end;
    clearDenominators();
  }

  /** Most quotients are integers, and then one long division does the work of a gcd and another. */
  private NumberFieldElement quotient(NumberFieldElement dividend, NumberFieldElement divisor) {
    if (dividend.isRational() && divisor.isRational()) {
      BigInteger[] split =
          dividend
              .numerator(0)
              .multiply(divisor.denominator())
              .divideAndRemainder(divisor.numerator(0).multiply(dividend.denominator()));
      if (split[1].signum() == 0) {
        return NumberFieldElement.of(Rational.of(split[0]));
      }
    }
    return field.multiply(dividend, field.inverse(divisor));
  }

  private void clearDenominators() {
    BigInteger factor = SimpleField.denominator(Arrays.asList(latest));
    if (!factor.equals(BigInteger.ONE)) {
      Arrays.setAll(latest, i -> latest[i].scale(Rational.of(factor)));
      denominator = denominator.multiply(factor);
    }
  }

  /** The matrix, over a divisor, that takes one window to a later one. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Transition(NumberFieldElement[][] matrix, NumberFieldElement divisor) {}

  /** From the window before one index to that before a larger one. */
  private Transition transition(int from, int to) {
    if (to - from > 1) {
      Transition early = transition(from, (from + to) >>> 1);
      Transition late = transition((from + to) >>> 1, to);
      return new Transition(
          product(late.matrix, early.matrix), field.multiply(late.divisor, early.divisor));
    }
    NumberFieldElement divisor = relation.coefficient(0, from);
    NumberFieldElement[][] matrix = new NumberFieldElement[order][order];
    Arrays.setAll(matrix[0], j -> relation.coefficient(j + 1, from).negate());
    for (int i = 1; i < order; i++) {
      Arrays.fill(matrix[i], field.zero());
      matrix[i][i - 1] = divisor;
    }
    return new Transition(matrix, divisor);
  }

  private NumberFieldElement[][] product(NumberFieldElement[][] a, NumberFieldElement[][] b) {
    NumberFieldElement[][] product = new NumberFieldElement[order][b[0].length];
    for (int i = 0; i < order; i++) {
      for (int j = 0; j < product[i].length; j++) {
        Work.checkpoint();
        NumberFieldElement sum = field.zero();
        for (int k = 0; k < order; k++) {
          sum = sum.add(field.multiply(a[i][k], b[k][j]));
        }
        product[i][j] = sum;
      }
    }
    return product;
  }

  /** Some first terms, with as many more as make a count. */
  static List<NumberFieldElement> continued(
      TermRelation relation, List<NumberFieldElement> first, int count) {
    List<NumberFieldElement> terms = new ArrayList<>(first);
    TermWindow window = new TermWindow(relation, first);
    while (terms.size() < count) {
      window.step();
      terms.add(window.last());
      TermLimits.requireList(window, count);
    }
    return terms;
  }
}
