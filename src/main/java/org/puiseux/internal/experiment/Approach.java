package org.puiseux.internal.experiment;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.experiment.floating.CompanionMatrix;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.experiment.floating.Equation;
import org.puiseux.internal.experiment.floating.Floats;
import org.puiseux.internal.experiment.floating.Laguerre;
import org.puiseux.internal.experiment.floating.Scalars;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;

/**
 * The d values at x = x0 + h as h falls, from the series and by direct root finding, at the same
 * working precision. The series are given h, and the root finders x0 + h, each rounded to the
 * working precision. The reference is the certified roots of F(x, y).
 */
final class Approach {
  /** The first h is 10^-2 of the radius of convergence, so each power of x gains two digits. */
  private static final int FIRST_DECADE = 2;

  private static final int STEPS = 16;
  private static final int GUARD_ORDER = 4;
  private static final int RADIUS_DIGITS = 6;

  /** A valuation is estimated from two values, and may come out a little above a whole number. */
  private static final double VALUATION_SLACK = 1e-6;

  private final TrialPoint trialPoint;
  private final Plan plan;
  private final Work work;
  private final NumericCurve curve;
  private final List<BallPolynomial> columns;
  private final BigDecimal radius;

  /** By decade, since several precisions may share one. */
  private final Map<Integer, Stop> known = new HashMap<>();

  /**
   * One point on the way.
   *
   * @param h a decimal, so that it fills any binary precision and has to be rounded like most
   *     numbers
   * @param offset h as a ball of the reference
   * @param least the size of the smallest value that is not zero
   */
  private record Stop(
      int decade,
      BigDecimal h,
      ComplexBall offset,
      ComplexBall x0,
      ComplexBall x,
      Reference reference,
      Magnitude least) {}

  private Approach(TrialPoint trialPoint, Plan plan, Work work) {
    this.trialPoint = trialPoint;
    this.plan = plan;
    this.work = work;
    this.curve = new NumericCurve(trialPoint.curve());
    this.columns =
        Precision.raise(work, Precision.startingBits(plan.referenceDigits()), trialPoint::columns);
    this.radius =
        trialPoint
            .point()
            .radius()
            .map(r -> Decimals.roundedDown(r, RADIUS_DIGITS))
            .orElse(BigDecimal.ONE);
  }

  /**
   * All the runs near a point.
   *
   * @param treeSeconds what the point's tree took, which is charged to the series
   */
  static List<Trial> run(TrialPoint trialPoint, Plan plan, double treeSeconds, Work work) {
    Approach approach = new Approach(trialPoint, plan, work);
    List<Trial> trials = new ArrayList<>();
    for (Method method : plan.methods()) {
      for (int precision : plan.precisionsOf(method)) {
        trials.addAll(approach.run(method, precision, method.usesTree() ? treeSeconds : 0));
      }
    }
    return trials;
  }

  /** The stops bear equal shares of the time that a method takes before the first of them. */
  private List<Trial> run(Method method, int precision, double treeSeconds) {
    List<Stop> stops = stops(precision);
    Supplier<Function<Stop, List<ComplexBall>>> preparation =
        () ->
            switch (method) {
              case SERIES -> series(precision, stops);
              case COMPANION -> roots(new Doubles(), CompanionMatrix::eigenvalues);
              default -> direct(precision);
            };
    Function<Stop, List<ComplexBall>> values = preparation.get();
    double share = (treeSeconds + Trial.seconds(plan, preparation)) / stops.size();
    List<Trial> trials = new ArrayList<>();
    for (Stop stop : stops) {
      Supplier<List<ComplexBall>> run = () -> values.apply(stop);
      Optional<List<Cycle>> found = Reference.attempt(run).map(Reference::constants);
      Trial trial = stop.reference.judge(new Setting(method, precision, stop.decade), found, true);
      trials.add(trial.at(stop.h).taking(share + Trial.seconds(plan, run)));
    }
    return trials;
  }

