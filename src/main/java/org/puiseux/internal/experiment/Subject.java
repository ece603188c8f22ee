package org.puiseux.internal.experiment;

import org.puiseux.Curve;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.Variables;

/** A curve of an experiment, read again so that its exact form is at hand. */
public final class Subject {
  private final Curve curve;
  private final GivenField given;
  private final ExactCurve exact;

  public Subject(Curve curve) {
    this.curve = curve;
    this.given = curve.syntax().field().map(GivenField::parse).orElse(GivenField.NONE);
    Variables variables = new Variables(curve.xName(), curve.yName());
    this.exact = ParsedCurve.of(curve.toString(), given, variables, false).curve();
  }

  /** One exact point, or infinity. */
  public Selection at(String point) {
    return Numbers.isInfinity(point)
        ? new Selection.AtInfinity()
        : Numbers.at(Numbers.parse(point, given), exact.field());
  }

  /** The critical point nearest to a number. */
  public Selection near(String point) {
    return Numbers.isInfinity(point) ? at(point) : new Selection.Near(Numbers.parse(point, given));
  }

  /** The roots of a polynomial in x. */
  public Selection rootsOf(String polynomial) {
    return new Selection.RootsOf(
        Numbers.polynomial(
            polynomial, new Variables(curve.xName(), curve.yName()), given, exact.field()));
  }

  Curve curve() {
    return curve;
  }

  ExactCurve exact() {
    return exact;
  }
}
