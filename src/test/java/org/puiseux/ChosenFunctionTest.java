package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Remedy;

class ChosenFunctionTest {
  private static Syntax function(String name) {
    return Syntax.defaults().withFunction(name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^3-x+epsilon | x | epsilon | x^3-x+epsilon",
        "x^3-x+a | x | a | x^3-x+a",
        "y^2-x^3 | x | y | y^2-x^3",
        "y^2-x^3 | y | x | y^2-x^3",
        "C = 1 + z*C^2 | C | z | C-1-z*C^2",
        "f(u,v) = u^3-v | u | v | u^3-v",
        "A(x) = 1 + x*A(x)^2 | x | A | A-1-x*A^2",
        "sqrt(1-4*y) | C | y | C^2-1+4*y",
        "y = sqrt(x^3+1) | x | y | y^2-x^3-1",
        "x^3+2*y^3-z^3 | x | y | x^3+2*y^3-1",
        "F = t^2-x^3 | t | x | t^2-x^3"
      })
  void theOtherNameIsTheVariable(String text, String function, String variable, String expected) {
    Curve curve = Curve.parse(text, function(function));
    assertEquals(List.of(variable, function), curve.polynomial().variables());
    Syntax both = Syntax.defaults().withVariables(variable, function);
    assertTrue(
        List.of(Curve.parse(expected, both), Curve.parse("-(" + expected + ")", both)).stream()
            .anyMatch(other -> other.polynomial().equals(curve.polynomial())));
  }

  @Test
  void namesTheEigenvalue() {
    Curve curve = Curve.parseMatrix("[[t,1],[1,-t]]", function("E"));
    assertEquals("E^2 - t^2 - 1", curve.polynomial().toString());
    assertThrows(InvalidInputException.class, () -> Curve.parseMatrix("[[t]]", function("t")));
  }

  @Test
  void isOfferedWhereTheGuessHasDegreeOne() {
    assertEquals(
        Remedy.Kind.FUNCTION.with("x"),
        Curve.parse("x^3-x+epsilon").remarks().get(0).remedies().get(0));
    assertEquals(
        List.of(Remedy.Kind.VARIABLES.with("epsilon", "x")),
        Curve.parse("x^3-x+epsilon^2").remarks().get(0).remedies());
    assertEquals(List.of(), Curve.parse("x^3-x+epsilon", function("x")).remarks());
  }

  @Test
  void refusesANameThatCannotBeTheFunction() {
    assertRefused("y^2-x", function("z"), "variables are y and x");
    assertRefused("sqrt(1-x)", function("x"), "no other name");
    assertRefused("y^2-x", function("x").withVariables("x", "y"), "named twice");
    assertRefused("a^2-x", function("a").withField("a^2-2@1.4"), "generator");
    assertRefused("HyperellipticCurve(t^5+1)", function("t"), "write out its equation");
  }

  private static void assertRefused(String text, Syntax syntax, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> Curve.parse(text, syntax))
            .message()
            .toString();
    assertTrue(message.contains(cause), message);
  }
}
