package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Balls for exact numbers and polynomials, under the complex embedding of their field. */
public final class Embedding {
  private final Arithmetic arithmetic;
  private final ComplexBall generator;

  /** Throws {@link InsufficientPrecisionException} if the generator is not told from the others. */
  public Embedding(Arithmetic arithmetic, NumberField field) {
    this.arithmetic = arithmetic;
    this.generator = generator(arithmetic, field);
  }

  /** A ball for an exact point. */
  public static ComplexBall of(Arithmetic arithmetic, ExactPoint point) {
    return point.value().isRational()
        ? arithmetic.of(point.value().coordinate(0))
        : new Embedding(arithmetic, point.field()).of(point.value());
  }

  /** A ball for an element of the field. */
  public ComplexBall of(Algebraic number) {
    return number.isRational()
        ? arithmetic.of(number.coordinate(0))
        : arithmetic.evaluate(rational(arithmetic, number.coordinates()), generator);
  }

  /** A polynomial over the field. Its degree is kept, unless the precision hides that. */
  public Polynomial of(ExactPolynomial polynomial) {
    return Polynomial.of(polynomial.degree() + 1, k -> of(polynomial.coefficient(k)));
  }

  public List<Polynomial> of(List<ExactPolynomial> polynomials) {
    List<Polynomial> coefficients = new ArrayList<>();
    for (ExactPolynomial coefficient : polynomials) {
      coefficients.add(of(coefficient));
    }
    return coefficients;
  }

  private static Polynomial rational(Arithmetic arithmetic, List<Rational> coefficients) {
    return Polynomial.of(coefficients.size(), k -> arithmetic.of(coefficients.get(k)));
  }

  /** The field's ball holds the generator, so the one root that can lie in it is the generator. */
  private static ComplexBall generator(Arithmetic arithmetic, NumberField field) {
    ComplexBall region = Decimals.fromBall(arithmetic, field.root());
    if (region.isExact()) {
      return region;
    }
    Polynomial minimal = rational(arithmetic, field.minimalPolynomial());
    List<ComplexBall> candidates = new ArrayList<>();
    for (ComplexBall root : Roots.simple(arithmetic, minimal, Work.sequential())) {
      if (!arithmetic.subtract(root, region).excludesZero()) {
        candidates.add(root);
      }
    }
    if (candidates.size() != 1) {
      throw new InsufficientPrecisionException("the field's generator is not isolated");
    }
    return candidates.get(0);
  }
}
