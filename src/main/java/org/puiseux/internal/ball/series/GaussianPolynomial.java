package org.puiseux.internal.ball.series;

import java.math.BigInteger;
import java.util.Arrays;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.work.Work;

/**
 * A polynomial over the Gaussian integers, with exact products. The coefficients are cut into
 * digits, which are laid out in one vector (Kronecker's substitution) and convolved by {@link
 * Fourier}. The digits are so short that no error reaches 1/2, and rounding removes it.
 */
public final class GaussianPolynomial {
  /** A longer product is done in parts. A vector of this many points takes 64 MB. */
  private static final int MAX_POINTS = 1 << 22;

  private static final int MAX_DIGIT_BITS = 22;

  /** A factor of so few terms needs no transform, unless all the coefficients are long. */
  private static final int FEW_TERMS = 4;

  private static final int SHORT_BITS = 5000;

  /** Adding this to a double below 2^51 leaves the nearest integer in the low bits. */
  private static final double ROUNDER = 0x1.8p52;

  final BigInteger[] re;
  final BigInteger[] im;

  /** No part of a coefficient exceeds 2^height in size. */
  final int height;

  /** The last transform, kept for the next product: two threads must not share a factor. */
  private double[] spectrum = {};

  private int spectrumDigitBits;
  private int spectrumStride;

  /** The polynomial with these real and imaginary parts, of which there is at least one. */
  public GaussianPolynomial(BigInteger[] re, BigInteger[] im) {
    this.re = re;
    this.im = im;
    int longest = 0;
    for (int k = 0; k < re.length; k++) {
      longest = Math.max(longest, Math.max(re[k].bitLength(), im[k].bitLength()));
    }
    height = longest;
  }

  static BigInteger[] zeros(int count) {
    BigInteger[] zeros = new BigInteger[count];
    Arrays.fill(zeros, BigInteger.ZERO);
    return zeros;
  }

  int size() {
    return re.length;
  }

  /** The coefficient of X^k, times 2^unit. */
  public Dyadic get(int k, long unit) {
    return k < size() ? new Dyadic(re[k], im[k], unit) : Dyadic.ZERO;
  }

  /** The coefficients of X^from up to X^(to-1), moved down to X^0. */
  GaussianPolynomial slice(int from, int to) {
    int end = Math.min(to, size());
    if (from >= end) {
      return new GaussianPolynomial(zeros(1), zeros(1));
    }
    return end - from == size()
        ? this
        : new GaussianPolynomial(
            Arrays.copyOfRange(re, from, end), Arrays.copyOfRange(im, from, end));
  }

  /** The product modulo X^length. A factor of many products should be the argument. */
  public GaussianPolynomial times(GaussianPolynomial other, int length) {
    int size = Math.min(length, size() + other.size() - 1);
    BigInteger[] productRe = zeros(size);
    BigInteger[] productIm = zeros(size);
    slice(0, size).addProduct(other.slice(0, size), 0, productRe, productIm);
    return new GaussianPolynomial(productRe, productIm);
  }

  /** Adds the product with X^power and another polynomial to a sum, as far as that is long. */
  private void addProduct(
      GaussianPolynomial other, int power, BigInteger[] sumRe, BigInteger[] sumIm) {
    if (Math.min(size(), other.size()) <= FEW_TERMS
        && Math.min(height, other.height) < SHORT_BITS) {
      addTermByTerm(other, power, sumRe, sumIm);
      return;
    }
    int terms = size() + other.size() - 1;
    for (int bits = MAX_DIGIT_BITS; ; bits--) {
      int digits = digits(bits) + other.digits(bits) - 1;
      if ((long) digits * terms > MAX_POINTS) {
        addInParts(other, power, sumRe, sumIm);
        return;
      }
      int points = Integer.highestOneBit(2 * digits * terms - 1);
      if (norm(bits) * other.norm(bits) * Fourier.relativeError(points) < 0.5) {
        int stride = points / terms;
        double[] factor = other.spectrum(bits, stride, points);
        double[] product = cut(bits, stride, points);
        Fourier.convolve(product, factor);
        for (int k = power; k < Math.min(sumRe.length, power + terms); k++) {
          int at = 2 * stride * (k - power);
          sumRe[k] = sumRe[k].add(read(product, at, digits, bits));
          sumIm[k] = sumIm[k].add(read(product, at + 1, digits, bits));
        }
        return;
      }
    }
  }

