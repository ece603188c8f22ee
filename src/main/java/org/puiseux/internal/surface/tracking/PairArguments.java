package org.puiseux.internal.surface.tracking;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.surface.Permutations;

/**
 * What a {@link BallStep} proves: the argument of every difference of two sheets, as the imaginary
 * part of a polynomial in the s of its map. Anywhere within the reach of the map, that says which
 * root belongs to which sheet.
 */
public final class PairArguments {
  private final Arithmetic arithmetic;
  private final StepMap map;

  /** Entry [i][j], for j below i, holds the terms for y_i - y_j. */
  private final WideComplex[][][] terms;

  /** Guessed series in s for the sheets, from which the search for their values starts. */
  private final List<BallPolynomial> series;

  /** The sheet of each value at the start. */
  private final int[] sheets;

  /**
   * The arguments along one step.
   *
   * @param start sharp balls for the values at the start of the map
   */
  PairArguments(
      Arithmetic arithmetic,
      StepMap map,
      WideComplex[][][] terms,
      List<BallPolynomial> series,
      List<ComplexBall> start) {
    this.series = series;
    this.arithmetic = arithmetic;
    this.map = map;
    this.terms = terms;
    sheets = Permutations.inverse(positions(map.start(), start));
  }

  /** For each value at the start, the position of its continuation among sharp balls at the end. */
  public int[] images(List<ComplexBall> end) {
    return Permutations.product(sheets, positions(map.end(), end));
  }

  /**
   * The values at a point on the line of the step, in the order of the start; empty if it is out of
   * reach.
   */
  Optional<List<ComplexBall>> at(Tracker tracker, RefinablePoint x) {
    Optional<WideComplex> s = map.shape().preimage(tracker.plane, x).filter(map::reaches);
    if (s.isEmpty()) {
      return Optional.empty();
    }
    List<ComplexBall> guesses =
        series.stream()
            .map(y -> arithmetic.evaluate(y, arithmetic.of(s.get())).midpoint())
            .toList();
    List<ComplexBall> roots = tracker.fibre(x, arithmetic, guesses).values();
    return Optional.of(
        Permutations.select(roots, Permutations.product(sheets, positions(s.get(), roots))));
  }

  /** The position of each sheet among sharp balls for the values at an s. */
  private int[] positions(WideComplex s, List<ComplexBall> values) {
    UnitVectorSums sums = new UnitVectorSums(terms.length);
    for (int i = 0; i < terms.length; i++) {
      for (int j = 0; j < i; j++) {
        WideComplex sum = WideComplex.ZERO;
        for (int k = terms[i][j].length - 1; k >= 0; k--) {
          sum = sum.times(s).plus(terms[i][j][k]);
        }
        sums.add(i, j, sum.im(0));
      }
    }
    return sums.positionsIn(UnitVectorSums.of(arithmetic, values));
  }
}
