package org.puiseux.internal.recurrence.relations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.algebra.word.LongIntegers;
import org.puiseux.internal.algebra.word.WordPolynomials;

/** A vector of integer polynomials, ready to be evaluated modulo many primes. */
final class IntegerVector {
  private final List<LongIntegers> entries = new ArrayList<>();
  private final int degree;
  private final BigInteger norm;

  private IntegerVector(List<ExactPolynomial> polynomials, BigInteger scale) {
    int highest = 0;
    BigInteger sum = BigInteger.ZERO;
    for (ExactPolynomial polynomial : polynomials) {
      List<NumberFieldElement> integers = new ArrayList<>();
      for (BigInteger integer : SimpleField.joined(polynomial.coefficients(), 1, scale)) {
        sum = sum.add(integer.abs());
        integers.add(NumberFieldElement.of(new BigInteger[] {integer}, BigInteger.ONE));
      }
      entries.add(LongIntegers.numerators(integers, 1));
      highest = Math.max(highest, polynomial.degree());
    }
    degree = highest;
    norm = sum;
  }

  /** Some vectors of polynomials over Q, all times their least common denominator. */
  static List<IntegerVector> of(List<List<ExactPolynomial>> vectors) {
    List<NumberFieldElement> numbers = new ArrayList<>();
    for (List<ExactPolynomial> vector : vectors) {
      for (ExactPolynomial entry : vector) {
        numbers.addAll(entry.coefficients());
      }
    }
    BigInteger scale = SimpleField.denominator(numbers);
    return vectors.stream().map(vector -> new IntegerVector(vector, scale)).toList();
  }

  int dimension() {
    return entries.size();
  }

  /** The highest degree of an entry, and at least 0. */
  int degree() {
    return degree;
  }

  /** The sum of the sizes of all coefficients. */
  BigInteger norm() {
    return norm;
  }

  /** The values of each entry on a grid that has more points than the degree. */
  long[][] values(FourierGrid grid) {
    long[][] values = new long[entries.size()][];
    for (int i = 0; i < values.length; i++) {
      values[i] = grid.values(WordPolynomials.trim(entries.get(i).modulo(grid.field())));
    }
    return values;
  }
}
