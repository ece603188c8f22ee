package org.puiseux.internal.integrals;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.integrals.Leg.Share;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Once;
import org.puiseux.internal.work.Work;

/**
 * Certified integrals along segments and into places. A path is first cut into {@link Leg}s, which
 * do not depend on the precision; then all of them are integrated together. It can be shared
 * between threads.
 */
public final class Quadrature {
  /** The precision of a rule is a multiple of this, so that many pieces share it. */
  private static final int RULE_BITS = 96;

  private static final int FEW_PER_THREAD = 8;

  private final Integrands integrands;
  private final Tracker tracker;
  private final Map<List<Integer>, Once<List<Node>>> rules = new ConcurrentHashMap<>();
  private final Work work;

  public Quadrature(Integrands integrands, Work work) {
    this.integrands = integrands;
    this.tracker = integrands.surface().tracker(Zeros.BITS, work);
    this.work = work;
  }

  Integrands integrands() {
    return integrands;
  }

  /**
   * A lower bound on the distance from a point to the other critical points and poles, in 1/x at
   * infinity; huge if there are none.
   *
   * @param vanishing a polynomial other than zero that has the point as a root; any at infinity
   */
  public Magnitude clearance(LocalSeries point, ExactPolynomial vanishing) {
    return integrands.clearance(point, vanishing);
  }

  /**
   * The closed segment between two points, which must differ. It must hold no critical point and no
   * pole of {@link Integrands#poles}.
   *
   * @param from all sheets or some, in balls that each hold just one root
   */
  public Leg segment(Fibre from, RefinablePoint to) {
    return new LegBuilder(integrands, tracker, from, work.alone()).segment(to);
  }

  /**
   * The straight way from a regular point into a point of the sphere; to infinity, that is away
   * from 0. No critical point or pole may lie between them, and the integrals must converge on each
   * of the sheets.
   *
   * @param vanishing as for {@link #clearance}
   */
  public Leg into(Fibre from, LocalSeries point, ExactPolynomial vanishing) {
    return new LegBuilder(integrands, tracker, from, work.alone())
        .into(point, clearance(point, vanishing));
  }

  /**
   * For each leg, its integrals: a row for each sheet, and a column for each integrand. The radii
   * of one integrand are about 2^-bits times the largest size that it has on any of the legs.
   */
  public List<BallMatrix> integrate(Arithmetic arithmetic, List<Leg> legs) {
    List<Piece> pieces = Leg.pieces(legs);
    List<Magnitude> tolerances =
        Piece.largestSizes(pieces, integrands.count()).stream()
            .map(size -> size.scaled(-arithmetic.bits()))
            .toList();
    Arithmetic working = arithmetic.withBits(Piece.workingBits(arithmetic.bits()));
    work.begin("nodes");
    int[] sizes =
        RuleSizes.of(
            pieces.stream().mapToInt(piece -> piece.nodes(tolerances)).toArray(),
            pieces.stream().mapToDouble(Piece::values).toArray());
    for (int n : sizes) {
      rule(working, n, work);
    }
    // A few long pieces would leave threads idle, so then each in turn gets all of them.
    boolean few =
        pieces.size() < FEW_PER_THREAD * work.threads()
            && Arrays.stream(sizes).allMatch(n -> n >= 2 * RuleSizes.LARGE);
    Work each =
        few ? work : work.withThreads(Math.max(1, work.threads() / Math.max(1, pieces.size())));
    Work outer = few ? work.alone() : work;
    Deque<BallMatrix> sums =
        new ArrayDeque<>(
            outer.map(
                "integrals",
                pieces.size(),
                p ->
                    pieces
                        .get(p)
                        .integrate(
                            arithmetic.bits(),
                            sizes[p],
                            tolerances,
                            (a, n) -> rule(a, n, each),
                            each)));
    List<BallMatrix> integrals = new ArrayList<>();
    for (Leg leg : legs) {
      integrals.add(total(working, leg, sums));
    }
    return integrals;
  }

  /**
   * The integral along a leg.
   *
   * @param sums a queue, from whose front the sums of the leg's pieces are removed
   */
  private BallMatrix total(Arithmetic arithmetic, Leg leg, Deque<BallMatrix> sums) {
    ComplexBall[][] total = new ComplexBall[leg.sheets()][integrands.count()];
    Arrays.stream(total).forEach(row -> Arrays.fill(row, ComplexBall.ZERO));
    for (Share share : leg.shares()) {
      BallMatrix sum = share.backward() ? sums.pop().map(ComplexBall::negate) : sums.pop();
      for (int i = 0; i < sum.rows(); i++) {
        ComplexBall[] row = total[share.rows().get(i)];
        for (int k = 0; k < row.length; k++) {
          row[k] = arithmetic.add(row[k], sum.get(i, k));
        }
      }
    }
    return BallMatrix.of(leg.sheets(), integrands.count(), (i, k) -> total[i][k]);
  }

  private List<Node> rule(Arithmetic arithmetic, int n, Work threads) {
    int bits = (arithmetic.bits() + RULE_BITS - 1) / RULE_BITS * RULE_BITS;
    return rules
        .computeIfAbsent(List.of(bits, n), unused -> new Once<>())
        .get(() -> GaussLegendre.nodes(arithmetic.withBits(bits), n, threads));
  }
}
