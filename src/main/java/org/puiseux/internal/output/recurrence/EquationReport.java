package org.puiseux.internal.output.recurrence;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.DifferentialEquation;

/** A differential equation alone. */
public record EquationReport(Curve curve, DifferentialEquation equation) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(EquationText.of(equation, curve.yName()));
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("differential_equation")
        .array(equation.coefficients(), p -> json.string(p.toString()));
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(new RecurrenceProgram(curve, equation, Statements.notation(name)).equation());
  }
}
