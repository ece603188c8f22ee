package org.puiseux.internal.monodromy;

import java.math.BigDecimal;
import org.puiseux.model.PlanePoint;

/** The difference (re + im i) 10^place of two decimal points, to the accuracy of a double. */
record Offset(double re, double im, int place) {
  /** From one point to another. The larger part has a size between 1 and 10. */
  static Offset between(PlanePoint from, PlanePoint to) {
    BigDecimal re = to.re().subtract(from.re());
    BigDecimal im = to.im().subtract(from.im());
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
