package org.puiseux.internal.integrals;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.Nearest;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tree.LiftedTree;
import org.puiseux.internal.work.Work;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.DivisorPlace;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;

/**
 * Abel's map of a divisor of degree 0. Each of its places is joined to the root of the {@link
 * PlaceGraph}: by a straight way to the nearest critical point, and from there along the graph.
 */
public final class AbelMap {
  /** The digits with which the order is sought, at least. */
  private static final int LEAST_DIGITS = 25;

  /**
   * The guard of the periods covers factors of this many bits, so that most divisors are served by
   * the periods that the curve has kept.
   */
  private static final int FREE_BITS = 4;

  /** Larger factors raise the precision in these steps, so that they too share their periods. */
  private static final int STEP_BITS = 32;

  /** A coordinate is reduced to lie above this, which the coordinates of torsion keep away from. */
  private static final double LOWEST_COORDINATE = -0.49999381966011;

  private final PeriodLattice lattice;
  private final boolean reduce;
  private final BigInteger[][] cycles;
  private final List<Connection> connections;
  private final EdgeIntegrals walks;

  /**
   * How a place is joined to a vertex of the graph.
   *
   * @param legs none if the place is the vertex; else from a point near the place into the vertex,
   *     and from there into the place
   */
  private record Connection(BigInteger factor, int vertex, List<Leg> legs) {}

  private AbelMap(
      PeriodLattice lattice,
      boolean reduce,
      List<DivisorTerm> divisor,
      ExactPolynomial resultant,
      Work work) {
    this.lattice = lattice;
    this.reduce = reduce;
    cycles = reduce ? PeriodMatrices.reducedCycles(lattice, work) : lattice.cycles();
    connections = work.map(divisor.size(), n -> connect(divisor.get(n), resultant, work.alone()));
    RibbonGraph ribbon = lattice.graph().ribbon();
    walks = lattice.along(connections.stream().map(c -> ribbon.fromRoot(c.vertex())).toList());
  }

  /**
   * The image under the holomorphic differentials with some numerators.
   *
   * @param numerators the same polynomials, as the result shows them
   * @param reduce whether to take the cycles that make the Riemann matrix Siegel-reduced
   */
  public static AbelImage of(
      RiemannSurface surface,
      List<BivariatePolynomial> differentials,
      List<Polynomial> numerators,
      List<DivisorTerm> divisor,
      int maxOrder,
      boolean reduce,
      int digits,
      Work work) {
    List<DivisorPlace> places = divisor.stream().map(term -> term.decimal(digits, work)).toList();
    if (differentials.isEmpty()) {
      return new AbelImage(
          numerators.stream().map(Polynomial::toString).toList(),
          List.of(),
          List.of(),
          OptionalInt.of(1),
          maxOrder,
          places,
          numerators,
          List.of(),
          List.of(),
          reduce);
    }
    PeriodLattice lattice = new PeriodLattice(surface, differentials, work);
    AbelMap map =
        new AbelMap(lattice, reduce, divisor, surface.locus(work).integralResultant(), work);
    int factorBits = map.connections.stream().mapToInt(c -> c.factor().bitLength()).max().orElse(0);
    int more = factorBits <= FREE_BITS ? 0 : (factorBits + 8 + STEP_BITS) / STEP_BITS * STEP_BITS;
    return Precision.raise(
        work,
        lattice.startingBits(Math.max(LEAST_DIGITS, digits)) + more,
        goal -> map.image(goal, numerators, places, maxOrder, digits));
  }

  private Connection connect(DivisorTerm term, ExactPolynomial resultant, Work work) {
    Place place = term.place();
    LocalSeries point = place.point();
    Magnitude radius = point.radius().orElseThrow();
    Fibre near = Connections.around(point, List.of(1.0), radius.scaled(-3), work).fibres().get(0);
    int position = 0;
    while (point.labels().get(position).cycle() - 1 != place.cycle()) {
      position++;
    }
    Fibre start = new Fibre(near.x(), List.of(near.values().get(position)));
    // A critical point on the way to the nearest one would be nearer still.
    LiftedTree lifted = lattice.graph().lifted();
    List<RefinablePoint> critical =
        IntStream.range(1, lifted.tree().infinity())
            .mapToObj(v -> lifted.vertex(v).point())
            .toList();
    int nearest = 1 + Nearest.among(critical, start.x(), work).get(0);
    Quadrature quadrature = lattice.quadrature();
    Leg leg = quadrature.into(start, lifted.series(nearest), resultant);
    int vertex = lattice.graph().vertex(nearest, leg.labels().get(0));
    BigInteger factor = BigInteger.valueOf(term.factor());
    return point.isCritical() && !point.isInfinity()
        ? new Connection(factor, vertex, List.of())
        : new Connection(
            factor, vertex, List.of(leg, quadrature.into(start, point, term.vanishing())));
  }

