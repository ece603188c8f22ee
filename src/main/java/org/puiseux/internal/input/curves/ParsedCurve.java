package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.curve.ExactCurve;

/**
 * A curve as it was read.
 *
 * @param curve depends on y, is squarefree, and has no factor in x alone
 * @param text its plain spelling, which gives the same curve with the same field and variables
 * @param notes what was taken for what, and what was removed
 */
public record ParsedCurve(ExactCurve curve, Variables variables, String text, List<String> notes) {
  /** Copies the list. */
  public ParsedCurve {
    notes = List.copyOf(notes);
  }

  /** Reads a curve. The variables are found in the text unless they are declared. */
  public static ParsedCurve of(
      String text, GivenField given, @Nullable Variables declared, boolean dropRepeated) {
    List<String> notes = new ArrayList<>();
    Naming naming = Naming.of(new Source("the curve", text), given, declared, notes);
    RadicalField tower = new RadicalField(given);
    Fraction value = naming.expression().value(tower, true);
    Reduction reduction = new Reduction(naming.variables(), tower.basis(), notes);
    ExactCurve curve = reduction.curve(value, dropRepeated);
    String plain = reduction.text(curve);
    if (!tower.basis().isShownBy(plain)) {
      // A radical has cancelled, so the curve may have a smaller field.
      RadicalField smaller = new RadicalField(given);
      Naming again =
          Naming.of(new Source("the curve", plain), given, naming.variables(), new ArrayList<>());
      curve = again.expression().value(smaller, false).numerator().dense();
      plain = Printer.curve(curve, naming.variables().x(), naming.variables().y(), smaller.basis());
    }
    return new ParsedCurve(curve, naming.variables(), plain, notes);
  }
}
