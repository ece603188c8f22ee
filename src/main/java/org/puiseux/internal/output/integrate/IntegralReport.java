package org.puiseux.internal.output.integrate;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.Ball;
import org.puiseux.model.Integral;

/** The integrals along a path: for each sheet, a point on it and the value. */
public record IntegralReport(Curve curve, List<Integral> integrals) implements Report {

  @Override
  public void text(Appendable out) throws IOException {
    StringBuilder text = new StringBuilder();
    for (Integral integral : integrals) {
      text.append("\nsheet through ")
          .append(curve.xName())
          .append(" = ")
          .append(BallText.of(integral.x()));
      text.append(", ").append(curve.yName()).append(" = ").append(BallText.of(integral.y()));
      integral.value().ifPresent(value -> text.append("\n  " + statement(value)));
      integral.error().ifPresent(error -> text.append("\n  no value: " + error));
      text.append('\n');
    }
    out.append(text);
  }

  /** The value, or the bound of a ball around zero, which has no digit to show. */
  public static String statement(Ball value) {
    if (value.rad().signum() == 0 || !value.containsZero()) {
      return "integral = " + BallText.of(value);
    }
    BigDecimal bound = value.rad().add(value.re().abs()).add(value.im().abs());
    return "|integral| <= " + DecimalText.of(bound) + " (it may be zero)";
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("integrals").beginArray();
    for (Integral integral : integrals) {
      json.beginObject().key("through").beginObject();
      json.key("x").value(integral.x()).key("y").value(integral.y()).endObject().key("value");
      if (integral.value().isPresent()) {
        json.value(integral.value().get());
      } else {
        json.nothing().key("error").string(integral.error().orElseThrow());
      }
      json.endObject();
    }
    json.endArray();
  }
}
