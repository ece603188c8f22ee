package org.puiseux.internal.experiment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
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

  /** One cycle, with its e conjugate series. */
  private record Truth(
      int number, Cycle cycle, List<BallPolynomial> conjugates, Magnitude largest) {
    /** What the error of the coefficient of t^k is relative to. */
    Magnitude scale(int k) {
      return cycle.coefficient(k).excludesZero() ? cycle.coefficient(k).lower() : largest;
    }
  }

  /** One conjugate of a true cycle beside a computed one, on the powers that both know. */
  private record Pairing(Truth truth, BallPolynomial conjugate, Cycle found) {
    IntStream powers() {
      return IntStream.range(
          Math.min(truth.cycle.start(), found.start()), Math.min(truth.cycle.end(), found.end()));
    }

    ComplexBall reference(int k) {
      return conjugate.get(k - truth.cycle.start());
    }
  }

  private record Match(Pairing pairing, double cost) {}

  /**
   * The reference above one point.
   *
   * @param digits each coefficient of the cycles must have this many
   * @throws InsufficientPrecisionException if one has fewer
   */
  Reference(Arithmetic arithmetic, Value point, List<Cycle> cycles, int digits) {
    this.arithmetic = arithmetic;
    this.point = point;
    Magnitude widest = Magnitude.ZERO;
    for (Cycle cycle : cycles) {
      Magnitude largest =
          IntStream.range(cycle.start(), cycle.end())
              .mapToObj(k -> cycle.coefficient(k).lower())
              .reduce(Magnitude.ONE, Magnitude::max);
      Truth truth = new Truth(truths.size() + 1, cycle, conjugates(cycle), largest);
      for (int k = cycle.start(); k < cycle.end(); k++) {
        widest = widest.max(cycle.coefficient(k).radius().dividedBy(truth.scale(k)));
      }
      truths.add(truth);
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

  /** Numbers as cycles of one term. */
  static List<Cycle> constants(List<ComplexBall> values) {
    return values.stream().map(y -> new Cycle(1, 0, 0, 1, BallPolynomial.of(y), Map.of())).toList();
  }

  /** What a method gives, unless it breaks down or refuses. */
  static <T> Optional<T> attempt(Supplier<T> method) {
    try {
      return Optional.of(method.get());
    } catch (ArithmeticException | InsufficientPrecisionException stop) {
      return Optional.empty();
    }
  }

  /** Measures what a method gave, which must be all the cycles. */
  Trial judge(Setting setting, Optional<List<Cycle>> cycles, boolean rightTree) {
    if (cycles.isEmpty()) {
      boolean proving = setting.method() == Method.CERTIFIED || setting.method() == Method.SERIES;
      return trial(setting, proving ? Outcome.REFUSED : Outcome.FAILED, List.of(), List.of());
    }
    List<Integer> found = indices(cycles.get());
    if (found.equals(expected())) {
      List<Measurement> terms =
          measure(setting, cycles.get(), setting.method() == Method.CERTIFIED);
      return trial(setting, rightTree ? Outcome.ANSWERED : Outcome.WRONG_TREE, found, terms);
    }
    return sum(found) == sum(expected())
        ? trial(setting, Outcome.WRONG_RAMIFICATION, found, List.of())
        : trial(setting, Outcome.FAILED, List.of(), List.of());
  }

  /** Measures any number of cycles, among which the conjugates of one may stand separately. */
  Trial score(Setting setting, List<Cycle> cycles, boolean balls) {
    List<Integer> found = indices(cycles);
    boolean possible =
        found.stream()
            .allMatch(
                e -> Collections.frequency(found, e) <= e * Collections.frequency(expected(), e));
    return possible
        ? trial(setting, Outcome.ANSWERED, found, measure(setting, cycles, balls))
        : trial(setting, Outcome.WRONG_RAMIFICATION, found, List.of());
  }

  /** For each true number, the candidate that stands for it: together they have the most digits. */
  List<Cycle> select(List<Cycle> candidates) {
    List<List<Match>> table =
        truths.stream()
            .map(truth -> candidates.stream().map(found -> match(truth, found)).toList())
            .toList();
    return Assignment.cheapest(table, Match::cost).stream().map(m -> m.pairing.found).toList();
  }

  private List<Integer> expected() {
    return indices(truths.stream().map(Truth::cycle).toList());
  }

  private Trial trial(
      Setting setting, Outcome outcome, List<Integer> found, List<Measurement> terms) {
    return new Trial(setting, point, outcome, expected(), found, terms);
  }

  /** Cycles of one ramification index are paired so that they have the most digits in all. */
  private List<Measurement> measure(Setting setting, List<Cycle> cycles, boolean balls) {
    List<Pairing> pairings = new ArrayList<>();
    for (int e : new TreeSet<>(indices(cycles))) {
      List<Cycle> alike = cycles.stream().filter(cycle -> cycle.ramification() == e).toList();
      List<Truth> partners =
          truths.stream().filter(truth -> truth.cycle.ramification() == e).toList();
      int uses = alike.size() > partners.size() ? e : 1;
      List<List<Match>> table = new ArrayList<>();
      for (Cycle found : alike) {
        table.add(
            partners.stream()
                .flatMap(truth -> Collections.nCopies(uses, match(truth, found)).stream())
                .toList());
      }
      Assignment.cheapest(table, Match::cost).forEach(match -> pairings.add(match.pairing));
    }
    pairings.sort(Comparator.comparing(pairing -> pairing.truth.number));
    List<Measurement> measurements = new ArrayList<>();
    for (Pairing pairing : pairings) {
      // A term that is zero in both series is not measured, unless the series has no other term.
      IntPredicate counts = k -> !pairing.reference(k).isZero() || !error(pairing, k).isZero();
      boolean any = pairing.powers().anyMatch(counts);
      pairing
          .powers()
          .filter(k -> !any || counts.test(k))
          .forEach(k -> measurements.add(measurement(setting, pairing, k, balls)));
    }
    return measurements;
  }

  private Measurement measurement(Setting setting, Pairing pairing, int k, boolean ball) {
    ComplexBall computed = pairing.found.coefficient(k);
    ComplexBall error = error(pairing, k);
    Magnitude radius = computed.radius();
    Magnitude scale = pairing.truth.scale(k);
    return new Measurement(
        pairing.truth.number,
        pairing.truth.cycle.ramification(),
        k,
        computed,
        pairing.reference(k),
        digits(error.upper(), scale, setting.precision()),
        ball ? digits(radius, scale, setting.precision()) : Double.NaN,
        ball && error.excludesZero() && !radius.isZero()
            ? decades(radius, error.upper())
            : Double.NaN,
        !radius.isLessThan(error.lower()));
  }

  private ComplexBall error(Pairing pairing, int k) {
    return arithmetic.subtract(pairing.found.coefficient(k).midpoint(), pairing.reference(k));
  }

  private Match match(Truth truth, Cycle found) {
    return truth.conjugates.stream()
        .map(conjugate -> new Pairing(truth, conjugate, found))
        .map(pairing -> new Match(pairing, cost(pairing)))
        .min(Comparator.comparingDouble(Match::cost))
        .orElseThrow();
  }

  private double cost(Pairing pairing) {
    Work.checkpoint();
    double cost = 0;
    for (int k : pairing.powers().toArray()) {
      // Below this floor an error is the reference's own. Such a term costs nothing, so that pairs
      // with different numbers of terms can be compared.
      Magnitude floor = pairing.truth.scale(k).scaled(-arithmetic.bits());
      cost += decades(error(pairing, k).upper().max(floor), floor);
    }
    return cost;
  }

  /** The series for t times each e-th root of unity. */
  private List<BallPolynomial> conjugates(Cycle cycle) {
    int e = cycle.ramification();
    if (e == 1) {
      return List.of(cycle.coefficients());
    }
    List<ComplexBall> unity =
        IntStream.range(0, e).mapToObj(k -> Radicals.rootOfUnity(arithmetic, k, e)).toList();
    List<BallPolynomial> conjugates = new ArrayList<>();
    for (int j = 0; j < e; j++) {
      long turn = j;
      conjugates.add(
          BallPolynomial.of(
              cycle.coefficients().size(),
              n ->
                  arithmetic.multiply(
                      cycle.coefficients().get(n),
                      unity.get(Math.floorMod(turn * (cycle.start() + n), e)))));
    }
    return conjugates;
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
