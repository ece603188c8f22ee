package org.puiseux.internal.series.guided;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * The series Y with G(X, Y) = 0 and Y(0) = 0, by quadratic Newton iteration. Each step computes
 * only the new terms, and takes for exact what the known ones cancel. So the radii grow like the
 * true coefficients, not like the majorants of a term-by-term recurrence.
 */
final class SeriesLifting {
  /** From this length on, {@link LongSeriesLifting} takes over after a head of some terms. */
  private static final int LONG = 128;

  private static final int HEAD = 24;

  private final Arithmetic arithmetic;
  private final List<BallPolynomial> equation = new ArrayList<>();
  private final List<BallPolynomial> derivative = new ArrayList<>();
  private BallPolynomial series = BallPolynomial.ZERO;

  /** 1 / G_Y(X, series), modulo X^inverseLength. */
  private BallPolynomial inverse;

  private int inverseLength = 1;

  private SeriesLifting(Arithmetic arithmetic, LocalPolynomial g) {
    this.arithmetic = arithmetic;
    for (int i = 0, width = g.width(); i < width; i++) {
      equation.add(g.column(i));
    }
    inverse = BallPolynomial.of(arithmetic.inverse(g.row(0).get(1)));
  }

  /** The series, as far as G is known. */
  static BallPolynomial solve(Arithmetic arithmetic, LocalPolynomial g) {
    if (g.known() == 1 || g.column(0).size() == 0) {
      return BallPolynomial.ZERO;
    }
    SeriesLifting lifting = new SeriesLifting(arithmetic, g);
    return lifting.liftTo(g.known(), g.rows().size());
  }

  /**
   * Computes the series to a length.
   *
   * @param rows the number of powers of X in G; the growth of the series shows only beyond them
   */
  private BallPolynomial liftTo(int length, int rows) {
    Deque<Integer> steps = new ArrayDeque<>();
    for (int terms = length; terms > 1; terms = (terms + 1) / 2) {
      steps.push(terms);
    }
    // An equation of degree 1 is a short recurrence, which may well be exact.
    boolean mayGuess = length >= LONG && equation.size() > 2 && !arithmetic.isReference();
    for (int known = 1; known < length; known = steps.pop()) {
      if (mayGuess && known >= Math.max(HEAD, rows) && series.size() > known / 2) {
        extendInverseTo((known + 1) / 2);
        LongSeriesLifting.Guess guess =
            new LongSeriesLifting.Guess(series, inverse.negate(), known);
        if (guess.isLevel()) {
          Optional<BallPolynomial> whole = guessAndProve(guess, steps);
          if (whole.isPresent()) {
            return withHead(whole.get(), known);
          }
          mayGuess = false;
        }
      }
      step(known, steps.element());
    }
    return series;
  }

  private Optional<BallPolynomial> guessAndProve(
      LongSeriesLifting.Guess head, Deque<Integer> steps) {
    LongSeriesLifting.Guess guess = head;
    for (int length : steps) {
      if (!Double.isFinite(guess.growth())) {
        break;
      }
      LongSeriesLifting step = new LongSeriesLifting(arithmetic, equation, guess, length);
      if (length == steps.getLast()) {
        return step.proved();
      }
      guess = step.guess(guess);
    }
    return Optional.empty();
  }

  /**
   * Puts in the narrower balls of the first terms, and the zeros that the terms X^j Y^i of G show.
   * Each power in Y is a sum of such j. It is also v plus a sum of such j + (i - 1) v, where v is
   * the valuation of Y: these are the powers in G(X, X^v Z) / X^v.
   */
  private BallPolynomial withHead(BallPolynomial whole, int known) {
    int v = 0;
    while (series.get(v).isZero()) {
      v++;
    }
    BitSet powers = new BitSet();
    BitSet reduced = new BitSet();
    for (int i = 0; i < equation.size(); i++) {
      for (int j : equation.get(i).support()) {
        powers.set(j);
        reduced.set((int) Math.max(0, Math.min(whole.size(), j + (i - 1L) * v)));
      }
    }
    BitSet support = sums(0, powers, whole.size());
    support.and(sums(v, reduced, whole.size()));
    return BallPolynomial.of(
        whole.size(), k -> k < known || !support.get(k) ? series.get(k) : whole.get(k));
  }

  /** The numbers below the end that are the start plus a sum of steps. */
  private static BitSet sums(int start, BitSet steps, int end) {
    BitSet sums = new BitSet();
    sums.set(start);
    for (int k = start + 1; k < end; k++) {
      int step = steps.nextSetBit(1);
      while (step > 0 && step <= k && !sums.get(k - step)) {
        step = steps.nextSetBit(step + 1);
      }
      sums.set(k, step > 0 && step <= k);
    }
    return sums;
  }

  private void step(int known, int length) {
    extendInverseTo(length - known);
    BallPolynomial residual = substitute(equation, length).slice(known, length);
    BallPolynomial correction = arithmetic.multiply(residual, inverse, 0, length - known);
    BallPolynomial low = series;
    series =
        BallPolynomial.of(length, k -> k < known ? low.get(k) : correction.get(k - known).negate());
  }

  private void extendInverseTo(int length) {
    if (length <= inverseLength) {
      return;
    }
    for (int i = derivative.size() + 1; i < equation.size(); i++) {
      derivative.add(equation.get(i).times(arithmetic, arithmetic.of(i)));
    }
    BallPolynomial slope = substitute(derivative, length);
    while (inverseLength < length) {
      int next = Math.min(length, 2 * inverseLength);
      inverse = slope.extendInverse(arithmetic, inverse, inverseLength, next);
      inverseLength = next;
    }
  }

  /** Horner's rule modulo X^length. The series vanishes at 0, so step i needs i terms fewer. */
  private BallPolynomial substitute(List<BallPolynomial> columns, int length) {
    if (SparseSubstitution.pays(columns, length)) {
      return SparseSubstitution.of(arithmetic, columns, series, length);
    }
    BallPolynomial value = BallPolynomial.ZERO;
    for (int i = Math.min(columns.size(), length) - 1; i >= 0; i--) {
      value =
          arithmetic
              .multiply(value, series, 0, length - i)
              .plus(arithmetic, columns.get(i).slice(0, length - i));
    }
    return value;
  }
}
