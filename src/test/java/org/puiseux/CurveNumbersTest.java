package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;

class CurveNumbersTest {
  private static final Curve RATIONAL = Curve.parse("y^2-x");
  private static final Curve QUADRATIC =
      Curve.parse("y^2-a*x", Syntax.defaults().withField("a^2-2@-1.4"));

  /** The values are PARI's, whose roots are principal too. */
  @ParameterizedTest
  @CsvSource({
    "0.3+2i, 0.3, 2",
    "(0.3+2j), 0.3, 2",
    "0.3 - 2e-3*I, 0.3, -0.002",
    "-.5j, 0, -0.5",
    "1+2im, 1, 2",
    "−1/4 + i/8, -0.25, 0.125",
    "1.5×10⁻³, 0.0015, 0",
    "-i, 0, -1",
    "\\frac{1+\\sqrt5}{2}, 1.618033988749895, 0",
    "a+1, -0.414213562373095, 0",
    "sqrt(a), 0, 1.189207115002721",
    "(-8)^(1/3), 1, 1.732050807568877",
    "(-8)^(2/3), -2, 3.464101615137755",
    "cbrt(-2), -1.259921049894873, 0",
    "cbrt(1-sqrt(2)), -0.745432124647256, 0",
    "sqrt(-2)*sqrt(-3), -2.449489742783178, 0",
    "sqrt(-2)+sqrt(-3)+sqrt(6), 2.449489742783178, 3.146264369941973",
    "sqrt(2)+I+sqrt(-8), 1.414213562373095, 3.828427124746190",
    "sqrt(1-sqrt(2)), 0, 0.643594252905583",
    "sqrt(-1-I/10^60), 0, -1",
    "sqrt(-1+I/10^60), 0, 1",
    "(-4)^(1/4), 1, 1",
    "2^(-1/2), 0.707106781186548, 0",
    "1/(sqrt(2)+2^(1/3)), 0.373952752943834, 0"
  })
  void numberHasItsValue(String text, BigDecimal re, BigDecimal im) {
    Ball value =
        Decimals.toBall(
            ComplexEmbedding.of(Arithmetic.of(ArithmeticKind.AUTO, 600), QUADRATIC.point(text)),
            30);
    assertTrue(new Ball(re, im, new BigDecimal("1e-14")).contains(value), value.toString());
  }

  @ParameterizedTest
  @CsvSource({
    "1/4, x - 1/4, x - 1/4",
    "1+I, x^2 - 2*x + 2, x^2 - 2*x + 2",
    "sqrt(2), x^2 - 2, x + a",
    "sqrt(2)+sqrt(3), x^4 - 10*x^2 + 1, x^2 + 2*a*x - 1",
    "2^(1/4), x^4 - 2, x^2 + a"
  })
  void pointHasItsMinimalPolynomial(String text, String overQ, String overField) {
    assertEquals(overQ, minimalPolynomial(RATIONAL, text));
    assertEquals(overField, minimalPolynomial(QUADRATIC, text));
  }

  @Test
  void pointIsFoundInAFieldOfRadicals() {
    Curve curve = Curve.parse("y^2-sqrt(3)*x+sqrt(2)");
    Selection.At at = (Selection.At) curve.at("sqrt(2)");
    assertEquals(
        new ExactPoint(curve.exact().field(), curve.exact().coefficient(0, 0)), at.point());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"oo", "inf", "Inf", " infinity ", "Infinity", "+oo", "-inf", "∞", "\\infty"})
  void infinityHasManySpellings(String text) {
    assertEquals(new Selection.AtInfinity(), RATIONAL.at(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,5 | comma",
        "1/2i | ambiguous",
        "i2 | unknown name",
        "a | --field",
        "x | unknown name",
        "1 2 | operator",
        "2e | constant e",
        "1=1 | unexpected =",
        "1/0 | division by zero",
        "oo | not a finite number",
        "nan | not a finite number",
        "(1+2i | never closed"
      })
  void badNumberIsRefused(String text, String cause) {
    String message =
        OptionNames.text(
            assertThrows(InvalidInputException.class, () -> RATIONAL.point(text)).message());
    assertTrue(message.contains(cause), message);
  }

  @Test
  void generatorCalledJIsNotTheUnit() {
    Curve curve = Curve.parse("y-j*x", Syntax.defaults().withField("j^2+j+1@-0.5+0.9i"));
    assertEquals("x - 2*j", minimalPolynomial(curve, "2j"));
  }

  @Test
  void polynomialInXLiesOverTheCurvesField() {
    assertEquals("x^2 + a", inX(polynomialInX(QUADRATIC, "x^2 = sqrt(2)")));
    assertEquals("x^3 - 1", inX(polynomialInX(Curve.parse("w^2-z"), "z3-1")));
    for (String bad : List.of("x^2-I", "3", "0", "x-y", "x-1/x")) {
      assertThrows(InvalidInputException.class, () -> polynomialInX(RATIONAL, bad), bad);
    }
  }

  private static String minimalPolynomial(Curve curve, String point) {
    return inX(((Selection.At) curve.at(point)).minimalPolynomial());
  }

  private static String inX(ExactPolynomial p) {
    return Basis.powers(p.field()).polynomial(p, "x").toString();
  }

  private static ExactPolynomial polynomialInX(Curve curve, String text) {
    return ((Selection.RootsOf) Points.rootsOf(text).resolve(curve)).polynomial();
  }
}
