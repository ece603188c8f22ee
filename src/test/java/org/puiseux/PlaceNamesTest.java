package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** Cycles, their representatives and points keep the order of the default digits. */
class PlaceNamesTest {
  private static final int[] DIGITS = {1, 10, 30, 60, 200};

  /**
   * Each row has the coefficient of t^k in the first cycle. A difference of 1e-70 is a tie for the
   * default digits, and one of 1e-35 is not.
   */
  @ParameterizedTest
  @CsvSource({
    "y^2-x^2*(I-1e-70)^2-x^3, 0, 1, 0, -1",
    "y^2-x^2*(I-1e-35)^2-x^3, 0, 1, 0, 1",
    "y^2-(I-1e-70)^2-x, 0, 0, 0, -1", // a regular point
    "y^2-x^2*(I-1e-70)^2-x, infinity, -1, 0, -1",
    "y^2+(1+1e-70*I)*x, 0, 1, 0, 1", // a square root at the cut
    "y^2+(1+1e-35*I)*x, 0, 1, 0, -1",
    "3*y^2+x+x*y, 0, 1, 0, 0.5773503", // a radicand that is known to be real
    "y^3+(8+1e-70*I)*x, 0, 1, 1, 1.7320508",
    "(y^2+(1+1e-70*I)*x)^2-4*x^3, 0, 1, 0, 1", // a close call with steps after it
    "y^2+x, 1-1e-70*I, 0, 0, -1", // a point that is barely below the axis
    "y^2+x, 1-1e-35*I, 0, 0, -1",
    "y^2+x+1e-60*y*(x+1/3)-1e-60*y/3, 1, 0, 0, -1"
  })
  void cyclesAreTheSameAtEveryPrecision(String text, String x, int k, double re, double im) {
    Curve curve = Curve.parse(text);
    List<Branch> usual = Puiseux.expand(curve, Points.at(x), Options.defaults()).get(0).branches();
    assertEquals(re, usual.get(0).coefficient(k).realDouble(), 1e-6);
    assertEquals(im, usual.get(0).coefficient(k).imagDouble(), 1e-6);
    for (int digits : DIGITS) {
      Options options = Options.defaults().withDigits(digits);
      List<Branch> branches = Puiseux.expand(curve, Points.at(x), options).get(0).branches();
      List<Cycle> labelled = labelledCycles(curve, x, digits);
      for (int c = 0; c < usual.size(); c++) {
        for (int power = labelled.get(c).start(); power < labelled.get(c).end(); power++) {
          Ball expected = usual.get(c).coefficient(power);
          assertTrue(expected.overlaps(branches.get(c).coefficient(power)), "expand at " + digits);
          Arithmetic wide = Arithmetic.of(options.work().arithmetic(), 800);
          assertTrue(
              !wide.subtract(Decimals.fromBall(wide, expected), labelled.get(c).coefficient(power))
                  .excludesZero(),
              "labels at " + digits);
        }
      }
    }
  }

  /** Real irrational points, with conjugate roots, negative radicands, and ties of other roots. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "y^5+(3*x-7)*y^4+(x^3-2)*y^2+(9*x^4+x)*y-4*x^5+5*x^2+11",
        "((y-1e-70)^2+4)*(y^2+1)*(y^2-x^2+2)",
        "(y^2+1)^2-x^2+2",
        "((y-1)^2-(x^2-2))^2+(x^2-2)^3"
      })
  void cyclesAboveRealPointsAreTheSameAtEveryPrecision(String text) {
    Curve curve = Curve.parse(text);
    List<Expansion> usual = Puiseux.expand(curve, Points.all(), Options.defaults());
    for (int digits : new int[] {5, 100}) {
      List<Expansion> points =
          Puiseux.expand(curve, Points.all(), Options.defaults().withDigits(digits).withOrder(2));
      for (int n = 0; n < usual.size(); n++) {
        for (int c = 0; c < usual.get(n).branches().size(); c++) {
          assertSameTerms(usual.get(n).branches().get(c), points.get(n).branches().get(c));
        }
      }
    }
  }

  private static void assertSameTerms(Branch expected, Branch found) {
    for (Term term : found.terms()) {
      assertTrue(expected.coefficient(term.k()).overlaps(term.coefficient()), "t^" + term.k());
    }
  }

  /** The cycles by which eval, abel and integrate name the places. */
  private static List<Cycle> labelledCycles(Curve curve, String x, int digits) {
    Work work = Work.sequential();
    if (Points.at(x).resolve(curve) instanceof Selection.At at) {
      return curve.surface().seriesAt(at, digits, work).singularParts();
    }
    int last = curve.surface().series(digits, work).size() - 1;
    return curve.surface().series(digits, work).get(last).singularParts();
  }

  @ParameterizedTest
  @CsvSource({"1e-70, -1", "1e-35, 1"})
  void pointsAreInOneOrderAtEveryPrecision(String shift, double first) {
    Curve curve = Curve.parse("y^2-(x-1/3-I)*(x-1/3+I-" + shift + ")");
    for (int digits : DIGITS) {
      List<Expansion> points =
          Puiseux.expand(curve, Points.all(), Options.defaults().withDigits(digits));
      assertEquals(first, points.get(0).x().imagDouble(), 0.1, "at " + digits);
    }
  }

  /** The function y/x - (x + I - 1e-70) has the divisor with #2, and so not that with #1. */
  @ParameterizedTest
  @ValueSource(ints = {5, 30, 100})
  void verdictOfAbelDoesNotDependOnTheDigits(int digits) {
    Curve curve = Curve.parse("y^2-x^2*((x+I-10^-70)^2+x*(x-1)*(x-2))");
    Options options = Options.defaults().withDigits(digits);
    String rest = "+[1,1+I]+[2,4+2*I]-3*[infinity,infinity]";
    assertEquals(OptionalInt.empty(), Periods.abel(curve, "[0,#1]" + rest, 10, options).order());
    assertEquals(OptionalInt.of(1), Periods.abel(curve, "[0,#2]" + rest, 10, options).order());
  }

  /** The real parts of the two slopes differ by about the radius of their balls. */
  @ParameterizedTest
  @CsvSource({"3*x-1, 1/3", "x^2-2, sqrt(2)"})
  void typedCriticalPointHasTheOrderOfTheFoundOne(String factor, String x) {
    for (int k = 41; k <= 44; k++) {
      Curve curve = Curve.parse("y^2-(%s)^2*((I-1e-%s)^2+%s)".formatted(factor, k, factor));
      Options options = Options.defaults();
      Branch typed = Puiseux.expand(curve, Points.at(x), options).get(0).branches().get(0);
      Branch found = Puiseux.expand(curve, Points.near(x), options).get(0).branches().get(0);
      assertTrue(typed.coefficient(1).overlaps(found.coefficient(1)), "1e-" + k);
    }
  }

  @Test
  void loweredCapRenamesNothing() {
    Options options = Options.defaults().withDigits(5).withMaxPrecision(22);
    Curve curve = Curve.parse("y^2-x^2*(I-1e-35)^2-x^3");
    Branch first = Puiseux.expand(curve, Points.at("0"), options).get(0).branches().get(0);
    assertEquals(1, first.coefficient(1).imagDouble(), 1e-4);
  }
}
