package org.puiseux.internal.algebra.factor;

import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.ModularComposition;
import cc.redberry.rings.poly.univar.RandomUnivariatePolynomials;
import cc.redberry.rings.poly.univar.UnivariateDivision;
import cc.redberry.rings.poly.univar.UnivariateGCD;
import cc.redberry.rings.poly.univar.UnivariatePolynomialArithmetic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well1024a;
import org.puiseux.internal.work.Work;

/**
 * A squarefree polynomial over a finite field with an odd number q of elements, split by the
 * degrees of its irreducible factors. The arithmetic is that of Rings. Its own loops are not used,
 * since they can run for minutes and cannot be interrupted.
 */
public final class DistinctDegrees<P extends IUnivariatePolynomial<P>> {
  private static final int SHORT_QUOTIENT = 32;

  /** For each degree, the product of the monic irreducible factors that have it. */
  private final Map<Integer, P> products = new TreeMap<>();

  /** Arithmetic modulo a monic polynomial. */
  private record Modulus<P extends IUnivariatePolynomial<P>>(
      P f, UnivariateDivision.InverseModMonomial<P> inverse) {
    Modulus(P f) {
      this(f, UnivariateDivision.fastDivisionPreConditioning(f));
    }

    P multiply(P a, P b) {
      return reduced(a.clone().multiply(b));
    }

    /** A short quotient costs less by long division than by the two products of Newton's way. */
    private P reduced(P a) {
      Work.checkpoint();
      return a.degree() - f.degree() < SHORT_QUOTIENT
          ? UnivariateDivision.remainder(a, f, false)
          : UnivariatePolynomialArithmetic.polyMod(a, f, inverse, false);
    }

    P power(P a, BigInteger exponent) {
      P result = a.clone();
      for (int bit = exponent.bitLength() - 2; bit >= 0; bit--) {
        result = reduced(result.square());
        result = exponent.testBit(bit) ? multiply(result, a) : result;
      }
      return result;
    }

    /** The map from a to a(h), by the method of Brent and Kung. */
    UnaryOperator<P> substitution(P h) {
      int block = (int) Math.sqrt(f.degree()) + 1;
      ArrayList<P> powers = new ArrayList<>(List.of(f.createOne()));
      while (powers.size() <= block) {
        powers.add(multiply(powers.get(powers.size() - 1), h));
      }
      return a -> {
        Work.checkpoint();
        return ModularComposition.compositionBrentKung(a, powers, f, inverse, block);
      };
    }
  }

  /**
   * The baby steps and giant steps of Kaltofen and Shoup. An irreducible polynomial divides x^(q^j)
   * - x^(q^i) if and only if its degree divides j - i.
   */
  DistinctDegrees(P squarefree) {
    P rest = squarefree.clone().monic();
    Modulus<P> modulus = new Modulus<>(rest);
    int steps = (int) Math.sqrt(rest.degree() / 2.0) + 1;
    List<P> babies = new ArrayList<>(List.of(rest.createMonomial(1)));
    P giant = modulus.power(babies.get(0), rest.coefficientRingCardinality());
    UnaryOperator<P> frobenius = modulus.substitution(giant);
    while (babies.size() < steps) {
      babies.add(giant);
      giant = frobenius.apply(giant);
    }
    UnaryOperator<P> leap = modulus.substitution(giant);
    for (int done = 0; 2 * (done + 1) <= rest.degree(); done += steps) {
      giant = done == 0 ? giant : leap.apply(giant);
      P product = rest.createOne();
      for (P baby : babies) {
        product = modulus.multiply(product, giant.clone().subtract(baby));
      }
      P found = gcd(rest, product);
      rest = quotient(rest, found);
      for (int i = steps - 1; found.degree() > 0; i--) {
        P part = gcd(found, giant.clone().subtract(babies.get(i)));
        products.put(done + steps - i, part);
        found = quotient(found, part);
      }
    }
    products.merge(rest.degree(), rest, P::multiply);
    products.values().removeIf(P::isConstant);
  }

  /** The degree of each irreducible factor. */
  List<Integer> degrees() {
    List<Integer> degrees = new ArrayList<>();
    products.forEach(
        (degree, product) ->
            degrees.addAll(Collections.nCopies(product.degree() / degree, degree)));
    return degrees;
  }

  /** The monic irreducible factors. */
  List<P> factors() {
    List<P> factors = new ArrayList<>();
    RandomGenerator random = new Well1024a(0);
    products.forEach((degree, product) -> split(product, degree, random, factors));
    return factors;
  }

  /**
   * Cantor and Zassenhaus: modulo each factor, the norm of a random element is a square half the
   * time.
   */
  private void split(P product, int degree, RandomGenerator random, List<P> factors) {
    if (product.degree() == degree) {
      factors.add(product);
      return;
    }
    Modulus<P> modulus = new Modulus<>(product);
    BigInteger q = product.coefficientRingCardinality();
    UnaryOperator<P> frobenius =
        degree == 1
            ? UnaryOperator.identity()
            : modulus.substitution(modulus.power(product.createMonomial(1), q));
    P part = product;
    while (part.degree() == 0 || part.degree() == product.degree()) {
      P element = RandomUnivariatePolynomials.randomPoly(product, product.degree() - 1, random);
      P norm = element;
      for (int k = 1; k < degree; k++) {
        norm = modulus.multiply(frobenius.apply(norm), element);
      }
      part = gcd(product, modulus.power(norm, q.shiftRight(1)).decrement());
    }
    split(part, degree, random, factors);
    split(quotient(product, part), degree, random, factors);
  }

  private P gcd(P a, P b) {
    Work.checkpoint();
    return UnivariateGCD.PolynomialGCD(a, b).clone().monic();
  }

  private P quotient(P a, P b) {
    return UnivariateDivision.quotient(a, b, true);
  }
}
