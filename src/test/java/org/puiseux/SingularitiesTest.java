package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Ball;
import org.puiseux.model.Genus;
import org.puiseux.model.Singularity;

class SingularitiesTest {
  private static final Ball ZERO = Series.exact("0", "0");
  private static final Options OPTIONS = Options.defaults().withThreads(1);

  private static List<Singularity> of(String curve) {
    return Singularities.of(Curve.parse(curve), OPTIONS);
  }

  private static Singularity at(List<Singularity> points, String x, String y, boolean infinity) {
    List<Singularity> found =
        points.stream()
            .filter(point -> point.place().atInfinity() == infinity)
            .filter(point -> point.place().x().contains(Series.exact(x, "0")))
            .filter(point -> point.place().y().contains(Series.exact(y, "0")))
            .toList();
    assertEquals(1, found.size(), points.toString());
    return found.get(0);
  }

  private static Singularity atOrigin(String curve) {
    return at(of(curve), "0", "0", false);
  }

  /** The normal forms of Arnold: as they are, after linear changes, and moved to infinity. */
  @ParameterizedTest
  @CsvSource({
    "A1, y^2+x^2, 2, 2", "A2, y^2+x^3, 2, 1", "A3, y^2+x^4, 2, 2", "A4, y^2+x^5, 2, 1",
    "A7, y^2+x^8, 2, 2", "D4, x^2*y+y^3, 3, 3", "D5, x^2*y+y^4, 3, 2", "D6, x^2*y+y^5, 3, 3",
    "D9, x^2*y+y^8, 3, 2", "E6, y^3+x^4, 3, 1", "E7, y^3+y*x^3, 3, 2", "E8, y^3+x^5, 3, 1"
  })
  void normalFormsInAnyCoordinates(String type, String form, int multiplicity, int branches) {
    // With this term the type is the same, and no component becomes vertical or infinite.
    String f = form + "+x^9";
    List<Singularity> images =
        List.of(
            atOrigin(form),
            atOrigin(Elimination.substituted(f, "y", "x")),
            atOrigin(Elimination.substituted(form, "2*x-3*y", "x+5*y")),
            at(of(Elimination.substituted(form, "x+y-1", "y-2*x+8")), "3", "-2", false),
            at(of(projective(f, false)), "1", "2", true),
            at(of(projective(f, true)), "0", "1", true));
    for (Singularity point : images) {
      assertEquals(Optional.of(type), point.type());
      assertEquals(Long.parseLong(type.substring(1)), point.milnor());
      assertEquals(multiplicity, point.multiplicity());
      assertEquals(branches, point.branches().size());
      assertEquals(characteristics(images.get(0)), characteristics(point));
    }
  }

  /** Moves the origin to [0 : 1 : 0], or to [1 : 2 : 0]. */
  private static String projective(String form, boolean vertical) {
    int degree = Elimination.parse(form).degree();
    return vertical
        ? "y^" + degree + "*(" + Elimination.substituted(form, "x/y", "1/y") + ")"
        : "x^" + degree + "*(" + Elimination.substituted(form, "1/x", "y/x-2") + ")";
  }

  private static List<String> characteristics(Singularity point) {
    return point.branches().stream().map(b -> b.characteristic().toString()).sorted().toList();
  }

  @ParameterizedTest
  @CsvSource({"y^4+x^4, 9", "y^3+x^6, 10", "y^3+x^7, 12", "y^3+y*x^5, 13", "y^4+x^5, 12"})
  void otherPointsHaveNoName(String curve, long milnor) {
    assertEquals(Optional.empty(), atOrigin(curve).type());
    assertEquals(milnor, atOrigin(curve).milnor());
  }

  @Test
  void aVerticalTangentChangesTheSeriesButNotTheBranch() {
    String branch = Elimination.implicit(4, "x^6+x^7");
    Singularity.LocalBranch swapped =
        atOrigin(Elimination.substituted(branch, "y", "x")).branches().get(0);
    assertEquals("(4; 6, 7)", swapped.characteristic().toString());
    assertEquals("(6; 4, 5)", swapped.seriesCharacteristic().toString());
    assertEquals(8, swapped.delta());
    assertEquals("(2; 5)", characteristics(atOrigin("(x-y^2)^2-y^5")).get(0));
  }

  @Test
  void smoothCurvesHaveNone() {
    for (String curve : List.of("y", "x*y-1", "y^2-x", "y^3-x^3-1", "x^3*y+y^3+x")) {
      assertEquals(List.of(), of(curve), curve);
    }
  }

