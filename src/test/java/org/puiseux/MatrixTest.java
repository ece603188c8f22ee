package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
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
        "'# nothing' | the matrix is empty",
        "[[x,g],[g,-x]] | a second variable, g",
        "[[x,0],[0,x]] | --squarefree",
        "[[x,1],[1,0]] - 2 | unexpected -",
        "[[x,#DIV/0!],[1,0]] | #DIV/0!"
      })
  void refusals(String matrix, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> Curve.parseMatrix(matrix)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @Test
  void exceptionalPointsAreCritical() {
    Curve dimer = Curve.parseMatrix("{{I g, 1}, {1, -I g}}");
    assertEquals("y^2 + g^2 - 1", dimer.toString());
    Expansion point = Puiseux.expand(dimer, Points.at("1"), Options.defaults()).get(0);
    assertEquals(2, point.branches().get(0).ramification());
  }

  /** The minors of a tridiagonal matrix obey a recurrence, here that of Chebyshev's U_n. */
  @Test
  void size30() {
    List<String> rows = new ArrayList<>();
    StringBuilder chebyshev = new StringBuilder("0");
    BigInteger binomial = BigInteger.ONE;
    for (int i = 0; i < 30; i++) {
      List<String> row = new ArrayList<>();
      for (int j = 0; j < 30; j++) {
        row.add(i == j ? "x" : j == i + 1 ? "2*I" : j == i - 1 ? "-I/2" : "0");
      }
      rows.add(row.toString());
    }
    for (int k = 0; k <= 15; k++) {
      chebyshev
          .append(k % 2 == 0 ? "+" : "-")
          .append(binomial)
          .append("*(y-x)^")
          .append(30 - 2 * k);
      binomial =
          binomial
              .multiply(BigInteger.valueOf((30L - 2 * k) * (29 - 2 * k)))
              .divide(BigInteger.valueOf((k + 1L) * (30 - k)));
    }
    assertEquals(
        Curve.parse(chebyshev.toString()).toString(),
        Curve.parseMatrix(rows.toString()).toString());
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
