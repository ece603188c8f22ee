package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.series.modular.TreeGroup;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Singularity;

/** The singular points of the projective closure. Only their places are computed in balls. */
public final class SingularPoints {
  private SingularPoints() {}

  /** The points of the plane by x and then by y, followed by those at infinity. */
  public static List<Singularity> of(CriticalLocus locus, int digits, Work work) {
    List<TreeGroup> groups = new ArrayList<>();
    for (TreeGroup group : ModularTrees.critical(locus, work)) {
      if (hasSingularPoint(group)) {
        groups.add(group);
      }
    }
    List<Singularity> singular = new ArrayList<>();
    if (!groups.isEmpty()) {
      List<ExpansionPoint> points =
          new ExpansionPoints(locus, Precision.startingBits(digits), work).of(groups);
      for (List<Singularity> above :
          work.map("places", points.size(), k -> above(points.get(k), digits, work.alone()))) {
        singular.addAll(above);
      }
    }
    singular.addAll(LineAtInfinity.singularities(locus.curve(), digits, work));
    return List.copyOf(singular);
  }

  private static boolean hasSingularPoint(TreeGroup group) {
    for (PolygonTree tree : group.trees()) {
      if (group.multiplicity() > 1 && !singularRoots(tree).isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The singular points above x0, each under the number of its first leaf. Poles are not here. */
  private static Map<Integer, LocalInvariants> singularRoots(PolygonTree tree) {
    Map<Integer, LocalInvariants> roots = new TreeMap<>();
    if (tree.polygon().get(1).j() == 0) {
      int leaves = 0;
      for (PolygonTree child : tree.edges().get(0).children()) {
        LocalInvariants point = new LocalInvariants(child);
        if (point.isSingular()) {
          roots.put(leaves, point);
        }
        leaves += point.branchCount();
      }
    }
    return roots;
  }

  private static List<Singularity> above(ExpansionPoint point, int digits, Work work) {
    Map<Integer, LocalInvariants> roots = singularRoots(point.tree());
    if (roots.isEmpty()) {
      return List.of();
    }
    Ball x = (Ball) point.value(digits, work);
    return Precision.raise(
        work,
        Precision.startingBits(digits),
        arithmetic -> {
          List<Cycle> cycles = point.cycles(arithmetic, Truncation.SINGULAR);
          SingularFibre fibre = new SingularFibre(arithmetic);
          roots.forEach(
              (leaf, invariants) -> fibre.add(cycles.get(leaf).coefficient(0), invariants));
          return fibre.singularities(x, false, digits);
        });
  }
}
