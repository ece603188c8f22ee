package org.puiseux.internal.series.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.series.exact.PlaneCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeCondition;
import org.puiseux.model.PrimeReport;

/** Theorem 43 against trees that are computed over the number field itself. */
class GoodReductionTest {
  private static final List<Integer> PRIMES = List.of(2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37);

  private static Work modulo(int p) {
    return Work.sequential().withPrime(new PrimeChoice.Given(BigInteger.valueOf(p)));
  }

  private static <E> List<PolygonTree> exactTrees(Field<E> field, Chart chart) {
    List<PolygonTree> trees = new ArrayList<>();
    for (Chart.Group group : chart.groups()) {
      for (Factor<E> factor :
          FieldPolynomials.factor(field, FieldPolynomials.of(field, group.polynomial()))) {
        PolygonTree tree = PlaneCurve.of(field, chart.curve()).tree(factor.polynomial(), 1);
        trees.addAll(Collections.nCopies(factor.degree(), tree));
      }
    }
    return trees;
  }

  private static Map<PolygonTree, Long> counted(Stream<PolygonTree> trees) {
    return trees.collect(Collectors.groupingBy(tree -> tree, Collectors.counting()));
  }

  /** Compares the trees at each small prime that is called good, and returns how many those are. */
  private static int goodPrimesKeepTheTrees(Chart chart) {
    Map<PolygonTree, Long> exact = counted(exactTrees(chart.curve().field(), chart).stream());
    int good = 0;
    for (int p : PRIMES) {
      if (new PrimeSearch(List.of(chart), modulo(p)).report().isGood()) {
        List<TreeGroup> groups = ModularTrees.of(chart, modulo(p));
        assertEquals(exact, counted(groups.stream().flatMap(g -> g.trees().stream())), "p = " + p);
        good++;
      }
    }
    return good;
  }

  /** Branches with contact, ramification and poles, whose coefficients have small prime factors. */
  private static String randomCurve(Random random) {
    List<String> factors = new ArrayList<>();
    for (int k = random.nextInt(1, 4); k > 0; k--) {
      factors.add(
          String.format(
              Locale.ROOT,
              "((x^%d*y-%d-%d*x)^%d-%d*x^%d)",
              Math.max(0, random.nextInt(-3, 3)),
              random.nextInt(2) * random.nextInt(15) + k % 2,
              random.nextInt(2) * random.nextInt(15),
              random.nextInt(1, 3),
              random.nextInt(1, 15),
              random.nextInt(1, 6)));
    }
    return String.join("*", factors) + "+" + random.nextInt(2) + "*x^7";
  }

  @Test
  void theorem43HoldsAtEveryGoodPrime() {
    Random random = new Random(43);
    int good = 0;
    int all = 0;
    while (all < 150 * PRIMES.size()) {
      CriticalLocus locus = Curves.locusIfValid(randomCurve(random));
      if (locus != null) {
        good += goodPrimesKeepTheTrees(Chart.above(locus, Curves.inX("x")));
        good += goodPrimesKeepTheTrees(Chart.infinity(locus));
        all += 2 * PRIMES.size();
      }
    }
    assertTrue(good > all / 2 && good < all * 9 / 10, good + " of " + all + " are good");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(y^3-(x^2-2))*((y-10)^2-(x^2-3)^2)",
        "((x^2-2)^2*y-1)*((x^2-2)*y-x-3)",
        "(x^2+1)*y^3+(x^2+1)*y^2+(x+5)*y+1",
        "(y^2-x^2+3)*(y-2*x-1)",
        "y^4-(x^3-2)*(x-7)^2",
        "(y^2-I*x^3)*(y-x-2-I)"
      })
  void onePrimeServesAllPoints(String curve) {
    assertTrue(goodPrimesKeepTheTrees(Chart.critical(Curves.locus(curve))) > 0);
  }

  @ParameterizedTest
  @CsvSource({
    "y^2-x^3*(5+x), x, 5, DISCRIMINANT",
    "y^2-x^3*(5+x), all, 5, DISCRIMINANT",
    "y^2-x^3*(5+x), x-5, 5, DISCRIMINANT",
    "y^2-x^3, x*(x-5), 5, DISCRIMINANT",
    "y^2-x^3*(1+5*x), infinity, 5, DISCRIMINANT",
    "y^5-x, x, 5, DEGREE",
    "y^2-x/5, x, 5, DENOMINATOR",
    "y^2-x, 5*x-1, 5, DENOMINATOR",
    "(x^2*y-1)*(x*y-7-x^3), x, 7, POLES",
    "(y-x^2)*(x^2*y-7*x^3-1), infinity, 7, POLES"
  })
  void badPrimeIsRefused(String curve, String points, int p, PrimeCondition condition) {
    CriticalLocus locus = Curves.locus(curve);
    Chart chart =
        switch (points) {
          case "all" -> Chart.critical(locus);
          case "infinity" -> Chart.infinity(locus);
          default -> Chart.above(locus, Curves.inX(points));
        };
    PrimeReport report = new PrimeSearch(List.of(chart), modulo(p)).report();
    assertEquals(condition, report.failure().orElseThrow().condition());
    assertThrows(InvalidInputException.class, () -> ModularTrees.of(chart, modulo(p)));
  }

  @Test
  void remark47HasGoodReduction() {
    Chart chart = Chart.above(Curves.locus("(y+5+x)*(y+1+x)"), Curves.inX("x"));
    assertEquals(PRIMES.size() - 1, goodPrimesKeepTheTrees(chart));
  }
}
