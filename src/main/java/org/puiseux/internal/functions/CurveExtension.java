package org.puiseux.internal.functions;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * A curve over an embedded number field L that holds its own field K.
 *
 * @param locus of the curve over L
 * @param generatorOfBase the generator of K, as an element of L
 */
public record CurveExtension(CriticalLocus locus, NumberFieldElement generatorOfBase) {
  private static final int TRIAL_DIVISORS = 1000;

  /** The curve over its own field. */
  public static CurveExtension of(CriticalLocus locus) {
    return new CurveExtension(locus, locus.curve().field().generator());
  }

  public BivariatePolynomial curve() {
    return locus.curve();
  }

  public NumberField field() {
    return curve().field();
  }

  /** The number of K with some coordinates, as one of L. */
  public NumberFieldElement embed(List<Rational> coordinates) {
    return field().substitute(new NumberFieldElement(coordinates), generatorOfBase);
  }

  /** A polynomial over K, as one over L. */
  public ExactPolynomial embed(ExactPolynomial polynomial) {
    return mapped(polynomial, field(), generatorOfBase);
  }

  /**
   * The curve over a larger field, whose generator is an algebraic integer.
   *
   * @param irreducible over L, monic, and of degree above one
   * @param root the root of it that is added
   * @throws LimitExceededException if that field is past the limit
   */
  public CurveExtension adjoin(ExactPolynomial irreducible, RefinablePoint root) {
    int degree = field().degree() * irreducible.degree();
    if (degree > Limits.DIVISOR_FIELD) {
      throw new LimitExceededException(
          "the places need a number field of degree "
              + degree
              + " or more, and the limit is "
              + Limits.DIVISOR_FIELD
              + "; conjugate places need no larger field if all of them have the same factor");
    }
    RootAdjunction larger = RootAdjunction.of(irreducible, Formula.symbol("b"), root);
    BigInteger c = integralFactor(larger.field().minimalPolynomial());
    NumberField field = scaled(larger.field(), c);
    NumberFieldElement unscaled = field.generator().scale(new Rational(BigInteger.ONE, c));
    NumberFieldElement generator = field.substitute(larger.generatorOfBase(), unscaled);
    return new CurveExtension(
        locus.over(polynomial -> mapped(polynomial, field, generator)),
        field.substitute(generatorOfBase, generator));
  }

  /**
   * A small c for which c times a root of a monic polynomial is integral. The common denominator of
   * the coefficients would do, but can be the n-th power of that, and would lengthen every number.
   */
  private static BigInteger integralFactor(List<Rational> monic) {
    BigInteger c = BigInteger.ONE;
    for (int k = 1; k < monic.size(); k++) {
      BigInteger rest =
          monic.get(monic.size() - 1 - k).multiply(Rational.of(c.pow(k))).denominator();
      for (int n = 2; n < TRIAL_DIVISORS; n++) {
        BigInteger p = BigInteger.valueOf(n);
        while (rest.mod(p).signum() == 0) {
          c = c.multiply(p);
          rest = rest.divide(rest.gcd(p.pow(k)));
        }
      }
      c = c.multiply(rest);
    }
    return c;
  }

  /** The same field, with c times its generator as the generator. */
  private static NumberField scaled(NumberField field, BigInteger c) {
    List<Rational> minimal = new ArrayList<>(field.minimalPolynomial());
    for (int k = 0; k < minimal.size(); k++) {
      minimal.set(k, minimal.get(k).multiply(Rational.of(c.pow(field.degree() - k))));
    }
    BigDecimal factor = new BigDecimal(c);
    Ball root = field.root();
    return new NumberField(
        field.symbol(),
        minimal,
        new Ball(
            root.re().multiply(factor), root.im().multiply(factor), root.rad().multiply(factor)));
  }

  private static ExactPolynomial mapped(
      ExactPolynomial polynomial, NumberField field, NumberFieldElement generator) {
    return new ExactPolynomial(
        field,
        polynomial.coefficients().stream().map(c -> field.substitute(c, generator)).toList());
  }
}
