package org.puiseux.internal.ball.functions;

import java.math.BigInteger;
import java.util.function.LongFunction;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.work.Work;

/**
 * The exact sum of some consecutive terms of a hypergeometric series. Term k is a weight w(k) times
 * the product of the ratios p(j) / q(j) up to j = k. Two halves are summed apart and then joined,
 * so that the long integers meet in few products.
 *
 * @param p the product of the numerators p(j)
 * @param q the product of the denominators q(j)
 * @param sum the sum of the terms, times q
 */
record BinarySplitting(BigInteger p, BigInteger q, BigInteger sum) {
  /** One term, as if it were the first. */
  static BinarySplitting term(BigInteger p, BigInteger q, long weight) {
    return new BinarySplitting(p, q, p.multiply(BigInteger.valueOf(weight)));
  }

  /** The sum of the terms 0 to count - 1; the count is positive. */
  static ComplexBall sum(Arithmetic arithmetic, long count, LongFunction<BinarySplitting> term) {
    BinarySplitting all = range(0, count, term);
    return arithmetic.divide(arithmetic.of(all.sum), arithmetic.of(all.q));
  }

  private static BinarySplitting range(long from, long to, LongFunction<BinarySplitting> term) {
    if (to - from == 1) {
      return term.apply(from);
    }
    Work.checkpoint();
    long middle = (from + to) / 2;
    BinarySplitting left = range(from, middle, term);
    BinarySplitting right = range(middle, to, term);
    return new BinarySplitting(
        left.p.multiply(right.p),
        left.q.multiply(right.q),
        left.sum.multiply(right.q).add(left.p.multiply(right.sum)));
  }
}
