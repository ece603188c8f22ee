package org.puiseux.internal.surface.tree;

import java.math.BigDecimal;
import org.puiseux.model.PlanePoint;

/** The difference (re + im i) 10^exponent of two decimal points, to the accuracy of a double. */
record DecimalVector(double re, double im, int exponent) {
  /** From one point to another. */
  static DecimalVector between(PlanePoint from, PlanePoint to) {
    return of(to.re().subtract(from.re()), to.im().subtract(from.im()));
  }

  /** Of a number that is not zero. The larger part gets a size between 1 and 10. */
  static DecimalVector of(BigDecimal re, BigDecimal im) {
    int exponent = BoundingBox.leadingExponent(re.abs().max(im.abs()));
    return new DecimalVector(
        re.scaleByPowerOfTen(-exponent).doubleValue(),
        im.scaleByPowerOfTen(-exponent).doubleValue(),
        exponent);
  }

  double angle() {
    return StrictMath.atan2(im, re);
  }

  /** The size over 10^exponent. */
  double size() {
    return Math.sqrt(re * re + im * im);
  }

  double log10() {
    return exponent + StrictMath.log10(size());
  }
}
