package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * Gathers the computed roots of a polynomial into multiple roots, each the mean of its cluster. A
 * cluster of k is judged by its misfit: how far the first k Taylor coefficients at its mean are
 * from zero, as a {@link TrackedSum#residue}. One instance makes one grouping.
 */
public final class Clusters<N> {
  private final Scalars<N> scalars;
  private final List<TrackedSum<N>> polynomial;
  private final List<N> roots;

  /** For each root, all of them by their distance from it. */
  private final List<List<Integer>> neighbours = new ArrayList<>();

  private final Set<Integer> free = new TreeSet<>();
  private final List<ApproximateRoot<N>> found = new ArrayList<>();

  private Clusters(Scalars<N> scalars, List<TrackedSum<N>> polynomial) {
    this.scalars = scalars;
    this.polynomial = polynomial;
    this.roots = new Laguerre<>(scalars).roots(polynomial.stream().map(TrackedSum::value).toList());
    IntStream.range(0, roots.size()).forEach(free::add);
    roots.forEach(root -> neighbours.add(byDistanceFrom(root)));
  }

  /** The best clusters of known sizes, which come largest first. */
  public static <N> List<ApproximateRoot<N>> ofSizes(
      Scalars<N> scalars, List<TrackedSum<N>> p, List<Integer> partition) {
    Clusters<N> clusters = new Clusters<>(scalars, p);
    partition.stream().filter(k -> k > 1).forEach(clusters::takeBest);
    return clusters.withSimpleRoots();
  }

  /** The largest clusters whose misfit is at most a threshold. */
  public static <N> List<ApproximateRoot<N>> within(
      Scalars<N> scalars, List<TrackedSum<N>> p, double threshold) {
    Clusters<N> clusters = new Clusters<>(scalars, p);
    for (int k = p.size() - 1; k > 1; k--) {
      for (List<Integer> nearest : clusters.neighbours) {
        List<Integer> members = nearest.subList(0, k);
        if (clusters.free.containsAll(members)
            && clusters.misfit(members, 1) <= threshold
            && clusters.misfit(members, k) <= threshold) {
          clusters.take(members);
        }
      }
    }
    return clusters.withSimpleRoots();
  }

  private void takeBest(int size) {
    List<Integer> smallest = byDistanceFrom(scalars.zero()).subList(0, size);
    List<Integer> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int centre : free) {
      List<Integer> nearest = neighbours.get(centre);
      List<Integer> members = nearest.stream().filter(free::contains).limit(size).toList();
      // Roots around a cluster that is taken may share its mean, and so only seem to fit.
      double misfit = members.equals(nearest.subList(0, size)) ? misfit(members, size) : 1;
      if (smallest.containsAll(members)) {
        // If the true root is 0, the mean is pure rounding error and the test for cancellation
        // fails there. So 0 itself is tried as well.
        misfit = Math.min(misfit, TrackedSum.largestResidue(scalars, polynomial.subList(0, size)));
      }
      if (misfit < least) {
        least = misfit;
        best = members;
      }
    }
    take(best);
  }

  private List<Integer> byDistanceFrom(N point) {
    List<Magnitude> distances =
        roots.stream().map(root -> scalars.abs(scalars.subtract(root, point))).toList();
    return IntStream.range(0, roots.size())
        .boxed()
        .sorted(Comparator.comparing(distances::get))
        .toList();
  }

  private double misfit(List<Integer> members, int count) {
    return TrackedSum.largestResidue(
        scalars, TrackedSum.taylor(scalars, polynomial, mean(members), count));
  }

  private N mean(List<Integer> members) {
    N sum = members.stream().map(roots::get).reduce(scalars.zero(), scalars::add);
    return scalars.divide(sum, scalars.of(WideComplex.of(members.size(), 0, 0)));
  }

  private void take(List<Integer> members) {
    found.add(new ApproximateRoot<>(mean(members), members.size()));
    members.forEach(free::remove);
  }

  private List<ApproximateRoot<N>> withSimpleRoots() {
    free.forEach(k -> found.add(new ApproximateRoot<>(roots.get(k), 1)));
    return found;
  }
}
