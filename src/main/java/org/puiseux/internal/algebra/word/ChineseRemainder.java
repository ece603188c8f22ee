package org.puiseux.internal.algebra.word;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiFunction;
import org.puiseux.internal.work.Work;

/** Integers from their residues modulo distinct primes, by a tree of products. */
public final class ChineseRemainder {
  /** Up to this many primes, quadratic work in words is quicker than long division. */
  private static final int BLOCK = 512;

  private final List<WordField> fields;
  private final long[] weights;

  /** Node k holds the product of its primes; its children are 2k and 2k + 1. */
  private final BigInteger[] products;

  /** Takes the primes of the numbers from one up to another, which is left out. */
  public interface Block<T> {
    void visit(T reduced, int from, int to);
  }

  public ChineseRemainder(List<WordField> fields) {
    this.fields = fields;
    weights = new long[fields.size()];
    products = new BigInteger[4 * fields.size()];
    multiplyOut(1, 0, weights.length);
    weigh(1, 0, weights.length, BigInteger.ONE);
  }

  /**
   * Finds the weights of the primes below a node of the tree.
   *
   * @param outside congruent to the product of the primes outside the node
   */
  private void weigh(int node, int from, int to, BigInteger outside) {
    Work.checkpoint();
    if (to - from > BLOCK) {
      int middle = (from + to) >>> 1;
      BigInteger left = products[2 * node];
      BigInteger right = products[2 * node + 1];
      weigh(2 * node, from, middle, outside.mod(left).multiply(right).mod(left));
      weigh(2 * node + 1, middle, to, outside.mod(right).multiply(left).mod(right));
      return;
    }
    for (int k = from; k < to; k++) {
      WordField field = fields.get(k);
      long others = field.of(outside);
      for (int j = from; j < to; j++) {
        if (j != k) {
          others = field.multiply(others, field.of(fields.get(j).prime()));
        }
      }
      weights[k] = field.inverse(others);
    }
  }

  /**
   * Visits the primes in blocks, in order, each with the data reduced modulo the block's product.
   * Dividing long coefficients by each prime in turn would take quadratic time.
   */
  public <T> void inBlocks(T data, BiFunction<T, BigInteger, T> modulo, Block<T> visitor) {
    inBlocks(data, modulo, visitor, 1, 0, weights.length);
  }

  private <T> void inBlocks(
      T data, BiFunction<T, BigInteger, T> modulo, Block<T> visitor, int node, int from, int to) {
    if (to - from <= BLOCK) {
      visitor.visit(data, from, to);
      return;
    }
    int middle = (from + to) >>> 1;
    inBlocks(modulo.apply(data, products[2 * node]), modulo, visitor, 2 * node, from, middle);
    inBlocks(modulo.apply(data, products[2 * node + 1]), modulo, visitor, 2 * node + 1, middle, to);
  }

  public BigInteger modulus() {
    return products[1];
  }

  /** The integer of least size whose residues are the entries at one position of the images. */
  public BigInteger lift(List<long[]> images, int position) {
    Work.checkpoint();
    return Integers.balanced(sum(images, position, 1, 0, weights.length), modulus());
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
