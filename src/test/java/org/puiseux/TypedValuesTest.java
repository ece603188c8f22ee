package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Evaluation;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Formula;
import org.puiseux.model.Integral;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Notation;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;
import org.puiseux.model.RationalFunction;
import org.puiseux.model.Remedy;

/** Polynomials, formulas, routes and divisors as values. */
class TypedValuesTest {
  private static final Options OPTIONS = Options.defaults();

  private static Rational q(long numerator, long denominator) {
    return Rational.of(numerator, denominator);
  }

  @Test
  void aCurveGivesItsTermsAndItsField() {
    Polynomial f = Curve.parse("w^2 = (1+sqrt(2))*z^3 - 1/3").polynomial();
    assertEquals(List.of("z", "w"), f.variables());
    assertEquals(List.of(3, 2, 0), List.of(f.degree("z"), f.degree("w"), f.degree("t")));
    assertEquals(List.of(q(-1, 1), q(-1, 1)), f.coefficient(3, 0).coordinates());
    assertEquals(FieldElement.of(q(1, 3)), f.coefficient(0, 0));
    assertEquals(FieldElement.of(Rational.ZERO), f.coefficient(1, 1));
    ExactField.Generator root = f.field().generators().get(0);
    assertEquals("sqrt(2)", root.name());
    assertEquals(
        List.of(
            FieldElement.of(q(-2, 1)),
            FieldElement.of(Rational.ZERO),
            FieldElement.of(Rational.ONE)),
        root.minimalPolynomial());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "TEXT | y^2 - (1 + sqrt(2))*x^3 + 3/2*I*x - 2^(2/3)",
        "MATHEMATICA | y^2 - (1 + Sqrt[2])*x^3 + 3/2*I*x - 2^(2/3)",
        "LATEX | y^{2} - (1 + \\sqrt{2}) \\, x^{3} + 3/2 \\, i \\, x - 2^{2/3}"
      })
  void aPolynomialIsPrintedInEachNotation(Notation notation, String expected) {
    assertEquals(
        expected,
        Curve.parse("y^2-(1+sqrt(2))*x^3+3*I*x/2-2^(2/3)")
            .polynomial()
            .formula()
            .toString(notation));
  }

  @Test
  void printingAddsTheBracketsThatATreeNeeds() {
    Formula x = Formula.symbol("x");
    Formula sum = Formula.sum(List.of(x, Formula.ONE.negate()));
    assertEquals("(x - 1)/(2*x)", sum.over(Formula.number("2").times(x)).toString());
    assertEquals("(-x)^(-1/2)*(x - 1)", x.negate().power(q(-1, 2)).times(sum).toString());
    assertEquals("x - (x - 1)", Formula.sum(List.of(x, sum.negate())).toString());
    assertEquals("(x^2)^3", x.power(2).power(3).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y^2 - x^3 + 1/2 |",
        "x*(y^2 - I*x) |",
        "w^2 - sqrt(1 + 2^(1/3))*z - (-5)^(2/3) |",
        "y^2 - (b + sqrt(b))*x | b^3-b-1@-0.66+0.56*I"
      })
  void aPolynomialGivesItsCurveBack(String text, @Nullable String field) {
    Curve curve =
        Curve.parse(text, field == null ? Syntax.defaults() : Syntax.defaults().withField(field));
    assertEquals(curve, Curve.of(curve.withVerticalLines().polynomial()));
  }

  @Test
  void aPolynomialMeetsTheRulesOfAText() {
    Rational[][] square = {{Rational.ONE}, {q(2, 1)}, {Rational.ONE}};
    assertTrue(
        assertThrows(InvalidInputException.class, () -> Curve.of(square))
            .getMessage()
            .contains("repeated factor y + 1"));
    assertThrows(
        InvalidInputException.class, () -> Curve.of(Polynomial.of("x", List.of(Rational.ONE))));
    Polynomial.Monomial high =
        new Polynomial.Monomial(List.of(0, 1001), FieldElement.of(Rational.ONE));
    assertThrows(
        LimitExceededException.class,
        () -> Curve.of(new Polynomial(ExactField.RATIONALS, List.of("x", "y"), List.of(high))));
    assertThrows(
        InvalidInputException.class,
        () -> new Polynomial(ExactField.RATIONALS, List.of("x", "y"), List.of(high, high)));
  }

  @Test
  void aGeneratorWithoutItsRootIsRefused() {
    ExactField field = RationalPuiseux.expand(Curve.parse("y^2-x^2+2")).get(0).field();
    Polynomial.Monomial term =
        new Polynomial.Monomial(
            List.of(1, 1), new FieldElement(List.of(Rational.ZERO, Rational.ONE)));
    assertThrows(
        InvalidInputException.class,
        () -> Curve.of(new Polynomial(field, List.of("x", "y"), List.of(term))));
  }

  @Test
  void resultsHoldTheirPolynomials() {
    List<Polynomial> numerators = Periods.of(Curve.parse("y^2-x^5+1")).numerators();
    assertEquals(List.of(0, 1), numerators.stream().map(p -> p.degree("x")).toList());
    Polynomial quarter = Polynomial.of("x", List.of(q(-1, 1), q(4, 1)));
    Curve catalan = Curve.parse("x*y^2-y+1");
    assertEquals(Optional.of(quarter), catalan.asymptotics().singularities().get(0).equation());
    assertEquals(
        Optional.of(quarter),
        PolygonTrees.of(catalan, Points.at("1/4"), OPTIONS).get(0).places().get(0).equation());
  }

  @Test
  void theIntegralOfOneOverYAcrossTheCircleIsPi() {
    Polynomial one = Polynomial.of("x", "y", new Rational[][] {{Rational.ONE}});
    Polynomial y = Polynomial.of("x", "y", new Rational[][] {{}, {Rational.ONE}});
    Route diameter =
        Route.polyline(Coordinate.near(Coordinate.of(-0.9)), Coordinate.of(Rational.ONE));
    Integral integral =
        Integrals.through(
            Curve.parse("x^2+y^2-1"),
            new RationalFunction(one, y),
            diameter,
            Coordinate.of(0),
            Coordinate.of(1),
            OPTIONS);
    assertEquals(Math.PI, integral.value().orElseThrow().realDouble());
  }

  @Test
  void anIntegrandMayNeedALargerFieldThanTheCurve() {
    RationalFunction integrand = RationalFunction.of(Curve.parse("sqrt(2)*y").polynomial());
    Route route = Route.segment(Coordinate.of(0), Coordinate.of(1), 2);
    assertEquals(
        Math.sqrt(1.5),
        Integrals.of(Curve.parse("y-sqrt(3)*x"), integrand, route, OPTIONS)
            .get(0)
            .value()
            .orElseThrow()
            .realDouble(),
        1e-15);
  }

  @Test
  void anOffsetIsExact() {
    Evaluation at =
        Curve.parse("y^2-x+1").evaluator().centredOn(Points.at(1)).atOffset(Coordinate.of(q(1, 9)));
    assertEquals(1.0 / 3, at.values().get(0).realDouble());
  }

  @Test
  void aPointOfOrderFiveAsADivisor() {
    Divisor divisor =
        Divisor.zero()
            .plus(1, Coordinate.of(5), Coordinate.of(5))
            .plusCycle(-1, Coordinate.infinity(), 1);
    assertEquals("[5,5] - [infinity,#1]", divisor.toString());
    assertEquals(
        OptionalInt.of(5),
        Periods.abel(Curve.parse("y^2+y-x^3+x^2+10*x+20"), divisor, 20, OPTIONS).order());
  }

  @Test
  void aRemedyIsAValueAndIsWordedForJava() {
    InvalidInputException refusal =
        assertThrows(InvalidInputException.class, () -> Curve.parse("(y-x)^2"));
    assertEquals(List.of(Remedy.Kind.SQUAREFREE.with()), refusal.message().remedies());
    assertEquals(
        "the curve has the repeated factor y - x; use Syntax.withSquarefree to keep it only once",
        refusal.getMessage());
    assertEquals(
        List.of(Remedy.Kind.VARIABLES.with("w", "z")),
        Curve.parse("w^2-z").remarks().get(0).remedies());
  }

  @Test
  void aMatrixKeepsItsEntries() {
    assertEquals(
        "[[x, 1/(1 - x)], [sqrt(2), -x^2]]",
        Curve.parseMatrix("[[x,1/(1-x)],[sqrt(2),-x^2]]").matrix().toString());
    assertEquals(List.of(), Curve.parse("y-x").matrix());
  }
}
