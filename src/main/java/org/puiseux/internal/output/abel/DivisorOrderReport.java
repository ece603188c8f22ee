package org.puiseux.internal.output.abel;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.functions.DivisorText;
import org.puiseux.model.DivisorOrder;
import org.puiseux.model.RationalFunction;
import org.puiseux.model.TorsionBound;

/** The image of a divisor under Abel's map, with its proved order. */
public record DivisorOrderReport(Curve curve, DivisorOrder result) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(AbelReport.values(curve, result.image()));
    out.append(DivisorText.extension(result.extension()));
    out.append(result.order().isPresent() ? finite(result.order().getAsInt()) : infinite());
  }

  @Override
  public void json(Json json) throws IOException {
    AbelReport.values(json, result.image());
    if (result.order().isPresent()) {
      json.key("order").number(result.order().getAsInt());
    } else {
      json.key("order").nothing();
    }
    json.key("proved").bool(true);
    json.key("function").string(result.function().map(RationalFunction::toString).orElse(null));
    DivisorText.extension(json, result.extension());
    TorsionBound bound = result.torsionBound();
    json.key("prime").string(bound.prime().toString());
    json.key("residue_degree").number(bound.residueDegree());
    json.key("torsion_bound").string(bound.bound().toString());
    DivisorText.places(json, result.image().places());
  }

  private String finite(int n) {
    return ("order: " + n + "\n" + bound())
        + (n == 1
            ? ""
            : "  the coordinates show that n D is not principal for any n below " + n + "\n")
        + ("  proved: " + multiple(n) + " is the divisor of the function\n")
        + ("    " + result.function().orElseThrow() + "\n");
  }

  private String infinite() {
    String orders = "  the coordinates exclude every order up to " + result.torsionBound().bound();
    if (result.refuted().isPresent()) {
      int n = result.refuted().getAsInt();
      orders += " but " + n + ", and no function has the divisor " + multiple(n);
    }
    return "order: infinite\n" + bound() + orders + "\n  proved: no multiple of D is principal\n";
  }

  private String bound() {
    TorsionBound bound = result.torsionBound();
    return ("  the curve has good reduction at the prime " + bound.prime())
        + (bound.residueDegree() == 1 ? "" : ", with " + bound.residueSize() + " residues")
        + (", so a finite order is at most " + bound.bound())
        + (", by Weil's bound (1 + sqrt(" + bound.residueSize() + "))^")
        + (2 * result.image().differentials().size() + "\n");
  }

  private static String multiple(int n) {
    return n == 1 ? "D" : n + " D";
  }
}
