package org.puiseux.internal.surface;

import java.util.List;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Polynomial;

/**
 * The coefficients of the powers of y along a step x + h s, as Taylor models in hardware doubles.
 * For 0 &lt;= s &lt;= 1, coefficient k is the sum of its terms times s^m, to within {@code
 * remainder[k]} s^ORDER plus {@link #error} times {@code majorant[k]}.
 */
final class TaylorModels {
  /** The number of terms in a series. */
  static final int ORDER = 8;

  /** A coefficient is known to 2 to the minus this of its size. */
  private static final int KNOWN_BITS = 49;

  /** No size is taken to be smaller, so that relative errors cover underflow too. */
  private static final double SMALLEST = 0x1p-900;

  /** The terms of coefficient k. */
  final ComplexVector[] terms;

  final double[] remainder;
  final double[] majorant;

  private final ComplexVector[] columns;
  private final double[][] sizes;
  private double error;

  /** Takes the curve F(2^xScale x, 2^yScale y), times a constant. */
  TaylorModels(List<Polynomial> curve, long xScale, long yScale) {
    int count = curve.size();
    terms = ComplexVector.several(count, ORDER);
    remainder = new double[count];
    majorant = new double[count];
    columns = new ComplexVector[count];
    sizes = new double[count][];
    long top = Long.MIN_VALUE;
    for (int k = 0; k < count; k++) {
      for (int j = 0; j < curve.get(k).size(); j++) {
        top = Math.max(top, curve.get(k).get(j).upper().exponent() + j * xScale + k * yScale);
      }
    }
    for (int k = 0; k < count; k++) {
      columns[k] = new ComplexVector(Math.max(1, curve.get(k).size()));
      sizes[k] = new double[columns[k].re.length];
      for (int j = 0; j < sizes[k].length; j++) {
        ComplexBall coefficient = curve.get(k).get(j);
        long shift = j * xScale + k * yScale - top;
        columns[k].re[j] = coefficient.approximation().re(shift);
        columns[k].im[j] = coefficient.approximation().im(shift);
        sizes[k][j] =
            coefficient.upper().toDouble(shift)
                + coefficient.radius().toDouble(shift + KNOWN_BITS + 1)
                + SMALLEST;
      }
    }
  }

  /** The relative error that comes from x, from the coefficients and from rounding. */
  double error() {
    return error;
  }

  /** Moves to a step. The true x may be off by the blur. */
  void moveTo(double xRe, double xIm, double hRe, double hIm, double blur) {
    double step = ComplexVector.size(hRe, hIm);
    double reach = ComplexVector.size(xRe, xIm) + step + blur;
    int longest = 0;
    for (int k = 0; k < terms.length; k++) {
      double[] re = terms[k].re;
      double[] im = terms[k].im;
      terms[k].fill(0, 0);
      remainder[k] = 0;
      majorant[k] = 0;
      for (int j = sizes[k].length - 1; j >= 0; j--) {
        double dropped = Math.abs(re[ORDER - 1]) + Math.abs(im[ORDER - 1]);
        remainder[k] = remainder[k] * reach + dropped * step;
        majorant[k] = majorant[k] * reach + sizes[k][j];
        for (int m = ORDER - 1; m >= 0; m--) {
          double addRe = m == 0 ? columns[k].re[j] : re[m - 1] * hRe - im[m - 1] * hIm;
          double addIm = m == 0 ? columns[k].im[j] : re[m - 1] * hIm + im[m - 1] * hRe;
          double next = re[m] * xRe - im[m] * xIm + addRe;
          im[m] = re[m] * xIm + im[m] * xRe + addIm;
          re[m] = next;
        }
      }
      longest = Math.max(longest, sizes[k].length);
    }
    // Moving x changes x^j by at most j blur reach^(j-1). A round of Horner's rule costs 4 units of
    // 2^-53, which count once in the terms and once in the remainder.
    error = Math.scalb(1.0, -KNOWN_BITS) + longest * (blur / reach + 0x1p-49);
  }
}
