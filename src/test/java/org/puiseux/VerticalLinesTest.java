package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Genus;
import org.puiseux.model.Singularity;

class VerticalLinesTest {
  /** Factors in X and Y with many common points and tangents, among them lines of each slope. */
  private static final List<String> FACTORS =
      List.of(
          "X",
          "X-1",
          "X^2-2",
          "Y",
          "X-Y",
          "X+Y",
          "Y-X^2",
          "X-Y^2",
          "X*Y-1",
          "X^2+Y^3",
          "Y^2-X^3",
          "Y^2-X^2+2",
          "Y^2-X^3-1");

  private static List<String> types(List<Singularity> points) {
    return points.stream().map(point -> point.type().orElse("none")).toList();
  }

  /** The normal forms of Arnold's list, and unions of lines and conics. */
  @ParameterizedTest
  @CsvSource({
    "x*y, 0, A1",
    "x*(x-y^2), 0, A3",
    "x*y*(x-y), 0, D4",
    "x*(y^2-x^3), 0, D5",
    "x^3+x*y^3, 0, E7",
    "x^3*y, 0, A1",
    "(x^2-2)*(y^2-x^2+2), -sqrt(2), A3",
    "(x-I)*(y-x), I, A1",
    "x*(x-1)*(y-x), infinity, A1",
    "x*(x*y-1), infinity, A3"
  })
  void typeAboveOnePoint(String curve, String x, String type) {
    assertEquals(
        List.of(type),
        types(Singularities.of(Curve.parse(curve), Points.at(x), Options.defaults())));
  }

  @Test
  void chosenPointsAreThoseOfTheWholeList() {
    Curve curve = Curve.parse("(x-1)*(y^2-x^3)");
    Options options = Options.defaults();
    assertEquals(List.of("A2", "A1", "A1", "A1"), types(Singularities.of(curve)));
    assertEquals(
        List.of("A2", "A1", "A1"),
        types(Singularities.of(curve, Points.rootsOf("x^3-x"), options)));
    assertEquals(List.of("A2"), types(Singularities.of(curve, Points.near("0.1"), options)));
    assertEquals(List.of(), Singularities.of(curve, Points.at("2"), options));
  }

  @Test
  void onlyThePlaneCurveKeepsTheFactor() {
    Curve function = Curve.parse("x^2*(x-sqrt(2))*(y^2-x^3-1)");
    Curve whole = function.withVerticalLines();
    assertEquals("y^2 - x^3 - 1", function.toString());
    assertEquals(1, function.exact().field().degree());
    assertEquals(
        Curve.parse("x*(x-sqrt(2))*(y^2-x^3-1)").withVerticalLines().toString(), whole.toString());
    assertEquals(5, whole.degreeX());
    assertEquals(Optional.of("x^2 - sqrt(2)*x"), function.verticalLines());
    assertTrue(whole.notes().get(0).contains("only once"), whole.notes().toString());
    assertEquals(new Genus(3, 1, 4), Topology.genus(function));
    assertEquals(Optional.empty(), Curve.parse("y = (1-sqrt(1-4x))/(2x)").verticalLines());
  }

  @Property(tries = 30, seed = "12", shrinking = ShrinkingMode.OFF)
  void invariantsDoNotDependOnTheCoordinates(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> factors = new ArrayList<>(FACTORS);
    Collections.shuffle(factors, random);
    // One factor has a y in all coordinates.
    String product =
        "(X^2+Y^2-2*X)*(" + String.join(")*(", factors.subList(0, random.nextInt(1, 4))) + ")";
    List<String> expected = invariants(product, "x", "y");
    assertEquals(expected, invariants(product, "y", "x"), product);
    int a = random.nextInt(-1, 2);
    int b = random.nextInt(-1, 2);
    // The determinant is 1 + a*b - a*b.
    String first = "(" + (1 + a * b) + "*x+" + a + "*y+" + random.nextInt(2) + ")";
    assertEquals(expected, invariants(product, first, "(" + b + "*x+y)"), product + " " + first);
  }

  private static List<String> invariants(String product, String first, String second) {
    Curve curve = Curve.parse(product.replace("X", first).replace("Y", second));
    Genus genus = Topology.genus(curve);
    List<String> invariants = new ArrayList<>(List.of(genus.components() + " " + genus.genusSum()));
    for (Singularity point : Singularities.of(curve)) {
      List<String> branches = new ArrayList<>();
      for (int i = 0; i < point.branches().size(); i++) {
        branches.add(
            point.branches().get(i).characteristic()
                + " "
                + point.intersections().get(i).stream().sorted().toList());
      }
      Collections.sort(branches);
      invariants.add(
          List.of(point.place().atInfinity(), point.type(), point.delta(), point.milnor(), branches)
              .toString());
    }
    Collections.sort(invariants);
    return invariants;
  }
}
