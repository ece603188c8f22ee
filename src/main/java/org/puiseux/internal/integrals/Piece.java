package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.BallMatrix;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.work.Work;

/**
 * A part of a path that one Gauss-Legendre rule covers: the integrals of g(s) = (P / Q) dx/ds over
 * [0, 1] on some sheets, under a {@link PowerMap}. It holds what does not depend on the precision.
 */
final class Piece {
  /** The nodes are summed with this many more bits than are asked for. */
  private static final int GUARD_BITS = 28;

  /** Working precisions are multiples of this, so that pieces share their rules and points. */
  private static final int STEP_BITS = 16;

  /** The ellipses that are tried, as parts of the room between the path and the next obstacle. */
  private static final double[] PARTS = {31.0 / 32, 13.0 / 16};

  /** An ellipse is at most this many times as large as the path. */
  private static final double MOST_ROOM = 4096;

  /** Where the size of the integrands is sampled: a number that is special for no curve. */
  private static final double SAMPLE = 0.6180339887498949;

  private final Integrands integrands;
  private final PowerMap map;
  private final SheetDiscs sheets;
  private final boolean fromPlace;
  private final List<Bound> bounds = new ArrayList<>();
  private final List<Magnitude> sizes;

  /**
   * Each g is holomorphic and at most its maximum inside the ellipse with the foci 0 and 1 and a
   * major axis of this length.
   */
  private record Bound(double axis, List<Magnitude> maxima) {}

  /**
   * Takes an arithmetic that tells the piece from the obstacles, and the room around it.
   *
   * @param room above 1. On a segment, no obstacle has distances from the ends that add up to less
   *     than this times the length. From a place, no other obstacle has a local coordinate below
   *     this times that of the end, and each integral converges.
   */
  Piece(
      Arithmetic arithmetic,
      Integrands integrands,
      PowerMap map,
      SheetDiscs sheets,
      boolean fromPlace,
      Magnitude room,
      Work work) {
    this.integrands = integrands;
    this.map = map;
    this.sheets = sheets;
    this.fromPlace = fromPlace;
    double most = Math.min(MOST_ROOM, room.toDoubleDown(0));
    List<Double> ratios = new ArrayList<>();
    for (double part : PARTS) {
      ratios.add(1 + part * (most - 1));
    }
    // Where there is much room, the integrands may grow faster than it helps.
    for (double ratio = Math.sqrt(most); ratio > 2; ratio = Math.sqrt(ratio)) {
      ratios.add(ratio);
    }
    for (double ratio : ratios) {
      bounds.add(fromPlace ? onCircle(arithmetic, ratio) : onEllipse(arithmetic, ratio));
    }
    sizes = Precision.raise(work, arithmetic.bits(), each -> sample(each, work));
  }

  /** About the size of an integrand on this piece. Nothing is proved. */
  Magnitude size(int integrand) {
    return sizes.get(integrand);
  }

  /** An even number of nodes that keeps each error within its tolerance, from a few choices. */
  int nodes(List<Magnitude> tolerances) {
    double least = Double.POSITIVE_INFINITY;
    for (Bound bound : bounds) {
      double bits = 0;
      for (int k = 0; k < tolerances.size(); k++) {
        Magnitude maximum = bound.maxima().get(k);
        bits =
            maximum.isZero() ? bits : Math.max(bits, maximum.dividedBy(tolerances.get(k)).log2());
      }
      least = Math.min(least, GaussLegendre.nodesNeeded(bits, bound.axis()));
    }
    int n = Math.max(2, (int) Math.ceil(least));
    int step = Math.max(2, Integer.highestOneBit(n) / (n < 256 ? 8 : 4));
    return (n + step - 1) / step * step;
  }

  /** The precision at which the sums for a result with so many bits are first tried. */
  static int workingBits(int bits) {
    return roundedUp(bits + GUARD_BITS);
  }

