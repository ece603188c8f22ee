package org.puiseux.internal.series.guided;

import java.util.Map;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * One Puiseux series of a cycle, in balls: y = t^start (c_0 + c_1 t + ...) + O(t^end), where t^e =
 * x - x0, or 1/x at infinity.
 *
 * @param start 0, or the negative power of a pole
 * @param end the first power of t that is not known
 * @param gaps for powers of t at which this series parts from another one: about how far apart
 *     their coefficients are
 */
public record Cycle(
    int ramification,
    int regularity,
    int start,
    int end,
    BallPolynomial coefficients,
    Map<Integer, Magnitude> gaps) {
  /** The coefficient of t^k, for k below the end. */
  public ComplexBall coefficient(int k) {
    return coefficients.get(k - start);
  }

  /** Whether its sheets are not analytic at the point: they are ramified, or have a pole. */
  public boolean isSingular() {
    return ramification > 1 || start < 0;
  }

  /** The series of the conjugate curve above the conjugate point. */
  public Cycle conjugate() {
    return new Cycle(ramification, regularity, start, end, coefficients.conjugate(), gaps);
  }
}
