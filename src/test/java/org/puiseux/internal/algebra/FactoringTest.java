package org.puiseux.internal.algebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.factor.BivariateFactoring;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.RingsFactoring;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.factor.VanHoeij;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.Tower;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.model.Formula;
import org.puiseux.model.Rational;

/**
 * Factors against planted ones, and their degrees against those that PARI's factor and nffactor
 * give.
 */
class FactoringTest {
  /**
   * The polynomial of 1 + sqrt(2) + sqrt(3) + ...: irreducible, with no factor above degree 2 at
   * any prime.
   */
  private static ExactPolynomial swinnertonDyer(int shift, int... primes) {
    ExactPolynomial f = Curves.inX("x-" + shift);
    for (int p : primes) {
      NumberField field =
          new NumberField(
              Formula.symbol("a"), List.of(Rational.of(-p), Rational.ZERO, Rational.ONE), null);
      List<NumberFieldElement> plus =
          FieldPolynomials.shift(field, f.coefficients(), field.generator(), Integer.MAX_VALUE);
      List<NumberFieldElement> minus =
          FieldPolynomials.shift(
              field, f.coefficients(), field.generator().negate(), Integer.MAX_VALUE);
      f = f.with(field.product(plus, minus, Integer.MAX_VALUE));
    }
    return f;
  }

