package org.puiseux.internal.output.periods;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.Polynomial;

/**
 * The holomorphic differentials alone.
 *
 * @param digits that were asked for, to set the precision of another system
 */
public record DifferentialsReport(Curve curve, List<Polynomial> numerators, int digits)
    implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(PeriodsText.of(curve, texts()));
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("genus").number(numerators.size()).key("differentials").array(texts(), json::string);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(
        name.equals("latex")
            ? PeriodsLatex.of(curve, numerators)
            : new PeriodsProgram(curve, Statements.notation(name), digits).of(numerators));
  }

  private List<String> texts() {
    return numerators.stream().map(Polynomial::toString).toList();
  }
}
