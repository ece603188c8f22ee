package org.puiseux.internal.integrals.lattice;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import org.puiseux.internal.work.Work;

/**
 * Lenstra, Lenstra and Lovasz' reduction of a lattice that is given by its Gram matrix in doubles,
 * with a shortest vector first. It only chooses steps, which its caller carries out on better
 * numbers. An ill-conditioned lattice takes several rounds, each from a fresh Gram matrix.
 */
final class GramReduction {
  /**
   * Every threshold is moved by this much. A curve with symmetries has its periods exactly on the
   * thresholds, where rounding errors, and so the digits asked for, would else choose the steps.
   */
  static final double SLACK = 0x1p-32;

  /** The shortest vector is sought in the span of this many, which takes milliseconds. */
  private static final int SEARCHED = 24;

  /** The diagonal is raised by this part, which keeps the rounded matrix positive definite. */
  private static final double GUARD = 0x1p-42;

  /** After a step with a larger factor, too few bits of the matrix are left. */
  private static final double LARGEST_FACTOR = 0x1p20;

  /** The elementary changes of a basis. */
  interface Steps {
    void add(int target, BigInteger factor, int source);

    void swap(int i, int j);

    void negate(int i);
  }

  private final double[][] gram;
  private final Steps steps;
  private final int size;

  /** The coefficients of Gram and Schmidt, and the squared lengths of their orthogonal vectors. */
  private final double[][] mu;

  private final double[] norms;
  private boolean changed;
  private double[] shortest = {};
  private double shortestNorm;

  private GramReduction(double[][] gram, Steps steps) {
    this.gram = gram;
    this.steps = steps;
    size = gram.length;
    mu = new double[size][size];
    norms = new double[size];
    for (int i = 0; i < size; i++) {
      gram[i][i] = gram[i][i] * (1 + GUARD) + Double.MIN_NORMAL;
    }
  }

  /** One round, which overwrites the matrix. False if the basis was reduced already. */
  static boolean round(double[][] gram, Steps steps) {
    GramReduction reduction = new GramReduction(gram, steps);
    if (reduction.reduce() && !reduction.changed) {
      reduction.putShortestFirst();
    }
    if (!reduction.changed) {
      reduction.fixSigns();
    }
    return reduction.changed;
  }

  /** False if the doubles gave out. */
  private boolean reduce() {
    int k = 0;
    for (long left = 1000L * size * size; k < size && left > 0; left--) {
      Work.checkpoint();
      orthogonalise(k);
      for (int j = k - 1; j >= 0; j--) {
        if (Math.abs(mu[k][j]) > 0.5 + SLACK) {
          double factor = -Math.floor(mu[k][j] + 0.5 - SLACK);
          add(k, factor, j);
          if (Math.abs(factor) > LARGEST_FACTOR) {
            return false;
          }
        }
      }
      if (k > 0 && norms[k] < (1 - SLACK - mu[k][k - 1] * mu[k][k - 1]) * norms[k - 1]) {
        swap(k - 1, k);
        k--;
      } else if (norms[k] > 0) {
        k++;
      } else {
        return false;
      }
    }
    return k == size;
  }

  private void orthogonalise(int k) {
    for (int j = 0; j <= k; j++) {
      double product = gram[k][j];
      for (int i = 0; i < j; i++) {
        product -= mu[k][i] * norms[i] * mu[j][i];
      }
      if (j == k) {
        norms[k] = product;
        mu[k][k] = 1;
      } else {
        mu[k][j] = product / norms[j];
      }
    }
  }

  private void putShortestFirst() {
    shortestNorm = norms[0] * (1 - SLACK);
    int count = Math.min(size, SEARCHED);
    search(new double[count], count - 1, 0);
    // Euclid's algorithm on the coordinates, until only the first is left.
    for (int i = shortest.length - 1; i > 0; i--) {
      while (shortest[i] != 0) {
        double quotient = Math.rint(shortest[i - 1] / shortest[i]);
        double remainder = shortest[i - 1] - quotient * shortest[i];
        add(i, quotient, i - 1);
        swap(i - 1, i);
        shortest[i - 1] = shortest[i];
        shortest[i] = remainder;
      }
    }
  }

  /** Fincke and Pohst's enumeration: the coordinates after k are chosen, and add up to the norm. */
  private void search(double[] x, int k, double norm) {
    if (k < 0) {
      if (norm > 0 && norm < shortestNorm) {
        shortest = x.clone();
        shortestNorm = norm * (1 - SLACK);
      }
      return;
    }
    Work.checkpoint();
    double centre = 0;
    for (int i = k + 1; i < x.length; i++) {
      centre -= x[i] * mu[i][k];
    }
    double reach = Math.sqrt((shortestNorm - norm) / norms[k]);
    for (x[k] = norm == 0 ? 0 : Math.ceil(centre - reach); x[k] <= centre + reach; x[k]++) {
      search(x, k - 1, norm + (x[k] - centre) * (x[k] - centre) * norms[k]);
    }
  }

  /** Minkowski's convention: neighbours in the basis make no obtuse angle. */
  private void fixSigns() {
    int sign = 1;
    for (int i = 1; i < size; i++) {
      sign = sign * gram[i - 1][i] < -SLACK * gram[i - 1][i - 1] ? -1 : 1;
      if (sign < 0) {
        steps.negate(i);
        changed = true;
      }
    }
  }

  private void add(int target, double factor, int source) {
    changed = true;
    steps.add(target, new BigDecimal(factor).toBigInteger(), source);
    for (int j = 0; j < size; j++) {
      gram[target][j] += factor * gram[source][j];
      mu[target][j] += j <= source ? factor * mu[source][j] : 0;
    }
    for (int j = 0; j < size; j++) {
      gram[j][target] += factor * gram[j][source];
    }
  }

  private void swap(int i, int j) {
    changed = true;
    steps.swap(i, j);
    Collections.swap(Arrays.asList(gram), i, j);
    for (double[] row : gram) {
      double entry = row[i];
      row[i] = row[j];
      row[j] = entry;
    }
  }
}
