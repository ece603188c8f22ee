package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Rational;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

class RationalPuiseuxTest {
  private static final String EXAMPLE_27 = "(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)";
  private static final Syntax ROOT_TWO = Syntax.defaults().withField("a^2-2@1.4");
  private static final Options SINGULAR = Options.defaults().withSingularPartsOnly();

  private static List<RationalBranch> atZero(Curve curve, Options options) {
    return RationalPuiseux.expand(curve, Points.at("0"), options).get(0).branches();
  }

  private static FieldElement element(long... coordinates) {
    return new FieldElement(Arrays.stream(coordinates).mapToObj(Rational::of).toList());
  }

  private static List<Object> summary(RationalBranch b) {
    return List.of(b.ramification(), b.residueDegree(), b.regularity(), b.gamma(), b.terms());
  }

  private static Set<List<Object>> summaries(Curve curve) {
    return atZero(curve, SINGULAR).stream().map(b -> summary(b)).collect(Collectors.toSet());
  }

  @Test
  void example27() {
    assertEquals(
        Set.of(
            List.of(2, 1, 3, element(2), Map.of(3, element(4))),
            List.of(3, 1, 1, element(4), Map.of(1, element(2))),
            List.of(1, 2, 1, element(1), Map.of(1, element(0, 1)))),
        summaries(Curve.parse(EXAMPLE_27)));
    assertEquals(
        List.of(element(-2), element(), element(1)),
        atZero(Curve.parse(EXAMPLE_27), SINGULAR)
            .get(1)
            .residueField()
            .generators()
            .get(0)
            .minimalPolynomial());
  }

  /** The place of degree 2 splits, and 2 becomes a square. */
  @Test
  void example27OverItsResidueField() {
    assertEquals(
        Set.of(
            List.of(2, 1, 3, element(1), Map.of(3, element(0, 1))),
            List.of(3, 1, 1, element(4), Map.of(1, element(2))),
            List.of(1, 1, 1, element(1), Map.of(1, element(0, 1))),
            List.of(1, 1, 1, element(1), Map.of(1, element(0, -1)))),
        summaries(Curve.parse(EXAMPLE_27, ROOT_TWO)));
  }

  @ParameterizedTest
  @CsvSource({"2, 2, 0", "6, 6, 0", "1000003, 1000003, 0", "1+a, 1, 1"})
  void example34StaysSmall(String a, long rational, long irrational) {
    String f = Elimination.implicit(16, "(" + a + ")*(x^24+x^36+x^42+x^45)");
    Curve curve = Curve.parse(f, irrational == 0 ? Syntax.defaults() : ROOT_TWO);
    FieldElement c = element(rational, irrational);
    assertEquals(
        List.of(List.of(16, 1, 45, element(1), Map.of(24, c, 36, c, 42, c, 45, c))),
        atZero(curve, Options.defaults().withOrder(4)).stream().map(b -> summary(b)).toList());
  }

  @Test
  void gammaLosesItsPowersEvenIfItIsNoPower() {
    String f = Elimination.implicit(8, "1000003*(x^12+x^18+x^21)");
    FieldElement c = element(1000003);
    assertEquals(
        Set.of(List.of(8, 1, 21, element(3), Map.of(12, c, 18, c, 21, c))),
        summaries(Curve.parse(Elimination.substituted(f, "x/3", "y"))));
  }

  @Property(tries = 25, seed = "6", shrinking = ShrinkingMode.OFF)
  void proposition6(@ForAll long seed) {
    Random random = new Random(seed);
    int e = List.of(2, 3, 4, 4, 6, 6).get(random.nextInt(6));
    String g = Elimination.implicit(e, Elimination.randomSeries(random, e));
    RationalBranch branch = atZero(Curve.parse(g), SINGULAR).get(0);
    assertEquals(element(1), branch.gamma());
    int valuation = 0;
    BigInteger trailing = BigInteger.ONE;
    int before = e;
    for (Map.Entry<Integer, FieldElement> term : branch.terms().entrySet()) {
      int after = BigInteger.valueOf(before).gcd(BigInteger.valueOf(term.getKey())).intValue();
      BigInteger coefficient = term.getValue().coordinates().get(0).numerator();
      valuation += term.getKey() * (before - after);
      trailing = trailing.multiply(BigInteger.valueOf(before / after).pow(after));
      trailing = trailing.multiply(coefficient.abs().pow(before - after));
      before = after;
    }
    var discriminant = Elimination.discriminant(g);
    assertEquals(discriminant.firstNonZeroCoefficientPosition(), valuation, g);
    assertEquals(discriminant.get(valuation).abs().toString(), trailing.pow(e).toString(), g);
  }

