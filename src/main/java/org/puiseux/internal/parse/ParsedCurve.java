package org.puiseux.internal.parse;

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
    Source source = new Source("the curve", text);
    List<String> notes = new ArrayList<>();
    Naming naming = Naming.of(source, given, declared, notes);
    Tower tower = new Tower(given);
    Fraction value = naming.expression().value(tower, true);
    Reduction reduction = new Reduction(naming.variables(), tower.basis(), notes);
    ExactCurve curve = reduction.curve(value, dropRepeated);
    String plain = reduction.text(curve);
    if (!tower.basis().isUsedUpBy(plain)) {
      // A radical has cancelled, so the curve has a smaller field.
      curve = of(plain, given, naming.variables(), false).curve;
    }
    return new ParsedCurve(curve, naming.variables(), plain, notes);
  }
}
