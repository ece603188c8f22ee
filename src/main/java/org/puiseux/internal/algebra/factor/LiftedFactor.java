package org.puiseux.internal.algebra.factor;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Objects;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.ball.series.IntegerPolynomials;
import org.puiseux.internal.work.Work;

/**
 * A monic factor g of an integer polynomial f modulo a power of a prime, at which f is squarefree.
 * Polynomials are arrays, constant term first.
 */
final class LiftedFactor {
  private final BigInteger[] multiple;
  private BigInteger modulus;
  private BigInteger[] factor;

  /** The quotient f / g. */
  private BigInteger[] cofactor;

  /** The inverse of the cofactor modulo g, to half the precision at least. */
  private BigInteger[] inverse;

  /**
   * A factor of f that is not lifted yet.
   *
   * @param image the factor modulo the prime
   */
  LiftedFactor(BigInteger[] f, WordPolynomials ring, long[] image) {
    multiple = f;
    modulus = BigInteger.valueOf(ring.field().prime());
    long[] quotient = ring.quotient(ring.field().of(f), image);
    long[] reciprocal =
        Objects.requireNonNull(ring.inverse(ring.remainder(quotient, image), image));
    factor = integers(image);
    cofactor = integers(quotient);
    inverse = integers(Arrays.copyOf(reciprocal, degree()));
  }

  private static BigInteger[] integers(long[] residues) {
    return Arrays.stream(residues).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  int degree() {
    return factor.length - 1;
  }

  BigInteger[] coefficients() {
    return factor;
  }

  /** Hensel's step, as one of Newton's iteration: it squares the modulus. */
  void lift() {
    BigInteger[] defect = times(remainder(cofactor), inverse);
    defect[0] = defect[0].subtract(BigInteger.ONE);
    BigInteger[] excess = times(defect, inverse);
    Arrays.setAll(inverse, k -> inverse[k].subtract(excess[k]).mod(modulus));
    BigInteger[] rest = divided(multiple, modulus.pow(2));
    BigInteger[] step =
        times(
            Arrays.stream(rest, 0, degree()).map(c -> c.divide(modulus)).toArray(BigInteger[]::new),
            inverse);
    for (int k = 0; k < degree(); k++) {
      factor[k] = factor[k].add(step[k].multiply(modulus));
    }
    modulus = modulus.pow(2);
    cofactor = Arrays.copyOfRange(divided(multiple, modulus), degree(), multiple.length);
  }

  /** The coefficient of x^j in f g' / g, not reduced. */
  BigInteger logarithmicDerivative(int j) {
    BigInteger sum = BigInteger.ZERO;
    for (int k = Math.max(1, j + 2 - cofactor.length); k <= Math.min(degree(), j + 1); k++) {
      sum = sum.add(factor[k].multiply(BigInteger.valueOf(k)).multiply(cofactor[j + 1 - k]));
    }
    return sum;
  }

  private BigInteger[] times(BigInteger[] a, BigInteger[] b) {
    return remainder(IntegerPolynomials.multiply(a, b, a.length + b.length - 1));
  }

  private BigInteger[] remainder(BigInteger[] a) {
    return Arrays.copyOf(divided(a, modulus), degree());
  }

  /** The remainder by g, followed by the quotient. */
  private BigInteger[] divided(BigInteger[] a, BigInteger power) {
    BigInteger[] rest = Arrays.copyOf(a, Math.max(a.length, degree()));
    Arrays.fill(rest, a.length, rest.length, BigInteger.ZERO);
    for (int top = rest.length - 1; top >= 0; top--) {
      Work.checkpoint();
      rest[top] = rest[top].mod(power);
      for (int k = 0; k < degree() && top >= degree(); k++) {
        int target = top - degree() + k;
        rest[target] = rest[target].subtract(rest[top].multiply(factor[k]));
      }
    }
    return rest;
  }
}