  @Property(tries = 12, seed = "12", shrinking = ShrinkingMode.OFF)
  void theorem12AndProposition63(@ForAll long seed) {
    Random random = new Random(seed);
    String f =
        Elimination.product(Elimination.randomBranches(random))
            + "*(y^2-"
            + (2 + random.nextInt(4))
            + "*x^2)+x^"
            + (2 + random.nextInt(12));
    Curve curve = Curve.parse(f);
    int valuation = Elimination.discriminant(f).firstNonZeroCoefficientPosition();
    BigInteger p = BigInteger.valueOf(1_000_003);
    for (List<RationalBranch> system :
        List.of(
            atZero(curve, SINGULAR),
            RationalPuiseux.expandModulo(curve, p, 1, Points.at("0"), SINGULAR)
                .get(0)
                .branches())) {
      assertEquals(
          curve.degreeY(),
          system.stream().mapToInt(b -> b.ramification() * b.residueDegree()).sum());
      assertTrue(
          system.stream().mapToInt(b -> b.regularity() * b.residueDegree()).sum() <= valuation);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "101", "2147483647", "618970019642690137449562111"})
  void liftingGivesTheCatalanNumbers(String characteristic) {
    BigInteger p = new BigInteger(characteristic);
    Curve curve = Curve.parse("x*y^2-y+1");
    Options options = Options.defaults().withOrder(300);
    RationalBranch branch =
        p.signum() == 0
            ? atZero(curve, options).get(0)
            : RationalPuiseux.expandModulo(curve, p, 1, Points.at("0"), options)
                .get(0)
                .branches()
                .get(0);
    BigInteger catalan = BigInteger.ONE;
    for (int n = 0; n < 300; n++) {
      Rational expected = Rational.of(p.signum() == 0 ? catalan : catalan.mod(p));
      assertEquals(new FieldElement(List.of(expected)), branch.terms().getOrDefault(n, element()));
      catalan = catalan.multiply(BigInteger.valueOf(4L * n + 2)).divide(BigInteger.valueOf(n + 2L));
    }
    assertEquals(300, branch.order());
  }

  /** The factors of x^60 - 1 have the degrees phi(n), for the divisors n of 60. */
  @Test
  void oneResultForEachConjugacyClass() {
    List<RationalExpansion> points =
        RationalPuiseux.expand(Curve.parse("y^2-x^60+1"), Points.all(), SINGULAR);
    assertEquals(
        List.of(1, 1, 2, 2, 2, 4, 4, 4, 8, 8, 8, 16, 1),
        points.stream().map(RationalExpansion::conjugates).toList());
    assertEquals(Optional.empty(), points.get(12).x());
  }

  @Test
  void theNearestPointStandsForItsClass() {
    Curve curve = Curve.parse("y^2-(x^2-2)*(x^3-2)");
    assertEquals(
        RationalPuiseux.expand(curve, Points.rootsOf("x^3-2"), SINGULAR),
        RationalPuiseux.expand(curve, Points.near("1.3"), SINGULAR));
  }

  /** The degrees are those of the factors of the discriminant that PARI gives, then infinity. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y^2-(x+1)^120-1 | [8, 16, 32, 64, 1]",
        "((y-1)^3-9*x^4*y)*((y^2-2)^2-8*x^4*y) | [1, 4, 8, 16, 1]"
      })
  void curvesWhosePolynomialsAreHardToFactor(String text, String degrees) {
    Curve curve = Curve.parse(text);
    List<RationalExpansion> points =
        RationalPuiseux.expand(curve, Points.all(), Options.defaults().withSingularPartsOnly());
    assertEquals(degrees, points.stream().map(point -> point.field().degree()).toList().toString());
    for (RationalExpansion point : points) {
      assertEquals(
          curve.degreeY(),
          point.branches().stream().mapToInt(b -> b.ramification() * b.residueDegree()).sum());
    }
  }
}
