package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.Nearest;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.surface.tracking.Tracker;
import org.puiseux.internal.work.Work;

/**
 * The d values of y above one point, in a fixed order and to any precision. Which of them are
 * infinite, and which are equal, is exact.
 */
public final class PointValues {
  private static final int POLE = -1;

  private final Function<Arithmetic, List<ComplexBall>> source;
  private final Map<Integer, List<ComplexBall>> known = new ConcurrentHashMap<>();

  /** For each value, the position of the first one that equals it. */
  private final int[] firsts;

  private final Work work;

  private PointValues(Function<Arithmetic, List<ComplexBall>> source, int[] firsts, Work work) {
    this.source = source;
    this.firsts = firsts;
    this.work = work;
  }

  /** In the order of a fibre of all sheets. */
  public static PointValues of(Fibre fibre, Tracker tracker, Work work) {
    return new PointValues(
        arithmetic -> {
          List<ComplexBall> roots = tracker.roots(arithmetic, fibre.x());
          return Permutations.select(roots, Spacing.match(arithmetic, fibre.values(), roots));
        },
        Permutations.identity(fibre.values().size()),
        work);
  }

  /** The constant terms of some series, in the order of their labels. */
  public static PointValues above(LocalSeries point, Work work) {
    int[] firsts = Precision.raise(work, point.reference().bits(), a -> firsts(a, point));
    return new PointValues(arithmetic -> constants(arithmetic, point), firsts, work);
  }

  public boolean isPole(int position) {
    return firsts[position] == POLE;
  }

  /** How many values equal the one at a position. */
  public int multiplicity(int position) {
    return (int) IntStream.of(firsts).filter(first -> first == firsts[position]).count();
  }

  /** A finite value. */
  public RefinablePoint value(int position) {
    return arithmetic ->
        known.computeIfAbsent(arithmetic.bits(), unused -> source.apply(arithmetic)).get(position);
  }

  /** The positions of the infinite values. */
  List<Integer> poles() {
    return IntStream.range(0, firsts.length).filter(this::isPole).boxed().toList();
  }

  /** The positions of the finite values that are nearest to a number: several at a tie. */
  public List<Integer> nearest(ExactPoint y) {
    List<Integer> distinct =
        IntStream.range(0, firsts.length).filter(k -> firsts[k] == k).boxed().toList();
    List<Integer> nearest =
        Nearest.among(
                distinct.stream().map(this::value).toList(), RefinablePoint.of(y), work.alone())
            .stream()
            .map(distinct::get)
            .toList();
    return IntStream.range(0, firsts.length)
        .filter(k -> nearest.contains(firsts[k]))
        .boxed()
        .toList();
  }

  private static List<ComplexBall> constants(Arithmetic arithmetic, LocalSeries point) {
    List<Cycle> cycles = point.series(1, arithmetic.bits()).cycles();
    return point.labels().stream()
        .map(label -> cycles.get(label.cycle() - 1).coefficient(0))
        .toList();
  }

  /**
   * Equal values have balls that meet. The tree's first edge has the true multiplicities, and so
   * the number of equal pairs; if no more pairs meet, no others do.
   */
  private static int[] firsts(Arithmetic arithmetic, LocalSeries point) {
    List<ComplexBall> values = constants(arithmetic, point);
    List<Integer> finite = new ArrayList<>();
    int[] firsts = new int[values.size()];
    long pairs = 0;
    for (int i = 0; i < firsts.length; i++) {
      firsts[i] = POLE;
      if (!Place.of(point, i).isPole()) {
        finite.add(i);
        for (int j : finite) {
          if (Spacing.meet(arithmetic, values.get(i), values.get(j))) {
            firsts[i] = firsts[i] == POLE ? j : firsts[i];
            pairs += i == j ? 1 : 2;
          }
        }
      }
    }
    for (int k : finite.isEmpty() ? List.<Integer>of() : point.tree().edges().get(0).partition()) {
      pairs -= (long) k * k;
    }
    if (pairs != 0) {
      throw new InsufficientPrecisionException("two values are not told apart");
    }
    return firsts;
  }
}
