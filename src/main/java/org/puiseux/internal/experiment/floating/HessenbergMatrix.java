package org.puiseux.internal.experiment.floating;

import org.apache.commons.math3.complex.Complex;
import org.puiseux.internal.work.Work;

/** A square matrix of complex doubles, zero below its subdiagonal, which is changed in place. */
final class HessenbergMatrix {
  /** A scaling is made only if it leaves at most this part of the norms of its row and column. */
  private static final double WORTHWHILE = 0.95;

  private final double[][] re;
  private final double[][] im;

  /** The zero matrix. */
  HessenbergMatrix(int size) {
    re = new double[size][size];
    im = new double[size][size];
  }

  int size() {
    return re.length;
  }

  Complex get(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  /** The sum of the sizes of both parts of an entry. */
  double magnitude(int row, int column) {
    return Math.abs(re[row][column]) + Math.abs(im[row][column]);
  }

  void set(int row, int column, Complex entry) {
    re[row][column] = entry.getReal();
    im[row][column] = entry.getImaginary();
  }

  /**
   * Scales by powers of two until each row is about as long as its column (Parlett and Reinsch,
   * 1969). As in LAPACK, the lengths are Euclidean and include the diagonal.
   */
  void balance() {
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int i = 0; i < size(); i++) {
        Work.checkpoint();
        changed |= balance(i);
      }
    }
  }

  private boolean balance(int i) {
    double row = 0;
    double column = 0;
    for (int j = 0; j < size(); j++) {
      row = lengthWith(row, i, j);
      column = lengthWith(column, j, i);
    }
    if (row == 0 || column == 0) {
      return false;
    }
    double factor = 1;
    while (2 * column * factor < row / factor) {
      factor *= 2;
    }
    while (column * factor / 2 >= row / factor && factor > 0) {
      factor /= 2;
    }
    if (!(column * factor + row / factor < WORTHWHILE * (column + row))) {
      return false;
    }
    for (int j = 0; j < size(); j++) {
      if (j != i) {
        re[i][j] /= factor;
        im[i][j] /= factor;
        re[j][i] *= factor;
        im[j][i] *= factor;
      }
    }
    return true;
  }

  /** The length of a vector after one entry is appended. */
  private double lengthWith(double length, int row, int column) {
    return magnitude(row, column) == 0 ? length : StrictMath.hypot(length, get(row, column).abs());
  }

  /**
   * Applies a plane rotation G from the left, and its inverse from the right, within one diagonal
   * block. G has the rows (c, s) and (-conj(s), c).
   *
   * @param k the first of the two coordinates that are mixed
   * @param first the first row and column of the block
   * @param last its last row and column
   */
  void rotate(int k, double c, Complex s, int first, int last) {
    for (int j = Math.max(first, k - 1); j <= last; j++) {
      mix(k, j, k + 1, j, c, s);
    }
    Complex conjugate = s.conjugate();
    for (int i = first; i <= Math.min(last, k + 2); i++) {
      mix(i, k, i, k + 1, c, conjugate);
    }
  }

  /** Replaces the entries u at (i, j) and v at (k, l) with c u + s v and c v - conj(s) u. */
  private void mix(int i, int j, int k, int l, double c, Complex s) {
    double uRe = re[i][j];
    double uIm = im[i][j];
    double vRe = re[k][l];
    double vIm = im[k][l];
    re[i][j] = c * uRe + (s.getReal() * vRe - s.getImaginary() * vIm);
    im[i][j] = c * uIm + (s.getReal() * vIm + s.getImaginary() * vRe);
    re[k][l] = c * vRe - (s.getReal() * uRe + s.getImaginary() * uIm);
    im[k][l] = c * vIm - (s.getReal() * uIm - s.getImaginary() * uRe);
  }
}
