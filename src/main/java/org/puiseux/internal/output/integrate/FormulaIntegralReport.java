package org.puiseux.internal.output.integrate;

import java.io.IOException;
import org.puiseux.ClosedForm;
import org.puiseux.internal.output.FormulaReport;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Ball;

/** The integral of a closed form along a path. */
public record FormulaIntegralReport(ClosedForm form, Ball value) implements FormulaReport {
  @Override
  public void text(Appendable out) throws IOException {
    out.append('\n').append(IntegralReport.statement(value)).append('\n');
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("integrals").beginArray().beginObject().key("value").value(value);
    json.endObject().endArray();
  }
}
