package org.puiseux.internal.curve;

import java.math.BigInteger;
import java.util.List;
import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.Resultant;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.factor.Squarefree.Part;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** The finite critical points of a curve: the roots of R = Res_y(F, F_y), poles included. */
public final class CriticalLocus {
  private final BivariatePolynomial curve;
  private final ExactPolynomial integralResultant;
  private final BigInteger denominator;
  private final List<Part> parts;

  private CriticalLocus(BivariatePolynomial curve, Work work) {
    this.curve = curve;
    denominator = new MonogenicRing(curve.field()).denominator(curve.coefficients());
    work.begin("resultant");
    integralResultant = Resultant.withDerivative(curve.coefficients(), work);
    work.begin("squarefree parts");
    parts = integralResultant.isZero() ? List.of() : Squarefree.parts(integralResultant);
    work.end();
  }

  private CriticalLocus(CriticalLocus smaller, UnaryOperator<ExactPolynomial> embedding) {
    List<ExactPolynomial> coefficients =
        smaller.curve.coefficients().stream().map(embedding).toList();
    curve = new BivariatePolynomial(coefficients.get(0).field(), coefficients);
    denominator = new MonogenicRing(curve.field()).denominator(coefficients);
    Rational factor = Rational.of(denominator.pow(2 * curve.degreeY() - 1));
    integralResultant =
        ExactPolynomials.scale(embedding.apply(smaller.resultant()), NumberFieldElement.of(factor));
    parts =
        smaller.parts.stream()
            .map(
                p ->
                    new Part(
                        ExactPolynomials.primitive(embedding.apply(p.polynomial())),
                        p.multiplicity()))
            .toList();
  }

  /**
   * The locus of the same curve over a larger field, which takes no new resultant.
   *
   * @param embedding takes a polynomial to its image over that field
   */
  public CriticalLocus over(UnaryOperator<ExactPolynomial> embedding) {
    return new CriticalLocus(this, embedding);
  }

  /**
   * The locus of a curve that depends on y. If the curve has a repeated factor that depends on y,
   * the resultant is zero, and there are no parts.
   */
  public static CriticalLocus of(BivariatePolynomial curve, Work work) {
    return new CriticalLocus(curve, work);
  }

  public BivariatePolynomial curve() {
    return curve;
  }

  /**
   * The least positive integer b for which b F has its coefficients in the field's {@link
   * MonogenicRing}.
   */
  public BigInteger denominator() {
    return denominator;
  }

  /** The resultant of b F, which is b^(2d - 1) R: at hand, and free of fractions. */
  public ExactPolynomial integralResultant() {
    return integralResultant;
  }

  /** R itself. */
  public ExactPolynomial resultant() {
    Rational factor = new Rational(BigInteger.ONE, denominator.pow(2 * curve.degreeY() - 1));
    return ExactPolynomials.scale(integralResultant, NumberFieldElement.of(factor));
  }

  /**
   * The squarefree decomposition of R, up to a constant: primitive, pairwise coprime polynomials of
   * positive degree. If 0 is critical, x is the first part, and may share its multiplicity.
   */
  public List<Part> parts() {
    return parts;
  }
}
