package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.series.modular.KnownTrees;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Listener;

/** Choosing points, long series, many digits, and the ways in which a computation can end. */
class PuiseuxTest {
  private static final String INTRODUCTION = "(y^3-x)*((y-1)^2-x)*(y-2-x^2)+x^2*y^5";

  private static Expansion one(String curve, Points points, Options options) {
    List<Expansion> expansions = Puiseux.expand(Curve.parse(curve), points, options);
    assertEquals(1, expansions.size());
    return expansions.get(0);
  }

  @Test
  void twoThousandBallsHoldTheCatalanNumbers() {
    Branch series =
        one("x*y^2-y+1", Points.at("0"), Options.defaults().withOrder(2000)).branches().get(0);
    assertTrue(Series.isTight(series, 30));
    BigInteger catalan = BigInteger.ONE;
    for (int k = 0; k < 2000; k++) {
      assertTrue(
          series.coefficient(k).contains(Series.exact(catalan.toString(), "0")), "term " + k);
      catalan = catalan.multiply(BigInteger.valueOf(4L * k + 2)).divide(BigInteger.valueOf(k + 2L));
    }
  }

  /** The binomial series of (2 + i + x)^(1/3) has complex terms that decay. */
  @Test
  void longComplexSeriesObeysItsRecurrence() {
    Branch series =
        one("y^3-x", Points.at("2+I"), Options.defaults().withOrder(300)).branches().get(2);
    Apcomplex centre = new Apcomplex(new Apfloat(2, 60), new Apfloat(1, 60));
    Apcomplex term = ApcomplexMath.root(centre, 3);
    for (int k = 0; k < 300; k++) {
      assertTrue(series.coefficient(k).overlaps(Series.near(term, 50)), "term " + k);
      assertFalse(series.coefficient(k).containsZero());
      term =
          term.multiply(new Apfloat(1 - 3L * k)).divide(centre.multiply(new Apfloat(3L * k + 3)));
    }
  }

  /** The first term of a series is a root of F(x0, y), and a double one for the ramified cycle. */
  @Test
  void thousandDigitsSolveTheEquation() {
    Expansion point = one(INTRODUCTION, Points.near("8+5*I"), Options.defaults().withDigits(1000));
    Apcomplex x = ((Ball) point.x()).midpoint();
    for (Branch branch : point.branches()) {
      assertTrue(Series.isTight(branch, 1000));
      Apcomplex y = branch.coefficient(0).midpoint();
      Apcomplex product =
          ApcomplexMath.pow(y, 3)
              .subtract(x)
              .multiply(ApcomplexMath.pow(y.subtract(Apcomplex.ONE), 2).subtract(x))
              .multiply(y.subtract(new Apfloat(2)).subtract(x.multiply(x)));
      Apcomplex rest = x.multiply(x).multiply(ApcomplexMath.pow(y, 5));
      assertTrue(product.equalDigits(rest.negate()) >= 990);
    }
  }

