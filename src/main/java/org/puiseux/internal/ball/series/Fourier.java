package org.puiseux.internal.ball.series;

import java.util.Arrays;
import org.puiseux.internal.ball.ComplexDoubles;
import org.puiseux.internal.work.Work;

/**
 * Cyclic convolutions of complex doubles by the fast Fourier transform. An array holds real and
 * imaginary parts in turn, and its number of points is a power of two. Each layer splits a residue
 * modulo X^2m - w^2 into those modulo X^m - w and X^m + w; a pass does two layers.
 */
final class Fourier {
  /** A block of this many doubles stays in the first cache. */
  private static final int CACHED = 1 << 11;

  /** Entry b is the w of block b in any layer: exp(pi i f), with the bits of b, reversed, as f. */
  private static double[] twiddles = {1, 0};

  private Fourier() {}

  /**
   * Bounds the error of each entry of a convolution, over the product of the Euclidean norms of its
   * factors. With u = 2^-53, a twiddle errs by under 5u, a product by sqrt(5) u and a sum by u, so
   * a layer by under 9u. A forward layer is a multiple of a unitary map, so the errors of both
   * spectra add up in norm. An entry of the result is the mean of the spectra's products, each of
   * which passes through all layers once, and Cauchy's inequality bounds the mean of their sizes.
   * That makes 27u for each layer, and 3u for the product.
   */
  static double relativeError(int points) {
    return (28.0 * Integer.numberOfTrailingZeros(points) + 3) * ComplexDoubles.UNIT;
  }

  /** Replaces a vector by its spectrum. */
  static void transform(double[] z) {
    forward(z, twiddles(z.length / 2), 0, z.length);
  }

  /** Replaces a vector by its convolution with the one that has the given spectrum. */
  static void convolve(double[] z, double[] spectrum) {
    double[] w = twiddles(z.length / 2);
    forward(z, w, 0, z.length);
    for (int from = 0; from < z.length; from += CACHED) {
      multiply(z, spectrum, from, Math.min(z.length, from + CACHED));
    }
    backward(z, w, 0, z.length);
  }

  private static synchronized double[] twiddles(int points) {
    if (twiddles.length < points) {
      double[] grown = Arrays.copyOf(twiddles, points);
      for (int b = twiddles.length / 2; b < points / 2; b++) {
        double angle = Math.PI * (Integer.toUnsignedLong(Integer.reverse(b)) * 0x1p-32);
        grown[2 * b] = Math.cos(angle);
        grown[2 * b + 1] = Math.sin(angle);
      }
      twiddles = grown;
    }
    return twiddles;
  }

  private static void forward(double[] z, double[] w, int from, int length) {
    int layers = Integer.numberOfTrailingZeros(length) - 1;
    if (layers % 2 == 1) {
      halve(z);
      forward(z, w, 0, length / 2);
      forward(z, w, length / 2, length / 2);
    } else if (length <= CACHED) {
      for (int shift = layers - 1; shift > 0; shift -= 2) {
        split(z, w, from, length, shift);
      }
    } else {
      Work.checkpoint();
      split(z, w, from, length, layers - 1);
      for (int quarter = 0; quarter < 4; quarter++) {
        forward(z, w, from + quarter * (length / 4), length / 4);
      }
    }
  }

  private static void backward(double[] z, double[] w, int from, int length) {
    int layers = Integer.numberOfTrailingZeros(length) - 1;
    if (layers % 2 == 1) {
      backward(z, w, 0, length / 2);
      backward(z, w, length / 2, length / 2);
      halve(z);
    } else if (length <= CACHED) {
      for (int shift = 1; shift < layers; shift += 2) {
        join(z, w, from, length, shift);
      }
    } else {
      for (int quarter = 0; quarter < 4; quarter++) {
        backward(z, w, from + quarter * (length / 4), length / 4);
      }
      join(z, w, from, length, layers - 1);
    }
  }

