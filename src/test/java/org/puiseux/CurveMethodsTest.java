package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/** A curve as a Java value that answers questions. */
class CurveMethodsTest {
  @Test
  void aCurveComesFromItsCoefficients() {
    Curve catalan = Curve.of(new long[][] {{1}, {-1}, {0, 1}, {0}});
    assertEquals("x*y^2 - y + 1", catalan.toString());
    Rational[][] half = {{Rational.ZERO, Rational.of(-1, 2)}, {Rational.ONE}};
    assertEquals(Curve.parse("y = x/2"), Curve.of(half));
    assertThrows(InvalidInputException.class, () -> Curve.of(new long[][] {{1, 2}}));
    assertThrows(InvalidInputException.class, () -> Curve.of(new long[0][]));
  }

  @Test
  void equalCurvesAreEqualHoweverTheyAreWritten() {
    Set<Curve> cusps =
        new HashSet<>(List.of(Curve.parse("y^2 = x^3"), Curve.parse("-x*x^2 + y y")));
    assertEquals(Set.of(Curve.parse("y^2-x^3")), cusps);
    assertNotEquals(Curve.parse("y^2-x^3"), Curve.parse("x*(y^2-x^3)"));
    assertNotEquals(
        Curve.parse("y-x"), Curve.parse("y-x", Syntax.defaults().withVariables("y", "x")));
    assertEquals(over("a^2-2@1.4"), over("2*a^2-4@1.41421"));
    assertNotEquals(over("a^2-2@1.4"), over("a^2-2@-1.4"));
  }

  /** The lemniscatic curve has the Riemann matrix i, and four branch points. */
  @Test
  void aCurveAnswers() {
    Curve curve = Curve.parse("y^2 - x^3 + x");
    assertEquals(4, curve.expand().size());
    assertEquals(2, curve.expand(Points.at(1)).get(0).branches().get(0).ramification());
    assertEquals(OptionalInt.of(1), curve.genus().genus());
    assertEquals(List.of(), curve.singularities());
    assertEquals(BigInteger.TWO, curve.monodromy().group().order());
    assertEquals(
        Math.sqrt(6), Math.abs(curve.evaluator().at(2).values().get(0).realDouble()), 1e-15);
    assertEquals(List.of("1"), curve.periods().differentials());
  }

  private static Curve over(String field) {
    return Curve.parse("y^2-a*x", Syntax.defaults().withField(field));
  }

  @Test
  void aMatrixInAnotherVariableOffersNoSwap() {
    assertEquals(
        List.of("taking g as the variable, and calling the eigenvalue y"),
        Curve.parseMatrix("[[g,1],[1,-g]]").notes());
  }
}