  /** They reach down to about 10^-2W of the radius, at W working digits. */
  private List<Stop> stops(int precision) {
    int step = Math.max(1, 2 * precision / STEPS);
    return IntStream.rangeClosed(0, STEPS)
        .mapToObj(n -> known.computeIfAbsent(FIRST_DECADE + n * step, this::stop))
        .toList();
  }

  private Stop stop(int decade) {
    BigDecimal h = radius.scaleByPowerOfTen(-decade);
    int bits = Precision.startingBits(plan.referenceDigits() + decade);
    return Precision.raise(work, bits, high -> stop(decade, h, high));
  }

  private Stop stop(int decade, BigDecimal h, Arithmetic high) {
    ComplexBall offset = Decimals.of(high, h);
    ComplexBall x0 = trialPoint.point().ball(high);
    ComplexBall x = high.add(x0, offset);
    BallPolynomial fibre = curve.fibre(high, x);
    int zeros = fibre.get(0).isZero() ? 1 : 0;
    if (!fibre.get(zeros).excludesZero() || !fibre.get(curve.degreeY()).excludesZero()) {
      throw new InsufficientPrecisionException("a value is not told from zero or infinity");
    }
    List<ComplexBall> values = new ArrayList<>(Collections.nCopies(zeros, ComplexBall.ZERO));
    Magnitude least = Magnitude.HUGE;
    if (zeros < curve.degreeY()) {
      for (ComplexBall root : Roots.simple(high, fibre.slice(zeros, fibre.size()), work.alone())) {
        Precision.require(root.radius().scaled(1), root.midpointSize());
        values.add(root);
        least = least.min(root.lower());
      }
    }
    Reference reference =
        new Reference(high, trialPoint.name(), Reference.constants(values), plan.referenceDigits());
    return new Stop(decade, h, offset, x0, x, reference, least);
  }

  private Function<Stop, List<ComplexBall>> direct(int precision) {
    Floats floats = new Floats(Setting.bits(precision));
    return roots(floats, fibre -> new Laguerre<>(floats).roots(fibre));
  }

  private <N> Function<Stop, List<ComplexBall>> roots(
      Scalars<N> scalars, UnaryOperator<List<N>> solver) {
    return stop ->
        solver.apply(Equation.at(scalars, columns, stop.x, 1).fibre()).stream()
            .map(scalars::ball)
            .toList();
  }

  /** The series are computed once, with enough terms for the first stop. */
  private Function<Stop, List<ComplexBall>> series(int precision, List<Stop> stops) {
    int bits = Setting.bits(precision);
    Floats floats = new Floats(bits);
    Stop first = stops.get(0);
    Stop last = stops.get(STEPS);
    // A value that vanishes like h^v needs v more powers of h for the same relative accuracy.
    double valuation = Reference.decades(first.least, last.least) / (last.decade - first.decade);
    int order =
        precision / FIRST_DECADE
            + (int) Math.max(0, Math.ceil(valuation - VALUATION_SLACK))
            + GUARD_ORDER;
    try {
      List<Cycle> cycles = trialPoint.strictCycles(bits, first.x0, Truncation.below(order));
      return stop -> sums(Arithmetic.strict(bits), cycles, floats.enclosure(stop.offset));
    } catch (InsufficientPrecisionException refusal) {
      return stop -> {
        throw refusal;
      };
    }
  }

  private static List<ComplexBall> sums(Arithmetic arithmetic, List<Cycle> cycles, ComplexBall h) {
    List<ComplexBall> values = new ArrayList<>();
    for (Cycle cycle : cycles) {
      int e = cycle.ramification();
      ComplexBall root = Radicals.root(arithmetic, h, e);
      for (int j = 0; j < e; j++) {
        ComplexBall t =
            j == 0 ? root : arithmetic.multiply(root, Radicals.rootOfUnity(arithmetic, j, e));
        ComplexBall sum = ComplexBall.ZERO;
        for (int k = cycle.end() - 1; k >= cycle.start(); k--) {
          sum = arithmetic.multiplyAdd(sum, t, cycle.coefficient(k));
        }
        values.add(arithmetic.multiply(sum, arithmetic.pow(t, cycle.start())));
      }
    }
    return values;
  }
}
