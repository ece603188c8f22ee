package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.work.Work;

/**
 * A part of a path that one Gauss-Legendre rule covers: the integrals of g(s) = (P / Q) dx/ds over
 * [0, 1] on some sheets, under a {@link PowerMap} or a {@link BetaMap}. It holds what does not
 * depend on the precision.
 */
final class Piece {
  /** The nodes are summed with this many more bits than are asked for. */
  private static final int GUARD_BITS = 28;

  /**
   * From this precision on, the guard is larger. The outermost nodes of a large rule are very near
   * their places, and a second try with another rule would cost far more than these bits.
   */
  private static final int LONG_BITS = 600;

  private static final int LONG_GUARD_BITS = 76;

  /** Working precisions are multiples of this, so that pieces share their rules and points. */
  private static final int STEP_BITS = 16;

  /** Where the size of the integrands is sampled: a number that is special for no curve. */
  private static final double SAMPLE = 0.6180339887498949;

  /** The size is taken from no more sheets, since a sample costs as much as many nodes. */
  private static final int SAMPLED_SHEETS = 3;

  private final Function<Arithmetic, NodeSums> summers;
  private final int sheets;
  private final Shape shape;
  private final List<EllipseBound> bounds;
  private final List<Magnitude> sizes;

  /** The kinds of pieces, by the region that is free of obstacles. */
  enum Shape {
    /** Between two regular points, for s from 0 to 1. */
    SEGMENT,
    /** From a place, for s from 0 to 1. */
    DISC,
    /** Across many scales about the map's origin, for s from 1/2 to 1. */
    ANNULUS,
    /** Between two places, for s from 0 to 1. Each node below 1/2 stands for two. */
    BRIDGE
  }

  /**
   * A piece whose sizes are known.
   *
   * @param summers gives what sums over its nodes at a precision
   * @param sheets how many it has
   * @param bounds some to choose from
   * @param sizes about the size of each integrand on it. Nothing is proved.
   */
  Piece(
      Function<Arithmetic, NodeSums> summers,
      Shape shape,
      int sheets,
      List<EllipseBound> bounds,
      List<Magnitude> sizes) {
    this.summers = summers;
    this.shape = shape;
    this.sheets = sheets;
    this.bounds = bounds;
    this.sizes = sizes;
  }

  /**
   * A piece whose sizes are taken from one point.
   *
   * @param bits a precision that tells the piece from the obstacles
   */
  static Piece sampled(
      Function<Arithmetic, NodeSums> summers,
      Shape shape,
      int sheets,
      List<EllipseBound> bounds,
      int bits,
      Work work) {
    List<Magnitude> sizes =
        Precision.raise(work, bits, a -> sample(summers.apply(a), bounds.get(0), work));
    return new Piece(summers, shape, sheets, bounds, sizes);
  }

  /** For each of some integrands, about its largest size on any of the pieces. */
  static List<Magnitude> largestSizes(List<Piece> pieces, int integrands) {
    List<Magnitude> largest = new ArrayList<>(Collections.nCopies(integrands, Magnitude.ZERO));
    for (Piece piece : pieces) {
      for (int k = 0; k < integrands; k++) {
        largest.set(k, largest.get(k).max(piece.sizes.get(k)));
      }
    }
    return largest;
  }

  /** How many values of y each node takes. */
  double values() {
    return sheets;
  }

  /** An even number of nodes that keeps each error within its tolerance, from a few choices. */
  int nodes(List<Magnitude> tolerances) {
    int n = Math.max(2, (int) Math.ceil(EllipseBound.nodesNeeded(bounds, tolerances)));
    int step = Math.max(2, Integer.highestOneBit(n) / (n < RuleSizes.LARGE ? 8 : 64));
    return (n + step - 1) / step * step;
  }

  /** The precision at which the sums for a result with so many bits are first tried. */
  static int workingBits(int bits) {
    return roundedUp(bits + (bits < LONG_BITS ? GUARD_BITS : LONG_GUARD_BITS));
  }

