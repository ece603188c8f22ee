package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.Truncation;

/**
 * How far a finite critical point moves, relative to its size, for each relative change of the
 * coefficients that define it. At the point 0 the move is absolute. Both figures are decimal
 * logarithms, and so count about the digits that rounding the coefficients costs.
 *
 * @param ofCurve for the coefficients of F; NaN at a singular point, which any change splits
 * @param ofResultant for those of the squarefree part of the resultant that has the point as a root
 */
public record Conditioning(double ofCurve, double ofResultant) {
  /** For infinity and regular points, which are not found from the coefficients. */
  static final Conditioning NONE = new Conditioning(Double.NaN, Double.NaN);

  static Conditioning of(Arithmetic arithmetic, TrialPoint point, BallPolynomial part) {
    ComplexBall x = point.point().ball(arithmetic);
    List<BallPolynomial> columns = point.columns(arithmetic);
    double worst = 0;
    for (Cycle cycle : point.point().cycles(arithmetic, Truncation.SINGULAR)) {
      if (cycle.start() < 0) {
        worst =
            Math.max(
                worst,
                of(
                    arithmetic,
                    columns.subList(columns.size() - 1, columns.size()),
                    x,
                    ComplexBall.ONE));
      } else if (cycle.regularity() > 0) {
        worst = Math.max(worst, of(arithmetic, columns, x, cycle.coefficient(0)));
      }
    }
    return new Conditioning(worst, of(arithmetic, List.of(part), x, ComplexBall.ONE));
  }

  /** Where G = G_y = 0, a change dG moves x by dG / G_x. A gain of digits counts as no loss. */
  private static double of(
      Arithmetic arithmetic, List<BallPolynomial> g, ComplexBall x, ComplexBall y) {
    Magnitude terms = Magnitude.ZERO;
    ComplexBall slope = ComplexBall.ZERO;
    for (int i = g.size() - 1; i >= 0; i--) {
      terms = terms.times(y.upper()).plus(g.get(i).upper(x.upper()));
      slope =
          arithmetic.multiplyAdd(slope, y, arithmetic.evaluate(g.get(i).derivative(arithmetic), x));
    }
    if (!slope.excludesZero()) {
      return Double.NaN;
    }
    Magnitude unit = x.isZero() ? slope.upper() : slope.upper().times(x.upper());
    return Reference.decades(terms.max(unit), unit);
  }
}
