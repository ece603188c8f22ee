package org.puiseux.internal.output.accuracy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Measurement;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Setting;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.experiment.statistics.Summary;
import org.puiseux.internal.output.accuracy.AccuracyChart.Line;
import org.puiseux.internal.output.accuracy.AccuracyChart.Panel;

/** Chooses the panels that show an accuracy experiment. */
public final class AccuracyPlots {
  private static final String LOST = "digits lost";
  private static final String CORRECT = "correct digits";

  private final Map<Panel, Map<Line, Map<Double, List<Double>>>> panels = new LinkedHashMap<>();

  private AccuracyPlots() {}

  /** An SVG picture. Every point is the worst coefficient or value of its setting. */
  public static String svg(Experiment experiment) {
    AccuracyPlots plots = new AccuracyPlots();
    for (Study study : experiment.studies()) {
      if (experiment.plan().isApproach()) {
        study.summaries().forEach(summary -> plots.byDecade(study, summary));
      } else if (experiment.variesParameter()) {
        study.summaries().forEach(summary -> plots.byParameter(study, summary));
      } else {
        study.summaries().forEach(plots::byPrecision);
        plots.byExponent(study, experiment.plan().greatestPrecision());
      }
    }
    if (experiment.plan().timed() && !experiment.plan().isApproach()) {
      experiment.studies().forEach(study -> study.summaries().forEach(s -> plots.byCost(study, s)));
    }
    return AccuracyChart.svg(AccuracyOutput.title(experiment), plots.panels);
  }

  private void byDecade(Study study, Summary summary) {
    String title = member(study) + summary.setting().precision() + " working digits";
    Panel panel = new Panel(title, "−log₁₀ of |x − x₀| over the radius", CORRECT);
    add(panel, summary, summary.setting().decade(), false);
  }

  private void byParameter(Study study, Summary summary) {
    Panel panel = new Panel(summary.setting().precision() + " working digits", "n", LOST);
    add(panel, summary, study.parameter().getAsInt(), true);
  }

  private void byPrecision(Summary summary) {
    Panel panel = new Panel("By precision", "working digits", LOST);
    add(panel, summary, summary.setting().precision(), true);
  }

  private void byCost(Study study, Summary summary) {
    Panel panel =
        new Panel(
            member(study).isEmpty() ? "By cost" : member(study) + "by cost",
            "log₁₀ of the seconds",
            CORRECT);
    add(panel, summary, Math.log10(summary.seconds()), false);
  }

  private static String member(Study study) {
    return study.parameter().isPresent() ? "n = " + study.parameter().getAsInt() + ", " : "";
  }

  /** The methods that run at one precision, and answer everywhere. */
  private void byExponent(Study study, int precision) {
    Panel panel =
        new Panel("By term, at " + precision + " working digits", "exponent, rounded down", LOST);
    for (Summary summary : study.summaries()) {
      Setting setting = summary.setting();
      if (!summary.isComplete()
          || setting.precision() != precision
          || setting.method() == Method.COMPANION) {
        continue;
      }
      for (Line line : lines(summary)) {
        ToDoubleFunction<Measurement> digits =
            line.proved() ? Measurement::proved : Measurement::correct;
        summary.byExponent(digits).forEach((x, least) -> put(panel, line, x, precision - least));
      }
    }
  }

  private void add(Panel panel, Summary summary, double x, boolean loss) {
    for (Line line : lines(summary)) {
      double digits = line.proved() ? summary.proved() : summary.correct();
      double y = loss ? summary.setting().precision() - digits : digits;
      put(panel, line, x, summary.isComplete() ? y : Double.NaN);
    }
  }

  private static List<Line> lines(Summary summary) {
    Method method = summary.setting().method();
    return method == Method.CERTIFIED || summary.balls() > 0
        ? List.of(new Line(method, false), new Line(method, true))
        : List.of(new Line(method, false));
  }

  private void put(Panel panel, Line line, double x, double y) {
    panels
        .computeIfAbsent(panel, unused -> new LinkedHashMap<>())
        .computeIfAbsent(line, unused -> new TreeMap<>())
        .computeIfAbsent(x, unused -> new ArrayList<>())
        .add(y);
  }
}
