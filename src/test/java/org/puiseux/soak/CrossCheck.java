package org.puiseux.soak;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.puiseux.Asymptotics;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.ExactDifferentials;
import org.puiseux.GoodPrimes;
import org.puiseux.Monodromies;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.Points;
import org.puiseux.PolygonTrees;
import org.puiseux.Puiseux;
import org.puiseux.RationalPuiseux;
import org.puiseux.Singularities;
import org.puiseux.Topology;
import org.puiseux.Unchecked;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.cli.Cli;
import org.puiseux.internal.output.ProvedDigits;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.ExactField;
import org.puiseux.model.Expansion;
import org.puiseux.model.Genus;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Rational;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;
import org.puiseux.model.SharedTree;
import org.puiseux.model.Singularity;
import org.puiseux.model.Value;

/**
 * Runs one curve through every command, and holds each against the others. A step fails with an
 * assertion if two results disagree, and returns false if its command does not apply to the curve.
 */
final class CrossCheck {
  private static final int DIGITS = 12;
  private static final Options OPTIONS =
      Options.defaults().withDigits(DIGITS).withOrder(2).withThreads(1);

  private final long seed;
  private final Random random;

  // Each is set by its step, and read by later ones.
  private Curve curve;
  private List<Expansion> expansions;
  private Genus genus;
  private Monodromy monodromy;

  CrossCheck(long seed) {
    this.seed = seed;
    this.random = new Random(seed);
  }

  /** Curves have one size if their numbers of possible terms agree within a factor of 2. */
  int size() {
    return curve == null ? 0 : Integer.highestOneBit((curve.degreeX() + 1) * (curve.degreeY() + 1));
  }

  /** In the order in which they must run. What a curve has computed, it keeps for later steps. */
  List<Map.Entry<String, BooleanSupplier>> steps() {
    return List.of(
        always("reading", this::read),
        always("expand", () -> expansions = Puiseux.expand(curve, Points.all(), OPTIONS)),
        always("tree", () -> assertTrees(PolygonTrees.of(curve, Points.all(), OPTIONS))),
        always("genus", this::genus),
        always("--unchecked", this::unchecked),
        always("prime", () -> assertTrue(GoodPrimes.find(curve, Points.all(), OPTIONS).isGood())),
        always("rational", this::rational),
        always("singularities", this::singularities),
        always("monodromy", this::monodromy),
        always("eval", () -> valuesAgainstRoots(monodromy)),
        always("--convergence", this::convergence),
        Map.entry("asymptotics", this::asymptotics),
        always("integrate", () -> ExactDifferentials.check(curve, random, OPTIONS)),
        Map.entry("periods", this::periods),
        Map.entry("abel", this::abel),
        always(
            "accuracy",
            () -> command("accuracy", "--precisions=16", "--singular", "--at=infinity")),
        always("report", () -> command("report", "--digits=" + DIGITS, "--singular")));
  }

  private static Map.Entry<String, BooleanSupplier> always(String name, Runnable step) {
    return Map.entry(
        name,
        () -> {
          step.run();
          return true;
        });
  }

  /** The curve's own text reads back as the same curve, less any vertical lines. */
  private void read() {
    Curve given = RandomCurves.curve(seed);
    curve = Curve.parse(given.toString(), given.syntax());
    assertEquals(given.toString(), curve.toString());
  }

  private void assertTrees(List<SharedTree<PolygonTree>> groups) {
    assertEquals(
        expansions.stream().collect(Collectors.toMap(Expansion::tree, unused -> 1, Integer::sum)),
        groups.stream().collect(Collectors.toMap(SharedTree::tree, SharedTree::count)));
  }

  private void genus() {
    genus = Topology.genus(curve, OPTIONS);
    seriesAgainstGenus(genus);
  }

  private void unchecked() {
    Options options = OPTIONS.withSeed(seed);
    assertTrees(Unchecked.trees(curve, 1e-9, options).value());
    assertEquals(genus, Unchecked.genus(curve, 1e-9, options).value());
  }

  /** A rational expansion of residue degree f stands for f cycles above each conjugate point. */
  private void rational() {
    int ramification = 0;
    for (RationalExpansion point :
        RationalPuiseux.expand(curve, Points.all(), OPTIONS.withSingularPartsOnly())) {
      int conjugates = degree(point.field()) / degree(point.groundField());
      for (RationalBranch branch : point.branches()) {
        ramification += conjugates * branch.residueDegree() * (branch.ramification() - 1);
      }
    }
    assertEquals(genus.ramification(), ramification, "ramification");
  }

