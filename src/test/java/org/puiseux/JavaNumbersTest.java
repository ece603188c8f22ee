package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatContext;
import org.apfloat.Aprational;
import org.apfloat.spi.FilenameGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/** Points and values as the numbers that a Java program has. */
class JavaNumbersTest {
  private static final Curve CATALAN = Curve.parse("x*y^2-y+1");

  static List<Points> quarters() {
    return List.of(
        Points.at(Rational.of(1, 4)),
        Points.at(0.25),
        Points.at(new Apfloat("0.25", 40)),
        Points.at(new Apfloat("0.01", 10, 2)),
        Points.at(new Aprational("1/4")),
        Points.near(Rational.of(1, 3)),
        Points.near(0.3),
        Points.near(0.3, -0.1),
        Points.near(new Apcomplex("(0.3, 0.1)")));
  }

  @ParameterizedTest
  @MethodSource("quarters")
  void everyKindOfNumberNamesTheBranchPoint(Points point) {
    Expansion expansion = Puiseux.expand(CATALAN, point, Options.defaults()).get(0);
    assertEquals(0.25, expansion.x().realDouble());
    assertEquals(2, expansion.branches().get(0).ramification());
  }

  @Test
  void floatingPointNumbersAreTakenExactly() {
    Evaluator identity = Evaluator.of(Curve.parse("y-x"));
    assertHolds(identity.at(0.1), new BigDecimal(0.1).toString(), "0");
    assertHolds(identity.at(-3, 0.5), "-3", "0.5");
    assertHolds(identity.at(new Apcomplex("(0.1, -12e30)")), "0.1", "-12e30");
    assertHolds(identity.at(Rational.of(1, 5)), "0.2", "0");
    assertThrows(InvalidInputException.class, () -> identity.at(Double.NaN));
  }

  @Test
  void valuesAreDoublesWithoutACast() {
    List<Value> values = Evaluator.of(CATALAN).at(0).values();
    assertEquals(1, values.get(0).realDouble());
    assertFalse(values.get(1).isFinite());
    assertEquals(Double.POSITIVE_INFINITY, values.get(1).realDouble());
    assertThrows(InvalidInputException.class, values.get(1)::toBall);
    assertEquals(0.5, Math.abs(Evaluator.of(CATALAN).at(1).values().get(0).realDouble()));
    assertEquals(
        0.75, Math.pow(Evaluator.of(CATALAN).at(1).values().get(0).imagDouble(), 2), 1e-15);
  }

  @Test
  void aMidpointHasThePrecisionAskedFor() {
    Ball three = new Ball(BigDecimal.valueOf(3), BigDecimal.ZERO, BigDecimal.ZERO);
    assertEquals("0.33333", Apcomplex.ONE.divide(three.midpoint(5)).toString(true));
    Ball wide = new Ball(new BigDecimal("0.12345678"), new BigDecimal("-2.99996"), BigDecimal.ONE);
    assertEquals("(0.1235, -3)", wide.midpoint(4).toString(true));
  }

  @Test
  void aLongMidpointStaysInMemory() {
    ApfloatContext frugal = (ApfloatContext) ApfloatContext.getGlobalContext().clone();
    frugal.setMemoryThreshold(128);
    frugal.setFilenameGenerator(new FilenameGenerator("no-such-folder/", "0", ".ap"));
    BigDecimal digits = new BigDecimal(BigInteger.valueOf(7).pow(5000));
    Ball ball = new Ball(digits, BigDecimal.ZERO, BigDecimal.ZERO);
    ApfloatContext.setThreadContext(frugal);
    try {
      assertEquals(4226, ball.midpoint().size());
      assertEquals(4000, ball.midpoint(4000).precision());
    } finally {
      ApfloatContext.removeThreadContext();
    }
  }

  private static void assertHolds(Evaluation evaluation, String re, String im) {
    Ball exact = new Ball(new BigDecimal(re), new BigDecimal(im), BigDecimal.ZERO);
    assertTrue(evaluation.values().get(0).toBall().contains(exact), evaluation::toString);
  }
}