  /**
   * The integrals, with a row for each sheet. The precision rises until rounding adds no more than
   * the tolerance to a radius.
   *
   * @param n the number of nodes
   * @param rules gives the rule with a number of nodes
   */
  BallMatrix integrate(
      int bits,
      int n,
      List<Magnitude> tolerances,
      BiFunction<Arithmetic, Integer, List<Node>> rules,
      Work work) {
    Function<Arithmetic, List<Node>> rule = each -> moved(each, rules.apply(each, n));
    int usual = workingBits(bits);
    boolean atPlace = shape == Shape.DISC || shape == Shape.BRIDGE;
    int first = bitsAt(atPlace ? 1.0 / n / n : SAMPLE, usual, tolerances, work);
    // Near a singular place the monomials of an integrand cancel, so only the nodes nearest to it
    // need extra bits.
    boolean graded = atPlace && n >= 16 && first > usual + usual / 2;
    int all = shape == Shape.BRIDGE ? n / 2 : n;
    int[] ends = graded ? new int[] {n / 16, n / 4, all} : new int[] {all};
    Sums total = sums(rule, 0, ends[0], first, tolerances, work);
    for (int part = 1; part < ends.length; part++) {
      double position = 2.0 * ends[part - 1] * ends[part - 1] / n / n;
      int enough = bitsAt(position, usual, tolerances, work);
      total = total.plus(sums(rule, ends[part - 1], ends[part], enough, tolerances, work));
    }
    BallMatrix sums = total.summer().combined(total.ofMonomials());
    List<Magnitude> errors = IntStream.range(0, sums.columns()).mapToObj(k -> error(n, k)).toList();
    return BallMatrix.of(
        sums.rows(), sums.columns(), (i, k) -> sums.get(i, k).widened(errors.get(k)));
  }

  /** The sums of the monomials over some nodes, with what formed them. */
  private record Sums(NodeSums summer, BallMatrix ofMonomials) {
    Sums plus(Sums other) {
      boolean finer = summer.arithmetic().bits() >= other.summer.arithmetic().bits();
      NodeSums kept = finer ? summer : other.summer;
      return new Sums(kept, ofMonomials.plus(kept.arithmetic(), other.ofMonomials));
    }
  }

  /** The precision that a node needs. One at the start of some others shows theirs cheaply. */
  private int bitsAt(double position, int bits, List<Magnitude> tolerances, Work work) {
    Sums sums = sums(single(position, 16 * position), 0, 1, bits, tolerances, work);
    return sums.summer().arithmetic().bits();
  }

  private Sums sums(
      Function<Arithmetic, List<Node>> rule,
      int from,
      int to,
      int bits,
      List<Magnitude> tolerances,
      Work work) {
    return Precision.raise(
        work,
        bits,
        asked -> {
          NodeSums summer = summers.apply(asked.withBits(roundedUp(asked.bits())));
          BallMatrix sums = summer.over(rule.andThen(nodes -> nodes.subList(from, to)), work);
          require(summer.radii(sums), tolerances);
          return new Sums(summer, sums);
        });
  }

  private Magnitude error(int n, int integrand) {
    Magnitude least = Magnitude.HUGE;
    for (EllipseBound bound : bounds) {
      least = least.min(bound.maxima().get(integrand).times(GaussLegendre.error(n, bound.axis())));
    }
    return least;
  }

  /** The rule on the piece's interval. Halving that halves the error too, which is not counted. */
  private List<Node> moved(Arithmetic arithmetic, List<Node> rule) {
    return shape != Shape.ANNULUS
        ? rule
        : rule.stream()
            .map(
                n ->
                    new Node(
                        arithmetic.add(ComplexBall.ONE, n.position()).scaled(-1),
                        n.weight().scaled(-1)))
            .toList();
  }

  private static List<Magnitude> sample(NodeSums summer, EllipseBound bound, Work work) {
    BallMatrix all = summer.over(single(SAMPLE, 1), work);
    BallMatrix values =
        summer.combined(all.block(0, 0, Math.min(SAMPLED_SHEETS, all.rows()), all.columns()));
    List<Magnitude> largest = new ArrayList<>();
    for (int k = 0; k < values.columns(); k++) {
      Magnitude size = Magnitude.ZERO;
      for (int i = 0; i < values.rows(); i++) {
        size = size.max(values.get(i, k).lower()).max(values.get(i, k).radius().scaled(-64));
      }
      largest.add(size.isZero() ? bound.maxima().get(k).scaled(-Zeros.BITS) : size);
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
  private static void require(List<Magnitude> radii, List<Magnitude> tolerances) {
    Magnitude worst = Magnitude.ZERO;
    for (int k = 0; k < radii.size(); k++) {
      worst = worst.max(radii.get(k).dividedBy(tolerances.get(k)));
    }
    Precision.require(worst, Magnitude.ONE);
  }

  private static int roundedUp(int bits) {
    return (bits + STEP_BITS - 1) / STEP_BITS * STEP_BITS;
  }
}
