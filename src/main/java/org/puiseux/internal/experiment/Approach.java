package org.puiseux.internal.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;

/**
 * The d values at x = x0 + h as h falls, from the series and by direct root finding, at the same
 * working precision. The reference is neither: it is the certified roots of F(x, y).
 */
final class Approach {
  /** The first h is 10^-2 of the radius of convergence, so each power of x gains two digits. */
  private static final int FIRST_DECADE = 2;

  private static final int STEPS = 16;
  private static final int GUARD_ORDER = 4;

  private final TrialPoint place;
  private final Plan plan;
  private final Work work;
  private final NumericCurve curve;
  private final List<Stop> stops = new ArrayList<>();

  /**
   * One point on the way.
   *
   * @param h has few bits, so that it is the same number for every method
   * @param least the size of the smallest value that is not zero
   */
  private record Stop(
      int decade, ComplexBall h, ComplexBall x, Reference reference, Magnitude least) {}

  private Approach(TrialPoint place, Plan plan, Work work) {
    this.place = place;
    this.plan = plan;
    this.work = work;
    this.curve = new NumericCurve(place.curve());
    Magnitude radius = place.point().radius().orElse(Magnitude.ONE);
    int step = Math.max(1, 2 * plan.greatestPrecision() / STEPS);
    for (int n = 0; n <= STEPS; n++) {
      int decade = FIRST_DECADE + n * step;
      Magnitude h = radius.times(Magnitude.tenToMinus(decade));
      WideComplex offset = WideComplex.of((float) h.toDouble(-h.exponent()), 0, h.exponent());
      int bits = Precision.startingBits(plan.referenceDigits() + decade);
      stops.add(Precision.raise(work, bits, high -> stop(decade, high.of(offset), high)));
    }
  }

  static List<Trial> run(TrialPoint place, Plan plan, Work work) {
    Approach approach = new Approach(place, plan, work);
    List<Trial> trials = new ArrayList<>();
    for (Method method : plan.methods()) {
      for (int precision : plan.precisions()) {
        Function<Stop, List<ComplexBall>> values =
            method == Method.SERIES ? approach.series(precision) : approach.direct(precision);
        for (Stop stop : approach.stops) {
          Setting setting = new Setting(method, precision, stop.decade);
          trials.add(stop.reference.judge(setting, () -> constants(values.apply(stop))));
        }
      }
    }
    return trials;
  }

  private Stop stop(int decade, ComplexBall h, Arithmetic high) {
    ComplexBall x = high.add(place.point().ball(high), h);
    Polynomial fibre = curve.fibre(high, x);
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
        new Reference(high, place.name(), constants(values), plan.referenceDigits());
    return new Stop(decade, h, x, reference, least);
  }

  private Function<Stop, List<ComplexBall>> direct(int precision) {
    Floats floats = new Floats(Setting.arithmetic(precision, work));
    List<Polynomial> columns =
        Precision.raise(work, Precision.startingBits(precision), place::columns);
    return stop -> new Laguerre<>(floats).roots(Equation.at(floats, columns, stop.x, 1).fibre());
  }

  /** The series are computed once, with enough terms for the first stop. */
  private Function<Stop, List<ComplexBall>> series(int precision) {
    Arithmetic arithmetic = Setting.arithmetic(precision, work);
    Stop first = stops.get(0);
    Stop last = stops.get(STEPS);
    // A value that vanishes like h^v needs v more powers of h for the same relative accuracy.
    double valuation = Reference.decades(first.least, last.least) / (last.decade - first.decade);
    int order = precision / FIRST_DECADE + (int) Math.max(0, Math.ceil(valuation)) + GUARD_ORDER;
    try {
      List<Cycle> cycles = place.point().cycles(arithmetic, Truncation.below(order));
      return stop -> sums(arithmetic, cycles, stop.h);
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

  private static List<Cycle> constants(List<ComplexBall> values) {
    return values.stream().map(y -> new Cycle(1, 0, 0, 1, Polynomial.of(y), Map.of())).toList();
  }
}
