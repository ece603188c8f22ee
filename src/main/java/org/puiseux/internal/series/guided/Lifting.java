package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Polynomial;

/**
 * The series Y with G(X, Y) = 0 and Y(0) = 0, by quadratic Newton iteration. Each step computes
 * only the new terms, and takes for exact what the known ones cancel. So the radii grow like the
 * true coefficients, not like the majorants of a term-by-term recurrence.
 */
final class Lifting {
  private final Arithmetic arithmetic;
  private final List<Polynomial> equation = new ArrayList<>();
  private final List<Polynomial> derivative = new ArrayList<>();
  private Polynomial series = Polynomial.ZERO;

  /** 1 / G_Y(X, series), modulo X^inverseLength. */
  private Polynomial inverse;

  private int inverseLength = 1;

  private Lifting(Arithmetic arithmetic, LocalPolynomial g) {
    this.arithmetic = arithmetic;
    for (int i = 0, width = g.width(); i < width; i++) {
      equation.add(g.column(i));
    }
    inverse = Polynomial.of(arithmetic.inverse(g.row(0).get(1)));
  }

  /** The series, as far as G is known. */
  static Polynomial solve(Arithmetic arithmetic, LocalPolynomial g) {
    if (g.known() == 1 || g.column(0).size() == 0) {
      return Polynomial.ZERO;
    }
    Lifting lifting = new Lifting(arithmetic, g);
    lifting.liftTo(g.known());
    return lifting.series;
  }

  private void liftTo(int length) {
    if (length == 1) {
      return;
    }
    int known = (length + 1) / 2;
    liftTo(known);
    extendInverseTo(length - known);
    Polynomial residual = substitute(equation, length).slice(known, length);
    Polynomial correction = arithmetic.multiply(residual, inverse, 0, length - known);
    Polynomial low = series;
    series =
        Polynomial.of(length, k -> k < known ? low.get(k) : correction.get(k - known).negate());
  }

  private void extendInverseTo(int length) {
    if (length <= inverseLength) {
      return;
    }
    for (int i = derivative.size() + 1; i < equation.size(); i++) {
      derivative.add(equation.get(i).times(arithmetic, arithmetic.of(i)));
    }
    Polynomial slope = substitute(derivative, length);
    while (inverseLength < length) {
      int next = Math.min(length, 2 * inverseLength);
      inverse = slope.extendInverse(arithmetic, inverse, inverseLength, next);
      inverseLength = next;
    }
  }

  /** Horner's rule modulo X^length. The series vanishes at 0, so step i needs i terms fewer. */
  private Polynomial substitute(List<Polynomial> columns, int length) {
    Polynomial value = Polynomial.ZERO;
    for (int i = Math.min(columns.size(), length) - 1; i >= 0; i--) {
      value =
          arithmetic
              .multiply(value, series, 0, length - i)
              .plus(arithmetic, columns.get(i).slice(0, length - i));
    }
    return value;
  }
}
