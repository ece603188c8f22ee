package org.puiseux.internal.output.accuracy;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Fit;
import org.puiseux.internal.experiment.Measurement;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Outcome;
import org.puiseux.internal.experiment.Setting;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.experiment.Summary;
import org.puiseux.internal.experiment.Trial;
import org.puiseux.internal.output.Csv;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.series.guided.PointName;
import org.puiseux.model.Ball;

/**
 * The results of an accuracy experiment as named columns, for text, CSV and JSON alike. A cell is a
 * string or a decimal; one that does not apply is absent.
 */
public final class AccuracyTable {
  private final List<String> columns = new ArrayList<>();
  private final List<Map<String, Object>> rows = new ArrayList<>();

  private AccuracyTable(String... columns) {
    this.columns.addAll(List.of(columns));
  }

  /** One row for each curve and setting. */
  public static AccuracyTable summary(Experiment experiment) {
    AccuracyTable table =
        withSetting(experiment, "points", "refused", "failed", "correct", "median_correct");
    if (!experiment.plan().isApproach()) {
      table.columns.add(table.columns.indexOf("failed"), "wrong_ramification");
      table.columns.addAll(List.of("proved", "median_overstatement", "max_overstatement"));
    }
    for (Study study : experiment.studies()) {
      for (Summary summary : study.summaries()) {
        table.row(study, summary.setting()).put("points", summary.trials().size(), 0);
        for (Outcome outcome : Outcome.values()) {
          table.put(outcome.label(), summary.endingIn(outcome).size(), 0);
        }
        table.put("correct", summary.correct(), 1);
        table.put("median_correct", summary.medianCorrect(), 1).put("proved", summary.proved(), 1);
        table.put("median_overstatement", summary.medianOverstatement(), 1);
        table.put("max_overstatement", summary.greatestOverstatement(), 1);
      }
    }
    return table;
  }

  /** One row for each coefficient or value, and one for each run that has none. */
  public static AccuracyTable measurements(Experiment experiment) {
    AccuracyTable table =
        experiment.plan().isApproach()
            ? withSetting(experiment, "point", "outcome", "value", "correct")
            : withSetting(
                experiment,
                "point",
                "outcome",
                "cycle",
                "ramification",
                "k",
                "correct",
                "proved",
                "overstatement",
                "expected",
                "found");
    for (Study study : experiment.studies()) {
      study.trials().forEach(trial -> table.add(study, trial));
    }
    return table;
  }

  /** One row for each fitted line. */
  public static AccuracyTable fits(Experiment experiment) {
    AccuracyTable table = new AccuracyTable("variable", "method");
    experiment.family().ifPresent(family -> table.columns.add("parameter"));
    table.columns.addAll(List.of("precision", "samples", "intercept", "slope"));
    for (Fit fit : Fit.of(experiment)) {
      table.row(fit.parameter(), fit.method()).put("variable", fit.variable());
      fit.precision().ifPresent(precision -> table.put("precision", precision, 0));
      table.put("samples", fit.samples(), 0);
      table.put("intercept", fit.intercept(), 2).put("slope", fit.slope(), 3);
    }
    return table;
  }

  /** The point of a run, in a form that reads back. */
  static String point(Trial trial) {
    return trial.point() instanceof Ball ball ? PointName.of(ball) : "infinity";
  }

  /** Ramification indices, as in "3 1 1". */
  static String indices(List<Integer> indices) {
    return indices.stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  boolean isEmpty() {
    return rows.isEmpty();
  }

  /** Aligned columns, under their names with one word on a line. */
  String text() {
    List<List<String>> lines = new ArrayList<>();
    if (columns.stream().anyMatch(name -> name.contains("_"))) {
      lines.add(columns.stream().map(c -> c.substring(0, Math.max(0, c.indexOf('_')))).toList());
    }
    lines.add(columns.stream().map(name -> name.substring(name.indexOf('_') + 1)).toList());
    rows.forEach(row -> lines.add(cells(row, "-")));
    int[] widths = new int[columns.size()];
    lines.forEach(line -> Arrays.setAll(widths, c -> Math.max(widths[c], line.get(c).length())));
    StringBuilder text = new StringBuilder();
    for (List<String> line : lines) {
      StringBuilder aligned = new StringBuilder();
      for (int c = 0; c < widths.length; c++) {
        String gap = " ".repeat(widths[c] - line.get(c).length());
        boolean words = rows.get(0).get(columns.get(c)) instanceof String;
        aligned.append(words ? line.get(c) + gap : gap + line.get(c)).append("  ");
      }
      text.append(aligned.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** A header, then the rows. No cell is the user's text, or holds a comma. */
  public String csv() {
    StringBuilder text = new StringBuilder(Csv.row(columns));
    rows.forEach(row -> text.append(Csv.row(cells(row, ""))));
    return text.toString();
  }

  /** An array with one object for each row. */
  void write(Json json) throws IOException {
    json.beginArray();
    for (Map<String, Object> row : rows) {
      json.beginObject();
      for (String column : columns) {
        json.key(column);
        if (!(row.get(column) instanceof BigDecimal number)) {
          json.string((String) row.get(column));
        } else if (number.scale() == 0) {
          json.number(number.longValue());
        } else {
          json.number(number.doubleValue());
        }
      }
      json.endObject();
    }
    json.endArray();
  }

  private static AccuracyTable withSetting(Experiment experiment, String... more) {
    AccuracyTable table = new AccuracyTable("method", "precision");
    experiment.family().ifPresent(family -> table.columns.add(0, "parameter"));
    if (experiment.plan().isApproach()) {
      table.columns.add("decade");
    }
    table.columns.addAll(List.of(more));
    return table;
  }

  private void add(Study study, Trial trial) {
    String point = point(trial);
    if (trial.measurements().isEmpty()) {
      row(study, trial.setting()).put("point", point).put("outcome", trial.outcome().label());
    }
    if (trial.outcome() == Outcome.WRONG_RAMIFICATION) {
      put("expected", indices(trial.expected())).put("found", indices(trial.found()));
    }
    for (Measurement term : trial.measurements()) {
      row(study, trial.setting()).put("point", point).put("outcome", trial.outcome().label());
      put("cycle", term.cycle(), 0).put("value", term.cycle(), 0);
      put("ramification", term.ramification(), 0).put("k", term.k(), 0);
      put("correct", term.correct(), 2).put("proved", term.proved(), 2);
      put("overstatement", term.overstatement(), 2);
    }
  }

  private AccuracyTable row(Study study, Setting setting) {
    row(study.parameter(), setting.method());
    return put("precision", setting.precision(), 0).put("decade", setting.decade(), 0);
  }

  private AccuracyTable row(OptionalInt parameter, Method method) {
    rows.add(new HashMap<>());
    parameter.ifPresent(n -> put("parameter", n, 0));
    return put("method", method.label());
  }

  private AccuracyTable put(String column, double number, int decimals) {
    return Double.isFinite(number)
        ? put(column, new BigDecimal(number).setScale(decimals, RoundingMode.HALF_EVEN))
        : this;
  }

  private AccuracyTable put(String column, Object cell) {
    rows.get(rows.size() - 1).put(column, cell);
    return this;
  }

  private List<String> cells(Map<String, Object> row, String absent) {
    return columns.stream().map(column -> row.getOrDefault(column, absent).toString()).toList();
  }
}
