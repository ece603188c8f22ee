package org.puiseux.internal.algebra.factor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.algebra.Division;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Splits off the roots that a polynomial has in a number field, if their coordinates are short. The
 * field is embedded in the p-adic numbers, and each p-adic root is recognised in a {@link
 * CongruenceLattice} (Lenstra). That only guesses: an exact division proves each root, and roots
 * that are missed stay in the rest.
 */
final class FieldRoots {
  /** So many primes are tried, to find one with few roots, or with none. */
  private static final int PRIMES = 8;

  /** The lattice is refined until its vectors have about this many bits. */
  private static final int COORDINATE_BITS = 28;

  private final NumberField field;
  private final List<List<NumberFieldElement>> factors = new ArrayList<>();
  private List<NumberFieldElement> rest;

  /** A prime of degree one, with the generator and the simple roots modulo that prime. */
  @SuppressWarnings("ArrayRecordComponent") // Nobody changes or compares the roots.
  private record Reduction(long prime, long generator, long[] roots) {}

  /**
   * A p-adic root times a possible common denominator of its coordinates.
   *
   * @param root its position among the roots
   */
  private record Guess(
      int root, NumberFieldElement inverseDenominator, CongruenceLattice.Coset coset) {}

  private FieldRoots(NumberField field, List<NumberFieldElement> f) {
    this.field = field;
    rest = f;
  }

  /**
   * Some linear factors of a squarefree polynomial, and last the monic rest, which is not constant.
   */
  static List<List<NumberFieldElement>> split(NumberField field, List<NumberFieldElement> f) {
    FieldRoots search = new FieldRoots(field, FieldPolynomials.monic(field, f));
    List<Reduction> best = new ArrayList<>();
    SplitPrimes.atSomePrime(
        field,
        2,
        PRIMES,
        (ring, basis) -> {
          long[] image = ring.reduce(search.rest, basis);
          if (image != null && ring.isSquarefree(image)) {
            long[] roots = ring.roots(image);
            if (best.isEmpty() || roots.length < best.get(0).roots().length) {
              best.add(0, new Reduction(ring.field().prime(), basis[1], roots));
            }
          }
          return !best.isEmpty() && best.get(0).roots().length == 0;
        });
    if (!best.isEmpty() && best.get(0).roots().length > 0) {
      try {
        search.recognise(best.get(0));
      } catch (ArithmeticException tooLong) {
        // The lattice has outgrown its words. The roots that were found still hold.
      }
    }
    search.factors.add(search.rest);
    return search.factors;
  }

  private void recognise(Reduction reduction) {
    BigInteger p = BigInteger.valueOf(reduction.prime());
    int steps = COORDINATE_BITS * field.degree() / p.bitLength() + 2;
    BigInteger modulus = p.pow(steps);
    List<NumberFieldElement> minimal =
        field.minimalPolynomial().stream().map(NumberFieldElement::of).toList();
    BigInteger[] powers = new BigInteger[field.degree()];
    powers[0] = BigInteger.ONE;
    BigInteger generator = lifted(images(minimal, powers, modulus), reduction.generator(), modulus);
    for (int k = 1; k < powers.length; k++) {
      powers[k] = powers[k - 1].multiply(generator).mod(modulus);
    }
    CongruenceLattice lattice = new CongruenceLattice(reduction.prime(), powers);
    BigInteger[] image = images(rest, powers, modulus);
    List<BigInteger> roots =
        Arrays.stream(reduction.roots()).mapToObj(root -> lifted(image, root, modulus)).toList();
    List<Guess> guesses = new ArrayList<>();
    for (NumberFieldElement denominator : denominators(minimal)) {
      BigInteger factor = images(List.of(denominator), powers, modulus)[0];
      NumberFieldElement inverse = field.inverse(denominator);
      for (int k = 0; k < roots.size(); k++) {
        guesses.add(new Guess(k, inverse, lattice.coset(roots.get(k).multiply(factor))));
      }
    }
    for (int step = 0; step < steps && !guesses.isEmpty() && rest.size() > 2; step++) {
      lattice.refine(guesses.stream().map(Guess::coset).toList());
      for (Guess guess : List.copyOf(guesses)) {
        if (guess.coset().isSettled() && guesses.contains(guess) && divides(guess)) {
          guesses.removeIf(other -> other.root() == guess.root());
        }
      }
    }
  }

  /**
   * That of the polynomial is enough if the powers of the generator span the field's integers. Its
   * product with the derivative of the minimal polynomial is enough for any integral generator.
   */
  private List<NumberFieldElement> denominators(List<NumberFieldElement> minimal) {
    BigInteger common = BigInteger.ONE;
    for (NumberFieldElement coefficient : rest) {
      common = Integers.lcm(common, coefficient.denominator());
    }
    NumberFieldElement slope =
        FieldPolynomials.evaluate(
            field, FieldPolynomials.derivative(field, minimal), field.generator());
    Rational factor = Rational.of(common);
    return List.of(
        NumberFieldElement.of(factor),
        slope.scale(factor.multiply(Rational.of(slope.denominator()))));
  }

  private boolean divides(Guess guess) {
    List<Rational> coordinates =
        Arrays.stream(guess.coset().vector()).mapToObj(Rational::of).toList();
    NumberFieldElement root =
        field.multiply(field.element(coordinates), guess.inverseDenominator());
    List<NumberFieldElement> linear = List.of(root.negate(), NumberFieldElement.ONE);
    Division<List<NumberFieldElement>> division = FieldPolynomials.divide(field, rest, linear);
    if (rest.size() == 2 || !division.remainder().isEmpty()) {
      return false;
    }
    factors.add(linear);
    rest = division.quotient();
    return true;
  }

  /** Some numbers modulo a power of the prime, given the powers of the generator that they use. */
  private static BigInteger[] images(
      List<NumberFieldElement> numbers, BigInteger[] powers, BigInteger modulus) {
    BigInteger[] images = new BigInteger[numbers.size()];
    for (int i = 0; i < images.length; i++) {
      NumberFieldElement number = numbers.get(i);
      BigInteger sum = BigInteger.ZERO;
      for (int k = 0; k < number.size(); k++) {
        sum = sum.add(number.numerator(k).multiply(powers[k]));
      }
      images[i] = sum.multiply(number.denominator().modInverse(modulus)).mod(modulus);
    }
    return images;
  }

  /** A simple root modulo the prime, lifted by Newton's iteration. */
  private static BigInteger lifted(BigInteger[] f, long root, BigInteger modulus) {
    BigInteger z = BigInteger.valueOf(root);
    while (true) {
      Work.checkpoint();
      BigInteger value = BigInteger.ZERO;
      BigInteger slope = BigInteger.ZERO;
      for (int k = f.length - 1; k >= 0; k--) {
        slope = slope.multiply(z).add(value).mod(modulus);
        value = value.multiply(z).add(f[k]).mod(modulus);
      }
      if (value.signum() == 0) {
        return z;
      }
      z = z.subtract(value.multiply(slope.modInverse(modulus))).mod(modulus);
    }
  }
}
