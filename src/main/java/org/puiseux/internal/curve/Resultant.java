package org.puiseux.internal.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ChineseRemainder;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.MonogenicRing;
import org.puiseux.internal.algebra.WordField;
import org.puiseux.internal.algebra.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * Res_y(F, F_y) of a curve with coefficients in Z[g], from enough word primes for a proved bound.
 *
 * <p>Modulo each prime, g is replaced by several numbers, and the results are interpolated. In a
 * small field these are the roots of its minimal polynomial M, at primes where M splits. Such
 * primes are rare in a large field: there g is treated as a variable, and reduced by M at the end.
 */
final class Resultant {
  private static final int LARGEST_SPLIT_DEGREE = 4;

  /** Below this many word products, starting threads costs more than it saves. */
  private static final double PARALLEL_COST = 3e5;

  private final MonogenicRing order;
  private final Exponents exponents;
  private final SparseCurve curve;
  private final List<WordField> fields = new ArrayList<>();
  private final List<long[]> nodes = new ArrayList<>();

  private Resultant(ExactCurve curve, MonogenicRing order, BigInteger denominator) {
    this.order = order;
    exponents = Exponents.of(curve);
    this.curve = new SparseCurve(curve, order, denominator);
  }

  /** The resultant of denominator * F, which must have its coefficients in the order. */
  static ExactPolynomial of(
      ExactCurve curve, MonogenicRing order, BigInteger denominator, Work work) {
    int d = curve.degreeY();
    if (d > 1 && curve.coefficients().get(0).isZero() && curve.coefficients().get(1).isZero()) {
      return new ExactPolynomial(curve.field(), List.of());
    }
    return new Resultant(curve, order, denominator).compute(work);
  }

  private ExactPolynomial compute(Work work) {
    choosePrimes(bitBound() + 1);
    double cost = (double) fields.size() * exponents.count() * curve.degreeY() * curve.degreeY();
    Work spread = cost < PARALLEL_COST ? work.alone() : work;
    ChineseRemainder crt = new ChineseRemainder(fields);
    List<long[]> images = new ArrayList<>();
    crt.inBlocks(
        curve,
        SparseCurve::modulo,
        (reduced, from, to) ->
            images.addAll(spread.map("resultant", to - from, n -> image(reduced, from + n))));
    BigInteger[][] coefficients = order.zeros(exponents.count());
    for (int j = 0; j < coefficients.length; j++) {
      for (int k = 0; k < order.degree(); k++) {
        coefficients[j][k] = crt.lift(images, k * coefficients.length + j);
      }
    }
    return order
        .polynomial(coefficients, BigInteger.ONE)
        .inflated(exponents.first(), exponents.step());
  }

  /** The degree of the resultant in g, before it is reduced by M. */
  private int degreeInGenerator() {
    return (2 * curve.degreeY() - 1) * (order.degree() - 1);
  }

  /**
   * Bits that hold every coordinate. Let H be Hadamard's bound on Sylvester's determinant for |x| =
   * 1 and |g| = u, with the u of {@link MonogenicRing#size}. By Cauchy's estimate the term in x^j
   * g^k is at most H / u^k, and so adds at most H to a coordinate.
   */
  private long bitBound() {
    BigInteger rowOfF = BigInteger.ZERO;
    BigInteger rowOfDerivative = BigInteger.ZERO;
    for (int i = 0; i <= curve.degreeY(); i++) {
      BigInteger size = order.size(curve.terms(i));
      rowOfF = rowOfF.add(size.pow(2));
      rowOfDerivative = rowOfDerivative.add(size.multiply(BigInteger.valueOf(i)).pow(2));
    }
    long d = curve.degreeY();
    long squared = (d - 1) * rowOfF.bitLength() + d * rowOfDerivative.bitLength();
    return (squared + 1) / 2 + BigInteger.valueOf(degreeInGenerator()).bitLength();
  }

  private void choosePrimes(long bits) {
    long step = 2L * ResultantImage.period(exponents);
    long bound = WordField.LIMIT;
    for (long missing = bits; missing > 0; ) {
      Work.checkpoint();
      WordField field = WordField.below(bound, step);
      bound = field.prime();
      long[] values = nodes(field);
      if (values.length >= order.degree()) {
        fields.add(field);
        nodes.add(values);
        missing -= 63 - Long.numberOfLeadingZeros(bound);
      }
    }
  }

  private long[] nodes(WordField field) {
    if (order.degree() > 1 && order.degree() <= LARGEST_SPLIT_DEGREE) {
      return new WordPolynomials(field).roots(field.of(order.modulus()));
    }
    long[] values = new long[degreeInGenerator() + 1];
    for (int k = 0; k < values.length; k++) {
      values[k] = k;
    }
    return values;
  }

  /** The image modulo the prime of this number: all coordinates on 1, then all on g, and so on. */
  private long[] image(SparseCurve reduced, int number) {
    WordField field = fields.get(number);
    WordPolynomials ring = new WordPolynomials(field);
    ResultantImage image = new ResultantImage(field, exponents, 0);
    long[] modulus = field.of(order.modulus());
    long[] vanishing = {1};
    for (long node : nodes.get(number)) {
      vanishing = ring.multiply(new long[] {field.negate(node), 1}, vanishing);
    }
    long[] coordinates = new long[order.degree() * exponents.count()];
    for (long node : nodes.get(number)) {
      long[] values = image.coefficients(reduced.reduce(ring, node));
      long[] lagrange = ring.quotient(vanishing, new long[] {field.negate(node), 1});
      long[] weights =
          ring.scale(
              ring.remainder(lagrange, modulus), field.inverse(ring.evaluate(lagrange, node)));
      for (int k = 0; k < weights.length; k++) {
        field.addMultiple(coordinates, k * values.length, weights[k], values, values.length);
      }
    }
    return coordinates;
  }
}
