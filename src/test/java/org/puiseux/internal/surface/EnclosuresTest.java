package org.puiseux.internal.surface;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.tracking.BallStep;
import org.puiseux.internal.surface.tracking.ComplexVector;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.NewtonBasis;
import org.puiseux.internal.surface.tracking.NewtonForm;
import org.puiseux.internal.surface.tracking.SegmentLift;
import org.puiseux.internal.surface.tracking.SegmentTracker;
import org.puiseux.internal.surface.tracking.StepMap;
import org.puiseux.internal.surface.tracking.TaylorModels;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** The bounds of the tracker, on curves whose sheets are known polynomials. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class EnclosuresTest {
  private static final Work WORK = Work.sequential();
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 1024);

  /**
   * The sheets y = c + m x^n + k (x^p - q) / 10^g. They meet only on the unit circle and inside.
   */
  private record Sheets(int count, long c, int m, int n, int p, int q, int g) {
    static Sheets random(Random random) {
      long c = random.nextBoolean() ? 0 : random.nextLong(1L << 50);
      int g = random.nextBoolean() ? 0 : random.nextInt(12);
      return new Sheets(
          2 + random.nextInt(4),
          c,
          random.nextInt(2),
          random.nextInt(12),
          1 + random.nextInt(10),
          random.nextInt(2),
          g);
    }

    BivariatePolynomial curve() {
      List<String> factors = new ArrayList<>();
      for (int k = 0; k < count; k++) {
        factors.add(
            "(y-" + c + "-" + m + "*x^" + n + "-" + k + "*(x^" + p + "-" + q + ")/10^" + g + ")");
      }
      return Curves.of(String.join("*", factors));
    }

    Tracker tracker() {
      List<RefinablePoint> critical = new ArrayList<>();
      for (int k = 0; k < (q == 0 ? 1 : p); k++) {
        int turn = k;
        critical.add(a -> q == 0 ? ComplexBall.ZERO : Radicals.rootOfUnity(a, turn, p));
      }
      return new Tracker(curve(), critical, 128, WORK);
    }

    Fibre at(ComplexBall x) {
      ComplexBall common = WIDE.multiplyAdd(WIDE.of(m), WIDE.pow(x, n), WIDE.of(c));
      ComplexBall gap =
          WIDE.divide(WIDE.subtract(WIDE.pow(x, p), WIDE.of(q)), WIDE.pow(WIDE.of(10), g));
      return new Fibre(
          a -> x,
          IntStream.range(0, count)
              .mapToObj(k -> WIDE.multiplyAdd(gap, WIDE.of(k), common))
              .toList());
    }
  }

  private static ComplexBall point(double re, double im) {
    return WIDE.of(WideComplex.of(re, im, 0));
  }

  private static ComplexBall along(ComplexBall from, ComplexBall way, double part) {
    return WIDE.multiplyAdd(way, point(part, 0), from);
  }

  private static ComplexBall randomStart(Random random) {
    return point(1 + Math.scalb(1.0, -random.nextInt(12)), random.nextGaussian() / 64);
  }

  private static ComplexBall randomWay(Random random) {
    return point(random.nextDouble(), random.nextGaussian() / 2);
  }

  @Property(seed = "1", tries = 40)
  void tubesHoldTheSheets(@ForAll long seed) {
    Random random = new Random(seed);
    Sheets sheets = Sheets.random(random);
    ComplexBall from = randomStart(random);
    ComplexBall way = randomWay(random);
    SegmentTracker.Method first = SegmentTracker.Method.values()[random.nextInt(2)];
    SegmentLift lift =
        sheets.tracker().lift(sheets.at(from), sheets.at(along(from, way, 1)), first);
    int[] identity = Permutations.identity(sheets.count());
    assertArrayEquals(identity, lift.images());
    for (SegmentLift.Piece piece : lift.pieces()) {
      ComplexBall start = piece.from().x().ball(WIDE);
      ComplexBall length = WIDE.subtract(piece.to().x().ball(WIDE), start);
      for (int n = 0; n <= 8 && piece.enclosures() != null; n++) {
        List<ComplexBall> truth = sheets.at(along(start, length, n / 8.0)).values();
        List<ComplexBall> balls = piece.enclosures().apply(n / 8.0);
        int[] positions = Spacing.match(WIDE, piece.from().values(), sheets.at(start).values());
        assertArrayEquals(positions, Spacing.match(WIDE, balls, truth), sheets.toString());
      }
    }
  }

  @Property(seed = "7", tries = 20)
  void stepsInBallsNameTheSheetsAllAlong(@ForAll long seed) {
    Random random = new Random(seed);
    Sheets sheets = Sheets.random(random);
    ComplexBall from = randomStart(random);
    ComplexBall way = randomWay(random);
    SegmentLift lift =
        sheets
            .tracker()
            .lift(sheets.at(from), sheets.at(along(from, way, 1)), SegmentTracker.Method.BALLS);
    for (int halvings = 0; halvings < 14; halvings++) {
      Fibre truth = sheets.at(along(from, way, Math.scalb(1.0, -halvings)));
      assertArrayEquals(
          Permutations.identity(sheets.count()),
          Spacing.match(WIDE, lift.at(truth.x()), truth.values()),
          sheets.toString());
    }
  }

  @Property(seed = "2", tries = 40)
  void theShiftedFormHoldsTheCurve(@ForAll long seed) {
    Random random = new Random(seed);
    Sheets sheets = Sheets.random(random);
    ComplexBall from = point(1.1 + random.nextDouble(), random.nextGaussian());
    ComplexBall to = along(from, point(1, 1), Math.scalb(1.0, -random.nextInt(40)));
    NewtonForm form = sheets.tracker().forms.shifted(sheets.at(from), a -> to, Magnitude.of(0.1));
    ComplexBall x = WIDE.subtract(to, form.origin).scaled(-form.xScale);
    // At a node most terms vanish, so that the radii of the others must hold.
    for (int node = 0; node < sheets.count(); node++) {
      ComplexBall y = form.basis.node(node);
      ComplexBall truth = ComplexBall.ONE;
      for (ComplexBall value : sheets.at(to).values()) {
        truth = WIDE.multiply(truth, WIDE.subtract(y, value));
      }
      ComplexBall sum = value(form, sheets.count(), x);
      truth =
          WIDE.multiply(
              truth, new NumericCurve(sheets.curve()).fibre(WIDE, to).get(sheets.count()));
      for (int k = sheets.count() - 1; k >= 0; k--) {
        sum =
            WIDE.multiplyAdd(
                sum, WIDE.subtract(y, form.basis.node(form.basis.order[k])), value(form, k, x));
      }
      assertFalse(WIDE.subtract(sum, truth).excludesZero(), sheets.toString());
    }
  }

  @Property(seed = "3", tries = 100)
  void taylorModelsHoldTheirPolynomial(@ForAll long seed) {
    Random random = new Random(seed);
    BallPolynomial c =
        BallPolynomial.of(
            1 + random.nextInt(20), m -> point(random.nextGaussian(), random.nextGaussian()));
    NewtonForm form =
        new NewtonForm(NewtonBasis.powers(WIDE, 1, 0), ComplexBall.ZERO, 0, List.of(c, c));
    TaylorModels models = new TaylorModels(form);
    double x = random.nextDouble();
    double h = Math.scalb(random.nextDouble(), -random.nextInt(10));
    double blur = random.nextBoolean() ? 0 : 1e-9;
    models.moveTo(x, 0, 0, h, blur);
    ComplexBall sum = ComplexBall.ZERO;
    for (int m = 0; m < TaylorModels.ORDER; m++) {
      sum = WIDE.add(sum, point(models.terms[0].re[m], models.terms[0].im[m]));
    }
    ComplexBall truth =
        WIDE.evaluate(c, WIDE.add(WIDE.add(point(x, 0), point(0, h)), point(blur, 0)));
    Magnitude radius = Magnitude.of(models.remainder[0] + models.error[0]);
    assertTrue(Spacing.meet(WIDE, sum.widened(radius), truth.scaled(-form.scales[0])));
  }

  private static ComplexBall value(NewtonForm form, int k, ComplexBall x) {
    ComplexVector terms = form.coefficients[k];
    BallPolynomial c =
        BallPolynomial.of(
            terms.re.length,
            m -> point(terms.re[m], terms.im[m]).widened(Magnitude.of(form.radii[k][m])));
    return WIDE.evaluate(c, x).scaled(form.scales[k]);
  }

  @Test
  void aStepInBallsRefusesSeriesThatAreGuessedBadly() {
    Sheets sheets = new Sheets(3, 0, 1, 3, 1, 0, 3);
    Tracker tracker = sheets.tracker();
    Fibre from = sheets.at(point(2, 0));
    Fibre centre = sheets.at(point(2.5, 0));
    Fibre to = sheets.at(point(3, 0));
    StepMap map = StepMap.of(tracker.plane, from.x(), centre.x(), to.x(), 0);
    assertArrayEquals(
        new int[] {0, 1, 2},
        new BallStep(WIDE, map, tracker.forms, centre.values())
            .arguments(from.values())
            .images(to.values()));
    List<ComplexBall> moved = new ArrayList<>(centre.values());
    moved.set(0, WIDE.add(moved.get(0), point(0, 5e-4)));
    assertThrows(
        InsufficientPrecisionException.class,
        () ->
            new BallStep(WIDE, map, tracker.forms, moved)
                .arguments(from.values())
                .images(to.values()));
  }

  @Test
  void chebyshevsCancellationNeedsNoStepInBalls() {
    String chebyshev = "y";
    for (int k = 0; k < 6; k++) {
      chebyshev = "(2*" + chebyshev + "^2-1)";
    }
    List<RefinablePoint> critical = List.of(a -> ComplexBall.ONE, a -> ComplexBall.ONE.negate());
    Tracker tracker = new Tracker(Curves.of(chebyshev + "-x"), critical, 128, WORK);
    SegmentLift lift = tracker.lift(cosines(-0.99), cosines(0.99));
    assertArrayEquals(Permutations.identity(64), lift.images());
    assertTrue(lift.pieces().stream().allMatch(piece -> piece.enclosures() != null));
  }

  /** The roots of T_64(y) = x. */
  private static Fibre cosines(double x) {
    return new Fibre(
        a -> point(x, 0),
        IntStream.range(0, 64)
            .mapToObj(
                k ->
                    point(Math.cos((Math.acos(x) + 2 * Math.PI * k) / 64), 0)
                        .widened(Magnitude.of(1e-14)))
            .toList());
  }
}
