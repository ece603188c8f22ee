package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.output.picture.Xml;

/** What the page says and draws, read as XML. */
class ReportTest {
  private static Xml report(String... words) {
    List<String> all = new ArrayList<>(List.of("report"));
    all.addAll(List.of(words));
    return Xml.parse(Cli.run(all.toArray(String[]::new)).text());
  }

  private static Xml section(Xml page, String id) {
    return page.all("section", "id", id).get(0);
  }

  private static Xml picture(Xml page, String title) {
    return page.all("svg", "aria-label", title).get(0);
  }

  private static String squeezed(Xml element) {
    return element.text().replace(" ", "");
  }

  /** The points of the paths of one class, in the units that the ticks of the plot give. */
  private static List<double[]> drawn(Xml plot, String style) {
    List<Xml> across = plot.all("g").get(0).all("text", "text-anchor", "middle");
    List<Xml> up = plot.all("g").get(0).all("text", "text-anchor", "end");
    return plot.all("path", "class", style).stream()
        .flatMap(path -> path.points().stream())
        .map(p -> new double[] {read(across, "x", p[0]), read(up, "y", p[1] + 4)})
        .toList();
  }

  private static double read(List<Xml> ticks, String coordinate, double pixel) {
    Xml first = ticks.get(0);
    Xml last = ticks.get(ticks.size() - 1);
    double low = Double.parseDouble(first.text().replace('−', '-'));
    double high = Double.parseDouble(last.text().replace('−', '-'));
    double start = first.number(coordinate);
    return low + (high - low) * (pixel - start) / (last.number(coordinate) - start);
  }

  @Test
  void givesTheFactsOfTheNodalCubic() {
    Xml page = report("y^2-x^3-x^2");
    assertEquals(List.of("2", "1", "0", "1", "2", "C₂"), page.texts("dd"));
    List<String> permutations =
        section(page, "index").all("tbody").get(0).all("tr").stream()
            .map(row -> row.texts("td").get(5))
            .toList();
    assertEquals(List.of("(1,2)", "()", "(1,2)"), permutations);
    assertEquals(1, picture(page, "Critical points").all("path", "class", "loops").size());
    assertEquals(
        List.of("x₂ = 0", "0", "A1", "2", "1", "1", "2 smooth"),
        section(page, "singularities").texts("td"));
    // y = x sqrt(x + 1) = (t^2 - 1) t, up to the sign of t
    assertTrue(squeezed(section(page, "point-1")).contains("y=t−t3+O(t6)t2=x−x1"));
    assertTrue(squeezed(section(page, "point-2")).contains("y=t+0.5t2+O(t3)t=x−x2"));
  }

  @Test
  void theRealCurveAndItsSeriesLieOnTheCircle() {
    Xml plot = picture(report("--order", "30", "x^2+y^2-1"), "Real curve");
    List<double[]> curve = drawn(plot, "curve");
    curve.forEach(p -> assertEquals(1, Math.hypot(p[0], p[1]), 1e-3));
    assertEquals(-1, curve.stream().mapToDouble(p -> p[1]).min().orElseThrow(), 1e-3);
    assertEquals(1, curve.stream().mapToDouble(p -> p[0]).max().orElseThrow(), 1e-3);
    // The series at 1 has a real coefficient only after t is turned by i.
    List<double[]> series =
        drawn(plot, "series").stream().filter(p -> Math.abs(p[0]) < 0.5).toList();
    assertEquals(2, plot.all("path", "class", "series").size());
    assertTrue(series.size() > 40);
    series.forEach(p -> assertEquals(1, Math.hypot(p[0], p[1]), 1e-3));
  }

  @Test
  void smallCirclesFarFromTheOriginAreStillCircles() {
    Xml plot = picture(report("x^2+(y-1)^2-1/10^100"), "Real curve");
    assertTrue(plot.texts("text").containsAll(List.of("x × 10⁵⁰", "(y − 1) × 10⁵⁰")));
    drawn(plot, "curve").forEach(p -> assertEquals(1, Math.hypot(p[0], p[1]), 1e-3));
    Xml near = picture(report("(y-1)^2-(x^2-1/10^100)*(x-1)"), "Real curve near x₁");
    assertTrue(near.texts("text").contains("(y − 1) × 10⁵⁰"), near.texts("text").toString());
  }

  @Test
  void valuesJustOffTheAxisAreNotDrawnAsReal() {
    assertEquals(List.of(), report("(y-1)^2+1/10^100").all("svg", "aria-label", "Real curve"));
  }

  @Test
  void noArcCrossesAPole() {
    Xml curve = picture(report("x*y-1"), "Real curve").all("path", "class", "curve").get(0);
    assertEquals(2, curve.get("d").chars().filter(c -> c == 'M').count());
  }

