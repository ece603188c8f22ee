package org.puiseux.internal.surface.tracking;

import java.util.Optional;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * A holomorphic map x(s) of the unit disc that meets no critical point, with x(0) on a segment.
 * Within the image, the segment can be moved to the path from x(start) through x(0) to x(end).
 *
 * @param start the s of one end of the segment, to within {@link #ERROR}
 * @param end the s of the other end
 */
public record StepMap(StepMap.Shape shape, WideComplex start, WideComplex end) {
  static final double ERROR = 0x1p-40;

  /** A wider disc than this many times the segment would only spoil the bounds on the sheets. */
  private static final double WIDEST = 8;

  private static final double NARROWEST_ANNULUS = 0.25;

  /** The map. */
  sealed interface Shape {
    /** The Taylor series of x(s), modulo s^length. */
    BallPolynomial series(Arithmetic arithmetic, int length);

    /**
     * The s of a point on the line of the segment, to within {@link #ERROR}; empty if the way there
     * may leave the image although s is in the unit disc.
     */
    Optional<WideComplex> preimage(CriticalPlane plane, RefinablePoint x);

    /** A bound on x(s) for all s in the unit disc. */
    Magnitude size(Arithmetic arithmetic);
  }

  /** How far from 0 the ends are. */
  double reach() {
    return start.abs().max(end.abs()).toDouble(0) + 2 * ERROR;
  }

  /** Whether an s that is known to within {@link #ERROR} is within the reach. */
  boolean reaches(WideComplex s) {
    return s.abs().toDouble(0) + 1.5 * ERROR <= reach();
  }

  /**
   * The better of two maps for a segment, around a point on it.
   *
   * @param neighbour the number of the critical point that is nearest to the start
   */
  public static StepMap of(
      CriticalPlane plane,
      RefinablePoint start,
      RefinablePoint middle,
      RefinablePoint end,
      int neighbour) {
    StepMap disc = disc(plane, start, middle, end);
    if (disc.reach() < 2 / WIDEST) {
      return disc;
    }
    return annulus(plane, start, middle, end, neighbour)
        .filter(annulus -> annulus.reach() < disc.reach())
        .orElse(disc);
  }

  private static StepMap disc(
      CriticalPlane plane, RefinablePoint start, RefinablePoint middle, RefinablePoint end) {
    WideComplex back = plane.difference(start, middle).approximation();
    WideComplex forth = plane.difference(end, middle).approximation();
    Magnitude size =
        plane.nearest(middle).clearance().min(back.abs().max(forth.abs()).times(WIDEST));
    WideComplex radius = WideComplex.of(size.toDoubleDown(-size.exponent()), 0, size.exponent());
    return new StepMap(
        new Disc(middle, radius), back.times(radius.inverse()), forth.times(radius.inverse()));
  }

  /** If the segment leads away from the centre, it stays between the circles through its ends. */
  private static Optional<StepMap> annulus(
      CriticalPlane plane,
      RefinablePoint start,
      RefinablePoint middle,
      RefinablePoint end,
      int neighbour) {
    RefinablePoint centre = plane.point(neighbour);
    WideComplex inner = plane.difference(start, centre).approximation();
    WideComplex direction = plane.difference(end, start).approximation();
    if (!leadsAway(inner, direction)) {
      return Optional.empty();
    }
    WideComplex arm = plane.difference(middle, centre).approximation();
    WideComplex back = log(inner.times(arm.inverse()));
    WideComplex forth = log(plane.difference(end, centre).approximation().times(arm.inverse()));
    double halfWidth =
        Math.min(
            plane.annulus(neighbour, arm.abs()), WIDEST * back.abs().max(forth.abs()).toDouble(0));
    if (halfWidth < NARROWEST_ANNULUS) {
      return Optional.empty();
    }
    WideComplex factor = WideComplex.of(1 / halfWidth, 0, 0);
    return Optional.of(
        new StepMap(
            new Annulus(centre, middle, halfWidth, direction),
            back.times(factor),
            forth.times(factor)));
  }

  /** Whether the distance from the centre grows, from an offset on, all along a direction. */
  private static boolean leadsAway(WideComplex offset, WideComplex direction) {
    return Math.abs(direction.times(offset.inverse()).arg()) <= 1.5;
  }

  private static WideComplex log(WideComplex z) {
    return WideComplex.of(z.abs().log2() * Math.log(2), z.arg(), 0);
  }

  /** The map x = middle + radius s. */
  private record Disc(RefinablePoint middle, WideComplex radius) implements Shape {
    @Override
    public BallPolynomial series(Arithmetic arithmetic, int length) {
      return BallPolynomial.of(middle.ball(arithmetic), arithmetic.of(radius)).slice(0, length);
    }

    @Override
    public Optional<WideComplex> preimage(CriticalPlane plane, RefinablePoint x) {
      return Optional.of(
          plane.difference(x, middle, radius.abs()).approximation().times(radius.inverse()));
    }

    @Override
    public Magnitude size(Arithmetic arithmetic) {
      return middle.ball(arithmetic).upper().plus(arithmetic.of(radius).upper());
    }
  }

  /** The map x = centre + (middle - centre) exp(halfWidth s), which crosses many scales at once. */
  private record Annulus(
      RefinablePoint centre, RefinablePoint middle, double halfWidth, WideComplex direction)
      implements Shape {
    @Override
    public BallPolynomial series(Arithmetic arithmetic, int length) {
      ComplexBall rate = arithmetic.of(WideComplex.of(halfWidth, 0, 0));
      ComplexBall[] terms = new ComplexBall[length];
      terms[0] = arm(arithmetic);
      for (int k = 1; k < length; k++) {
        terms[k] = arithmetic.divide(arithmetic.multiply(terms[k - 1], rate), arithmetic.of(k));
      }
      terms[0] = middle.ball(arithmetic);
      return BallPolynomial.of(terms);
    }

    @Override
    public Optional<WideComplex> preimage(CriticalPlane plane, RefinablePoint x) {
      WideComplex offset = plane.difference(x, centre).approximation();
      WideComplex arm = plane.difference(middle, centre).approximation();
      return Optional.of(
              log(offset.times(arm.inverse())).times(WideComplex.of(1 / halfWidth, 0, 0)))
          .filter(unused -> leadsAway(offset, direction));
    }

    @Override
    public Magnitude size(Arithmetic arithmetic) {
      long growth = (long) (halfWidth / Math.log(2)) + 2;
      return centre.ball(arithmetic).upper().plus(arm(arithmetic).upper().scaled(growth));
    }

    private ComplexBall arm(Arithmetic arithmetic) {
      return arithmetic.subtract(middle.ball(arithmetic), centre.ball(arithmetic));
    }
  }
}
