package org.puiseux.internal.series.guided;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.guided.GuidedPuiseux.Arrangement;
import org.puiseux.internal.work.Once;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Infinity;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Value;

/**
 * A point of the x-sphere with its exact polygon tree. It gives its value and its series at any
 * precision, the same whenever the request is the same, and can be shared between threads.
 */
public final class ExpansionPoint {
  private final NumericCurve curve;
  private final @Nullable RefinablePoint finite;
  private final VanishingOrders orders;
  private final PolygonTree tree;
  private final Magnitude separation;
  private final Supplier<Magnitude> radius;
  private final Once<StandardOrder> standardOrder = new Once<>();

  /** For infinity the finite point is null, and the curve is x^n F(1/x, y). */
  ExpansionPoint(
      NumericCurve curve,
      @Nullable RefinablePoint finite,
      VanishingOrders orders,
      PolygonTree tree,
      Magnitude separation,
      Supplier<Magnitude> radius) {
    this.curve = curve;
    this.finite = finite;
    this.orders = orders;
    this.tree = tree;
    this.separation = separation;
    this.radius = radius;
  }

  /**
   * The same point with one fixed ball, and with no number that was computed before.
   *
   * @param exact F, or x^n F(1/x, y) for infinity
   * @param x a ball around the point; it is ignored at infinity
   */
  public ExpansionPoint enclosedIn(BivariatePolynomial exact, ComplexBall x) {
    RefinablePoint fixed = finite == null ? null : arithmetic -> x;
    return new ExpansionPoint(new NumericCurve(exact), fixed, orders, tree, separation, radius);
  }

  /** F, or x^n F(1/x, y) for infinity. */
  public NumericCurve curve() {
    return curve;
  }

  public boolean isInfinity() {
    return finite == null;
  }

  public PolygonTree tree() {
    return tree;
  }

  /** The point x0, with about the precision of the arithmetic; exactly zero at infinity. */
  public ComplexBall ball(Arithmetic arithmetic) {
    return finite == null ? ComplexBall.ZERO : finite.ball(arithmetic);
  }

  /**
   * The point to a number of digits, or to more if it takes more to tell it from its neighbours.
   */
  public Value value(int digits, Work work) {
    if (finite == null) {
      return Infinity.INSTANCE;
    }
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          ComplexBall x = ball(arithmetic);
          // The point 0 is rational, so its ball is exact.
          if (!x.isZero() && !x.excludesZero()) {
            throw new InsufficientPrecisionException("a point is not told from zero");
          }
          Magnitude tolerance = Decimals.tolerance(x, Magnitude.tenToMinus(digits), Magnitude.ONE);
          return Decimals.toBall(x, tolerance.min(separation.scaled(-2)));
        });
  }

  /**
   * A lower bound on the distance to the nearest other finite critical point, in 1/x at infinity;
   * empty if there is none. The series converge within it. It is at hand for the points of a whole
   * curve, and else computed at each call.
   */
  public Optional<Magnitude> radius() {
    Magnitude distance = radius.get();
    return distance.exponent() < Magnitude.HUGE.exponent() / 2
        ? Optional.of(distance)
        : Optional.empty();
  }

  /**
   * One series for each cycle, in the order of the tree's leaves. The balls are proved, and as
   * narrow as this precision makes them. Their order can depend on the precision.
   *
   * @throws InsufficientPrecisionException if the precision does not show the tree
   */
  public List<Cycle> cycles(Arithmetic arithmetic, Truncation truncation) {
    return lifted(arithmetic, walk(arithmetic, truncation, false, Arrangement.AS_FOUND));
  }

  /**
   * The same cycles as users name them: with the order and the representatives that {@code expand}
   * has, at every precision.
   */
  public List<Cycle> standardCycles(Arithmetic arithmetic, Truncation truncation, Work work) {
    return lifted(arithmetic, walk(arithmetic, truncation, false, standard(arithmetic, work)));
  }

  /** One of the cycles alone, which a function chooses among their singular parts. */
  public Cycle cycle(
      Arithmetic arithmetic, Truncation truncation, ToIntFunction<List<Cycle>> choice) {
    Walk walk = walk(arithmetic, truncation, false, Arrangement.AS_FOUND);
    List<Cycle> parts =
        IntStream.range(0, walk.leaves().size()).mapToObj(walk::singularPart).toList();
    return walk.lift(arithmetic, choice.applyAsInt(parts));
  }

  /**
   * Runs CNPuiseux.
   *
   * @param leadingTerms whether to leave no leading term of a series undecided
   */
  Walk walk(
      Arithmetic arithmetic, Truncation truncation, boolean leadingTerms, Arrangement arrangement) {
    ComplexBall x = ball(arithmetic);
    boolean mirrored = isMirrored(arithmetic);
    LocalPolynomial f =
        curve.at(arithmetic, mirrored ? x.conjugate() : x, truncation.rows(tree, 1, 0));
    Node root =
        Node.root(leadingTerms ? orders.decide(arithmetic, f, x, separation) : f, curve.degreeY());
    new GuidedPuiseux(arithmetic, truncation, arrangement).expand(List.of(root), List.of(tree));
    return new Walk(root.leaves(), mirrored);
  }

  /** Follows the standard expansion, which is computed only if a close call needs it. */
  Arrangement standard(Arithmetic arithmetic, Work work) {
    boolean real =
        curve.isReal()
            && (finite == null
                || PointSet.isReal(finite)
                || CloseCalls.isExactlyReal(ball(arithmetic)));
    CloseCalls calls = new CloseCalls(arithmetic, real);
    return (path, side, roots) ->
        calls.isCloseCall(path, side, roots)
            ? standardOrder
                .get(() -> new StandardOrder(Expander.standardWalk(this, work)))
                .arrange(arithmetic, path, side, roots, isMirrored(arithmetic))
            : roots;
  }

  private static List<Cycle> lifted(Arithmetic arithmetic, Walk walk) {
    return IntStream.range(0, walk.leaves().size())
        .mapToObj(cycle -> walk.lift(arithmetic, cycle))
        .toList();
  }

  private boolean isMirrored(Arithmetic arithmetic) {
    return mirror().isPresent() || (curve.isReal() && isBelowAxis(arithmetic, ball(arithmetic)));
  }

  /** The point whose series are the conjugates of these, if that is known. */
  Optional<RefinablePoint> mirror() {
    return curve.isReal() && finite instanceof PointSet.Conjugate conjugate
        ? Optional.of(conjugate.partner())
        : Optional.empty();
  }

  Optional<RefinablePoint> finite() {
    return Optional.ofNullable(finite);
  }

  private static boolean isBelowAxis(Arithmetic arithmetic, ComplexBall x) {
    return x.dyadic().im().signum() < 0 && arithmetic.subtract(x, x.conjugate()).excludesZero();
  }
}
