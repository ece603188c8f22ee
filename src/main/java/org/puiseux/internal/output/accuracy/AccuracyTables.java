package org.puiseux.internal.output.accuracy;

import java.util.List;
import java.util.stream.Collectors;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Measurement;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Outcome;
import org.puiseux.internal.experiment.Plan;
import org.puiseux.internal.experiment.Setting;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.experiment.Trial;
import org.puiseux.internal.experiment.statistics.Fit;
import org.puiseux.internal.experiment.statistics.Quartiles;
import org.puiseux.internal.experiment.statistics.Summary;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.model.Ball;
import org.puiseux.model.Value;

/** The tables of an accuracy experiment. Columns that came later stand last, for readers of CSV. */
public final class AccuracyTables {
  /** With so many more digits than the working precision, a reader can recount the correct ones. */
  private static final int GUARD_DIGITS = 10;

  private static final List<String> QUARTILES =
      List.of("min", "lower_quartile", "median", "upper_quartile", "max");

  private AccuracyTables() {}

  /** One row for each curve and setting. Marks are for the digits that leave points out. */
  static Table summary(Experiment experiment, boolean marks) {
    Plan plan = experiment.plan();
    String counts =
        plan.quantity() == Plan.Quantity.SERIES ? "wrong_ramification wrong_tree failed" : "failed";
    String balls =
        plan.isApproach()
            ? ""
            : " proved median_overstatement max_overstatement min_overstatement balls contained";
    Table table =
        table(
            experiment,
            "points refused "
                + counts
                + " correct median_correct"
                + balls
                + " overall_correct mean_correct log_condition");
    for (Study study : experiment.studies()) {
      for (Summary summary : study.summaries()) {
        row(table, study, summary.setting()).put("points", summary.trials().size(), 0);
        for (Outcome outcome : Outcome.values()) {
          table.put(outcome.label(), summary.endingIn(outcome).size(), 0);
        }
        table.put("wrong_tree", summary.wrongTrees(), 0).put("seconds", summary.seconds(), 6);
        table.put(
            "log_condition",
            summary.trials().stream()
                .mapToDouble(trial -> study.conditioning(trial).ofCurve())
                .filter(Double::isFinite)
                .max()
                .orElse(Double.NaN),
            1);
        addDigits(table, summary);
        if (marks && summary.leavesPointsOut()) {
          List.of("correct", "median_correct", "proved").forEach(table::mark);
        }
      }
    }
    return table;
  }

  private static void addDigits(Table table, Summary summary) {
    table.put("correct", summary.correct(), 1).put("median_correct", summary.medianCorrect(), 1);
    table.put("overall_correct", summary.overallCorrect(), 1);
    table.put("mean_correct", summary.meanCorrect(), 1).put("proved", summary.proved(), 1);
    table.put("min_overstatement", summary.leastOverstatement(), 1);
    table.put("median_overstatement", summary.medianOverstatement(), 1);
    table.put("max_overstatement", summary.greatestOverstatement(), 1);
    if (summary.balls() > 0) {
      table
          .put("balls", (double) summary.balls(), 0)
          .put("contained", (double) summary.contained(), 0);
    }
  }

  /** One row for each run: the digits that it lost, beside the conditioning of its point. */
  static Table points(Experiment experiment) {
    Table table = table(experiment, "point outcome lost log_condition log_resultant_condition");
    for (Study study : experiment.studies()) {
      for (Trial trial : study.trials()) {
        row(table, study, trial).put("lost", trial.setting().precision() - trial.correct(), 2);
      }
    }
    return table;
  }

  /** One row for each coefficient or value, and one for each run that has none. */
  public static Table measurements(Experiment experiment) {
    String own =
        switch (experiment.plan().quantity()) {
          case SERIES -> "cycle ramification k correct proved overstatement expected found";
          case VALUES -> "value correct proved overstatement";
          case APPROACH -> "value correct offset";
        };
    Table table =
        table(
            experiment,
            "point outcome "
                + own
                + " computed_re computed_im computed_rad reference_re reference_im log_condition");
    for (Study study : experiment.studies()) {
      for (Trial trial : study.trials()) {
        if (trial.measurements().isEmpty()) {
          row(table, study, trial);
        }
        if (trial.outcome() == Outcome.WRONG_RAMIFICATION) {
          table.put("expected", indices(trial.expected())).put("found", indices(trial.found()));
        }
        trial.measurements().forEach(term -> add(row(table, study, trial), trial.setting(), term));
      }
    }
    return table;
  }

