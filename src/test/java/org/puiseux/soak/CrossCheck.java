package org.puiseux.soak;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Monodromies;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.Syntax;
import org.puiseux.Topology;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Genus;
import org.puiseux.model.Monodromy;
import org.puiseux.model.Value;

/** Runs one curve through expand, genus, eval and monodromy, and holds each against the others. */
final class CrossCheck {
  private static final int DIGITS = 20;
  private static final Options OPTIONS =
      Options.defaults().withDigits(DIGITS).withOrder(2).withThreads(1);

  private final Curve curve;
  private final Random random;
  private final List<Expansion> expansions;

  private CrossCheck(long seed) {
    curve = Curve.parse(RandomCurves.text(seed), Syntax.defaults().withSquarefree(true));
    random = new Random(seed);
    expansions = Puiseux.expand(curve, Points.all(), OPTIONS);
  }

  /** Fails with an assertion if two results disagree. */
  static void run(long seed) {
    CrossCheck check = new CrossCheck(seed);
    Genus genus = Topology.genus(check.curve, OPTIONS);
    Monodromy monodromy = Monodromies.of(check.curve, OPTIONS);
    check.seriesAgainstGenus(genus);
    check.monodromyAgainstSeries(monodromy);
    assertEquals(genus.components(), monodromy.group().orbits().size(), "components");
    assertEquals(genus.genusSum(), monodromy.genera().stream().mapToInt(g -> g).sum(), "genus");
    check.valuesAgainstRoots(monodromy);
  }

  private void seriesAgainstGenus(Genus genus) {
    int ramification = 0;
    for (Expansion point : expansions) {
      assertEquals(curve.degreeY(), point.branches().stream().mapToInt(Branch::ramification).sum());
      ramification += curve.degreeY() - point.branches().size();
    }
    assertEquals(genus.ramification(), ramification, "total ramification");
  }

  private void monodromyAgainstSeries(Monodromy monodromy) {
    assertEquals(expansions.size(), monodromy.loops().size(), "loops");
    int[] sheets = IntStream.rangeClosed(1, curve.degreeY()).toArray();
    for (Monodromy.Loop loop : monodromy.loops()) {
      List<Expansion> found =
          expansions.stream().filter(point -> overlap(point.x(), loop.x())).toList();
      assertEquals(1, found.size(), "points in the loop about " + loop.x());
      assertEquals(
          found.get(0).branches().stream()
              .map(Branch::ramification)
              .filter(e -> e > 1)
              .sorted()
              .toList(),
          loop.permutation().cycles().stream().map(List::size).filter(e -> e > 1).sorted().toList(),
          "cycle type at " + loop.x());
      Arrays.setAll(sheets, i -> loop.permutation().apply(sheets[i]));
    }
    assertArrayEquals(
        IntStream.rangeClosed(1, curve.degreeY()).toArray(), sheets, "product of the loops");
  }

  /**
   * Values that are summed from a series must be the roots that a regular expansion starts with.
   */
  private void valuesAgainstRoots(Monodromy monodromy) {
    Evaluator evaluator = Evaluator.of(curve, OPTIONS);
    assertSameValues(List.copyOf(monodromy.fiber()), evaluator.at(text(monodromy.base())).values());
    Expansion point = expansions.get(random.nextInt(expansions.size()));
    BigDecimal step =
        point
            .radius()
            .orElse(BigDecimal.ONE)
            .multiply(BigDecimal.valueOf(random.nextInt(1, 50), random.nextInt(2, 30)));
    String x;
    Points centre;
    if (point.x() instanceof Ball x0) {
      x = text(new Ball(x0.re().add(step), x0.im().add(step), BigDecimal.ZERO));
      centre = Points.near(text(x0));
    } else {
      x = "(1+I)/(2*" + step + ")";
      centre = Points.infinity();
    }
    List<Value> roots = new ArrayList<>();
    for (Branch branch :
        Puiseux.expand(curve, Points.at(x), OPTIONS.withSingularPartsOnly()).get(0).branches()) {
      roots.add(branch.coefficient(0));
    }
    assertSameValues(roots, evaluator.at(x).values());
    assertSameValues(roots, evaluator.centredOn(centre).at(x).values());
  }

  /** Close values can overlap each other, so no pairing is asked for. */
  private static void assertSameValues(List<Value> expected, List<Value> values) {
    assertEquals(expected.size(), values.size());
    for (Value value : expected) {
      assertTrue(
          values.stream().anyMatch(other -> overlap(value, other)), value + " is not in " + values);
    }
    for (Value value : values) {
      assertTrue(
          expected.stream().anyMatch(other -> overlap(value, other)),
          value + " is not in " + expected);
    }
  }

  private static boolean overlap(Value a, Value b) {
    return a instanceof Ball u && b instanceof Ball v ? u.overlaps(v) : a.equals(b);
  }

  private static String text(Ball ball) {
    return "(" + ball.re() + ")+(" + ball.im() + ")*I";
  }
}
