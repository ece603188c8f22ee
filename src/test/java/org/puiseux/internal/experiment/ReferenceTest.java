package org.puiseux.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Infinity;
import org.puiseux.model.Rational;

/** The measuring itself, on series with errors that are put there. */
class ReferenceTest {
  private static final Arithmetic HIGH = Arithmetic.of(ArithmeticKind.AUTO, 400);
  private static final Setting CERTIFIED = new Setting(Method.CERTIFIED, 30, 0);
  private static final Setting UNGUIDED = new Setting(Method.UNGUIDED, 30, 0);
  private static final Reference REFERENCE =
      new Reference(
          HIGH,
          Infinity.INSTANCE,
          List.of(cycle(2, "1", "2", "0", "100"), cycle(2, "1", "3", "0", "5"), cycle(1, "7")),
          100);

  @Test
  void cyclesInAnotherOrderAndOtherConjugatesAreMatched() {
    List<Cycle> found =
        List.of(
            cycle(1, "7.0000007"),
            cycle(2, "1", "-3.003", "0", "-5"),
            cycle(2, "1", "2", "1e-10", "1e6"));
    Trial trial = REFERENCE.judge(UNGUIDED, Optional.of(found), true);
    // The zero of the first cycle is measured against 100; that of the second is no measurement.
    assertArrayEquals(
        new double[] {30, 30, 12, 0, 30, 3, 30, 7},
        trial.measurements().stream().mapToDouble(Measurement::correct).toArray(),
        1e-6);
    assertEquals(
        List.of(1, 1, 1, 1, 2, 2, 2, 3),
        trial.measurements().stream().map(Measurement::cycle).toList());
  }

  @Test
  void theOverstatementIsTheRadiusOverTheError() {
    Reference seven = new Reference(HIGH, Infinity.INSTANCE, List.of(cycle(1, "7")), 100);
    ComplexBall ball = number("7.0000007").withRadius(Magnitude.of(7e-5));
    Cycle found = new Cycle(1, 0, 0, 1, BallPolynomial.of(ball), Map.of());
    Measurement measurement =
        seven.judge(CERTIFIED, Optional.of(List.of(found)), true).measurements().get(0);
    assertEquals(7, measurement.correct(), 1e-6);
    assertEquals(5, measurement.proved(), 1e-6);
    assertEquals(2, measurement.overstatement(), 1e-6);
  }

  @Test
  void otherIndicesAreAWrongRamification() {
    Trial trial =
        REFERENCE.judge(UNGUIDED, Optional.of(List.of(cycle(1, "7"), cycle(4, "1"))), true);
    assertEquals(Outcome.WRONG_RAMIFICATION, trial.outcome());
    assertEquals(List.of(2, 2, 1), trial.expected());
    assertEquals(List.of(4, 1), trial.found());
  }

  @Test
  void aReferenceWithTooFewDigitsIsRefused() {
    List<Cycle> tenth = List.of(cycle(1, "0.1"));
    assertThrows(
        InsufficientPrecisionException.class,
        () -> new Reference(HIGH, Infinity.INSTANCE, tenth, 200));
  }

  private static ComplexBall number(String decimal) {
    return HIGH.of(Rational.of(new BigDecimal(decimal)));
  }

  private static Cycle cycle(int e, String... terms) {
    BallPolynomial coefficients = BallPolynomial.of(terms.length, k -> number(terms[k]));
    return new Cycle(e, 0, 0, terms.length, coefficients, Map.of());
  }
}
