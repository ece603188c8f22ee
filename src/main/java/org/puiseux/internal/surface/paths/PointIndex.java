package org.puiseux.internal.surface.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/** Finds which of many points may lie near another one, from their approximations in doubles. */
public final class PointIndex {
  /**
   * The approximations, and the distances between them, have a relative error below 2 to the minus
   * this.
   */
  public static final int ROUGH_BITS = 44;

  private final List<WideComplex> centres = new ArrayList<>();

  /** For each point, its reach plus the error of its approximation. */
  private final List<Magnitude> reaches = new ArrayList<>();

  private Magnitude extent = Magnitude.ZERO;

  /**
   * Adds a point that counts as near to everything within a reach of it. Points are numbered from
   * 0.
   */
  public void add(ComplexBall point, Magnitude reach) {
    centres.add(point.approximation());
    reaches.add(reach.plus(blur(point)));
    extent = extent.max(point.upper());
  }

  /** An upper bound on the size of every point. */
  Magnitude extent() {
    return extent;
  }

  /** The numbers of all points that reach to within a distance of x, and perhaps of a few more. */
  public int[] around(ComplexBall x, Magnitude distance) {
    WideComplex rough = x.approximation();
    Magnitude margin = distance.plus(blur(x));
    return IntStream.range(0, centres.size())
        .filter(
            i ->
                !margin
                    .plus(reaches.get(i))
                    .times(1 + 0x1p-20)
                    .isLessThan(rough.minus(centres.get(i)).abs()))
        .toArray();
  }

  private static Magnitude blur(ComplexBall ball) {
    return ball.radius().scaled(1).plus(ball.midpointSize().scaled(-ROUGH_BITS));
  }
}
