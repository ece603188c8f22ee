package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiPredicate;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Vertex;

/**
 * A polynomial H(X, Y) in balls, known modulo X^known.
 *
 * @param rows entry j is the coefficient of X^j, a polynomial in Y; rows past the last are zero
 */
record LocalPolynomial(List<BallPolynomial> rows, int known) {
  /** The coefficient of X^j. */
  BallPolynomial row(int j) {
    if (j >= known) {
      throw new IllegalStateException("X^" + j + " is needed, modulo X^" + known);
    }
    return j < rows.size() ? rows.get(j) : BallPolynomial.ZERO;
  }

  /** One more than the degree in Y. */
  int width() {
    int width = 0;
    for (BallPolynomial row : rows) {
      width = Math.max(width, row.size());
    }
    return width;
  }

  /** The coefficient of Y^i, a series in X. */
  BallPolynomial column(int i) {
    return BallPolynomial.of(rows.size(), j -> rows.get(j).get(i));
  }

  /** For each power of Y up to the last, the first power of X that is proved to be present. */
  int[] valuations(int last) {
    int[] valuations = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      int j = 0;
      while (j < rows.size() && !rows.get(j).get(i).excludesZero()) {
        j++;
      }
      valuations[i] = j < rows.size() ? j : NewtonPolygon.ABSENT;
    }
    return valuations;
  }

  /** The same polynomial, given that everything under these sides is exactly zero. */
  LocalPolynomial above(List<Side> sides) {
    int height = Math.max(sides.get(0).left().j(), sides.get(sides.size() - 1).right().j());
    return without(height, (i, j) -> isUnder(sides, i, j));
  }

  /** With exact zeros for the terms X^j Y^i that pass a test of (i, j), among those below X^end. */
  LocalPolynomial without(int end, BiPredicate<Integer, Integer> isZero) {
    List<BallPolynomial> cleared = new ArrayList<>(rows);
    for (int j = 0; j < Math.min(end, rows.size()); j++) {
      BallPolynomial row = rows.get(j);
      int power = j;
      cleared.set(
          j,
          BallPolynomial.of(
              row.size(), i -> isZero.test(i, power) ? ComplexBall.ZERO : row.get(i)));
    }
    return new LocalPolynomial(cleared, known);
  }

  private static boolean isUnder(List<Side> sides, int i, int j) {
    for (Side side : sides) {
      if (side.height(i, j) < 0) {
        return true;
      }
    }
    return false;
  }

  BallPolynomial characteristic(Side side) {
    return BallPolynomial.of(
        side.degree() + 1,
        k -> {
          Vertex point = side.point(k);
          return row(point.j()).get(point.i());
        });
  }

  /** H(X^q, X^m Y) / X^l, modulo X^length. */
  LocalPolynomial along(Side side, int length) {
    if (side.m() == 0 && length <= known) {
      return new LocalPolynomial(rows.subList(0, Math.min(length, rows.size())), length);
    }
    int width = width();
    int top = side.height(side.m() > 0 ? width - 1 : 0, rows.size() - 1);
    List<BallPolynomial> sheared = new ArrayList<>();
    for (int w = 0; w < Math.min(length, top + 1); w++) {
      int line = w + side.l();
      sheared.add(
          BallPolynomial.of(
              width,
              i -> {
                int qj = line - side.m() * i;
                return qj < 0 || qj % side.q() != 0 ? ComplexBall.ZERO : row(qj / side.q()).get(i);
              }));
    }
    return new LocalPolynomial(sheared, length);
  }

  /**
   * H(X, alpha + Y) modulo X^length, for each of some roots alpha of H(0, Y) that have one
   * multiplicity k. The coefficients of 1 to Y^(k-1) at X^0 are exactly zero (Proposition 25). Each
   * series Y that is sought has a valuation of at least 1/k, so X^j Y^i is left out where j + i/k
   * reaches the length.
   */
  List<LocalPolynomial> shifted(
      Arithmetic arithmetic, List<ComplexBall> roots, int multiplicity, int length) {
    List<List<BallPolynomial>> shifted = new ArrayList<>();
    for (int n = 0; n < roots.size(); n++) {
      shifted.add(new ArrayList<>());
    }
    for (int j = 0; j < Math.min(length, rows.size()); j++) {
      Work.checkpoint();
      int width = (int) Math.min(rows.get(j).size(), (long) multiplicity * (length - j));
      List<BallPolynomial> row =
          shiftedRow(arithmetic, rows.get(j), roots, j == 0 ? multiplicity : 0, width);
      for (int n = 0; n < roots.size(); n++) {
        shifted.get(n).add(row.get(n));
      }
    }
    List<LocalPolynomial> result = new ArrayList<>();
    for (List<BallPolynomial> newRows : shifted) {
      result.add(new LocalPolynomial(newRows, length));
    }
    return result;
  }

  /** The Taylor coefficients of a row at each root, from one order up to another; zeros before. */
  private static List<BallPolynomial> shiftedRow(
      Arithmetic arithmetic, BallPolynomial row, List<ComplexBall> roots, int from, int to) {
    ComplexBall[][] taylor = new ComplexBall[roots.size()][to];
    boolean atZero = roots.size() == 1 && roots.get(0).isZero();
    for (int i = 0; i < to; i++) {
      List<ComplexBall> values =
          i < from || atZero
              ? Collections.nCopies(roots.size(), i < from ? ComplexBall.ZERO : row.get(i))
              : arithmetic.evaluateAt(row.taylorDerivative(arithmetic, i), roots);
      for (int n = 0; n < roots.size(); n++) {
        taylor[n][i] = values.get(n);
      }
    }
    List<BallPolynomial> shifted = new ArrayList<>();
    for (ComplexBall[] coefficients : taylor) {
      shifted.add(BallPolynomial.of(coefficients));
    }
    return shifted;
  }
}
