package org.puiseux.internal.monodromy;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.puiseux.model.PlanePoint;

/** The least rectangle around some points. */
record Box(BigDecimal left, BigDecimal right, BigDecimal bottom, BigDecimal top) {
  private static final BigDecimal QUARTER = BigDecimal.valueOf(25, 2);

  /** Takes at least one point. */
  static Box around(List<PlanePoint> points) {
    PlanePoint first = points.get(0);
    Box box = new Box(first.re(), first.re(), first.im(), first.im());
    for (PlanePoint p : points) {
      box =
          new Box(
              box.left.min(p.re()),
              box.right.max(p.re()),
              box.bottom.min(p.im()),
              box.top.max(p.im()));
    }
    return box;
  }

  /** The place of the leading digit of a number that is not zero. */
  static int leadingPlace(BigDecimal number) {
    return number.precision() - number.scale() - 1;
  }

  /** The longer side; for a single point, a size that suits it. */
  BigDecimal spread() {
    BigDecimal side = right.subtract(left).max(top.subtract(bottom));
    return side.signum() > 0 ? side : BigDecimal.ONE.max(left.abs()).max(top.abs());
  }

  /** With a margin of at least a quarter of the spread, and so many digits of the spread. */
  Box widened(int digits) {
    BigDecimal margin = spread().multiply(QUARTER);
    int scale = digits - 1 - leadingPlace(spread());
    return new Box(
        left.subtract(margin).setScale(scale, RoundingMode.FLOOR),
        right.add(margin).setScale(scale, RoundingMode.CEILING),
        bottom.subtract(margin).setScale(scale, RoundingMode.FLOOR),
        top.add(margin).setScale(scale, RoundingMode.CEILING));
  }

  /** A round point to the left of the box: real, if the real axis is near. */
  PlanePoint besidePoint() {
    Box wide = widened(1);
    BigDecimal height = BigDecimal.ZERO;
    if (wide.bottom.signum() * wide.top.signum() > 0) {
      height = top.setScale(-leadingPlace(spread()), RoundingMode.FLOOR);
    }
    return new PlanePoint(wide.left, height);
  }
}
