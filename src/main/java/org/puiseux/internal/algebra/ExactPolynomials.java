package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.elimination.ModularGcd;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** {@link FieldPolynomials} for those that carry their number field with them. */
public final class ExactPolynomials {
  private ExactPolynomials() {}

  public static ExactPolynomial one(NumberField field) {
    return new ExactPolynomial(field, List.of(NumberFieldElement.ONE));
  }

  public static ExactPolynomial scale(ExactPolynomial a, NumberFieldElement factor) {
    return a.with(FieldPolynomials.scale(a.field(), a.coefficients(), factor));
  }

  public static ExactPolynomial derivative(ExactPolynomial a) {
    return a.with(FieldPolynomials.derivative(a.field(), a.coefficients()));
  }

  public static ExactPolynomial multiply(ExactPolynomial a, ExactPolynomial b) {
    return a.with(a.field().product(a.coefficients(), b.coefficients(), Integer.MAX_VALUE));
  }

  /** A power with an exponent of at least 0. */
  public static ExactPolynomial power(ExactPolynomial a, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? one(a.field()) : a;
    }
    ExactPolynomial half = power(a, exponent / 2);
    return multiply(exponent % 2 == 0 ? half : multiply(a, half), half);
  }

  /** The monic multiple of a polynomial that is not zero. */
  public static ExactPolynomial monic(ExactPolynomial a) {
    return scale(a, a.field().inverse(a.coefficient(a.degree())));
  }

  /**
   * The rational multiple with coprime integer coordinates, of which the last is positive. This is
   * the cheap normal form: a monic polynomial pays for a gcd in every coefficient.
   */
  public static ExactPolynomial primitive(ExactPolynomial a) {
    if (a.isZero()) {
      return a;
    }
    MonogenicRing integers = new MonogenicRing(a.field());
    BigInteger[][] numerator = integers.numerator(a);
    BigInteger last = numerator[a.degree()][a.coefficient(a.degree()).size() - 1];
    BigInteger content = last.abs();
    for (BigInteger[] coefficient : numerator) {
      Work.checkpoint();
      content = Integers.gcd(content, coefficient);
    }
    BigInteger divisor = last.signum() < 0 ? content.negate() : content;
    for (BigInteger[] coefficient : numerator) {
      for (int k = 0; k < coefficient.length; k++) {
        coefficient[k] = coefficient[k].divide(divisor);
      }
    }
    return integers.polynomial(numerator);
  }

  /**
   * The greatest common divisor, proved by division. It is {@link #primitive}, and it is 1 if the
   * two are coprime, and zero only if both are.
   */
  public static ExactPolynomial gcd(ExactPolynomial a, ExactPolynomial b) {
    if (a.degree() == 0 || b.degree() == 0) {
      return one(a.field());
    }
    if (a.isZero() || b.isZero()) {
      return primitive(a.isZero() ? b : a);
    }
    return a.with(ModularGcd.of(a, b).common());
  }

  /** The quotient by a polynomial that is known to divide. */
  public static ExactPolynomial divideExactly(ExactPolynomial a, ExactPolynomial b) {
    Division<ExactPolynomial> division = divide(a, b);
    if (!division.remainder().isZero()) {
      throw new IllegalArgumentException("the division leaves a remainder");
    }
    return division.quotient();
  }

  /** Euclidean division by a polynomial that is not zero. */
  public static Division<ExactPolynomial> divide(ExactPolynomial a, ExactPolynomial b) {
    Division<List<NumberFieldElement>> division =
        FieldPolynomials.divide(a.field(), a.coefficients(), b.coefficients());
    return new Division<>(a.with(division.quotient()), a.with(division.remainder()));
  }

  /**
   * The distinct monic irreducible factors of a polynomial that is not zero, in a canonical order.
   */
  public static List<ExactPolynomial> factors(ExactPolynomial a) {
    return FieldPolynomials.factor(a.field(), a.coefficients()).stream()
        .map(factor -> a.with(factor.polynomial()))
        .toList();
  }

  /**
   * The quotient of an integer polynomial by a primitive one; null if there is a remainder. By
   * Gauss's lemma the first fraction shows that there is.
   */
  public static @Nullable ExactPolynomial quotientByPrimitive(
      ExactPolynomial a, ExactPolynomial b) {
    BigInteger[] rest = SimpleField.joined(a.coefficients(), 1, BigInteger.ONE);
    BigInteger[] divisor = SimpleField.joined(b.coefficients(), 1, BigInteger.ONE);
    int n = b.degree();
    if (n > a.degree() || !Integers.gcd(divisor[0], rest[0]).equals(divisor[0].abs())) {
      return null;
    }
    for (int top = a.degree(); top >= n; top--) {
      Work.checkpoint();
      BigInteger[] split = rest[top].divideAndRemainder(divisor[n]);
      if (split[1].signum() != 0) {
        return null;
      }
      rest[top] = split[0];
      for (int k = 0; k < n && split[0].signum() != 0; k++) {
        rest[top - n + k] = rest[top - n + k].subtract(split[0].multiply(divisor[k]));
      }
    }
    return Arrays.stream(rest, 0, n).anyMatch(c -> c.signum() != 0)
        ? null
        : a.with(
            Arrays.stream(rest, n, rest.length)
                .map(c -> NumberFieldElement.of(Rational.of(c)))
                .toList());
  }
}
