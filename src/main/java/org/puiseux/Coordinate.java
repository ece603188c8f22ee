package org.puiseux;

import java.util.Optional;
import org.apfloat.Apcomplex;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.model.Rational;

/**
 * One exact value of x or y: a vertex of a {@link Route}, or a coordinate of a place in a {@link
 * Divisor}. A floating-point number stands for its exact value.
 */
public final class Coordinate {
  private final String text;
  private final @Nullable ExactPoint exact;
  private final @Nullable Coordinate target;

  private Coordinate(String text, @Nullable ExactPoint exact, @Nullable Coordinate target) {
    this.text = text;
    this.exact = exact;
    this.target = target;
  }

  /**
   * A text such as {@code "1+sqrt(2)"}, {@code "-infinity"} or {@code "near(1.4)+1e-9"}. It is read
   * when it is used, and may use the generator of the curve's field.
   */
  public static Coordinate of(String text) {
    return new Coordinate(text, null, null);
  }

  /** A rational number. */
  public static Coordinate of(Rational number) {
    return of(number, Rational.ZERO);
  }

  /** The number re + im i. */
  public static Coordinate of(Rational re, Rational im) {
    PointRequest point = PointRequest.of(PointRequest.Kind.AT, re, im);
    return new Coordinate(point.text(), point.exact().orElseThrow(), null);
  }

  /** A real number. */
  public static Coordinate of(double number) {
    return of(number, 0);
  }

  /** The number re + im i. */
  public static Coordinate of(double re, double im) {
    return of(ExactNumbers.of(re), ExactNumbers.of(im));
  }

  /** A complex number. */
  public static Coordinate of(Apcomplex number) {
    return of(ExactNumbers.of(number.real()), ExactNumbers.of(number.imag()));
  }

  /** Infinity. As one of just two vertices of a route, it is the end of the positive real axis. */
  public static Coordinate infinity() {
    return of("infinity");
  }

  /**
   * The same point of the sphere. As one of just two vertices, it is the end of the negative real
   * axis.
   */
  public static Coordinate negativeInfinity() {
    return of("-infinity");
  }

  /** The finite critical point that is nearest to a number. It serves only as an x. */
  public static Coordinate near(Coordinate target) {
    return new Coordinate("near(" + target + ")", null, target);
  }

  /** The text that stands for this coordinate. */
  @Override
  public String toString() {
    return text;
  }

  boolean isInfinity() {
    return Numbers.isInfinity(text);
  }

  /** The number Z, if this is near(Z) with or without an offset. */
  Optional<Coordinate> target() {
    return target != null ? Optional.of(target) : PathText.near(text).map(near -> of(near.z()));
  }

  /** The number H, if this is near(Z) + H. */
  Optional<Coordinate> offset() {
    return PathText.near(text).flatMap(PathText.NearText::offset).map(Coordinate::of);
  }

  /** The value of a finite number. */
  ExactPoint number(Curve curve) {
    return number(curve.parsed().given());
  }

  /** The same, with the names that a field gives. */
  ExactPoint number(GivenField given) {
    return exact != null ? exact : Numbers.parse(text, given);
  }
}