  /**
   * The integrals, with a row for each sheet. The precision rises until rounding adds no more than
   * the tolerance to a radius.
   *
   * @param rules gives the rule with a number of nodes
   */
  BallMatrix integrate(
      int bits,
      List<Magnitude> tolerances,
      BiFunction<Arithmetic, Integer, List<Node>> rules,
      Work work) {
    int n = nodes(tolerances);
    BallMatrix sums =
        Precision.raise(
            work,
            workingBits(bits),
            asked -> {
              Arithmetic arithmetic = asked.withBits(roundedUp(asked.bits()));
              NodeSums summer = new NodeSums(arithmetic, integrands, map, sheets);
              // The first node is where sheets are closest: it shows a lack of precision cheaply.
              double first = fromPlace ? 1.0 / n / n : SAMPLE;
              require(summer.over(single(first, 16 * first), work), tolerances);
              return require(summer.over(each -> rules.apply(each, n), work), tolerances);
            });
    List<Magnitude> errors = IntStream.range(0, sums.columns()).mapToObj(k -> error(n, k)).toList();
    return BallMatrix.of(
        sums.rows(), sums.columns(), (i, k) -> sums.get(i, k).widened(errors.get(k)));
  }

  private Magnitude error(int n, int integrand) {
    Magnitude least = Magnitude.HUGE;
    for (Bound bound : bounds) {
      least = least.min(bound.maxima().get(integrand).times(GaussLegendre.error(n, bound.axis())));
    }
    return least;
  }

  /**
   * On a segment of length l, the ellipse in s with the major axis {@code ratio} maps into the one
   * in x whose mean distance from the ends is at least ratio l / 2. No obstacle is inside, so that
   * |g| = |P / Q| l is largest on its boundary.
   */
  private Bound onEllipse(Arithmetic arithmetic, double ratio) {
    Magnitude length = Zeros.sharp(map.span(arithmetic)).upper();
    Ellipse ellipse =
        new Ellipse(
            arithmetic,
            map.origin().ball(arithmetic),
            map.end().ball(arithmetic),
            length.times(ratio / 2));
    return new Bound(ratio, integrands.boundsOn(ellipse).stream().map(length::times).toList());
  }

  /**
   * From a place, s is a constant times its local parameter t. Take the circle |x - origin| = r on
   * which the local coordinate is at least {@code ratio} times that of the end. It is |s| = S for
   * some S &gt;= ratio^(1/e). Inside, g can have a pole at 0 only, and has none since its integral
   * converges. So it is largest on the circle, where |dx/ds| = e r / S, at infinity too. The disc
   * holds the ellipse with the foci 0 and 1 and the major axis 2 S - 1.
   */
  private Bound onCircle(Arithmetic arithmetic, double ratio) {
    int e = Math.abs(map.exponent());
    ComplexBall span = Zeros.sharp(map.span(arithmetic));
    Magnitude r =
        map.exponent() > 0
            ? span.upper().times(ratio)
            : span.lower().dividedByDown(Magnitude.of(ratio));
    Magnitude reach = Magnitude.of(ratio).rootDown(e);
    Magnitude speed = r.times(e).dividedBy(reach);
    ComplexBall origin = map.origin().ball(arithmetic);
    List<Magnitude> maxima = integrands.boundsOn(new Ellipse(arithmetic, origin, origin, r));
    return new Bound(
        Math.nextDown(2 * reach.toDoubleDown(0) - 1), maxima.stream().map(speed::times).toList());
  }

  private List<Magnitude> sample(Arithmetic arithmetic, Work work) {
    BallMatrix values =
        new NodeSums(arithmetic, integrands, map, sheets).over(single(SAMPLE, 1), work);
    List<Magnitude> largest = new ArrayList<>();
    for (int k = 0; k < values.columns(); k++) {
      Magnitude size = Magnitude.ZERO;
      for (int i = 0; i < values.rows(); i++) {
        size = size.max(values.get(i, k).lower()).max(values.get(i, k).radius().scaled(-64));
      }
      largest.add(size.isZero() ? bounds.get(0).maxima().get(k).scaled(-Zeros.BITS) : size);
    }
    return largest;
  }

  private static Function<Arithmetic, List<Node>> single(double position, double weight) {
    return arithmetic ->
        List.of(
            new Node(
                arithmetic.of(WideComplex.of(position, 0, 0)),
                arithmetic.of(WideComplex.of(weight, 0, 0))));
  }

  /** Asks for the bits that the worst of the balls lacks. */
  private static BallMatrix require(BallMatrix sums, List<Magnitude> tolerances) {
    Magnitude worst = Magnitude.ZERO;
    for (int i = 0; i < sums.rows(); i++) {
      for (int k = 0; k < sums.columns(); k++) {
        worst = worst.max(sums.get(i, k).radius().dividedBy(tolerances.get(k)));
      }
    }
    Precision.require(worst, Magnitude.ONE);
    return sums;
  }

  private static int roundedUp(int bits) {
    return (bits + STEP_BITS - 1) / STEP_BITS * STEP_BITS;
  }
}
