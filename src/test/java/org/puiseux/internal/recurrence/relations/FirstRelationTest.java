package org.puiseux.internal.recurrence.relations;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Each relation here looks like another one modulo the first primes that are tried. */
class FirstRelationTest {
  private static final BigInteger ZERO = BigInteger.ZERO;
  private static final BigInteger ONE = BigInteger.ONE;
  private static final BigInteger PRIMES = productOfFirstPrimes(5);

  @Test
  void vectorsThatAreDependentOnlyModuloPrimesAreIndependent() {
    assertRelation(
        List.of(of(ONE), of(ONE.negate()), of(PRIMES)),
        List.of(
            List.of(of(ONE), of(ZERO)), List.of(of(ONE), of(PRIMES)), List.of(of(ZERO), of(ONE))));
  }

  @Test
  void aShortGuessThatFitsTheFirstPrimesIsNotTaken() {
    BigInteger large = PRIMES.add(ONE);
    assertRelation(
        List.of(of(large.negate()), of(ONE)), List.of(List.of(of(ONE)), List.of(of(large))));
  }

  @Test
  void aLeadingCoefficientMayVanishModuloPrimes() {
    assertRelation(
        List.of(of(ONE.negate()), of(ONE, PRIMES)),
        List.of(List.of(of(ONE, PRIMES)), List.of(of(ONE))));
  }

  @Test
  void aCommonFactorModuloPrimesIsNotCancelled() {
    BigInteger large = PRIMES.add(ONE);
    assertRelation(
        List.of(of(large.negate(), ONE.negate()), of(ONE, ONE)),
        List.of(List.of(of(ONE, ONE)), List.of(of(large, ONE))));
  }

  /** The basis is 1, y with y' = (1 + P) y, which is y' = y modulo the primes. */
  @Test
  void theBoundForDerivativesOutlastsAWrongGuess() {
    BigInteger large = PRIMES.add(ONE);
    DerivativeVectors vectors =
        new DerivativeVectors(
            List.of(List.of(of(ZERO), of(ZERO)), List.of(of(ZERO), of(large))), of(ONE), 1, 1);
    assertEquals(
        List.of(of(large.negate()), of(ONE)),
        positive(FirstRelation.of(vectors, Work.sequential())));
  }

  private static void assertRelation(
      List<ExactPolynomial> expected, List<List<ExactPolynomial>> vectors) {
    assertEquals(
        expected, positive(FirstRelation.of(new ListedVectors(vectors), Work.sequential())));
  }

  private static List<ExactPolynomial> positive(List<ExactPolynomial> relation) {
    ExactPolynomial last = relation.get(relation.size() - 1);
    ExactPolynomial sign =
        of(BigInteger.valueOf(last.coefficient(last.degree()).numerator(0).signum()));
    return relation.stream().map(p -> ExactPolynomials.multiply(p, sign)).toList();
  }

  private static ExactPolynomial of(BigInteger... coefficients) {
    return ExactPolynomial.overRationals(Stream.of(coefficients).map(Rational::of).toList());
  }

  private static BigInteger productOfFirstPrimes(int count) {
    BigInteger product = ONE;
    long prime = WordField.LIMIT;
    for (int k = 0; k < count; k++) {
      prime = WordField.below(prime, FourierGrid.MOST_POINTS).prime();
      product = product.multiply(BigInteger.valueOf(prime));
    }
    return product;
  }
}
