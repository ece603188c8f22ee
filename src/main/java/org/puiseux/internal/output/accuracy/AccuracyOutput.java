package org.puiseux.internal.output.accuracy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.puiseux.internal.experiment.Conditioning;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Family;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Outcome;
import org.puiseux.internal.experiment.Plan;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.experiment.Trial;
import org.puiseux.internal.experiment.statistics.Summary;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/** An accuracy experiment as text or JSON. */
final class AccuracyOutput {
  private static final String SETTING = "parameter sample method precision decade ";
  private static final int POINTS_SHOWN = 5;

  private AccuracyOutput() {}

  /**
   * The summary, the balls, the first wrong tree of each setting, the conditioning and the fits.
   */
  static String text(Experiment experiment) {
    StringBuilder text = new StringBuilder("\n");
    text.append(introduction(experiment.plan()));
    Table summary = AccuracyTables.summary(experiment, true);
    if (experiment.hasSamples()) {
      section(
          text,
          "Over the samples, with no digit for a curve on which a method broke down.",
          AccuracyTables.quartiles(experiment));
    } else {
      String columns =
          "points refused wrong_ramification wrong_tree failed correct median_correct overall_correct seconds";
      text.append('\n')
          .append(summary.part("points", AccuracyTables.names(SETTING + columns)).text());
      if (experiment.studies().stream()
          .flatMap(s -> s.summaries().stream())
          .anyMatch(s -> s.leavesPointsOut() && s.correct() >= 0)) {
        text.append(
            "* Without the points that gave no result. Overall, those count as no digit.\n");
      }
      columns = "balls contained proved min_overstatement median_overstatement max_overstatement";
      section(
          text,
          "The balls. The overstatement is log10 of a radius over the true error.",
          summary.part("balls", AccuracyTables.names(SETTING + columns)));
      text.append(wrongTrees(experiment));
      section(
          text,
          "The worst conditioned points, with the digits lost at the least precision.",
          conditioning(experiment));
    }
    section(
        text,
        "Where a line fits: digits lost = intercept + slope * variable.",
        AccuracyTables.fits(experiment));
    return text.toString();
  }

  /** The members that follow the header. */
  static void write(Json json, Experiment experiment) throws IOException {
    json.key("family").string(experiment.family().map(Family::label).orElse(null));
    if (experiment.family().isPresent()) {
      json.key("constant").string(experiment.constant().toString());
      json.key("seed").string(Long.toString(experiment.seed()));
      json.key("curves").beginArray();
      for (Study study : experiment.studies()) {
        json.beginObject().key("parameter").number(study.parameter().orElseThrow());
        if (experiment.hasSamples()) {
          json.key("sample").number(study.member().sample().orElseThrow());
        }
        CurveText.write(json, study.member().curve());
        json.endObject();
      }
      json.endArray();
    }
    json.key("reference_digits").number(experiment.plan().referenceDigits());
    json.key("reference").string(reference(experiment.plan())).key("given").beginObject();
    for (Method method : experiment.plan().methods()) {
      json.key(method.label()).string(given(experiment.plan(), method));
    }
    json.endObject().key("threshold").number(experiment.plan().threshold());
    AccuracyTables.summary(experiment, false).write(json.key("summary"));
    if (experiment.hasSamples()) {
      AccuracyTables.quartiles(experiment).write(json.key("quartiles"));
    }
    AccuracyTables.fits(experiment).write(json.key("fits"));
    AccuracyTables.points(experiment).write(json.key("runs"));
    AccuracyTables.measurements(experiment).write(json.key("measurements"));
  }

  /** The curve, or the family. */
  static String title(Experiment experiment) {
    if (experiment.family().isEmpty()) {
      return CurveText.of(experiment.studies().get(0).member().curve());
    }
    Rational a = experiment.constant();
    return switch (experiment.family().get()) {
      case MIGNOTTE -> "Mignotte covers y^3 = x^n - 2*(" + a + "*x - 1)^2";
      case TOWER -> "Towers of 2^n sheets, with a = " + a;
      case DENSE ->
          "Dense curves of degree n, with coefficients up to " + a + ", seed " + experiment.seed();
    };
  }

