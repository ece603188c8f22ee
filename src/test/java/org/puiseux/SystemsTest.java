package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.input.curves.Conventions;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.formulas.ParsedFormula;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/** Systems of equations. The curves were found by hand, or as factors of resultants in PARI/GP. */
class SystemsTest {
  private static final String GRAMMAR = "{A = 1 + x*A*B, B = x + A^2}";

  @ParameterizedTest
  @ValueSource(
      strings = {
        GRAMMAR,
        "A = 1 + x*A*B\nB = x + A^2\n",
        "A = 1 +\n  x*A*B;  # trees\nB = x\n + A^2;",
        "A == 1 + x A B && B == x + A^2",
        "[A(x) = 1 + xA(x)B(x), B(x) = x + A(x)^2]",
        "sys := {A = 1 + xAB, B = x + A^2};",
        "A = 1 + x*A*B, where B = x + A^2.",
        "\\begin{align} A &= 1 + x A B \\\\ B &= x + A^2 \\end{align}",
        "{A = 1/(1 - x*I), I = x + e*A, e = A}",
        "{A = 1 + x*A*B, B = x + A^2, C = x + C^50*A}"
      })
  void spellings(String text) {
    assertEquals("x*A^3 + x^2*A - A + 1", Curve.parse(text).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          # The eliminant has a second factor.
          {A = x + B^2, B = x + A^2}               | A^2 - A + x        | 0,1,1,2,5,14
          {T = z*F, F = 1/(1-T)}                   | T^2 - T + z        | 0,1,1,2,5,14
          # A has a lower degree than the unknowns on which it depends.
          {A = B*C, B = 1 + x*B^2, C = 1 - x*B}    | A - 1              | 1
          {A = x + x*B + x*C, B = x + x*B^2, C = -x - x*C^2} | A - x    | 0,1
          {A = x*A, B = A}                         | A                  | 0
          # The Jacobian is nilpotent without being triangular.
          {A = x + B - C, B = x + A, C = x^2 + A}  | A + x^2 - 2*x      | 0,2,-1
          # The constant terms go 0, 1, 2, 2, and the derivative vanishes at 2 alone.
          {A = 2 + (A-2)^2*(A-1)/4 + x*B, B = 0} | A - 2             | 2
          # For 100 terms the series looks like a polynomial.
          {A = 1 + x^100*B, B = 1 + x*A^2}         | x^101*A^2 - A + x^100 + 1 | 1,0,0
          # For 100 terms (A - 1)^2 looks like zero, and modulo it the equations do hold.
          {A = 1 + x^50*B^2, B = 1 + x^50*A^2}     | x^50*A^2 - A + 1   | 1,0,0
          # Both roots are power series, and they begin alike.
          {A = 1 + x^3 - 2*x^4*C, C = 1 + x*C^2}   | A^2 - 2*A + 4*x^7 - x^6 + 1 | 1,0,0,1,-2,-2,-4
          # The radical cancels in the curve.
          {A = sqrt(2)*(1 - 2*x*C), C = 1 + x*C^2} | A^2 + 8*x - 2      |
          {A = 1 + I*x*B, B = A^2}                 | x*A^2 + I*A - I    | 1
          """)
  void curvesAndSeries(String text, String polynomial, String start) {
    Curve curve = Curve.parse(text);
    assertEquals(polynomial, curve.toString());
    CoefficientGrowth growth = curve.asymptotics();
    if (start == null) {
      assertEquals(Math.sqrt(2), growth.first().get(0).value().re().doubleValue(), 1e-12);
      return;
    }
    assertEquals(
        start,
        growth.first().stream()
            .limit(start.split(",").length)
            .map(c -> c.exact().orElseThrow().toString())
            .collect(Collectors.joining(",")));
  }

  @Test
  void anotherUnknown() {
    String expected = "x^2*B^3 - x^3*B^2 - 2*x*B^2 + 2*x^2*B + B - x - 1";
    assertEquals(expected, Curve.parse(GRAMMAR, Syntax.defaults().withFunction("B")).toString());
    assertEquals(
        expected, Curve.parse(GRAMMAR, Syntax.defaults().withVariables("x", "B")).toString());
    assertThrows(
        InvalidInputException.class,
        () -> Curve.parse(GRAMMAR, Syntax.defaults().withFunction("x")));
  }

  @Test
  void aFieldAndAParameter() {
    Syntax syntax = Syntax.defaults().withField("2*a^3-a-2@1.17").withParameter("k", "a/3");
    assertEquals(
        "x*A^2 + (3/2 - 3*a^2)*A - 3/2 + 3*a^2",
        Curve.parse("{A = 1 + k*x*B, B = A^2}", syntax).toString());
  }

  /** Nine steps shift the series, and the tenth closes the ring: A = 1 + x^10 A^3. */
  @Test
  void tenUnknowns() {
    String ring =
        IntStream.range(0, 9)
            .mapToObj(i -> "A" + i + " = x*A" + (i + 1))
            .collect(Collectors.joining(",", "", ",A9 = 1 + x*A0^3"));
    assertEquals("x^10*A0^3 - A0 + x^9", Curve.parse(ring).toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {A = x + B, B = A}                | not nilpotent
          {A = x*B, B = x, C = C + x}       | not nilpotent
          {A = 1 - B, B = x + A}            | repeat in a cycle
          {A = 1 + A*B, B = 1 + x*A}        | do not settle
          {A = 1/2 + A/2, B = x}            | do not settle
          {A = I + 2*A^2, B = x}            | do not settle
          {A = 1/B, B = 1 + x*A}            | denominator in the equation of A
          {A = 1 + x*C, B = x + A}          | C has no equation
          {A = 1 + x*B, A = x + B}          | second for A
          {A = 1 + x*sqrt(B), B = A}        | polynomial or a quotient
          {A = 1 + x*Seq(B), B = A}         | unknown function Seq
          {A = 1 + x*exp(B), B = A}         | exp is not allowed
          {A = 1 + x*B(x^2), B = A}         | another argument
          {A(x) = 1 + x*B, B(z) = A}        | must be the variable x
          {A = x/(B-B), B = A}              | division by zero
          {A = 1 + x*B, B^2 = A}            | each left side is an unknown
          """)
  void refusals(String text, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> Curve.parse(text)).getMessage();
    assertTrue(message.contains(words), message);
  }

  @Test
  void aSystemIsNoFormula() {
    Conventions usual = new Conventions(null, false, false);
    InvalidInputException refusal =
        assertThrows(
            InvalidInputException.class,
            () -> ParsedFormula.of(new Source("the formula", GRAMMAR), GivenField.NONE, usual));
    assertTrue(refusal.getMessage().contains("is read as a curve"), refusal::getMessage);
  }

  @Test
  void limits() {
    String many =
        IntStream.rangeClosed(0, 100)
            .mapToObj(i -> "A" + i + " = x")
            .collect(Collectors.joining(";"));
    for (String text : List.of(many, "{A = (x+A+B+C)^60, B = x, C = x}", "{A = 1/(2-A), B = x}")) {
      assertThrows(LimitExceededException.class, () -> Curve.parse(text));
    }
  }

  /** The curve has degree 100, so the search would go on to its limit. */
  @Test
  void anInterruptionEndsTheSearch() {
    Thread caller = Thread.currentThread();
    CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS).execute(caller::interrupt);
    try {
      assertThrows(
          CancellationException.class, () -> Curve.parse("{A = x + B^10, B = 2*x + A^10}"));
    } finally {
      Thread.interrupted();
    }
  }
}