  /** The first layer alone. Its w is 1, so it also serves on the way back. */
  private static void halve(double[] z) {
    for (int i = 0, half = z.length / 2; i < half; i++) {
      double high = z[i + half];
      z[i + half] = z[i] - high;
      z[i] += high;
    }
  }

  /** Also divides by the number of points, by which the way back multiplies. */
  private static void multiply(double[] z, double[] other, int from, int to) {
    double scale = 2.0 / z.length;
    for (int i = from; i < to; i += 2) {
      double re = z[i] * scale;
      double im = z[i + 1] * scale;
      z[i] = re * other[i] - im * other[i + 1];
      z[i + 1] = re * other[i + 1] + im * other[i];
    }
  }

  /** Two layers on each block in a range. A quarter of a block has 2^shift doubles. */
  private static void split(double[] z, double[] w, int from, int length, int shift) {
    int step = 1 << shift;
    int end = from + length;
    // The index runs through the first quarter of each block: the mask carries it over the rest.
    for (int a = from; a < end; a = ((a | 3 * step) + 2) & ~(3 * step)) {
      int block = 2 * (a >> (shift + 2));
      int b = a + step;
      int c = b + step;
      int d = c + step;
      double cr = z[c] * w[block] - z[c + 1] * w[block + 1];
      double ci = z[c] * w[block + 1] + z[c + 1] * w[block];
      double dr = z[d] * w[block] - z[d + 1] * w[block + 1];
      double di = z[d] * w[block + 1] + z[d + 1] * w[block];
      double wr = w[2 * block];
      double wi = w[2 * block + 1];
      double sr = (z[b] + dr) * wr - (z[b + 1] + di) * wi;
      double si = (z[b] + dr) * wi + (z[b + 1] + di) * wr;
      double tr = (z[b] - dr) * wr - (z[b + 1] - di) * wi;
      double ti = (z[b] - dr) * wi + (z[b + 1] - di) * wr;
      double ar = z[a];
      double ai = z[a + 1];
      z[a] = ar + cr + sr;
      z[a + 1] = ai + ci + si;
      z[b] = ar + cr - sr;
      z[b + 1] = ai + ci - si;
      z[c] = ar - cr - ti;
      z[c + 1] = ai - ci + tr;
      z[d] = ar - cr + ti;
      z[d + 1] = ai - ci - tr;
    }
  }

  /** Undoes {@link #split}, but for a factor 4. */
  private static void join(double[] z, double[] w, int from, int length, int shift) {
    int step = 1 << shift;
    int end = from + length;
    for (int a = from; a < end; a = ((a | 3 * step) + 2) & ~(3 * step)) {
      int block = 2 * (a >> (shift + 2));
      int b = a + step;
      int c = b + step;
      int d = c + step;
      double wr = w[2 * block];
      double wi = w[2 * block + 1];
      double sr = (z[a] - z[b]) * wr + (z[a + 1] - z[b + 1]) * wi;
      double si = (z[a + 1] - z[b + 1]) * wr - (z[a] - z[b]) * wi;
      double tr = (z[c + 1] - z[d + 1]) * wr - (z[c] - z[d]) * wi;
      double ti = (z[d] - z[c]) * wr - (z[c + 1] - z[d + 1]) * wi;
      double ar = z[a] + z[b];
      double ai = z[a + 1] + z[b + 1];
      double cr = z[c] + z[d];
      double ci = z[c + 1] + z[d + 1];
      z[a] = ar + cr;
      z[a + 1] = ai + ci;
      z[b] = sr + tr;
      z[b + 1] = si + ti;
      z[c] = (ar - cr) * w[block] + (ai - ci) * w[block + 1];
      z[c + 1] = (ai - ci) * w[block] - (ar - cr) * w[block + 1];
      z[d] = (sr - tr) * w[block] + (si - ti) * w[block + 1];
      z[d + 1] = (si - ti) * w[block] - (sr - tr) * w[block + 1];
    }
  }
}
