package org.puiseux.internal.algebra.word;

import java.util.Arrays;
import org.puiseux.internal.work.Work;

/** Determinants of square matrices of polynomials in y, modulo a word prime. */
public record WordMatrices(WordField field) {
  /**
   * The coefficients of the determinant.
   *
   * @param byPower entry k is the matrix of the coefficients of y^k
   * @param degree a bound for that of the determinant
   */
  public long[] determinant(long[][][] byPower, int degree) {
    int n = byPower[0].length;
    if (byPower.length == 2 && degree == n) {
      long[] ofPencil = ofPencil(byPower[0], byPower[1]);
      if (ofPencil.length > 0) {
        return ofPencil;
      }
    }
    long[][] values = new long[degree + 1][1];
    for (int y = 0; y <= degree; y++) {
      long[][] matrix = new long[n][n];
      for (int k = 0; k < byPower.length; k++) {
        long power = field.power(y, k);
        for (int i = 0; i < n; i++) {
          field.addMultiple(matrix[i], 0, power, byPower[k][i], n);
        }
      }
      values[y][0] = eliminate(matrix, false);
    }
    return interpolate(values);
  }

  /** det(A + y B) is det B times the characteristic polynomial of -A/B; empty if B is singular. */
  private long[] ofPencil(long[][] a, long[][] b) {
    int n = a.length;
    long[][] both = new long[n][];
    for (int i = 0; i < n; i++) {
      both[i] = Arrays.copyOf(b[i], 2 * n);
      field.addMultiple(both[i], n, field.negate(1), a[i], n);
    }
    long scale = eliminate(both, true);
    if (scale == 0) {
      return new long[0];
    }
    long[][] quotient = new long[n][n];
    for (int i = 0; i < n; i++) {
      field.addMultiple(
          quotient[i], 0, field.inverse(both[i][i]), Arrays.copyOfRange(both[i], n, 2 * n), n);
    }
    return new WordPolynomials(field).scale(characteristic(quotient), scale);
  }

  /** Makes the left square of the rows triangular or diagonal, and gives its determinant. */
  private long eliminate(long[][] rows, boolean diagonal) {
    long determinant = 1;
    for (int j = 0; j < rows.length; j++) {
      Work.checkpoint();
      int pivot = raisePivot(rows, j, j);
      if (pivot < 0) {
        return 0;
      }
      determinant =
          field.multiply(pivot == j ? determinant : field.negate(determinant), rows[j][j]);
      long inverse = field.negate(field.inverse(rows[j][j]));
      for (int i = diagonal ? 0 : j + 1; i < rows.length; i++) {
        if (i != j && rows[i][j] != 0) {
          field.addMultiple(
              rows[i], 0, field.multiply(rows[i][j], inverse), rows[j], rows[j].length);
        }
      }
    }
    return determinant;
  }

  /** Swaps the first row from one on that is not zero in a column to there. Gives it, or -1. */
  private static int raisePivot(long[][] rows, int row, int column) {
    for (int i = row; i < rows.length; i++) {
      if (rows[i][column] != 0) {
        long[] pivot = rows[i];
        rows[i] = rows[row];
        rows[row] = pivot;
        return i;
      }
    }
    return -1;
  }

  /** det(y I - M). In Hessenberg form, each leading minor follows from the smaller ones. */
  private long[] characteristic(long[][] m) {
    int n = m.length;
    for (int j = 0; j + 2 < n; j++) {
      clearBelowSubdiagonal(m, j);
    }
    long[][] minors = new long[n + 1][];
    minors[0] = new long[] {1};
    for (int k = 0; k < n; k++) {
      Work.checkpoint();
      minors[k + 1] = new long[k + 2];
      System.arraycopy(minors[k], 0, minors[k + 1], 1, k + 1);
      long factor = field.negate(1);
      for (int i = k; i >= 0 && factor != 0; i--) {
        if (m[i][k] != 0) {
          field.addMultiple(minors[k + 1], 0, field.multiply(factor, m[i][k]), minors[i], i + 1);
        }
        factor = i == 0 ? 0 : field.multiply(factor, m[i][i - 1]);
      }
    }
    return minors[n];
  }

  /** A similarity: each operation on the rows is followed by its inverse on the columns. */
  private void clearBelowSubdiagonal(long[][] m, int j) {
    Work.checkpoint();
    int pivot = raisePivot(m, j + 1, j);
    if (pivot < 0) {
      return;
    }
    long inverse = field.inverse(m[j + 1][j]);
    long[] factors = new long[m.length];
    int[] cleared = new int[m.length];
    int count = 0;
    for (int i = j + 2; i < m.length; i++) {
      if (m[i][j] != 0) {
        factors[count] = field.multiply(m[i][j], inverse);
        field.addMultiple(m[i], 0, field.negate(factors[count]), m[j + 1], m.length);
        cleared[count++] = i;
      }
    }
    factors = Arrays.copyOf(factors, count);
    for (long[] row : m) {
      long swapped = row[pivot];
      row[pivot] = row[j + 1];
      row[j + 1] = swapped;
      row[j + 1] = field.add(swapped, field.dot(factors, row, cleared));
    }
  }

  /**
   * The coefficients, one vector after another, of the polynomial that has these vectors as its
   * values at 0, 1, 2 and so on. It is Newton's form, expanded in place.
   */
  public long[] interpolate(long[][] values) {
    int width = values[0].length;
    for (int order = 1; order < values.length; order++) {
      Work.checkpoint();
      long inverse = field.inverse(order);
      for (int k = values.length - 1; k >= order; k--) {
        for (int i = 0; i < width; i++) {
          values[k][i] = field.multiply(field.subtract(values[k][i], values[k - 1][i]), inverse);
        }
      }
    }
    for (int node = values.length - 2; node > 0; node--) {
      Work.checkpoint();
      for (int k = node; k + 1 < values.length; k++) {
        field.addMultiple(values[k], 0, field.negate(node), values[k + 1], width);
      }
    }
    long[] flat = new long[values.length * width];
    for (int k = 0; k < values.length; k++) {
      System.arraycopy(values[k], 0, flat, k * width, width);
    }
    return flat;
  }
}
