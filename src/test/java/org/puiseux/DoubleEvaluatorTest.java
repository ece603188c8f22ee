package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

class DoubleEvaluatorTest {
  private static final List<String> CURVES =
      List.of(
          "(y^3-x)*((y-1)^2-x)*(y-2-x^2)+x^2*y^5",
          "x*y^2-y+1",
          "(x^2-2)^2*y^5-x-3",
          "y^3-(x^2-2)^4",
          "y^2-x",
          "y*(y^2-1e200*x^2+3e120)",
          "y^2-(x-I)^3*(x-1e-30-I)");

  private static Rational exact(double number) {
    return Rational.of(new BigDecimal(number));
  }

  private static Ball ball(double[] result, int i) {
    return new Ball(
        new BigDecimal(result[3 * i]),
        new BigDecimal(result[3 * i + 1]),
        new BigDecimal(result[3 * i + 2]));
  }

  private static void assertHolds(Evaluation truth, double[] result) {
    for (int i = 0; i < truth.values().size(); i++) {
      Ball found = ball(result, i);
      assertTrue(
          found.contains((Ball) truth.values().get(i)),
          found + " is not value " + i + " of " + truth);
      assertTrue(result[3 * i + 2] <= 1e-11 * Math.hypot(result[3 * i], result[3 * i + 1]));
    }
  }

  @Property(seed = "42", tries = 14, shrinking = ShrinkingMode.OFF)
  void statedErrorHoldsTheValue(@ForAll long seed) {
    Random random = new Random(seed);
    Curve curve = Curve.parse(CURVES.get(random.nextInt(CURVES.size())));
    Evaluator f = Evaluator.of(curve, Options.defaults().withDigits(20));
    Evaluator near =
        f.centredOn(random.nextInt(4) == 0 ? Points.infinity() : Points.near("1.3+0.2*I"));
    DoubleEvaluator fast = f.inDoubles();
    DoubleEvaluator fastNear = near.inDoubles();
    double[] result = fast.newResult();
    for (int n = 0; n < 12; n++) {
      double size = Math.pow(10, n < 2 ? -100 * random.nextDouble() : 2 - 5 * random.nextDouble());
      double re = size * random.nextGaussian();
      double im = n % 3 == 0 ? 0 : size * random.nextGaussian();
      fast.at(re, im, result);
      assertHolds(f.at(exact(re), exact(im)), result);
      fastNear.atOffset(re, im, result);
      Evaluation truth = near.atOffset(new BigDecimal(re) + "+(" + new BigDecimal(im) + ")*I");
      assertHolds(truth, result);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.4142135623730951, 1.414213562373095, 1.41421356237, 1.5, 2})
  void doubleNextToAnIrrationalPoint(double x) {
    DoubleEvaluator fast = Evaluator.of(Curve.parse("y^2-x^2+2")).inDoubles();
    double[] result = fast.newResult();
    fast.at(x, 0, result);
    Apcomplex exact = ClosedForms.number(new BigDecimal(x).toString(), "0");
    Apcomplex root = ApcomplexMath.sqrt(exact.multiply(exact).subtract(ClosedForms.number(2)));
    assertTrue(ClosedForms.holds(ball(result, 0), root));
    assertTrue(result[2] < 1e-14 * Math.hypot(result[0], result[1]));
  }

  /** Each X is just below the cut, and the first value has a negative imaginary part. */
  @ParameterizedTest
  @CsvSource({"y^2-x+1/3+(1+1e-50)*I,0,1", "y^2-x*(x-1)*(x-2),-1e100,1e-200"})
  void sideOfTheCutSurvivesRounding(String curve, double re, double im) {
    Evaluator f = Evaluator.of(Curve.parse(curve));
    double[] result = f.inDoubles().newResult();
    f.inDoubles().at(re, im, result);
    assertEquals(-1, Math.signum(result[1]));
    assertHolds(f.at(exact(re), exact(im)), result);
  }

  /** Each point is at a distance from the centre, in each of some directions. */
  @ParameterizedTest
  @CsvSource({
    "y^3-x^100+1,1,0,1e-3", // a large curve, whose roots are easy
    "y^3-x^100+1,1,0,1e-15",
    "(y-1)^3-(x^100-1)^5,1,0,1e-9", // and one whose roots are not
    "y^3-x*(x-1),0,0,0.25", // the edge of the part of a disc that serves
    "y^3-x*(x-1),0,0,0.7", // served only if it is chosen
    "y^3-x*(x-1),0,0,0.8999",
    "(y-1)^3-x*(x-1)/10^12,0,0,0.89", // too far out for labels
    "y^3-x+I,0,1,1e30", // the only critical point
    "y^2+x^2-1,0,1e-20,2" // real parts that doubles do not tell apart
  })
  void valuesHaveTheOrderOfTheBalls(String curve, double re, double im, double distance) {
    Evaluator plain = Evaluator.of(Curve.parse(curve));
    for (Evaluator f : List.of(plain, plain.centredOn(Points.at("0")))) {
      DoubleEvaluator fast = f.inDoubles();
      double[] result = fast.newResult();
      for (double[] way : new double[][] {{1, 0}, {-1, 0}, {0.6, 0.8}, {-0.8, -0.6}}) {
        double a = re + distance * way[0];
        double b = im + distance * way[1];
        fast.at(a, b, result);
        assertHolds(f.at(exact(a), exact(b)), result);
      }
    }
  }

  @Test
  void polesAndRefusals() {
    DoubleEvaluator fast = Evaluator.of(Curve.parse("x*y-1")).inDoubles();
    double[] result = fast.newResult();
    fast.at(0, 0, result);
    assertArrayEquals(new double[] {Double.POSITIVE_INFINITY, 0, 0}, result);
    assertThrows(InvalidInputException.class, () -> fast.at(Double.NaN, 0, result));
    assertThrows(InvalidInputException.class, () -> fast.at(1, 0, new double[2]));
    assertThrows(InvalidInputException.class, () -> fast.atOffset(1, 0, result));
  }
}
