package org.puiseux.internal.roots;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;

/** How far apart the balls of a fibre are, and which of them hold the same number. */
public final class Spacing {
  /** Balls are sharp if their radii are below 2 to the minus this of their distances. */
  private static final int SHARP_BITS = 24;

  private Spacing() {}

  /**
   * Whether two balls are not proved to be disjoint. Doubles settle the pairs that are far apart.
   */
  public static boolean meet(Arithmetic arithmetic, ComplexBall a, ComplexBall b) {
    Magnitude reach = a.radius().plus(b.radius()).plus(a.midpointSize().scaled(-SHARP_BITS));
    return !reach.scaled(1).isLessThan(a.approximation().minus(b.approximation()).abs())
        && !arithmetic.subtract(a, b).excludesZero();
  }

  /**
   * The only one of some candidates that meets a number's ball, or -1 if there is no single one. If
   * the number is among the candidates, this is its position.
   */
  public static int only(int candidates, IntPredicate meets) {
    int found = -1;
    for (int k = 0; k < candidates; k++) {
      if (meets.test(k)) {
        if (found >= 0) {
          return -1;
        }
        found = k;
      }
    }
    return found;
  }

  /**
   * For each ball, the position of the one among the others that holds the same number. Each number
   * must be among the others.
   *
   * @throws InsufficientPrecisionException if a ball meets two of the others
   */
  public static int[] match(
      Arithmetic arithmetic, List<ComplexBall> balls, List<ComplexBall> others) {
    int[] positions = new int[balls.size()];
    for (int i = 0; i < positions.length; i++) {
      ComplexBall ball = balls.get(i);
      positions[i] = only(others.size(), k -> meet(arithmetic, ball, others.get(k)));
      if (positions[i] < 0) {
        throw new InsufficientPrecisionException("two values are not told apart");
      }
    }
    return positions;
  }

  /** Whether no two of the balls meet. */
  public static boolean areApart(Arithmetic arithmetic, List<ComplexBall> balls) {
    return !gap(arithmetic, balls).isZero();
  }

  /** A lower bound on the distance between any two of the balls. */
  public static Magnitude gap(Arithmetic arithmetic, List<ComplexBall> balls) {
    Magnitude gap = Magnitude.HUGE;
    for (int i = 0; i < balls.size(); i++) {
      for (int j = 0; j < i; j++) {
        gap = gap.min(arithmetic.subtract(balls.get(i), balls.get(j)).lower());
      }
    }
    return gap;
  }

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
  public static boolean isSharp(Arithmetic arithmetic, List<ComplexBall> balls) {
    return isSharp(arithmetic, balls, SHARP_BITS);
  }

  /** Whether every radius is below 2^-bits of the distance to the other midpoints. */
  public static boolean isSharp(Arithmetic arithmetic, List<ComplexBall> balls, int bits) {
    List<Magnitude> distances = nearest(arithmetic, balls);
    for (int i = 0; i < balls.size(); i++) {
      if (!balls.get(i).radius().scaled(bits).isLessThan(distances.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** About how many leading bits two of the balls have in common, at most. */
  public static long commonBits(Arithmetic arithmetic, List<ComplexBall> balls) {
    List<Magnitude> distances = nearest(arithmetic, balls);
    long most = 0;
    for (int i = 0; i < balls.size(); i++) {
      most = Math.max(most, balls.get(i).upper().exponent() - distances.get(i).exponent());
    }
    return most;
  }
}
