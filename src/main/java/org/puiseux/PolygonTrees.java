package org.puiseux;

import java.util.List;
import java.util.function.BiFunction;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.invariants.TreeGrouping;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;

/**
 * The polygon trees of a curve: the exact structure of its Puiseux series, without the series.
 * Points with the same tree are grouped. The digits of the options apply where a point can only be
 * named by a ball.
 */
public final class PolygonTrees {
  private PolygonTrees() {}

  /**
   * The trees T(F), over the complex numbers.
   *
   * @throws InvalidInputException if the points cannot be read, or a given prime is bad
   */
  public static List<SharedTree<PolygonTree>> of(Curve curve, Points points, Options options) {
    return run(curve, points, options, TreeGrouping::classical);
  }

  /**
   * The trees RT(L, F), where L is the field that the curve's field and the point generate. This
   * factors over L, and can take far longer than {@link #of}.
   *
   * @throws InvalidInputException if the points cannot be read, or a given prime is bad
   */
  public static List<SharedTree<RationalTree>> rational(
      Curve curve, Points points, Options options) {
    return run(curve, points, options, TreeGrouping::rational);
  }

  static <T> T run(
      Curve curve, Points points, Options options, BiFunction<TreeGrouping, Selection, T> task) {
    return Parallel.onDeepStack(
        () -> {
          Selection selection = points.resolve(curve);
          Work work = options.work();
          return task.apply(
              new TreeGrouping(curve.locus(work), curve.xName(), options.digits(), work),
              selection);
        });
  }
}
