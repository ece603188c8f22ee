package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Exact arithmetic on polynomials over one number field. Products and quotients run on integers,
 * with one denominator for the whole polynomial.
 */
public final class ExactPolynomials {
  private ExactPolynomials() {}

  /** The quotient and the remainder of a division. */
  public record Division(ExactPolynomial quotient, ExactPolynomial remainder) {}

  public static ExactPolynomial one(NumberField field) {
    return new ExactPolynomial(field, List.of(Algebraic.ONE));
  }

  public static ExactPolynomial subtract(ExactPolynomial a, ExactPolynomial b) {
    List<Algebraic> difference = new ArrayList<>();
    for (int k = 0; k <= Math.max(a.degree(), b.degree()); k++) {
      difference.add(a.coefficient(k).subtract(b.coefficient(k)));
    }
    return new ExactPolynomial(a.field(), difference);
  }

  public static ExactPolynomial scale(ExactPolynomial a, Algebraic factor) {
    if (factor.isRational() && factor.coordinate(0).compareTo(Rational.ONE) == 0) {
      return a;
    }
    List<Algebraic> scaled = new ArrayList<>();
    for (Algebraic coefficient : a.coefficients()) {
      Work.checkpoint();
      scaled.add(a.field().multiply(factor, coefficient));
    }
    return new ExactPolynomial(a.field(), scaled);
  }

  public static ExactPolynomial derivative(ExactPolynomial a) {
    List<Algebraic> derivative = new ArrayList<>();
    for (int k = 1; k <= a.degree(); k++) {
      derivative.add(a.coefficient(k).scale(Rational.of(k)));
    }
    return new ExactPolynomial(a.field(), derivative);
  }

  public static ExactPolynomial multiply(ExactPolynomial a, ExactPolynomial b) {
    MonogenicRing integers = new MonogenicRing(a.field());
    BigInteger denominator = integers.denominator(List.of(a, b));
    BigInteger[][] left = integers.numerator(a, denominator);
    BigInteger[][] right = integers.numerator(b, denominator);
    BigInteger[][] product = integers.zeros(left.length + right.length);
    for (int j = 0; j < left.length; j++) {
      if (!a.coefficient(j).isZero()) {
        integers.addMultiple(product, j, left[j], right);
      }
    }
    return integers.polynomial(product, denominator.pow(2));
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
    BigInteger last = numerator[a.degree()][a.coefficient(a.degree()).coordinates().size() - 1];
    BigInteger content = last.abs();
    for (BigInteger[] coefficient : numerator) {
      for (BigInteger coordinate : coefficient) {
        content = MonogenicRing.gcd(coordinate, content);
      }
    }
    BigInteger divisor = last.signum() < 0 ? content.negate() : content;
    for (BigInteger[] coefficient : numerator) {
      for (int k = 0; k < coefficient.length; k++) {
        coefficient[k] = coefficient[k].divide(divisor);
      }
    }
    return integers.polynomial(numerator, BigInteger.ONE);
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
    return ModularGcd.of(a, b).common();
  }

  /** The quotient by a polynomial that is known to divide. */
  public static ExactPolynomial divideExactly(ExactPolynomial a, ExactPolynomial b) {
    Division division = divide(a, b);
    if (!division.remainder().isZero()) {
      throw new IllegalArgumentException("the division leaves a remainder");
    }
    return division.quotient();
  }

  /** Euclidean division by a polynomial that is not zero. */
  public static Division divide(ExactPolynomial a, ExactPolynomial b) {
    Algebraic leading = b.coefficient(b.degree());
    if (b.degree() == 0) {
      return new Division(
          scale(a, a.field().inverse(leading)), new ExactPolynomial(a.field(), List.of()));
    }
    if (a.degree() < b.degree()) {
      return new Division(new ExactPolynomial(a.field(), List.of()), a);
    }
    if (leading.isRational()) {
      return divideOnIntegers(a, b);
    }
    Algebraic inverse = a.field().inverse(leading);
    Division byMonic = divideOnIntegers(a, scale(b, inverse));
    return new Division(scale(byMonic.quotient(), inverse), byMonic.remainder());
  }

  /** Pseudo-division that multiplies the dividend only by as much as each step needs. */
  private static Division divideOnIntegers(ExactPolynomial a, ExactPolynomial b) {
    MonogenicRing integers = new MonogenicRing(a.field());
    int n = b.degree();
    BigInteger denominatorB = integers.denominator(List.of(b));
    BigInteger[][] divisor = integers.numerator(b, denominatorB);
    BigInteger leading = divisor[n][0];
    BigInteger[][] tail = Arrays.copyOf(divisor, n);
    BigInteger denominator = integers.denominator(List.of(a));
    // The remainder builds up in the first n entries, and the quotient in the others.
    BigInteger[][] rest = integers.numerator(a, denominator);
    for (int j = a.degree(); j >= n; j--) {
      denominator = denominator.multiply(makeDivisible(rest, j, leading.abs()));
      BigInteger[] opposite = new BigInteger[integers.degree()];
      for (int k = 0; k < opposite.length; k++) {
        rest[j][k] = rest[j][k].divide(leading);
        opposite[k] = rest[j][k].negate();
      }
      integers.addMultiple(rest, j - n, opposite, tail);
    }
    ExactPolynomial quotient =
        integers.polynomial(Arrays.copyOfRange(rest, n, rest.length), denominator);
    return new Division(
        scale(quotient, Algebraic.of(Rational.of(denominatorB))),
        integers.polynomial(Arrays.copyOf(rest, n), denominator));
  }

  /** Multiplies all by the least factor that makes one coefficient divisible, and returns it. */
  private static BigInteger makeDivisible(BigInteger[][] polynomial, int j, BigInteger divisor) {
    BigInteger common = divisor;
    for (BigInteger coordinate : polynomial[j]) {
      common = MonogenicRing.gcd(coordinate, common);
    }
    BigInteger factor = divisor.divide(common);
    if (!factor.equals(BigInteger.ONE)) {
      for (BigInteger[] coefficient : polynomial) {
        for (int k = 0; k < coefficient.length; k++) {
          coefficient[k] = coefficient[k].multiply(factor);
        }
      }
    }
    return factor;
  }
}
