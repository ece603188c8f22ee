package org.puiseux.internal.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.Curve;
import org.puiseux.format.Printout;

class RecurrenceCommandTest {
  private static final String MOTZKIN = "x^2*y^2+(x-1)*y+1";

  /** Its series begins with sqrt(2), so the terms lie in a tower of two fields. */
  private static final String TOWER = "y^2-2+I*x*y+x^2";

  @Test
  void theTextIsInTheNotationOfTheOeis() {
    String text = Cli.run("recurrence", MOTZKIN).text();
    assertTrue(text.contains("(n+2)*a(n) - (2*n+1)*a(n-1) - 3*(n-1)*a(n-2) = 0 for n >= 1"), text);
    assertTrue(text.contains("1, 1, 2, 4, 9, 21, 51, 127, ..."), text);
    Curve curve = Curve.parse(MOTZKIN);
    assertEquals(text, Printout.of(curve, curve.sequence()).text());
  }

  @ParameterizedTest
  @CsvSource({MOTZKIN + ",1", TOWER + ",1.4", "x*y^4+x^2*y^2-y+1,1", "y^3+y-x,0", "y^3-2-x*y,1.26"})
  void thePrintedRecurrenceIsProvedFromNoLaterThanItClaims(String curve, String start) {
    String line =
        Cli.run("recurrence", "--start", start, curve)
            .text()
            .lines()
            .filter(text -> text.contains(" for n >= "))
            .findFirst()
            .orElseThrow();
    JsonNode result =
        Cli.run("recurrence", "--format=json", "--start", start, "--prove", line, curve).json();
    assertTrue(result.at("/conjecture/holds").asBoolean(), line);
    assertTrue(result.at("/conjecture/from").asInt() <= result.at("/recurrence/from").asInt());
  }

  @Test
  void theBfileHasALineForEachTerm() {
    assertEquals(
        "0 1\n1 1\n2 2\n10 2188\n",
        Cli.run("recurrence", "--format=bfile", "--terms=3", "--term=10", MOTZKIN).text());
    assertEquals(100, Cli.run("recurrence", "--format=bfile", MOTZKIN).text().lines().count());
  }

  @ParameterizedTest
  @CsvSource({MOTZKIN + ",1", TOWER + ",1.4", "(x*y^3+y^2-x^2)*(y-1),'0,-1'"})
  void theProgramForGpComputesARootOfTheCurveAndOfTheEquation(
      String curve, String start, @TempDir Path folder) {
    String program = Cli.run("recurrence", "--format=gp", "--start=" + start, curve).text();
    String check =
        ("y = Ser(terms(40), x); print(" + curve.replace("I", "a1") + " == 0 && y != 0")
            + " && sum(j = 1, #diffeq, diffeq[j] * derivn(y, j - 1)) == 0)\n";
    assertEquals("1", External.run(folder, program + check, "gp", "-q", "-f").text().strip());
  }

  @Test
  void theProgramForSageComputesARootOfTheCurve(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("terms.sage"),
        Cli.run("recurrence", "--format=sage", MOTZKIN).text()
            + "print(terms(11)[10])\n"
            + Cli.run("recurrence", "--format=sage", "--start=1.4", TOWER).text()
            + "y = x.parent()(terms(30))\n"
            + ("print((" + TOWER.replace("I", "a1") + ").valuation())\n"));
    assertEquals(
        "2188\n30\n",
        External.run(folder, "", "sage", folder.resolve("terms.sage").toString()).text());
  }

  @Test
  void mapleAndMathematicaGetTheirOwnSyntax() {
    String maple = Cli.run("recurrence", "--format=maple", "--start=1.4", TOWER).text();
    assertTrue(maple.contains("a2 := convert(sqrt(2), RootOf):"), maple);
    assertTrue(maple.contains("terms := proc(N)") && maple.contains("initial := [a2"), maple);
    String mathematica = Cli.run("recurrence", "--format=mathematica", "--start=1.4", TOWER).text();
    assertTrue(mathematica.contains("a2 = Sqrt[2];"), mathematica);
    assertTrue(mathematica.contains("terms[count_] :=") && mathematica.contains("initial = {a2"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--start=1", "--terms=3", "--term=3", "--prove=a(n)=0", "--format=bfile"})
  void theEquationAloneTakesNoOptionOfASeries(String option) {
    Cli.run("recurrence", "--equation", option, MOTZKIN).assertRefused(2, "--equation");
  }

  @Test
  void badCountsAndUnclearSeriesAreRefused() {
    Cli.run("recurrence", "--terms=-1", MOTZKIN).assertRefused(2, "negative");
    Cli.run("recurrence", "--term=10000001", MOTZKIN).assertRefused(3, "at most 10000000");
    Cli.run("recurrence", "y^2-1-x").assertRefused(2, "--start 1,1/2");
  }
}
