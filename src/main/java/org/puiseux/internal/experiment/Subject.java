package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.modular.ModularTrees;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;

/**
 * The curve of an experiment in its internal form. It is built anew from the public polynomial,
 * since an experiment shares no work with other questions.
 */
public final class Subject {
  private final ParsedCurve parsed;
  private final RiemannSurface surface;

  public Subject(Curve curve) {
    parsed = ParsedCurve.of(curve.polynomial(), curve.syntax().field());
    surface = new RiemannSurface(parsed.curve());
  }

  public RiemannSurface surface() {
    return surface;
  }

  Selection selection(PointRequest points) {
    return points.resolve(parsed);
  }

  /** Computes the resultant and the trees above some points anew, so that this can be timed. */
  List<?> trees(Selection selection, Work work) {
    CriticalLocus locus = CriticalLocus.of(surface.curve(), work);
    if (selection instanceof Selection.At at) {
      return ModularTrees.above(locus, at.minimalPolynomial(), work);
    }
    if (selection instanceof Selection.RootsOf roots) {
      return ModularTrees.above(locus, roots.polynomial(), work);
    }
    // The point that is nearest to a given one is chosen among all, each with its tree.
    return selection instanceof Selection.AtInfinity
        ? List.of(ModularTrees.atInfinity(locus, work))
        : List.of(ModularTrees.critical(locus, work), ModularTrees.atInfinity(locus, work));
  }

  /** Some points, with their trees, at the precision of a plan's reference. */
  List<TrialPoint> points(PointRequest request, Plan plan, Work work) {
    List<ExpansionPoint> selected =
        surface.points(selection(request), Precision.startingBits(plan.referenceDigits()), work);
    return work.map(selected.size(), n -> TrialPoint.of(surface.curve(), selected.get(n), work));
  }
}
