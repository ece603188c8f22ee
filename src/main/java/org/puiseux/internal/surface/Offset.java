package org.puiseux.internal.surface;

import java.math.BigDecimal;
import org.puiseux.model.PlanePoint;

/** The difference (re + im i) 10^place of two decimal points, to the accuracy of a double. */
record Offset(double re, double im, int place) {
  /** From one point to another. */
  static Offset between(PlanePoint from, PlanePoint to) {
    return of(to.re().subtract(from.re()), to.im().subtract(from.im()));
  }

  /** Of a number that is not zero. The larger part gets a size between 1 and 10. */
  static Offset of(BigDecimal re, BigDecimal im) {
    int place = Box.leadingPlace(re.abs().max(im.abs()));
    return new Offset(
        re.scaleByPowerOfTen(-place).doubleValue(),
        im.scaleByPowerOfTen(-place).doubleValue(),
        place);
  }

  double angle() {
    return StrictMath.atan2(im, re);
  }

  /** The size over 10^place. */
  double size() {
    return Math.sqrt(re * re + im * im);
  }

  double log10() {
    return place + StrictMath.log10(size());
  }
}