  @Test
  void aCurveWithNoRealPointShowsRealParts() {
    Xml plot = picture(report("(y-x)^2+x^2+1"), "Real parts: no real arc is seen");
    List<double[]> points = drawn(plot, "curve");
    assertFalse(points.isEmpty());
    points.forEach(p -> assertEquals(p[0], p[1], 1e-2));
  }

  @Test
  void closePointsKeepTheirOwnSeriesAndGetACloserMap() {
    Xml page = report("y^2-(x-1)*((x-1)^2-1/10^60)");
    assertEquals("x1=0." + "9".repeat(30), squeezed(section(page, "point-1").all("h2").get(0)));
    assertEquals("x2=1", squeezed(section(page, "point-2").all("h2").get(0)));
    assertTrue(picture(page, "Critical points").texts("text").contains("(Re x − 1) × 10³⁰"));
    Xml nested = report("y^2-x*(x-1)*(x-1/10^20)*(x-1/10^400)");
    assertEquals(3, picture(nested, "Detail A").all("a", "class", "point").size());
    assertEquals(2, picture(nested, "Detail B").all("a", "class", "point").size());
  }

  @ParameterizedTest
  @CsvSource({
    "x+y, 0",
    "y^2-2, 0",
    "x^2+y^2, 1",
    "(x^2-2)^2*y-x, 2",
    "y^3-(1+2*I)*x*y+I*x^4, 6",
    "y^2-sqrt(2)*x/3+2^(1/3), 1",
    "y^3-10^400*x*y+x^2/10^400, 2",
    "y^2-x^400-x, 400"
  })
  void everyPointHasASectionAndEveryLinkATarget(String curve, int points) {
    Xml page = report(curve);
    assertEquals(points + 1, page.all("section", "class", "point").size());
    List<String> ids =
        page.all("*").stream().map(e -> e.get("id")).filter(id -> !id.isEmpty()).toList();
    Set<String> targets = ids.stream().map("#"::concat).collect(Collectors.toSet());
    assertEquals(ids.size(), targets.size());
    for (Xml link : Stream.concat(page.all("a").stream(), page.all("use").stream()).toList()) {
      assertTrue(targets.contains(link.get("href")), link.get("href"));
    }
    assertEquals(
        points,
        page.all("a", "class", "point").stream().map(a -> a.get("href")).distinct().count());
    assertTrue(
        section(page, "pictures").all("path", "class", "series").stream()
            .anyMatch(p -> p.points().size() > 9));
  }

  @Test
  void theUsersNamesAreUsed() {
    Xml page = report("--vars", "t,script", "--field", "a^2-2@1.4", "script^2-a*t");
    assertEquals(List.of("a^2-2@1.4"), page.texts("code"));
    assertTrue(squeezed(section(page, "point-1")).contains("s2=t−t1"));
    assertEquals(List.of(), page.all("script"));
  }

  @Test
  void aGivenPrimeChangesNothing() {
    String curve = "y^2-x^2+2*x-2";
    assertEquals(Cli.run("report", curve).text(), Cli.run("report", "--prime", "3", curve).text());
  }

  @Test
  void threadsChangeNoByte() {
    String curve = "(x^2+y^2)^2+3*x^2*y-y^3";
    assertEquals(
        Cli.run("report", "--threads", "1", curve).text(),
        Cli.run("report", "--threads", "4", curve).text());
  }

  /** The eigenvalues are +-sqrt(x^2 + 1) and 3. They merge at +-i, and cross at +-sqrt(8). */
  @Test
  void aMatrixIsShownWithItsMergingEigenvalues() {
    Xml section = section(report("--matrix", "[[x,1,0],[1,-x,0],[0,0,3]]"), "eigenvalues");
    assertEquals(List.of("x", "1", "0", "1", "−x", "0", "0", "0", "3"), section.texts("mtd"));
    List<String> rows =
        section.all("tbody").get(0).all("tr").stream()
            .map(row -> String.join(" | ", row.texts("td").subList(2, 5)))
            .toList();
    assertEquals(List.of("3 | 2 | 1, 1", "0 | 2 | 2", "0 | 2 | 2", "3 | 2 | 1, 1"), rows);
  }

  @ParameterizedTest
  @CsvSource({"y^2-x, genus 0", "y^2-x^2, reducible", "y^2-x^15-1, above 6"})
  void aMissingRiemannMatrixIsExplained(String curve, String cause) {
    assertTrue(section(report(curve), "periods").text().contains(cause));
  }

  @Test
  void theLetterOfADetailIsDrawnOverThePoints() {
    String page = Cli.run("report", "y^2-x*(x-1)*(x-1/10^20)").text();
    String map = page.substring(page.indexOf("aria-label=\"Critical points\""));
    map = map.substring(0, map.indexOf("</svg>", map.indexOf(">A</text>")));
    assertTrue(map.indexOf(">A</text>") > map.lastIndexOf("class=\"point\""));
  }
}
