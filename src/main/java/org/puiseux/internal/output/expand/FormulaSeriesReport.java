package org.puiseux.internal.output.expand;

import java.io.IOException;
import java.util.List;
import org.puiseux.ClosedForm;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.FormulaReport;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.Branch;
import org.puiseux.model.Formula;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.Notation;
import org.puiseux.model.Term;

/**
 * The one series that a closed form is beside a point.
 *
 * @param digits that were asked for
 */
public record FormulaSeriesReport(ClosedForm form, FormulaSeries series, int digits)
    implements FormulaReport {
  @Override
  public void text(Appendable out) throws IOException {
    SeriesText text = SeriesText.beside(form.xName(), form.yName(), Notation.TEXT, digits);
    out.append("\n" + form.xName() + " = " + BallText.of(series.x()) + "\n  ")
        .append(form.yName() + " = " + text.series(branch()) + ",  ")
        .append(text.parameterPower(branch()) + " = ")
        .append(text.localCoordinate(form.xName(), series.x()) + " > 0\n");
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    Notation notation = Statements.notation(name);
    out.append(Statements.comment(notation, heading()));
    out.append(notation == Notation.LATEX ? latex() : program(notation));
  }

  private String latex() {
    Notation notation = Notation.LATEX;
    SeriesText text = SeriesText.beside(form.xName(), form.yName(), notation, digits);
    return "\\begin{align*}\n  "
        + Formula.symbol(form.yName()).toString(notation)
        + " &= "
        + text.series(branch()).toString(notation)
        + ", & "
        + text.parameterPower(branch()).toString(notation)
        + " &= "
        + text.localCoordinate(form.xName(), series.x()).toString(notation)
        + " > 0\n\\end{align*}\n";
  }

  private String program(Notation notation) {
    SeriesText text = new SeriesText(notation, digits, "t");
    List<String> pair =
        List.of(
            text.abscissa(series.x(), branch()).toString(notation),
            text.series(branch()).toString(notation));
    int longest = Math.max(digits, ExpansionText.length(series.x()));
    for (Term term : series.terms()) {
      longest = Math.max(longest, ExpansionText.length(term.coefficient()));
    }
    return Statements.comment(notation, "The variable and the function, for small t > 0.")
        + ExpansionText.preamble(notation, digits, longest)
        + Statements.assignment(notation, "branches", List.of(Statements.list(notation, pair)));
  }

  /** The series in the form that is printed, which does not show a regularity index. */
  private Branch branch() {
    return new Branch(series.ramification(), 0, series.order(), series.terms());
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("digits").number(digits).key("points").beginArray().beginObject();
    json.key("x").value(series.x()).key("branches").beginArray().beginObject();
    json.key("ramification").number(series.ramification());
    ExpansionReport.writeTerms(json, series.order(), series.terms());
    json.endObject().endArray().endObject().endArray();
  }
}
