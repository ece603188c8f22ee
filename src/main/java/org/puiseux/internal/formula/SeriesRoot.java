package org.puiseux.internal.formula;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;

/** A power series at 0 that is a root of a curve, to stand for y in a formula. */
public interface SeriesRoot {
  BivariatePolynomial curve();

  /** The first coefficients, at about the working precision. */
  BallPolynomial terms(Arithmetic arithmetic, int count);
}
