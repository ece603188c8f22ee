package org.puiseux.internal.input.curves;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** A polynomial in x and y as a table of its terms. Only {@link #add} changes it. */
final class Sparse {
  /** The term y^i x^j has the key i * STRIDE + j, so that keys add when terms multiply. */
  private static final int STRIDE = InputLimits.DEGREE_X + 1;

  private static final double DIGITS_PER_BIT = Math.log10(2);

  private final NumberField field;
  private final Map<Integer, Algebraic> terms = new HashMap<>(2);

  Sparse(NumberField field) {
    this.field = field;
  }

  static Sparse term(NumberField field, Algebraic coefficient, int powerX, int powerY) {
    Sparse term = new Sparse(field);
    term.add(coefficient, powerX, powerY);
    return term;
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isConstant() {
    return terms.isEmpty() || (terms.size() == 1 && terms.containsKey(0));
  }

  boolean isOne() {
    return isConstant() && isOne(constantTerm());
  }

  /** A record's own equals is slow to start. */
  static boolean isOne(Algebraic number) {
    return number.isRational() && number.coordinate(0).compareTo(Rational.ONE) == 0;
  }

  int count() {
    return terms.size();
  }

  Algebraic constantTerm() {
    return terms.getOrDefault(0, Algebraic.ZERO);
  }

  boolean isSame(Sparse other) {
    return isOne() ? other.isOne() : terms.equals(other.terms);
  }

  void add(Algebraic coefficient, int powerX, int powerY) {
    add(powerY * STRIDE + powerX, coefficient);
  }

  /** Adds the other polynomial to this one, and gives this one. */
  Sparse add(Sparse other) {
    for (Map.Entry<Integer, Algebraic> term : other.terms.entrySet()) {
      add(term.getKey(), term.getValue());
    }
    return this;
  }

  private void add(int key, Algebraic coefficient) {
    Algebraic old = terms.get(key);
    Algebraic sum = old == null ? coefficient : old.add(coefficient);
    if (sum.isZero()) {
      terms.remove(key);
    } else {
      terms.put(key, sum);
    }
  }

  Sparse scale(Algebraic factor) {
    return termwise(term(field, factor, 0, 0));
  }

  /** The product. Fractions are cleared first, since each sum of two would cost a gcd. */
  Sparse multiply(Sparse other) {
    if (count() <= 1 || other.count() <= 1) {
      return termwise(other);
    }
    BigInteger left = denominator();
    BigInteger right = other.denominator();
    return times(left).termwise(other.times(right)).over(left.multiply(right));
  }

  private Sparse termwise(Sparse other) {
    Sparse product = new Sparse(field);
    for (Map.Entry<Integer, Algebraic> u : terms.entrySet()) {
      Work.checkpoint();
      for (Map.Entry<Integer, Algebraic> v : other.terms.entrySet()) {
        product.add(u.getKey() + v.getKey(), field.multiply(u.getValue(), v.getValue()));
      }
    }
    return product;
  }

  Sparse power(int n) {
    if (n == 0 || isZero()) {
      return term(field, n == 0 ? Algebraic.ONE : Algebraic.ZERO, 0, 0);
    }
    BigInteger denominator = count() == 1 ? BigInteger.ONE : denominator();
    Sparse power = new Sparse(field);
    power.terms.putAll(Powers.of(field, times(denominator).terms, n));
    return power.over(denominator.pow(n));
  }

  private Sparse times(BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? this : scale(Algebraic.of(Rational.of(factor)));
  }

  private Sparse over(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : scale(Algebraic.of(new Rational(BigInteger.ONE, divisor)));
  }

  /** The least common denominator of the coefficients. */
  BigInteger denominator() {
    BigInteger common = BigInteger.ONE;
    for (Algebraic coefficient : terms.values()) {
      Work.checkpoint();
      for (Rational coordinate : coefficient.coordinates()) {
        if (!coordinate.isInteger()) {
          BigInteger next = coordinate.denominator();
          common = common.multiply(next.divide(next.gcd(common)));
        }
      }
    }
    return common;
  }

  /** The highest monomial that divides both polynomials, which are not zero. */
  Sparse commonMonomial(Sparse other) {
    int powerX = Integer.MAX_VALUE;
    int powerY = Integer.MAX_VALUE;
    for (Sparse polynomial : List.of(this, other)) {
      for (int key : polynomial.terms.keySet()) {
        powerX = Math.min(powerX, key % STRIDE);
        powerY = Math.min(powerY, key / STRIDE);
      }
    }
    return term(field, Algebraic.ONE, powerX, powerY);
  }

  /** The quotient by a monomial that divides this polynomial. */
  Sparse without(Sparse monomial) {
    int shift = Collections.min(monomial.terms.keySet());
    Sparse quotient = new Sparse(field);
    for (Map.Entry<Integer, Algebraic> term : terms.entrySet()) {
      quotient.terms.put(term.getKey() - shift, term.getValue());
    }
    return quotient;
  }

  /** The size as it is, over the common denominator. */
  Size size() {
    int degreeX = 0;
    int degreeY = 0;
    int degree = 0;
    double digits = 0;
    for (Map.Entry<Integer, Algebraic> term : terms.entrySet()) {
      degreeX = Math.max(degreeX, term.getKey() % STRIDE);
      degreeY = Math.max(degreeY, term.getKey() / STRIDE);
      degree = Math.max(degree, term.getKey() % STRIDE + term.getKey() / STRIDE);
      for (Rational coordinate : term.getValue().coordinates()) {
        digits = Math.max(digits, digits(coordinate.numerator()));
      }
    }
    return new Size(degreeX, degreeY, degree, count(), digits, digits(denominator()), 0);
  }

  /**
   * The digits that the generator's powers in the coefficients can add with each factor of a power,
   * by a bound on the roots of its minimal polynomial.
   */
  double generatorDigits() {
    int highest = 0;
    for (Algebraic coefficient : terms.values()) {
      highest = Math.max(highest, coefficient.coordinates().size() - 1);
    }
    double digits = 0;
    for (int k = 0; highest > 0 && k < field.degree(); k++) {
      Rational c = field.minimalPolynomial().get(k);
      digits =
          Math.max(
              digits, (digits(c.numerator()) + digits(c.denominator())) / (field.degree() - k));
    }
    return highest * (digits + DIGITS_PER_BIT);
  }

  /** The decimal logarithm of the absolute value, or 0 for zero. */
  static double digits(BigInteger integer) {
    int excess = Math.max(0, integer.bitLength() - 60);
    long head = Math.abs(integer.shiftRight(excess).longValue());
    return head <= 1 ? 0 : Math.log10((double) head) + excess * DIGITS_PER_BIT;
  }

  /** The same polynomial by powers of y. Zero has the one coefficient 0. */
  ExactCurve dense() {
    List<List<Algebraic>> rows = new ArrayList<>();
    rows.add(new ArrayList<>());
    for (Map.Entry<Integer, Algebraic> term : terms.entrySet()) {
      while (rows.size() <= term.getKey() / STRIDE) {
        rows.add(new ArrayList<>());
      }
      List<Algebraic> row = rows.get(term.getKey() / STRIDE);
      while (row.size() <= term.getKey() % STRIDE) {
        row.add(Algebraic.ZERO);
      }
      row.set(term.getKey() % STRIDE, term.getValue());
    }
    List<ExactPolynomial> coefficients = new ArrayList<>();
    for (List<Algebraic> row : rows) {
      coefficients.add(new ExactPolynomial(field, row));
    }
    return new ExactCurve(field, coefficients);
  }
}
