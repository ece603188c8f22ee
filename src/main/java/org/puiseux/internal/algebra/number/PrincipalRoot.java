package org.puiseux.internal.algebra.number;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.SplitPrimes;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.model.Rational;

/** The n-th root, with an argument in (-pi/n, pi/n], of a number that is not zero. */
public final class PrincipalRoot implements RefinablePoint {
  private final ExactPoint radicand;
  private final int index;
  private final boolean negative;

  public PrincipalRoot(ExactPoint radicand, int index) {
    this.radicand = radicand;
    this.index = index;
    this.negative = ExactPoints.isNegative(radicand);
  }

  @Override
  public ComplexBall ball(Arithmetic arithmetic) {
    ComplexBall z = ComplexEmbedding.of(arithmetic, radicand);
    if (!negative && !ExactPoints.isOffTheCut(arithmetic, z)) {
      throw new InsufficientPrecisionException("a radicand is too near the negative axis");
    }
    return Radicals.root(arithmetic, negative ? z.realPart() : z, index);
  }

  /**
   * The monic minimal polynomial over the radicand's field.
   *
   * @param squareRoots a few square roots of rational numbers that the field is known to hold
   * @param beforeFactoring may refuse the work, where it takes factoring
   */
  public ExactPolynomial minimalPolynomial(
      List<NumberFieldElement> squareRoots, Runnable beforeFactoring) {
    NumberField field = radicand.field();
    ExactPolynomial binomial = ExactPolynomial.linear(field, radicand.value()).inflated(0, index);
    if (SplitPrimes.proveNoRoot(field, radicand.value(), index)) {
      return binomial;
    }
    NumberFieldElement root =
        index == 2 && radicand.value().isRational()
            ? productOf(squareRoots, radicand.value().coordinate(0))
            : null;
    if (root != null) {
      return ExactPoints.factorAt(
          List.of(
              ExactPolynomial.linear(field, root), ExactPolynomial.linear(field, root.negate())),
          this);
    }
    beforeFactoring.run();
    return ExactPoints.factorAt(ExactPolynomials.factors(binomial), this);
  }

  /**
   * A square root of a rational number as a multiple of a product of known ones, as for sqrt(8) and
   * sqrt(6); null if there is none. Factoring over such fields is at its slowest.
   */
  private @Nullable NumberFieldElement productOf(List<NumberFieldElement> known, Rational square) {
    if (known.isEmpty()) {
      Rational root =
          new Rational(
              Integers.floorRoot(square.numerator().abs()),
              Integers.floorRoot(square.denominator()));
      return root.multiply(root).equals(square) ? NumberFieldElement.of(root) : null;
    }
    NumberField field = radicand.field();
    NumberFieldElement first = known.get(0);
    List<NumberFieldElement> others = known.subList(1, known.size());
    NumberFieldElement without = productOf(others, square);
    if (without != null) {
      return without;
    }
    NumberFieldElement rest =
        productOf(others, square.divide(field.multiply(first, first).coordinate(0)));
    return rest == null ? null : field.multiply(first, rest);
  }
}
