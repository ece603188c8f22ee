package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.internal.formula.RadicalFunction;
import org.puiseux.internal.input.curves.FunctionOnCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

class ClosedFormTest {
  private static final Arithmetic ARITHMETIC = Arithmetic.of(ArithmeticKind.AUTO, 128);

  @ParameterizedTest
  @CsvSource({
    "(1-sqrt(1-4x))/(2x), 3, 16, 4, 3",
    "2x*y = 1+sqrt(1-4x), 3, 16, 4, 1",
    "x^(1/2) - x^(-1/3) + x^(5/6), 1, 64, -123, 32",
    "cbrt(x-1), 7, 8, -1, 2",
    "sqrt((1-x)/(x+sqrt(x)-1/4)*6), 1, 4, 3, 1"
  })
  void principalValue(String text, int xTop, int xBottom, int top, int bottom) {
    RadicalFunction function = solution(text).orElseThrow();
    AlgebraicNumber x = AlgebraicNumber.of(Rational.of(xTop, xBottom));
    ComplexBall value =
        Decimals.fromBall(
            ARITHMETIC, function.value(x, 40, Work.sequential()).orElseThrow().toBall());
    assertTrue(value.excludesZero());
    assertFalse(ARITHMETIC.subtract(value, ARITHMETIC.of(Rational.of(top, bottom))).excludesZero());
  }

  @Test
  void rootObjectsAndImplicitEquationsHaveNoPrincipalValue() {
    assertEquals(Optional.empty(), solution("RootOf(_Z^3 - x*_Z + 1)"));
    assertEquals(Optional.empty(), solution("sqrt(x) + sqrt(y) = 1"));
  }

  @Test
  void astroid() {
    assertEquals(
        Curve.parse("(x^2+y^2-1)^3 + 27*x^2*y^2").toString(),
        Curve.parse("x^(2/3) + y^(2/3) = 1").toString());
  }

  @Test
  void leftSideCanBeTheFunction() {
    Syntax syntax = Syntax.defaults().withLeftSideAsFunction(true);
    assertEquals("C", Curve.parse("C = 1 + z*C^2", syntax).yName());
    assertEquals("w", Curve.parse("C = 1 + w*C^2", syntax).yName());
    // Motzkin trees grow like 3^n.
    Curve trees = Curve.parse("T = z*(1+T+T^2)", syntax);
    assertEquals(1.0 / 3, trees.asymptotics().radius().realDouble(), 1e-15);
  }

  @Test
  void rationalFunctionIsInLowestTermsOverAFieldThatHoldsIt() {
    Curve curve = Curve.parse("w^2 - sqrt(2)*z");
    FunctionOnCurve own = FunctionOnCurve.parse("sqrt(8)*(z^2-w^2)/(w*(z+w))", curve.parsed());
    assertEquals("-2*sqrt(2)*w + 2*sqrt(2)*z", curve.parsed().shown(own.numerator()).toString());
    assertEquals("w", curve.parsed().shown(own.denominator()).toString());
    FunctionOnCurve larger = FunctionOnCurve.parse("I/w", curve.parsed());
    assertEquals(4, larger.curve().field().degree());
    assertEquals(larger.curve().field(), larger.numerator().field());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x^(1/501) | index of a root",
        "(1+sqrt(x))^10000 | steps",
        "x^(1/2) + (1+x)^(1/3) + (2+x)^(1/5) + (3+x)^(1/7) + (4+x)^(1/11) | conjugates",
        "sqrt((x+1)^99999999) | degree in x",
        "Root[#^1001 - x &, 1] | degree in y",
        "det([[x^6000, y], [1, x^6000]]) | degree in x",
        "EllipticCurve([9^9^9^9, 1]) | limit"
      })
  void overLargeFormsAreRefused(String text, String limit) {
    String message =
        assertThrows(LimitExceededException.class, () -> Curve.parse(text)).getMessage();
    assertTrue(message.contains(limit), message);
  }

  private static Optional<RadicalFunction> solution(String text) {
    return Curve.parse(text).parsed().origin().equation().flatMap(RadicalEquation::solution);
  }

  /** Of 64 choices of the roots, only the 8 signs of the three products differ. */
  @Test
  void rootsThatOccurOnlyInProductsCountAsOne() {
    assertEquals(
        Curve.parse("y = sqrt(x*(x+1)) + x*sqrt((x+2)*(x+3)) + sqrt((x+4)*(x+5))/(1-x)"),
        Curve.parse("y = sqrt(x)*sqrt(x+1) + x*sqrt(x+2)*sqrt(x+3) + sqrt(x+4)*sqrt(x+5)/(1-x)"));
  }
}
