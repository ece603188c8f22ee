package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.model.SeriesLabel;

/**
 * The cycles above one point, ready to be summed. A cycle is split into e series in X = t^e, so
 * that its e values cost one pass over its terms.
 */
public final class TruncatedSeries {
  private final List<Cycle> cycles;
  private final Supplier<TailBound> tail;
  private final int bits;
  private final Map<Integer, List<ComplexBall>> rootsOfUnity = new HashMap<>();

  /** The rows of each cycle, by order. */
  private final Map<Integer, List<BallPolynomial[]>> rows = new ConcurrentHashMap<>();

  public TruncatedSeries(Arithmetic arithmetic, List<Cycle> cycles, Supplier<TailBound> tail) {
    this.cycles = cycles;
    this.tail = tail;
    this.bits = arithmetic.bits();
    for (Cycle cycle : cycles) {
      rootsOfUnity.computeIfAbsent(cycle.ramification(), n -> rootsOfUnity(arithmetic, n));
    }
  }

  /** The powers of exp(2 pi i / n), from 0 to n - 1. */
  public static List<ComplexBall> rootsOfUnity(Arithmetic arithmetic, int n) {
    List<ComplexBall> roots = new ArrayList<>(List.of(ComplexBall.ONE));
    for (int k = 1; k < n; k++) {
      roots.add(2 * k == n ? ComplexBall.ONE.negate() : Radicals.rootOfUnity(arithmetic, k, n));
    }
    return roots;
  }

  public List<Cycle> cycles() {
    return cycles;
  }

  /** The working precision at which the coefficients were found. */
  public int bits() {
    return bits;
  }

  /** The cycle and the conjugate of each value, in the order of {@link #values}. */
  public List<SeriesLabel> labels() {
    List<SeriesLabel> labels = new ArrayList<>();
    for (int c = 0; c < cycles.size(); c++) {
      for (int j = 0; j < cycles.get(c).ramification(); j++) {
        labels.add(new SeriesLabel(c + 1, j));
      }
    }
    return List.copyOf(labels);
  }

  /**
   * Balls for all the values, by cycle and then by conjugate, from the known terms with exponents
   * below an order. Conjugate j takes exp(2 pi i j / e) times the principal root of X for t.
   */
  public List<ComplexBall> values(Arithmetic arithmetic, ComplexBall x, int order) {
    return widened(sums(arithmetic, x, order, e -> Radicals.root(arithmetic, x, e)), x, order);
  }

  /** The same, where conjugate 0 takes the {@link #parameter} at an angle for t. */
  public List<ComplexBall> values(Arithmetic arithmetic, ComplexBall x, int order, double angle) {
    return widened(partialSums(arithmetic, x, order, angle), x, order);
  }

  /** The sums of the known terms alone, without their {@link #tails}. */
  public List<ComplexBall> partialSums(
      Arithmetic arithmetic, ComplexBall x, int order, double angle) {
    return sums(arithmetic, x, order, e -> parameter(arithmetic, x, angle, e));
  }

  /** For each value, a bound on the terms that are left out, where |X| is at most the distance. */
  public List<Magnitude> tails(Magnitude distance, int order) {
    List<Magnitude> tails = new ArrayList<>();
    Magnitude common = tail.get().beyond(1, order, distance);
    for (Cycle cycle : cycles) {
      int e = cycle.ramification();
      int end = end(cycle, order);
      Magnitude rest =
          end < (long) order * e ? tail.get().beyond(e, end, distance) : common.times(e);
      tails.addAll(Collections.nCopies(e, rest));
    }
    return tails;
  }

  /**
   * The e-th root of X whose argument is about the angle over e.
   *
   * @param angle an argument of X, on any turn, to within a quarter of a turn
   */
  public static ComplexBall parameter(Arithmetic arithmetic, ComplexBall x, double angle, int e) {
    if (e == 1) {
      return x;
    }
    // The radicand is turned to the positive axis, far from the cut of the principal root.
    ComplexBall turn = arithmetic.of(WideComplex.polar(0, angle / e));
    ComplexBall radicand = arithmetic.divide(x, arithmetic.pow(turn, e));
    return arithmetic.multiply(turn, Radicals.root(arithmetic, radicand, e));
  }

  private List<ComplexBall> widened(List<ComplexBall> sums, ComplexBall x, int order) {
    List<Magnitude> tails = tails(x.upper(), order);
    for (int k = 0; k < sums.size(); k++) {
      sums.set(k, sums.get(k).widened(tails.get(k)));
    }
    return sums;
  }

  private List<ComplexBall> sums(
      Arithmetic arithmetic, ComplexBall x, int order, Function<Integer, ComplexBall> root) {
    List<ComplexBall> values = new ArrayList<>();
    Map<Integer, ComplexBall> parameters = new HashMap<>();
    List<BallPolynomial[]> split = rows.computeIfAbsent(order, this::rows);
    for (int c = 0; c < cycles.size(); c++) {
      Cycle cycle = cycles.get(c);
      int e = cycle.ramification();
      ComplexBall t = parameters.computeIfAbsent(e, root);
      ComplexBall[] parts = new ComplexBall[e];
      ComplexBall power = arithmetic.pow(t, cycle.start());
      for (int r = 0; r < e; r++) {
        power = r == 0 ? power : arithmetic.multiply(power, t);
        ComplexBall row = arithmetic.evaluate(split.get(c)[r], x);
        parts[r] = cycle.start() == 0 && r == 0 ? row : arithmetic.multiply(row, power);
      }
      for (int j = 0; j < e; j++) {
        values.add(conjugate(arithmetic, parts, cycle.start(), j));
      }
    }
    return values;
  }

  /** Row r of a cycle holds the coefficients of t^(start + r), t^(start + r + e), and so on. */
  private List<BallPolynomial[]> rows(int order) {
    List<BallPolynomial[]> split = new ArrayList<>();
    for (Cycle cycle : cycles) {
      int e = cycle.ramification();
      BallPolynomial kept = cycle.coefficients().slice(0, end(cycle, order) - cycle.start());
      BallPolynomial[] own = new BallPolynomial[e];
      Arrays.setAll(
          own,
          r -> e == 1 ? kept : BallPolynomial.of(kept.size() / e + 1, k -> kept.get(r + k * e)));
      split.add(own);
    }
    return split;
  }

  private static int end(Cycle cycle, int order) {
    return (int) Math.min(cycle.end(), (long) order * cycle.ramification());
  }

  private ComplexBall conjugate(Arithmetic arithmetic, ComplexBall[] parts, int start, int j) {
    int e = parts.length;
    List<ComplexBall> roots = Objects.requireNonNull(rootsOfUnity.get(e));
    ComplexBall sum = ComplexBall.ZERO;
    for (int r = 0; r < e; r++) {
      int turn = Math.floorMod((long) j * (start + r), e);
      sum =
          turn == 0
              ? arithmetic.add(sum, parts[r])
              : arithmetic.multiplyAdd(parts[r], roots.get(turn), sum);
    }
    return sum;
  }
}
