package org.puiseux.internal.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** A polynomial in x and y as a table of its terms. Only {@link #add} changes it. */
public final class SparsePolynomial {
  /**
   * The term y^i x^j has the key i * STRIDE + j, so keys add in a product. Degrees in x stay below
   * it.
   */
  private static final long STRIDE = 1_048_583;

  private final NumberField field;
  private final Map<Long, NumberFieldElement> terms = new HashMap<>(2);

  public SparsePolynomial(NumberField field) {
    this.field = field;
  }

  public static SparsePolynomial term(
      NumberField field, NumberFieldElement coefficient, int powerX, int powerY) {
    SparsePolynomial term = new SparsePolynomial(field);
    term.add(powerY * STRIDE + powerX, coefficient);
    return term;
  }

  public boolean isZero() {
    return terms.isEmpty();
  }

  public boolean isConstant() {
    return terms.isEmpty() || (terms.size() == 1 && terms.containsKey(0L));
  }

  public boolean isOne() {
    return isConstant() && constantTerm().isOne();
  }

  public int count() {
    return terms.size();
  }

  public NumberFieldElement constantTerm() {
    return terms.getOrDefault(0L, NumberFieldElement.ZERO);
  }

  public boolean isSame(SparsePolynomial other) {
    return isOne() ? other.isOne() : terms.equals(other.terms);
  }

  /** Adds the other polynomial to this one, and gives this one. */
  public SparsePolynomial add(SparsePolynomial other) {
    for (Map.Entry<Long, NumberFieldElement> term : other.terms.entrySet()) {
      add(term.getKey(), term.getValue());
    }
    return this;
  }

  private void add(long key, NumberFieldElement coefficient) {
    NumberFieldElement old = terms.get(key);
    NumberFieldElement sum = old == null ? coefficient : old.add(coefficient);
    if (sum.isZero()) {
      terms.remove(key);
    } else {
      terms.put(key, sum);
    }
  }

  public SparsePolynomial scale(NumberFieldElement factor) {
    return termwise(term(field, factor, 0, 0));
  }

  /** The product. Fractions are cleared first, since each sum of two would cost a gcd. */
  public SparsePolynomial multiply(SparsePolynomial other) {
    if (count() <= 1 || other.count() <= 1) {
      return termwise(other);
    }
    BigInteger left = denominator();
    BigInteger right = other.denominator();
    return times(left).termwise(other.times(right)).over(left.multiply(right));
  }

  private SparsePolynomial termwise(SparsePolynomial other) {
    SparsePolynomial product = new SparsePolynomial(field);
    for (Map.Entry<Long, NumberFieldElement> u : terms.entrySet()) {
      Work.checkpoint();
      for (Map.Entry<Long, NumberFieldElement> v : other.terms.entrySet()) {
        product.add(u.getKey() + v.getKey(), field.multiply(u.getValue(), v.getValue()));
      }
    }
    return product;
  }

  public SparsePolynomial power(int n) {
    if (n == 0 || isZero()) {
      return term(field, n == 0 ? NumberFieldElement.ONE : NumberFieldElement.ZERO, 0, 0);
    }
    BigInteger denominator = count() == 1 ? BigInteger.ONE : denominator();
    SparsePolynomial power = new SparsePolynomial(field);
    times(denominator).raise(n, power.terms);
    return power.over(denominator.pow(n));
  }

  private SparsePolynomial times(BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? this : scale(NumberFieldElement.of(Rational.of(factor)));
  }

  private SparsePolynomial over(BigInteger divisor) {
    return divisor.equals(BigInteger.ONE)
        ? this
        : scale(NumberFieldElement.of(new Rational(BigInteger.ONE, divisor)));
  }

  /** The least common denominator of the coefficients. */
  public BigInteger denominator() {
    return SimpleField.denominator(List.copyOf(terms.values()));
  }

  /** The highest monomial that divides both polynomials, which are not zero. */
  public SparsePolynomial commonMonomial(SparsePolynomial other) {
    int powerX = Integer.MAX_VALUE;
    int powerY = Integer.MAX_VALUE;
    for (SparsePolynomial polynomial : List.of(this, other)) {
      for (long key : polynomial.terms.keySet()) {
        powerX = Math.min(powerX, powerX(key));
        powerY = Math.min(powerY, powerY(key));
      }
    }
    return term(field, NumberFieldElement.ONE, powerX, powerY);
  }

  /** The quotient by a monomial that divides this polynomial. */
  public SparsePolynomial without(SparsePolynomial monomial) {
    long shift = Collections.min(monomial.terms.keySet());
    SparsePolynomial quotient = new SparsePolynomial(field);
    for (Map.Entry<Long, NumberFieldElement> term : terms.entrySet()) {
      quotient.terms.put(term.getKey() - shift, term.getValue());
    }
    return quotient;
  }

  /** The same polynomial by powers of y. Zero has the one coefficient 0. */
  public BivariatePolynomial dense() {
    List<List<NumberFieldElement>> rows = new ArrayList<>();
    rows.add(new ArrayList<>());
    for (Map.Entry<Long, NumberFieldElement> term : terms.entrySet()) {
      while (rows.size() <= powerY(term.getKey())) {
        rows.add(new ArrayList<>());
      }
      List<NumberFieldElement> row = rows.get(powerY(term.getKey()));
      while (row.size() <= powerX(term.getKey())) {
        row.add(NumberFieldElement.ZERO);
      }
      row.set(powerX(term.getKey()), term.getValue());
    }
    List<ExactPolynomial> coefficients = new ArrayList<>();
    for (List<NumberFieldElement> row : rows) {
      coefficients.add(new ExactPolynomial(field, row));
    }
    return new BivariatePolynomial(field, coefficients);
  }

  /**
   * Writes the terms of Q = P^n. By P Q' = n P' Q, each follows from lower ones in one pass over P.
   */
  private void raise(int n, Map<Long, NumberFieldElement> power) {
    TreeMap<Long, NumberFieldElement> higher = new TreeMap<>(terms);
    Map.Entry<Long, NumberFieldElement> lowest = Objects.requireNonNull(higher.pollFirstEntry());
    NumberFieldElement inverse =
        higher.isEmpty() ? NumberFieldElement.ONE : field.inverse(lowest.getValue());
    TreeMap<Long, NumberFieldElement> sums = new TreeMap<>();
    NumberFieldElement coefficient = field.power(lowest.getValue(), n);
    long k = 0;
    while (true) {
      Work.checkpoint();
      power.put(n * lowest.getKey() + k, coefficient);
      for (Map.Entry<Long, NumberFieldElement> term : higher.entrySet()) {
        long i = term.getKey() - lowest.getKey();
        NumberFieldElement weighted = term.getValue().scale(Rational.of(n * i - k));
        NumberFieldElement sum = sums.getOrDefault(k + i, NumberFieldElement.ZERO);
        sums.put(k + i, sum.add(field.multiply(weighted, coefficient)));
      }
      Map.Entry<Long, NumberFieldElement> next = sums.pollFirstEntry();
      while (next != null && next.getValue().isZero()) {
        next = sums.pollFirstEntry();
      }
      if (next == null) {
        return;
      }
      k = next.getKey();
      coefficient = field.multiply(next.getValue(), inverse.scale(Rational.of(1, k)));
    }
  }

  /** The terms that are not zero, by keys that {@link #powerX} and {@link #powerY} take apart. */
  public Map<Long, NumberFieldElement> terms() {
    return Collections.unmodifiableMap(terms);
  }

  public static int powerX(long key) {
    return (int) (key % STRIDE);
  }

  public static int powerY(long key) {
    return (int) (key / STRIDE);
  }
}
