package org.puiseux.internal.output.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.puiseux.Evaluator;
import org.puiseux.internal.output.picture.CurvePicture.Point;
import org.puiseux.internal.output.picture.Interval;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;
import org.puiseux.model.Value;

/**
 * The values of y over a range of real x. Between two critical points no two values meet, so that
 * joining them in the order of their size gives the arcs of the curve.
 */
final class Trace {
  /** Further samples on each side of a real critical point, as parts of the range. */
  private static final double[] APPROACH = {1e-20, 1e-9, 1e-6, 1e-5, 1e-4, 4e-4, 1e-3, 2e-3, 4e-3};

  private static final int DIVISIONS = 8;

  private final List<BigDecimal> grid = new ArrayList<>();
  private final NavigableSet<BigDecimal> breaks = new TreeSet<>();
  private final Map<BigDecimal, List<Ball>> values = new TreeMap<>();

  /** Samples the curve at so many even steps, and more closely near the critical points. */
  Trace(Evaluator function, Interval range, int steps, List<Ball> critical, Work work) {
    for (int k = 0; k <= steps; k++) {
      grid.add(range.at((double) k / steps));
    }
    Set<BigDecimal> samples = new TreeSet<>(grid);
    BigDecimal step = Interval.times(range.length(), 1.0 / steps);
    for (Ball point : critical.stream().filter(x -> range.contains(x.re())).toList()) {
      if (SeriesArcs.isReal(point)) {
        breaks.add(point.re());
        for (double part : APPROACH) {
          samples.add(point.re().add(Interval.times(range.length(), part)));
          samples.add(point.re().subtract(Interval.times(range.length(), part)));
        }
      } else if (point.im().abs().compareTo(step) < 0) {
        // A point just off the axis bends the curve sharply: its step is divided.
        int cell = point.re().subtract(range.low()).divide(step, MathContext.DECIMAL64).intValue();
        for (int k = 1; k < DIVISIONS; k++) {
          samples.add(range.at((cell + (double) k / DIVISIONS) / steps));
        }
      }
    }
    samples.removeAll(breaks);
    List<BigDecimal> xs = List.copyOf(samples);
    List<List<Ball>> fibres = work.map(xs.size(), n -> finiteValues(function, xs.get(n)));
    for (int n = 0; n < xs.size(); n++) {
      values.put(xs.get(n), fibres.get(n));
    }
  }

  private static List<Ball> finiteValues(Evaluator function, BigDecimal x) {
    List<Value> fibre = function.unorderedAt(Rational.of(x));
    return fibre.stream().filter(Ball.class::isInstance).map(Ball.class::cast).toList();
  }

  /** The real arcs, or those of the real parts of all values. */
  List<List<Point>> arcs(boolean realParts) {
    List<List<Point>> arcs = new ArrayList<>();
    List<List<Point>> open = new ArrayList<>();
    int breaksPassed = 0;
    for (BigDecimal x : values.keySet()) {
      List<BigDecimal> ys = heights(x, realParts);
      if (ys.size() != open.size() || breaks.headSet(x).size() != breaksPassed) {
        open = Stream.<List<Point>>generate(ArrayList::new).limit(ys.size()).toList();
        arcs.addAll(open);
        breaksPassed = breaks.headSet(x).size();
      }
      for (int k = 0; k < ys.size(); k++) {
        open.get(k).add(new Point(x, ys.get(k)));
      }
    }
    return arcs;
  }

  /** The heights at the even steps: a fair sample of where the curve runs. */
  List<BigDecimal> heights(boolean realParts) {
    return grid.stream().flatMap(x -> heights(x, realParts).stream()).toList();
  }

  private List<BigDecimal> heights(BigDecimal x, boolean realParts) {
    return values.getOrDefault(x, List.of()).stream()
        .filter(y -> realParts || SeriesArcs.isReal(y))
        .map(Ball::re)
        .sorted()
        .toList();
  }
}
