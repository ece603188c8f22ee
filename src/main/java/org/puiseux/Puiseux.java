package org.puiseux;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.puiseux.internal.asymptotics.TrueRadii;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.Expander;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.NearMiss;
import org.puiseux.internal.series.guided.RegularPoint;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * Certified Puiseux series. The structure is exact, and each number is a ball that holds the true
 * value.
 *
 * <pre>{@code
 * for (Expansion point : Puiseux.expand(Curve.parse("x*y^2 - y + 1"))) {
 *   System.out.println(point.x() + ": " + point.branches());
 * }
 * }</pre>
 *
 * <p>Every computation of this library ends with a {@link CancellationException} if its thread is
 * interrupted, and leaves no thread running.
 */
public final class Puiseux {
  private Puiseux() {}

  /** The series above every finite critical point and infinity, with the default options. */
  public static List<Expansion> expand(Curve curve) {
    return expand(curve, Points.all(), Options.defaults());
  }

  /**
   * The series above some points, which come by real part, then by imaginary part, infinity last.
   *
   * @throws InvalidInputException if the points cannot be read, or a given prime is bad
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static List<Expansion> expand(Curve curve, Points points, Options options) {
    return Parallel.onDeepStack(() -> List.copyOf(compute(curve, points, options, false)));
  }

  /**
   * The same series, each with its {@link Branch#convergence}: its true radius, and the points that
   * limit it.
   *
   * @throws InvalidInputException if the points cannot be read, or a given prime is bad
   * @throws LimitExceededException if the proof needs more than the cap on precision
   */
  public static List<Expansion> expandWithConvergence(Curve curve, Points points, Options options) {
    return Parallel.onDeepStack(() -> List.copyOf(compute(curve, points, options, true)));
  }

  private static List<Expansion> compute(
      Curve curve, Points points, Options options, boolean convergence) {
    Work work = options.work();
    Selection selection = points.resolve(curve);
    Expander expander = new Expander(new Truncation(options.order()), options.digits(), work);
    Optional<ExpansionPoint> regular =
        convergence ? Optional.empty() : RegularPoint.of(curve.exact(), selection, work);
    if (regular.isPresent()) {
      work.listener()
          .note(
              "the point is regular; on a curve this large the critical points were not sought, and"
                  + " the radius is cautious");
      return expander.expand(List.of(regular.get()));
    }
    int bits = Precision.startingBits(options.digits());
    List<ExpansionPoint> chosen = curve.surface().points(selection, bits, work);
    List<Expansion> expansions = expander.expand(chosen);
    if (selection instanceof Selection.At at) {
      ExpansionPoints all = new ExpansionPoints(curve.locus(work), bits, work);
      NearMiss.warn(all, at.point(), points.text(), expansions.get(0), work);
    }
    NearMiss.warnOfRounding(expansions, curve.decimalDigits(), work);
    return convergence
        ? TrueRadii.added(curve.surface(), selection, chosen, expansions, options.digits(), work)
        : expansions;
  }
}
