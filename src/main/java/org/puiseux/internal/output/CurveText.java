package org.puiseux.internal.output;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;

/** The curve as it was read, for the head of a result. */
public final class CurveText {
  private CurveText() {}

  /** The equation, on one line, with the definition of the field's generator if there is one. */
  public static String of(Curve curve) {
    Optional<String> field = curve.syntax().field();
    return curve + " = 0" + (field.isPresent() ? "  (field " + field.get().strip() + ")" : "");
  }

  /** The members of the JSON header that follow the schema. They read back as the same curve. */
  public static void write(Json json, Curve curve) throws IOException {
    write(json, curve, List.of());
  }

  /** The same, with notes on other input after those on the curve. */
  public static void write(Json json, Curve curve, List<String> otherNotes) throws IOException {
    List<String> notes = OptionNames.notes(curve);
    notes.addAll(otherNotes);
    json.key("curve").string(curve.toString()).key("degree_y").number(curve.degreeY());
    json.key("field").string(curve.syntax().field().orElse(null));
    json.key("variables").beginArray().string(curve.xName()).string(curve.yName()).endArray();
    if (!notes.isEmpty()) {
      json.key("notes").array(notes, json::string);
    }
  }
}
