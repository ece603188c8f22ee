package org.puiseux.internal.surface.tracking;

import static org.puiseux.internal.ball.ComplexDoubles.productIm;
import static org.puiseux.internal.ball.ComplexDoubles.productRe;

import org.puiseux.internal.ball.ComplexDoubles;

/**
 * The polynomials c_k of a {@link NewtonForm} along a step X + h s, as Taylor models in doubles.
 * For 0 &lt;= s &lt;= 1, c_k is the sum of its terms times s^m, to within {@code remainder[k]}
 * s^ORDER plus {@code error[k]}. The sizes of its terms add up to at most {@code majorant[k]}.
 */
public final class TaylorModels {
  /** The number of terms in a series. */
  public static final int ORDER = 8;

  /** The terms of c_k. */
  public final ComplexVector[] terms;

  public final double[] remainder;
  public final double[] error;
  final double[] majorant;

  private final NewtonForm form;

  public TaylorModels(NewtonForm form) {
    this.form = form;
    int count = form.coefficients.length;
    terms = ComplexVector.several(count, ORDER);
    remainder = new double[count];
    error = new double[count];
    majorant = new double[count];
  }

  /** Moves to a step. The true X may be off by the blur. */
  public void moveTo(double xRe, double xIm, double hRe, double hIm, double blur) {
    double step = ComplexVector.size(hRe, hIm);
    double reach = ComplexVector.size(xRe, xIm) + step + blur;
    for (int k = 0; k < terms.length; k++) {
      ComplexVector polynomial = form.coefficients[k];
      double[] radii = form.radii[k];
      double[] re = terms[k].re;
      double[] im = terms[k].im;
      terms[k].fill(0, 0);
      double dropped = 0;
      double size = 0;
      double radius = 0;
      for (int j = radii.length - 1; j >= 0; j--) {
        dropped = dropped * reach + terms[k].sum(ORDER - 1) * step;
        size = size * reach + polynomial.sum(j);
        radius = radius * reach + radii[j];
        double addRe = polynomial.re[j];
        double addIm = polynomial.im[j];
        for (int m = 0; m < ORDER; m++) {
          double oldRe = re[m];
          double oldIm = im[m];
          re[m] = productRe(oldRe, oldIm, xRe, xIm) + addRe;
          im[m] = productIm(oldRe, oldIm, xRe, xIm) + addIm;
          addRe = productRe(oldRe, oldIm, hRe, hIm);
          addIm = productIm(oldRe, oldIm, hRe, hIm);
        }
      }
      remainder[k] = dropped;
      majorant[k] = size;
      // Moving X changes X^j by at most j blur reach^(j-1). A round of Horner's rule costs 4 units,
      // which count once in the terms and once in the remainder.
      error[k] = radius + size * radii.length * (blur / reach + 16 * ComplexDoubles.UNIT);
    }
  }
}
