package org.puiseux.internal.experiment.floating;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/** Roots as NumPy's {@code roots} finds them: the eigenvalues of a balanced companion matrix. */
public final class CompanionMatrix {
  private CompanionMatrix() {}

  /**
   * The roots of a polynomial. Low coefficients that are zero give exact roots 0.
   *
   * @param p the coefficients, from the constant term up
   * @throws ArithmeticException if the leading coefficient is zero, an entry overflows, or the QR
   *     iteration does not converge
   */
  public static List<Complex> eigenvalues(List<Complex> p) {
    int degree = p.size() - 1;
    Complex leading = p.get(degree);
    if (leading.abs() == 0 || leading.isInfinite()) {
      throw new ArithmeticException("the leading coefficient is out of the range of doubles");
    }
    int zeros = 0;
    while (p.get(zeros).abs() == 0) {
      zeros++;
    }
    int n = degree - zeros;
    HessenbergMatrix matrix = new HessenbergMatrix(n);
    for (int k = 0; k < n; k++) {
      Complex entry = p.get(degree - 1 - k).divide(leading).negate();
      if (entry.isNaN() || entry.isInfinite()) {
        throw new ArithmeticException("the companion matrix is out of the range of doubles");
      }
      matrix.set(0, k, entry);
      if (k > 0) {
        matrix.set(k, k - 1, Complex.ONE);
      }
    }
    matrix.balance();
    List<Complex> roots = new ArrayList<>(Collections.nCopies(zeros, Complex.ZERO));
    roots.addAll(QrIteration.eigenvalues(matrix));
    return roots;
  }
}
