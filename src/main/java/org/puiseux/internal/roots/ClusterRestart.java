package org.puiseux.internal.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * New guesses for roots that lie in tight clusters, as in Bini and Fiorentino's MPSolve. Aberth's
 * iteration closes in on a cluster by a bit or two in each step. Newton's iteration on a derivative
 * finds its centre quadratically, and the Newton polygon there shows its size. Nothing is proved.
 */
final class ClusterRestart {
  /** A cluster is tight, and new guesses are a gain, by at least this many bits. */
  private static final int TIGHT_BITS = 8;

  private ClusterRestart() {}

  /** A guess for each root of p; empty unless each cluster of several roots gains by a restart. */
  static Optional<List<ComplexBall>> guesses(
      Arithmetic arithmetic, BallPolynomial p, List<Cluster> clusters) {
    List<ComplexBall> guesses = new ArrayList<>();
    for (Cluster cluster : clusters) {
      guesses.addAll(
          cluster.count() == 1 ? List.of(cluster.guess()) : inside(arithmetic, p, cluster));
    }
    return guesses.size() == p.degree() && clusters.size() < p.degree()
        ? Optional.of(guesses)
        : Optional.empty();
  }

  /** Guesses for all roots, with each tight group of them moved as a whole to its cluster. */
  static List<ComplexBall> recentred(
      Arithmetic arithmetic, BallPolynomial p, List<ComplexBall> guesses) {
    Magnitude largest =
        guesses.stream().map(ComplexBall::upper).reduce(Magnitude.ZERO, Magnitude::max);
    return recentred(arithmetic, p, guesses, largest);
  }

  /** The groups are those that are tight beside a size. Each has smaller groups of its own. */
  private static List<ComplexBall> recentred(
      Arithmetic arithmetic, BallPolynomial p, List<ComplexBall> guesses, Magnitude size) {
    List<ComplexBall> moved = new ArrayList<>();
    List<ComplexBall> rest = new ArrayList<>(guesses);
    while (!rest.isEmpty()) {
      ComplexBall first = rest.remove(0);
      List<ComplexBall> offsets = new ArrayList<>(List.of(ComplexBall.ZERO));
      Magnitude width = Magnitude.ZERO;
      for (int k = rest.size() - 1; k >= 0; k--) {
        ComplexBall offset = arithmetic.subtract(rest.get(k), first).midpoint();
        if (offset.upper().scaled(TIGHT_BITS).isLessThan(size)) {
          rest.remove(k);
          offsets.add(offset);
          width = width.max(offset.upper());
        }
      }
      moved.addAll(
          offsets.size() == 1
              ? List.of(first)
              : recentred(
                  arithmetic, p, around(arithmetic, p, first, offsets, size, width), width));
    }
    return moved;
  }

  /**
   * Points with the differences of some offsets, whose mean is the centre of the cluster near a
   * start.
   */
  private static List<ComplexBall> around(
      Arithmetic arithmetic,
      BallPolynomial p,
      ComplexBall start,
      List<ComplexBall> offsets,
      Magnitude size,
      Magnitude width) {
    long goal = Math.min(arithmetic.bits(), size.exponent() - width.exponent() + TIGHT_BITS);
    ComplexBall centre =
        new NewtonIteration(arithmetic, p.taylorDerivative(arithmetic, offsets.size() - 1))
            .guess(start, size, (int) goal);
    ComplexBall sum = offsets.stream().reduce(ComplexBall.ZERO, arithmetic::add);
    ComplexBall origin =
        arithmetic.subtract(centre, arithmetic.divide(sum, arithmetic.of(offsets.size())));
    return offsets.stream().map(offset -> arithmetic.add(origin, offset).midpoint()).toList();
  }

  /** The guesses for one cluster, or none. */
  private static List<ComplexBall> inside(
      Arithmetic arithmetic, BallPolynomial p, Cluster cluster) {
    int count = cluster.count();
    ComplexBall disc = cluster.disc();
    Magnitude scale = cluster.clearance().min(disc.lower());
    if (!disc.radius().scaled(TIGHT_BITS).isLessThan(scale)) {
      return List.of();
    }
    ComplexBall centre =
        new NewtonIteration(arithmetic, p.taylorDerivative(arithmetic, count - 1))
            .guess(disc.midpoint(), scale, arithmetic.bits() / count + TIGHT_BITS);
    BallPolynomial local = p.shifted(arithmetic, centre, count + 1);
    if (local.get(0).isZero() || !local.get(count).excludesZero()) {
      return List.of();
    }
    List<ComplexBall> offsets = StartingPoints.of(arithmetic, local);
    boolean gain =
        offsets.stream().allMatch(z -> z.upper().scaled(TIGHT_BITS).isLessThan(disc.radius()));
    // Guesses that the precision cannot keep apart would coincide.
    boolean apart =
        offsets.stream()
            .allMatch(
                z -> centre.upper().scaled(TIGHT_BITS - arithmetic.bits()).isLessThan(z.lower()));
    return gain && apart
        ? offsets.stream().map(z -> arithmetic.add(centre, z).midpoint()).toList()
        : List.of();
  }
}
