package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;

/** The expected values come from antiderivatives. */
class FormulaIntegralsTest {
  private static final Options OPTIONS = Options.defaults().withDigits(25);

  /** The ball must hold an exact number, and have the digits of the options. */
  static void assertHolds(String exact, Ball ball) {
    Ball expected =
        ExactPoints.decimal(
            RefinablePoint.of(Numbers.parse(exact, GivenField.NONE)), 60, Work.sequential());
    assertTrue(ball.overlaps(expected), ball + " is not " + expected);
    assertTrue(
        ball.rad().doubleValue() <= 1e-25 * Math.hypot(ball.realDouble(), ball.imagDouble())
            || exact.equals("0"));
  }

  private static Ball integral(String formula, String path) {
    return ClosedForm.parse(formula).integral(Route.polyline(List.of(path.split(","))), OPTIONS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x^2; 0,1+I,3; 9",
        "x^100; 0,1; 1/101",
        "y^2; 3,0; -9",
        "f(t) = sqrt(t); 0,4; 16/3",
        "abs(x^2-2); 0,2; 8*sqrt(2)/3-4/3",
        "x/sqrt(abs(x^2-2)); 0,2; 2*sqrt(2)",
        "x/sqrt(2-x^2); 0,near(1.4); sqrt(2)",
        "abs(sqrt(x)-sqrt(2)); 0,4; 16/3-8*sqrt(2)/3",
        "1/(sqrt(x)*sqrt(sqrt(x)-3^(1/4))); 0,4; 4*sqrt(2-3^(1/4))-4*I*3^(1/8)",
        "sqrt(x^2)-x; -1,5; 1",
        "sqrt(x)*sqrt(x+1)-sqrt(x^2+x); 0,1; 0",
        "sqrt(x); -1+I,-1-I; 2/3*((-1-I)^(3/2)-(-1+I)^(3/2))-4/3*I",
        "x*sqrt(-1+I*(x^2-2)); 0,2; ((-1+2*I)^(3/2)-(-1-2*I)^(3/2)+2*I)/(3*I)",
        "x^3*sqrt(-1-I*x^4); -1,1; 0",
        "x^2*sqrt(-1+I*x^3); -1,2; 2*((-1+8*I)^(3/2)-(-1-I)^(3/2)+2*I)/(9*I)",
        "x/sqrt(-sqrt(1+I*x)*sqrt(1-I*x)); 0,sqrt(15); -14/3*I",
        "abs(x*(2-x)-5); 1,1+I; 11/3*I",
        "(((-x)^(-2/3))^(3/2))^(1/3); 1,8; 9/2*(-1)^(1/3)",
        "abs((x^(-2/3))^(3/2))/x; -2,-1; -1/2",
        "surd(x, 5); -32,1; 5/6*(1-64)",
        "x^(-2/3); -1,1; 3+3*(-1)^(-2/3)",
        "x^(1/7)+x^(1/5); 0,1; 7/8+5/6",
        "(1-sqrt(1-4*x))/(x*sqrt(1-4*x))-4/(sqrt(1-4*x)*(1+sqrt(1-4*x)))+1; -1,1/4; 5/4",
        "x^(-3/2); infinity,1; -2",
        "1/x^2; -1,-infinity; -1",
        "1/x^2; I,2*I,infinity; -I",
        "1/(x^2+10^-40)^(3/2); -infinity,infinity; 2*10^40",
        "x/((x^2-2)^2+10^-8)^(3/2); 0,2; 2*10^8/sqrt(4+10^-8)",
        "1/sqrt(x+10^-30); 0,1-10^-30; 2-2*10^-15",
        "sqrt(x); 1,1; 0"
      })
  void holdsTheTrueValue(String formula, String path, String exact) {
    assertHolds(exact, integral(formula, path));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "1/x; -1,2; diverges at 0",
        "1/(x^2-2); 0,2; diverges at 1.41421",
        "1/(sqrt(x)+sqrt(x+1)-5^(1/3)); 0,2; diverges at 0.3",
        "1/(sqrt(1+x)-1); 0,1; diverges at 0",
        "1/(sqrt(x)+sqrt(x+1)+sqrt(x+2)+sqrt(x+3)+sqrt(x+4)-12); 0,9; diverges at 3.8",
        "1/(x-I); 0,2*I; diverges at 1*I",
        "1/sqrt(1+x^2); 0,infinity; diverges at infinity",
        "sqrt(x^2+1)-x; 0,-infinity; diverges at -infinity",
        "1/(sqrt(x^2)+x); -1,1; division by zero",
        "abs(sqrt(x)); -1,1; abs needs a real argument",
        "abs(1+I*x^9); 0,1; abs needs a real argument",
        "y^2-x; 0,1; no formula in one variable",
        "RootOf(_Z^3-x); 0,1; no principal value",
        "x; I,infinity; needs a direction"
      })
  void namesWhyThereIsNoValue(String formula, String path, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> integral(formula, path)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\int_0^4 \\frac{dx}{\\sqrt{x}}",
        "$\\displaystyle\\int\\limits_{0}^{4} \\frac{1}{\\sqrt{t}}\\, \\mathrm{d}t$.",
        "\\int^4_0 dx\\, x^{-1/2}",
        "\\int_0^4 dx/\\sqrt x",
        "\\int_0^4 \\frac{\\sqrt{u}\\,du}{u}",
        "\\int_{-2}^2 |\\theta| d\\theta",
        "\\int\\limits_{- 2}^{2} \\left|{y}\\right|\\, dy",
        "\\int_{-2}^{2} ||x|-2| dx",
        "\\int_1^\\infty 4x^{-2}dx",
        "Integral(1/sqrt(x), (x, 0, 4))",
        "sympy.integrate(Abs(x), (x, -2, 2))",
        "sage: integral(1/sqrt(x), x, 0, 4)",
        "(1/sqrt(x)).integrate(x, 0, 4)",
        "int(4/z^2, z = 1 .. infinity);",
        "In[1]:= NIntegrate[Abs[x], {x, -2, 2}]",
        "Integrate[2*z, {z, 0, I, 2}]"
      })
  void readsAWholeIntegral(String text) {
    assertHolds("4", ClosedForm.parse(text).integral(OPTIONS));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "\\int x dx; two limits",
        "\\int_0^1 x; differential",
        "\\int_0^1 x dx + 1; differential",
        "\\int_0^1 \\frac{dx}{1+x} + 1; ambiguous",
        "\\int_0^1 t dx; both x and t",
        "\\int_0^1 y dx; no formula in one variable",
        "integrate(x, x); two limits",
        "integrate(x, (x, 0, 1), (y, 0, 1)); two limits",
        "Integrate[1/x, {x, -1, 1}, PrincipalValue -> True]; no further option",
        "int(x, x=0..1) + 1; more follows",
        "int(x, x=0...1); ambiguous",
        "1 + x.integrate(x, 0, 1); outside the integral",
        "int(x, x=0..1; never closed"
      })
  void refusesWhatIsNoSingleDefiniteIntegral(String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> ClosedForm.parse(text)).getMessage();
    assertTrue(message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "sqrt(x); 0; 1; -4*I/3",
        "x^2+1/sqrt(x); sqrt(2); 3+sqrt(2); 4*sqrt(3)*I",
        "1/sqrt(x+sqrt(3)); 0; sqrt(3); 0"
      })
  void aCircleCrossesTheCut(String formula, String centre, String radius, String exact) {
    assertHolds(exact, ClosedForm.parse(formula).integral(Route.circle(centre, radius), OPTIONS));
  }

  @Test
  void aPoleOnACircleIsNamed() {
    ClosedForm pole = ClosedForm.parse("1/(x-3-4*I)");
    String message =
        assertThrows(
                InvalidInputException.class, () -> pole.integral(Route.circle("0", "5"), OPTIONS))
            .getMessage();
    assertTrue(message.contains("diverges at 3+4*I"), message);
  }

  @Test
  void parametersStandInTheIntegrandAndTheLimits() {
    Syntax syntax = Syntax.defaults().withParameter("k", "sqrt(2)");
    assertHolds(
        "sqrt(2)", ClosedForm.parse("int(x/sqrt(k^2-x^2), x=0..k)", syntax).integral(OPTIONS));
  }

  @Test
  void givesManyDigits() {
    Ball pi = ClosedForm.parse("int(1/sqrt(1-x^2), x=-1..1)").integral(OPTIONS.withDigits(300));
    assertEquals(
        300,
        Math.min(300, new Apfloat(pi.re(), 310).equalDigits(ApfloatMath.pi(310))),
        pi.toString());
  }
}
