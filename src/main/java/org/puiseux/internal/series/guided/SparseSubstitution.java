package org.puiseux.internal.series.guided;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * G(X, Y) at a series Y that vanishes at 0, by the baby steps and giant steps of Paterson and
 * Stockmeyer. For a degree n in Y it takes 2 sqrt(n) products of series, where Horner's rule takes
 * n. But each term of G costs a pass over a series, so that G must have few.
 */
final class SparseSubstitution {
  private static final int LEAST_DEGREE = 48;

  /** A product of long series costs more than so many passes over one. */
  private static final int TERMS_PER_POWER = 12;

  private SparseSubstitution() {}

  /**
   * Whether this is faster than Horner's rule, modulo X^length.
   *
   * @param columns the coefficients of the powers of Y
   */
  static boolean pays(List<BallPolynomial> columns, int length) {
    int size = Math.min(columns.size(), length);
    return size > LEAST_DEGREE
        && columns.stream().limit(size).mapToLong(column -> column.support().length).sum()
            <= (long) TERMS_PER_POWER * size;
  }

  /** The value modulo X^length. */
  static BallPolynomial of(
      Arithmetic arithmetic, List<BallPolynomial> columns, BallPolynomial series, int length) {
    int size = Math.min(columns.size(), length);
    int step = (int) Math.sqrt(size);
    List<BallPolynomial> powers = new ArrayList<>(List.of(BallPolynomial.of(ComplexBall.ONE)));
    for (int i = 0; i < step; i++) {
      powers.add(arithmetic.multiply(powers.get(i), series, 0, length));
    }
    BallPolynomial value = BallPolynomial.ZERO;
    for (int from = (size - 1) / step * step; from >= 0; from -= step) {
      List<BallPolynomial> block = columns.subList(from, Math.min(size, from + step));
      value =
          arithmetic
              .multiply(value, powers.get(step), 0, length - from)
              .plus(arithmetic, combination(arithmetic, block, powers, length - from));
    }
    return value;
  }

  /** The sum of column i times power i, modulo X^length. */
  private static BallPolynomial combination(
      Arithmetic arithmetic, List<BallPolynomial> block, List<BallPolynomial> powers, int length) {
    Work.checkpoint();
    int terms = block.stream().mapToInt(column -> column.support().length).sum();
    ComplexBall[] own = new ComplexBall[terms];
    ComplexBall[] ofPowers = new ComplexBall[terms];
    return BallPolynomial.of(
        length,
        k -> {
          int term = 0;
          for (int i = 0; i < block.size(); i++) {
            for (int j : block.get(i).support()) {
              own[term] = block.get(i).get(j);
              ofPowers[term++] = powers.get(i).get(k - j);
            }
          }
          return arithmetic.dot(own, ofPowers);
        });
  }
}
