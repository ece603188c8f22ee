package org.puiseux.internal.surface.tracking;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.work.Work;

/**
 * Follows all sheets along one segment in hardware doubles, with proved radii, for as long as their
 * precision and their range suffice. Each comparison is false for a NaN, and then proves nothing.
 */
final class DoubleTracker {
  /** If a step must shrink below this part, its series are found anew on the shorter one. */
  private static final double SHORTEST_PART = 0x1p-5;

  /** After so many such steps in a row, rounding is taken to be the obstacle. */
  private static final int MOST_FAILURES = 6;

  private final NewtonBasis basis;
  private final TaylorModels curve;
  private final Predictor predictor;
  private final RoucheTest test;
  private final List<Tube> tubes = new ArrayList<>();

  /** The ends of the segment, in X. */
  private final ComplexVector ends = new ComplexVector(2);

  private final double[] endRadii = new double[2];

  /** Disc i holds sheet i at the present point. */
  private ComplexVector centres;

  private double[] radii;
  private double done;
  private double step;
  private double load;

  /**
   * A tracker at the start of a segment.
   *
   * @param step a guess at the part of the segment that the first step covers
   */
  DoubleTracker(
      Arithmetic arithmetic, NewtonForm form, Fibre from, RefinablePoint end, double step) {
    this.step = step;
    basis = form.basis;
    curve = new TaylorModels(form);
    predictor = new Predictor(form, curve);
    test = new RoucheTest(predictor, basis);
    for (int n = 0; n < 2; n++) {
      ComplexBall x = (n == 0 ? from.x() : end).ball(arithmetic);
      endRadii[n] = store(arithmetic.subtract(x, form.origin).scaled(-form.xScale), ends, n);
    }
    centres = new ComplexVector(basis.degree());
    radii = new double[basis.degree()];
    for (int i = 0; i < radii.length; i++) {
      radii[i] = store(basis.coordinate(i, from.values().get(i)), centres, i);
    }
  }

  /** Writes the centre of a disc that holds a ball, and gives its radius. */
  private static double store(ComplexBall ball, ComplexVector centres, int i) {
    centres.re[i] = ball.approximation().re(0);
    centres.im[i] = ball.approximation().im(0);
    return ball.radius().toDouble(0) + Tube.ROUNDING * centres.size(i);
  }

  /** The part of the segment that is proved. */
  double done() {
    return done;
  }

  /** Disjoint balls for the sheets at the present point, after at least one step. */
  List<ComplexBall> values() {
    return basis.values(centres, radii);
  }

  /** The steps so far, as a function that gives balls for the sheets at a part of the segment. */
  DoubleFunction<List<ComplexBall>> enclosures() {
    return enclosures(basis, List.copyOf(tubes));
  }

  private static DoubleFunction<List<ComplexBall>> enclosures(NewtonBasis basis, List<Tube> tubes) {
    return part -> {
      int n = 0;
      while (n + 1 < tubes.size() && tubes.get(n).end() < part) {
        n++;
      }
      return basis.values(tubes.get(n).at(part), tubes.get(n).radii);
    };
  }

  /** Makes at most {@code count} steps. Says whether it is worth going on. */
  boolean advance(int count) {
    int failures = 0;
    for (int taken = 0; taken < count && done < 1; ) {
      Work.checkpoint();
      boolean last = step >= 1 - done;
      step = last ? 1 - done : step;
      expand();
      double part = provedPart();
      if (part == 0) {
        step *= SHORTEST_PART;
        // If the test fails even for a step of length 0, the cause is rounding, or else majorants
        // that were built for too long a step.
        if (++failures == MOST_FAILURES || (failures > 2 && test.load(0) > RoucheTest.LIMIT / 2)) {
          return false;
        }
      } else if (join()) {
        Tube tube = new Tube(done, step, part, predictor.series, test.radii());
        tubes.add(tube);
        done = last && part == 1 ? 1 : tube.end();
        centres = tube.at(done);
        radii = tube.radii;
        step *= part * Math.min(4, factor());
        failures = 0;
        taken++;
      } else {
        return false;
      }
    }
    return done < 1;
  }

  private void expand() {
    double re = ends.re[1] - ends.re[0];
    double im = ends.im[1] - ends.im[0];
    // The radii of the ends hold 32 units of their sizes. Converting them took 8, and X and h take
    // 5.
    double reached = done + step;
    double blur =
        endRadii[0] + reached * endRadii[1] + Tube.slack(reached) * ComplexVector.size(re, im);
    curve.moveTo(ends.re[0] + done * re, ends.im[0] + done * im, step * re, step * im, blur);
    predictor.expand(centres);
  }

  /** A part of the step on which the tubes are proved; zero if that is too short. */
  private double provedPart() {
    for (double part = 1; part >= SHORTEST_PART; part *= Math.max(0.4, Math.min(0.9, factor()))) {
      load = test.load(part);
      if (load <= RoucheTest.LIMIT) {
        return part;
      }
    }
    return 0;
  }

  /** A guess at the factor on the length that would bring the load to half its limit. */
  private double factor() {
    return StrictMath.pow(RoucheTest.LIMIT / 2 / load, 1.0 / (TaylorModels.ORDER + 2));
  }

  /** Whether each sheet is in its own tube: its disc meets no other one. */
  private boolean join() {
    double[] widths = test.radii();
    for (int i = 0; i < radii.length; i++) {
      for (int j = 0; j < radii.length; j++) {
        double both = basis.slopes[j][i] * radii[i] + basis.slopes[i][j] * widths[j];
        if (j != i && !(predictor.distanceAtStart(centres, i, j) > both)) {
          return false;
        }
      }
    }
    return true;
  }
}
