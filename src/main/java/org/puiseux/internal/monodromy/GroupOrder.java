package org.puiseux.internal.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.work.Work;

/**
 * The order of a permutation group. Random elements only find a proof sooner: the result does not
 * depend on them.
 */
final class GroupOrder {
  /** Below this degree no prime fits Jordan's theorem. */
  private static final int JORDAN_DEGREE = 8;

  /** In the symmetric group, about one element in log2(n) has a cycle that fits. */
  private static final int JORDAN_TRIES = 120;

  private static final int LEAST_POOL = 10;

  /** So many random elements nearly always generate the group, which keeps the chain small. */
  private static final int FEW = 3;

  private final List<int[]> generators;
  private final List<int[]> pool = new ArrayList<>();
  private final SplittableRandom random = new SplittableRandom(0);
  private int[] walker;

  /** The order of the group of one or more generators. */
  GroupOrder(List<int[]> generators) {
    this.generators = generators;
    while (pool.size() < LEAST_POOL) {
      pool.addAll(generators);
    }
    walker = generators.get(0);
  }

  static BigInteger factorial(int n) {
    BigInteger product = BigInteger.ONE;
    for (int k = 2; k <= n; k++) {
      product = product.multiply(BigInteger.valueOf(k));
    }
    return product;
  }

  /**
   * Computes the order.
   *
   * @param orbit the size of the only orbit that is not a fixed point, or 0 if there is no such
   *     orbit
   */
  BigInteger compute(int orbit) {
    for (int trial = 0; orbit >= JORDAN_DEGREE && trial < JORDAN_TRIES; trial++) {
      if (showsAlternating(next(), orbit)) {
        return generators.stream().allMatch(GroupOrder::isEven)
            ? factorial(orbit).shiftRight(1)
            : factorial(orbit);
      }
    }
    StabilizerChain chain = new StabilizerChain(walker.length);
    for (int k = 0; k < LEAST_POOL + FEW; k++) {
      int[] element = next();
      if (k >= LEAST_POOL) {
        chain.add(element);
      }
    }
    generators.forEach(chain::add);
    return chain.order();
  }

  /**
   * A cycle of a prime length p above n/2 gives a power that is a p-cycle, and makes a transitive
   * group primitive. If p is below n - 2, the group then holds the alternating one (Jordan).
   */
  private static boolean showsAlternating(int[] element, int n) {
    int p = Collections.max(Permutations.cycleLengths(element));
    boolean fits = 2 * p > n && p < n - 2;
    for (int divisor = 2; fits && divisor * divisor <= p; divisor++) {
      fits = p % divisor != 0;
    }
    return fits;
  }

  private static boolean isEven(int[] element) {
    return (element.length - Permutations.cycleLengths(element).size()) % 2 == 0;
  }

  /** An element of the group, by product replacement. */
  private int[] next() {
    Work.checkpoint();
    for (int i = 0; i < pool.size(); i++) {
      int other = (i + 1 + random.nextInt(pool.size() - 1)) % pool.size();
      pool.set(i, Permutations.product(pool.get(i), pool.get(other)));
      walker = Permutations.product(walker, pool.get(i));
    }
    return walker;
  }
}
