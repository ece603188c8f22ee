package org.puiseux.internal.input.points;

import java.util.Optional;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.Rational;

/**
 * Some points of the x-sphere as they were asked for, before a curve gives them their meaning.
 *
 * @param text the point or the polynomial as it was typed; empty for all points
 * @param exact the point, if it was given as a value
 */
public record PointRequest(Kind kind, String text, Optional<ExactPoint> exact) {
  public static final PointRequest ALL = new PointRequest(Kind.ALL, "");

  /** Which points a text stands for. */
  public enum Kind {
    ALL,
    AT,
    ROOTS,
    NEAR
  }

  public PointRequest(Kind kind, String text) {
    this(kind, text, Optional.empty());
  }

  public static PointRequest of(Kind kind, Rational re, Rational im) {
    ExactPoint point = ExactPoint.gaussian(re, im);
    return new PointRequest(
        kind, Basis.powers(point.field()).formula(point.value()).toString(), Optional.of(point));
  }

  public Selection resolve(ParsedCurve curve) {
    if (kind == Kind.ALL) {
      return new Selection.All();
    }
    NumberField field = curve.curve().field();
    if (kind == Kind.ROOTS) {
      return new Selection.RootsOf(
          Parallel.onDeepStack(
              () -> Numbers.polynomial(text, curve.variables(), curve.given(), field)));
    }
    if (Numbers.isInfinity(text)) {
      return new Selection.AtInfinity();
    }
    ExactPoint point = exact.isPresent() ? exact.get() : Numbers.parse(text, curve.given());
    return kind == Kind.AT ? Numbers.at(point, field) : new Selection.Near(point);
  }
}
