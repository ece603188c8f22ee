package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.ClosedForm;
import org.puiseux.Curve;
import org.puiseux.Integrals;
import org.puiseux.Options;
import org.puiseux.Route;
import org.puiseux.format.Pictures;
import org.puiseux.internal.output.picture.Xml;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.PathGraph;

class PathPicturesTest {
  private static final Options OPTIONS = Options.defaults();

  private static Cli draw(String line) {
    return Cli.run((line + " --format svg").split(" "));
  }

  private static List<Xml> sheets(Xml svg) {
    return svg.all("path", "class", "sheet");
  }

  /** Compares the real parts of one sheet with a function of a real x, wherever they are finite. */
  private static void assertFollows(DoubleUnaryOperator f, PathGraph graph, int sheet) {
    int compared = 0;
    for (Evaluation sample : graph.samples()) {
      if (sample.x() instanceof Ball x && sample.values().get(sheet) instanceof Ball y) {
        double expected = f.applyAsDouble(x.re().doubleValue());
        assertEquals(expected, y.re().doubleValue(), 1e-9 * (1 + Math.abs(expected)));
        compared++;
      }
    }
    assertTrue(compared > 390, "only " + compared + " points");
  }

  @Test
  void aSheetRunsThroughTheNodeWhereTheFormulaTurns() {
    Route route = Route.polyline(List.of("-2", "1"));
    PathGraph formula = ClosedForm.parse("sqrt(x^3+3*x^2)").graph(route, OPTIONS);
    assertFollows(x -> Math.abs(x) * Math.sqrt(x + 3), formula, 0);
    assertEquals(
        List.of(-3.0, 0.0),
        formula.criticalPoints().stream().map(x -> x.re().doubleValue()).sorted().toList());
    IntegralGraph both = Integrals.graph(Curve.parse("y^2-x^3-3*x^2"), "x*y", route, OPTIONS);
    for (int k = 0; k < 2; k++) {
      int sign = -both.integrals().get(k).y().re().signum();
      assertFollows(x -> sign * x * x * Math.sqrt(x + 3), both.integrand(), k);
    }
  }

  @Test
  void leavesOutASheetWhoseIntegralDiverges() {
    Route route = Route.polyline(List.of("0", "4"));
    IntegralGraph graph = Integrals.graph(Curve.parse("y^2-x"), "1/(y+1)", route, OPTIONS);
    assertEquals(1, graph.integrand().samples().get(0).values().size());
    assertFollows(x -> 1 / (Math.sqrt(x) + 1), graph.integrand(), 0);
  }

  @Test
  void aRayGoesOnPastTheCriticalPoints() {
    Route ray = Route.polyline(List.of("0", "1", "infinity"));
    PathGraph graph = Curve.parse("y^2-x^2-10000").evaluator().graph(ray, at -> 1);
    List<Evaluation> samples = graph.samples();
    double sign = ((Ball) samples.get(0).values().get(0)).re().signum();
    assertFollows(x -> sign * Math.sqrt(x * x + 10000), graph, 0);
    assertTrue(((Ball) samples.get(samples.size() - 2).x()).re().doubleValue() > 200);
  }

  @Test
  void aCircleAroundABranchPointSwapsTheSheets() {
    Curve curve = Curve.parse("y^2-x");
    String text = draw("eval --circle 0 1 4 y^2-x").text();
    assertEquals(text, Pictures.ofSheets(curve, curve.evaluator().graph(Route.circle("0", "1"))));
    List<Xml> lines = sheets(Xml.parse(text));
    assertEquals(4, lines.size());
    List<double[]> first = lines.get(0).points();
    assertEquals(lines.get(1).points().get(0)[1], first.get(first.size() - 1)[1], 0.1);
  }

  @Test
  void drawsAParabolaAsAParabola() {
    List<double[]> line =
        sheets(Xml.parse(draw("eval --digits 2 --along 0,1 y-x^2").text())).get(0).points();
    double[] start = line.get(0);
    double[] end = line.get(line.size() - 1);
    assertTrue(start[0] < end[0] && start[1] > end[1]);
    for (double[] point : line) {
      double part = (point[0] - start[0]) / (end[0] - start[0]);
      assertEquals(start[1] + part * part * (end[1] - start[1]), point[1], 0.05);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "integrate --of 1/y --along -1,1 --through 0,1 y^2+x^2-1 | 1 | integral = 3.14159265",
        "integrate --let k=4 --along 0,k 1/sqrt(k*x) | 1 | integral = 2",
        "integrate --along -infinity,infinity 1/(1+x^2) | 1 | only a finite part",
        "integrate --of 0 --circle 0 1 y^2-x | 2 | sheet 2",
        "eval --principal --along -1,0,1 x/abs(x) | 1 | x/abs(x)",
        "eval --principal --segment -1 1 2 sqrt(x) | 2 | Im y",
        "eval --along 0,1 y^2-x+1000 | 4 | beyond the map: 1",
        "eval --near 1.4 --relative --along 1e-40,2e-40 --start 1 y^3-x^2+2 | 1 | offset of x"
      })
  void showsLinesAndWords(String line, int lines, String words) {
    Xml svg = Xml.parse(draw(line).text());
    assertEquals(lines, sheets(svg).size());
    assertTrue(svg.texts("text").stream().anyMatch(text -> text.contains(words)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "eval --x 1 y^2-x | needs a path",
        "eval --along 1,1 y^2-x | whose points differ",
        "eval --along -1,1 y^2-x | meets the critical point 0",
        "integrate --along -1,1 1/x | diverges"
      })
  void refuses(String line, String cause) {
    draw(line).assertRefused(2, cause);
  }
}
