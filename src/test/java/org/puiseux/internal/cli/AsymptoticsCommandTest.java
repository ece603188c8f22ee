package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsymptoticsCommandTest {
  private static final String CATALAN = "x*y^2-y+1";

  @Test
  void theTextReadsLikeATextbook() {
    String text = Cli.run("asymptotics", "--digits", "8", "--order", "2", CATALAN).text();
    assertTrue(text.contains("y = 1 + x + 2*x^2 + 5*x^3 + 14*x^4"), text);
    assertTrue(text.contains("a root of 4*x - 1"), text);
    assertTrue(
        text.matches(
            "(?s).*a\\(n\\) ~ 4\\^n \\* \\(0\\.56418958\\d* \\* n\\^\\(-3/2\\) - 0\\.63471328.*"),
        text);
    assertTrue(text.contains("O(n^(-7/2)))") && text.contains("O-term without a"), text);
  }

  /** The coefficients of 1 / (1 - x + 2 x^2) satisfy a(n) = a(n-1) - 2 a(n-2). */
  @Test
  void theCosineGivesTheCoefficients() {
    String text = Cli.run("asymptotics", "(1-x+2*x^2)*y-1").text();
    Matcher formula =
        Pattern.compile("~ (\\S+)\\^n \\*\\s+\\((\\S+) \\* cos\\((\\S+)\\*n ([-+]) ([0-9.]+)\\)")
            .matcher(text);
    assertTrue(formula.find(), text);
    double phase = Double.parseDouble(formula.group(4) + formula.group(5));
    long[] truth = {1, 1, -1, -3, -1, 5, 7, -3, -17};
    for (int n = 0; n < truth.length; n++) {
      double wave = Math.cos(Double.parseDouble(formula.group(3)) * n + phase);
      assertEquals(
          truth[n],
          Math.pow(Double.parseDouble(formula.group(1)), n)
              * Double.parseDouble(formula.group(2))
              * wave,
          1e-12);
    }
    assertFalse(Cli.run("asymptotics", "(1-x+2*x^2)*y-I").text().contains("cos"));
  }

  @Test
  void aCheckHasNoRatioWhereTheFormulaVanishes() {
    var checks =
        Cli.run("asymptotics", "--format=json", "--check=10", "--check=11", "x^2*y^2-y+1")
            .json()
            .get("checks");
    assertEquals("42", checks.get(0).at("/coefficient/re").asText());
    assertEquals(1, checks.get(0).at("/ratio/re").asDouble(), 0.01);
    assertEquals("0", checks.get(1).at("/coefficient/re").asText());
    assertTrue(checks.get(1).get("ratio").isNull());
  }

  @Test
  void aListMayBePasted() {
    String plain = Cli.run("asymptotics", "--start", "-1,1/2", "y^2-1+x").text();
    assertEquals(plain, Cli.run("asymptotics", "--start", "[-1, 0.5, ...]", "y^2-1+x").text());
    Cli.run("asymptotics", "--start", "1,,2", CATALAN).assertRefused(2, "numbers between commas");
    Cli.run("asymptotics", "--check", "1e6", CATALAN).assertRefused(3, "at most 100000");
  }

  @Test
  void thePictureHasADotForEachRatio() {
    String svg = Cli.run("asymptotics", "--format=svg", "--check=40", "--order=1", CATALAN).text();
    assertEquals(38, svg.split("<circle", -1).length - 1, svg);
    assertTrue(svg.contains("Outside the frame: 2 of 40"), svg);
    Cli.run("asymptotics", "--format=svg", "y-1-x").assertRefused(2, "polynomial");
  }

  @Test
  void batchTakesTheOptionsForEveryCurve() {
    byte[] curves = "y^2-1+4*x\ny^2-x\n".getBytes(StandardCharsets.UTF_8);
    List<String> lines =
        Cli.runWithInput(curves, "batch", "asymptotics", "--start=1", "--file=-")
            .text()
            .lines()
            .toList();
    assertEquals("0.25", Cli.parse(lines.get(0)).at("/radius/re").asText());
    assertTrue(Cli.parse(lines.get(1)).has("error"));
  }

  @Test
  void latexCompiles(@TempDir Path folder) throws IOException {
    StringBuilder body = new StringBuilder();
    for (String curve :
        List.of(
            CATALAN,
            "y^2-1+2*x-5*x^2",
            "(1-x^2)*(1+I*x)*y-1",
            "y-1-x",
            "(1-10^30*x)*y-1",
            "--vars=z_1,λ λ^3-1+z_1")) {
      body.append(
          Cli.run(("asymptotics --format=latex --start=1 --check=9 " + curve).split(" ")).text());
    }
    assertTrue(body.indexOf("\\cos(") > 0 && body.indexOf("n^{-3/2}") > 0, body::toString);
    body.append(
        Cli.run("expand", "--format=latex", "--powers", "--convergence", "y^3-x^2+2").text());
    LatexTest.assertCompiles(folder, body.toString());
  }
}
