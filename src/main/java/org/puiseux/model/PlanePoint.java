package org.puiseux.model;

import java.math.BigDecimal;

/**
 * An exact point of the x-plane. The decimals are kept without trailing zeros.
 *
 * @param re its real part
 * @param im its imaginary part
 */
public record PlanePoint(BigDecimal re, BigDecimal im) {
  /** Removes trailing zeros, so that equal points are equal records. */
  public PlanePoint {
    Ball exact = new Ball(re, im, BigDecimal.ZERO);
    re = exact.re();
    im = exact.im();
  }

  /** The point as a ball of radius zero. */
  public Ball toBall() {
    return new Ball(re, im, BigDecimal.ZERO);
  }
}
