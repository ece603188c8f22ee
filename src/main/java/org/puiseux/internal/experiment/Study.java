package org.puiseux.internal.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.puiseux.Curve;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.experiment.statistics.Summary;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Value;

/**
 * Every run of an experiment on one curve.
 *
 * @param trials by point, then by method, precision and decade
 * @param summaries one for each setting, by method, precision and decade
 * @param points the points of the trials, in order; none unless the plan asks for their
 *     conditioning
 */
public record Study(
    Member member, List<Trial> trials, List<Summary> summaries, Map<Value, Conditioning> points) {
  /**
   * A curve of an experiment.
   *
   * @param parameter its n, if it is in a family
   * @param sample its number among the random curves of that n, if several are drawn
   */
  public record Member(Curve curve, OptionalInt parameter, OptionalInt sample) {
    /** A curve that is in no family. */
    public Member(Curve curve) {
      this(curve, OptionalInt.empty(), OptionalInt.empty());
    }
  }

  Study(Member member, List<Trial> trials, Map<Value, Conditioning> points) {
    this(member, trials, Summary.of(trials), points);
  }

  /**
   * Runs a plan above some points of a curve. Timed runs are made one at a time, and the points
   * bear equal shares of the time of their trees.
   */
  public static Study of(Member member, PointRequest chosen, Plan plan, Work allowed) {
    Work work = plan.timed() ? allowed.alone() : allowed;
    Subject subject = new Subject(member.curve);
    List<TrialPoint> points = subject.points(chosen, plan, work);
    CriticalLocus locus = subject.surface().locus(work);
    Selection selection = subject.selection(chosen);
    double treeSeconds = Trial.seconds(plan, () -> subject.trees(selection, work)) / points.size();
    List<List<Trial>> runs =
        work.map(
            "points",
            points.size(),
            n ->
                plan.isApproach()
                    ? Approach.run(points.get(n), plan, treeSeconds, work)
                    : SeriesSweep.run(points.get(n), plan, treeSeconds, work));
    CriticalPointSweep critical = new CriticalPointSweep(locus, plan, work);
    List<Trial> trials = new ArrayList<>();
    for (int n = 0; n < points.size(); n++) {
      trials.addAll(runs.get(n));
      if (!plan.isApproach() && plan.methods().contains(Method.COMPANION)) {
        critical.companion(points.get(n)).ifPresent(trials::add);
      }
    }
    if (trials.isEmpty()) {
      throw new InvalidInputException(
          "companion measures finite critical points, and there is none among the points chosen");
    }
    return new Study(member, trials, critical.conditioning(points));
  }

  public OptionalInt parameter() {
    return member.parameter;
  }

  /** The conditioning of the point of a run. */
  public Conditioning conditioning(Trial trial) {
    return points.getOrDefault(trial.point(), Conditioning.NONE);
  }
}
