package org.puiseux.internal.input.curves.grammar;

import java.math.BigInteger;
import java.util.Map;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.model.Rational;

/**
 * An estimate of a polynomial's size, made before it is computed.
 *
 * @param digits the decimal logarithm of the sum of the numerators' absolute values
 * @param denominatorDigits that of the denominator
 * @param steps the work of the last operation, in operations on small coefficients
 */
public record Size(
    double degreeX,
    double degreeY,
    double degree,
    double terms,
    double digits,
    double denominatorDigits,
    double steps) {
  /** A product of numbers with m and n digits takes about m * n over this many steps. */
  private static final double DIGIT_PAIRS_PER_STEP = 10_000;

  /** Likewise their greatest common divisor. */
  private static final double GCD_DIGIT_PAIRS_PER_STEP = 300;

  private static final double DIGITS_PER_BIT = Math.log10(2);

  public static Size number(double digits, double denominatorDigits) {
    return new Size(0, 0, 0, 1, digits, denominatorDigits, 0).reduced();
  }

  static Size monomial(int degreeX, int degreeY) {
    return new Size(degreeX, degreeY, degreeX + degreeY, 1, 0, 0, 0);
  }

  Size plus(Size other) {
    double larger = Math.max(digits, other.digits);
    return new Size(
            Math.max(degreeX, other.degreeX),
            Math.max(degreeY, other.degreeY),
            Math.max(degree, other.degree),
            terms + other.terms,
            larger + Math.log10(1 + Math.pow(10, -Math.abs(digits - other.digits))),
            Math.max(denominatorDigits, other.denominatorDigits),
            0)
        .capped();
  }

  public Size times(Size other) {
    return new Size(
            degreeX + other.degreeX,
            degreeY + other.degreeY,
            degree + other.degree,
            terms * other.terms,
            digits + other.digits,
            denominatorDigits + other.denominatorDigits,
            terms * other.terms * productSteps(digits, other.digits))
        .capped()
        .reduced();
  }

  /** A divisor that is not a number stays apart, as a denominator. */
  Size over(Size other) {
    return other.degree > 0 ? plus(other) : times(number(other.denominatorDigits, other.digits));
  }

  public Size power(double n) {
    // A power has at most as many terms as there are multisets of n terms.
    double multisets = 1;
    for (int k = 1; k <= Math.min(n, terms - 1) && multisets <= InputLimits.TERMS; k++) {
      multisets *= (n + terms - k) / k;
    }
    Size power =
        new Size(
                n * degreeX,
                n * degreeY,
                n * degree,
                multisets,
                n * digits,
                n * denominatorDigits,
                0)
            .capped();
    return power.withSteps(terms * power.terms * productSteps(digits, power.digits)).reduced();
  }

  /** Refuses a size that is past a limit. */
  public Size checked(Token at) {
    require(degreeX, InputLimits.DEGREE_X, "the degree in x", at);
    require(degreeY, InputLimits.DEGREE_Y, "the degree in y", at);
    double longest = Math.max(digits, denominatorDigits);
    require(longest, InputLimits.NUMBER_DIGITS, "the count of digits in a number", at);
    require(terms, InputLimits.TERMS, "the count of terms", at);
    if (steps > 0) {
      require(terms * longest, InputLimits.TOTAL_DIGITS, "the count of digits in all terms", at);
    }
    return this;
  }

  /** The work so far with this operation's added, which must stay within its limit. */
  public double charge(double spent, Token at) {
    require(spent + steps, InputLimits.STEPS, "the count of steps to expand this", at);
    return spent + steps;
  }

  private static void require(double value, int limit, String what, Token at) {
    if (!(value <= limit)) {
      throw at.limit(what + " would pass the limit of " + limit);
    }
  }

  private static double productSteps(double leftDigits, double rightDigits) {
    return 1 + (leftDigits + 10) * (rightDigits + 10) / DIGIT_PAIRS_PER_STEP;
  }

  /** Adds the work of bringing each coefficient to lowest terms. */
  private Size reduced() {
    double shorter = Math.min(digits, denominatorDigits);
    return shorter == 0
        ? this
        : withSteps(steps + terms * shorter * shorter / GCD_DIGIT_PAIRS_PER_STEP);
  }

  Size withSteps(double work) {
    return new Size(degreeX, degreeY, degree, terms, digits, denominatorDigits, work);
  }

  Size withDigits(double length) {
    return new Size(degreeX, degreeY, degree, terms, length, denominatorDigits, steps);
  }

  /** How many terms fit under the degrees. */
  double room() {
    double corner = Math.max(0, degreeX + degreeY - degree);
    return (degreeX + 1) * (degreeY + 1) - corner * (corner + 1) / 2;
  }

  /** No more terms than fit under the degrees. */
  private Size capped() {
    double room = room();
    return terms <= room
        ? this
        : new Size(degreeX, degreeY, degree, room, digits, denominatorDigits, steps);
  }

  /** The size of a polynomial that is at hand, over its common denominator. */
  public static Size of(SparsePolynomial polynomial) {
    int degreeX = 0;
    int degreeY = 0;
    int degree = 0;
    double digits = 0;
    for (Map.Entry<Long, NumberFieldElement> term : polynomial.terms().entrySet()) {
      int powerX = SparsePolynomial.powerX(term.getKey());
      int powerY = SparsePolynomial.powerY(term.getKey());
      degreeX = Math.max(degreeX, powerX);
      degreeY = Math.max(degreeY, powerY);
      degree = Math.max(degree, powerX + powerY);
      for (Rational coordinate : term.getValue().coordinates()) {
        digits = Math.max(digits, digits(coordinate.numerator()));
      }
    }
    return new Size(
        degreeX, degreeY, degree, polynomial.count(), digits, digits(polynomial.denominator()), 0);
  }

  /**
   * The digits that the generator's powers in the coefficients can add with each factor of a power,
   * by a bound on the roots of its minimal polynomial.
   */
  public static double generatorDigits(SparsePolynomial polynomial, NumberField field) {
    int highest = 0;
    for (NumberFieldElement coefficient : polynomial.terms().values()) {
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
}
