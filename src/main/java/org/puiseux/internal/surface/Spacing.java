package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.roots.PairwiseDistances;

/** How far apart the balls of a fibre are. */
public final class Spacing {
  /** Balls are sharp if their radii are below 2 to the minus this of their distances. */
  private static final int SHARP_BITS = 24;

  private Spacing() {}

  /** For each ball, a lower bound on the distance from its midpoint to the others. */
  public static List<Magnitude> nearest(Arithmetic arithmetic, List<ComplexBall> balls) {
    PairwiseDistances midpoints = new PairwiseDistances(arithmetic, balls);
    List<Magnitude> distances = new ArrayList<>();
    for (int i = 0; i < balls.size(); i++) {
      distances.add(midpoints.view(i).nearest());
    }
    return distances;
  }

  /** Whether every ball is far narrower than its distance to the others. */
  static boolean isSharp(Arithmetic arithmetic, List<ComplexBall> balls) {
    List<Magnitude> distances = nearest(arithmetic, balls);
    for (int i = 0; i < balls.size(); i++) {
      if (!balls.get(i).radius().scaled(SHARP_BITS).isLessThan(distances.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A lower bound on the distance between the numbers in any two sharp balls. */
  static Magnitude least(Arithmetic arithmetic, List<ComplexBall> balls) {
    return Collections.min(nearest(arithmetic, balls)).scaled(-1);
  }

  /** About how many leading bits two of the balls have in common, at most. */
  static long commonBits(Arithmetic arithmetic, List<ComplexBall> balls) {
    List<Magnitude> distances = nearest(arithmetic, balls);
    long most = 0;
    for (int i = 0; i < balls.size(); i++) {
      most = Math.max(most, balls.get(i).upper().exponent() - distances.get(i).exponent());
    }
    return most;
  }
}
