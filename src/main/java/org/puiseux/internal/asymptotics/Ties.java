package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.BoundedZeroTest;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/**
 * Finds which of some critical points, all about equally far from a centre, are exactly the
 * nearest. {@link Symmetries} prove most ties. The remaining distances are compared as algebraic
 * numbers. It can be shared between threads.
 */
final class Ties {
  /** A part of the resultant is factored if its degree over Q is at most this. */
  private static final int FACTORED_DEGREE = 128;

  /** The precision of the first comparison, at which the walk has the points already. */
  private static final int ROUGH_BITS = 176;

  private final List<ExactPolynomial> parts;
  private final NumberField field;
  private final Work work;
  private final Memo<ExactPolynomial> critical;
  private final Map<NumberFieldElement, Memo<Symmetries>> symmetries = new ConcurrentHashMap<>();
  private final Map<ExactPolynomial, Memo<List<ExactPolynomial>>> factors =
      new ConcurrentHashMap<>();

  /**
   * The nearest of some points.
   *
   * @param points all that are nearest; any other among them is not proved to be farther
   * @param proved whether they are proved to be equally far, as a single point is
   */
  record Outcome(List<LocalSeries> points, boolean proved) {}

  /**
   * The square of a distance.
   *
   * @param value the number
   * @param cost about how many products it takes to refine the points in it
   */
  private record Square(AlgebraicNumber value, int cost) {}

  /** Points that are proved to be equally far, with the square of that distance. */
  private record Circle(List<LocalSeries> points, Memo<Square> square) {}

  Ties(CriticalLocus locus, Work work) {
    this.parts = locus.parts().stream().map(Squarefree.Part::polynomial).toList();
    this.field = locus.curve().field();
    this.work = work;
    this.critical =
        new Memo<>(() -> parts.stream().reduce(ExactPolynomials::multiply).orElseThrow());
  }

  /**
   * Sorts out the nearest points.
   *
   * @param centre any point. From infinity, the distance is |1/x|.
   * @param candidates critical points other than the centre, at least one
   */
  Outcome nearest(LocalSeries centre, List<LocalSeries> candidates) {
    List<LocalSeries> close = candidates.size() > 1 ? close(centre, candidates) : candidates;
    if (close.size() == 1) {
      return new Outcome(close, true);
    }
    List<Circle> circles = new ArrayList<>();
    for (LocalSeries point : close) {
      circles.add(
          new Circle(new ArrayList<>(List.of(point)), new Memo<>(() -> square(centre, point))));
    }
    joinSymmetric(centre, circles, NumberFieldElement.ZERO);
    if (circles.size() > 1) {
      for (NumberFieldElement pivot : otherPivots(centre, circles)) {
        joinSymmetric(centre, circles, pivot);
      }
    }
    List<Circle> least = new ArrayList<>();
    circles.forEach(circle -> keepLeast(centre, least, circle));
    return new Outcome(
        least.stream().flatMap(circle -> circle.points.stream()).toList(), least.size() == 1);
  }