  private void addTermByTerm(
      GaussianPolynomial other, int power, BigInteger[] sumRe, BigInteger[] sumIm) {
    for (int i = 0; i < size(); i++) {
      Work.checkpoint();
      Dyadic factor = get(i, 0);
      for (int k = power + i; k < Math.min(sumRe.length, power + i + other.size()); k++) {
        Dyadic product = other.get(k - power - i, 0).timesByParts(factor);
        sumRe[k] = sumRe[k].add(product.re());
        sumIm[k] = sumIm[k].add(product.im());
      }
    }
  }

  private void addInParts(
      GaussianPolynomial other, int power, BigInteger[] sumRe, BigInteger[] sumIm) {
    if (size() < other.size()) {
      other.addInParts(this, power, sumRe, sumIm);
    } else if (size() == 1) {
      addTermByTerm(other, power, sumRe, sumIm);
    } else {
      int half = size() / 2;
      int left = sumRe.length - power - half;
      slice(0, half).addProduct(other, power, sumRe, sumIm);
      slice(half, half + left).addProduct(other.slice(0, left), power + half, sumRe, sumIm);
    }
  }

  /** With two bits to spare, the last signed digit leaves no carry. */
  private int digits(int bits) {
    return (height + 1) / bits + 1;
  }

  /** Bounds the Euclidean norm of all digits, whose parts are at most 2^(bits-1) in size. */
  private double norm(int bits) {
    return Math.sqrt(2.0 * size() * digits(bits)) * (1 << (bits - 1));
  }

  private double[] spectrum(int bits, int stride, int points) {
    if (spectrumDigitBits != bits || spectrumStride != stride || spectrum.length != 2 * points) {
      spectrum = cut(bits, stride, points);
      spectrumDigitBits = bits;
      spectrumStride = stride;
      Fourier.transform(spectrum);
    }
    return spectrum;
  }

  /** Each coefficient gets a stride of points, of which the first hold its digits. */
  private double[] cut(int bits, int stride, int points) {
    double[] vector = new double[2 * points];
    for (int k = 0; k < size(); k++) {
      write(re[k], vector, 2 * stride * k, digits(bits), bits);
      write(im[k], vector, 2 * stride * k + 1, digits(bits), bits);
    }
    return vector;
  }

  /** Writes signed digits to every second entry, the lowest first. */
  private static void write(BigInteger integer, double[] vector, int at, int digits, int bits) {
    if (integer.signum() == 0) {
      return;
    }
    byte[] bytes = integer.toByteArray();
    int sign = bytes[0] < 0 ? 0xff : 0;
    int next = bytes.length - 1;
    long window = 0;
    int filled = 0;
    for (int k = 0; k < digits; k++) {
      for (; filled < bits; filled += Byte.SIZE) {
        window += (long) (next >= 0 ? bytes[next--] & 0xff : sign) << filled;
      }
      long digit = window << -bits >> -bits;
      vector[at + 2 * k] = (double) digit;
      window = (window - digit) >> bits;
      filled -= bits;
    }
  }

  /** The integer whose digits, which may be up to 2^50 in size, are nearest to those entries. */
  private static BigInteger read(double[] vector, int at, int digits, int bits) {
    byte[] bytes = new byte[digits * bits / Byte.SIZE + Long.BYTES];
    int next = bytes.length - 1;
    long window = 0;
    int filled = 0;
    for (int k = 0; k < digits; k++) {
      long digit =
          Double.doubleToRawLongBits(vector[at + 2 * k] + ROUNDER)
              - Double.doubleToRawLongBits(ROUNDER);
      window += digit << filled;
      for (filled += bits; filled >= Byte.SIZE; filled -= Byte.SIZE) {
        bytes[next--] = (byte) window;
        window >>= Byte.SIZE;
      }
    }
    for (; next >= 0; window >>= Byte.SIZE) {
      bytes[next--] = (byte) window;
    }
    return new BigInteger(bytes);
  }
}
