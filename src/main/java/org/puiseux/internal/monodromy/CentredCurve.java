package org.puiseux.internal.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The curve of y - c(x), for a polynomial c around which all the sheets crowd. It has the same
 * critical points and the same monodromy. But where d sheets agree to k bits, d k bits cancel in
 * each value of F, and none do after the shift.
 *
 * @param surface the shifted curve; the given one if its sheets do not crowd
 * @param centre c, or zero
 */
public record CentredCurve(RiemannSurface surface, ExactPolynomial centre) {
  /** With fewer bits cancelled, doubles can still follow the sheets. */
  private static final int LEAST_CANCELLED_BITS = 48;

  private static final int LEAST_AGREEING_BITS = 4;
  private static final int SPARE_BITS = 128;

  /** The curve as it is. */
  private static CentredCurve unmoved(RiemannSurface surface) {
    return new CentredCurve(surface, new ExactPolynomial(surface.curve().field(), List.of()));
  }

  /** Takes for c the polynomial part of the mean of the sheets, if they crowd around that. */
  public static CentredCurve of(RiemannSurface surface, Work work) {
    BivariatePolynomial curve = surface.curve();
    int d = curve.degreeY();
    ExactPolynomial next = curve.coefficients().get(d - 1);
    if (d == 1 || next.degree() < curve.leadingCoefficient().degree()) {
      return unmoved(surface);
    }
    ExactPolynomial centre =
        ExactPolynomials.scale(
            ExactPolynomials.divide(next, curve.leadingCoefficient()).quotient(),
            NumberFieldElement.of(Rational.of(-1, d)));
    if (!crowd(curve, centre, surface.locus(work).resultant(), work)) {
      return unmoved(surface);
    }
    return surface.kept(
        CentredCurve.class,
        0,
        work,
        () -> new CentredCurve(new RiemannSurface(shifted(curve, centre)), centre));
  }

  /** The value of c at a point. */
  ComplexBall at(Arithmetic arithmetic, ComplexBall x) {
    return arithmetic.evaluate(new ComplexEmbedding(arithmetic, centre.field()).of(centre), x);
  }

  /**
   * Whether, above the mean of the critical points, F is as small near c as if all sheets agreed
   * with c to some bits. Only the time depends on the answer.
   */
  private static boolean crowd(
      BivariatePolynomial curve, ExactPolynomial centre, ExactPolynomial resultant, Work work) {
    int d = curve.degreeY();
    int agreeing = Math.max(LEAST_AGREEING_BITS, LEAST_CANCELLED_BITS / d);
    Arithmetic arithmetic =
        Arithmetic.of(work.arithmetic(), SPARE_BITS + agreeing * d + longestBits(curve));
    try {
      ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, curve.field());
      int n = resultant.degree();
      ComplexBall x =
          n == 0
              ? ComplexBall.ZERO
              : arithmetic.divide(
                  embedding.of(resultant.coefficient(n - 1)),
                  arithmetic.multiply(embedding.of(resultant.coefficient(n)), arithmetic.of(-n)));
      List<BallPolynomial> columns = embedding.of(curve.coefficients());
      BallPolynomial fibre = BallPolynomial.of(d + 1, i -> arithmetic.evaluate(columns.get(i), x));
      ComplexBall c = arithmetic.evaluate(embedding.of(centre), x);
      ComplexBall near = arithmetic.evaluate(fibre, arithmetic.add(c, c.scaled(-agreeing)));
      return near.upper().isLessThan(fibre.get(0).lower().scaled(-(agreeing - 1L) * d));
    } catch (InsufficientPrecisionException unclear) {
      return false;
    }
  }

  private static int longestBits(BivariatePolynomial curve) {
    int longest = 0;
    for (ExactPolynomial column : curve.coefficients()) {
      for (NumberFieldElement coefficient : column.coefficients()) {
        BigInteger first = coefficient.isZero() ? BigInteger.ZERO : coefficient.numerator(0);
        longest = Math.max(longest, first.bitLength() + coefficient.denominator().bitLength());
      }
    }
    return longest;
  }

  /** F(x, y + c(x)), by repeated synthetic division. */
  private static BivariatePolynomial shifted(BivariatePolynomial curve, ExactPolynomial centre) {
    List<ExactPolynomial> columns = new ArrayList<>(curve.coefficients());
    for (int done = 0; done < curve.degreeY(); done++) {
      for (int i = curve.degreeY() - 1; i >= done; i--) {
        Work.checkpoint();
        ExactPolynomial product = ExactPolynomials.multiply(columns.get(i + 1), centre);
        columns.set(
            i,
            product.with(
                FieldPolynomials.add(
                    curve.field(), columns.get(i).coefficients(), product.coefficients())));
      }
    }
    return new BivariatePolynomial(curve.field(), columns);
  }
}
