package org.puiseux.internal.experiment.floating;

import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * Complex floating-point numbers of one precision. An operation that has no result throws {@link
 * ArithmeticException} or {@link InsufficientPrecisionException}, at once or when it is looked at.
 */
public interface Scalars<N> {
  int bits();

  N zero();

  N one();

  /** The midpoint, rounded. */
  N of(ComplexBall ball);

  N of(WideComplex guess);

  /** The number itself, with no radius. */
  ComplexBall ball(N a);

  WideComplex approximation(N a);

  N negate(N a);

  /** The number a b + c. */
  N multiplyAdd(N a, N b, N c);

  N divide(N a, N b);

  /** An n-th root. */
  N root(N a, int n);

  default N add(N a, N b) {
    return multiplyAdd(a, one(), b);
  }

  default N subtract(N a, N b) {
    return add(a, negate(b));
  }

  default Magnitude abs(N a) {
    return approximation(a).abs();
  }
}
