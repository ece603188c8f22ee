package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The wrapped text of {@code expand}, and its series in powers of x - x0. */
class ExpandLayoutTest {
  @Test
  void wrappingKeepsEveryTerm() {
    List<String> words = List.of("expand", "--near", "1+I", "--order", "4", "y^3-x*y+x^2+2");
    List<String> lines = Cli.run(words.toArray(String[]::new)).text().lines().skip(3).toList();
    String wrapped = Cli.run((String.join(" ", words) + " --width 100").split(" ")).text();
    assertTrue(wrapped.lines().allMatch(line -> line.length() <= 100), wrapped);
    assertEquals(2, lines.size());
    for (String line : lines) {
      String[] halves = line.strip().split(",  ", -1);
      assertTrue(
          wrapped.replaceAll("\\s+", " ").contains("with " + halves[1] + ": " + halves[0]),
          wrapped);
    }
  }

  /** The expected series are binomial ones. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2 = 1-x          | 1        | y = (1 - x)^(1/2) + O((1 - x)^2)
          y^2 = x+2          | -2       | y = (x + 2)^(1/2) + O((x + 2)^2)
          y^2*x = -4         | 0        | y = 2*(-x)^(-1/2) + O((-x)^2)
          y^3 = -8*x         | 0        | y = -2*x^(1/3) + O(x^2)
          y^4 = -x           | 0        | y = (-x)^(1/4) + O((-x)^2)
          y^2 = x+2          | infinity | y = x^(1/2) + x^(-1/2) - 0.5*x^(-3/2) + O(x^(-2))
          y^2 = -x           | infinity | y = (-x)^(1/2) + O((-x)^(-2))
          y^2 = 2*I*x        | 0        | y = (1 + i)*x^(1/2) + O(x^2)
          y^2 = 9*x-3        | 1/3      | y = 3*(x - x0)^(1/2) + O((x - x0)^2)
          y = x^2            | 3        | y = 9 + 6*(x - 3) + O((x - 3)^2)
          """)
  void powersAreRealWhereTheyCanBe(String curve, String at, String series) {
    String text = Cli.run("expand", "--powers", "--order", "2", "--at", at, curve).text();
    assertEquals(series, text.lines().skip(3).findFirst().orElseThrow().strip());
    assertEquals(series.contains("x0"), text.contains("x = x0 = 0.3333"));
  }

  @Test
  void otherFormatsHaveNoPowers() {
    Cli.run("expand", "--powers", "--format", "gp", "y^2-x").assertRefused(2, "text and latex");
  }
}
