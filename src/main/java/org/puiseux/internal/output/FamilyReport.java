package org.puiseux.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.CurveFamily;

/**
 * A result for generic values of some parameters.
 *
 * @param result the report on the member that was drawn
 */
public record FamilyReport(CurveFamily family, Report result) implements Report {
  @Override
  public Curve curve() {
    return result.curve();
  }

  @Override
  public String heading() {
    return family
        + " = 0  (generic "
        + String.join(", ", family.parameters())
        + ")"
        + CurveText.field(curve().syntax());
  }

  @Override
  public void text(Appendable out) throws IOException {
    result.text(out);
    out.append(
        family.parameters().stream()
            .map(name -> name + " = " + valueOf(name))
            .collect(Collectors.joining(", ", "random values: ", "\n")));
  }

  @Override
  public void subject(Json json, List<String> notes) throws IOException {
    CurveText.write(json, family.toString(), curve(), notes);
    json.key("generic").array(family.parameters(), json::string);
    json.key("random_values").array(family.parameters(), name -> json.string(valueOf(name)));
  }

  @Override
  public void json(Json json) throws IOException {
    result.json(json);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    result.format(name, out);
  }

  private String valueOf(String parameter) {
    return Objects.requireNonNull(curve().syntax().parameters().get(parameter));
  }
}
