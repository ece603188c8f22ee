package org.puiseux.internal.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.ball.LowerHull;
import org.puiseux.internal.ball.series.IntegerPolynomials;
import org.puiseux.model.Rational;

/**
 * Factors a squarefree polynomial f over Q, by van Hoeij's algorithm.
 *
 * <p>Each factor over Q is a product of p-adic factors g, and for such a product the sum of the f
 * g' / g has small integer coefficients. A {@link Knapsack} finds the subsets with that property.
 * The largest p-adic factor takes no part: it belongs to what is left when the others are divided
 * out.
 */
public final class VanHoeij {
  private static final long MARGIN = 100;

  /** The prime is the one of these many that gives the fewest factors. */
  private static final int PRIMES = 5;

  /** Up to this many factors, another prime costs more than it saves. */
  private static final int FEW = 12;

  private final BigInteger[] polynomial;
  private final List<ExactPolynomial> factors = new ArrayList<>();
  private ExactPolynomial rest;
  private BigInteger modulus;

  /**
   * The p-adic factors that are not yet placed. Those of one group divide the same factor over Q.
   */
  private List<List<LiftedFactor>> groups = new ArrayList<>();

  private Knapsack knapsack;

  private VanHoeij(ExactPolynomial f, WordPolynomials ring, List<long[]> images) {
    polynomial = integers(f);
    rest = f;
    modulus = BigInteger.valueOf(ring.field().prime());
    long[] largest = Collections.max(images, Comparator.comparingInt(image -> image.length));
    for (long[] image : images) {
      if (!Arrays.equals(image, largest)) {
        groups.add(List.of(new LiftedFactor(polynomial, ring, image)));
      }
    }
    knapsack = new Knapsack(groups.size());
  }

  /**
   * The irreducible factors of a squarefree polynomial with rational coefficients, of which x is
   * none.
   */
  public static List<ExactPolynomial> factors(ExactPolynomial squarefree) {
    ExactPolynomial f = ExactPolynomials.primitive(squarefree);
    BitSet degrees = new BitSet();
    degrees.set(1, f.degree());
    // Small primes are the quickest, but modulo those below the degree roots tend to coincide.
    int fewest = Integer.MAX_VALUE;
    Supplier<List<ExactPolynomial>> best = List::of;
    long bound = f.degree() + MARGIN;
    for (int tried = 0; !degrees.isEmpty(); bound += Math.min(bound / 4, 1 << 12)) {
      if (tried == PRIMES || fewest <= FEW) {
        return best.get();
      }
      WordPolynomials ring = new WordPolynomials(WordField.below(bound, 2));
      long[] image = ring.field().of(integers(f));
      if (image[f.degree()] != 0 && ring.isSquarefree(image)) {
        tried++;
        var split = RingsFactoring.modulo(ring.field().prime(), image);
        degrees.and(SubsetSums.proper(split.degrees()));
        if (split.degrees().size() < fewest) {
          fewest = split.degrees().size();
          best =
              () ->
                  new VanHoeij(
                          f, ring, split.factors().stream().map(g -> g.stream().toArray()).toList())
                      .recombine();
        }
      }
    }
    return List.of(f);
  }

  private static BigInteger[] integers(ExactPolynomial f) {
    return SimpleField.joined(f.coefficients(), 1, BigInteger.ONE);
  }

  private List<ExactPolynomial> recombine() {
    int[] bits = boundBits();
    List<Integer> powers =
        IntStream.range(0, bits.length)
            .boxed()
            .sorted(Comparator.comparingInt(j -> bits[j]))
            .toList();
    // This many coefficients in a row may fail to shrink the lattice. After that, the precision is
    // raised.
    for (int patience = 2; !groups.isEmpty(); patience *= 2) {
      groups.forEach(group -> group.forEach(LiftedFactor::lift));
      modulus = modulus.pow(2);
      divideOut(groups);
      for (int k = 0, idle = 0; k < powers.size() && idle < patience; k++) {
        idle = useCoefficient(powers.get(k), bits[powers.get(k)]) ? 0 : idle + 1;
      }
    }
    factors.add(rest);
    return factors;
  }

