package org.puiseux.internal.experiment;

import java.util.List;
import java.util.OptionalInt;
import org.puiseux.Curve;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.numeric.Site;
import org.puiseux.internal.numeric.Sites;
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
      Subject subject, OptionalInt parameter, Selection points, Plan plan, Work work) {
    ExactCurve exact = subject.exact();
    int bits = Precision.startingBits(plan.referenceDigits());
    List<Site> sites = new Sites(CriticalLocus.of(exact, work), bits, work).select(points);
    List<Trial> trials =
        work.map("points", sites.size(), n -> run(exact, sites.get(n), plan, work)).stream()
            .flatMap(List::stream)
            .toList();
    return new Study(subject.curve(), parameter, trials, Summary.of(trials));
  }

  private static List<Trial> run(ExactCurve curve, Site site, Plan plan, Work work) {
    ExactCurve local = site.isInfinity() ? curve.atInfinity() : curve;
    Place place = new Place(local, site, site.value(NAME_DIGITS, work));
    return plan.isApproach() ? Approach.run(place, plan, work) : SeriesSweep.run(place, plan, work);
  }
}
