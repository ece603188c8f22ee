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

  /** The number in a narrow ball, with each part rounded to nearest. */
  N of(ComplexBall ball);

  N of(WideComplex guess);

  /** The number itself, with no radius. */
  ComplexBall ball(N a);

  WideComplex approximation(N a);

  N negate(N a);

  /** The number a b + c. */
  N multiplyAdd(N a, N b, N c);

  N divide(N a, N b);

  /** An n-th root, by Newton's iteration from the polar form, which alone would lose digits. */
  default N root(N a, int n) {
    WideComplex near = approximation(a);
    if (n == 1 || near.isZero()) {
      return a;
    }
    N w = of(WideComplex.polar(near.abs().log2() / n, near.arg() / n));
    N degree = of(WideComplex.of(n, 0, 0));
    // The guess has more than 24 correct bits, and each step about doubles them.
    for (int known = 24; known < 2 * bits(); known *= 2) {
      N power = w;
      for (int k = 2; k < n; k++) {
        power = multiplyAdd(power, w, zero());
      }
      w = add(w, divide(subtract(divide(a, power), w), degree));
    }
    return w;
  }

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
