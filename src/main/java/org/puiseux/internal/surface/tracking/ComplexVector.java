package org.puiseux.internal.surface.tracking;

import java.util.Arrays;
import org.puiseux.internal.ball.ComplexDoubles;

/**
 * One complex number in hardware doubles for each sheet. Operations act on each, in place. The hot
 * loops read their arrays into locals first, since the quick compiler would load the fields again
 * for each entry.
 */
public final class ComplexVector {
  /** Covers what underflow can take from a size. */
  static final double UNDERFLOW = 0x1p-500;

  public final double[] re;
  public final double[] im;

  ComplexVector(int length) {
    re = new double[length];
    im = new double[length];
  }

  static ComplexVector[] several(int count, int length) {
    ComplexVector[] vectors = new ComplexVector[count];
    for (int m = 0; m < count; m++) {
      vectors[m] = new ComplexVector(length);
    }
    return vectors;
  }

  /** An upper bound on the size of a number, but for a relative 2^-51. */
  static double size(double re, double im) {
    return ComplexDoubles.abs(re, im) + UNDERFLOW;
  }

  /** A lower bound on the size of a number, with room for a relative error of 2^-40. */
  static double sizeDown(double re, double im) {
    double size = ComplexDoubles.abs(re, im);
    return (size > 1 / UNDERFLOW ? 1 / UNDERFLOW : size) * (1 - 0x1p-30) - UNDERFLOW;
  }

  double size(int i) {
    return size(re[i], im[i]);
  }

  /** A quick upper bound on entry i: the sum of the sizes of its parts. */
  double sum(int i) {
    return Math.abs(re[i]) + Math.abs(im[i]);
  }

  void fill(double real, double imaginary) {
    Arrays.fill(re, real);
    Arrays.fill(im, imaginary);
  }

  void set(ComplexVector other) {
    System.arraycopy(other.re, 0, re, 0, re.length);
    System.arraycopy(other.im, 0, im, 0, im.length);
  }

  /** Adds a b. */
  void addProduct(ComplexVector a, ComplexVector b) {
    for (int i = 0; i < re.length; i++) {
      double ar = a.re[i];
      double ai = a.im[i];
      double br = b.re[i];
      double bi = b.im[i];
      re[i] += ComplexDoubles.productRe(ar, ai, br, bi);
      im[i] += ComplexDoubles.productIm(ar, ai, br, bi);
    }
  }

  /** Becomes real factors times a, plus b. */
  void setScaledSum(double[] factors, ComplexVector a, ComplexVector b) {
    setScaledSum(re, factors, a.re, b.re);
    setScaledSum(im, factors, a.im, b.im);
  }

  private static void setScaledSum(double[] sum, double[] factors, double[] a, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] = factors[i] * a[i] + b[i];
    }
  }

  /** Becomes real weights times one number. */
  void fill(double[] weights, double real, double imaginary) {
    double[] xs = re;
    double[] ys = im;
    for (int i = 0; i < xs.length; i++) {
      double weight = weights[i];
      xs[i] = weight * real;
      ys[i] = weight * imaginary;
    }
  }

  /** Becomes itself times real factors, plus real weights times one number. */
  void scaleAndAdd(double[] factors, double[] weights, double real, double imaginary) {
    double[] xs = re;
    double[] ys = im;
    for (int i = 0; i < xs.length; i++) {
      double factor = factors[i];
      double weight = weights[i];
      xs[i] = xs[i] * factor + weight * real;
      ys[i] = ys[i] * factor + weight * imaginary;
    }
  }

  /** Becomes this times a real factor, plus another vector. */
  void scaleAndAdd(double factor, ComplexVector other) {
    for (int i = 0; i < re.length; i++) {
      re[i] = re[i] * factor + other.re[i];
      im[i] = im[i] * factor + other.im[i];
    }
  }

  /** Becomes about -1 / a. */
  void setNegatedInverse(ComplexVector a) {
    for (int i = 0; i < re.length; i++) {
      double size = a.sum(i);
      double ar = a.re[i] / size;
      double ai = a.im[i] / size;
      double factor = 1 / (ComplexDoubles.norm(ar, ai) * size);
      re[i] = -ar * factor;
      im[i] = ai * factor;
    }
  }
}
