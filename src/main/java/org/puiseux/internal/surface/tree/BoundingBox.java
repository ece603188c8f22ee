package org.puiseux.internal.surface.tree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.puiseux.model.PlanePoint;

/** The least rectangle around some points. */
record BoundingBox(BigDecimal left, BigDecimal right, BigDecimal bottom, BigDecimal top) {
  private static final BigDecimal QUARTER = BigDecimal.valueOf(25, 2);

  /** The box around one or more points. */
  static BoundingBox around(List<PlanePoint> points) {
    PlanePoint first = points.get(0);
    BoundingBox box = new BoundingBox(first.re(), first.re(), first.im(), first.im());
    for (PlanePoint p : points) {
      box =
          new BoundingBox(
              box.left.min(p.re()),
              box.right.max(p.re()),
              box.bottom.min(p.im()),
              box.top.max(p.im()));
    }
    return box;
  }

  /** The exponent of the leading digit of a number that is not zero. */
  static int leadingExponent(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** A frame with round corners, a tenth of the longer side away. */
  BoundingBox frame() {
    return widened(margin(BigDecimal.valueOf(1, 1)), 2);
  }

  /** A round point, a quarter of the longer side to the left: real, if the real axis is near. */
  PlanePoint besidePoint() {
    BoundingBox wide = widened(margin(QUARTER), 1);
    boolean offAxis = wide.bottom.signum() * wide.top.signum() > 0;
    return new PlanePoint(
        wide.left, offAxis ? top.setScale(wide.left.scale(), RoundingMode.FLOOR) : BigDecimal.ZERO);
  }

  /** A part of the longer side; for a single point, a size that suits it. */
  private BigDecimal margin(BigDecimal part) {
    BigDecimal side = right.subtract(left).max(top.subtract(bottom));
    return side.signum() > 0 ? side.multiply(part) : BigDecimal.ONE.max(left.abs()).max(top.abs());
  }

  /** Rounded outward, to so many digits of the margin. */
  private BoundingBox widened(BigDecimal margin, int digits) {
    int scale = digits - 1 - leadingExponent(margin);
    return new BoundingBox(
        left.subtract(margin).setScale(scale, RoundingMode.FLOOR),
        right.add(margin).setScale(scale, RoundingMode.CEILING),
        bottom.subtract(margin).setScale(scale, RoundingMode.FLOOR),
        top.add(margin).setScale(scale, RoundingMode.CEILING));
  }
}
