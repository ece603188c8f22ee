package org.puiseux;

import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.model.InvalidInputException;

/**
 * The points of the x-sphere that a request is about. Numbers and polynomials are given as text,
 * which is read like the curve, and may use the generator of its field.
 */
public final class Points {
  private final Kind kind;
  private final String text;

  private enum Kind {
    ALL,
    AT,
    ROOTS_OF,
    NEAR
  }

  private Points(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  /** Every finite critical point, then infinity. */
  public static Points all() {
    return new Points(Kind.ALL, "");
  }

  /**
   * One exact point, critical or not, such as {@code "1/4"}, {@code "1+I"} or {@code "infinity"}.
   */
  public static Points at(String point) {
    return new Points(Kind.AT, point);
  }

  /** Infinity alone. */
  public static Points infinity() {
    return at("infinity");
  }

  /** The distinct roots, critical or not, of a polynomial in x, such as {@code "x^2-2"}. */
  public static Points rootsOf(String polynomial) {
    return new Points(Kind.ROOTS_OF, polynomial);
  }

  /** The finite critical point that is nearest to a number. A tie is refused. */
  public static Points near(String point) {
    return new Points(Kind.NEAR, point);
  }

  /** The text as it was given. */
  String text() {
    return text;
  }

  Selection resolve(Curve curve) {
    return switch (kind) {
      case ALL -> new Selection.All();
      case AT -> curve.at(text);
      case ROOTS_OF -> roots(curve.polynomialInX(text));
      case NEAR ->
          Curve.isInfinity(text)
              ? new Selection.AtInfinity()
              : new Selection.Near(curve.point(text));
    };
  }

  private Selection roots(ExactPolynomial polynomial) {
    if (polynomial.degree() < 1) {
      throw new InvalidInputException(
          "the polynomial " + text + " is constant, so that it names no points");
    }
    return new Selection.RootsOf(polynomial);
  }
}
