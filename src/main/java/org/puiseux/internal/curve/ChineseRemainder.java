package org.puiseux.internal.curve;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.work.Work;

/** Integers from their residues modulo distinct primes, by a tree of products. */
final class ChineseRemainder {
  private final List<WordField> fields;
  private final long[] weights;

  /** Node k holds the product of its primes; its children are 2k and 2k + 1. */
  private final BigInteger[] products;

  ChineseRemainder(List<WordField> fields) {
    this.fields = fields;
    weights = new long[fields.size()];
    products = new BigInteger[4 * fields.size()];
    multiplyOut(1, 0, weights.length);
    for (int k = 0; k < weights.length; k++) {
      Work.checkpoint();
      WordField field = fields.get(k);
      long others = 1;
      for (WordField other : fields) {
        if (other.prime() != field.prime()) {
          others = field.multiply(others, field.of(other.prime()));
        }
      }
      weights[k] = field.inverse(others);
    }
  }

  BigInteger modulus() {
    return products[1];
  }

  /** The integer of least size whose residues are the entries at one position of the images. */
  BigInteger lift(List<long[]> images, int position) {
    Work.checkpoint();
    return balanced(sum(images, position, 1, 0, weights.length));
  }

  /** The congruent integer of least size. */
  BigInteger balanced(BigInteger integer) {
    BigInteger value = integer.mod(modulus());
    return value.shiftLeft(1).compareTo(modulus()) > 0 ? value.subtract(modulus()) : value;
  }

  private BigInteger multiplyOut(int node, int from, int to) {
    int middle = (from + to) >>> 1;
    products[node] =
        to - from == 1
            ? BigInteger.valueOf(fields.get(from).prime())
            : multiplyOut(2 * node, from, middle).multiply(multiplyOut(2 * node + 1, middle, to));
    return products[node];
  }

  private BigInteger sum(List<long[]> images, int position, int node, int from, int to) {
    if (to - from == 1) {
      return BigInteger.valueOf(
          fields.get(from).multiply(images.get(from)[position], weights[from]));
    }
    int middle = (from + to) >>> 1;
    BigInteger left = sum(images, position, 2 * node, from, middle);
    BigInteger right = sum(images, position, 2 * node + 1, middle, to);
    return left.multiply(products[2 * node + 1]).add(right.multiply(products[2 * node]));
  }
}
