package org.puiseux.internal.surface.tracking;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.PointSet;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

class TrackerTest {
  private static final Work WORK = Work.sequential();
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 2048);

  private static Tracker tracker(String curve) {
    CriticalLocus locus = Curves.locus(curve);
    return new Tracker(locus.curve(), PointSet.critical(locus, WORK), 128, WORK);
  }

  private static RefinablePoint point(String re, String im) {
    return RefinablePoint.of(
        ExactPoint.gaussian(Rational.of(new BigDecimal(re)), Rational.of(new BigDecimal(im))));
  }

  /** The values r, -r, r + gap and -r + gap, for the principal square root r. */
  private static Fibre squareRoots(RefinablePoint x, String gap) {
    ComplexBall root = Radicals.root(WIDE, x.ball(WIDE), 2);
    ComplexBall shift = Decimals.of(WIDE, new BigDecimal(gap));
    return new Fibre(
        x, List.of(root, root.negate(), WIDE.add(root, shift), WIDE.subtract(shift, root)));
  }

  @ParameterizedTest
  @CsvSource({
    "0.5, -1, 1, 2, -1, false",
    "0.5, -1, 1, -2, -1, true",
    "0.5, -1e-30, 1, -1e-30, -1, true",
    "0.5, 1e-30, 1, 1e-30, -1, false",
    "1e-60, -1, 1, -2, -1, true",
    "1e-60, 1, 1, 2, -1, false",
    "1e-20, -1e-100, 1e-100, -1e100, -1e100, true",
    "1e-20, -1e-100, 1e-100, 1e100, 1e100, false"
  })
  void squareRootsChangeSignExactlyAcrossTheCut(
      String gap, String fromRe, String fromIm, String toRe, String toIm, boolean crosses) {
    Tracker tracker = tracker("(y^2-x)*((y-" + gap + ")^2-x)");
    Fibre from = squareRoots(point(fromRe, fromIm), gap);
    Fibre to = squareRoots(point(toRe, toIm), gap);
    int[] expected = crosses ? new int[] {1, 0, 3, 2} : new int[] {0, 1, 2, 3};
    for (SegmentTracker.Method method : SegmentTracker.Method.values()) {
      assertArrayEquals(expected, tracker.lift(from, to, method).images());
    }
  }

  @Test
  void theThreeMethodsAgreeAndSheetsDoChangeTheirOrder() {
    Tracker tracker = tracker("(x-1)*y^5+3*x*y^4-2*y^3+(x^3-5)*y^2+7*x^2*y+x^4-1");
    Random random = new Random(1);
    int changed = 0;
    for (int trial = 0; trial < 100; trial++) {
      double re = random.nextGaussian();
      double im = random.nextGaussian();
      Fibre from = tracker.fibre(point("" + re, "" + im));
      Fibre to = tracker.fibre(point("" + (re + 0.3 * random.nextGaussian()), "" + (im + 0.3)));
      int[] images = tracker.follow(from, to);
      assertArrayEquals(images, tracker.lift(from, to, SegmentTracker.Method.SHIFTED).images());
      assertArrayEquals(images, tracker.lift(from, to, SegmentTracker.Method.BALLS).images());
      changed += Arrays.equals(images, new int[] {0, 1, 2, 3, 4}) ? 0 : 1;
    }
    assertTrue(changed > 10, "only " + changed);
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1", "1e-60, 1", "0.5, 1e-40", "1e-60, 1e-40"})
  void enclosuresHoldTheSquareRootsAllAlongASegment(String gap, String re) {
    Tracker tracker = tracker("(y^2-x)*((y-" + gap + ")^2-x)");
    Fibre from = squareRoots(point(re, "-1"), gap);
    Fibre to = squareRoots(point(re, "3"), gap);
    SegmentLift all = tracker.lift(from, to);
    SegmentLift one = tracker.lift(new Fibre(from.x(), from.values().subList(2, 3)), to);
    assertArrayEquals(new int[] {2}, one.images());
    for (String im : List.of("-1", "-0.3", "-1e-30", "0", "1e-45", "0.7", "2.999", "3")) {
      List<ComplexBall> truth = squareRoots(point(re, im), gap).values();
      assertArrayEquals(new int[] {0, 1, 2, 3}, Spacing.match(WIDE, all.at(point(re, im)), truth));
      assertArrayEquals(new int[] {2}, Spacing.match(WIDE, one.at(point(re, im)), truth));
    }
    assertThrows(IllegalArgumentException.class, () -> all.at(point("2", "0")));
  }

  /**
   * The way passes a pair of branch points of y^2 = x^2 - 1e-400, between them. From far out, one
   * annulus about the pair reaches the points on both sides, but holds the way only on one.
   */
  @ParameterizedTest
  @CsvSource({"-1e-70", "-1e-120", "-1e-170", "1e-170", "1e-120", "1e-70"})
  void aStepInBallsDoesNotReachAcrossItsHole(String im) {
    Tracker tracker = tracker("y^2-x^2+1e-400");
    Fibre from = tracker.fibre(point("0", "-1"));
    SegmentLift lift =
        tracker.lift(from, tracker.fibre(point("0", "1")), SegmentTracker.Method.BALLS);
    // On the imaginary axis y = I sqrt(|x|^2 + 1e-400), which keeps its sign.
    List<ComplexBall> values = lift.at(point("0", im));
    for (int sheet = 0; sheet < 2; sheet++) {
      assertEquals(
          from.values().get(sheet).dyadic().im().signum(),
          values.get(sheet).dyadic().im().signum());
    }
  }

  @Test
  void doublesGiveUpOnSheetsThatTheyCannotTellApart() {
    Fibre from = squareRoots(point("1", "1"), "1e-15");
    Fibre to = squareRoots(point("2", "-1"), "1e-15");
    SegmentLift lift = tracker("(y^2-x)*((y-1e-15)^2-x)").lift(from, to);
    assertTrue(lift.pieces().stream().allMatch(piece -> piece.enclosures() == null));
  }
}