  /** Drops the candidates that rough balls prove to be farther than another. */
  private List<LocalSeries> close(LocalSeries centre, List<LocalSeries> candidates) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), ROUGH_BITS);
    List<LocalSeries> close = new ArrayList<>();
    ComplexBall least = null;
    for (LocalSeries point : candidates) {
      ComplexBall square = point.centre().minus(centre.centre()).norm().rough(work);
      int order = least == null ? -1 : order(centre, arithmetic.subtract(square, least));
      least = order < 0 ? square : least;
      if (order <= 0) {
        close.add(point);
      }
    }
    return close;
  }

  /** Joins the circles that a symmetry about a pivot proves to be the same. */
  private void joinSymmetric(LocalSeries centre, List<Circle> circles, NumberFieldElement pivot) {
    Memo<Symmetries> about =
        symmetries.computeIfAbsent(
            pivot, unused -> new Memo<>(() -> new Symmetries(critical.get(), pivot, work)));
    List<Circle> distinct = new ArrayList<>();
    for (Circle circle : circles) {
      Work.checkpoint();
      distinct.stream()
          .filter(other -> about.get().proveTie(centre, other.points.get(0), circle.points.get(0)))
          .findFirst()
          .ifPresentOrElse(other -> other.points.addAll(circle.points), () -> distinct.add(circle));
    }
    circles.clear();
    circles.addAll(distinct);
  }

  /**
   * The mean of the critical points; and where they seem to be fractions, the centre, and the
   * middle of the circle through it and two of the points.
   */
  private List<NumberFieldElement> otherPivots(LocalSeries centre, List<Circle> circles) {
    ExactPolynomial p = critical.get();
    int n = p.degree();
    NumberFieldElement scale = field.multiply(NumberFieldElement.of(-n), p.coefficient(n));
    List<NumberFieldElement> pivots = new ArrayList<>();
    pivots.add(field.multiply(p.coefficient(n - 1), field.inverse(scale)));
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), ROUGH_BITS);
    ComplexBall c = centre.centre().rough(work);
    List<ComplexBall> guesses = new ArrayList<>(List.of(c));
    ComplexBall u = arithmetic.subtract(circles.get(0).points.get(0).centre().rough(work), c);
    ComplexBall v = arithmetic.subtract(circles.get(1).points.get(0).centre().rough(work), c);
    circumcentre(arithmetic, u, v).ifPresent(z -> guesses.add(arithmetic.add(c, z)));
    for (ComplexBall guess : guesses) {
      FirstTerms.simplest(arithmetic, guess).map(NumberFieldElement::of).ifPresent(pivots::add);
    }
    return pivots.stream().filter(pivot -> !pivot.isZero()).distinct().toList();
  }

  /** The middle of the circle through 0, u and v; empty if they may lie on a line. */
  private static Optional<ComplexBall> circumcentre(
      Arithmetic arithmetic, ComplexBall u, ComplexBall v) {
    ComplexBall product = arithmetic.multiply(u.conjugate(), v);
    ComplexBall divisor = arithmetic.subtract(product, product.conjugate());
    if (!divisor.radius().scaled(1).isLessThan(divisor.lower())) {
      return Optional.empty();
    }
    ComplexBall side = arithmetic.subtract(u, v).conjugate();
    return Optional.of(
        arithmetic.divide(arithmetic.multiply(arithmetic.multiply(u, v), side), divisor));
  }

  /**
   * Adds a circle to some of which none is proved to be smaller than another, and keeps that so.
   */
  private void keepLeast(LocalSeries centre, List<Circle> least, Circle circle) {
    for (Circle other : List.copyOf(least)) {
      Square a = circle.square.get();
      Square b = other.square.get();
      Optional<ComplexBall> difference =
          BoundedZeroTest.decide(
              a.value.minus(b.value), work.maxBits() / Math.max(a.cost, b.cost), work);
      if (difference.isEmpty()) {
        continue;
      }
      int order = order(centre, difference.get());
      if (order == 0) {
        other.points.addAll(circle.points);
      }
      if (order >= 0) {
        return;
      }
      least.remove(other);
    }
    least.add(circle);
  }

  /**
   * The sign of a difference of distances, from a ball for that of the |x - x0|^2, or of the |x|^2
   * at infinity; 0 if the ball holds zero. A disc that holds a real number and not zero has its
   * midpoint on that number's side.
   */
  private static int order(LocalSeries centre, ComplexBall difference) {
    int sign = difference.excludesZero() ? difference.dyadic().re().signum() : 0;
    return centre.isInfinity() ? -sign : sign;
  }

  private Square square(LocalSeries centre, LocalSeries point) {
    boolean isRoot = !centre.isInfinity() && centre.isCritical();
    AlgebraicNumber x0 = isRoot ? ofLeastDegree(centre) : centre.centre();
    int degree = Math.max(part(point).degree(), isRoot ? part(centre).degree() : 0);
    return new Square(
        ofLeastDegree(point).minus(x0).norm(), degree + field.degree() * field.degree());
  }

  /** A critical point as a root of its minimal polynomial, which makes a proof far shorter. */
  private AlgebraicNumber ofLeastDegree(LocalSeries point) {
    ExactPolynomial part = part(point);
    if (part.degree() > 1 && part.degree() * field.degree() > FACTORED_DEGREE) {
      return point.centre();
    }
    List<ExactPolynomial> monic =
        factors
            .computeIfAbsent(part, unused -> new Memo<>(() -> ExactPolynomials.factors(part)))
            .get();
    ExactPolynomial minimal = ExactPoints.factorAt(monic, point.centre());
    return minimal.degree() == 1
        ? AlgebraicNumber.of(new ExactPoint(field, minimal.coefficient(0).negate()))
        : AlgebraicNumber.root(List.of(minimal), point.centre(), point.centre().isKnownReal());
  }

  private ExactPolynomial part(LocalSeries point) {
    return ExactPoints.factorAt(parts, point.centre());
  }
}
