package org.puiseux.internal.rational;

import java.math.BigInteger;
import java.util.Arrays;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/** Products of integer polynomials, as one product of long integers. */
final class Kronecker {
  private Kronecker() {}

  /** The first coefficients of the product, as many as the length says. */
  static BigInteger[] multiply(BigInteger[] a, BigInteger[] b, int length) {
    // A slot has room for a sum of 2^31 products, and for a sign.
    int bytes = (bits(a) + bits(b) + Integer.SIZE) / Byte.SIZE + 1;
    if ((long) bytes * (a.length + b.length) >= Integer.MAX_VALUE / Byte.SIZE) {
      throw new LimitExceededException("the exact series is too long to compute: lower the order");
    }
    Work.checkpoint();
    BigInteger product = pack(a, bytes).multiply(pack(b, bytes));
    byte[] digits = product.abs().toByteArray();
    BigInteger[] result = new BigInteger[length];
    byte[] slot = new byte[bytes];
    boolean borrowed = false;
    for (int k = 0; k < length; k++) {
      int end = Math.max(0, digits.length - k * bytes);
      int count = Math.min(bytes, end);
      Arrays.fill(slot, (byte) 0);
      System.arraycopy(digits, end - count, slot, bytes - count, count);
      // A slot that reads as negative has borrowed 1 from the next.
      BigInteger value = new BigInteger(slot).add(borrowed ? BigInteger.ONE : BigInteger.ZERO);
      borrowed = slot[0] < 0;
      result[k] = product.signum() < 0 ? value.negate() : value;
    }
    return result;
  }

  private static int bits(BigInteger[] coefficients) {
    int bits = 0;
    for (BigInteger coefficient : coefficients) {
      bits = Math.max(bits, coefficient.bitLength());
    }
    return bits + 1;
  }

  private static BigInteger pack(BigInteger[] coefficients, int bytes) {
    byte[] positive = new byte[coefficients.length * bytes];
    byte[] negative = new byte[positive.length];
    for (int k = 0; k < coefficients.length; k++) {
      byte[] size = coefficients[k].abs().toByteArray();
      byte[] target = coefficients[k].signum() < 0 ? negative : positive;
      System.arraycopy(size, 0, target, target.length - k * bytes - size.length, size.length);
    }
    return new BigInteger(1, positive).subtract(new BigInteger(1, negative));
  }
}
