package org.puiseux.internal.roots;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * Proves clusters from guesses z_i for all n roots. The roots are the eigenvalues of diag(z) minus
 * the matrix whose row i repeats W_i = p(z_i) / (lc prod(z_i - z_j)). By Gershgorin's theorem, any
 * k of the discs |z - z_i| &lt;= n |W_i| that are disjoint from the rest hold exactly k roots.
 */
final class Gershgorin {
  /** Discs are accepted if their radius is this many times n (count + 1) below their distance. */
  private static final int ISOLATION = 16;

  private final Arithmetic arithmetic;
  private final PairwiseDistances nodes;
  private final WideComplex[] weights;
  private final Magnitude[] radii;
  private final Magnitude[] nearest;

  /** The part of each radius that is owed to rounding. */
  private final Magnitude[] noise;

  /**
   * The discs around some guesses for the roots.
   *
   * @param values those of the polynomial at the nodes
   * @param leading its leading coefficient, which is not zero
   * @throws InsufficientPrecisionException if two nodes coincide
   */
  Gershgorin(
      Arithmetic arithmetic,
      PairwiseDistances nodes,
      List<ComplexBall> values,
      ComplexBall leading) {
    this.arithmetic = arithmetic;
    this.nodes = nodes;
    int n = nodes.size();
    weights = new WideComplex[n];
    radii = new Magnitude[n];
    nearest = new Magnitude[n];
    noise = new Magnitude[n];
    for (int i = 0; i < n; i++) {
      PairwiseDistances.View view = nodes.view(i);
      Magnitude divisor = view.product().abs(1 - n * 0x1p-25).timesDown(leading.lower());
      if (divisor.isZero()) {
        throw new InsufficientPrecisionException("two roots are not told apart");
      }
      ComplexBall value = values.get(i);
      weights[i] =
          value.approximation().times(view.product().times(leading.approximation()).inverse());
      radii[i] = value.upper().times(n).dividedBy(divisor);
      noise[i] = value.radius().times(n).dividedBy(divisor);
      nearest[i] = view.nearest();
    }
  }

  /** The Weierstrass correction W_i, approximately. */
  WideComplex weight(int i) {
    return weights[i];
  }

  /** Whether disc i is so far from the other nodes that moving its node gains nothing. */
  boolean isSettled(int i) {
    return radii[i].scaled(60).isLessThan(nearest[i]);
  }

  /**
   * The clusters, if all are well isolated.
   *
   * @param simple whether only simple roots will do
   */
  Optional<List<Cluster>> clusters(boolean simple) {
    int n = nodes.size();
    for (int i = 0; simple && i < n; i++) {
      if (!isIsolated(radii[i], 1, nearest[i])) {
        return Optional.empty();
      }
    }
    List<Cluster> clusters = new ArrayList<>();
    for (List<Integer> members : components()) {
      int centre = members.get(0);
      Magnitude radius = radii[centre];
      for (int j : members.subList(1, members.size())) {
        radius = radius.max(nodes.distanceUp(centre, j).plus(radii[j]));
      }
      Magnitude gap = members.size() == 1 ? nearest[centre] : gap(members);
      if (!isIsolated(radius, members.size(), gap)) {
        return Optional.empty();
      }
      // Each disc is narrower than 1/32 of the distance to any other centre. So the discs are
      // disjoint, and no other one comes within 15/16 of the gap.
      ComplexBall point = nodes.point(centre);
      ComplexBall guess = arithmetic.subtract(point, arithmetic.of(weights[centre])).midpoint();
      long lost = noise[centre].exponent() - point.upper().exponent() + arithmetic.bits();
      int lostBits = point.isZero() ? 0 : (int) Math.max(0, Math.min(lost, arithmetic.bits()));
      clusters.add(
          new Cluster(
              point.withRadius(radius), members.size(), gap.timesDown(15.0 / 16), guess, lostBits));
    }
    return Optional.of(clusters);
  }

  private boolean isIsolated(Magnitude radius, int count, Magnitude gap) {
    return radius.times(ISOLATION * (count + 1.0) * nodes.size()).isLessThan(gap);
  }

  /** A lower bound on the distance from the first member to the nodes that are not members. */
  private Magnitude gap(List<Integer> members) {
    Set<Integer> inside = new HashSet<>(members);
    Magnitude gap = Magnitude.HUGE;
    for (int j = 0; j < nodes.size(); j++) {
      gap = inside.contains(j) ? gap : gap.min(nodes.distanceDown(members.get(0), j));
    }
    return gap;
  }

  /** Groups the discs that meet. Any grouping would be sound, since each is checked. */
  private List<List<Integer>> components() {
    int n = nodes.size();
    int[] label = new int[n];
    Arrays.setAll(label, i -> i);
    for (int i = 0; i < n; i++) {
      if (radii[i].scaled(1).isLessThan(nearest[i])) {
        continue;
      }
      for (int j = 0; j < n; j++) {
        if (label[i] != label[j] && nodes.distanceDown(i, j).isLessThan(radii[i].plus(radii[j]))) {
          relabel(label, label[j], label[i]);
        }
      }
    }
    Map<Integer, List<Integer>> components = new LinkedHashMap<>();
    for (int i = 0; i < n; i++) {
      components.computeIfAbsent(label[i], unused -> new ArrayList<>()).add(i);
    }
    return new ArrayList<>(components.values());
  }

  private static void relabel(int[] label, int from, int to) {
    for (int i = 0; i < label.length; i++) {
      label[i] = label[i] == from ? to : label[i];
    }
  }
}
