package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.work.Work;

/**
 * A lattice whose basis fits in machine words. Reduction runs in doubles, but changes the basis
 * only by exact integer steps, and throws {@link ArithmeticException} if one of them overflows.
 */
final class WordLattice {
  private static final double LOVASZ = 0.9;
  private static final double SIZE_REDUCED = 0.51;

  /** Rounding has taken over if a vector is not size-reduced after this many passes. */
  private static final int PASSES = 100;

  private final List<long[]> basis = new ArrayList<>();

  /** The Gram-Schmidt coefficients, with the squared lengths on the diagonal. */
  private double[][] mu = {};

  /** The vectors themselves, which the caller may change between reductions. */
  List<long[]> basis() {
    return basis;
  }

  /** The Gram-Schmidt coefficient of vector k along an earlier one, after a reduction. */
  double coefficient(int k, int earlier) {
    return mu[k][earlier];
  }

  /**
   * The algorithm of Lenstra, Lenstra and Lovasz, as Schnorr and Euchner run it in floating point.
   *
   * @return false if rounding has taken over
   */
  boolean reduce() {
    mu = new double[basis.size()][basis.size()];
    for (int k = 0; k < basis.size(); k++) {
      Work.checkpoint();
      if (!sizeReduce(basis.get(k), mu[k], k)) {
        return false;
      }
      // Sinks the vector to the first place where it is not much shorter than the one before.
      double projected = mu[k][k];
      int place = k;
      while (place > 0) {
        projected += mu[k][place - 1] * mu[k][place - 1] * mu[place - 1][place - 1];
        if (projected >= LOVASZ * mu[place - 1][place - 1]) {
          break;
        }
        place--;
        mu[k][place] = projected;
      }
      basis.add(place, basis.remove(k));
      System.arraycopy(mu[k], 0, mu[place], 0, place + 1);
      k = place;
    }
    return true;
  }

  /** Subtracts a near vector of the reduced lattice from any vector, by Babai's method. */
  void shorten(long[] vector) {
    sizeReduce(vector, new double[basis.size() + 1], basis.size());
  }

  /** Reduces a vector by the first k of the basis, and says whether that came to an end. */
  private boolean sizeReduce(long[] vector, double[] row, int k) {
    int pass = 0;
    while (pass <= PASSES && orthogonalise(vector, row, k)) {
      pass++;
    }
    return pass <= PASSES;
  }

  /** Computes the vector's row of mu, and says whether size reduction then changed it. */
  private boolean orthogonalise(long[] vector, double[] row, int k) {
    double[] products = new double[k + 1];
    for (int j = 0; j <= k; j++) {
      double product = dot(vector, j == k ? vector : basis.get(j));
      products[j] = product - dot(j == k ? row : mu[j], products, j);
      row[j] = j == k ? products[j] : products[j] / mu[j][j];
    }
    boolean changed = false;
    for (int j = k - 1; j >= 0; j--) {
      if (Math.abs(row[j]) > SIZE_REDUCED) {
        long quotient = Math.round(row[j]);
        addMultiple(vector, -quotient, basis.get(j));
        addMultiple(row, (double) -quotient, mu[j], j);
        changed = true;
      }
    }
    return changed;
  }

  static void addMultiple(long[] target, long factor, long[] source) {
    for (int i = 0; i < target.length; i++) {
      target[i] = Math.addExact(target[i], Math.multiplyExact(factor, source[i]));
    }
  }

  static void addMultiple(double[] target, double factor, double[] source, int count) {
    for (int i = 0; i < count; i++) {
      target[i] += factor * source[i];
    }
  }

  private static double dot(long[] a, long[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (double) a[i] * (double) b[i];
    }
    return sum;
  }

  static double dot(double[] a, double[] b, int count) {
    double sum = 0;
    for (int i = 0; i < count; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
