package org.puiseux.internal.output.asymptotics;

import java.io.IOException;
import java.math.BigInteger;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.CoefficientGrowth.Check;
import org.puiseux.model.CoefficientGrowth.Coefficient;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.DominantSingularity.PowerOfN;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;

/** How the coefficients of a power series grow. */
public record GrowthReport(Curve curve, CoefficientGrowth growth) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(GrowthText.plain(curve, growth));
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(name.equals("svg") ? GrowthSvg.of(curve, growth) : GrowthText.latex(curve, growth));
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("digits").number(growth.digits()).key("coefficients").beginArray();
    for (Coefficient coefficient : growth.first()) {
      json.beginObject().ballMembers(coefficient.value());
      json.key("exact").string(coefficient.exact().map(Rational::toString).orElse(null));
      json.endObject();
    }
    json.endArray().key("real").bool(growth.real()).key("radius").value(growth.radius());
    if (growth.nextRadius().isPresent()) {
      json.key("next_radius").value(growth.nextRadius().get());
    }
    json.key("slow_until").string(growth.slowUntil().map(BigInteger::toString).orElse(null));
    json.key("singularities")
        .array(growth.singularities(), singularity -> write(json, singularity));
    json.key("unproved_tie").bool(growth.unprovedTie());
    json.key("remainder").string(growth.remainder().map(Rational::toString).orElse(null));
    json.key("checks").array(growth.checks(), check -> write(json, check));
  }

  private static void write(Json json, DominantSingularity singularity) throws IOException {
    json.beginObject().key("x").value(singularity.x());
    json.key("minimal_polynomial").string(singularity.minimalPolynomial().orElse(null));
    json.key("exponent").string(singularity.exponent().toString());
    if (singularity.amplitude().isPresent()) {
      json.key("amplitude").value(singularity.amplitude().get());
    }
    json.key("amplitude_polynomial")
        .string(singularity.amplitudePolynomial().map(Polynomial::toString).orElse(null));
    json.key("terms").beginArray();
    for (PowerOfN term : singularity.terms()) {
      json.beginObject().key("power").string(term.power().toString());
      json.ballMembers(term.coefficient()).endObject();
    }
    json.endArray().endObject();
  }

  private static void write(Json json, Check check) throws IOException {
    json.beginObject().key("n").number(check.n()).key("coefficient").value(check.coefficient());
    json.key("formula").value(check.formula()).key("ratio");
    (check.ratio().isPresent() ? json.value(check.ratio().get()) : json.nothing()).endObject();
  }
}
