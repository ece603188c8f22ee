package org.puiseux.internal.asymptotics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.asymptotics.DiscWalk.Limit;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;

/** Gives each branch of some expansions its true radius of convergence. */
public final class TrueRadii {
  private TrueRadii() {}

  /**
   * The expansions, with the true radius of each branch.
   *
   * @param points those that the selection gave
   * @param expansions one for each point, in the same order
   */
  public static List<Expansion> added(
      RiemannSurface surface,
      Selection selection,
      List<ExpansionPoint> points,
      List<Expansion> expansions,
      int digits,
      Work work) {
    work.begin("radii");
    DiscWalk walk = new DiscWalk(surface, digits, work);
    return work.map(
        "radii",
        points.size(),
        i -> {
          ExpansionPoint point = points.get(i);
          AlgebraicNumber x = exactly(point, selection);
          LocalSeries series =
              new LocalSeries(surface.curve(), point, x, DiscWalk.WALKING_DIGITS, work.alone());
          return added(walk, walk.centre(series), expansions.get(i));
        });
  }

  /** Only a regular point needs this: for a critical one, the walk has a centre of its own. */
  private static AlgebraicNumber exactly(ExpansionPoint point, Selection selection) {
    if (selection instanceof Selection.RootsOf roots) {
      return AlgebraicNumber.root(
          List.of(Squarefree.radical(roots.polynomial())), point::ball, false);
    }
    return selection instanceof Selection.At at
        ? AlgebraicNumber.of(at.point())
        : AlgebraicNumber.ZERO;
  }

  private static Expansion added(DiscWalk walk, LocalSeries centre, Expansion expansion) {
    List<Integer> positions = expansion.branches().stream().map(centre::position).toList();
    Map<Integer, Limit> limits = walk.limits(centre, Set.copyOf(positions));
    List<Branch> branches = new ArrayList<>();
    for (Branch branch : expansion.branches()) {
      Limit limit = Objects.requireNonNull(limits.get(positions.get(branches.size())));
      branches.add(
          new Branch(
              branch.ramification(),
              branch.regularity(),
              branch.order(),
              branch.terms(),
              Optional.of(limit.convergence())));
    }
    return new Expansion(expansion.x(), expansion.radius(), expansion.tree(), branches);
  }
}
