package org.puiseux.internal.integrals;

import java.math.BigInteger;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * The map x = start + (end - start) B(s), where B is the incomplete beta function whose derivative
 * is a multiple of (s (1 - s))^(e - 1), and which runs from 0 to 1 as s does. For e = 2 that is 3
 * s^2 - 2 s^3. It has the order e at both ends, so that s is a local parameter there on every sheet
 * whose ramification is e, and one rule covers the whole way between two places. B(1 - s) is 1 -
 * B(s).
 */
record BetaMap(RefinablePoint start, RefinablePoint end, int e) {
  /** With a larger order, the coefficients of B need not fit in a {@code long}. */
  static final int MAX_ORDER = 12;

  ComplexBall span(Arithmetic arithmetic) {
    return arithmetic.subtract(end.ball(arithmetic), start.ball(arithmetic));
  }

  ComplexBall middle(Arithmetic arithmetic) {
    return arithmetic.add(start.ball(arithmetic), end.ball(arithmetic)).scaled(-1);
  }

  /** The polynomial B, which has the degree 2e - 1 and integer coefficients. */
  BallPolynomial polynomial(Arithmetic arithmetic) {
    ComplexBall[] coefficients = new ComplexBall[e];
    BigInteger slope = BigInteger.valueOf(factor());
    for (int k = 0; k < e; k++) {
      coefficients[k] = arithmetic.of(slope.divide(BigInteger.valueOf((long) e + k)));
      slope = slope.multiply(BigInteger.valueOf(k + 1L - e)).divide(BigInteger.valueOf(k + 1L));
    }
    return BallPolynomial.of(coefficients).raised(e);
  }

  /** B'(s) over (s (1 - s))^(e - 1), which is (2e - 1)! / (e - 1)!^2. */
  long factor() {
    long factor = 1;
    for (int k = 1; k < e; k++) {
      factor = factor * (4 * k + 2) / k;
    }
    return factor;
  }
}
