package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;

/** Finds which of some points is nearest to another one. */
public final class Nearest {
  /**
   * Two points are tied if the target is on their bisector, to this many bits of their distance and
   * of its own size.
   */
  private static final int TIE_BITS = 256;

  private static final int STARTING_BITS = 128;

  private Nearest() {}

  /**
   * The position of the critical point that a user means by a target near it.
   *
   * @param names how a message names the point at each position
   * @throws InvalidInputException if there is no point, or a tie
   */
  public static int meant(
      List<RefinablePoint> points, ExactPoint target, IntFunction<String> names, Work work) {
    List<Integer> nearest = among(points, RefinablePoint.of(target), work);
    if (nearest.isEmpty()) {
      throw new InvalidInputException("the curve has no finite critical point to be near to");
    }
    if (nearest.size() > 1) {
      throw new InvalidInputException(
          "the critical points "
              + names.apply(nearest.get(0))
              + " and "
              + names.apply(nearest.get(1))
              + " are equally near, or too nearly so to tell; give a point that is nearer to one"
              + " of them");
    }
    return nearest.get(0);
  }

  /** The position of the nearest point, or of all that cannot be told from it; none of none. */
  public static List<Integer> among(List<RefinablePoint> points, RefinablePoint target, Work work) {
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
              PointSet.balls(arithmetic, left.stream().map(points::get).toList(), work);
          List<ComplexBall> squares =
              balls.stream().map(ball -> squaredDistance(arithmetic, ball, x)).toList();
          List<Integer> kept = contenders(arithmetic, squares);
          List<Integer> positions = kept.stream().map(left::get).toList();
          left.retainAll(new HashSet<>(positions));
          int first = kept.get(0);
          for (int n : kept.subList(1, kept.size())) {
            // The squares differ by twice the points' distance times that of x from their bisector.
            Magnitude apart = arithmetic.subtract(balls.get(first), balls.get(n)).lower();
            Magnitude blur = arithmetic.subtract(squares.get(first), squares.get(n)).radius();
            Magnitude scale = x.excludesZero() ? apart.min(x.lower()) : apart;
            Precision.require(blur, apart.timesDown(scale).scaled(-TIE_BITS));
          }
          return positions;
        });
  }

  private static ComplexBall squaredDistance(Arithmetic arithmetic, ComplexBall a, ComplexBall b) {
    ComplexBall difference = arithmetic.subtract(a, b);
    return arithmetic.multiply(difference, difference.conjugate()).realPart();
  }

  /** The positions of the squares that are not proved to exceed another. */
  private static List<Integer> contenders(Arithmetic arithmetic, List<ComplexBall> squares) {
    ComplexBall least = squares.get(0);
    for (ComplexBall square : squares) {
      least = arithmetic.subtract(square, least).dyadic().re().signum() < 0 ? square : least;
    }
    List<Integer> contenders = new ArrayList<>();
    for (int n = 0; n < squares.size(); n++) {
      ComplexBall excess = arithmetic.subtract(squares.get(n), least);
      if (!excess.excludesZero() || excess.dyadic().re().signum() < 0) {
        contenders.add(n);
      }
    }
    return contenders;
  }

  /** A lower bound on the distance from a point to the others; it is one of them, or none. */
  public static Magnitude distance(
      List<RefinablePoint> points, RefinablePoint from, boolean isOne, Work work) {
    return Precision.raise(
        work,
        STARTING_BITS,
        arithmetic -> {
          ComplexBall x = from.ball(arithmetic);
          Magnitude nearest = Magnitude.HUGE;
          int unclear = 0;
          for (RefinablePoint point : points) {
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
