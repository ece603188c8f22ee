package org.puiseux.internal.surface.tracking;

import java.util.Arrays;
import org.puiseux.internal.ball.ComplexDoubles;

/** One complex number in hardware doubles for each sheet. Operations act on each, in place. */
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
    return Math.min(ComplexDoubles.abs(re, im), 1 / UNDERFLOW) * (1 - 0x1p-30) - UNDERFLOW;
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
    for (int i = 0; i < re.length; i++) {
      re[i] = factors[i] * a.re[i] + b.re[i];
      im[i] = factors[i] * a.im[i] + b.im[i];
    }
  }

  /** Becomes real weights times one number. */
  void fill(double[] weights, double real, double imaginary) {
    for (int i = 0; i < re.length; i++) {
      re[i] = weights[i] * real;
      im[i] = weights[i] * imaginary;
    }
  }

  /** Becomes itself times real factors, plus real weights times one number. */
  void scaleAndAdd(double[] factors, double[] weights, double real, double imaginary) {
    for (int i = 0; i < re.length; i++) {
      re[i] = re[i] * factors[i] + weights[i] * real;
      im[i] = im[i] * factors[i] + weights[i] * imaginary;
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