  @Test
  void pointsAboveOneAbscissaKeepTheirOwnTypes() {
    List<Singularity> points = of("((y-1)^2-x^3)*((y+2)^2-x^2)*(y^3-x^4)*(x*y-1)");
    assertEquals(Optional.of("A1"), at(points, "0", "-2", false).type());
    assertEquals(Optional.of("E6"), at(points, "0", "0", false).type());
    assertEquals(Optional.of("A2"), at(points, "0", "1", false).type());
  }

  @Test
  void closePointsGetDisjointBalls() {
    List<Singularity> points =
        of("y^2*(y-10^-50-1)^2*(y-1)^2-x^2").stream().filter(p -> !p.place().atInfinity()).toList();
    assertEquals(3, points.size());
    assertFalse(points.get(1).place().y().overlaps(points.get(2).place().y()));
    assertTrue(points.get(2).place().y().contains(Series.exact("1." + "0".repeat(49) + "1", "0")));
  }

  @Test
  void placesFollowTheEmbeddingOfTheField() {
    Curve curve = Curve.parse("(y-a*x)^2-(x-a)^3", Syntax.defaults().withField("a^2-2@-1.4"));
    Singularity cusp = Singularities.of(curve).get(0);
    BigDecimal root = BigDecimal.valueOf(2).sqrt(new MathContext(60)).negate();
    assertTrue(cusp.place().x().overlaps(Series.near(root, BigDecimal.ZERO, 55)));
    assertEquals(cusp, at(List.of(cusp), root.toString(), "2", false));
    List<Singularity> nodes = of("(y-I*x)*(y-I*x-1)");
    assertTrue(nodes.get(0).place().y().contains(Series.exact("0", "1")));
  }

  @Test
  void deepContact() {
    Singularity point = atOrigin("y^2-x^2000");
    assertEquals(Optional.of("A1999"), point.type());
    assertEquals(List.of(List.of(0L, 1000L), List.of(1000L, 0L)), point.intersections());
    assertEquals(ZERO, point.place().x());
  }

  /** The Milnor number is also the intersection multiplicity of the two partial derivatives. */
  @Property(tries = 25, seed = "3", shrinking = ShrinkingMode.OFF)
  void milnorsFormulaAndIntersections(@ForAll long seed) {
    List<String> branches = Elimination.randomBranches(new Random(seed));
    String f = Elimination.product(branches);
    Singularity point = atOrigin(f);
    assertEquals(branches.size(), point.branches().size());
    assertEquals(
        Elimination.intersection(Elimination.derivative(f, 0), Elimination.derivative(f, 1)),
        point.milnor(),
        f);
    List<Long> expected = new ArrayList<>();
    List<Long> found = new ArrayList<>();
    for (int i = 0; i < branches.size(); i++) {
      for (int j = 0; j < i; j++) {
        expected.add((long) Elimination.intersection(branches.get(i), branches.get(j)));
        found.add(point.intersections().get(j).get(i));
      }
    }
    assertEquals(expected.stream().sorted().toList(), found.stream().sorted().toList(), f);
  }

  @Property(tries = 40, seed = "4", shrinking = ShrinkingMode.OFF)
  void genusFromDeltaIsGenusFromRamification(@ForAll long seed) {
    Random random = new Random(seed);
    String f = "y^" + (1 + random.nextInt(5)) + "*x^" + random.nextInt(4);
    for (int k = 0; k < 4; k++) {
      f += "+" + (k + 2) + "*x^" + random.nextInt(6) + "*y^" + (k == 0 ? 0 : random.nextInt(5));
    }
    Curve curve = Curve.parse(f, Syntax.defaults().withSquarefree(true));
    long degree = Elimination.parse(curve.withVerticalLines().toString()).degree();
    Genus genus = Topology.genus(curve, OPTIONS);
    assertEquals(
        (degree - 1) * (degree - 2) / 2 - genus.genusSum() + genus.components() - 1,
        Singularities.of(curve, OPTIONS).stream().mapToLong(Singularity::delta).sum(),
        f);
  }

  @Test
  void nodalBenchmarkIsRational() throws IOException {
    List<Singularity> nodes = of(Files.readString(Path.of("data/bench/nodal-8.txt")));
    assertEquals(21, nodes.size());
    assertTrue(nodes.stream().allMatch(node -> node.type().equals(Optional.of("A1"))));
  }
}
