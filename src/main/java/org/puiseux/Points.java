package org.puiseux;

import org.apfloat.Apcomplex;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.model.Rational;

/**
 * The points of the x-sphere that a request is about. Text is read like the curve, and may use the
 * generator of its field. A floating-point number stands for its exact value: the double 0.1 is not
 * 1/10, though the text {@code "0.1"} is.
 */
public final class Points {
  private final PointRequest request;

  private Points(PointRequest request) {
    this.request = request;
  }

  /** Every finite critical point, then infinity. */
  public static Points all() {
    return new Points(PointRequest.ALL);
  }

  /**
   * One exact point, critical or not, such as {@code "1/4"}, {@code "1+I"} or {@code "infinity"}.
   */
  public static Points at(String point) {
    return new Points(new PointRequest(PointRequest.Kind.AT, point));
  }

  /** The rational point x. */
  public static Points at(Rational x) {
    return at(x, Rational.ZERO);
  }

  /** The point re + im i. */
  public static Points at(Rational re, Rational im) {
    return new Points(PointRequest.of(PointRequest.Kind.AT, re, im));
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
    return new Points(new PointRequest(PointRequest.Kind.ROOTS, polynomial));
  }

  /** The finite critical point that is nearest to a number. A tie is refused. */
  public static Points near(String point) {
    return new Points(new PointRequest(PointRequest.Kind.NEAR, point));
  }

  /** The finite critical point that is nearest to x. */
  public static Points near(Rational x) {
    return near(x, Rational.ZERO);
  }

  /** The finite critical point that is nearest to re + im i. */
  public static Points near(Rational re, Rational im) {
    return new Points(PointRequest.of(PointRequest.Kind.NEAR, re, im));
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
    return request.text();
  }

  Selection resolve(Curve curve) {
    return request.resolve(curve.parsed());
  }
}
