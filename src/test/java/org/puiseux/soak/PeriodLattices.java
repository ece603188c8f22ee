package org.puiseux.soak;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;

/** Assertions on the lattice that the columns of a g by 2g matrix span. */
public final class PeriodLattices {
  public static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 1024);

  private PeriodLattices() {}

  public static BallMatrix matrix(List<List<Ball>> rows) {
    return BallMatrix.of(
        rows.size(), rows.get(0).size(), (i, j) -> Decimals.fromBall(WIDE, rows.get(i).get(j)));
  }

  /** The integer coordinates of some columns, which must lie in the lattice. */
  public static long[][] integers(BallMatrix periods, BallMatrix columns) {
    BallMatrix real = real(periods).solve(WIDE, real(columns));
    long[][] integers = new long[real.columns()][real.rows()];
    for (int j = 0; j < real.columns(); j++) {
      for (int i = 0; i < real.rows(); i++) {
        ComplexBall coordinate = real.get(i, j);
        integers[j][i] = Math.round(coordinate.approximation().re(0));
        assertTrue(coordinate.radius().exponent() < -16, "too wide to tell: " + coordinate);
        assertFalse(
            WIDE.subtract(coordinate, WIDE.of(integers[j][i])).excludesZero(),
            "not an integer: " + coordinate);
      }
    }
    return integers;
  }

  /** The second matrix must be the first on another symplectic basis. */
  public static void assertEquivalent(BallMatrix periods, BallMatrix others) {
    int g = periods.rows();
    long[][] cycles = integers(periods, others);
    for (int i = 0; i < 2 * g; i++) {
      for (int j = i + 1; j < 2 * g; j++) {
        long intersection = 0;
        for (int k = 0; k < g; k++) {
          intersection += cycles[i][k] * cycles[j][g + k] - cycles[i][g + k] * cycles[j][k];
        }
        assertEquals(j == i + g ? 1 : 0, intersection, "cycles " + i + " and " + j);
      }
    }
  }

  private static BallMatrix real(BallMatrix matrix) {
    BallMatrix re = matrix.realPart();
    BallMatrix im = matrix.imaginaryPart();
    return BallMatrix.of(
        2 * matrix.rows(), matrix.columns(), (i, j) -> (i % 2 == 0 ? re : im).get(i / 2, j));
  }
}
