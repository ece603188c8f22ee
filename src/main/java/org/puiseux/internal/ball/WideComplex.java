package org.puiseux.internal.ball;

/**
 * A complex number in hardware doubles, with an exponent that does not overflow: (re + im i)
 * 2^exponent. It is for guesses, and keeps no error bound; a sum or product is within 2^-51 of the
 * exact one, relative to its size.
 */
public final class WideComplex {
  public static final WideComplex ZERO = new WideComplex(0, 0, Magnitude.ZERO.exponent());
  public static final WideComplex ONE = new WideComplex(1, 0, 0);

  private final double re;
  private final double im;
  private final long exponent;

  private WideComplex(double re, double im, long exponent) {
    this.re = re;
    this.im = im;
    this.exponent = exponent;
  }

  /** The number (re + im i) 2^exponent, for finite parts. */
  public static WideComplex of(double re, double im, long exponent) {
    double size = Math.max(Math.abs(re), Math.abs(im));
    if (size == 0) {
      return ZERO;
    }
    if (!(size <= Double.MAX_VALUE)) {
      throw new ArithmeticException("not a finite number: " + re + ", " + im);
    }
    int shift = Math.getExponent(size);
    if (Math.abs(shift) > 1000) {
      int step = shift > 0 ? 100 : -100;
      return of(re * Magnitude.twoTo(-step), im * Magnitude.twoTo(-step), exponent + step);
    }
    double factor = Magnitude.twoTo(-shift);
    return new WideComplex(re * factor, im * factor, exponent + shift);
  }

  /** The number of size 2^log2 at an angle. */
  public static WideComplex polar(double log2, double angle) {
    double whole = Math.floor(log2);
    double size = StrictMath.pow(2, log2 - whole);
    return of(size * StrictMath.cos(angle), size * StrictMath.sin(angle), (long) whole);
  }

  /** The real part over 2^exponent. The larger part has a size in [1, 2). */
  public double re() {
    return re;
  }

  /** The imaginary part over 2^exponent. */
  public double im() {
    return im;
  }

  public long exponent() {
    return exponent;
  }

  /** The real part times 2^shift, which may overflow or underflow. */
  public double re(long shift) {
    return scale(re, exponent + shift);
  }

  /** The imaginary part times 2^shift, which may overflow or underflow. */
  public double im(long shift) {
    return scale(im, exponent + shift);
  }

  private static double scale(double part, long power) {
    return Math.abs(power) <= 1000
        ? part * Magnitude.twoTo(power)
        : Math.scalb(part, (int) Math.max(-4000, Math.min(4000, power)));
  }

  public boolean isZero() {
    return re == 0 && im == 0;
  }

  public WideComplex plus(WideComplex other) {
    long top = Math.max(exponent, other.exponent);
    return of(re(-top) + other.re(-top), im(-top) + other.im(-top), top);
  }

  public WideComplex minus(WideComplex other) {
    long top = Math.max(exponent, other.exponent);
    return of(re(-top) - other.re(-top), im(-top) - other.im(-top), top);
  }

  public WideComplex times(WideComplex other) {
    return of(
        re * other.re - im * other.im, re * other.im + im * other.re, exponent + other.exponent);
  }

  /** The number must not be zero. */
  public WideComplex inverse() {
    double norm = re * re + im * im;
    return of(re / norm, -im / norm, -exponent);
  }

  /** The absolute value times a factor near 1, which can make it a bound. */
  public Magnitude abs(double margin) {
    return Magnitude.of(Math.sqrt(re * re + im * im) * margin, exponent);
  }

  public Magnitude abs() {
    return abs(1);
  }

  /** The argument, in [-pi, pi]. */
  public double arg() {
    return StrictMath.atan2(im, re);
  }

  @Override
  public String toString() {
    return "(" + re + ", " + im + ")*2^" + exponent;
  }

  /** The real part, cut to a multiple of the unit 2^{@link #unitExponent}, in that unit. */
  long scaledRe() {
    return (long) (re() * 0x1p60);
  }

  long scaledIm() {
    return (long) (im() * 0x1p60);
  }

  /** The unit in which the larger part has 60 bits. */
  long unitExponent() {
    return exponent() - 60;
  }
}
