package org.puiseux.internal.output.functions;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.FunctionSpace;
import org.puiseux.model.RationalFunction;

/** A basis of a Riemann-Roch space. */
public record FunctionSpaceReport(Curve curve, FunctionSpace space) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append('\n').append(DivisorText.places(curve, space.places()));
    out.append(DivisorText.extension(space.extension()));
    out.append("the functions f with div f + D >= 0 have dimension " + space.dimension());
    out.append(space.basis().isEmpty() ? "\n" : ", and the basis\n");
    for (RationalFunction function : space.basis()) {
      out.append("  ").append(function.toString()).append('\n');
    }
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("dimension").number(space.dimension());
    json.key("basis").array(space.basis(), function -> json.string(function.toString()));
    DivisorText.extension(json, space.extension());
    DivisorText.places(json, space.places());
  }
}
