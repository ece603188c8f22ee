package org.puiseux.internal.output.abel;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.output.functions.DivisorText;
import org.puiseux.internal.output.periods.PeriodsLatex;
import org.puiseux.internal.output.periods.PeriodsProgram;
import org.puiseux.model.AbelImage;

/**
 * The image of a divisor under Abel's map.
 *
 * @param digits that were asked for, to set the precision of another system
 */
public record AbelReport(Curve curve, AbelImage image, int digits) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(values(curve, image));
    out.append(
        image.differentials().isEmpty()
            ? "proved: D is principal, as is every divisor of degree 0 in genus 0\n"
            : verdict(image));
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(
        name.equals("latex")
            ? PeriodsLatex.of(curve, image)
            : new PeriodsProgram(curve, Statements.notation(name), digits).of(image));
  }

  /** The text before the verdict on the order. */
  static String values(Curve curve, AbelImage image) {
    int genus = image.differentials().size();
    StringBuilder text = new StringBuilder();
    text.append("\ngenus: ")
        .append(genus)
        .append("\n\n")
        .append(DivisorText.places(curve, image.places()));
    if (genus == 0) {
      return text.toString();
    }
    text.append("Abel's map of the divisor D, up to a period: the integrals of P d");
    text.append(curve.xName()).append(" / F_").append(curve.yName()).append('\n');
    for (int k = 0; k < genus; k++) {
      text.append("  P = ").append(image.differentials().get(k)).append(": ");
      text.append(BallText.of(image.value().get(k))).append('\n');
    }
    text.append("\nits coordinates in the periods");
    text.append(image.reduced() ? " of the Siegel-reduced cycles\n" : "\n");
    for (int k = 0; k < 2 * genus; k++) {
      text.append(k < genus ? "  a_" : "  b_").append(k % genus + 1).append(": ");
      text.append(BallText.of(image.coordinates().get(k))).append('\n');
    }
    text.append(image.normalised().isEmpty() ? "" : "\nnormalised: A^-1 times the integrals\n");
    for (int k = 0; k < image.normalised().size(); k++) {
      text.append("  z_").append(k + 1).append(": ");
      text.append(BallText.of(image.normalised().get(k))).append('\n');
    }
    return text.append('\n').toString();
  }

  @Override
  public void json(Json json) throws IOException {
    values(json, image);
    if (image.order().isPresent()) {
      json.key("order").number(image.order().getAsInt());
    } else {
      json.key("order").nothing();
    }
    json.key("max_order").number(image.maxOrder());
    DivisorText.places(json, image.places());
  }

  /** Writes the members that do not concern the order. */
  static void values(Json json, AbelImage image) throws IOException {
    json.key("genus").number(image.differentials().size());
    json.key("differentials").array(image.differentials(), json::string);
    json.key("value").array(image.value(), json::value);
    json.key("coordinates").array(image.coordinates(), json::value);
    json.key("normalised").array(image.normalised(), json::value);
    json.key("riemann_matrix").array(image.riemannMatrix(), row -> json.array(row, json::value));
  }

  /** What the balls prove, and what they leave open. */
  private static String verdict(AbelImage image) {
    if (image.order().isEmpty()) {
      return "order: none up to " + image.maxOrder() + "\n" + notPrincipal(image.maxOrder());
    }
    int n = image.order().getAsInt();
    return ("order: possibly " + n + "\n" + (n > 1 ? notPrincipal(n - 1) : ""))
        + ("  not proved: " + (n > 1 ? n + " D" : "D") + " may be principal, since each of its")
        + " coordinates may be an integer; no number of digits can prove that\n";
  }

  private static String notPrincipal(int upTo) {
    return upTo == 1
        ? "  proved: D is not principal\n"
        : "  proved: n D is not principal for any n from 1 to " + upTo + "\n";
  }
}
