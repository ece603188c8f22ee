package org.puiseux.internal.output.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.Csv;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/** Writes evaluations one by one, as text, CSV or JSON. */
public final class EvaluationRows {
  private EvaluationRows() {}

  /**
   * One answer.
   *
   * @param line of the file that the point came from; 0 if there is none
   * @param sheet the number of the one value that was kept; 0 if all were
   */
  public record Row(long line, int sheet, Evaluation evaluation) {}

  /** The columns of CSV that only some requests have. */
  public record Columns(boolean line, boolean offset, int values) {}

  /** A line for the point, and one for each value. */
  static String text(Curve curve, Row row) {
    Evaluation at = row.evaluation();
    StringBuilder text = new StringBuilder("\n").append(curve.xName()).append(" = ");
    text.append(BallText.of(at.x()));
    at.offset().ifPresent(offset -> text.append("  (offset " + BallText.of(offset) + ")"));
    at.centre().ifPresent(centre -> text.append("  (series at " + BallText.of(centre) + ")"));
    for (int i = 0; i < at.values().size(); i++) {
      text.append("\n  ").append(curve.yName()).append('[').append(Math.max(i + 1, row.sheet()));
      text.append("] = ").append(BallText.of(at.values().get(i)));
      if (!at.labels().isEmpty()) {
        text.append(
            at.places().isEmpty()
                ? "  (cycle " + at.labels().get(i).cycle()
                : "  (place " + at.places().get(i));
        text.append(", conjugate ").append(at.labels().get(i).conjugate());
        int multiplicity = at.multiplicities().get(i);
        text.append(multiplicity > 1 ? ", multiplicity " + multiplicity + ")" : ")");
      }
    }
    return text.append('\n').toString();
  }

  /** An element of "results". */
  static void json(Json json, Row row) throws IOException {
    Evaluation at = row.evaluation();
    json.beginObject().key("x").value(at.x());
    if (row.line() > 0) {
      json.key("line").number(row.line());
    }
    if (at.offset().isPresent()) {
      json.key("offset").value(at.offset().get());
    }
    if (row.sheet() > 0) {
      json.key("sheet").number(row.sheet());
    }
    json.key("values").array(at.values(), json::value);
    json.key("multiplicities").numbers(at.multiplicities());
    if (at.centre().isPresent()) {
      json.key("point").value(at.centre().get()).key("series").beginArray();
      for (SeriesLabel label : at.labels()) {
        json.beginObject().key("cycle").number(label.cycle());
        json.key("conjugate").number(label.conjugate()).endObject();
      }
      json.endArray();
    }
    if (!at.places().isEmpty()) {
      json.key("places").array(at.places(), json::string);
    }
    json.endObject();
  }

  /** The first row of CSV. */
  static String csvHeader(Columns columns) {
    List<String> cells = new ArrayList<>();
    addNames(cells, "x");
    for (int i = 1; i <= columns.values(); i++) {
      addNames(cells, "y" + i);
    }
    addNames(cells, "point");
    for (int i = 1; i <= columns.values(); i++) {
      cells.addAll(List.of("y" + i + "_cycle", "y" + i + "_conjugate"));
    }
    if (columns.offset()) {
      addNames(cells, "offset");
    }
    if (columns.line()) {
      cells.add("line");
    }
    return Csv.row(cells);
  }

  /** A row of CSV. A cell that does not apply is empty. */
  static String csv(Columns columns, Row row) {
    Evaluation at = row.evaluation();
    List<String> cells = new ArrayList<>();
    add(cells, at.x());
    for (Value value : at.values()) {
      add(cells, value);
    }
    add(cells, at.centre().orElse(null));
    for (int i = 0; i < columns.values(); i++) {
      cells.add(at.labels().isEmpty() ? "" : Integer.toString(at.labels().get(i).cycle()));
      cells.add(at.labels().isEmpty() ? "" : Integer.toString(at.labels().get(i).conjugate()));
    }
    if (columns.offset()) {
      add(cells, at.offset().orElse(null));
    }
    if (columns.line()) {
      cells.add(row.line() > 0 ? Long.toString(row.line()) : "");
    }
    return Csv.row(cells);
  }

  private static void addNames(List<String> cells, String name) {
    cells.addAll(List.of(name + "_re", name + "_im", name + "_rad"));
  }

  private static void add(List<String> cells, @Nullable Value value) {
    if (value instanceof Ball ball) {
      cells.add(DecimalText.of(ball.re()));
      cells.add(DecimalText.of(ball.im()));
      cells.add(DecimalText.of(ball.rad()));
    } else {
      cells.addAll(value == null ? List.of("", "", "") : List.of("inf", "0", "0"));
    }
  }
}
