package org.puiseux.internal.algebra.number;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;

/** A finite point that can be had to any precision. The same request gives the same ball. */
public interface RefinablePoint {
  /** A ball with about the precision of the arithmetic, relative to its size. */
  ComplexBall ball(Arithmetic arithmetic);

  /** An exact point. */
  static RefinablePoint of(ExactPoint point) {
    return arithmetic -> ComplexEmbedding.of(arithmetic, point);
  }
}
