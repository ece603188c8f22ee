package org.puiseux.internal.algebra.number;

import java.math.BigDecimal;
import org.puiseux.model.Ball;

/** How a message names a point: by the midpoint of a ball, in a form that can be typed back. */
public final class PointName {
  private PointName() {}

  public static String of(Ball point) {
    if (point.im().signum() == 0) {
      return text(point.re());
    }
    String imaginary = text(point.im()) + "*I";
    if (point.re().signum() == 0) {
      return imaginary;
    }
    return text(point.re()) + (point.im().signum() > 0 ? "+" : "") + imaginary;
  }

  private static String text(BigDecimal number) {
    boolean smallInteger = number.scale() < 0 && number.scale() > -6;
    return smallInteger ? number.toPlainString() : number.toString().replace('E', 'e');
  }
}