  private AbelImage image(
      Arithmetic goal,
      List<Polynomial> numerators,
      List<DivisorPlace> places,
      int maxOrder,
      int digits) {
    int g = lattice.genus();
    Arithmetic arithmetic = PeriodLattice.finer(goal);
    BallMatrix integrals = walks.at(goal);
    BallMatrix periods = lattice.periods(arithmetic, integrals, cycles);
    BallMatrix tau = lattice.riemannMatrix(arithmetic, periods);
    BallMatrix sum = sum(goal, integrals);
    BallMatrix normalisedSum = periods.block(0, 0, g, g).solve(arithmetic, sum);
    BallMatrix unreduced = coordinates(arithmetic, tau, normalisedSum);
    BallMatrix whole = unreduced.map(c -> arithmetic.of(wholePart(c)));
    BallMatrix coordinates = unreduced.minus(arithmetic, whole);
    BallMatrix value = sum.minus(arithmetic, periods.times(arithmetic, whole));
    BallMatrix normalised =
        normalisedSum
            .minus(arithmetic, whole.block(0, 0, g, 1))
            .minus(arithmetic, tau.times(arithmetic, whole.block(g, 0, g, 1)));
    List<ComplexBall> reals =
        IntStream.range(0, 2 * g).mapToObj(i -> coordinates.get(i, 0)).toList();
    OptionalInt order = Torsion.leastOrder(reals, maxOrder);
    List<Ball> printed = new ArrayList<>();
    for (int i = 0; i < g; i++) {
      printed.add(Decimals.toBall(value.get(i, 0), PeriodMatrices.tolerance(periods, i, digits)));
    }
    return new AbelImage(
        numerators.stream().map(Polynomial::toString).toList(),
        printed,
        reals.stream().map(c -> Decimals.toBall(c, digits)).toList(),
        order,
        maxOrder,
        places,
        numerators,
        IntStream.range(0, g).mapToObj(i -> Decimals.toBall(normalised.get(i, 0), digits)).toList(),
        PeriodMatrices.printedRiemannMatrix(tau, digits),
        reduce);
  }

  /** The integrals from the root to the places, times their factors, as a column. */
  private BallMatrix sum(Arithmetic goal, BallMatrix integrals) {
    int g = lattice.genus();
    Arithmetic arithmetic = PeriodLattice.finer(goal);
    List<Leg> all = connections.stream().flatMap(c -> c.legs().stream()).toList();
    List<BallMatrix> legs = lattice.quadrature().integrate(goal, all);
    BallMatrix sum = BallMatrix.of(1, g, (i, j) -> ComplexBall.ZERO);
    int done = 0;
    for (int n = 0; n < connections.size(); n++) {
      BallMatrix term = integrals.block(2 * g + n, 0, 1, g);
      if (!connections.get(n).legs().isEmpty()) {
        term = term.minus(arithmetic, legs.get(done)).plus(arithmetic, legs.get(done + 1));
        done += 2;
      }
      ComplexBall factor = arithmetic.of(connections.get(n).factor());
      sum = sum.plus(arithmetic, term.map(z -> arithmetic.multiply(z, factor)));
    }
    return sum.transpose();
  }

  /** The real u and v for which u + tau v is a normalised value, as one column. */
  private static BallMatrix coordinates(Arithmetic arithmetic, BallMatrix tau, BallMatrix normal) {
    int g = tau.rows();
    BallMatrix v = tau.imaginaryPart().solve(arithmetic, normal.imaginaryPart());
    BallMatrix u = normal.minus(arithmetic, tau.times(arithmetic, v));
    return BallMatrix.of(2 * g, 1, (i, j) -> i < g ? u.get(i, 0) : v.get(i - g, 0)).realPart();
  }

  private static BigInteger wholePart(ComplexBall coordinate) {
    return coordinate
        .dyadic()
        .exactRe()
        .subtract(Rational.of(BigDecimal.valueOf(LOWEST_COORDINATE + 1)))
        .ceiling();
  }
}
