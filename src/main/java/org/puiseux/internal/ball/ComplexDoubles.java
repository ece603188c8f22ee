package org.puiseux.internal.ball;

/**
 * Complex numbers as two hardware doubles, for inner loops that must allocate nothing. The methods
 * are short enough for every compiler to inline.
 *
 * <p>Errors are relative to the size of the whole number, in {@link #UNIT}s, and hold as long as
 * nothing overflows or underflows. A sum errs by 1 unit, and a product by sqrt(5) &lt; 2.24 (Brent,
 * Percival and Zimmermann).
 */
public final class ComplexDoubles {
  /** The largest relative error of one rounding. */
  public static final double UNIT = 0x1p-53;

  private ComplexDoubles() {}

  /** The real part of (a + b i)(c + d i). */
  public static double productRe(double a, double b, double c, double d) {
    return a * c - b * d;
  }

  /** The imaginary part of (a + b i)(c + d i). */
  public static double productIm(double a, double b, double c, double d) {
    return a * d + b * c;
  }

  /** The square of the absolute value, within 2 units. */
  public static double norm(double re, double im) {
    return re * re + im * im;
  }

  /** The absolute value, within 2 units. */
  public static double abs(double re, double im) {
    return Math.sqrt(re * re + im * im);
  }

  /** The size of the larger part. */
  public static double largerPart(double re, double im) {
    return Math.max(Math.abs(re), Math.abs(im));
  }

  /** 2^n, for the exponent of a normal double. */
  public static double twoTo(int n) {
    return Magnitude.twoTo(n);
  }

  /**
   * Writes the two parts of any integer power. That costs |n| products, and for a negative n first
   * an inverse, which errs by 3 units: 2 from the norm and 1 from the division.
   */
  public static void power(double re, double im, int n, double[] out, int at) {
    double a = re;
    double b = im;
    if (n < 0) {
      double factor = twoTo(-Math.getExponent(largerPart(re, im)));
      double norm = norm(re * factor, im * factor);
      a = re * factor / norm * factor;
      b = -im * factor / norm * factor;
    }
    double pre = 1;
    double pim = 0;
    for (int k = Math.abs(n); k > 0; k--) {
      double next = productRe(pre, pim, a, b);
      pim = productIm(pre, pim, a, b);
      pre = next;
    }
    out[at] = pre;
    out[at + 1] = pim;
  }
}
