package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.internal.work.Work;

/** A polynomial H(X, Y) in floating point. */
public final class Equation<N> {
  private final Scalars<N> scalars;
  private final TrackedSum<N> zero;

  /** Entry j is the coefficient of X^j, a polynomial in Y. No row is longer than the first. */
  private final List<List<TrackedSum<N>>> rows;

  private final double misfit;

  private Equation(Scalars<N> scalars, List<List<TrackedSum<N>>> rows, double misfit) {
    this.scalars = scalars;
    this.zero = TrackedSum.of(scalars, scalars.zero());
    this.rows = rows;
    this.misfit = misfit;
  }

  /**
   * F(x + X, Y) modulo X^length, from the coefficients of the powers of y. All are rounded first.
   */
  public static <N> Equation<N> at(
      Scalars<N> scalars, List<BallPolynomial> curve, ComplexBall x, int length) {
    List<List<TrackedSum<N>>> rows = new ArrayList<>();
    for (int j = 0; j < length; j++) {
      rows.add(new ArrayList<>());
    }
    for (BallPolynomial column : curve) {
      List<TrackedSum<N>> rounded =
          IntStream.range(0, Math.max(length, column.size()))
              .mapToObj(j -> TrackedSum.of(scalars, scalars.of(column.get(j))))
              .toList();
      List<TrackedSum<N>> moved = TrackedSum.taylor(scalars, rounded, scalars.of(x), length);
      for (int j = 0; j < length; j++) {
        rows.get(j).add(moved.get(j));
      }
    }
    return new Equation<>(scalars, rows, Double.NEGATIVE_INFINITY);
  }

  /** The largest {@link TrackedSum#residue} that the last substitution took for zero. */
  double misfit() {
    return misfit;
  }

  /** The polynomial H(0, Y). */
  public List<N> fibre() {
    return rows.get(0).stream().map(TrackedSum::value).toList();
  }

  /** For each power of Y up to the last, the first power of X with a residue over a threshold. */
  int[] valuations(int last, double threshold) {
    int[] valuations = new int[last + 1];
    for (int i = 0; i <= last; i++) {
      int j = 0;
      while (j < rows.size() && get(i, j).residue(scalars) <= threshold) {
        j++;
      }
      valuations[i] = j < rows.size() ? j : NewtonPolygon.ABSENT;
    }
    return valuations;
  }

  List<TrackedSum<N>> characteristic(Side side) {
    return IntStream.rangeClosed(0, side.degree())
        .mapToObj(side::point)
        .map(point -> get(point.i(), point.j()))
        .toList();
  }

  /**
   * H(X^q, X^m (alpha + Y)) / X^l modulo X^length, for a root of multiplicity k. What lies under
   * the side is dropped, and so are the terms 1 to Y^(k-1). Y has a valuation of at least 1/k, so
   * X^j Y^i is left out where j + i/k is past the length.
   */
  Equation<N> substitute(Side side, N alpha, int k, int length) {
    int width = rows.get(0).size();
    List<TrackedSum<N>> dropped = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      for (int j = 0; side.height(i, j) < 0; j++) {
        dropped.add(get(i, j));
      }
    }
    int top = side.height(side.m() > 0 ? width - 1 : 0, rows.size() - 1);
    List<List<TrackedSum<N>>> shifted = new ArrayList<>();
    for (int w = 0; w < Math.min(length, top + 1); w++) {
      int count = (int) Math.min(width, (long) k * (length - w) + 1);
      shifted.add(TrackedSum.taylor(scalars, parallel(side, w), alpha, count));
    }
    for (int i = 0; i < k; i++) {
      dropped.add(shifted.get(0).set(i, zero));
    }
    return new Equation<>(scalars, shifted, TrackedSum.largestResidue(scalars, dropped));
  }

  /** The series Y with H(X, Y) = 0 and Y(0) = 0, modulo X^length, term by term. */
  List<N> solve(int length) {
    // horner[i] is the sum of H_j Y^(j-i) over j >= i, as far as it is known.
    int width = Math.min(rows.get(0).size(), length);
    List<List<N>> horner = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      horner.add(new ArrayList<>(List.of(get(i, 0).value())));
    }
    List<N> y = new ArrayList<>(List.of(scalars.zero()));
    for (int n = 1; n < length; n++) {
      Work.checkpoint();
      N rest = convolution(get(0, n).value(), y, horner.get(1), n);
      y.add(scalars.divide(scalars.negate(rest), get(1, 0).value()));
      for (int i = 1; i < Math.min(width, length - n); i++) {
        N own = get(i, n).value();
        horner.get(i).add(i + 1 < width ? convolution(own, y, horner.get(i + 1), n) : own);
      }
    }
    return y;
  }

  /** A number plus the coefficient of X^n in y times another series, for the y known so far. */
  private N convolution(N start, List<N> y, List<N> other, int n) {
    N sum = start;
    for (int a = 1; a < y.size(); a++) {
      sum = scalars.multiplyAdd(y.get(a), other.get(n - a), sum);
    }
    return sum;
  }

  /** The coefficients on the line that lies w above a side. */
  private List<TrackedSum<N>> parallel(Side side, int w) {
    List<TrackedSum<N>> line = new ArrayList<>();
    for (int i = 0; i < rows.get(0).size(); i++) {
      int qj = w + side.l() - side.m() * i;
      line.add(qj < 0 || qj % side.q() != 0 ? zero : get(i, qj / side.q()));
    }
    return line;
  }

  private TrackedSum<N> get(int i, int j) {
    return j < rows.size() && i < rows.get(j).size() ? rows.get(j).get(i) : zero;
  }
}