  /**
   * For each j, bits that hold the coefficient of x^j in f g' / g, for every factor g of f.
   *
   * <p>That is a sum over the roots z of g, of the coefficient in f / (x - z). This is the sum of
   * a_k z^(k-j-1) over k above j, and also minus that over the other k. The first serves where |z|
   * is below some radius, and the second elsewhere. For the best radius, the logarithm of the
   * largest term is the height at j + 1 of the concave hull of the logarithms of the |a_k|.
   */
  private int[] boundBits() {
    int n = polynomial.length - 1;
    int[] bits = new int[n - 1];
    int terms = Integer.SIZE - Integer.numberOfLeadingZeros(n);
    long[] sizes = Arrays.stream(polynomial).mapToLong(c -> c.abs().bitLength()).toArray();
    int[] hull =
        LowerHull.vertices(n + 1, k -> k > 0 && sizes[k] == 0 ? LowerHull.ABSENT : -sizes[k]);
    for (int side = 1; side < hull.length; side++) {
      int left = hull[side - 1];
      int right = hull[side];
      for (int k = left + 1; k <= Math.min(right, n - 1); k++) {
        long height = (sizes[left] * (right - k) + sizes[right] * (k - left)) / (right - left) + 1;
        bits[k - 1] = Math.toIntExact(height + 2L * terms);
      }
    }
    return bits;
  }

  /**
   * Gives the knapsack the digits of a coefficient that lie above its bound; false if none helps.
   */
  private boolean useCoefficient(int j, int bits) {
    int known = modulus.bitLength() - 1 - bits;
    int shift = known;
    for (; shift >= Knapsack.BITS && !groups.isEmpty(); shift -= Knapsack.BITS) {
      long[] values = new long[groups.size()];
      for (int i = 0; i < values.length; i++) {
        BigInteger sum = BigInteger.ZERO;
        for (LiftedFactor factor : groups.get(i)) {
          sum = sum.add(factor.logarithmicDerivative(j));
        }
        // The nearest integer to sum 2^shift / modulus; only its last bits matter.
        values[i] =
            sum.mod(modulus)
                .shiftLeft(shift + 1)
                .divide(modulus)
                .add(BigInteger.ONE)
                .shiftRight(1)
                .longValue();
      }
      if (!knapsack.require(values)) {
        break;
      }
      List<List<Integer>> classes = knapsack.classes();
      if (classes != null && classes.size() < groups.size()) {
        divideOut(classes.stream().map(this::joined).toList());
      }
    }
    return shift < known;
  }

  private List<LiftedFactor> joined(List<Integer> indices) {
    return indices.stream().flatMap(i -> groups.get(i).stream()).toList();
  }

  /** Removes the groups that make a factor, which is then irreducible, and keeps the others. */
  private void divideOut(List<List<LiftedFactor>> candidates) {
    List<List<LiftedFactor>> kept = new ArrayList<>();
    for (List<LiftedFactor> group : candidates) {
      ExactPolynomial factor = product(group);
      ExactPolynomial quotient = ExactPolynomials.quotientByPrimitive(rest, factor);
      if (quotient == null) {
        kept.add(group);
      } else {
        factors.add(factor);
        rest = quotient;
      }
    }
    if (kept.size() < groups.size()) {
      groups = kept;
      knapsack = new Knapsack(kept.size());
    }
  }

  /**
   * The factor over Z that a group stands for, if it stands for one and the precision is enough.
   */
  private ExactPolynomial product(List<LiftedFactor> group) {
    BigInteger[] product = {rest.coefficient(rest.degree()).numerator(0)};
    for (LiftedFactor factor : group) {
      BigInteger[] next =
          IntegerPolynomials.multiply(
              product, factor.coefficients(), product.length + factor.degree());
      product =
          Arrays.stream(next).map(c -> Integers.balanced(c, modulus)).toArray(BigInteger[]::new);
    }
    return ExactPolynomials.primitive(
        ExactPolynomial.overRationals(Arrays.stream(product).map(Rational::of).toList()));
  }
}
