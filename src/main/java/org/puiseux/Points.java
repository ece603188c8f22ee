package org.puiseux;

import java.util.function.Function;
import org.apfloat.Apcomplex;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.Basis;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * The points of the x-sphere that a request is about. Text is read like the curve, and may use the
 * generator of its field. A floating-point number stands for its exact value: the double 0.1 is not
 * 1/10, though the text {@code "0.1"} is.
 */
public final class Points {
  private final String text;
  private final Function<Curve, Selection> selection;

  private Points(String text, Function<Curve, Selection> selection) {
    this.text = text;
    this.selection = selection;
  }

  /** Every finite critical point, then infinity. */
  public static Points all() {
    return new Points("", curve -> new Selection.All());
  }

  /**
   * One exact point, critical or not, such as {@code "1/4"}, {@code "1+I"} or {@code "infinity"}.
   */
  public static Points at(String point) {
    return new Points(point, curve -> curve.at(point));
  }

  /** The rational point x. */
  public static Points at(Rational x) {
    return at(x, Rational.ZERO);
  }

  /** The point re + im i. */
  public static Points at(Rational re, Rational im) {
    ExactPoint point = ExactPoint.gaussian(re, im);
    return new Points(
        Basis.powers(point.field()).formula(point.value()).toString(), curve -> curve.at(point));
  }

  /** The real point x. */
  public static Points at(double x) {
    return at(x, 0);
  }

  /** The point re + im i. */
  public static Points at(double re, double im) {
    return at(ExactNumbers.of(re), ExactNumbers.of(im));
  }

  /** The point x. */
  public static Points at(Apcomplex x) {
    return at(ExactNumbers.of(x.real()), ExactNumbers.of(x.imag()));
  }

  /** Infinity alone. */
  public static Points infinity() {
    return at("infinity");
  }

  /** The distinct roots, critical or not, of a polynomial in x, such as {@code "x^2-2"}. */
  public static Points rootsOf(String polynomial) {
    return new Points(polynomial, curve -> roots(curve.polynomialInX(polynomial), polynomial));
  }

  /** The finite critical point that is nearest to a number. A tie is refused. */
  public static Points near(String point) {
    return Curve.isInfinity(point)
        ? infinity()
        : new Points(point, curve -> new Selection.Near(curve.point(point)));
  }

  /** The finite critical point that is nearest to x. */
  public static Points near(Rational x) {
    return near(x, Rational.ZERO);
  }

  /** The finite critical point that is nearest to re + im i. */
  public static Points near(Rational re, Rational im) {
    return new Points(at(re, im).text, curve -> new Selection.Near(ExactPoint.gaussian(re, im)));
  }

  /** The finite critical point that is nearest to x. */
  public static Points near(double x) {
    return near(x, 0);
  }

  /** The finite critical point that is nearest to re + im i. */
  public static Points near(double re, double im) {
    return near(ExactNumbers.of(re), ExactNumbers.of(im));
  }

  /** The finite critical point that is nearest to x. */
  public static Points near(Apcomplex x) {
    return near(ExactNumbers.of(x.real()), ExactNumbers.of(x.imag()));
  }

  /** The text as it was given. */
  String text() {
    return text;
  }

  Selection resolve(Curve curve) {
    return selection.apply(curve);
  }

  private static Selection roots(ExactPolynomial polynomial, String text) {
    if (polynomial.degree() < 1) {
      throw new InvalidInputException(
          "the polynomial " + text + " is constant, so that it names no points");
    }
    return new Selection.RootsOf(polynomial);
  }
}
