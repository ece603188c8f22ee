package org.puiseux.internal.functions.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.IntegerFactors;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.model.Rational;

/**
 * The cubic v^2 + a1 u v + a3 v = u^3 + a2 u^2 + a4 u + a6, with small integral coefficients.
 *
 * @param scale the s by which the invariants c4 and c6 were multiplied, as s^4 and s^6
 */
public record WeierstrassModel(
    NumberField field,
    int a1,
    int a2,
    int a3,
    NumberFieldElement a4,
    NumberFieldElement a6,
    Rational scale) {
  /** Enough for prime factors of about 9 digits. A larger one costs only a larger model. */
  private static final int FACTORING_STEPS = 1 << 16;

  /**
   * The model with the least rational multiples of two invariants for which it is integral. Its a1
   * and a3 are 0 or 1, and its a2 is -1, 0 or 1. Over Q that is the reduced minimal model.
   */
  static WeierstrassModel of(NumberField field, NumberFieldElement c4, NumberFieldElement c6) {
    Rational least = leastScale(c4.content(), c6.content());
    // Kraus's conditions at 2 and 3 may call for one more factor of each.
    List<WeierstrassModel> candidates = new ArrayList<>();
    for (int factor : List.of(1, 2, 3, 6)) {
      for (int k = 0; k < 12; k++) {
        Rational scale = least.multiply(Rational.of(factor));
        candidates.add(of(field, c4, c6, List.of(k % 2, (k / 4 + 1) % 3 - 1, k / 2 % 2), scale));
      }
    }
    return Collections.min(
        candidates, Comparator.comparing(m -> m.a4.denominator().multiply(m.a6.denominator())));
  }

  /** The model with the given a1, a2 and a3. */
  private static WeierstrassModel of(
      NumberField field,
      NumberFieldElement c4,
      NumberFieldElement c6,
      List<Integer> a,
      Rational scale) {
    long b2 = (long) a.get(0) * a.get(0) + 4L * a.get(1);
    NumberFieldElement s = NumberFieldElement.of(scale);
    NumberFieldElement b4 =
        field
            .integer(b2 * b2)
            .subtract(field.multiply(c4, field.power(s, 4)))
            .scale(Rational.of(1, 24));
    NumberFieldElement b6 =
        b4.scale(Rational.of(36 * b2))
            .subtract(field.integer(b2 * b2 * b2))
            .subtract(field.multiply(c6, field.power(s, 6)))
            .scale(Rational.of(1, 216));
    NumberFieldElement a4 =
        b4.subtract(field.integer((long) a.get(0) * a.get(2))).scale(Rational.of(1, 2));
    NumberFieldElement a6 = b6.subtract(field.integer(a.get(2))).scale(Rational.of(1, 4));
    return new WeierstrassModel(field, a.get(0), a.get(1), a.get(2), a4, a6, scale);
  }

  /** The least s that makes s^4 c4 and s^6 c6 integers, as far as their factors are found. */
  private static Rational leastScale(Rational c4, Rational c6) {
    Rational scale = Rational.ONE;
    for (BigInteger n :
        List.of(c4.numerator().gcd(c6.numerator()), c4.denominator(), c6.denominator())) {
      IntegerFactors factors = IntegerFactors.of(n, FACTORING_STEPS);
      for (BigInteger p :
          Stream.concat(factors.primes().stream(), factors.composites().stream()).toList()) {
        Rational square = scale.multiply(scale);
        Rational fourth = square.multiply(square);
        int excess =
            Math.min(
                Math.floorDiv(order(c4.multiply(fourth), p), 4),
                Math.floorDiv(order(c6.multiply(fourth).multiply(square), p), 6));
        Rational power = Rational.of(p.pow(Math.abs(excess)));
        scale = excess > 0 ? scale.divide(power) : scale.multiply(power);
      }
    }
    return scale;
  }

  /** The exponent of p in a fraction; for zero, the largest int. */
  private static int order(Rational number, BigInteger p) {
    if (number.signum() == 0) {
      return Integer.MAX_VALUE;
    }
    boolean pole = number.denominator().mod(p).signum() == 0;
    int order = 0;
    for (BigInteger n = pole ? number.denominator() : number.numerator();
        n.mod(p).signum() == 0;
        n = n.divide(p)) {
      order++;
    }
    return pole ? -order : order;
  }

  /** The invariant b2 = a1^2 + 4 a2. */
  int b2() {
    return a1 * a1 + 4 * a2;
  }

  /** The coefficients a1, a2, a3, a4 and a6. */
  public List<NumberFieldElement> coefficients() {
    return List.of(field.integer(a1), field.integer(a2), field.integer(a3), a4, a6);
  }

  /** The left side minus the right side, with u as the first variable. */
  BivariatePolynomial equation() {
    return new BivariatePolynomial(
        field,
        List.of(
            new ExactPolynomial(
                field, List.of(a6.negate(), a4.negate(), field.integer(-a2), field.integer(-1))),
            new ExactPolynomial(field, List.of(field.integer(a3), field.integer(a1))),
            ExactPolynomials.one(field)));
  }

  /** The j-invariant 1728 c4^3 / (c4^3 - c6^2). */
  public NumberFieldElement invariant() {
    long b2 = b2();
    NumberFieldElement b4 = a4.scale(Rational.of(2)).add(field.integer((long) a1 * a3));
    NumberFieldElement b6 = a6.scale(Rational.of(4)).add(field.integer((long) a3 * a3));
    NumberFieldElement c4 = field.integer(b2 * b2).subtract(b4.scale(Rational.of(24)));
    NumberFieldElement c6 =
        b4.scale(Rational.of(36 * b2))
            .subtract(field.integer(b2 * b2 * b2))
            .subtract(b6.scale(Rational.of(216)));
    NumberFieldElement cube = field.power(c4, 3);
    return field.multiply(
        cube.scale(Rational.of(1728)), field.inverse(cube.subtract(field.power(c6, 2))));
  }
}
