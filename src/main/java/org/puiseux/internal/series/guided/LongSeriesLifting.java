package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.ball.series.SeriesBall;

/**
 * One step of Newton's iteration on a long series Y with G(X, Y) = 0 and Y(0) = 0, from m terms to
 * at most 2m. It starts from guesses, so only the last step needs a proof, and the radii do not
 * grow from step to step. X is scaled so that the series are about level, and suit {@link
 * SeriesBall}.
 */
final class LongSeriesLifting {
  /** Covers what the common unit costs the smaller coefficients. */
  private static final int GUARD_BITS = 24;

  private static final int LEVEL_BITS = 128;

  private final Arithmetic arithmetic;
  private final int known;
  private final int length;
  private final ComplexBall scale;
  private final List<SeriesBall> equation = new ArrayList<>();
  private final List<SeriesBall> derivative = new ArrayList<>();
  private final SeriesBall zero;
  private final SeriesBall one;

  /** The guess y for Y, modulo X^known. */
  private final SeriesBall y;

  /** G_Y(X, y), modulo X^known. */
  private final SeriesBall slope;

  /** The guess for -1 / G_Y(X, y), modulo X^known. */
  private final SeriesBall inverse;

  /** G(X, y), modulo X^length. */
  private final SeriesBall residual;

  /**
   * Guesses for Y modulo X^known, and for -1 / G_Y(X, Y) to at least half as many terms.
   *
   * @param series it must vanish at 0
   */
  record Guess(BallPolynomial series, BallPolynomial inverse, int known) {
    /** In bits a term, for the faster growing of the two; not finite if neither shows it. */
    double growth() {
      return Math.max(growth(series, known), growth(inverse, (known + 1) / 2));
    }

    /**
     * Whether the scaled terms that are proved not to be zero are of about one size. If they are
     * not, one radius for all would cost as many bits as they span.
     */
    boolean isLevel() {
      double growth = growth();
      DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
      for (int k = 0; k < known; k++) {
        if (series.get(k).excludesZero()) {
          levels.accept(series.get(k).upper().log2() - k * growth);
        }
      }
      return Double.isFinite(growth) && levels.getMax() - levels.getMin() < LEVEL_BITS;
    }

    /** Compares the largest coefficients of the last two thirds. */
    private static double growth(BallPolynomial series, int known) {
      int third = known / 3;
      Magnitude early = Magnitude.ZERO;
      Magnitude late = Magnitude.ZERO;
      for (int k = known - third; k < known; k++) {
        early = early.max(series.get(k - third).midpointSize());
        late = late.max(series.get(k).midpointSize());
      }
      return early.isZero() ? Double.NEGATIVE_INFINITY : (late.log2() - early.log2()) / third;
    }
  }

  /**
   * The lifting of one simple root of G.
   *
   * @param columns the coefficients of the powers of Y in G
   * @param guess the first terms, whose growth must be finite
   */
  LongSeriesLifting(Arithmetic working, List<BallPolynomial> columns, Guess guess, int length) {
    this.arithmetic = working.withBits(working.bits() + GUARD_BITS);
    this.known = guess.known;
    this.length = length;
    scale = arithmetic.of(WideComplex.polar(-guess.growth(), 0));
    zero = level(BallPolynomial.ZERO);
    one = level(BallPolynomial.of(ComplexBall.ONE));
    for (int i = 0; i < Math.min(columns.size(), length); i++) {
      BallPolynomial column = columns.get(i).slice(0, length).dilated(arithmetic, scale);
      equation.add(level(column));
      if (i > 0) {
        derivative.add(level(column.slice(0, known).times(arithmetic, arithmetic.of(i))));
      }
    }
    y = scaled(guess.series);
    slope = substitute(derivative, known);
    inverse = improved(scaled(guess.inverse));
    residual = substitute(equation, length);
  }

  /** A step of Newton's iteration for -1 / G_Y: it squares the defect 1 + w G_Y. */
  private SeriesBall improved(SeriesBall w) {
    return slope.multiplyAdd(w, one, known).multiplyAdd(w, w, known).withRadius(Magnitude.ZERO);
  }

  /** The guess for the next step. */
  Guess guess(Guess earlier) {
    // A second step keeps the rounding errors of the inverse from building up.
    SeriesBall w = improved(inverse);
    SeriesBall terms = residual.slice(known, length).multiplyAdd(w, zero, length - known);
    BallPolynomial unscaled = unscaled(y, terms);
    return new Guess(
        BallPolynomial.of(length, k -> (k < known ? earlier.series : unscaled).get(k).midpoint()),
        BallPolynomial.of(known, k -> w.get(k).midpoint())
            .dilated(arithmetic, arithmetic.inverse(scale)),
        length);
  }

  /**
   * The series modulo X^length; empty if the guess is too poor for a proof.
   *
   * <p>Modulo X^known, let b bound the norm of 1 / G_Y(y), and let c bound that of G_YY within e =
   * 2 b |G(y)| of y. If b c e is below 1/2, then z - G(z) / G_Y(y) contracts the series z that are
   * within e of y and vanish at 0, so Y is one of them (Kantorovich). The new terms are exactly
   * those of -G(Y) / G_Y(Y) for this truncated Y, and the ball of radius e gives them.
   */
  Optional<BallPolynomial> proved() {
    Magnitude defect = slope.multiplyAdd(inverse, one, known).upper();
    // If the defect |1 + w G_Y| is below 1/2, then -1 / G_Y is within 2 |w| defect of w.
    Magnitude error = inverse.upper().times(residual.slice(0, known).upper()).scaled(2);
    Magnitude size = y.upper().plus(error);
    Magnitude drift = inverse.upper().times(slopeBound(derivative, size)).times(error);
    // The proof needs only a bound of 1/4. A stricter test rejects a poor guess early, which more
    // bits would not improve.
    if (!defect.max(drift).isLessThan(Magnitude.powerOfTwo(-2 - arithmetic.bits() / 8))) {
      return Optional.empty();
    }
    SeriesBall high = residual.slice(known, length);
    SeriesBall terms =
        high.withRadius(high.radius().plus(slopeBound(equation, size).times(error)))
            .multiplyAdd(
                inverse.withRadius(inverse.upper().times(defect.plus(drift)).scaled(1)),
                zero,
                length - known);
    return Optional.of(unscaled(y.withRadius(error), terms));
  }

  /** Bounds the derivative in Y of the sum of column i times Y^i, where |Y| is at most the size. */
  private static Magnitude slopeBound(List<SeriesBall> columns, Magnitude size) {
    return Magnitude.horner(columns.size() - 1, i -> columns.get(i + 1).upper().times(i + 1), size);
  }

  private SeriesBall substitute(List<SeriesBall> columns, int terms) {
    SeriesBall value = columns.get(columns.size() - 1);
    for (int i = columns.size() - 2; i >= 0; i--) {
      value = value.multiplyAdd(y, columns.get(i), terms);
    }
    return value;
  }

  private SeriesBall level(BallPolynomial series) {
    return SeriesBall.of(series, arithmetic.bits());
  }

  private SeriesBall scaled(BallPolynomial guess) {
    return level(guess.dilated(arithmetic, scale)).withRadius(Magnitude.ZERO);
  }

  private BallPolynomial unscaled(SeriesBall low, SeriesBall high) {
    return BallPolynomial.of(length, k -> k < known ? low.get(k) : high.get(k - known))
        .dilated(arithmetic, arithmetic.inverse(scale));
  }
}
