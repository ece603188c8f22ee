package org.puiseux.internal.cli;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Topology;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Genus;

/** The number of components over C, and the genus. */
final class GenusCommand implements Command {
  @Override
  public Usage usage() {
    return Usage.of("The genus, and the number of components over C.")
        .formats("text", "json")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.PRIME)
        .example("genus 'x^3*y+y^3+x'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Curve curve = call.planeCurve();
    Genus genus = Topology.genus(curve, options);
    if (call.wantsJson()) {
      call.json(curve, json -> write(json, genus));
    } else {
      call.print(CurveText.of(curve) + "\n" + text(genus));
    }
  }

  private static String text(Genus genus) {
    String value =
        genus.genus().isPresent()
            ? Integer.toString(genus.genusSum())
            : "none, as the curve is reducible; the genera of its components add up to "
                + genus.genusSum();
    return "components over C: " + genus.components() + "\ngenus: " + value + "\n";
  }

  private static void write(Json json, Genus genus) throws IOException {
    json.key("components").number(genus.components()).key("genus");
    if (genus.genus().isPresent()) {
      json.number(genus.genusSum());
    } else {
      json.nothing();
    }
    json.key("genus_sum").number(genus.genusSum()).key("ramification").number(genus.ramification());
  }
}
