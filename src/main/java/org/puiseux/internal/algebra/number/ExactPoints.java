package org.puiseux.internal.algebra.number;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.PrimitiveElement;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.Rational;

/** Exact facts about embedded algebraic numbers, proved with balls. */
public final class ExactPoints {
  private static final int STARTING_BITS = 128;

  /** A field's ball has a radius of at most 2^-ISOLATION of the distance to the other roots. */
  private static final int ISOLATION = 20;

  private ExactPoints() {}

  public static <T> T proved(Function<Arithmetic, T> attempt) {
    return Precision.raise(Work.sequential(), STARTING_BITS, attempt);
  }

  /** The monic minimal polynomial of an element over Q. */
  public static List<Rational> minimalPolynomial(NumberField field, NumberFieldElement element) {
    return PrimitiveElement.of(field, element, List.of()).minimalPolynomial();
  }

  /** The monic minimal polynomial of a point over a field, which need not be the point's. */
  public static ExactPolynomial minimalPolynomial(ExactPoint point, NumberField over) {
    if (point.value().isRational() || point.field().equals(over)) {
      return ExactPolynomial.linear(over, point.value());
    }
    ExactPolynomial rational =
        ExactPolynomial.overRationals(minimalPolynomial(point.field(), point.value()));
    ExactPolynomial multiple = new ExactPolynomial(over, rational.coefficients());
    return over.degree() == 1
        ? multiple
        : factorAt(ExactPolynomials.factors(multiple), RefinablePoint.of(point));
  }

  /** The one of some coprime polynomials that has a given root. */
  public static ExactPolynomial factorAt(List<ExactPolynomial> factors, RefinablePoint root) {
    return proved(
        arithmetic -> {
          ComplexEmbedding embedding = new ComplexEmbedding(arithmetic, factors.get(0).field());
          ComplexBall z = root.ball(arithmetic);
          return factors.get(
              onlyOne(
                  factors.size(),
                  k -> !arithmetic.evaluate(embedding.of(factors.get(k)), z).excludesZero()));
        });
  }

  /** The field of a given root of an irreducible polynomial. */
  static NumberField field(Formula name, List<Rational> minimal, RefinablePoint root) {
    return proved(
        arithmetic -> {
          List<ComplexBall> roots = roots(arithmetic, minimal);
          int index = indexOf(arithmetic, roots, root.ball(arithmetic));
          return new NumberField(name, minimal, isolated(arithmetic, roots, index));
        });
  }

  public static List<ComplexBall> roots(Arithmetic arithmetic, List<Rational> squarefree) {
    return Roots.simple(
        arithmetic,
        BallPolynomial.of(squarefree.size(), k -> arithmetic.of(squarefree.get(k))),
        Work.sequential());
  }

  /** A point in decimals, with this many correct digits. */
  public static Ball decimal(RefinablePoint point, int digits, Work work) {
    return Precision.raise(
        work, Precision.startingBits(digits), a -> Decimals.toBall(point.ball(a), digits));
  }

  /** A decimal ball around one root, far from all the others. */
  public static Ball isolated(Arithmetic arithmetic, List<ComplexBall> roots, int index) {
    Magnitude room = roots.get(index).lower();
    for (int k = 0; k < roots.size(); k++) {
      if (k != index) {
        room = room.min(arithmetic.subtract(roots.get(k), roots.get(index)).lower());
      }
    }
    if (room.isZero()) {
      throw new InsufficientPrecisionException("the roots of a minimal polynomial are not apart");
    }
    return Decimals.toBall(roots.get(index), room.scaled(-ISOLATION));
  }

  /** Whether a number is real and negative. Its conjugate is a root of its minimal polynomial. */
  public static boolean isNegative(ExactPoint point) {
    if (point.value().isRational()) {
      return point.value().coordinate(0).signum() < 0;
    }
    return proved(
        arithmetic -> {
          ComplexBall z = ComplexEmbedding.of(arithmetic, point);
          if (isOffTheCut(arithmetic, z)) {
            return false;
          }
          List<ComplexBall> roots =
              roots(arithmetic, minimalPolynomial(point.field(), point.value()));
          // The ball may exclude zero by its imaginary part alone, so the real part is tested.
          if (!z.realPart().excludesZero()
              || indexOf(arithmetic, roots, z) != indexOf(arithmetic, roots, z.conjugate())) {
            throw new InsufficientPrecisionException("a radicand is too near the negative axis");
          }
          return true;
        });
  }

  static boolean isOffTheCut(Arithmetic arithmetic, ComplexBall z) {
    return arithmetic.subtract(z, z.conjugate()).excludesZero()
        || (z.realPart().excludesZero() && z.dyadic().re().signum() > 0);
  }

  /** The index in the list of a root that is known to be in it. */
  static int indexOf(Arithmetic arithmetic, List<ComplexBall> roots, ComplexBall root) {
    return onlyOne(roots.size(), k -> Spacing.meet(arithmetic, roots.get(k), root));
  }

  /**
   * The index of the candidate that is known to be the right one, once the others are ruled out.
   */
  static int onlyOne(int candidates, IntPredicate possible) {
    int index = Spacing.only(candidates, possible);
    if (index < 0) {
      throw new InsufficientPrecisionException(
          "an algebraic number is not told from its conjugates");
    }
    return index;
  }
}
