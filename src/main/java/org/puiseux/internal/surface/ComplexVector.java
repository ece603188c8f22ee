package org.puiseux.internal.surface;

import java.util.Arrays;

/** One complex number in hardware doubles for each sheet. Operations act on each, in place. */
final class ComplexVector {
  /** Covers what underflow can take from a size. */
  static final double UNDERFLOW = 0x1p-500;

  final double[] re;
  final double[] im;

  ComplexVector(int length) {
    re = new double[length];
    im = new double[length];
  }

  static ComplexVector[] several(int count, int length) {
    ComplexVector[] rows = new ComplexVector[count];
    for (int m = 0; m < count; m++) {
      rows[m] = new ComplexVector(length);
    }
    return rows;
  }

  /** An upper bound on the size of a number, but for a relative 2^-51. */
  static double size(double re, double im) {
    return Math.sqrt(re * re + im * im) + UNDERFLOW;
  }

  /** A lower bound on the size of a number, with room for a relative error of 2^-40. */
  static double sizeDown(double re, double im) {
    return Math.min(Math.sqrt(re * re + im * im), 1 / UNDERFLOW) * (1 - 0x1p-30) - UNDERFLOW;
  }

  double size(int i) {
    return size(re[i], im[i]);
  }

  /** An upper bound on the distance from entry i to entry k of a row, as for {@link #size}. */
  double distance(int i, ComplexVector other, int k) {
    return size(re[i] - other.re[k], im[i] - other.im[k]);
  }

  double distanceDown(int i, ComplexVector other, int k) {
    return sizeDown(re[i] - other.re[k], im[i] - other.im[k]);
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
      re[i] += ar * br - ai * bi;
      im[i] += ar * bi + ai * br;
    }
  }

  /** Becomes this times a real factor, plus another row. */
  void scaleAndAdd(double factor, ComplexVector other) {
    for (int i = 0; i < re.length; i++) {
      re[i] = re[i] * factor + other.re[i];
      im[i] = im[i] * factor + other.im[i];
    }
  }

  /** Becomes about -1 / a. */
  void setNegatedInverse(ComplexVector a) {
    for (int i = 0; i < re.length; i++) {
      double size = Math.abs(a.re[i]) + Math.abs(a.im[i]);
      double ar = a.re[i] / size;
      double ai = a.im[i] / size;
      double factor = 1 / ((ar * ar + ai * ai) * size);
      re[i] = -ar * factor;
      im[i] = ai * factor;
    }
  }
}
