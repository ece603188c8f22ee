package org.puiseux.internal.numeric;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Work;

/** Finds which of some points is nearest to another one. */
public final class Nearest {
  /** Two points count as tied if their distances agree to this many bits of their own distance. */
  private static final int TIE_BITS = 256;

  private static final int STARTING_BITS = 128;

  private Nearest() {}

  /** The position of the nearest point, or of all that cannot be told from it; none of none. */
  public static List<Integer> among(List<Location> points, Location target, Work work) {
    if (points.isEmpty()) {
      return List.of();
    }
    List<Integer> left = new ArrayList<>(IntStream.range(0, points.size()).boxed().toList());
    return Precision.raise(
        work,
        STARTING_BITS,
        arithmetic -> {
          ComplexBall x = target.ball(arithmetic);
          List<ComplexBall> balls =
              work.map(left.size(), n -> points.get(left.get(n)).ball(arithmetic));
          List<Integer> kept = contenders(arithmetic, balls, x);
          List<Integer> positions = kept.stream().map(left::get).toList();
          left.retainAll(new HashSet<>(positions));
          for (int n : kept.subList(1, kept.size())) {
            Magnitude apart = arithmetic.subtract(balls.get(kept.get(0)), balls.get(n)).lower();
            Magnitude blur =
                arithmetic
                    .subtract(balls.get(n), x)
                    .upper()
                    .plus(x.upper())
                    .scaled(-arithmetic.bits());
            Precision.require(blur, apart.scaled(-TIE_BITS));
          }
          return positions;
        });
  }

  /** The positions of the balls that are not proved to be farther from x than another. */
  private static List<Integer> contenders(
      Arithmetic arithmetic, List<ComplexBall> balls, ComplexBall x) {
    List<ComplexBall> squares = new ArrayList<>();
    for (ComplexBall ball : balls) {
      ComplexBall difference = arithmetic.subtract(ball, x);
      squares.add(arithmetic.multiply(difference, difference.conjugate()).realPart());
    }
    ComplexBall least = squares.get(0);
    for (ComplexBall square : squares) {
      least = arithmetic.subtract(square, least).dyadic().re().signum() < 0 ? square : least;
    }
    List<Integer> contenders = new ArrayList<>();
    for (int n = 0; n < balls.size(); n++) {
      ComplexBall excess = arithmetic.subtract(squares.get(n), least);
      if (!excess.excludesZero() || excess.dyadic().re().signum() < 0) {
        contenders.add(n);
      }
    }
    return contenders;
  }

  /** A lower bound on the distance from a point to the others; it is one of them, or none. */
  static Magnitude distance(List<Location> points, Location from, boolean isOne, Work work) {
    return Precision.raise(
        work,
        STARTING_BITS,
        arithmetic -> {
          ComplexBall x = from.ball(arithmetic);
          Magnitude nearest = Magnitude.HUGE;
          int unclear = 0;
          for (Location point : points) {
            ComplexBall difference = arithmetic.subtract(point.ball(arithmetic), x);
            if (difference.radius().scaled(24).isLessThan(difference.lower())) {
              nearest = nearest.min(difference.lower());
            } else {
              unclear++;
            }
          }
          if (unclear > (isOne ? 1 : 0)) {
            throw new InsufficientPrecisionException("two points are not told apart");
          }
          return nearest;
        });
  }
}
