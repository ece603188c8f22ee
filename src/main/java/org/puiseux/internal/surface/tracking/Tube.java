package org.puiseux.internal.surface.tracking;

/**
 * One proved step of all sheets. For 0 &lt;= s &lt;= length, at the part start + s step of the
 * segment, sheet i is within radius i of a polynomial in s, in the coordinates of a {@link
 * NewtonBasis}. That stays true if the part is moved by its {@link #slack}.
 */
final class Tube {
  /** Covers the relative error of a double that stands for a ball, or for a polynomial's value. */
  static final double ROUNDING = 0x1p-48;

  final double[] radii;

  private final double start;
  private final double step;
  private final double length;
  private final ComplexVector[] series;

  /** Copies the series. */
  Tube(double start, double step, double length, ComplexVector[] series, double[] radii) {
    this.start = start;
    this.step = step;
    this.length = length;
    this.series = ComplexVector.several(series.length, radii.length);
    for (int m = 0; m < series.length; m++) {
      this.series[m].set(series[m]);
    }
    this.radii = radii;
  }

  static double slack(double part) {
    return 0x1p-48 * part + 0x1p-90;
  }

  double end() {
    return start + step * length;
  }

  /** The centres at a part of the segment that the step covers. */
  ComplexVector at(double part) {
    double s = Math.max(0, Math.min(length, (part - start) / step));
    ComplexVector values = new ComplexVector(radii.length);
    for (int m = series.length - 1; m >= 0; m--) {
      values.scaleAndAdd(s, series[m]);
    }
    return values;
  }
}
