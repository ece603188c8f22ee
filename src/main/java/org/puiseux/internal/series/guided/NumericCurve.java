package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;

/** A curve in balls, ready to be moved to any point. It can be shared between threads. */
public final class NumericCurve {
  /** Derivatives in x up to this order are kept: nearly every point needs them. */
  private static final int KEPT_ORDERS = 8;

  /** Higher ones are kept too, up to so many terms for each precision. */
  private static final int KEPT_TERMS = 200_000;

  private final BivariatePolynomial curve;
  private final boolean real;
  private final Map<List<Integer>, List<BallPolynomial>> derivatives = new ConcurrentHashMap<>();

  public NumericCurve(BivariatePolynomial curve) {
    this.curve = curve;
    boolean rational = true;
    for (ExactPolynomial coefficient : curve.coefficients()) {
      rational &= coefficient.isRational();
    }
    this.real = rational;
  }

  public int degreeY() {
    return curve.degreeY();
  }

  /** Whether the coefficients are rational, so that conjugate points have conjugate series. */
  public boolean isReal() {
    return real;
  }

  /** The polynomial F(x, Y) in Y. */
  public BallPolynomial fibre(Arithmetic arithmetic, ComplexBall x) {
    return rows(arithmetic, x, 0, 1).get(0);
  }

  /** F(x + X, Y) modulo X^length. */
  LocalPolynomial at(Arithmetic arithmetic, ComplexBall x, int length) {
    return new LocalPolynomial(
        rows(arithmetic, x, 0, Math.min(length, curve.degreeX() + 1)), length);
  }

  /** The coefficients of X^from up to X^(to - 1) in F(x + X, Y). */
  public List<BallPolynomial> rows(Arithmetic arithmetic, ComplexBall x, int from, int to) {
    List<BallPolynomial> rows = new ArrayList<>();
    int width = curve.degreeY() + 1;
    while (from + rows.size() < to) {
      Work.checkpoint();
      int first = from + rows.size();
      if (x.isZero()) {
        List<BallPolynomial> columns = derivatives(arithmetic, 0);
        rows.add(BallPolynomial.of(width, i -> columns.get(i).get(first)));
        continue;
      }
      List<BallPolynomial> columns = new ArrayList<>();
      for (int j = first; j < Math.min(to, first + KEPT_ORDERS); j++) {
        columns.addAll(derivatives(arithmetic, j));
      }
      ComplexBall[] values = arithmetic.evaluateEach(columns, x).toArray(new ComplexBall[0]);
      for (int start = 0; start < values.length; start += width) {
        rows.add(BallPolynomial.of(Arrays.copyOfRange(values, start, start + width)));
      }
    }
    return rows;
  }

  /** For each power of y, a derivative of its coefficient over the factorial of the order. */
  public List<BallPolynomial> derivatives(Arithmetic arithmetic, int order) {
    List<Integer> key = List.of(arithmetic.bits(), order);
    List<BallPolynomial> columns = derivatives.get(key);
    if (columns == null) {
      columns =
          order == 0
              ? new ComplexEmbedding(arithmetic, curve.field()).of(curve.coefficients())
              : derivatives(arithmetic, 0).stream()
                  .map(column -> column.taylorDerivative(arithmetic, order))
                  .toList();
      if (order < KEPT_ORDERS || order * (curve.degreeX() + 1L) * columns.size() < KEPT_TERMS) {
        derivatives.put(key, columns);
      }
    }
    return columns;
  }
}
