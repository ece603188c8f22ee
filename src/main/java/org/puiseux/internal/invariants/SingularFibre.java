package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.roots.Roots;
import org.puiseux.model.Ball;
import org.puiseux.model.Singularity;

/** The singular points on one line, which share their first coordinate. */
final class SingularFibre {
  private final Arithmetic arithmetic;
  private final List<Point> points = new ArrayList<>();

  private record Point(ComplexBall y, LocalInvariants invariants) {}

  SingularFibre(Arithmetic arithmetic) {
    this.arithmetic = arithmetic;
  }

  void add(ComplexBall y, LocalInvariants invariants) {
    points.add(new Point(y, invariants));
  }

  /**
   * The points in order, with disjoint balls for y.
   *
   * @throws InsufficientPrecisionException if the balls are too wide for that, or for the digits
   */
  List<Singularity> singularities(Ball x, boolean atInfinity, int digits) {
    List<Singularity> singularities = new ArrayList<>();
    List<Point> sorted = Roots.sorted(arithmetic, points, Point::y);
    for (int i = 0; i < sorted.size(); i++) {
      ComplexBall y = sorted.get(i).y();
      Magnitude tolerance = Decimals.tolerance(y, Magnitude.tenToMinus(digits), Magnitude.ONE);
      for (int j = 0; j < sorted.size(); j++) {
        if (j != i) {
          tolerance = tolerance.min(arithmetic.subtract(y, sorted.get(j).y()).lower().scaled(-2));
        }
      }
      if (tolerance.isZero()) {
        throw new InsufficientPrecisionException("two singular points are not told apart");
      }
      Singularity.Place place = new Singularity.Place(x, Decimals.toBall(y, tolerance), atInfinity);
      singularities.add(sorted.get(i).invariants().at(place));
    }
    return singularities;
  }
}
