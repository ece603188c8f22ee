package org.puiseux.internal.numeric;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.curve.Embedding;
import org.puiseux.internal.curve.ExactPoint;

/** A finite point that can be had to any precision. The same request gives the same ball. */
public interface Location {
  /** A ball with about the precision of the arithmetic, relative to its size. */
  ComplexBall ball(Arithmetic arithmetic);

  /** An exact point. */
  static Location of(ExactPoint point) {
    return arithmetic -> Embedding.of(arithmetic, point);
  }
}
