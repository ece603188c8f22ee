package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Convergence;
import org.puiseux.model.Expansion;

/** True radii of functions that are known in radicals. */
class ConvergenceTest {
  private static final Options OPTIONS = Options.defaults();

  /**
   * Each cycle is written as e: radius, then the points that limit it; cycles are sorted as text.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # y = sqrt(1 + 3 sqrt(1 - x)): the inner root's sign decides whether 8/9 is singular.
          (y^2-1)^2 = 9*(1-x)           | 0        | 1: 0.889 0.889; 1: 0.889 0.889; 1: 1 1; 1: 1 1
          (y^2-1)^2 = 9*(1-x)           | 1        | 2: 0.111 0.889; 2: 0.111 0.889
          (y^2-1)^2 = 9*(1-x)           | 8/9      | 1: 0.111 1; 1: 0.111 1; 2: 0.111 1
          (y^2-1)^2 = 9*(1-x)           | infinity | 4: 1 1
          # A pole at the centre, and on one sheet at the rim; from infinity, 0 limits nothing.
          x*y^2 - y + 1                 | 0        | 1: 0.25 0.25; 1: 0.25 0.25
          x*y^2 - y + 1                 | 1/8      | 1: 0.125 0 0.25; 1: 0.125 0.25
          x*y^2 - y + 1                 | 1/4      | 2: 0.25 0
          x*y^2 = 1                     | infinity | 2: infinity
          # Only one sheet of the cycle has the pole: y = 1 / (1 - x^(1/3)), and 1 / (1 - 2 x^(-1/2)).
          (y-1)^3 = x*y^3               | 0        | 3: 1 1
          (y-1)^2*x = 4*y^2             | infinity | 2: 0.25 4
          # Nodes on the way, from either side.
          y^2 = (x-1)^2*(x-2)^2*(x-3)*x | 0        | 2: 3 3
          y^2 = (x-5)^2*(x-4)^2*(x+1)   | infinity | 2: 1 -1
          y^2 = (x^2+25)^2*(x^2+1)      | infinity | 1: 1 -1i 1i; 1: 1 -1i 1i
          # Nodes on the way that are very near the centre, or each other.
          y^2 = (x-1/10^200)^2*(x-3/10^200)^2*(x-3) | 0 | 1: 3 3; 1: 3 3
          y^2 = (x-1)^2*(x-1-1/10^90)^2*(x-3) | 0  | 1: 3 3; 1: 3 3
          y^2 = (x-10^200)^2*(x-2)      | infinity | 2: 0.5 2
          # Components keep their own radii.
          (y-x^2)*(y^2-x-2)*((x-I)*y-1) | 0        | 1: 1 1i; 1: 2 -2; 1: 2 -2; 1: infinity
          y^3 = 1 - x^4                 | sqrt(2)  | 1: 0.414 1; 1: 0.414 1; 1: 0.414 1
          y = x                         | 0        | 1: infinity
          """)
  void radiiAndTheirPoints(String curve, String at, String expected) {
    assertEquals(
        expected,
        described(
            Puiseux.expandWithConvergence(Curve.parse(curve), Points.at(at), OPTIONS).get(0)));
  }

  @Test
  void everyWayToNameAPointGivesItsRadii() {
    Curve curve = Curve.parse("y^2 = (x^2-2)*(x-1)^2");
    List<String> all =
        List.of(
            "2: 2.828 1.414",
            "1: 0.414 1.414; 1: 0.414 1.414",
            "2: 2.828 -1.414",
            "1: 0.707 -1.414 1.414; 1: 0.707 -1.414 1.414");
    assertEquals(all, described(curve, Points.all(), OPTIONS));
    assertEquals(
        all, described(curve, Points.all(), OPTIONS.withDigits(200).withSingularPartsOnly()));
    assertEquals(all.subList(2, 3), described(curve, Points.near("1.4"), OPTIONS.withDigits(5)));
    assertEquals(
        List.of(
            all.get(0),
            "1: 1.732 -1.414 1.414; 1: 1.732 -1.414 1.414",
            "1: 1.732 -1.414 1.414; 1: 1.732 -1.414 1.414",
            all.get(2)),
        described(curve, Points.rootsOf("(x^2-2)*(x^2+1)"), OPTIONS));
  }

  /** Two sheets agree to 60 digits, and one of them has a pole with a tiny residue. */
  @Test
  void closeSheetsKeepTheirOwnRadii() {
    Curve curve = Curve.parse("(y-1-x)*((y-1-x)*(2-x)-1/10^60)");
    for (Branch branch :
        Puiseux.expandWithConvergence(curve, Points.at("0"), OPTIONS.withDigits(3))
            .get(0)
            .branches()) {
      boolean polynomial = branch.coefficient(0).contains(Series.exact("1", "0"));
      assertEquals(polynomial ? "1: infinity" : "1: 2 2", described(branch));
    }
  }

  @Test
  void savedRadiiReadBack(@TempDir Path folder) throws IOException {
    String curve = "(y^2-1+x)*(y-x)";
    Path file = folder.resolve("series.json");
    Files.writeString(file, Cli.run("expand", "--convergence", "--format=json", curve).text());
    assertEquals(
        Puiseux.expandWithConvergence(Curve.parse(curve), Points.all(), OPTIONS),
        SavedExpansions.read(file).expansions());
  }

  /** Adding x + 1 to y changes no radius, but leaves the curve without rotations. */
  @ParameterizedTest
  @ValueSource(strings = {"Y^3-3*Y-2*x^4", "x*Y^4-Y+x^3", "(Y^2-x^3-1)*(x^3*Y^2-Y+x^6-2)"})
  void rotationsOfTheCurveChangeNothing(String curve) {
    assertEquals(
        described(Curve.parse(curve.replace("Y", "(y+x+1)")), Points.all(), OPTIONS),
        described(Curve.parse(curve.replace("Y", "y")), Points.all(), OPTIONS));
  }

  private static List<String> described(Curve curve, Points points, Options options) {
    return Puiseux.expandWithConvergence(curve, points, options).stream()
        .map(ConvergenceTest::described)
        .toList();
  }

  private static String described(Expansion point) {
    return point.branches().stream()
        .map(ConvergenceTest::described)
        .sorted()
        .collect(Collectors.joining("; "));
  }

  private static String described(Branch branch) {
    Convergence convergence = branch.convergence().orElseThrow();
    String radius = convergence.radius() instanceof Ball ball ? rounded(ball.re()) : "infinity";
    return branch.ramification()
        + ": "
        + radius
        + convergence.limitedBy().stream()
            .map(x -> " " + (rounded(x.im()).equals("0") ? rounded(x.re()) : rounded(x.im()) + "i"))
            .collect(Collectors.joining());
  }

  private static String rounded(BigDecimal number) {
    return number.setScale(3, RoundingMode.HALF_EVEN).stripTrailingZeros().toPlainString();
  }
}
