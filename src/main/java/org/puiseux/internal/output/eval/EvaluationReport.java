package org.puiseux.internal.output.eval;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.eval.EvaluationRows.Row;
import org.puiseux.model.Evaluation;

/**
 * The values at some points, which may be computed while they are written.
 *
 * @param columns those of the CSV
 */
public record EvaluationReport(Curve curve, Answers answers, EvaluationRows.Columns columns)
    implements Report {
  /** The source of the rows. */
  public interface Answers {
    /** Hands each row on, in order. */
    void forEach(Json.Element<Row> sink) throws IOException;

    /** The points that had no answer, once all rows have been handed on. */
    default List<BadRow> failures() {
      return List.of();
    }
  }

  /** A line of a point file that has no answer, and the cause. */
  public record BadRow(long line, String error) {}

  /** Rows that have all been computed. */
  private record Kept(List<Row> rows, List<BadRow> failures) implements Answers {
    @Override
    public void forEach(Json.Element<Row> sink) throws IOException {
      for (Row row : rows) {
        sink.write(row);
      }
    }
  }

  /** All the values at points that did not come from a file. */
  public static EvaluationReport of(Curve curve, Iterable<Evaluation> points) {
    return new EvaluationReport(
        curve, answers(points), new EvaluationRows.Columns(false, false, curve.degreeY()));
  }

  /** The rows of some points that did not come from a file. They can be written more than once. */
  public static Answers answers(Iterable<Evaluation> points) {
    List<Row> rows = new ArrayList<>();
    points.forEach(values -> rows.add(new Row(0, 0, values)));
    return new Kept(rows, List.of());
  }

  @Override
  public Report repeatable() throws IOException {
    return new EvaluationReport(curve, kept(answers), columns);
  }

  static Answers kept(Answers answers) throws IOException {
    List<Row> rows = new ArrayList<>();
    answers.forEach(rows::add);
    return new Kept(rows, answers.failures());
  }

  @Override
  public void text(Appendable out) throws IOException {
    answers.forEach(row -> out.append(EvaluationRows.text(curve, row)));
  }

  @Override
  public void json(Json json) throws IOException {
    json(json, answers);
  }

  static void json(Json json, Answers answers) throws IOException {
    json.key("results").beginArray();
    answers.forEach(row -> EvaluationRows.json(json, row));
    json.endArray();
    if (!answers.failures().isEmpty()) {
      json.key("errors")
          .array(
              answers.failures(),
              bad ->
                  json.beginObject()
                      .key("line")
                      .number(bad.line())
                      .key("error")
                      .string(bad.error())
                      .endObject());
    }
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    csv(out, answers, columns);
  }

  static void csv(Appendable out, Answers answers, EvaluationRows.Columns columns)
      throws IOException {
    out.append(EvaluationRows.csvHeader(columns));
    answers.forEach(row -> out.append(EvaluationRows.csv(columns, row)));
  }
}
