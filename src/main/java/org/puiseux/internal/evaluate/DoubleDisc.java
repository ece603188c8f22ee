package org.puiseux.internal.evaluate;

import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/** Part of a disc, for points that are given in doubles. */
final class DoubleDisc {
  /** Stands for the radius of series that converge everywhere. */
  private static final double WIDE = 0x1p24;

  private static final int BITS = 144;

  private final boolean infinity;
  private final double reach;
  private final double inverseReach;
  private final Memo<DoubleSeries> series;

  /** The centre is nearly high + low. */
  private final double highRe;

  private final double highIm;
  private final double lowRe;
  private final double lowIm;

  /** From this distance on, what x - high - low lacks is within one unit of 2^-53. */
  private final double nearest;

  /** An imaginary part of x - high - low that is below this may have the wrong sign. */
  private final double cutWidth;

  /** Takes the part of the radius that is served, and the radius to assume if there is none. */
  private DoubleDisc(LocalSeries disc, double part, double otherwise, Work work) {
    infinity = disc.isInfinity();
    double distance = part * disc.radius().map(r -> r.toDoubleDown(0)).orElse(otherwise);
    reach = Math.min(distance, 0x1p900);
    inverseReach = 1 / reach;
    double served = reach;
    series = new Memo<>(() -> new DoubleSeries(disc, served, work));
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), BITS);
    ComplexBall centre = disc.centre().sharp(BITS, work);
    boolean fits = centre.upper().exponent() < 1000;
    highRe = fits ? centre.approximation().re(0) : Double.NaN;
    highIm = fits ? centre.approximation().im(0) : Double.NaN;
    ComplexBall rest =
        fits
            ? arithmetic.subtract(centre, DoubleFunction.exact(highRe, highIm).sharp(BITS, work))
            : ComplexBall.ZERO;
    lowRe = rest.approximation().re(0);
    lowIm = rest.approximation().im(0);
    // Low is within 8 units of the rest, and x - high is rounded at the size |X| + |low|.
    nearest = rest.upper().times(10).plus(rest.radius().scaled(53)).toDouble(0);
    cutWidth = disc.centre().isKnownReal() ? 0 : nearest * 0x1p-50;
  }

  /** The disc of a chosen centre. */
  static DoubleDisc chosen(LocalSeries disc, Work work) {
    return new DoubleDisc(disc, 0.5, WIDE, work);
  }

  /** A disc of the atlas. */
  static DoubleDisc of(LocalSeries disc, Work work) {
    return new DoubleDisc(disc, Atlas.REACH, disc.isInfinity() ? 1 : WIDE, work);
  }

  boolean holds(double re, double im) {
    if (infinity) {
      return (re * reach) * (re * reach) + (im * reach) * (im * reach) > 1;
    }
    return holdsOffset(re - highRe - lowRe, im - highIm - lowIm);
  }

  boolean holdsOffset(double re, double im) {
    double a = re * inverseReach;
    double b = im * inverseReach;
    return a * a + b * b < 1;
  }

  /** Writes the values at a point that the disc holds, unless it returns false. */
  boolean sum(double re, double im, double[] out) {
    if (infinity) {
      DoubleCycle.power(re, im, -1, out, 0);
      // An imaginary part that underflows no longer tells the side of the cut.
      return DoubleSeries.isInRange(Math.max(Math.abs(re), Math.abs(im)))
          && (out[1] != 0 || im == 0)
          && sumAtOffset(out[0], out[1], out);
    }
    double a = re - highRe - lowRe;
    double b = im - highIm - lowIm;
    return Math.max(Math.abs(a), Math.abs(b)) >= nearest
        && (Math.abs(b) >= cutWidth || a > 0)
        && sumAtOffset(a, b, out);
  }

  boolean sumAtOffset(double re, double im, double[] out) {
    return series.get().sum(re, im, out);
  }
}
