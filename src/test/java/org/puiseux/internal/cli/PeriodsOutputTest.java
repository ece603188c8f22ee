package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.puiseux.internal.output.picture.Xml;

class PeriodsOutputTest {
  /** Its lattice is the square one. */
  private static final String LEMNISCATE = "y^2-x^3+x";

  private static final String GENUS_TWO = "y^3+2*x^3*y-x^7";
  private static final String OVER_A_FIELD = "w^2-(λ-b)^2*(λ^3-sqrt(2)*λ)";
  private static final String FIELD = "--field=b^3-b-1@1.3";

  @Test
  void textShowsATableWhereItFitsAndElseEachEntry() {
    String text = Cli.run("periods", "--reduce", "--paths", LEMNISCATE).text();
    assertTrue(text.contains("genus: 1\n"), text);
    assertTrue(text.contains("  P1 = 1\n"), text);
    assertTrue(text.contains("Siegel-reduced\n  i\n"), text);
    assertTrue(text.contains("2.62205755429211981046483958989"), text);
    assertTrue(text.contains("\n  b1 = "), text);
    assertTrue(Cli.run("periods", GENUS_TWO).text().contains("\n  tau[2,1] = "));
    assertTrue(Cli.run("periods", "y^2-x").text().contains("genus: 0\n"));
    assertFalse(Cli.run("periods", "--differentials", GENUS_TWO).text().contains("tau"));
  }

  @Test
  void gpChecksTheMatricesAndTheReduction(@TempDir Path folder) {
    String program =
        program("gp", GENUS_TWO)
            + "T = tau;\n"
            + program("gp", "--reduce", GENUS_TWO)
            + """
            top = [1..2]; low = [3..4]; part = (i, j) -> vecextract(reduction, i, j);
            print(normlp(periods[, 1..2] * tau - periods[, 3..4]) < 1e-28);
            print(normlp(tau * (part(low, top) * T + part(low, low)) - part(top, top) * T - part(top, low)) < 1e-28);
            print(differentials == [x^3, x*y]);
            """
            + program("gp", "--reduce", FIELD, OVER_A_FIELD)
            + """
            print(abs(ellj(tau[1, 1]) - 1728) < 1e-20);
            print(abs(substvec(differentials[1], [x, a], [generator, generator])) < 1e-20);
            """
            + program("gp", "y^2-x")
            + "print(matsize(tau) == [0, 0]);\n";
    assertEquals("1\n".repeat(6), External.run(folder, program, "gp", "-q", "-f").text());
  }

  @Test
  void sageReadsItsProgram(@TempDir Path folder) throws IOException {
    String program =
        program("sage", "--reduce", GENUS_TWO)
            + "print((periods[:, :2] * tau - periods[:, 2:]).norm() < 1e-28, reduction.det())\n"
            + "print(differentials == [x^3, x*y])\n"
            + program("sage", FIELD, OVER_A_FIELD)
            + "print(differentials == [x - a], tau.nrows())\n"
            + program("sage", "y^2-x")
            + "print(tau.nrows())\n";
    assertEquals(
        "True 1\nTrue\nTrue 1\n0\n", External.run(folder, "", "sage", "-c", program).text());
  }

  @Test
  void otherSystemsGetTheirOwnSpelling() {
    String mathematica = program("mathematica", "--reduce", FIELD, OVER_A_FIELD);
    assertTrue(mathematica.contains("(a^2 - Sqrt[2])*x^3"), mathematica);
    assertTrue(mathematica.contains("generator = 1.3247179572447460259609088544"), mathematica);
    // Some periods of this curve vanish, which no ball proves.
    String zeros = program("mathematica", "--reduce", "x^4+y^4-1");
    assertFalse(
        zeros.substring(0, zeros.indexOf("reduction =")).matches("(?s).*[{ ]0[,}].*"), zeros);
    assertTrue(program("maple", LEMNISCATE).contains("tau := Matrix(tau):\n"));
  }

  @Test
  void latexCompiles(@TempDir Path folder) throws IOException {
    LatexTest.assertCompiles(
        folder,
        program("latex", "--reduce", "--digits=3", "y^2-x^13+1")
            + program("latex", FIELD, OVER_A_FIELD)
            + program("latex", "y^2-x"));
  }

  @Test
  void thePictureHasAMapForEachCycleAndLooksIntoCrowds() {
    List<String> titles =
        Xml.parse(program("svg", "y^2-x*(x-1)*(10^8*x-10^8-1)*(x^2+1)"))
            .all("text", "font-weight", "bold")
            .stream()
            .map(title -> title.root().getTextContent().replaceFirst(" =.*", ""))
            .toList();
    assertEquals(
        List.of("a1", "b1", "a2", "b2"), titles.stream().filter(t -> t.length() == 2).toList());
    assertTrue(titles.stream().anyMatch(title -> title.startsWith("detail")), titles::toString);
    assertTrue(program("svg", "y-x").contains("no cycles"));
  }

  @Test
  void formatsThatCannotHoldTheRequestAreRefused() {
    Cli.run("periods", "--paths", "--format=gp", LEMNISCATE).assertRefused(2, "--paths");
    Cli.run("periods", "--differentials", "--format=svg", LEMNISCATE).assertRefused(2, "svg");
  }

  private static String program(String format, String... words) {
    List<String> line = new ArrayList<>(List.of("periods", "--format=" + format));
    line.addAll(List.of(words));
    return Cli.run(line.toArray(String[]::new)).text();
  }
}
