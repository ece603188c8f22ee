package org.puiseux.internal.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * Separates the roots of one polynomial into proved clusters. It keeps its guesses, so that after a
 * shortfall it can go on with the same polynomial at a higher precision.
 */
public final class RootFinder {
  /** From this degree on, the evaluations are worth spreading over threads. */
  private static final int PARALLEL_DEGREE = 100;

  private final Work work;
  private final boolean inLanes;
  private final List<ComplexBall> guesses = new ArrayList<>();

  public RootFinder(Work work) {
    this(work, true);
  }

  /**
   * A finder on some threads.
   *
   * @param inLanes whether it may evaluate at its guesses side by side
   */
  public RootFinder(Work work, boolean inLanes) {
    this.work = work;
    this.inLanes = inLanes;
  }

  /** Sets the first guesses: one exact number for each root. */
  void startFrom(List<ComplexBall> first) {
    guesses.addAll(first);
  }

  /**
   * Disjoint discs that hold all the roots. Roots that the precision does not tell apart share one.
   *
   * @param distinct the most distinct roots that the polynomial can have; the search ends there
   * @param simple whether the roots are known to be simple, so that no two may share a disc
   * @throws InsufficientPrecisionException if the discs are not well isolated
   */
  public List<Cluster> clusters(
      Arithmetic arithmetic, BallPolynomial p, int distinct, boolean simple) {
    int n = p.degree();
    if (n < 0 || !p.get(n).excludesZero()) {
      throw new InsufficientPrecisionException("a leading coefficient may be zero");
    }
    int zeros = StartingPoints.zeroRoots(p);
    if (simple && zeros > 1) {
      throw new InsufficientPrecisionException("zero is a multiple root");
    }
    if (n == 0 || distinct == 1 || zeros == n) {
      return n == 0 ? List.of() : List.of(whole(p));
    }
    // The guesses for zero never move, and more bits may show that another root is inside them.
    if (guesses.isEmpty() || zeros > 0) {
      guesses.clear();
      guesses.addAll(StartingPoints.of(arithmetic, p));
    }
    return search(arithmetic, p, distinct, simple);
  }

  private List<Cluster> search(
      Arithmetic arithmetic, BallPolynomial p, int distinct, boolean simple) {
    int n = p.degree();
    int zeros = StartingPoints.zeroRoots(p);
    List<ComplexBall> values = new ArrayList<>(Collections.nCopies(n, ComplexBall.ZERO));
    boolean[] stale = new boolean[n];
    Arrays.fill(stale, true);
    Work spread = n < PARALLEL_DEGREE ? work.alone() : work;
    boolean moved = false;
    // Each round gains about 50 bits in the values, which cannot fall below their radii.
    for (int roundsLeft = 40 + arithmetic.bits() / 8; ; roundsLeft--) {
      evaluate(arithmetic, p, stale, values, spread);
      PairwiseDistances nodes = new PairwiseDistances(arithmetic, guesses);
      Gershgorin discs;
      try {
        discs = new Gershgorin(arithmetic, nodes, values, p.get(n));
      } catch (InsufficientPrecisionException twoGuessesCoincide) {
        guesses.clear(); // More bits would not part them.
        throw twoGuessesCoincide;
      }
      WideComplex[] weights = new WideComplex[n];
      boolean stuck = true;
      for (int i = 0; i < n; i++) {
        stale[i] = i >= zeros && !discs.isSettled(i) && !Refinement.isNoise(values.get(i));
        weights[i] = stale[i] ? discs.weight(i) : WideComplex.ZERO;
        stuck &= !stale[i] || roundsLeft == 0;
      }
      Optional<List<Cluster>> clusters = discs.clusters(simple);
      if (clusters.isPresent() && (stuck || clusters.get().size() >= distinct)) {
        return clusters.get();
      }
      if (stuck) {
        throw new InsufficientPrecisionException("the roots of a polynomial are not separated");
      }
      if (moved && restart(arithmetic, p, discs, simple)) {
        Arrays.fill(stale, true);
        moved = false;
      } else {
        move(arithmetic, SecularAberth.offsets(nodes, weights, work));
        moved = true;
      }
    }
  }

  /** Replaces the guesses by those of a {@link ClusterRestart}, and says whether it did. */
  private boolean restart(
      Arithmetic arithmetic, BallPolynomial p, Gershgorin discs, boolean simple) {
    if (!simple || p.get(0).isZero() || p.degree() >= PARALLEL_DEGREE) {
      return false;
    }
    Optional<List<ComplexBall>> better =
        discs.clusters(false).flatMap(all -> ClusterRestart.guesses(arithmetic, p, all));
    better.ifPresent(
        points -> {
          guesses.clear();
          guesses.addAll(points);
        });
    return better.isPresent();
  }

  /** Replaces the values at the guesses that have moved. */
  private void evaluate(
      Arithmetic arithmetic,
      BallPolynomial p,
      boolean[] stale,
      List<ComplexBall> values,
      Work threads) {
    List<ComplexBall> moved = new ArrayList<>();
    for (int i = 0; i < stale.length; i++) {
      if (stale[i]) {
        moved.add(guesses.get(i));
      }
    }
    List<ComplexBall> fresh =
        inLanes
            ? arithmetic.evaluateAt(p, moved, threads)
            : threads.map(moved.size(), i -> arithmetic.evaluate(p, moved.get(i)));
    Iterator<ComplexBall> found = fresh.iterator();
    for (int i = 0; i < stale.length; i++) {
      if (stale[i]) {
        values.set(i, found.next());
      }
    }
  }

  private void move(Arithmetic arithmetic, WideComplex[] offsets) {
    for (int i = 0; i < offsets.length; i++) {
      guesses.set(i, arithmetic.add(guesses.get(i), arithmetic.of(offsets[i])).midpoint());
    }
  }

  /** The one cluster of all roots, within Cauchy's bound. */
  private static Cluster whole(BallPolynomial p) {
    Magnitude largest = Magnitude.ZERO;
    for (int k = 0; k < p.degree(); k++) {
      largest = largest.max(p.get(k).upper());
    }
    Magnitude bound = largest.dividedBy(p.get(p.degree()).lower()).plus(Magnitude.ONE);
    return new Cluster(
        ComplexBall.ZERO.withRadius(bound), p.degree(), Magnitude.HUGE, ComplexBall.ZERO, 0);
  }
}
