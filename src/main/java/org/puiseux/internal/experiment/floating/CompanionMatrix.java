package org.puiseux.internal.experiment.floating;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.puiseux.internal.work.Work;

/** Roots as most numerical software finds them: the eigenvalues of a balanced companion matrix. */
public final class CompanionMatrix {
  /** A scaling is made only if it leaves at most this part of the norms of its row and column. */
  private static final double WORTHWHILE = 0.95;

  private static final int RETRIES = 3;

  private CompanionMatrix() {}

  /**
   * The roots of a polynomial, whose constant term comes first. EJML takes real matrices only, so a
   * complex one is written at twice the size, and its roots come mixed with their conjugates.
   *
   * @throws ArithmeticException if an entry overflows, or the QR iteration does not converge
   */
  public static List<Complex> eigenvalues(List<Complex> p) {
    int n = p.size() - 1;
    int block = p.stream().allMatch(c -> c.getImaginary() == 0) ? 1 : 2;
    DMatrixRMaj matrix = new DMatrixRMaj(block * n, block * n);
    for (int k = 0; k < n; k++) {
      Complex entry = p.get(n - 1 - k).divide(p.get(n)).negate();
      if (entry.isNaN() || entry.isInfinite() || p.get(n).isInfinite()) {
        throw new ArithmeticException("the companion matrix is out of the range of doubles");
      }
      matrix.set(0, block * k, entry.getReal());
      if (block == 2) {
        matrix.set(0, 2 * k + 1, -entry.getImaginary());
        matrix.set(1, 2 * k, entry.getImaginary());
        matrix.set(1, 2 * k + 1, entry.getReal());
      }
    }
    for (int row = block; row < block * n; row++) {
      matrix.set(row, row - block, 1);
    }
    balance(matrix);
    EigenDecomposition_F64<DMatrixRMaj> qr = DecompositionFactory_DDRM.eig(block * n, false, false);
    for (int attempt = 0; !qr.decompose(rotated(matrix, attempt)); attempt++) {
      if (attempt == RETRIES) {
        throw new ArithmeticException("the QR iteration does not converge");
      }
    }
    return IntStream.range(0, block * n)
        .mapToObj(qr::getEigenvalue)
        .map(z -> new Complex(z.real, z.imaginary))
        .toList();
  }

  /**
   * A copy, turned by an angle in the plane of the first two coordinates. EJML's shifts can stall
   * on the cyclic matrix of y^n - c, where LAPACK's do not; a rotation breaks the symmetry.
   */
  private static DMatrixRMaj rotated(DMatrixRMaj matrix, int angle) {
    if (angle == 0) {
      return matrix.copy();
    }
    DMatrixRMaj turn = CommonOps_DDRM.identity(matrix.numRows);
    turn.set(0, 0, StrictMath.cos(angle));
    turn.set(1, 1, StrictMath.cos(angle));
    turn.set(0, 1, StrictMath.sin(angle));
    turn.set(1, 0, -StrictMath.sin(angle));
    return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(turn, matrix, null), turn, null);
  }

  /** Parlett and Reinsch's balancing by powers of two, which LAPACK does too and EJML does not. */
  private static void balance(DMatrixRMaj matrix) {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < matrix.numRows; i++) {
        Work.checkpoint();
        changed |= balance(matrix, i);
      }
    }
  }

  private static boolean balance(DMatrixRMaj matrix, int i) {
    double row = 0;
    double column = 0;
    for (int j = 0; j < matrix.numRows; j++) {
      row += j == i ? 0 : Math.abs(matrix.get(i, j));
      column += j == i ? 0 : Math.abs(matrix.get(j, i));
    }
    double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
    if (row == 0
        || column == 0
        || !(column * factor + row / factor < WORTHWHILE * (column + row))) {
      return false;
    }
    for (int j = 0; j < matrix.numRows; j++) {
      if (j != i) {
        matrix.set(i, j, matrix.get(i, j) / factor);
        matrix.set(j, i, matrix.get(j, i) * factor);
      }
    }
    return true;
  }
}
