package org.puiseux.internal.algebra.number;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.NumberExpression.PolynomialRoot;
import org.puiseux.internal.algebra.number.NumberExpression.RootOfUnity;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.Rational;

/**
 * The roots of unity in a formula, as the powers of one generator exp(2 pi i k / order).
 *
 * @param generator a root of x^order - 1
 */
record RootsOfUnity(int k, int order, PolynomialRoot generator) {
  /** One of the formula's own roots is taken if it will do, which keeps the exponents low. */
  static RootsOfUnity of(Height height) {
    int order = height.commonOrder().intValueExact();
    RootOfUnity chosen =
        height.rootsOfUnity().stream()
            .filter(root -> root.order() == order)
            .findFirst()
            .orElse(new RootOfUnity(1 % order, order));
    ExactPolynomial polynomial =
        ExactPolynomial.overRationals(List.of(Rational.of(-1), Rational.ONE)).inflated(0, order);
    return new RootsOfUnity(
        chosen.k(),
        order,
        new PolynomialRoot(chosen::ball, new Memo<>(() -> polynomial), false, false));
  }

  /** The power of the generator that a root is, from 0 to order - 1. */
  int exponent(RootOfUnity root) {
    long inverse = BigInteger.valueOf(k).modInverse(BigInteger.valueOf(order)).longValueExact();
    return (int) (inverse * root.k() * (order / root.order()) % order);
  }
}
