package org.puiseux.internal.output.invariants;

import java.io.IOException;
import java.math.BigInteger;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.ProbableReport;
import org.puiseux.internal.output.Report;
import org.puiseux.model.Genus;
import org.puiseux.model.Probable;

/**
 * The components and the genus.
 *
 * @param characteristic the prime modulo which the curve is taken; zero if it is taken over C
 */
public record GenusReport(Curve curve, Genus genus, BigInteger characteristic) implements Report {
  /** Vertical lines count as components, so the report shows the curve with them. */
  public GenusReport {
    curve = curve.withVerticalLines();
  }

  /** The genus over C. */
  public GenusReport(Curve curve, Genus genus) {
    this(curve, genus, BigInteger.ZERO);
  }

  /** The genus from a random prime. */
  public static Report probable(Curve curve, Probable<Genus> genus) {
    return new ProbableReport(new GenusReport(curve, genus.value()), genus.epsilon(), "");
  }

  @Override
  public void text(Appendable out) throws IOException {
    String value =
        genus.genus().isPresent()
            ? Integer.toString(genus.genusSum())
            : "none, as the curve is reducible; the genera of its components add up to "
                + genus.genusSum();
    String field = characteristic.signum() == 0 ? "C" : "the closure of F_" + characteristic;
    out.append("components over " + field + ": " + genus.components() + "\ngenus: " + value + "\n");
  }

  @Override
  public void json(Json json) throws IOException {
    if (characteristic.signum() != 0) {
      json.key("characteristic").string(characteristic.toString());
    }
    json.key("components").number(genus.components()).key("genus");
    if (genus.genus().isPresent()) {
      json.number(genus.genusSum());
    } else {
      json.nothing();
    }
    json.key("genus_sum").number(genus.genusSum()).key("ramification").number(genus.ramification());
  }
}