  private static void add(Table table, Setting setting, Measurement term) {
    table.put("value", term.cycle(), 0);
    if (setting.method() != Method.COMPANION) {
      table
          .put("cycle", term.cycle(), 0)
          .put("ramification", term.ramification(), 0)
          .put("k", term.k(), 0);
    }
    table.put("correct", term.correct(), 2).put("proved", term.proved(), 2);
    table.put("overstatement", term.overstatement(), 2);
    int digits = setting.precision() + GUARD_DIGITS;
    put(table, "computed", term.computed(), digits);
    put(
        table,
        "reference",
        term.reference().excludesZero() ? term.reference() : ComplexBall.ZERO,
        digits);
    if (term.isBall()) {
      table.put("computed_rad", DecimalText.of(Decimals.roundedUp(term.computed().radius())));
    }
  }

  private static void put(Table table, String name, ComplexBall number, int digits) {
    Ball midpoint = Decimals.toBall(number.midpoint(), digits);
    table
        .put(name + "_re", DecimalText.of(midpoint.re()))
        .put(name + "_im", DecimalText.of(midpoint.im()));
  }

  /** One row for each fitted line. */
  static Table fits(Experiment experiment) {
    String parameter = experiment.family().isPresent() ? " parameter" : "";
    Table table =
        new Table(
            names("variable method" + parameter + " precision samples intercept slope residual"));
    for (Fit fit : Fit.of(experiment)) {
      table.row().put("variable", fit.variable()).put("method", fit.method().label());
      table.put("parameter", fit.parameter()).put("precision", fit.precision());
      table.put("samples", fit.samples(), 0).put("intercept", fit.intercept(), 2);
      table.put("slope", fit.slope(), 3).put("residual", fit.residual(), 2);
    }
    return table;
  }

  /** One row for each parameter and setting. */
  static Table quartiles(Experiment experiment) {
    String decade = experiment.plan().isApproach() ? " decade" : "";
    Table table =
        new Table(
            names(
                "parameter method precision" + decade + " samples " + String.join(" ", QUARTILES)));
    for (Quartiles spread : Quartiles.of(experiment)) {
      put(table.row(), spread.setting())
          .put("parameter", spread.parameter())
          .put("samples", spread.samples(), 0);
      for (int k = 0; k < QUARTILES.size(); k++) {
        table.put(QUARTILES.get(k), spread.digits().get(k), 1);
      }
    }
    return table;
  }

  /** A point in a form that reads back. */
  static String name(Value point) {
    return point instanceof Ball ball ? PointName.of(ball) : "infinity";
  }

  /** Ramification indices, as in "3 1 1". */
  static String indices(List<Integer> indices) {
    return indices.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  static List<String> names(String columns) {
    return List.of(columns.split(" ", -1));
  }

  private static Table table(Experiment experiment, String own) {
    return new Table(
        names(
            (experiment.family().isPresent() ? "parameter " : "")
                + (experiment.hasSamples() ? "sample " : "")
                + "method precision "
                + (experiment.plan().isApproach() ? "decade " : "")
                + own
                + (experiment.plan().timed() ? " seconds" : "")));
  }

  private static Table row(Table table, Study study, Trial trial) {
    row(table, study, trial.setting()).put("point", name(trial.point()));
    table.put("outcome", trial.outcome().label()).put("seconds", trial.seconds(), 6);
    trial.offset().ifPresent(h -> table.put("offset", DecimalText.of(h)));
    table.put("log_condition", study.conditioning(trial).ofCurve(), 2);
    return table.put("log_resultant_condition", study.conditioning(trial).ofResultant(), 2);
  }

  private static Table row(Table table, Study study, Setting setting) {
    return put(table.row(), setting)
        .put("parameter", study.parameter())
        .put("sample", study.member().sample());
  }

  private static Table put(Table table, Setting setting) {
    table.put("method", setting.method().label()).put("precision", setting.precision(), 0);
    return table.put("decade", setting.decade(), 0);
  }
}
