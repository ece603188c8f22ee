package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Characteristic;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Rational;
import org.puiseux.model.Singularity;

/** The invariants of a point of a curve, read off the subtree of its root of F(x0, y). */
final class LocalInvariants {
  private final List<Singularity.LocalBranch> branches = new ArrayList<>();

  /** Row i has the intersection multiplicities of branch i with the earlier ones. */
  private final List<long[]> earlier = new ArrayList<>();

  LocalInvariants(PolygonTree tree) {
    walk(tree, 1, 0, List.of(), Rational.ZERO);
  }

  /** Adds the line x = x0 as the last branch. It meets a branch with t^e = x - x0 e times. */
  void addVerticalLine() {
    long[] intersections = new long[branches.size()];
    for (int j = 0; j < intersections.length; j++) {
      intersections[j] = ramification(j);
    }
    earlier.add(intersections);
    branches.add(
        new Singularity.LocalBranch(new Characteristic(1, List.of()), Characteristic.NONE, 0));
  }

  int branchCount() {
    return branches.size();
  }

  boolean isSingular() {
    return multiplicity() > 1;
  }

  Singularity at(Singularity.Place place) {
    int count = branches.size();
    long delta = 0;
    List<List<Long>> intersections = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<Long> row = new ArrayList<>();
      for (int j = 0; j < count; j++) {
        row.add(i == j ? 0 : earlier.get(Math.max(i, j))[Math.min(i, j)]);
        delta += j < i ? row.get(j) : 0;
      }
      intersections.add(row);
      delta += branches.get(i).delta();
    }
    long milnor = 2 * delta - count + 1;
    return new Singularity(
        place, multiplicity(), branches, intersections, delta, milnor, type(milnor));
  }

  /**
   * Visits the branches that start y = Q + X^r Y, with X^e = x.
   *
   * <p>The intersection multiplicity of two branches is the sum of v(S - S') over their series. Of
   * all these pairs, one in E agrees up to an exponent below which the ramification is E. So the
   * sum is e e' times the contact: the integral of 1/E, up to the exponent at which they part.
   *
   * @param exponents the characteristic ones so far, as powers of X
   */
  private void walk(PolygonTree tree, int e, int r, List<Integer> exponents, Rational contact) {
    if (tree.isLeaf()) {
      Characteristic series = new Characteristic(e, exponents);
      earlier.add(new long[branches.size()]);
      branches.add(new Singularity.LocalBranch(transversal(series), series, delta(series)));
      return;
    }
    int first = branches.size();
    List<Side> sides = Side.of(tree.polygon());
    for (int s = 0; s < sides.size(); s++) {
      int q = sides.get(s).q();
      int m = sides.get(s).m();
      List<Integer> next = new ArrayList<>();
      for (int exponent : exponents) {
        next.add(exponent * q);
      }
      if (q > 1) {
        next.add(r * q + m);
      }
      // Exponents fall from side to side, so a child parts from all earlier ones at its own.
      Rational parting = contact.add(Rational.of(m, (long) q * e * e));
      for (PolygonTree child : tree.edges().get(s).children()) {
        int middle = branches.size();
        walk(child, e * q, r * q + m, next, parting);
        intersect(first, middle, parting);
      }
    }
  }

  /** Pairs the branches from first to middle with all later ones. */
  private void intersect(int first, int middle, Rational contact) {
    Work.checkpoint();
    for (int i = middle; i < branches.size(); i++) {
      for (int j = first; j < middle; j++) {
        Rational pairs = Rational.of((long) ramification(i) * ramification(j));
        earlier.get(i)[j] = contact.multiply(pairs).numerator().longValueExact();
      }
    }
  }

  private int ramification(int branch) {
    return branches.get(branch).seriesCharacteristic().ramification();
  }

  /** If B_1 is below e, the tangent is vertical, and the inversion formula swaps x and y. */
  private static Characteristic transversal(Characteristic series) {
    int e = series.ramification();
    int first = series.exponents().isEmpty() ? e : series.exponents().get(0);
    if (first >= e) {
      return series;
    }
    List<Integer> exponents = new ArrayList<>();
    for (int exponent : series.exponents()) {
      exponents.add(exponent + e - first);
    }
    return new Characteristic(first, exponents.subList(e % first == 0 ? 1 : 0, exponents.size()));
  }

  /** The discriminant of a branch has valuation 2 delta + e - 1, which Proposition 6 gives. */
  private static long delta(Characteristic series) {
    long valuation = 0;
    int divisor = series.ramification();
    for (int exponent : series.exponents()) {
      int next = (int) Euclid.gcd(divisor, exponent);
      valuation += (long) exponent * (divisor - next);
      divisor = next;
    }
    return (valuation - series.ramification() + 1) / 2;
  }

  private int multiplicity() {
    int multiplicity = 0;
    for (Singularity.LocalBranch branch : branches) {
      multiplicity += branch.multiplicity();
    }
    return multiplicity;
  }

  /** Double points are A. Triple points are D if they have two tangents, and else E up to 8. */
  private Optional<String> type(long milnor) {
    if (multiplicity() == 2) {
      return Optional.of("A" + milnor);
    }
    if (multiplicity() == 3 && hasTwoTangents()) {
      return Optional.of("D" + milnor);
    }
    return multiplicity() == 3 && milnor <= 8 ? Optional.of("E" + milnor) : Optional.empty();
  }

  /**
   * Branches have different tangents exactly if they meet as little as their multiplicities let.
   */
  private boolean hasTwoTangents() {
    for (int i = 1; i < branches.size(); i++) {
      long least = (long) branches.get(i).multiplicity() * branches.get(0).multiplicity();
      if (earlier.get(i)[0] == least) {
        return true;
      }
    }
    return false;
  }
}
