package org.puiseux.internal.cli.streams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.puiseux.Curve;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.SumLines;

class LineBreakerTest {
  private static String broken(String text, int width) throws IOException {
    StringBuilder out = new StringBuilder();
    new LineBreaker(out, width).append(text);
    return out.toString();
  }

  @Test
  void shortAndEmptyLinesStay() throws IOException {
    assertEquals("a + b\n\n  c\n", broken("a + b\n\n  c\n", 10));
  }

  @Test
  void aLineBreaksBetweenTermsBeforeItBreaksInABracket() throws IOException {
    assertEquals("y = 1.25\n    + (1.5 + 2.5i)*t\n", broken("y = 1.25 + (1.5 + 2.5i)*t\n", 21));
    assertEquals(
        "y =\n    (1.2345678\n    + 2.3456789i)*t\n",
        broken("y = (1.2345678 + 2.3456789i)*t\n", 21));
  }

  @Test
  void thePartsOfANumberStayTogetherIfTheyCan() throws IOException {
    assertEquals("y[1] =\n    1.2345 - 6.789i\n", broken("y[1] = 1.2345 - 6.789i\n", 20));
    assertEquals(
        List.of("t^(-1)", "+ 1.5 - 2e-9i", "+ 3i*t"),
        SumLines.lines("t^(-1) + 1.5 - 2e-9i + 3i*t", 14));
  }

  @Test
  void aNumberWiderThanTheLineStaysWhole() throws IOException {
    assertEquals("x =\n    0.123456789012\n", broken("x = 0.123456789012\n", 10));
  }

  @Property(seed = "3", tries = 200)
  void onlySpacesChangeAndEveryLineFits(
      @ForAll long seed, @ForAll @IntRange(min = 20, max = 60) int width) throws IOException {
    Random random = new Random(seed);
    StringBuilder line = new StringBuilder("  y = 1");
    for (int k = 0; k < 12; k++) {
      line.append(List.of(" + ", " - (", ")  ", ", ").get(random.nextInt(4)))
          .append("7".repeat(1 + random.nextInt(17)));
    }
    String text = broken(line + "\n", width);
    assertEquals(
        List.of(line.toString().strip().split("\\s+")), List.of(text.strip().split("\\s+")));
    assertTrue(text.lines().allMatch(each -> each.length() <= width), text);
  }

  @Test
  void aLongEquationKeepsItsEnds() {
    assertEquals(
        "y + x^9 + ... + 9*x + 1 = 0  (11 terms)",
        CurveText.shortened(Curve.parse("y+(x+1)^9"), 12));
  }
}
