package org.puiseux.internal.surface;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.work.Work;

/**
 * Follows all sheets along one segment in hardware doubles, with proved radii. It gives up where
 * their precision or their range does not suffice. Each comparison is false for a NaN, and then
 * proves nothing.
 */
final class DoubleTracker {
  private static final int MOST_STEPS = 1000;
  private static final double SHORTEST_STEP = 0x1p-32;

  /** If a step must shrink below this part, its series are found anew on the shorter one. */
  private static final double SHORTEST_PART = 0x1p-5;

  /** Covers the error of a double that stands for a ball, or for a value of a predictor. */
  private static final double ROUNDING = 0x1p-48;

  private final int degree;
  private final TaylorModels curve;
  private final Predictor predictor;
  private final RoucheTest tubes;
  private final Discs ends;
  private final Discs target;

  /** Disc i holds sheet i at the present point. */
  private final Discs sheets;

  private final long yScale;
  private final @Nullable List<Tube> proved;
  private double load;

  /** Takes a list for the proved steps, if they are wanted. */
  DoubleTracker(
      Arithmetic arithmetic,
      List<Polynomial> columns,
      Fibre from,
      Fibre to,
      @Nullable List<Tube> proved) {
    this.proved = proved;
    degree = columns.size() - 1;
    List<ComplexBall> xs = List.of(from.x().ball(arithmetic), to.x().ball(arithmetic));
    long xScale = scale(xs.get(0).upper().max(xs.get(1).upper()));
    yScale = (scale(from.values()) + scale(to.values())) / 2;
    curve = new TaylorModels(columns, xScale, yScale);
    predictor = new Predictor(curve);
    tubes = new RoucheTest(predictor, degree);
    ends = new Discs(xs, xScale);
    sheets = new Discs(from.values(), yScale);
    target = new Discs(to.values(), yScale);
  }

  /** The exponent of the nearest power of two, so that high powers stay in range. */
  private static long scale(Magnitude size) {
    return size.isZero() ? 0 : Math.round(size.log2());
  }

  /** The median exponent of some values. */
  private static long scale(List<ComplexBall> values) {
    long[] exponents = new long[values.size()];
    Arrays.setAll(exponents, i -> scale(values.get(i).upper()));
    Arrays.sort(exponents);
    return exponents[exponents.length / 2];
  }

  /** For each value at the start, the position of its continuation at the end. */
  Optional<int[]> follow() {
    double done = 0;
    double step = 1;
    for (int count = 0; count < MOST_STEPS && step > SHORTEST_STEP; count++) {
      Work.checkpoint();
      boolean last = step >= 1 - done;
      step = last ? 1 - done : step;
      expand(done, step);
      double part = provedPart();
      if (part == 0 ? tubes.load(0) > RoucheTest.LIMIT / 2 && step < 0x1p-9 : !advance()) {
        return Optional.empty();
      }
      if (proved != null && part > 0) {
        proved.add(new Tube(done, step, part, predictor.series, sheets.radii, yScale));
      }
      if (last && part == 1) {
        return positions();
      }
      done += step * part;
      step *= part == 0 ? SHORTEST_PART : part * Math.min(2, factor());
    }
    return Optional.empty();
  }

  private void expand(double done, double step) {
    ComplexVector x = ends.centres;
    double re = x.re[1] - x.re[0];
    double im = x.im[1] - x.im[0];
    // The ends are below 1.5 in size, so that the roundings of x and h stay below 2^-48.
    double blur = Math.max(ends.radii[0], ends.radii[1]) + ROUNDING;
    blur += proved == null ? 0 : Tube.SLACK * ComplexVector.size(re, im);
    curve.moveTo(x.re[0] + done * re, x.im[0] + done * im, step * re, step * im, blur);
    predictor.expand(sheets.centres);
  }

  /** A part of the step on which the tubes are proved; zero if that is too short. */
  private double provedPart() {
    for (double part = 1; part >= SHORTEST_PART; part *= Math.max(0.4, Math.min(0.9, factor()))) {
      load = tubes.load(part);
      if (load <= RoucheTest.LIMIT) {
        return part;
      }
    }
    return 0;
  }

  /** A guess at the factor on the length that would bring the load to half its limit. */
  private double factor() {
    return Math.pow(RoucheTest.LIMIT / 2 / load, 1.0 / (TaylorModels.ORDER + 2));
  }

  /** Moves the sheets to the end of the tubes, if each disc meets no tube but its own. */
  private boolean advance() {
    ComplexVector start = predictor.series[0];
    for (int i = 0; i < degree; i++) {
      for (int j = 0; j < degree; j++) {
        if (j != i && !sheets.misses(i, start, j, tubes.radius(j))) {
          return false;
        }
      }
    }
    predictor.evaluate(sheets.centres);
    for (int i = 0; i < degree; i++) {
      sheets.radii[i] = tubes.radius(i) + ROUNDING * predictor.size(i);
    }
    return true;
  }

  /** Each sheet lies in one of the target's discs: the only one that its own disc meets. */
  private Optional<int[]> positions() {
    int[] positions = new int[degree];
    for (int i = 0; i < degree; i++) {
      int sheet = i;
      positions[i] =
          Spacing.only(degree, k -> !sheets.misses(sheet, target.centres, k, target.radii[k]));
      if (positions[i] < 0) {
        return Optional.empty();
      }
    }
    return Optional.of(positions);
  }

  /** Discs in doubles. */
  private static final class Discs {
    final ComplexVector centres;
    final double[] radii;

    /** Holds the balls times 2^-scale. */
    Discs(List<ComplexBall> balls, long scale) {
      centres = new ComplexVector(balls.size());
      radii = new double[balls.size()];
      for (int i = 0; i < radii.length; i++) {
        centres.re[i] = balls.get(i).approximation().re(-scale);
        centres.im[i] = balls.get(i).approximation().im(-scale);
        radii[i] = balls.get(i).radius().toDouble(-scale) + ROUNDING * centres.size(i);
      }
    }

    /** Whether disc i is proved to miss a disc around entry k of a row. */
    boolean misses(int i, ComplexVector row, int k, double radius) {
      return centres.distanceDown(i, row, k) > radii[i] + radius;
    }
  }
}
