package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.cli.Cli;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.Convergence;
import org.puiseux.model.Expansion;

/** Singular points that are equally far from a centre, or very nearly so. */
class TiesTest {
  private static final Options OPTIONS = Options.defaults().withDigits(10).withSingularPartsOnly();

  /** The poles are two conjugate pairs of degree 12, one turned by an angle of infinite order. */
  private static final String OUT_OF_REACH =
      "y*(1+x+3*x^2+x^5+x^12/7)*(1+u+3*u^2+u^5+u^12/7) = 1".replace("u", "((3+4*I)/5*x)");

  /** The points of the circle of radius 5 that have whole coordinates. */
  private static final int[][] ON_CIRCLE = {
    {5, 0}, {4, 3}, {3, 4}, {0, 5}, {-3, 4}, {-4, 3}, {-5, 0}, {-4, -3}, {-3, -4}, {0, -5}, {3, -4},
    {4, -3}
  };

  /** Gives the number of dominant singularities, and the exponent and real part of the first. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # Near-ties, either way.
          y = sqrt(1-x) + 1/(1+x/(1+1e-45))^2            | 1  | 1/2 | 1
          y = sqrt(1-x) + 1/(1+x/(1-1e-45))^2            | 1  | -2  | -1
          y = sqrt((1-x)*(1+x+x/10^400))                 | 1  | 1/2 | -1
          y*(1-x)*(1-x-x/10^40) = 1                      | 1  | -1  | 1
          y*(1+x+x^2)*(1-x+(1+1/10^3000)*x^2) = 1        | 2  | -1  | 0.5
          y*(1+x+x^2)*(1-x+(1-1/10^3000)*x^2) = 1        | 2  | -1  | -0.5
          y*(1-x^2*sqrt(2))*(1+x^2*(sqrt(2)-1e-90)) = 1  | 2  | -1  | -0.841
          # A symmetry that a tiny term breaks.
          y*(1-x^6+x/10^80) = 1                          | 1  | -1  | -1
          y*(1+x^2+I*x/10^80) = 1                        | 1  | -1  | 0
          # Rotations and reflections, of a degree that no exact comparison reaches.
          y*(1-x^40)*(2-x) = 1                           | 40 | -1  | -1
          y*(1-x^41) = 1-x                               | 40 | -1  | -0.997
          y*(1-x^20-x^40) = 1                            | 20 | -1  | -0.976
          y*(1+x+4*x^2+x^40/10^9)*(x-3*I) = 1            | 2  | -1  | -0.125
          y*(1+I*x-4*x^2+x^40/10^9) = 1                  | 2  | -1  | -0.484
          # Ties without a symmetry.
          y = sqrt(1-x) + 1/(1-6/5*x+x^2)                | 3  | -1  | 0.6
          y*(1-2*x^3)*(1+x^3+4*x^6) = 1                  | 9  | -1  | -0.718
          y*(1-x-x^2)*(1+3*x^2+x^4) = 1                  | 3  | -1  | 0
          y*(1-x-x^2)*(1-(3+4*I)/5*x-((3+4*I)/5*x)^2) = 1 | 2 | -1  | 0.371
          """)
  void dominantSingularities(String curve, int count, String exponent, double re) {
    CoefficientGrowth growth = Asymptotics.of(Curve.parse(curve), List.of(), OPTIONS);
    assertEquals(count, growth.singularities().size());
    assertEquals(exponent, growth.singularities().get(0).exponent().toString());
    assertEquals(re, growth.singularities().get(0).x().re().doubleValue(), 1e-3);
    assertFalse(growth.unprovedTie());
  }

  /** Gives the number of points that limit the first cycle. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2 = (x-1)*(x+1+1/10^70)          | infinity          | 1
          y^2 = (x^2-x+2)*(x^2-2)            | infinity          | 4
          y^2 = x^24-1                       | (1+I)/sqrt(2)     | 2
          y^2 = x^24-1                       | I/2+1/10^60       | 1
          y^2 = x^21+I                       | -I                | 2
          y^2 = (x^24-1)/(x-1)               | (1+sqrt(-3))/2    | 2
          y^2 = ((x-1)^20-1)*(x-7)           | 1                 | 20
          y^2 = ((x-1)^20-1)*(x-7)           | 1+I               | 2
          y^2 = (x-1)^20+2                   | 1+I               | 2
          y^2 = (x^2-2)*(x-sqrt(2)-I)*(x-sqrt(2)-1) | sqrt(2)    | 2
          y^2 = x^2+1                        | sqrt(2)+I/10^99   | 1
          """)
  void limitingPoints(String curve, String at, int count) {
    Convergence convergence = convergence(curve, at);
    assertEquals(count, convergence.limitedBy().size());
    assertFalse(convergence.unprovedTie());
  }

  /** Poles lie on a circle about the centre, or are moved from it by -1, 0 or 1 tiny steps. */
  @Property(tries = 25, seed = "21")
  void theNearestPolesLimitTheSeries(
      @ForAll @Size(min = 2, max = 5) Set<@IntRange(max = 11) Integer> poles,
      @ForAll @Size(12) List<@IntRange(min = -1, max = 1) Integer> steps,
      @ForAll @IntRange(min = 12, max = 300) int digits,
      @ForAll @IntRange(max = 3) int place) {
    String centre = List.of("infinity", "0", "2+I/3", "sqrt(2)").get(place);
    String middle = place == 0 ? "0" : centre;
    String denominator =
        poles.stream()
            .map(
                k ->
                    "(x-(%s)-(%d+(%d)*I)*(1+(%d)/10^%d))"
                        .formatted(middle, ON_CIRCLE[k][0], ON_CIRCLE[k][1], steps.get(k), digits))
            .collect(Collectors.joining("*"));
    ToIntFunction<Integer> distance = k -> place == 0 ? -steps.get(k) : steps.get(k);
    int least = distance.applyAsInt(poles.stream().min(Comparator.comparingInt(distance)).get());
    double re = new double[] {0, 0, 2, Math.sqrt(2)}[place];
    double im = place == 2 ? 1.0 / 3 : 0;
    Convergence convergence = convergence("y*" + denominator + " = 1", centre);
    assertEquals(
        poles.stream()
            .filter(k -> distance.applyAsInt(k) == least)
            .map(k -> List.of((long) ON_CIRCLE[k][0], (long) ON_CIRCLE[k][1]))
            .collect(Collectors.toSet()),
        convergence.limitedBy().stream()
            .map(x -> List.of(rounded(x.re(), re), rounded(x.im(), im)))
            .collect(Collectors.toSet()));
    assertFalse(convergence.unprovedTie());
  }