  private static int degree(ExactField field) {
    return field.generators().stream()
        .mapToInt(ExactField.Generator::degree)
        .reduce(1, (a, b) -> a * b);
  }

  /** The deltas make up what the genus lacks of that of a smooth curve of the same degree. */
  private void singularities() {
    List<ExactPolynomial> columns = RandomCurves.exact(curve).coefficients();
    long degree =
        IntStream.range(0, columns.size())
            .map(i -> i + columns.get(i).degree())
            .max()
            .orElseThrow();
    assertEquals(
        (degree - 1) * (degree - 2) / 2 - (genus.genusSum() - genus.components() + 1),
        Singularities.of(curve, OPTIONS).stream().mapToLong(Singularity::delta).sum(),
        "sum of the deltas");
  }

  private void monodromy() {
    monodromy = Monodromies.of(curve, OPTIONS);
    monodromyAgainstSeries(monodromy);
    assertEquals(genus.components(), monodromy.group().orbits().size(), "components");
    assertEquals(genus.genusSum(), monodromy.genera().stream().mapToInt(g -> g).sum(), "genus");
  }

  /** No true radius is below the distance to the next critical point. */
  private void convergence() {
    Expansion origin = Puiseux.expandWithConvergence(curve, Points.at("0"), OPTIONS).get(0);
    for (Branch branch : origin.branches()) {
      if (branch.convergence().orElseThrow().radius() instanceof Ball radius) {
        assertTrue(radius.re().add(radius.rad()).compareTo(origin.radius().orElseThrow()) >= 0);
      }
    }
  }

  /**
   * Takes a power series at 0 that its first coefficient tells from the others, if there is one.
   */
  private boolean asymptotics() {
    for (Branch branch : Puiseux.expand(curve, Points.at("0"), OPTIONS).get(0).branches()) {
      Ball first = branch.coefficient(0);
      if (branch.regularity() == 0 && branch.terms().stream().allMatch(term -> term.k() >= 0)) {
        String start = decimal(first.re(), first) + "+(" + decimal(first.im(), first) + ")*I";
        CoefficientGrowth growth = Asymptotics.of(curve, List.of(start), OPTIONS);
        assertTrue(growth.first().get(0).value().overlaps(first), "the series that was asked for");
        return true;
      }
    }
    return false;
  }

  /** A part of a ball, exactly, or as a decimal that is right to a unit of its last place. */
  private static String decimal(BigDecimal part, Ball ball) {
    OptionalInt scale = ProvedDigits.of(ball).scale();
    return scale.isEmpty()
        ? Rational.of(part).toString()
        : part.setScale(scale.getAsInt(), RoundingMode.HALF_EVEN).unscaledValue()
            + "e"
            + -scale.getAsInt();
  }

  /** The command checks Riemann's relations in every run. */
  private boolean periods() {
    if (genus.genus().isPresent()) {
      // A reduction takes more digits, so that only every fourth curve has one.
      boolean reduced = seed % 4 == 0;
      PeriodMatrix matrix = reduced ? Periods.reduced(curve, OPTIONS) : Periods.of(curve, OPTIONS);
      assertEquals(genus.genusSum(), matrix.genus());
      assertTrue(
          matrix.genus() == 0
              || matrix.riemannMatrix().get(0).get(0).im().doubleValue() > (reduced ? 0.866 : 0));
    }
    return genus.genus().orElse(0) > 0;
  }

  /** Two places differ by no principal divisor, unless the genus is 0. */
  private boolean abel() {
    if (genus.genus().orElse(0) == 0) {
      return false;
    }
    AbelImage image = Periods.abel(curve, "[3/7+I/5,#1]-[infinity,#1]", 1, OPTIONS);
    assertEquals(2 * genus.genusSum(), image.coordinates().size());
    return true;
  }

  /** Runs a command that has no public class. */
  private void command(String... words) {
    List<String> line = new ArrayList<>(List.of(words));
    line.add("--threads=1");
    line.addAll(RandomCurves.arguments(seed));
    assertFalse(Cli.run(line.toArray(String[]::new)).text().isEmpty());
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
