package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;
import org.puiseux.model.RationalFunction;
import org.puiseux.model.RationalParametrization;
import org.puiseux.model.WeierstrassForm;

class NormalFormsTest {
  private static final Rational FAR = Rational.of(1009, 97);

  /** The value of a polynomial over Q. */
  private static Rational value(Polynomial polynomial, Rational... point) {
    Rational sum = Rational.ZERO;
    for (Polynomial.Monomial term : polynomial.terms()) {
      Rational product = term.coefficient().coordinates().get(0);
      for (int k = 0; k < point.length; k++) {
        for (int n = 0; n < term.exponents().get(k); n++) {
          product = product.multiply(point[k]);
        }
      }
      sum = sum.add(product);
    }
    return sum;
  }

  private static Rational value(RationalFunction function, Rational... point) {
    return value(function.numerator(), point).divide(value(function.denominator(), point));
  }

  private static WeierstrassForm at(String curve, String place) {
    return NormalForms.weierstrass(
        Curve.parse(curve), Optional.of(Divisor.parse(place)), Options.defaults());
  }

  /** The last four have no place of small height; the last has one of degree 3 at infinity. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "y-1",
        "x*y-1",
        "y^2-x^3",
        "x^3+y^3-3*x*y",
        "(x^2+y^2)^2-x^2+y^2",
        "(x^2+y^2)^3-4*x^2*y^2",
        "x^2+y^2-1000033",
        "1000003*x^2+999983*y^2-1000003*123457^2-999983*765432^2",
        "x^2+(y-x^3)^2-1000033",
        "(x+1000)^3+2*y^3+1001*(x+1000)^2+1003*y^2"
      })
  void parametrisesOverTheRationals(String text) {
    Curve curve = Curve.parse(text);
    RationalParametrization map = NormalForms.parametrize(curve);
    assertEquals(Optional.empty(), map.extension());
    Rational x = value(map.x(), FAR);
    Rational y = value(map.y(), FAR);
    assertEquals(Rational.ZERO, value(curve.polynomial(), x, y));
    assertEquals(FAR, value(map.t(), x, y));
  }

  @Test
  void givesTheFoliumItsClassicalParametrisation() {
    RationalParametrization map = NormalForms.parametrize(Curve.parse("x^3+y^3-3*x*y"));
    assertEquals(
        Set.of("3*t/(t^3 + 1)", "3*t^2/(t^3 + 1)"), Set.of(map.x().toString(), map.y().toString()));
  }

  /** The first has no real point, and the others are forms of x^2 + y^2 = 3, with no 3-adic one. */
  @ParameterizedTest
  @ValueSource(strings = {"x^2+y^2+1", "x^2+y^2-3", "(x-y^2)^2+(y+(x-y^2)^2)^2-3"})
  void needsOneSquareRootWhereThereIsNoRationalPoint(String curve) {
    assertEquals(
        2, NormalForms.parametrize(Curve.parse(curve)).extension().orElseThrow().field().degree());
  }

  @Test
  void keepsTheFieldAndTheNamesOfTheCurve() {
    RationalParametrization map = NormalForms.parametrize(Curve.parse("y^2-sqrt(2)*t^3"));
    assertEquals(Optional.empty(), map.extension());
    assertEquals(List.of("t1"), map.x().numerator().variables());
    Curve cubic = Curve.parse("v^2-u^3-sqrt(2)");
    WeierstrassForm form = NormalForms.weierstrass(cubic);
    assertEquals("[0, 0, 0, 0, sqrt(2)]", form.coefficients().toString());
    assertEquals(List.of("u1", "v1"), form.equation().variables());
  }

  /** The minimal model and j are PARI's, from ellfromeqn. The last two have no rational point. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2-x^4-x-1           | [0, 0, 0, -4, 1]     | 442368/229        | 1
          x^3+y^3-7             | [0, 0, 1, 0, -331]   | 0                 | 1
          x^2+y^2-1-3*x^2*y^2   | [0, -1, 0, -17, 33]  | 140608/3          | 1
          y^2+y-x^3+x^2+10*x+20 | [0, -1, 1, -10, -20] | -122023936/161051 | 1
          y^2-x^3-5*10007^6     | [0, 0, 0, 0, 5]      | 0                 | 1
          y^2-x^3-x/81          | [0, 0, 0, 1, 0]      | 1728              | 1
          y^2+x^4+1             | [0, 0, 0, -4, 0]     | 1728              | 2
          3*x^3+4*y^3+5         | [0, 0, 0, 0, -24300] | 0                 | 3
          """)
  void findsTheMinimalModel(String curve, String coefficients, String j, int degree) {
    WeierstrassForm form = NormalForms.weierstrass(Curve.parse(curve));
    assertEquals(coefficients, form.coefficients().toString());
    assertEquals(j, form.j().toString());
    assertEquals(degree, form.extension().map(larger -> larger.field().degree()).orElse(1));
  }

  @Test
  void takesTheNamedPlaceToInfinity() {
    WeierstrassForm form = at("x^3+y^3-7", "[2,-1]");
    Rational two = Rational.of(2);
    Rational minusOne = Rational.of(-1);
    assertEquals(Rational.ZERO, value(form.u().denominator(), two, minusOne));
    Rational x = Rational.of(4, 3);
    Rational y = Rational.of(5, 3);
    Rational u = value(form.u(), x, y);
    Rational v = value(form.v(), x, y);
    assertEquals(Rational.ZERO, value(form.equation(), u, v));
    assertEquals(List.of(x, y), List.of(value(form.x(), u, v), value(form.y(), u, v)));
    // An irrational place changes the maps, and not the cubic.
    assertEquals(
        form.coefficients().toString(), at("x^3+y^3-7", "[0,1.9]").coefficients().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2-x^5-1 | [0,1]               | genus 2
          y^2-x     | [0,0]               | genus 0
          y^2+x^2   | [0,0]               | 2 components
          y^2-x^3-1 | 2*[0,1]             | one place
          y^2-x^3-1 | [0,1]+[2,3]-[0,-1]  | one place
          """)
  void refusesWhatHasNoSuchForm(String curve, String place, String cause) {
    String message = assertThrows(InvalidInputException.class, () -> at(curve, place)).getMessage();
    assertTrue(message.contains(cause), message);
  }
}
