package org.puiseux.internal.output.functions;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.WeierstrassForm;

/** Weierstrass's form of a curve of genus 1. */
public record WeierstrassReport(Curve curve, WeierstrassForm form) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    List<String> names = form.equation().variables();
    out.append('\n').append(DivisorText.extension(form.extension()));
    out.append("Weierstrass's form\n  " + form.equation() + " = 0\n");
    out.append("  [a1, a2, a3, a4, a6] = " + form.coefficients() + "\n");
    out.append("  j = " + form.j() + "\n");
    out.append("\nthe map to it\n");
    out.append("  " + names.get(0) + " = " + form.u() + "\n");
    out.append("  " + names.get(1) + " = " + form.v() + "\n");
    out.append("\nits inverse\n");
    out.append("  " + curve.xName() + " = " + form.x() + "\n");
    out.append("  " + curve.yName() + " = " + form.y() + "\n");
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("new_variables").array(form.equation().variables(), json::string);
    json.key("coefficients").array(form.coefficients(), a -> json.string(a.toString()));
    json.key("j").string(form.j().toString());
    json.key("u").string(form.u().toString()).key("v").string(form.v().toString());
    json.key("x").string(form.x().toString()).key("y").string(form.y().toString());
    DivisorText.extension(json, form.extension());
  }
}
