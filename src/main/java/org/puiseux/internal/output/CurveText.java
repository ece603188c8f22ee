package org.puiseux.internal.output;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Syntax;
import org.puiseux.model.Formula;

/** The curve as it was read, for the head of a result. */
public final class CurveText {
  private CurveText() {}

  /** The equation, on one line, with the definition of the field's generator if there is one. */
  public static String of(Curve curve) {
    return curve + " = 0" + field(curve.syntax());
  }

  /**
   * The equation with only its first and last terms, which take about this many characters each.
   */
  public static String shortened(Curve curve, int length) {
    Formula whole = curve.polynomial().formula();
    List<Formula> terms = whole.kind() == Formula.Kind.SUM ? whole.operands() : List.of(whole);
    int first = fitting(terms, 0, 1, length);
    int last = fitting(terms, terms.size() - 1, -1, length);
    if (first + last >= terms.size()) {
      return of(curve);
    }
    List<Formula> kept = new ArrayList<>(terms.subList(0, first));
    kept.add(Formula.symbol("..."));
    kept.addAll(terms.subList(terms.size() - last, terms.size()));
    return Formula.sum(kept) + " = 0  (" + terms.size() + " terms)" + field(curve.syntax());
  }

  /** How many terms fit into a length, from one end on; at least one. */
  private static int fitting(List<Formula> terms, int end, int step, int length) {
    int count = 0;
    for (int used = 0; count < terms.size(); count++) {
      used += (" + " + terms.get(end + step * count)).length();
      if (used > length) {
        break;
      }
    }
    return Math.max(1, count);
  }

  /** The definition of the field's generator, to follow an equation; empty if there is none. */
  public static String field(Syntax syntax) {
    return syntax.field().map(field -> "  (field " + field.strip() + ")").orElse("");
  }

  /** The members of the JSON header that follow the schema. They read back as the same curve. */
  public static void write(Json json, Curve curve) throws IOException {
    write(json, curve, List.of());
  }

  /** The same, with notes on other input after those on the curve. */
  public static void write(Json json, Curve curve, List<String> otherNotes) throws IOException {
    write(json, curve.toString(), curve, otherNotes);
  }

  /** The same, with the text of a family in place of that of its member. */
  static void write(Json json, String text, Curve curve, List<String> otherNotes)
      throws IOException {
    List<String> notes = OptionNames.notes(curve);
    notes.addAll(otherNotes);
    json.key("curve").string(text).key("degree_y").number(curve.degreeY());
    json.key("field").string(curve.syntax().field().orElse(null));
    json.key("variables").beginArray().string(curve.xName()).string(curve.yName()).endArray();
    if (!notes.isEmpty()) {
      json.key("notes").array(notes, json::string);
    }
  }
}
