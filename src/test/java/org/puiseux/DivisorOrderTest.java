package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.format.Printout;
import org.puiseux.model.DivisorOrder;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.RationalFunction;
import org.puiseux.model.TorsionBound;

class DivisorOrderTest {
  private static final String TO_INFINITY = "[0,0]-[infinity,infinity]";

  private static DivisorOrder order(String curve, String divisor) {
    return Divisors.order(Curve.parse(curve), Divisor.parse(divisor));
  }

  /** The functions follow from tangents, but for the longest, which is from a kernel in PARI. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y^2+y-x^3+x^2 | [0,0]-[infinity,infinity]              | 5 | x*y + y + x^2
          y^2-x^5-1     | [0,1]+[0,-1]-2*[infinity,infinity]     | 1 | x
          y^2-x^5-1     | [0,1]-[infinity,infinity]              | 5 | y - 1
          y^2-x^3-2     | [0,1.4]-[infinity,infinity]            | 3 | y - b
          y^2-x^3-x     | [I,0]-[0,0]                            | 2 | (b*x + 1)/x
          y^2-x^3-1     | 2*[2,3]-2*[infinity,infinity]          | 3 | 6*x*y + 6*y - x^3 - 12*x^2 + 6*x - 10
          y^2-x         | [4,2]-[0,0]                            | 1 | (2*y - x)/x
          y^2-x^3-2     | [1,2]-[1,2]                            | 1 | 1
          """)
  void givesTheOrderWithItsFunction(String curve, String divisor, int order, String function) {
    DivisorOrder result = order(curve, divisor);
    assertEquals(OptionalInt.of(order), result.order());
    assertEquals(function, result.function().orElseThrow().toString());
  }

  @Test
  void solvesPellsEquationInGenusTwo() {
    DivisorOrder result =
        order("y^2-(x^6-4*x^5+4*x^4+6*x^3-4*x^2+1)", "[infinity,#1]-[infinity,#2]");
    assertEquals(OptionalInt.of(27), result.order());
    RationalFunction unit = result.function().orElseThrow();
    assertEquals(27, unit.numerator().degree("x"));
    assertEquals("1", unit.denominator().toString());
  }

  @Test
  void provesThatTheGeneratorOfConductor37HasInfiniteOrder() {
    DivisorOrder result = order("y^2+y-x^3+x", TO_INFINITY);
    assertEquals(OptionalInt.empty(), result.order());
    assertEquals(Optional.empty(), result.function());
    assertEquals(OptionalInt.empty(), result.refuted());
    // (1 + sqrt 3)^2 is 7.46, and the curve has 7 points modulo 3.
    assertEquals(
        new TorsionBound(BigInteger.valueOf(3), 1, BigInteger.valueOf(7)), result.torsionBound());
  }

  @Test
  void refutesTheOrderOfATorsionPointNearby() {
    DivisorOrder result = order("y^2+y-x^3+x^2+10^-80*x", TO_INFINITY);
    assertEquals(OptionalInt.empty(), result.order());
    assertEquals(OptionalInt.of(5), result.refuted());
  }

  @Test
  void raisesTheDigitsWhereTheCandidateIsTooLargeToTry() {
    String divisor = "201*[0,0]-201*[infinity,infinity]";
    DivisorOrder result = order("y^2+y-x^3+x^2+10^-40*x", divisor);
    assertEquals(OptionalInt.empty(), result.order());
    assertEquals(OptionalInt.empty(), result.refuted());
    String message =
        assertThrows(LimitExceededException.class, () -> order("y^2+y-x^3+x^2", divisor))
            .getMessage();
    assertTrue(message.contains("may have the order 5 "), message);
  }

  @Test
  void takesThePrimeInTheFieldOfTheDivisor() {
    // In Q(sqrt 2), 3 is bad for the curve, 5 has 25 residues, and 7 splits.
    TorsionBound bound = order("y^2-x^3-2", "[0,1.4]-[infinity,infinity]").torsionBound();
    assertEquals(new TorsionBound(BigInteger.valueOf(7), 1, BigInteger.valueOf(13)), bound);
  }

  @Test
  void needsNoDigitsFromTheCaller() {
    Curve klein = Curve.parse("x^3*y+y^3+x");
    Divisor flexes = Divisor.parse("[0,0]-[infinity,0]");
    assertEquals(
        OptionalInt.of(7), Divisors.order(klein, flexes, Options.defaults().withDigits(1)).order());
  }

  @Test
  void textStatesThePrimeAndTheBound() {
    Curve curve = Curve.parse("y^2+y-x^3+x");
    String text = Printout.of(curve, Divisors.order(curve, Divisor.parse(TO_INFINITY))).text();
    assertTrue(text.contains("order: infinite"), text);
    assertTrue(text.contains("at the prime 3, so a finite order is at most 7"), text);
  }

  @Test
  void refusesAnotherDegree() {
    assertThrows(InvalidInputException.class, () -> order("y^2-x^3-1", "[0,1]"));
  }
}
