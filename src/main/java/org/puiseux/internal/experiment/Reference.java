package org.puiseux.internal.experiment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/**
 * Certified series of much higher precision than any run, against which runs are measured.
 *
 * <p>An error is relative to the coefficient. If that may be zero, it is relative to the largest of
 * its series or to 1, whichever is more, as in the promise of {@code --digits}.
 */
final class Reference {
  static final double DIGITS_PER_BIT = StrictMath.log10(2);

  private final Arithmetic arithmetic;
  private final Value point;
  private final List<Truth> truths = new ArrayList<>();

  /** One cycle: its e conjugate series, and the size that each error is relative to. */
  private record Truth(
      int number, Cycle cycle, List<Polynomial> conjugates, List<Magnitude> scale) {}

  /** A true cycle beside a computed one: the errors for the conjugate that fits best. */
  private record Pairing(Truth truth, Cycle found, List<ComplexBall> errors, double cost) {}

  /**
   * Takes cycles in which each coefficient has a number of digits.
   *
   * @throws InsufficientPrecisionException if one has fewer
   */
  Reference(Arithmetic arithmetic, Value point, List<Cycle> cycles, int digits) {
    this.arithmetic = arithmetic;
    this.point = point;
    Magnitude widest = Magnitude.ZERO;
    for (Cycle cycle : cycles) {
      List<Magnitude> scale = scale(cycle);
      for (int n = 0; n < scale.size(); n++) {
        widest = widest.max(cycle.coefficients().get(n).radius().dividedBy(scale.get(n)));
      }
      truths.add(new Truth(truths.size() + 1, cycle, conjugates(cycle), scale));
    }
    Precision.require(widest, Magnitude.tenToMinus(digits));
  }

  /** The least exponent that lies past every term. */
  Rational order() {
    return truths.stream()
        .map(
            truth -> Rational.of(truth.cycle.end()).divide(Rational.of(truth.cycle.ramification())))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Runs a method and measures what it gives. */
  Trial judge(Setting setting, Supplier<List<Cycle>> method) {
    List<Integer> expected = indices(truths.stream().map(Truth::cycle).toList());
    List<Cycle> cycles;
    try {
      cycles = method.get();
    } catch (ArithmeticException | InsufficientPrecisionException stop) {
      boolean proving = setting.method() == Method.CERTIFIED || setting.method() == Method.SERIES;
      Outcome outcome = proving ? Outcome.REFUSED : Outcome.FAILED;
      return new Trial(setting, point, outcome, expected, List.of(), List.of());
    }
    List<Integer> found = indices(cycles);
    if (found.equals(expected)) {
      return new Trial(setting, point, Outcome.ANSWERED, expected, found, measure(setting, cycles));
    }
    return sum(found) == sum(expected)
        ? new Trial(setting, point, Outcome.WRONG_RAMIFICATION, expected, found, List.of())
        : new Trial(setting, point, Outcome.FAILED, expected, List.of(), List.of());
  }

  /** Cycles of one ramification index are paired so that they have the most digits in all. */
  private List<Measurement> measure(Setting setting, List<Cycle> cycles) {
    List<Pairing> pairings = new ArrayList<>();
    for (int e : new TreeSet<>(indices(cycles))) {
      List<Cycle> alike = cycles.stream().filter(cycle -> cycle.ramification() == e).toList();
      List<List<Pairing>> table =
          truths.stream()
              .filter(truth -> truth.cycle.ramification() == e)
              .map(truth -> alike.stream().map(found -> pair(truth, found)).toList())
              .toList();
      pairings.addAll(Assignment.cheapest(table, Pairing::cost));
    }
    pairings.sort(Comparator.comparing(pairing -> pairing.truth.number));
    List<Measurement> measurements = new ArrayList<>();
    for (Pairing pairing : pairings) {
      Polynomial terms = pairing.truth.cycle.coefficients();
      for (int n = 0; n < pairing.errors.size(); n++) {
        // A term that is rightly absent says nothing, unless the series is 0 and has no other.
        if (!terms.get(n).isZero() || !pairing.errors.get(n).isZero() || terms.size() == 0) {
          measurements.add(measurement(setting, pairing, n));
        }
      }
    }
    return measurements;
  }

  private static Measurement measurement(Setting setting, Pairing pairing, int n) {
    Truth truth = pairing.truth;
    int k = truth.cycle.start() + n;
    ComplexBall error = pairing.errors.get(n);
    Magnitude radius = pairing.found.coefficient(k).radius();
    Magnitude scale = truth.scale.get(n);
    boolean certified = setting.method() == Method.CERTIFIED;
    return new Measurement(
        truth.number,
        truth.cycle.ramification(),
        k,
        digits(error.upper(), scale, setting.precision()),
        certified ? digits(radius, scale, setting.precision()) : Double.NaN,
        certified && error.excludesZero() ? decades(radius, error.upper()) : Double.NaN);
  }

  private Pairing pair(Truth truth, Cycle found) {
    return truth.conjugates.stream()
        .map(conjugate -> pair(truth, conjugate, found))
        .min(Comparator.comparingDouble(Pairing::cost))
        .orElseThrow();
  }

  private Pairing pair(Truth truth, Polynomial conjugate, Cycle found) {
    Work.checkpoint();
    List<ComplexBall> errors = new ArrayList<>();
    double cost = 0;
    for (int n = 0; n < truth.scale.size(); n++) {
      ComplexBall computed = found.coefficient(truth.cycle.start() + n).midpoint();
      ComplexBall error = arithmetic.subtract(computed, conjugate.get(n));
      errors.add(error);
      // Below this floor an error is the reference's own.
      Magnitude floor = truth.scale.get(n).scaled(-arithmetic.bits());
      cost += decades(error.upper().max(floor), truth.scale.get(n));
    }
    return new Pairing(truth, found, errors, cost);
  }

  /** The series for t times each e-th root of unity. */
  private List<Polynomial> conjugates(Cycle cycle) {
    int e = cycle.ramification();
    if (e == 1) {
      return List.of(cycle.coefficients());
    }
    List<ComplexBall> unity =
        IntStream.range(0, e).mapToObj(k -> Radicals.rootOfUnity(arithmetic, k, e)).toList();
    List<Polynomial> conjugates = new ArrayList<>();
    for (int j = 0; j < e; j++) {
      long turn = j;
      conjugates.add(
          Polynomial.of(
              cycle.coefficients().size(),
              n ->
                  arithmetic.multiply(
                      cycle.coefficients().get(n),
                      unity.get(Math.floorMod(turn * (cycle.start() + n), e)))));
    }
    return conjugates;
  }

  private static List<Magnitude> scale(Cycle cycle) {
    List<ComplexBall> terms =
        IntStream.range(cycle.start(), cycle.end()).mapToObj(cycle::coefficient).toList();
    Magnitude largest =
        terms.stream().map(ComplexBall::lower).reduce(Magnitude.ONE, Magnitude::max);
    return terms.stream().map(term -> term.excludesZero() ? term.lower() : largest).toList();
  }

  private static double digits(Magnitude error, Magnitude scale, int precision) {
    return error.isZero() ? precision : Math.max(0, Math.min(precision, decades(scale, error)));
  }

  /** log10(a / b). */
  static double decades(Magnitude a, Magnitude b) {
    return (a.log2() - b.log2()) * DIGITS_PER_BIT;
  }

  private static List<Integer> indices(List<Cycle> cycles) {
    return cycles.stream().map(Cycle::ramification).sorted(Comparator.reverseOrder()).toList();
  }

  private static int sum(List<Integer> indices) {
    return indices.stream().mapToInt(Integer::intValue).sum();
  }
}
