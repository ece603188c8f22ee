package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** Properties of the whole pipeline on random curves. */
class ExpandPropertiesTest {
  private static final int ORDER = 3;
  private static final Apfloat SQRT_2 = ApfloatMath.sqrt(new Apfloat(2, 80));

  /** The series y = a + b u + c u^(m/e), where u = x - sqrt(2), and b is rational plus sqrt(2). */
  private record Chosen(int a, int b, int c, int m, int e) {
    static Chosen random(Random random) {
      int e = 1 + random.nextInt(3);
      int m = e == 1 ? 2 + random.nextInt(2) : e * random.nextInt(-1, 3) + 1;
      return new Chosen(random.nextInt(2), random.nextInt(2), 1 + random.nextInt(3), m, e);
    }

    /** Its minimal polynomial, with the given text for sqrt(2). */
    String factor(String root) {
      String u = "(x-" + root + ")";
      String left = "(y-" + a + "-(" + b + "+" + root + ")*" + u + ")^" + e;
      return m < 0
          ? "(" + left + "*" + u + "^" + -m + "-" + c + "^" + e + ")"
          : "(" + left + "-" + c + "^" + e + "*" + u + "^" + m + ")";
    }

    /** The series, with the indices that depend on the other series taken from a result. */
    Branch branch(int regularity, int order) {
      Map<Integer, Ball> terms = new TreeMap<>();
      terms.put(0, Series.exact("" + a, "0"));
      terms.put(e, Series.near(SQRT_2.add(new Apfloat(b)), 70));
      terms.put(m, Series.exact("" + c, "0"));
      return new Branch(
          e,
          regularity,
          order,
          terms.entrySet().stream()
              .filter(term -> term.getKey() < order)
              .map(term -> new Term(term.getKey(), term.getValue()))
              .toList());
    }
  }

  @Property(seed = "21", tries = 40, shrinking = ShrinkingMode.OFF)
  void chosenSeriesComeBackAtAnIrrationalPoint(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    Set<Chosen> chosen = new LinkedHashSet<>();
    for (int n = 2 + random.nextInt(2); n > 0; n--) {
      chosen.add(Chosen.random(random));
    }
    String text =
        chosen.stream().map(series -> series.factor("a")).collect(Collectors.joining("*"));
    Curve curve = Curve.parse(text, Syntax.defaults().withField("a^2-2@1.4"));
    Options options = Options.defaults().withOrder(ORDER).withArithmetic(kind);
    List<Branch> branches =
        Puiseux.expand(curve, Points.rootsOf("x^2-2"), options).get(1).branches();
    assertEquals(chosen.size(), branches.size());
    for (Chosen series : chosen) {
      assertEquals(
          1,
          branches.stream()
              .filter(ours -> Series.agree(ours, series.branch(ours.regularity(), ours.order())))
              .count(),
          series + " in " + text);
    }
  }

  @Property(seed = "22", tries = 40, shrinking = ShrinkingMode.OFF)
  void runHoldsTheRunAtThreeTimesItsDigits(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = sparseCurve(random);
    int digits = 1 + random.nextInt(40);
    List<Expansion> coarse =
        Puiseux.expand(curve, Points.all(), Options.defaults().withDigits(digits));
    List<Expansion> fine =
        Puiseux.expand(curve, Points.all(), Options.defaults().withDigits(3 * digits));
    assertEquals(coarse.size(), fine.size());
    for (int n = 0; n < coarse.size(); n++) {
      assertTrue(!(coarse.get(n).x() instanceof Ball x) || x.overlaps((Ball) fine.get(n).x()));
      assertEquals(coarse.get(n).tree(), fine.get(n).tree());
      for (int b = 0; b < coarse.get(n).branches().size(); b++) {
        for (Term term : fine.get(n).branches().get(b).terms()) {
          assertTrue(
              coarse.get(n).branches().get(b).coefficient(term.k()).overlaps(term.coefficient()),
              curve + " at " + n);
        }
      }
    }
  }

  @Property(seed = "23", tries = 15, shrinking = ShrinkingMode.OFF)
  void threadsDoNotChangeTheResult(@ForAll long seed) {
    Curve curve = sparseCurve(new Random(seed));
    assertEquals(
        Puiseux.expand(curve, Points.all(), Options.defaults().withThreads(1)),
        Puiseux.expand(curve, Points.all(), Options.defaults().withThreads(5)));
  }

  private static Curve sparseCurve(Random random) {
    StringBuilder text =
        new StringBuilder("x^" + random.nextInt(3) + "*y^" + (2 + random.nextInt(4)));
    for (int n = 0; n < 4; n++) {
      text.append("+").append(1 + random.nextInt(9)).append("/").append(1 + random.nextInt(3));
      text.append("*(x-1)^").append(random.nextInt(5)).append("*y^").append(random.nextInt(4));
    }
    return Curve.parse(text.toString(), Syntax.defaults().withSquarefree(true));
  }
}
