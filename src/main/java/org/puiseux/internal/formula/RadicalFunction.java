package org.puiseux.internal.formula;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/**
 * A function of x that is written with roots. Each root takes the value that it takes for a number.
 * It can be shared between threads.
 */
public final class RadicalFunction {
  /** The most precisions at which the factors of a curve are tried. */
  private static final int ATTEMPTS = 12;

  private static final int LANDMARK_CONJUGATES = 16;

  private final Subformula formula;
  private final UnaryOperator<AlgebraicNumber> chart;

  /** A point of the function's graph. */
  public record GraphPoint(ComplexBall x, ComplexBall y) {}

  /** A formula without y. */
  public RadicalFunction(Subformula formula) {
    this(formula, UnaryOperator.identity());
  }

  /** A formula in a parameter, which the chart takes to the x that messages name. */
  RadicalFunction(Subformula formula, UnaryOperator<AlgebraicNumber> chart) {
    this.formula = formula;
    this.chart = chart;
  }

  /** The value at a point; empty if a denominator is zero there. */
  public Optional<Value> value(AlgebraicNumber x, int digits, Work work) {
    try {
      FormulaGerm germ = new FormulaGerm(formula, HalfLine.point(x), GermSetting.plain(), work);
      return Optional.of(new GermTerms(germ).limit(digits));
    } catch (FormulaGerm.ZeroDivisor undefined) {
      return Optional.empty();
    }
  }

  /**
   * The limit at a point from the right, which stands in for a missing value.
   *
   * @throws InvalidInputException if the limit from the left is seen to be another one
   */
  public Value limit(AlgebraicNumber x, int digits, Work work) {
    HalfLine right = HalfLine.rightOf(x);
    Value limit = limit(right, digits, work);
    Value other = limit(right.reversed(), digits, work);
    boolean agree =
        (limit instanceof Ball a && other instanceof Ball b) ? a.overlaps(b) : limit.equals(other);
    if (!agree) {
      throw new InvalidInputException(
          "the formula has no value at "
              + right.start(work)
              + ": it divides by zero there, and has different limits from the left and the right");
    }
    return limit;
  }

  /** The limit along a ray to infinity. */
  public Value limitOnRay(AlgebraicNumber from, AlgebraicNumber direction, int digits, Work work) {
    return limit(line(from, direction, HalfLine.Shape.FROM_INFINITY, work), digits, work);
  }

  private Value limit(HalfLine line, int digits, Work work) {
    return new GermTerms(FormulaGerm.of(formula, line, GermSetting.plain(), work)).limit(digits);
  }

  /**
   * The series to the right of a point, or along the positive axis if there is no point.
   *
   * @param order every term with a lower exponent is given, and always the first term
   */
  public FormulaSeries series(
      Optional<AlgebraicNumber> x, Optional<Rational> order, int digits, Work work) {
    Value point = x.<Value>map(at -> at.decimal(digits, work)).orElse(Infinity.INSTANCE);
    return new GermTerms(beside(x, work)).series(point, order, digits);
  }

  private FormulaGerm beside(Optional<AlgebraicNumber> x, Work work) {
    HalfLine line = x.map(HalfLine::rightOf).orElse(HalfLine.fromPositiveInfinity());
    return FormulaGerm.of(formula, line, GermSetting.plain(), work);
  }

  /**
   * A point at any precision on the sheet that the function is for small positive x.
   *
   * @param exponent the point's x is a power of two that is at most 2^exponent
   */
  public Function<Arithmetic, GraphPoint> nearZero(long exponent, Work work) {
    FormulaGerm germ = beside(Optional.of(AlgebraicNumber.ZERO), work);
    int e = germ.ramification();
    Magnitude largest = Magnitude.powerOfTwo(Math.floorDiv(exponent, e));
    long place = new GermDisc(germ, largest).radius().exponent();
    ComplexBall t = ComplexBall.ONE.scaled(place);
    Lead lead = germ.lead(formula);
    return at ->
        new GraphPoint(
            ComplexBall.ONE.scaled(place * e),
            lead.isZero()
                ? ComplexBall.ZERO
                : new GermValues(germ, at).unit(t).scaled(place * lead.order()));
  }

