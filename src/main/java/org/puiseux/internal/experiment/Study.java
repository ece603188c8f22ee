package org.puiseux.internal.experiment;

import java.util.List;
import java.util.OptionalInt;
import org.puiseux.Curve;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.work.Work;

/**
 * Every run of an experiment on one curve.
 *
 * @param parameter its place in a family, if it is in one
 * @param trials by point, then by method, precision and decade
 * @param summaries one for each setting, in the same order
 */
public record Study(
    Curve curve, OptionalInt parameter, List<Trial> trials, List<Summary> summaries) {
  private static final int NAME_DIGITS = 10;

  /** Runs a plan above some points of a curve. */
  public static Study of(
      Subject subject, OptionalInt parameter, Selection selection, Plan plan, Work work) {
    ExactCurve exact = subject.exact();
    int bits = Precision.startingBits(plan.referenceDigits());
    List<ExpansionPoint> points =
        new ExpansionPoints(CriticalLocus.of(exact, work), bits, work).select(selection);
    List<Trial> trials =
        work.map("points", points.size(), n -> run(exact, points.get(n), plan, work)).stream()
            .flatMap(List::stream)
            .toList();
    return new Study(subject.curve(), parameter, trials, Summary.of(trials));
  }

  private static List<Trial> run(ExactCurve curve, ExpansionPoint point, Plan plan, Work work) {
    ExactCurve local = point.isInfinity() ? curve.atInfinity() : curve;
    TrialPoint place = new TrialPoint(local, point, point.value(NAME_DIGITS, work));
    return plan.isApproach() ? Approach.run(place, plan, work) : SeriesSweep.run(place, plan, work);
  }
}
