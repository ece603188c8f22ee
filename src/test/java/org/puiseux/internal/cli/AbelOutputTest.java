package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AbelOutputTest {
  private static final String ELLIPTIC = "y^2+y-x^3+x";
  private static final String POINT = "--divisor=[2,-3]-[infinity,infinity]";
  private static final String GENUS_TWO = "y^2-x^5+x-1";
  private static final String PLACE = "--divisor=[0,1]-[infinity,infinity]";
  private static final String CONIC = "y^2-x-1";

  @Test
  void gpFindsItsOwnEllipticLogarithm(@TempDir Path folder) {
    String program =
        program("gp", "--reduce", POINT, ELLIPTIC)
            + """
            E = ellinit([0, 0, 1, -1, 0]); A = integrals[1] / z[1]; t = tau[1, 1];
            d = (ellpointtoz(E, [2, -3]) - integrals[1]) / A; d -= t * round(imag(d) / imag(t));
            print(abs(d - round(real(d))) < 1e-25);
            print(abs(ellwp([t, 1], z[1]) / A^2 - 2) < 1e-25);
            print(abs(ellj(t) - E.j) < 1e-20 && abs(t) >= 1);
            """
            + program("gp", "--reduce", PLACE, CONIC)
            + "print(#z == 0 && matsize(tau) == [0, 0]);\n";
    assertEquals("1\n".repeat(4), External.run(folder, program, "gp", "-q", "-f").text());
  }

  /**
   * By Riemann's vanishing theorem, one odd theta function vanishes at P - W for every place P, if
   * W is a branch point. No other of the 16 does at a general P.
   */
  @Test
  void oneOddThetaFunctionVanishesOnTheCurve(@TempDir Path folder) {
    String program =
        program("gp", "--reduce", PLACE, GENUS_TWO)
            + """
            term(n, b) = exp(Pi * I * (n * tau * n~ + 2 * n * (z + b~ / 2)));
            series(a, b) = sum(j = -7, 7, sum(k = -7, 7, term([j, k] + a / 2, b)));
            bits = vector(2, k, [0, 1]);
            forvec(a = bits, forvec(b = bits, if (abs(series(a, b)) < 1e-25, print(a * b~ % 2))));
            """;
    assertEquals("1\n", External.run(folder, program, "gp", "-q", "-f").text());
  }

  @Test
  void sageReadsItsProgram(@TempDir Path folder) {
    String program =
        program("sage", "--reduce", PLACE, GENUS_TWO)
            + "print((coordinates[:2] + tau * coordinates[2:] - z).norm() < 1e-28)\n"
            + program("sage", PLACE, CONIC)
            + "print(len(z))\n";
    assertEquals("True\n0\n", External.run(folder, "", "sage", "-c", program).text());
  }

  @Test
  void otherSystemsGetLists() {
    assertTrue(program("mathematica", PLACE, GENUS_TWO).contains("\nz = {\n"));
    assertTrue(program("maple", PLACE, GENUS_TWO).contains("\nz := [\n"));
  }

  @Test
  void latexCompiles(@TempDir Path folder) throws IOException {
    String latex = program("latex", "--reduce", "--digits=3", PLACE, GENUS_TWO);
    assertTrue(latex.contains("z = A^{-1}"), latex);
    LatexTest.assertCompiles(folder, latex + program("latex", PLACE, CONIC));
  }

  @Test
  void decisionTakesTheSameCycles() {
    JsonNode plain = Cli.run("abel", "--format=json", PLACE, GENUS_TWO).json();
    JsonNode reduced = Cli.run("abel", "--format=json", "--reduce", PLACE, GENUS_TWO).json();
    JsonNode decided =
        Cli.run("abel", "--format=json", "--reduce", "--decide", PLACE, GENUS_TWO).json();
    for (String key : List.of("coordinates", "normalised", "riemann_matrix")) {
      assertEquals(reduced.get(key), decided.get(key));
      assertNotEquals(reduced.get(key), plain.get(key));
    }
  }

  @Test
  void programCannotHoldADecision() {
    Cli.run("abel", "--decide", "--format=gp", POINT, ELLIPTIC).assertRefused(2, "--decide");
  }

  private static String program(String format, String... words) {
    List<String> line = new ArrayList<>(List.of("abel", "--format=" + format));
    line.addAll(List.of(words));
    return Cli.run(line.toArray(String[]::new)).text();
  }
}