  @Test
  void theRadiusIsThatOfTheNearerPoint() {
    Curve curve = Curve.parse("y*(1-x)*(1+x/(1-1/10^14)) = 1");
    Ball radius = (Ball) Asymptotics.of(curve, List.of(), OPTIONS).radius();
    assertTrue(radius.contains(Series.exact("0.99999999999999", "0")));
  }

  @Test
  void aTieOutOfReachIsSaidToBeUnproved() {
    CoefficientGrowth growth = Asymptotics.of(Curve.parse(OUT_OF_REACH), List.of(), OPTIONS);
    assertEquals(4, growth.singularities().size());
    assertTrue(growth.unprovedTie());
    for (String format : List.of("--format=text", "--format=latex")) {
      assertTrue(Cli.run("asymptotics", format, OUT_OF_REACH).text().contains("tie is not proved"));
    }
    assertTrue(
        Cli.run("asymptotics", "--format=json", OUT_OF_REACH)
            .text()
            .matches("(?s).*\"unproved_tie\": ?true.*"));
    assertTrue(
        Cli.run("expand", "--convergence", "--at=0", OUT_OF_REACH)
            .text()
            .contains("tie is not proved"));
  }

  @Test
  void savedTiesKeepTheirStanding(@TempDir Path folder) throws IOException {
    String proved = saved("y^2 = 1+x^2");
    assertFalse(isUnproved(folder, proved));
    assertTrue(isUnproved(folder, proved.replace("unproved_tie", "unknown_key")));
    assertFalse(isUnproved(folder, saved("y^2 = 1+x").replace("unproved_tie", "unknown_key")));
    assertTrue(isUnproved(folder, saved(OUT_OF_REACH)));
  }

  private static String saved(String curve) {
    return Cli.run("expand", "--convergence", "--at=0", "--format=json", curve).text();
  }

  private static boolean isUnproved(Path folder, String json) throws IOException {
    Path file = Files.writeString(folder.resolve("series.json"), json);
    return first(SavedExpansions.read(file).expansions()).unprovedTie();
  }

  private static Convergence convergence(String curve, String at) {
    return first(Puiseux.expandWithConvergence(Curve.parse(curve), Points.at(at), OPTIONS));
  }

  private static Convergence first(List<Expansion> expansions) {
    return expansions.get(0).branches().get(0).convergence().orElseThrow();
  }

  private static long rounded(BigDecimal coordinate, double origin) {
    return Math.round(coordinate.doubleValue() - origin);
  }
}