  /**
   * Of some coprime polynomials, the one that the function makes zero for small positive x. There
   * must be one.
   */
  public BivariatePolynomial factorAmong(List<BivariatePolynomial> factors) {
    for (int k = 0; k < ATTEMPTS; k++) {
      // Two factors may meet at a point, so each attempt takes another one.
      Function<Arithmetic, GraphPoint> point = nearZero(-10L - k, Work.sequential());
      Arithmetic at = Arithmetic.of(ArithmeticKind.AUTO, FormulaGerm.STARTING_BITS << k);
      try {
        GraphPoint sample = point.apply(at);
        List<BivariatePolynomial> possible =
            factors.stream().filter(factor -> !value(factor, at, sample).excludesZero()).toList();
        if (possible.size() == 1) {
          return possible.get(0);
        }
      } catch (InsufficientPrecisionException shortfall) {
        Work.checkpoint();
      }
    }
    throw new LimitExceededException(
        "the radicals depend on each other, and their principal values near 0 are not told from"
            + " the others; simplify the expression, or give its polynomial");
  }

  private static ComplexBall value(BivariatePolynomial curve, Arithmetic at, GraphPoint point) {
    List<BallPolynomial> rows = new ComplexEmbedding(at, curve.field()).of(curve.coefficients());
    return at.evaluate(
        BallPolynomial.of(rows.size(), i -> at.evaluate(rows.get(i), point.x)), point.y);
  }

  /**
   * The points at which a radicand, a denominator or the argument of abs may be zero. A part with
   * too many conjugates is left out, so the list serves a picture and no proof.
   */
  public List<Ball> landmarks(int digits, Work work) {
    Set<Subformula.Kind> singular =
        EnumSet.of(
            Subformula.Kind.INVERSE,
            Subformula.Kind.ROOT,
            Subformula.Kind.REAL_ROOT,
            Subformula.Kind.ABS);
    return formula.parts().stream()
        .filter(part -> singular.contains(part.kind()))
        .map(Subformula::left)
        .distinct()
        .filter(operand -> ZeroCandidates.conjugates(operand) <= LANDMARK_CONJUGATES)
        .flatMap(operand -> ZeroCandidates.of(operand, work).stream())
        .map(zero -> zero.x().decimal(digits, work))
        .distinct()
        .toList();
  }

  /** The segment between two distinct points. */
  public Partition segment(AlgebraicNumber from, AlgebraicNumber to, Work work) {
    HalfLine line = line(from, to.minus(from), HalfLine.Shape.FROM_POINT, work);
    return new Partition(formula, line, Optional.of(to), work);
  }

  /** The two halves of a circle, counter-clockwise, each as a segment of a rational parameter. */
  public List<Partition> circle(ExactPoint centre, ExactPoint radius, Work work) {
    AlgebraicNumber end = AlgebraicNumber.of(Rational.ONE);
    return Stream.of(radius, new ExactPoint(radius.field(), radius.value().negate()))
        .map(middle -> new HalfCircle(formula, centre, middle).integrand())
        .map(half -> half.segment(AlgebraicNumber.ZERO.minus(end), end, work))
        .toList();
  }

  /** The ray from a point to infinity. */
  public Partition ray(AlgebraicNumber from, AlgebraicNumber direction, Work work) {
    HalfLine line = line(from, direction, HalfLine.Shape.FROM_POINT, work);
    return new Partition(formula, line, Optional.empty(), work);
  }

  private HalfLine line(
      AlgebraicNumber from, AlgebraicNumber direction, HalfLine.Shape shape, Work work) {
    boolean isReal =
        Stream.of(from, direction).allMatch(z -> z.isKnownReal() || z.imaginarySign(work) == 0);
    return new HalfLine(from, direction, shape, isReal, chart);
  }
}
