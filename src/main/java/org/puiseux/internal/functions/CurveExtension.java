package org.puiseux.internal.functions;

import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Formula;
import org.puiseux.model.LimitExceededException;

/**
 * A curve over an embedded number field L that holds its own field K.
 *
 * @param locus of the curve over L
 * @param generatorOfBase the generator of K, as an element of L
 */
public record CurveExtension(CriticalLocus locus, NumberFieldElement generatorOfBase) {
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

  /** A polynomial over K, as one over L. */
  public ExactPolynomial embed(ExactPolynomial polynomial) {
    return mapped(polynomial, field(), generatorOfBase);
  }

  /**
   * The curve over a larger field.
   *
   * @param irreducible over L, monic, and of degree above one
   * @param root the root of it that is added
   * @throws LimitExceededException if that field is past the limit
   */
  public CurveExtension adjoin(ExactPolynomial irreducible, RefinablePoint root, Work work) {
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
    List<ExactPolynomial> coefficients =
        curve().coefficients().stream()
            .map(c -> mapped(c, larger.field(), larger.generatorOfBase()))
            .toList();
    return new CurveExtension(
        CriticalLocus.of(new BivariatePolynomial(larger.field(), coefficients), work),
        larger.embed(generatorOfBase));
  }

  private static ExactPolynomial mapped(
      ExactPolynomial polynomial, NumberField field, NumberFieldElement generator) {
    return new ExactPolynomial(
        field,
        polynomial.coefficients().stream().map(c -> field.substitute(c, generator)).toList());
  }
}
