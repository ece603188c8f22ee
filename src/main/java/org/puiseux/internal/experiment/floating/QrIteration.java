package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.puiseux.internal.work.Work;

/**
 * The eigenvalues of a complex Hessenberg matrix, by the implicit QR iteration with Wilkinson's
 * shift. EJML and commons-math take only real matrices, and EJML loses the small eigenvalues that
 * LAPACK keeps.
 */
final class QrIteration {
  private static final double ULP = Math.ulp(1.0);

  /** After so many steps without a split, one step takes another shift to break a symmetry. */
  private static final int STALLED_STEPS = 10;

  private static final double EXCEPTIONAL_SHIFT = 0.75;
  private static final int MOST_STEPS = 300;

  private final HessenbergMatrix h;

  private QrIteration(HessenbergMatrix h) {
    this.h = h;
  }

  /**
   * The eigenvalues, in no order.
   *
   * @param matrix it is overwritten
   * @throws ArithmeticException if the iteration does not converge
   */
  static List<Complex> eigenvalues(HessenbergMatrix matrix) {
    QrIteration iteration = new QrIteration(matrix);
    List<Complex> found = new ArrayList<>();
    while (found.size() < matrix.size()) {
      found.addAll(iteration.splitOff(matrix.size() - 1 - found.size()));
    }
    return found;
  }

  /** Iterates until a block of order 1 or 2 ends at a row, and gives its eigenvalues. */
  private List<Complex> splitOff(int last) {
    for (int steps = 1; steps <= MOST_STEPS; steps++) {
      Work.checkpoint();
      int first = last;
      while (first > 0 && !isNegligible(first, last)) {
        first--;
      }
      if (first > 0) {
        h.set(first, first - 1, Complex.ZERO);
      }
      if (last - first < 2) {
        return first == last ? List.of(h.get(last, last)) : ofCorner(last);
      }
      Complex shift =
          steps % STALLED_STEPS == 0
              ? h.get(last, last).add(EXCEPTIONAL_SHIFT * h.magnitude(last, last - 1))
              : ofCorner(last).get(0);
      step(first, last, shift);
    }
    throw new ArithmeticException("the QR iteration does not converge");
  }

  /**
   * Whether the entry to the left of (k, k) may be dropped. It must be small beside the diagonal,
   * and must move the eigenvalue near (k, k) by less than its last bit (Ahues and Tisseur, 1997).
   */
  private boolean isNegligible(int k, int last) {
    double below = h.magnitude(k, k - 1);
    if (below < Double.MIN_NORMAL) {
      return true;
    }
    double beside = h.magnitude(k - 1, k - 1) + h.magnitude(k, k);
    if (beside == 0) {
      beside = (k > 1 ? h.magnitude(k - 1, k - 2) : 0) + (k < last ? h.magnitude(k + 1, k) : 0);
    }
    if (!(below <= ULP * beside)) {
      return false;
    }
    double above = h.magnitude(k - 1, k);
    double gap = h.get(k - 1, k - 1).subtract(h.get(k, k)).abs();
    double scale = beside + above;
    return below * (above / scale)
        <= Math.max(Double.MIN_NORMAL, ULP * h.magnitude(k, k) * (gap / scale));
  }

  /**
   * The eigenvalues of the block (a, b; c, d) that ends at a row, with the one nearer to d first.
   * They are d - b c / z and d + z, where z is the larger root of z^2 - (a - d) z - b c, which is
   * found without cancellation.
   */
  private List<Complex> ofCorner(int last) {
    Complex a = h.get(last - 1, last - 1);
    Complex b = h.get(last - 1, last);
    Complex c = h.get(last, last - 1);
    Complex d = h.get(last, last);
    if (b.abs() == 0) {
      return List.of(d, a);
    }
    Complex half = a.subtract(d).divide(2);
    // A power of two keeps the squares in range, and rounds nothing.
    double size = Math.max(half.abs(), Math.sqrt(b.abs()) * Math.sqrt(c.abs()));
    double unit = Math.scalb(1.0, Math.getExponent(size));
    Complex p = half.divide(unit);
    Complex root = p.multiply(p).add(b.divide(unit).multiply(c.divide(unit))).sqrt();
    boolean opposed = p.multiply(root.conjugate()).getReal() < 0;
    Complex z = (opposed ? p.subtract(root) : p.add(root)).multiply(unit);
    return List.of(d.subtract(b.divide(z).multiply(c)), d.add(z));
  }

  /** The first rotation brings in the shift, and the others chase its bulge out of the block. */
  private void step(int first, int last, Complex shift) {
    for (int k = first; k < last; k++) {
      Complex top = k == first ? h.get(k, k).subtract(shift) : h.get(k, k - 1);
      Complex bottom = h.get(k + 1, k == first ? k : k - 1);
      double length = StrictMath.hypot(top.abs(), bottom.abs());
      if (length == 0) {
        return;
      }
      Complex phase = top.abs() == 0 ? Complex.ONE : top.divide(top.abs());
      h.rotate(
          k, top.abs() / length, phase.multiply(bottom.conjugate().divide(length)), first, last);
      if (k > first) {
        h.set(k + 1, k - 1, Complex.ZERO);
      }
    }
  }
}
