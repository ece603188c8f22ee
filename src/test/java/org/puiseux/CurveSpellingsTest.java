package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.model.InvalidInputException;

/** Each ordinary spelling gives the clean curve; the tables are in the test resources. */
class CurveSpellingsTest {
  /** The settings column holds a field, "x,y" for the variables, or "squarefree". */
  private static Syntax syntax(@Nullable String settings) {
    if (settings == null) {
      return Syntax.defaults();
    }
    String[] names = settings.split(",");
    if (names.length == 2) {
      return Syntax.defaults().withVariables(names[0], names[1]);
    }
    return settings.equals("squarefree")
        ? Syntax.defaults().withSquarefree(true)
        : Syntax.defaults().withField(settings);
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/parse/read.txt", delimiter = '|')
  void reads(String text, @Nullable String settings, String clean, @Nullable String note) {
    Curve curve = Curve.parse(text.replace('⏎', '\n'), syntax(settings));
    assertEquals(clean, curve.toString());
    assertEquals(note == null, curve.notes().isEmpty(), curve.notes().toString());
    assertTrue(
        note == null || OptionNames.notes(curve).toString().contains(note),
        curve.notes().toString());
    Curve again = Curve.parse(clean, curve.syntax());
    assertEquals(clean, again.toString());
    assertEquals(curve.exact().field().degree(), again.exact().field().degree());
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/parse/refused.txt", delimiter = '|')
  void refuses(String text, @Nullable String settings, String cause, @Nullable Integer column) {
    String message =
        OptionNames.text(
            assertThrows(
                    InvalidInputException.class,
                    () -> Curve.parse(text.replace('⏎', '\n'), syntax(settings)))
                .message());
    assertTrue(message.contains(cause), message);
    assertTrue(column == null || message.contains("column " + column + " of"), message);
  }

  @Test
  void spacesOfEveryKindPartTokens() {
    assertEquals("y^2 - 3*x", Curve.parse("\ufeff\ty^2\u00a0-\u202f3\u2009x\u200b\r\n").toString());
  }

  @Test
  void caretStandsUnderThePlace() {
    assertEquals(
        "division by zero (line 3, column 5 of the curve)\n   + 𝑥/0\n      ^",
        refusal("# title\r\ny^2\r\n + 𝑥/0\r\n"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\begin{vmatrix}x&1\\\\?&y\\end{vmatrix}",
        "A{\\left(x \\right)} = ? + x",
        "  2    3\n y  - x  + ?",
        "Poly(y**2 - ?, x, y, domain='ZZ')",
        "{y^2 = ? + x}",
        "\"y^2 - ?\""
      })
  void anErrorShowsTheTextAsItWasTyped(String text) {
    String[] lines = refusal(text).split("\n");
    assertEquals("  " + text.substring(text.indexOf('\n') + 1), lines[1]);
    assertEquals(lines[1].indexOf('?'), lines[2].indexOf('^'));
  }

  @Test
  void longLineIsShownAroundThePlace() {
    String[] lines = refusal("x+".repeat(500) + "?" + "+y".repeat(500)).split("\n");
    assertTrue(lines[0].contains("column 1001"), lines[0]);
    assertTrue(lines[1].length() <= 80 && lines[1].startsWith("  ...") && lines[1].endsWith("..."));
    assertEquals(lines[1].indexOf('?'), lines[2].indexOf('^'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \n", "# only a comment"})
  void emptyTextIsNamed(String text) {
    assertEquals("the curve is empty", refusal(text));
  }

  private static String refusal(String text) {
    return assertThrows(InvalidInputException.class, () -> Curve.parse(text)).getMessage();
  }
}
