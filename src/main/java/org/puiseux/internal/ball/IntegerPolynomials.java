package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/** Products of integer polynomials by Kronecker's substitution: one product of long integers. */
public final class IntegerPolynomials {
  private IntegerPolynomials() {}

  /** The coefficients of the product below the given length. */
  public static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int length) {
    int terms = Math.min(a.length, b.length);
    int width = height(a) + height(b) + (Integer.SIZE - Integer.numberOfLeadingZeros(terms)) + 2;
    if ((long) width * Math.max(length, a.length + b.length) >= Integer.MAX_VALUE) {
      throw new LimitExceededException("the series is too long to compute: lower the order");
    }
    BigInteger product = pack(a, 0, a.length, width).multiply(pack(b, 0, b.length, width));
    Work.checkpoint();
    BigInteger[] result = new BigInteger[length];
    unpack(product, 0, Math.max(length, a.length + b.length - 1), width, result);
    return result;
  }

  static BigInteger[] add(BigInteger[] a, BigInteger[] b) {
    BigInteger[] sum = new BigInteger[a.length];
    for (int k = 0; k < sum.length; k++) {
      sum[k] = a[k].add(b[k]);
    }
    return sum;
  }

  private static int height(BigInteger[] coefficients) {
    int height = 0;
    for (BigInteger coefficient : coefficients) {
      height = Math.max(height, coefficient.bitLength());
    }
    return height;
  }

  private static BigInteger pack(BigInteger[] coefficients, int from, int to, int width) {
    if (to - from == 1) {
      return coefficients[from];
    }
    int middle = (from + to) / 2;
    return pack(coefficients, middle, to, width)
        .shiftLeft(Math.multiplyExact(middle - from, width))
        .add(pack(coefficients, from, middle, width));
  }

  /** Each coefficient is at most a quarter of its slot, so the nearest multiple splits them. */
  private static void unpack(BigInteger packed, int from, int to, int width, BigInteger[] result) {
    if (from >= result.length) {
      return;
    }
    if (to - from == 1) {
      result[from] = packed;
      return;
    }
    int middle = (from + to) / 2;
    int shift = Math.multiplyExact(middle - from, width);
    BigInteger high = packed.shiftRight(shift - 1).add(BigInteger.ONE).shiftRight(1);
    unpack(packed.subtract(high.shiftLeft(shift)), from, middle, width, result);
    unpack(high, middle, to, width, result);
  }
}
