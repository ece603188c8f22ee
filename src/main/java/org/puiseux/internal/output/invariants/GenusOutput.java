package org.puiseux.internal.output.invariants;

import java.io.IOException;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Genus;

/** The result of {@code genus}, as text and as JSON. */
public final class GenusOutput {
  private GenusOutput() {}

  public static String text(Genus genus) {
    String value =
        genus.genus().isPresent()
            ? Integer.toString(genus.genusSum())
            : "none, as the curve is reducible; the genera of its components add up to "
                + genus.genusSum();
    return "components over C: " + genus.components() + "\ngenus: " + value + "\n";
  }

  public static void write(Json json, Genus genus) throws IOException {
    json.key("components").number(genus.components()).key("genus");
    if (genus.genus().isPresent()) {
      json.number(genus.genusSum());
    } else {
      json.nothing();
    }
    json.key("genus_sum").number(genus.genusSum()).key("ramification").number(genus.ramification());
  }
}
