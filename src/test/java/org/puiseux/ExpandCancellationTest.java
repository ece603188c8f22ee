package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;

/** Numbers that cancel, or agree, to far more digits than are asked for. */
class ExpandCancellationTest {
  private static final BigDecimal ROOT = BigDecimal.valueOf(2).sqrt(new MathContext(200));
  private static final BigDecimal ROUNDED = ROOT.round(new MathContext(100));
  private static final BigDecimal REST = ROOT.subtract(ROUNDED);
  private static final String REST_TEXT = "(sqrt(2)-" + ROUNDED + ")";
  private static final Options OPTIONS = Options.defaults().withDigits(5).withMaxPrecision(2000);

  private static List<Expansion> expand(String curve, Points points) {
    return Puiseux.expand(Curve.parse(curve), points, OPTIONS);
  }

  private static void assertShows(BigDecimal expected, Ball ball) {
    assertTrue(ball.overlaps(Series.near(expected, BigDecimal.ZERO, 90)), ball.toString());
    assertFalse(ball.containsZero(), ball.toString());
  }

  @Test
  void poleWithATinyResidueIsShown() {
    Branch pole = expand("(x^2-2)*y-x+" + ROUNDED, Points.near("1")).get(0).branches().get(0);
    assertShows(REST.divide(ROOT.add(ROOT), new MathContext(100)), pole.coefficient(-1));
  }

  @Test
  void tinyPointIsNotShownAsZero() {
    assertShows(REST, (Ball) expand("y^2-x-1", Points.at(REST_TEXT)).get(0).x());
  }

  @Test
  void tinyRootIsToldFromTheRootZero() {
    List<Expansion> points =
        expand("y^2-sqrt(2)*x-7", Points.rootsOf("x*(x+1)*(x-" + REST_TEXT + ")"));
    assertEquals(3, points.size());
    assertShows(REST, (Ball) points.get(REST.signum() > 0 ? 2 : 1).x());
  }

  @Test
  void closePointsComeByRealPart() {
    String curve = "y^2-(x^2-2)*(x^2-2-1/10^100)*(x^2-2-2/10^100)*(x^2-2-3/10^100)";
    List<Expansion> points = expand(curve, Points.all());
    assertEquals(9, points.size());
    for (int n = 1; n < 8; n++) {
      Ball left = (Ball) points.get(n - 1).x();
      assertTrue(left.re().compareTo(((Ball) points.get(n).x()).re()) < 0, "point " + n);
    }
  }

  @Test
  void nearFromFarAwayIsNoTie() {
    Ball x = (Ball) expand("y^2-x^2-1", Points.near("10^100+I/2")).get(0).x();
    assertTrue(x.contains(Series.exact("0", "1")));
  }
}