  private static String introduction(Plan plan) {
    StringBuilder text = new StringBuilder("Digits of the worst ");
    text.append(
        switch (plan.quantity()) {
          case SERIES -> "coefficient";
          case VALUES -> "value";
          case APPROACH -> "value at x0 + h, where h is 10^-decade of the radius of convergence";
        });
    text.append(".\nThe reference is ").append(reference(plan)).append(".\n");
    for (Method method : plan.methods()) {
      if (plan.isApproach() || method == Method.COMPANION) {
        text.append(method.label()).append(" is given ").append(given(plan, method)).append(".\n");
      }
    }
    return text.toString();
  }

  private static String reference(Plan plan) {
    return "this program's own certified result, with " + plan.referenceDigits() + " proved digits";
  }

  private static String given(Plan plan, Method method) {
    return switch (method) {
      case CERTIFIED -> "the polygon tree, and F and x0 as balls of the working precision";
      case GUIDED, SVD -> "the polygon tree, and F and x0 rounded to the working precision";
      case UNGUIDED -> "F and x0 rounded to the working precision";
      case SERIES -> "the exact x0, and the offset h rounded to the working precision";
      case DIRECT -> "F and the sum x0 + h, rounded to the working precision";
      case COMPANION ->
          plan.isApproach()
              ? "F and the sum x0 + h, rounded to doubles"
              : "the squarefree parts of the resultant in doubles, and finds the points, not the series";
      case SCORED -> "nothing: its numbers come from a file";
    };
  }

  private static void section(StringBuilder text, String heading, Table table) {
    if (!table.isEmpty()) {
      text.append('\n').append(heading).append("\n\n").append(table.text());
    }
  }

  /** For a family, one point of each curve. Values near a point have no single loss. */
  private static Table conditioning(Experiment experiment) {
    List<String> columns =
        new ArrayList<>(List.of("point", "log_condition", "log_resultant_condition"));
    experiment.family().ifPresent(family -> columns.add(0, "parameter"));
    if (!experiment.plan().isApproach()) {
      experiment.plan().methods().forEach(method -> columns.add("lost_" + method.label()));
    }
    Table table = new Table(columns);
    for (Study study : experiment.studies()) {
      study.points().entrySet().stream()
          .filter(point -> Double.isFinite(point.getValue().ofResultant()))
          .sorted(Comparator.comparingDouble(point -> -point.getValue().ofCurve()))
          .limit(experiment.variesParameter() ? 1 : POINTS_SHOWN)
          .forEach(point -> addPoint(table, study, point.getKey(), point.getValue()));
    }
    return table;
  }

  private static void addPoint(Table table, Study study, Value point, Conditioning conditioning) {
    table.row().put("parameter", study.parameter()).put("point", AccuracyTables.name(point));
    table.put("log_condition", conditioning.ofCurve(), 1);
    table.put("log_resultant_condition", conditioning.ofResultant(), 1);
    Set<Method> seen = new HashSet<>();
    for (Trial trial : study.trials()) {
      if (trial.point().equals(point) && seen.add(trial.setting().method())) {
        table.put(
            "lost_" + trial.setting().method().label(),
            trial.setting().precision() - trial.correct(),
            1);
      }
    }
  }

  private static String wrongTrees(Experiment experiment) {
    StringBuilder text = new StringBuilder();
    for (Study study : experiment.studies()) {
      for (Summary summary : study.summaries()) {
        Stream.of(Outcome.WRONG_RAMIFICATION, Outcome.WRONG_TREE)
            .flatMap(outcome -> summary.endingIn(outcome).stream())
            .findFirst()
            .ifPresent(trial -> text.append(wrongTree(study, trial)));
      }
    }
    return text.isEmpty()
        ? ""
        : "\nWrong trees, with the ramification indices at one such point:\n" + text;
  }

  private static String wrongTree(Study study, Trial trial) {
    String found = "(" + AccuracyTables.indices(trial.found()) + ")";
    return "  "
        + (study.parameter().isPresent() ? "n = " + study.parameter().getAsInt() + ", " : "")
        + trial.setting().method().label()
        + ", "
        + trial.setting().precision()
        + " digits, "
        + study.member().curve().xName()
        + " = "
        + AccuracyTables.name(trial.point())
        + ": "
        + found
        + (trial.outcome() == Outcome.WRONG_TREE
            ? " as it should be, but from other polygons\n"
            : " in place of (" + AccuracyTables.indices(trial.expected()) + ")\n");
  }
}
