package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.internal.input.curves.values.Reduction;
import org.puiseux.model.Message;

/**
 * The last stage of reading: it makes the two views of a curve, with and without its vertical
 * lines.
 */
record CurveAssembly(
    GivenField given, Variables variables, Basis basis, ParsedCurve.Origin origin) {
  /**
   * The curve without its vertical lines, from which the other view can be had.
   *
   * @param curve is squarefree, and has no factor in x alone
   * @param content the factor in x alone that was split off, which may be a constant
   * @param notes on the reading so far
   */
  ParsedCurve of(BivariatePolynomial curve, ExactPolynomial content, List<Message> notes) {
    ExactPolynomial one = ExactPolynomials.one(curve.field());
    if (content.degree() == 0) {
      return view(curve, one, notes, null);
    }
    String factor = Source.abridged(basis.polynomial(content, variables.x()).toString());
    List<Message> kept = new ArrayList<>(notes);
    ExactPolynomial lines = Reduction.withoutRepeats(content);
    if (lines.degree() < content.degree()) {
      kept.add(
          Message.of("counted each vertical line of the repeated factor " + factor + " only once"));
    }
    List<Message> removed = new ArrayList<>(notes);
    removed.add(
        Message.of("removed the factor " + factor + ", which does not depend on " + variables.y()));
    return view(curve, one, removed, view(curve, lines, kept, null));
  }

  private ParsedCurve view(
      BivariatePolynomial curve,
      ExactPolynomial lines,
      List<Message> notes,
      @Nullable ParsedCurve withLines) {
    Basis shown = basis;
    String text = shown.polynomial(curve.times(lines), variables).toString();
    Reduction.Split split = new Reduction.Split(lines, curve);
    if (!shown.isShownBy(text)) {
      // A radical has cancelled. The curve gets the smaller field that its text gives a later
      // reader.
      RadicalField smaller = new RadicalField(given);
      Expression printed = Expression.of(new Source("the curve", text), given, variables);
      BivariatePolynomial again = printed.value(smaller, false).numerator().dense();
      shown = smaller.basis();
      text = shown.polynomial(again, variables).toString();
      split = Reduction.split(again);
    }
    return new ParsedCurve(
        split.rest(),
        split.content(),
        given,
        shown,
        variables,
        text,
        notes,
        origin,
        Optional.ofNullable(withLines));
  }
}
