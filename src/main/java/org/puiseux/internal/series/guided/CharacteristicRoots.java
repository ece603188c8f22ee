package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Cluster;
import org.puiseux.internal.roots.Refinement;
import org.puiseux.internal.roots.RootFinder;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;

/** The roots of one node's characteristic polynomial on one side, first as clusters. */
final class CharacteristicRoots {
  private final Arithmetic arithmetic;
  private final Side side;
  private final BallPolynomial characteristic;
  private final List<Cluster> clusters;

  /** A root xi, with a q-th root alpha and about how far that is from the other choices. */
  record CharacteristicRoot(ComplexBall xi, ComplexBall alpha, Magnitude gap) {}

  /**
   * The roots for one side of the polygon of h.
   *
   * @param distinct the most distinct roots that the characteristic polynomial can have
   */
  CharacteristicRoots(
      Arithmetic arithmetic, LocalPolynomial h, Side side, int distinct, boolean simple) {
    this.arithmetic = arithmetic;
    this.side = side;
    this.characteristic = h.characteristic(side);
    this.clusters =
        new RootFinder(Work.sequential()).clusters(arithmetic, characteristic, distinct, simple);
  }

  /** The sizes of the clusters, largest first: the true partition, or a coarser one. */
  List<Integer> partition() {
    List<Integer> partition = new ArrayList<>();
    for (Cluster cluster : clusters) {
      partition.add(cluster.count());
    }
    partition.sort(Collections.reverseOrder());
    return partition;
  }

  /** The roots of one multiplicity, in order. The partition must be known to be the true one. */
  List<CharacteristicRoot> refined(int multiplicity) {
    List<Cluster> chosen = new ArrayList<>();
    for (Cluster cluster : clusters) {
      if (cluster.count() == multiplicity) {
        chosen.add(cluster);
      }
    }
    Iterator<ComplexBall> found =
        new Refinement(arithmetic, characteristic).roots(chosen).iterator();
    List<CharacteristicRoot> roots = new ArrayList<>();
    for (Cluster cluster : chosen) {
      ComplexBall xi = found.next();
      // No root on a side of poles is zero, though the end (0, 0) of that side may not be seen.
      if ((side.m() < 0 || characteristic.get(0).excludesZero()) && !xi.excludesZero()) {
        throw new InsufficientPrecisionException("a leading coefficient is not told from zero");
      }
      ComplexBall alpha = Radicals.root(arithmetic, xi, side.q());
      Magnitude gap = cluster.clearance();
      if (side.q() > 1) {
        Magnitude relative = gap.dividedBy(xi.upper()).min(Magnitude.ONE);
        gap = alpha.lower().timesDown(relative).timesDown(0.5 / side.q());
      }
      roots.add(new CharacteristicRoot(xi, alpha, gap));
    }
    return Roots.sorted(arithmetic, roots, CharacteristicRoot::xi);
  }
}
