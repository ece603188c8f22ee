package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;

class MatrixTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[[x, 1/2], [2, -x]]",
        "H = {{x, .5},\n {2, -x}};",
        "Out[2]//MatrixForm= {{x, 1/2}, {2, -x}}",
        "Matrix([[x, Rational(1, 2)], [2, -x]])",
        "matrix(QQ, 2, 2, [x, 1/2, 2, -x])",
        "matrix([x, 1/2], [2, -x])",
        "np.array([[x, 0.5j], [-2j, -x]])",
        "[x, 1/2; 2, -x]",
        "[x 1/2; 2 -x]",
        "[x + 0   1/2]\n[    2    -x]",
        "Two levels,\n,\nx,0.5\n2,-x\n",
        "[[x, 1/2], [2, -x],]",
        "⎡x  1/2⎤\n⎢      ⎥\n⎣2  -x ⎦",
        ",0,1\n0,x,0.5\n1,2,-x\n",
        "\t0\t1\r\n0\tx\t0.5\r\n1\t2\t-x\r\n",
        "   0    1\n0  x  0.5\n1  2   -x",
        ",0,1\n0.0,x,0.5\n1.0E+00,2,-x\n",
        "0,1\nx,0.5\n2,-x\n",
        "0,x,0.5\n1,2,-x\n",
        "state,up,down\nup,x,0.5\ndown,2,-x\n",
        "\"\",\"V1\",\"V2\"\n\"1\",\"x\",\"0.5\"\n\"2\",\"2\",\"-x\"\n",
        "# a table\nx,0.5\n2,-x\n",
        "\"x\";0,5\r\n2;-x\r\n",
        "\\begin{pmatrix} x & \\frac12 \\\\ 2 & -x \\end{pmatrix}"
      })
  void spellings(String matrix) {
    assertEquals("y^2 - x^2 - 1", Curve.parseMatrix(matrix).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[[x,1],[1]] | not square",
        "'x,(2.5)\n1,0' | a negative number",
        "',1\n1,x' | an entry of the matrix is empty",
        "'1,2\n3,4\n5,x' | not square",
        "'x,1\n1,erf(1/2)' | unknown function erf",
        "'# nothing' | the matrix is empty",
        "[[x,g],[g,-x]] | a second variable, g",
        "[[x,0],[0,x]] | --squarefree",
        "[[x,1],[1,0]] - 2 | unexpected -",
        "[[x,#DIV/0!],[1,0]] | #DIV/0!"
      })
  void refusals(String matrix, String cause) {
    String message =
        OptionNames.text(
            assertThrows(InvalidInputException.class, () -> Curve.parseMatrix(matrix)).message());
    assertTrue(message.contains(cause), message);
  }

  @Test
  void entriesThatCountAreNoLabels() {
    assertEquals(3, Curve.parseMatrix("x,0,1\n0,x,1\n1,1,x").degreeY());
    assertEquals(3, Curve.parseMatrix("time,0,1\n0,1,1\n1,1,2").degreeY());
  }

  @Test
  void anErrorShowsTheRowAsItWasTyped() {
    String table = "# levels\r\n;0;1\r\n0;x;0,5\r\n  1;\"2,5\";−x/0\r\n";
    assertEquals(
        "division by zero (line 4, column 13 of the matrix)\n    1;\"2,5\";−x/0\n              ^",
        assertThrows(InvalidInputException.class, () -> Curve.parseMatrix(table)).getMessage());
  }

  @Test
  void exceptionalPointsAreCritical() {
    Curve dimer = Curve.parseMatrix("{{I g, 1}, {1, -I g}}");
    assertEquals("y^2 + g^2 - 1", dimer.toString());
    Expansion point = Puiseux.expand(dimer, Points.at("1"), Options.defaults()).get(0);
    assertEquals(2, point.branches().get(0).ramification());
  }

  /** The minors of a tridiagonal matrix obey a recurrence, here that of Chebyshev's U_n. */
  @ParameterizedTest
  @CsvSource({"30, 1", "200, 1", "200, 77"})
  void tridiagonal(int n, int stride) {
    List<String> rows = new ArrayList<>();
    StringBuilder chebyshev = new StringBuilder("0");
    BigInteger binomial = BigInteger.ONE;
    for (int i = 0; i < n; i++) {
      List<String> row = new ArrayList<>();
      for (int j = 0; j < n; j++) {
        // The stride permutes the rows and the columns alike, which keeps the eigenvalues.
        int diagonal = j * stride % n - i * stride % n;
        row.add(diagonal == 0 ? "x" : diagonal == 1 ? "2*I" : diagonal == -1 ? "-I/2" : "0");
      }
      rows.add(row.toString());
    }
    for (int k = 0; k <= n / 2; k++) {
      chebyshev.append(k % 2 == 0 ? "+" : "-").append(binomial).append("*(y-x)^").append(n - 2 * k);
      binomial =
          binomial
              .multiply(BigInteger.valueOf(((long) n - 2 * k) * (n - 1 - 2 * k)))
              .divide(BigInteger.valueOf((k + 1L) * (n - k)));
    }
    assertEquals(
        Curve.parse(chebyshev.toString()).toString(),
        Curve.parseMatrix(rows.toString()).toString());
  }

  /** A cycle of length n has the polynomial y^n minus the product of its weights. */
  @Test
  void largestSize() {
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < 500; i++) {
      List<String> row = new ArrayList<>(Collections.nCopies(500, "0"));
      row.set((i + 1) % 500, i % 2 == 0 ? "x" : "1");
      rows.add(row.toString());
    }
    assertEquals("y^500 - x^250", Curve.parseMatrix(rows.toString()).toString());
  }

  @Property(tries = 30, seed = "31", shrinking = ShrinkingMode.OFF)
  void sparseDeterminantIsLaplacesExpansion(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> entries =
        List.of("1", "-1", "-3/2", "x", "x^2-7", "1/x", "y", "y^2-x", "I*x+y", "10^30");
    int n = random.nextInt(8, 12);
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(new ArrayList<>(Collections.nCopies(n, "0")));
      for (int j : new int[] {i, random.nextInt(n), random.nextInt(n)}) {
        rows.get(i).set(j, entries.get(random.nextInt(entries.size())));
      }
    }
    Collections.shuffle(rows, random);
    String text = "det(" + rows + ") - " + laplace(rows) + " + y - x";
    assertEquals("y - x", Curve.parse(text).toString(), text);
  }

  @Property(tries = 40, seed = "30", shrinking = ShrinkingMode.OFF)
  void determinantIsLaplacesExpansion(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> numbers = List.of("1", "I", "sqrt(2)", "2^(1/5)");
    String number = numbers.get(random.nextInt(numbers.size()));
    List<String> entries =
        List.of("0", "0", "1", "-3/2", "x", "x^2-7", "1/x", "y", "10^30", number, number + "*x+1");
    int n = random.nextInt(1, 5);
    int kinds = random.nextBoolean() ? 1 : 2;
    List<List<String>> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      rows.add(new ArrayList<>());
      for (int j = 0; j < n; j++) {
        String entry = entries.get(random.nextInt(entries.size()));
        rows.get(i).add(i == j ? entry + "-y^" + random.nextInt(1, kinds + 1) : entry);
      }
    }
    // The difference must vanish, and leave the line.
    String text = "det(" + rows + ") - " + laplace(rows) + " + y - x";
    assertEquals("y - x", Curve.parse(text).toString(), text);
  }

  private static String laplace(List<List<String>> rows) {
    StringBuilder sum = new StringBuilder(rows.isEmpty() ? "(1" : "(0");
    for (int i = 0; i < rows.size(); i++) {
      if (rows.get(i).get(0).equals("0")) {
        continue;
      }
      List<List<String>> minor = new ArrayList<>();
      rows.forEach(row -> minor.add(row.subList(1, row.size())));
      minor.remove(i);
      sum.append(i % 2 == 0 ? "+(" : "-(")
          .append(rows.get(i).get(0))
          .append(")*")
          .append(laplace(minor));
    }
    return sum + ")";
  }
}