  @Test
  void rootsOfMixesCriticalAndRegularPoints() {
    List<Expansion> points =
        Puiseux.expand(
            Curve.parse("y^2-(x^2-2)"), Points.rootsOf("(x^2-2)*(x-1)^2"), Options.defaults());
    assertEquals(List.of(1, 2, 1), points.stream().map(point -> point.branches().size()).toList());
    double[] distances = {2 * Math.sqrt(2), Math.sqrt(2) - 1, 2 * Math.sqrt(2)};
    for (int n = 0; n < distances.length; n++) {
      assertRadius(distances[n], 0.9999, points.get(n));
    }
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "1, 1", "1/2, 0.5", "3+4*I, 3.60555128", "infinity, 0.33333334", "3, 2"})
  void radiusAtOnePointIsACloseLowerBound(String point, double distance) {
    assertRadius(
        distance, 0.999, one("y^2-x*(x-1)*(x-3)*(x^2+4)", Points.at(point), Options.defaults()));
  }

  /** The critical points lie on a circle around 3, and root squaring cancels hundreds of bits. */
  @ParameterizedTest
  @CsvSource({"y^2-(x-3)^100+1, 0, 2", "y^2-(x-3)^127+1, 5, 1", "y^3-(x-1000)^40+1, 1000+9*I, 8"})
  void radiusSurvivesCancellation(String curve, String point, double distance) {
    assertRadius(distance, 0.998, one(curve, Points.at(point), Options.defaults()));
  }

  /** Each curve has a series that starts with 10^-80 t^k, or with its negative. */
  @ParameterizedTest
  @CsvSource({
    "y-(3*x-1)-1/10^80, 1/3, 0",
    "y-(3*x-1)^2-(3*x-1)/3/10^80, 1/3, 1",
    "(y-(x^2-2)-1/10^80)*(y-1)*(y+x), sqrt(2), 0",
    "(y-1/10^80)^2-(3*x-1), 1/3, 0",
    "(y-(3*x-1)^2)^2-(x-1/3)/10^160, 1/3, 1",
    "(y-1/10^80)*(3*x-1)-1, infinity, 0"
  })
  void tinyLeadingTermIsFound(String curve, String point, int k) {
    Expansion expansion = one(curve, Points.at(point), Options.defaults().withOrder(3));
    assertTrue(expansion.branches().stream().anyMatch(branch -> startsTiny(branch, k)));
  }

  /** At 1/3 the value is tiny, and at 1/7 it is zero, though both are roots of one polynomial. */
  @Test
  void leadingTermsAreDecidedAtEachCriticalPoint() {
    Curve curve = Curve.parse("(y-3*(7*x-1)/4/10^80)^2-(3*x-1)*(7*x-1)");
    List<Expansion> points = Puiseux.expand(curve, Points.all(), Options.defaults());
    assertEquals(1, points.get(0).branches().get(0).terms().get(0).k());
    assertTrue(startsTiny(points.get(1).branches().get(0), 0));
  }

  private static boolean startsTiny(Branch branch, int k) {
    Ball first = branch.terms().get(0).coefficient();
    return branch.terms().get(0).k() == k
        && !first.containsZero()
        && (first.contains(Series.exact("1e-80", "0"))
            || first.contains(Series.exact("-1e-80", "0")));
  }

  private static void assertRadius(double distance, double part, Expansion point) {
    double radius = point.radius().orElseThrow().doubleValue();
    assertTrue(radius <= distance && radius >= part * distance, radius + " for " + distance);
  }

  /** The resultant has a degree of 22,000; the nearest critical point is the pole 1/8. */
  @Test
  void regularPointOfAVeryLargeCurveNeedsNoResultant() {
    Expansion point =
        one("(8*x-1)*y^12+x^3*y+x^2000+1", Points.at("0"), Options.defaults().withOrder(2));
    assertRadius(0.125, 0.01, point);
    Branch last = point.branches().get(11);
    assertTrue(last.coefficient(0).contains(Series.exact("1", "0")));
    assertTrue(
        last.coefficient(1).overlaps(Series.near(new Apfloat(2, 50).divide(new Apfloat(3)), 45)));
  }

  @ParameterizedTest
  @CsvSource({"y^12-x^2000, 4", "x*y^12+y^11-x^2000-1, 12", "y^12-x^2000-x, 1"})
  void criticalPointOfAVeryLargeCurveIsNotTakenForRegular(String curve, int cycles) {
    Expansion point = one(curve, Points.at("0"), Options.defaults().withSingularPartsOnly());
    assertEquals(cycles, point.branches().size());
    assertNotEquals(KnownTrees.regular(12), point.tree());
  }

  @Test
  void nearTellsApartPointsThatAgreeToSixtyDigits() {
    Expansion point =
        one("y^2-(x-1)*(x-1-1/10^60)", Points.near("1+6/10^61"), Options.defaults().withDigits(5));
    Ball x = (Ball) point.x();
    assertTrue(x.contains(Series.exact("1." + "0".repeat(59) + "1", "0")));
    assertFalse(x.contains(Series.exact("1", "0")));
  }

  @Test
  void nearRefusesATieAndACurveWithNoCriticalPoint() {
    Options options = Options.defaults();
    assertTrue(
        assertThrows(InvalidInputException.class, () -> one("y^2-x^2+2", Points.near("I"), options))
            .getMessage()
            .contains("equally near"));
    assertThrows(InvalidInputException.class, () -> one("y-x", Points.near("0"), options));
  }

  @Test
  void nearTellsFarPointsApartByASmallTarget() {
    Expansion point = one("y^2-x^2+10^200", Points.near("1/7+I"), Options.defaults());
    assertTrue(((Ball) point.x()).re().signum() > 0);
  }

  @Test
  void closeSeriesDifferVisibly() {
    List<Branch> branches =
        one("(y-x)*(y-x-x/10^40)", Points.at("0"), Options.defaults().withDigits(3)).branches();
    assertFalse(branches.get(0).coefficient(1).overlaps(branches.get(1).coefficient(1)));
  }

  @ParameterizedTest
  @CsvSource({"1.41421356, 1", "1.414, 1", "1.3, 0", "sqrt(2), 0"})
  void roundedCriticalPointGetsANote(String point, int count) {
    List<String> notes = Collections.synchronizedList(new ArrayList<>());
    Listener listener =
        new Listener() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    one("y^2-x^2+2", Points.at(point), Options.defaults().withListener(listener));
    assertEquals(count, notes.size());
    assertTrue(
        notes.stream()
            .allMatch(note -> note.contains("1.41421356237") && note.contains("Points.near")));
  }

  @Test
  void capOnPrecisionIsALimit() {
    Options capped = Options.defaults().withMaxPrecision(50);
    assertThrows(
        LimitExceededException.class,
        () -> Puiseux.expand(Curve.parse("y^2-(x^2-2)*(x^2-2-1/10^200)"), Points.all(), capped));
  }

  @Test
  void interruptionEndsTheWorkAndItsThreads() {
    Thread caller = Thread.currentThread();
    Set<Thread> workers = ConcurrentHashMap.newKeySet();
    Listener interrupter =
        new Listener() {
          @Override
          public void progress(String stage, int done, int total) {
            workers.add(Thread.currentThread());
            caller.interrupt();
          }
        };
    Options options = Options.defaults().withOrder(20_000).withThreads(3).withListener(interrupter);
    Curve curve = Curve.parse(INTRODUCTION);
    try {
      assertThrows(CancellationException.class, () -> Puiseux.expand(curve, Points.all(), options));
    } finally {
      assertTrue(Thread.interrupted());
    }
    assertTrue(!workers.isEmpty() && workers.stream().noneMatch(Thread::isAlive));
  }
}
