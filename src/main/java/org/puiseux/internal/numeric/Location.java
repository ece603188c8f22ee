package org.puiseux.internal.numeric;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.curve.Embedding;
import org.puiseux.internal.curve.ExactPoint;
import org.puiseux.internal.work.Work;

/** A finite point that can be had to any precision. The same request gives the same ball. */
public interface Location {
  /** A ball with about the precision of the arithmetic, relative to its size. */
  ComplexBall ball(Arithmetic arithmetic);

  /** The balls of many points, refined on all threads. */
  static List<ComplexBall> balls(Arithmetic arithmetic, List<Location> points, Work work) {
    // Conjugates are neighbours, and share their work: side by side, one would only wait.
    List<Location> own =
        points.stream().filter(point -> !(point instanceof PointSet.Conjugate)).toList();
    work.map(own.size(), i -> own.get(i).ball(arithmetic));
    return work.alone().map(points.size(), i -> points.get(i).ball(arithmetic));
  }

  /** An exact point. */
  static Location of(ExactPoint point) {
    return arithmetic -> Embedding.of(arithmetic, point);
  }
}
