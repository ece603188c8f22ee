package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;

/**
 * One proved step of all sheets, in doubles. For 0 &lt;= s &lt;= length, at the part start + s step
 * of the segment and within {@link #SLACK} of it, sheet i over 2^scale is within radius i of the
 * polynomial in s whose coefficients are entry i of the rows.
 */
final class Tube {
  static final double SLACK = 0x1p-48;

  private final double start;
  private final double step;
  private final double length;
  private final ComplexVector[] series;
  private final double[] radii;
  private final long scale;

  /** Copies the arrays. */
  Tube(
      double start,
      double step,
      double length,
      ComplexVector[] series,
      double[] radii,
      long scale) {
    this.start = start;
    this.step = step;
    this.length = length;
    this.series = ComplexVector.several(series.length, radii.length);
    for (int m = 0; m < series.length; m++) {
      this.series[m].set(series[m]);
    }
    this.radii = radii.clone();
    this.scale = scale;
  }

  double end() {
    return start + step * length;
  }

  /** Balls for the sheets at a part of the segment that the step covers. */
  List<ComplexBall> at(Arithmetic arithmetic, double part) {
    double s = Math.max(0, Math.min(length, (part - start) / step));
    ComplexVector values = new ComplexVector(radii.length);
    for (int m = series.length - 1; m >= 0; m--) {
      values.scaleAndAdd(s, series[m]);
    }
    List<ComplexBall> balls = new ArrayList<>();
    for (int i = 0; i < radii.length; i++) {
      ComplexBall centre = arithmetic.of(WideComplex.of(values.re[i], values.im[i], scale));
      balls.add(centre.withRadius(Magnitude.of(radii[i], scale)));
    }
    return balls;
  }
}
