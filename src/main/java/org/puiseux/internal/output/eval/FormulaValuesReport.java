package org.puiseux.internal.output.eval;

import java.io.IOException;
import org.puiseux.ClosedForm;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.FormulaReport;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Printable;

/**
 * The one value of a closed form at some points, which may be computed while they are written.
 *
 * @param hasLines whether the points come from a file, so that the CSV has their lines
 */
public record FormulaValuesReport(
    ClosedForm form, EvaluationReport.Answers answers, boolean hasLines) implements FormulaReport {
  @Override
  public Printable repeatable() throws IOException {
    return new FormulaValuesReport(form, EvaluationReport.kept(answers), hasLines);
  }

  @Override
  public void text(Appendable out) throws IOException {
    answers.forEach(
        row ->
            out.append("\n" + form.xName() + " = " + BallText.of(row.evaluation().x()))
                .append("\n  " + form.yName() + " = ")
                .append(BallText.of(row.evaluation().values().get(0)))
                .append('\n'));
  }

  @Override
  public void json(Json json) throws IOException {
    EvaluationReport.json(json, answers);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    EvaluationReport.csv(out, answers, new EvaluationRows.Columns(hasLines, false, 1));
  }
}
