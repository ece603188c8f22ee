package org.puiseux.internal.ball.matrix;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.work.Work;

/**
 * Floating-point elimination on the midpoints of a square matrix. It runs at the working precision,
 * so that more bits cure any ill condition. Nothing here is proved.
 */
final class MatrixGuesses {
  private MatrixGuesses() {}

  /**
   * About the inverse, by Gauss and Jordan. Each pivot is the largest of its column, relative to
   * the size of its row.
   *
   * @throws InsufficientPrecisionException if no pivot is left
   */
  static BallMatrix inverse(Arithmetic arithmetic, BallMatrix matrix) {
    int n = matrix.rows();
    ComplexBall[][] left = matrix.midpoints();
    ComplexBall[][] right = BallMatrix.identity(n).midpoints();
    long[] scales = new long[n];
    Arrays.setAll(scales, i -> matrix.largestInRow(i).exponent());
    int[] pivots = new int[n];
    boolean[] used = new boolean[n];
    for (int k = 0; k < n; k++) {
      Magnitude best = Magnitude.ZERO;
      for (int i = 0; i < n; i++) {
        Magnitude size = left[i][k].midpointSize().scaled(-scales[i]);
        if (!used[i] && best.isLessThan(size)) {
          best = size;
          pivots[k] = i;
        }
      }
      if (best.isZero()) {
        throw new InsufficientPrecisionException("a matrix is not proved to be invertible");
      }
      used[pivots[k]] = true;
      for (int i = 0; i < n; i++) {
        if (i != pivots[k]) {
          eliminate(arithmetic, left, right, i, pivots[k], k);
        }
      }
    }
    return BallMatrix.of(
        n, n, (k, j) -> arithmetic.divide(right[pivots[k]][j], left[pivots[k]][k]).midpoint());
  }

  /**
   * A triangular T for which T H T* is about diagonal, with entries from 1/2 to 4. Null if H does
   * not look positive definite.
   */
  static @Nullable BallMatrix orthonormalBasis(Arithmetic arithmetic, BallMatrix hermitian) {
    int n = hermitian.rows();
    ComplexBall[][] left = hermitian.midpoints();
    ComplexBall[][] right = BallMatrix.identity(n).midpoints();
    for (int k = 0; k < n; k++) {
      if (left[k][k].approximation().re() <= 0) {
        return null;
      }
      for (int i = k + 1; i < n; i++) {
        eliminate(arithmetic, left, right, i, k, k);
      }
    }
    return BallMatrix.of(
        n, n, (i, j) -> right[i][j].scaled(-left[i][i].midpointSize().exponent() / 2));
  }

  /** Clears a column of one row of (left right) with the pivot's row, which starts there. */
  private static void eliminate(
      Arithmetic arithmetic,
      ComplexBall[][] left,
      ComplexBall[][] right,
      int row,
      int pivot,
      int column) {
    Work.checkpoint();
    ComplexBall factor =
        arithmetic.divide(left[row][column], left[pivot][column]).negate().midpoint();
    for (int j = column + 1; j < left.length; j++) {
      left[row][j] = arithmetic.multiplyAdd(left[pivot][j], factor, left[row][j]).midpoint();
    }
    for (int j = 0; j < right.length; j++) {
      right[row][j] = arithmetic.multiplyAdd(right[pivot][j], factor, right[row][j]).midpoint();
    }
  }
}
