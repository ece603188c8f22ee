package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.FormulaIntegralsTest.assertHolds;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Ball;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;

/** Which sheet a formula is: in values, in series, and in the choice of a factor or a series. */
class PrincipalSheetTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sqrt(x); -4; 2*I",
        "sqrt(x); -4-I/10^200; -2*I",
        "cbrt(x); -8; -2",
        "cbrt(x); -8+I/10^200; 1+sqrt(3)*I",
        "x^(1/3); -8; 1+sqrt(3)*I",
        "sqrt(x^2/3-x*2/3); 1+I/7; 5*I/7*sqrt(2/3)",
        "sqrt(sqrt(x)*sqrt(3*x)-x*sqrt(3)); 2/3; 0",
        "(1-sqrt(1-4*x))/(2*x); 0; 1",
        "sqrt(1+x^2)/x; -infinity; -1",
        "det([[x, 1], [2, sqrt(x)]]); 4; 6"
      })
  void eachRootHasTheValueThatItHasForANumber(String formula, String x, String exact) {
    Ball value = ClosedForm.parse(formula).value(x).toBall();
    Ball expected = ClosedForm.parse(exact).value("0").toBall();
    assertTrue(value.overlaps(expected), value + " is not " + exact);
    assertEquals(exact.equals("0"), value.containsZero());
  }

  @Test
  void aPoleIsInfiniteAndAJumpIsRefused() {
    assertEquals(Infinity.INSTANCE, ClosedForm.parse("1/sqrt(x)").value("0"));
    assertThrows(InvalidInputException.class, () -> ClosedForm.parse("abs(x)/x").value("0"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sqrt(-1-I*x^40); 0; 1; 0; -I",
        "sqrt(-1+I*x^40); 0; 1; 0; I",
        "sqrt(x)*sqrt(x+x^2); 0; 1; 1; 1",
        "sqrt(x)*sqrt(x)+x^(15/2); 0; 2; 2; 1",
        "(x^(1/4)+1)*(x^(1/4)-1); 0; 2; 0; -1",
        "sqrt(1-x); 1; 2; 1; I",
        "sqrt(x^2-2); sqrt(2); 2; 1; 8^(1/4)",
        "abs(x); -1; 1; 0; 1",
        "1/(sqrt(9+x)-3-x/6); 0; 1; -2; -216",
        "sqrt(x^2+x)-x; infinity; 1; 0; 1/2"
      })
  void theSeriesBeginsSo(String formula, String x, int ramification, int k, String exact) {
    FormulaSeries series = ClosedForm.parse(formula).expand(Coordinate.of(x), Options.defaults());
    assertEquals(ramification, series.ramification());
    assertEquals(k, series.terms().get(0).k());
    assertHolds(exact, series.terms().get(0).coefficient());
  }

  @Test
  void aFormulaThatVanishesHasNoTerms() {
    ClosedForm zero = ClosedForm.parse("sqrt(3+x)*sqrt(5+x) - sqrt(15+8*x+x^2)");
    assertEquals(List.of(), zero.expand(Coordinate.of("1/3"), Options.defaults()).terms());
  }

  @Test
  void theFactorIsTheOneForSmallPositiveX() {
    assertEquals("y - 1", Curve.parse("y = sqrt(1-5000*x)*sqrt(1/(1-5000*x))").toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A(x) = 1 + x*A(x)^(3/2); 2; 3/2",
        "A(x) = 1 + x*sqrt(A(x))*sqrt(1+x); 2; 1",
        "A(x) = 1 - x*sqrt(A(x)); 1; -1",
        "A(x) = 1/sqrt(1 - 4*x*A(x)); 2; 10",
        "A(x) = (1 + 9*x*A(x))^(1/3) + x*sqrt(A(x)); 1; 4",
        "Expansion of 1/sqrt(1-4*x) in powers of x.; 2; 6",
        "Expansion of g.f. (1-sqrt(1-4*x))/(2*x).; 2; 2"
      })
  void asymptoticsTakesThePrincipalSeries(String text, int n, String exact) {
    assertHolds(exact, Curve.parse(text).asymptotics().first().get(n).value());
  }

  @Test
  void twoPrincipalSeriesNeedAStart() {
    Curve curve = Curve.parse("y^2 = sqrt(1 + x*y)");
    String message = assertThrows(InvalidInputException.class, curve::asymptotics).getMessage();
    assertTrue(message.startsWith("there are 2 power series"), message);
  }
}
