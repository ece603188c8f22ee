package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/** Evenly spaced points on a circle, counter-clockwise from its rightmost point. */
public final class Circle implements SampledPath {
  private static final int ROUGH_BITS = 64;

  private final AlgebraicNumber centre;
  private final AlgebraicNumber radius;
  private final int count;

  /** Into how many arcs a step is cut, so that none exceeds a quarter of a turn. */
  private final int pieces;

  public Circle(AlgebraicNumber centre, AlgebraicNumber radius, int count) {
    Work work = Work.sequential();
    if (radius.imaginarySign(work) != 0 || radius.realSign(work) <= 0) {
      throw new InvalidInputException("the radius of a circle must be real and positive");
    }
    this.centre = centre;
    this.radius = radius;
    this.count = count;
    this.pieces = count < 4 ? 4 : 1;
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public AlgebraicNumber point(int i) {
    return centre.plus(radius.times(AlgebraicNumber.rootOfUnity(i, count)));
  }

  /** The whole circle counts, also the arc that would close it. */
  @Override
  public boolean meets(AlgebraicNumber point, Work work) {
    return power(point).isZero(work);
  }

  @Override
  public IntFunction<List<RefinablePoint>> corners(List<AlgebraicNumber> obstacles, Work work) {
    // A chord over the angle a stays within r a^2 / 8 of the circle, and (2 pi)^2 / 8 < 5.
    Magnitude r = radius.sharp(ROUGH_BITS, work).upper();
    Magnitude sag = r.times(5 / Math.pow((double) count * pieces, 2));
    List<AlgebraicNumber> close = new ArrayList<>();
    for (AlgebraicNumber obstacle : obstacles) {
      AlgebraicNumber spoke = obstacle.minus(centre);
      Magnitude sum = spoke.sharp(ROUGH_BITS, work).upper().plus(r);
      if (!sag.isLessThan(power(obstacle).sharp(ROUGH_BITS, work).lower().dividedByDown(sum))) {
        close.add(spoke.times(radius.inverse()));
      }
    }
    return i -> corners(i, close, work);
  }

  private List<RefinablePoint> corners(int i, List<AlgebraicNumber> close, Work work) {
    List<RefinablePoint> directions = new ArrayList<>();
    for (int k = i * pieces; k < (i + 1) * pieces; k++) {
      AlgebraicNumber from = AlgebraicNumber.rootOfUnity(k, count * pieces);
      AlgebraicNumber to = AlgebraicNumber.rootOfUnity(k + 1, count * pieces);
      new Arc(from, to, Rational.ZERO, Rational.ONE).cut(close, directions, work);
    }
    List<RefinablePoint> corners = new ArrayList<>();
    for (RefinablePoint direction : directions.subList(1, directions.size())) {
      corners.add(a -> a.multiplyAdd(direction.ball(a), radius.ball(a), centre.ball(a)));
    }
    return corners;
  }

  /** |point - centre|^2 - radius^2. */
  private AlgebraicNumber power(AlgebraicNumber point) {
    return point.minus(centre).norm().minus(radius.norm());
  }

  /** The part of the unit circle in the directions u + s (v - u), for s between two fractions. */
  private record Arc(AlgebraicNumber u, AlgebraicNumber v, Rational from, Rational to) {
    /** Adds the start of each of some shorter arcs that have no obstacle under their chords. */
    void cut(List<AlgebraicNumber> obstacles, List<RefinablePoint> starts, Work work) {
      Work.checkpoint();
      List<AlgebraicNumber> near = obstacles.isEmpty() ? obstacles : near(obstacles, work);
      if (near.isEmpty()) {
        starts.add(direction(from));
        return;
      }
      Rational middle = from.add(to).divide(Rational.of(2));
      new Arc(u, v, from, middle).cut(near, starts, work);
      new Arc(u, v, middle, to).cut(near, starts, work);
    }

    /** Those that may lie in the disc over the chord, which holds the arc and all its chords. */
    private List<AlgebraicNumber> near(List<AlgebraicNumber> obstacles, Work work) {
      int bits = 2 * ROUGH_BITS + 2 * to.subtract(from).denominator().bitLength();
      Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), AlgebraicNumber.rung(bits));
      ComplexBall p = direction(from).ball(arithmetic);
      ComplexBall q = direction(to).ball(arithmetic);
      ComplexBall disc =
          arithmetic.add(p, q).scaled(-1).widened(arithmetic.subtract(p, q).upper().scaled(-1));
      return obstacles.stream()
          .filter(w -> !arithmetic.subtract(w.sharp(bits, work), disc).excludesZero())
          .toList();
    }

    private RefinablePoint direction(Rational s) {
      AlgebraicNumber z = u.plus(v.minus(u).times(AlgebraicNumber.of(s)));
      return a -> a.divide(z.ball(a), Radicals.root(a, z.norm().ball(a).realPart(), 2));
    }
  }
}
