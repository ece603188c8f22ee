package org.puiseux;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.series.modular.RandomReduction;
import org.puiseux.internal.series.modular.ReducedCurve;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Places;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.Probable;
import org.puiseux.model.SharedTree;

/**
 * The polygon trees and the genus from a random prime alone, without the resultant over Z. That is
 * far faster on a large curve, and wrong with a chance below epsilon. The options give the seed and
 * the threads; their choice of a prime is not used.
 *
 * <p>The seed has 64 bits, so no chance below 2^-64 can be promised. A smaller epsilon is raised to
 * 5.5e-20, with a note to the listener, and {@link Probable#epsilon} is the chance that holds.
 */
public final class Unchecked {
  /** The share of one seed among all, 2^-64, rounded up. */
  private static final double LEAST_EPSILON = 5.5e-20;

  /** The prime's part of epsilon. The rest is above 2^-66, the chance of a special member. */
  private static final double SHARE_IN_FAMILY = 0.5;

  private Unchecked() {}

  /**
   * The number of components over C, vertical lines included, and the genus.
   *
   * @throws InvalidInputException unless epsilon is above 0 and at most 1
   */
  public static Probable<Genus> genus(Curve curve, double epsilon, Options options) {
    return genus(curve, 1, epsilon, options.work());
  }

  /**
   * The same for generic values of the parameters of a family. Epsilon covers the draw of the
   * values too.
   *
   * @throws InvalidInputException unless epsilon is above 0 and at most 1, and the {@link
   *     CurveFamily#member} is a curve
   */
  public static Probable<Genus> genus(CurveFamily family, double epsilon, Options options) {
    return genus(family.member(options), SHARE_IN_FAMILY, epsilon, options.work());
  }

  private static Probable<Genus> genus(Curve curve, double share, double epsilon, Work work) {
    int lines = curve.withVerticalLines().lines().degree();
    return run(
        curve,
        share,
        epsilon,
        work,
        reduced -> RiemannHurwitz.genus(curve.exact(), reduced, lines, work));
  }

  /**
   * The trees above all finite critical points and infinity, the most frequent first. A prime does
   * not name the points, so each tree has one {@link Places} that holds only their number.
   *
   * @throws InvalidInputException unless epsilon is above 0 and at most 1
   */
  public static Probable<List<SharedTree<PolygonTree>>> trees(
      Curve curve, double epsilon, Options options) {
    Work work = options.work();
    return run(curve, 1, epsilon, work, reduced -> counted(reduced.trees(work)));
  }

  /**
   * The same for generic values of the parameters of a family. Epsilon covers the draw of the
   * values too.
   *
   * @throws InvalidInputException unless epsilon is above 0 and at most 1, and the {@link
   *     CurveFamily#member} is a curve
   */
  public static Probable<List<SharedTree<PolygonTree>>> trees(
      CurveFamily family, double epsilon, Options options) {
    Work work = options.work();
    return run(
        family.member(options),
        SHARE_IN_FAMILY,
        epsilon,
        work,
        reduced -> counted(reduced.trees(work)));
  }

  /**
   * Runs a task modulo a random prime.
   *
   * @param share the part of epsilon that the prime may take
   */
  private static <T> Probable<T> run(
      Curve curve, double share, double epsilon, Work work, Function<ReducedCurve, T> task) {
    double chance = Math.max(LEAST_EPSILON, new PrimeChoice.MonteCarlo(epsilon).epsilon());
    if (chance > epsilon) {
      work.listener()
          .note(
              "epsilon is raised to 5.5e-20, since a seed of 64 bits can promise no smaller chance of an error; for certainty, ask for the proved result");
    }
    return Parallel.onDeepStack(
        () ->
            new Probable<>(
                task.apply(RandomReduction.of(curve.exact(), share * chance, work)), chance));
  }

  /** The order does not depend on the prime. */
  private static List<SharedTree<PolygonTree>> counted(List<PolygonTree> trees) {
    Map<PolygonTree, Integer> counts = new LinkedHashMap<>();
    trees.forEach(tree -> counts.merge(tree, 1, Integer::sum));
    List<SharedTree<PolygonTree>> groups = new ArrayList<>();
    counts.forEach(
        (tree, count) ->
            groups.add(
                new SharedTree<>(
                    tree,
                    List.of(new Places(count, Optional.empty(), Optional.empty(), List.of())))));
    groups.sort(
        Comparator.comparingInt((SharedTree<PolygonTree> group) -> -group.count())
            .thenComparing(group -> group.tree().toString()));
    return List.copyOf(groups);
  }
}
