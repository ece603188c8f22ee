package org.puiseux.internal.output.functions;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.Json;
import org.puiseux.model.DivisorPlace;
import org.puiseux.model.FieldExtension;

/** The places of a divisor and their field, as every result about a divisor shows them. */
public final class DivisorText {
  private DivisorText() {}

  /** A paragraph with a line for each term of the divisor; nothing if there is none. */
  public static String places(Curve curve, List<DivisorPlace> places) {
    if (places.isEmpty()) {
      return "";
    }
    StringBuilder text = new StringBuilder("the places of the divisor D, with their factors\n");
    for (DivisorPlace place : places) {
      text.append(place.factor() < 0 ? "  " : "  +").append(place.factor()).append(" at ");
      text.append(curve.xName()).append(" = ").append(BallText.of(place.x())).append(", ");
      text.append(curve.yName()).append(" = ").append(BallText.of(place.y()));
      text.append(" (cycle ").append(place.cycle()).append(")\n");
    }
    return text.append('\n').toString();
  }

  /** Writes the member "places". */
  public static void places(Json json, List<DivisorPlace> places) throws IOException {
    json.key("places").beginArray();
    for (DivisorPlace place : places) {
      json.beginObject().key("factor").number(place.factor());
      json.key("x").value(place.x()).key("y").value(place.y());
      json.key("cycle").number(place.cycle()).endObject();
    }
    json.endArray();
  }

  /** A paragraph that defines the larger field; nothing if there is none. */
  public static String extension(Optional<FieldExtension> extension) {
    if (extension.isEmpty()) {
      return "";
    }
    String base = extension.get().generatorOfBase().map(", where "::concat).orElse("");
    return "over the field " + extension.get().definition() + base + "\n\n";
  }

  /** Writes the members "extension" and "embedding", where they apply. */
  public static void extension(Json json, Optional<FieldExtension> extension) throws IOException {
    if (extension.isPresent()) {
      json.key("extension").string(extension.get().definition());
      if (extension.get().generatorOfBase().isPresent()) {
        json.key("embedding").string(extension.get().generatorOfBase().get());
      }
    }
  }
}