  @Test
  void swinnertonDyerPolynomialsAreFoundWhole() {
    ExactPolynomial small = swinnertonDyer(3, 2, 3, 5, 7, 11);
    ExactPolynomial large = swinnertonDyer(1, 2, 3, 5, 7, 11, 13);
    assertEquals(
        List.of(small, large), ExactPolynomials.factors(ExactPolynomials.multiply(small, large)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a                   | (x+1)^120-1              | [1, 1, 2, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 16, 16, 32]
          a                   | (7*x-1)^24-10^48         | [1, 1, 2, 2, 2, 4, 4, 8]
          a^4+a^3+a^2+a+1@0.3+I | x^15-1                 | [1, 1, 1, 1, 1, 2, 2, 2, 2, 2]
          a^4-10*a^2+1@3.15   | (x^2-6)*(x^2-5)*(x^4+1)  | [1, 1, 2, 2, 2]
          a^5-a-1@1.17        | x^5-x-1                  | [1, 4]
          a^16+1@0.98+0.2*I   | (x^8+1)*(x^3-a-3)*(x-5)  | [1, 1, 1, 1, 1, 1, 1, 1, 1, 3]
          a^16+1@0.98+0.2*I   | (x^4+a^4)*(x^4-3)*(x^2-a) | [1, 1, 1, 1, 2, 4]
          a^3-a/2-1/3@0.93    | (6*x^3-3*x-2)*(x^2-a)^2  | [1, 2, 2]
          """)
  void degreesOfTheFactors(String field, String text, String degrees) {
    ExactPolynomial f =
        ParsedCurve.of("y+" + text, GivenField.parse(field), null, false)
            .curve()
            .coefficients()
            .get(0);
    List<ExactPolynomial> factors = ExactPolynomials.factors(f);
    assertEquals(degrees, factors.stream().map(ExactPolynomial::degree).toList().toString());
    assertEquals(
        ExactPolynomials.monic(Squarefree.radical(f)),
        factors.stream().reduce(ExactPolynomials::multiply).orElseThrow());
  }

  /**
   * Over Q(a, b) with a^10 = a + 1 and b^9 = 2, of degree 90, the planted y^2 - b has no root since
   * 2 is no square in Q(a).
   */
  @Test
  void plantedFactorsAreFoundOverATallTower() {
    NumberField base = Curves.field("a^10-a-1@1.08");
    Tower<NumberFieldElement> tower = new Tower<>(base, Curves.inX("x^9-2").coefficients());
    List<NumberFieldElement> sum = tower.add(tower.root(), tower.embed(base.generator()));
    List<List<NumberFieldElement>> linear = List.of(sum, tower.one());
    List<List<NumberFieldElement>> other = List.of(tower.power(tower.root(), 4), tower.one());
    List<List<NumberFieldElement>> quadratic =
        List.of(tower.negate(tower.root()), tower.zero(), tower.one());
    for (List<List<NumberFieldElement>> second : List.of(other, quadratic)) {
      List<Factor<List<NumberFieldElement>>> factors =
          tower.factor(tower.product(linear, second, Integer.MAX_VALUE));
      assertEquals(
          Set.of(linear, second), Set.copyOf(factors.stream().map(Factor::polynomial).toList()));
    }
  }

  @Test
  void sharedRootsChangeNeitherTheFactorsNorTheirOrder() {
    Function<String, List<NumberFieldElement>> read = text -> Curves.inX(text).coefficients();
    List<Factor<NumberFieldElement>> factors =
        FieldPolynomials.factor(
            NumberField.RATIONALS,
            read.apply("3*x*(x+1)*(x-2)*(x^2+1)"),
            List.of(read.apply("(x^2+1)*(x-2)^2"), read.apply("x-7"), read.apply("2*x+2")));
    assertEquals(
        Stream.of("x", "x+1", "x-2", "x^2+1").map(read).toList(),
        factors.stream().map(Factor::polynomial).toList());
  }

  /** Each planted factor is irreducible by Eisenstein's criterion at 2. */
  @Property(seed = "1", tries = 40)
  void plantedFactorsAreFound(@ForAll long seed) {
    Random random = new Random(seed);
    Set<ExactPolynomial> planted = new HashSet<>();
    for (int count = random.nextInt(2, 7); count > 0; count--) {
      int bits = random.nextInt(1, 90);
      List<Rational> coefficients = new ArrayList<>();
      for (int k = 0, degree = random.nextInt(1, 9); k <= degree; k++) {
        BigInteger c = new BigInteger(random.nextInt(bits), random);
        c = k == 0 || k == degree ? c.setBit(0) : c;
        coefficients.add(
            Rational.of(
                k == degree ? c : c.multiply(BigInteger.valueOf(random.nextBoolean() ? 2 : -2))));
      }
      planted.add(ExactPolynomials.monic(ExactPolynomial.overRationals(coefficients)));
    }
    ExactPolynomial product = planted.stream().reduce(ExactPolynomials::multiply).orElseThrow();
    assertEquals(planted, Set.copyOf(ExactPolynomials.factors(product)));
  }

  @Test
  void interruptionStopsIt() {
    ExactPolynomial f = swinnertonDyer(1, 2, 3, 5);
    Thread.currentThread().interrupt();
    try {
      assertThrows(CancellationException.class, () -> VanHoeij.factors(f));
      assertThrows(
          CancellationException.class,
          () -> RingsFactoring.modulo(101, new long[] {1, 1, 0, 0, 0, 1}));
    } finally {
      assertTrue(Thread.interrupted());
    }
  }

  /**
   * The polynomial x^(q^n) - x is the product of all the irreducible ones whose degree divides n.
   */
  @ParameterizedTest
  @CsvSource({
    "3, 729, '{1=3, 2=3, 3=8, 6=116}'",
    "2, 16, '{1=2, 2=1, 4=3}'",
    "11, 121, '{1=11, 2=55}'"
  })
  void finiteFieldsHaveAsManyIrreduciblePolynomialsAsGaussCounts(int p, int power, String counts) {
    Map<Integer, Integer> found = new TreeMap<>();
    countFactors(Field.finite(BigInteger.valueOf(p)), Curves.inX("x^" + power + "-x"), found);
    assertEquals(counts, found.toString());
  }

  private static <E> void countFactors(
      Field<E> field, ExactPolynomial f, Map<Integer, Integer> counts) {
    for (Factor<E> factor : FieldPolynomials.factor(field, FieldPolynomials.of(field, f))) {
      counts.merge(factor.degree(), factor.multiplicity(), Integer::sum);
    }
  }

  /**
   * Each curve is linear in x or is y^n - f(x) with a simple root of f, and so irreducible. The
   * first fibres that are tried, from 5 on, are reducible for some of them.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a            | y^2-x+1
          a            | (y^2-1)^2-4*x+19
          a            | y^2-x+1; y^2-x+3; y^3-x-3
          a            | (x-5)*y^2-x-1; (x^2+1)*y-7*x; 3*y^4-x^5+2
          a^3-a-1@1.32 | y^2-a*x; y^2-a^2*x-1; y-a
          """)
  void plantedCurvesAreFound(String field, String curves) {
    Function<String, List<ExactPolynomial>> read =
        text -> ParsedCurve.of(text, GivenField.parse(field), null, false).curve().coefficients();
    List<List<ExactPolynomial>> factors =
        BivariateFactoring.factors(read.apply("(" + curves.replace("; ", ")*(") + ")"));
    assertEquals(curves.split("; ").length, factors.size());
    for (List<ExactPolynomial> planted : Stream.of(curves.split("; ")).map(read).toList()) {
      assertTrue(
          factors.stream()
              .anyMatch(
                  f -> f.size() == planted.size() && BivariateGcd.quotient(f, planted) != null));
    }
  }
}
