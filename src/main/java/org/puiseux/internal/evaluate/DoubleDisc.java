package org.puiseux.internal.evaluate;

import static org.puiseux.internal.ball.ComplexDoubles.largerPart;
import static org.puiseux.internal.ball.ComplexDoubles.norm;
import static org.puiseux.internal.ball.ComplexDoubles.power;

import java.util.stream.DoubleStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/**
 * The part of a disc in which {@link AlgebraicFunction} labels the values by its series, for points
 * that are given in doubles.
 */
final class DoubleDisc {
  /** Series that converge everywhere are first prepared as if they had this radius. */
  private static final double WIDE = 0x1p24;

  /** They are prepared anew for each such factor in the distance, up to the farthest. */
  private static final double WIDENING = 0x1p60;

  private static final double FARTHEST = 0x1p900;

  /** Covers the rounding of a squared distance over the squared reach, here and in balls. */
  private static final double EDGE = 1e-9;

  private static final int BITS = 144;

  /** Where a point lies, as far as doubles show. */
  enum Position {
    INSIDE,
    OUTSIDE,
    UNSURE
  }

  /** Series for the points up to a distance. The nearer they are, the fewer terms are computed. */
  private record Shell(double inverseReach, Memo<DoubleSeries> series) {}

  private final boolean infinity;
  private final double reach;
  private final double inverseReach;
  private final Shell[] shells;

  /** Whether the whole part lies beyond the range of doubles. */
  private final boolean remote;

  /** The centre is nearly high + low. */
  private final double highRe;

  private final double highIm;
  private final double lowRe;
  private final double lowIm;

  /** From this distance on, what x - high - low lacks is within one unit of 2^-53. */
  private final double nearest;

  /** An imaginary part of x - high - low that is below this may have the wrong sign. */
  private final double cutWidth;

  /**
   * One disc of convergence, for evaluation in doubles.
   *
   * @param radius of the disc; may be infinite
   * @param part the part of the radius within which points are served
   */
  private DoubleDisc(LocalSeries disc, double radius, double part, Work work) {
    infinity = disc.isInfinity();
    reach = part * radius;
    inverseReach = 1 / reach;
    double first = Math.min(part, 0.5) * (Double.isFinite(radius) ? radius : WIDE);
    double last = Math.min(Double.isFinite(radius) ? first : reach, FARTHEST);
    shells =
        DoubleStream.iterate(
                first, far -> far > 0 && far < FARTHEST * WIDENING, far -> far * WIDENING)
            .map(far -> Math.min(far, last))
            .distinct()
            .mapToObj(
                far -> new Shell(1 / far, new Memo<>(() -> new DoubleSeries(disc, far, work))))
            .toArray(Shell[]::new);
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), BITS);
    ComplexBall centre = disc.centre().sharp(BITS, work);
    boolean fits = centre.upper().exponent() < 1000;
    Magnitude served = disc.radius().orElse(Magnitude.HUGE).times(part);
    remote = centre.lower().minusDown(served).exponent() > Double.MAX_EXPONENT + 1;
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
    return new DoubleDisc(
        disc, radius(disc, Double.POSITIVE_INFINITY), AlgebraicFunction.CHOSEN_REACH, work);
  }

  /** A disc of the atlas. */
  static DoubleDisc of(LocalSeries disc, Work work) {
    double otherwise = disc.isInfinity() ? 1 : Double.POSITIVE_INFINITY;
    return new DoubleDisc(disc, radius(disc, otherwise), Atlas.REACH, work);
  }

  /** A radius beyond the range of doubles counts as infinite: no shell goes that far. */
  private static double radius(LocalSeries disc, double otherwise) {
    return disc.radius().map(r -> r.toDouble(0)).orElse(otherwise);
  }

  Position position(double re, double im) {
    if (infinity) {
      return position(Double.isInfinite(reach) ? 0 : 1 / norm(re * reach, im * reach));
    }
    double a = re - highRe - lowRe;
    double b = im - highIm - lowIm;
    if (largerPart(a, b) >= nearest) {
      return offsetPosition(a, b);
    }
    return remote ? Position.OUTSIDE : Position.UNSURE;
  }

  Position offsetPosition(double re, double im) {
    return position(norm(re * inverseReach, im * inverseReach));
  }

  /**
   * Where a point lies in the disc. NaN is unsure.
   *
   * @param square the square of |X| over the reach; NaN leaves the position unsure
   */
  private static Position position(double square) {
    if (square > 1 + EDGE) {
      return Position.OUTSIDE;
    }
    return square < 1 - EDGE ? Position.INSIDE : Position.UNSURE;
  }

  /** The largest |X| that is inside. */
  double reach() {
    return reach;
  }

  /** Whether an X that is inside lies beyond half the radius, where no series are summed. */
  boolean isOuter(double re, double im) {
    return reach < FARTHEST
        && shells.length == 1
        && norm(re * shells[0].inverseReach(), im * shells[0].inverseReach()) >= 1;
  }

  /** Writes the two parts of X for a point inside, unless its side of the cut is in doubt. */
  boolean coordinate(double re, double im, double[] out) {
    if (infinity) {
      power(re, im, -1, out, 0);
      // An imaginary part that underflows no longer tells the side of the cut.
      return DoubleSeries.isInRange(largerPart(re, im)) && (out[1] != 0 || im == 0);
    }
    out[0] = re - highRe - lowRe;
    out[1] = im - highIm - lowIm;
    return Math.abs(out[1]) >= cutWidth || out[0] > 0;
  }

  /** Writes the values at an X inside, unless it returns false. */
  boolean sumAtOffset(double re, double im, double[] out) {
    for (Shell shell : shells) {
      if (norm(re * shell.inverseReach(), im * shell.inverseReach()) < 1) {
        return shell.series().get().sum(re, im, out);
      }
    }
    return false;
  }
}
