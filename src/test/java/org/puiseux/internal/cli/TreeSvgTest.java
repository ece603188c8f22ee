package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.output.picture.Xml;

class TreeSvgTest {
  private static Xml draw(String... words) {
    List<String> all = new ArrayList<>(List.of("tree", "--format", "svg"));
    all.addAll(List.of(words));
    return Xml.parse(Cli.run(all.toArray(String[]::new)).text());
  }

  /** The points of a path in the picture of H1, read against the numbers on its axes. */
  private static List<String> lattice(Xml svg, String style) {
    Xml picture =
        svg.all("g").stream()
            .filter(g -> g.texts("tspan").contains("H₁"))
            .findFirst()
            .orElseThrow();
    List<Xml> across = picture.all("text", "text-anchor", "middle");
    List<double[]> sides = picture.all("path", "class", "polygon").get(0).points();
    double left = across.get(0).number("x");
    double cell = (across.get(1).number("x") - left) / Integer.parseInt(across.get(1).text());
    double bottom = sides.get(sides.size() - 1)[1];
    return picture.all("path", "class", style).get(0).points().stream()
        .map(p -> Math.round((p[0] - left) / cell) + "," + Math.round((bottom - p[1]) / cell))
        .distinct()
        .toList();
  }

  @Test
  void drawsFigure1() {
    Xml svg = draw("--at", "0", "y^7+x^2*y^2+x*y^4+x^8+x^6+y^3*x^2+y^5*x+y^3*x^4");
    assertEquals(List.of("0,4", "2,2", "4,1", "7,0"), lattice(svg, "polygon"));
    assertEquals(List.of("0,6", "2,2"), lattice(svg, "masked"));
    assertEquals(
        Set.of("7,0", "2,2", "4,1", "0,8", "0,6", "3,2", "5,1", "3,4"),
        Set.copyOf(lattice(svg, "support")));
  }

  @Test
  void drawsFigure2() {
    Xml svg =
        draw("--at", "0", "y^8+3*x^2*y^3+x*y^5+y*x^8+2*x^6+4*y^2*x^3+y^5*x^2+y^5*x^3+y^3*x^4");
    assertEquals(List.of("0,5", "3,2", "5,1", "8,0"), lattice(svg, "polygon"));
    assertEquals(List.of("0,6", "2,3"), lattice(svg, "masked"));
  }

  @Test
  void drawsBothTreesOfFigure3() {
    List<String> labels =
        draw("--rational", "--at", "0", "(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)").texts("text");
    List<String> expected =
        List.of("(k,f) = (1,2)", "k = 1 (×2)", "(2 1²)", "H₁ [(0,5) (4,1) (7,0)]", "[(4,1) (7,0)]");
    assertTrue(labels.containsAll(expected), labels.toString());
  }

  @Test
  void foldsALongRunOfEqualPolygons() {
    // The calls are on Y^2 - X^n for n = 201, 199, ..., 3, which have one polygon, and then for 1.
    Xml svg = draw("--at", "0", "y^2-x^201");
    assertTrue(
        svg.texts("text").contains("98 more steps like the last"), svg.texts("text").toString());
    assertEquals(4, svg.all("path", "class", "polygon").size());
  }

  @Test
  void pointsWithTheSameSupportsShareTheirPictures() {
    List<String> labels = draw("y^2-x^9+2").texts("text");
    assertEquals(2, labels.stream().filter(label -> label.startsWith("T(F) above")).count());
    assertTrue(labels.contains("and 3 more"));
  }
}
