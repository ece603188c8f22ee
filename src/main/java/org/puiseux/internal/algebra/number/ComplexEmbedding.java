package org.puiseux.internal.algebra.number;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.series.BallPolynomial;

/** Balls for exact numbers and polynomials, under the complex embedding of their field. */
public final class ComplexEmbedding {
  private final Arithmetic arithmetic;
  private final ComplexBall generator;

  /** Throws {@link InsufficientPrecisionException} if the generator is not told from the others. */
  public ComplexEmbedding(Arithmetic arithmetic, NumberField field) {
    this.arithmetic = arithmetic;
    this.generator = generator(arithmetic, field);
  }

  /** A ball for an exact point. */
  public static ComplexBall of(Arithmetic arithmetic, ExactPoint point) {
    return point.value().isRational()
        ? arithmetic.of(point.value().coordinate(0))
        : new ComplexEmbedding(arithmetic, point.field()).of(point.value());
  }

  /** A ball for an element of the field. */
  public ComplexBall of(NumberFieldElement number) {
    return number.isRational()
        ? arithmetic.of(number.coordinate(0))
        : arithmetic.evaluate(
            BallPolynomial.of(number.size(), k -> arithmetic.of(number.coordinate(k))), generator);
  }

  /** A polynomial over the field. Its degree is kept, unless the precision hides that. */
  public BallPolynomial of(ExactPolynomial polynomial) {
    return BallPolynomial.of(polynomial.degree() + 1, k -> of(polynomial.coefficient(k)));
  }

  public List<BallPolynomial> of(List<ExactPolynomial> polynomials) {
    List<BallPolynomial> coefficients = new ArrayList<>();
    for (ExactPolynomial coefficient : polynomials) {
      coefficients.add(of(coefficient));
    }
    return coefficients;
  }

  /** The field's ball holds the generator, so the one root that can lie in it is the generator. */
  private static ComplexBall generator(Arithmetic arithmetic, NumberField field) {
    ComplexBall region = Decimals.fromBall(arithmetic, field.root());
    if (region.isExact()) {
      return region;
    }
    List<ComplexBall> roots = ExactPoints.roots(arithmetic, field.minimalPolynomial());
    return roots.get(ExactPoints.indexOf(arithmetic, roots, region));
  }
}
