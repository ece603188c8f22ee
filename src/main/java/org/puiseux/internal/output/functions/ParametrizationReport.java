package org.puiseux.internal.output.functions;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.RationalParametrization;

/** A parametrisation of a curve of genus 0. */
public record ParametrizationReport(Curve curve, RationalParametrization map) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append('\n').append(DivisorText.extension(map.extension()));
    out.append("the parametrisation\n");
    out.append("  " + curve.xName() + " = " + map.x() + "\n");
    out.append("  " + curve.yName() + " = " + map.y() + "\n");
    out.append("\nits inverse\n");
    out.append("  " + map.x().numerator().variables().get(0) + " = " + map.t() + "\n");
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("new_variables").array(map.x().numerator().variables(), json::string);
    json.key("x").string(map.x().toString()).key("y").string(map.y().toString());
    json.key("t").string(map.t().toString());
    DivisorText.extension(json, map.extension());
  }
}
