package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.soak.PeriodLattices.WIDE;
import static org.puiseux.soak.PeriodLattices.matrix;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.soak.PeriodLattices;

class NormalisedImageTest {
  private static final Options OPTIONS = Options.defaults().withDigits(20);

  /** The Riemann matrices of the first two curves lie on the boundary of the fundamental domain. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "y^2-x^3-17; [4,9] - [infinity,infinity]",
        "x^3*y+y^3+x; [0,0] - [infinity,0]",
        "x*y^2-(x-I)*(x^3+x+1); 1000*[1,2] - 1000*[0,infinity]"
      })
  void theCyclesAreThoseOfThePeriods(String text, String places) {
    Curve curve = Curve.parse(text);
    Divisor divisor = Divisor.parse(places);
    AbelImage plain = Periods.abel(curve, divisor, 100, OPTIONS);
    AbelImage reduced = Periods.abelReduced(curve, divisor, 100, OPTIONS);
    PeriodMatrix periods = Periods.reduced(Curve.parse(text), OPTIONS.withDigits(40));
    assertOnCycles(Periods.of(curve, OPTIONS), plain);
    assertOnCycles(periods, reduced);
    PeriodLattices.integers(
        matrix(periods.periods()), column(plain.value()).minus(WIDE, column(reduced.value())));
    assertEquals(plain.order(), reduced.order());
    assertTrue(reduced.reduced());
    assertFalse(plain.reduced());
  }

  private static void assertOnCycles(PeriodMatrix result, AbelImage image) {
    int g = result.genus();
    BallMatrix periods = matrix(result.periods());
    BallMatrix value = column(image.value());
    assertOverlap(value, periods.times(WIDE, column(image.coordinates())));
    assertOverlap(value, periods.block(0, 0, g, g).times(WIDE, column(image.normalised())));
    assertOverlap(matrix(result.riemannMatrix()), matrix(image.riemannMatrix()));
    assertTrue(image.coordinates().stream().allMatch(c -> c.re().abs().doubleValue() < 0.501));
    assertTrue(image.normalised().stream().allMatch(z -> z.rad().doubleValue() < 1e-20));
  }

  private static void assertOverlap(BallMatrix expected, BallMatrix actual) {
    assertTrue(expected.minus(WIDE, actual).mayBeZero());
  }

  private static BallMatrix column(List<Ball> entries) {
    return matrix(List.of(entries)).transpose();
  }
}
