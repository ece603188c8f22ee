package org.puiseux.internal.surface.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * Evenly spaced points on a circle, counter-clockwise from its rightmost point.
 *
 * <p>An arc of at most a quarter turn is replaced by its chord if no puncture lies between the two.
 * Else it is halved until a single puncture is anywhere near. One on the arc becomes a vertex, and
 * one inside the circle is passed on a right-angled roof over the arc.
 */
public final class Circle implements SampledPath {
  private static final int ROUGH_BITS = 32;
  private static final int QUARTERS = 4;

  /** The ridge of the roof over a chord from 0 to 1, which has the arc on its right. */
  private static final AlgebraicNumber RIDGE =
      AlgebraicNumber.of(ExactPoint.gaussian(Rational.of(1, 2), Rational.of(-1, 2)));

  private static final AlgebraicNumber HALF = AlgebraicNumber.of(Rational.of(1, 2));

  private final AlgebraicNumber centre;
  private final AlgebraicNumber radius;
  private final int count;
  private final Work work;

  /** A puncture on the circle or inside it, with a lower bound on its distance to the others. */
  private record Enclosed(AlgebraicNumber x, boolean isOnCircle, Magnitude clearance) {}

  /** An arc, and the only enclosed puncture that may lie between it and its chord. */
  private record Arc(AlgebraicNumber from, AlgebraicNumber to, Optional<Enclosed> puncture) {}

  public Circle(AlgebraicNumber centre, AlgebraicNumber radius, int count, Work work) {
    if (radius.imaginarySign(work) != 0 || radius.realSign(work) <= 0) {
      throw new InvalidInputException("the radius of a circle must be real and positive");
    }
    this.centre = centre;
    this.radius = radius;
    this.count = count;
    this.work = work;
  }

  @Override
  public int size() {
    return count;
  }

  @Override
  public PathVertex point(int i) {
    return PathVertex.at(towards(AlgebraicNumber.rootOfUnity(i, count)));
  }

  @Override
  public SampledPath refined(int points, List<Ball> landmarks) {
    return new Circle(centre, radius, points, work);
  }

  @Override
  public IntFunction<List<PathVertex>> corners(PuncturedPlane plane) {
    int pieces = count < QUARTERS ? QUARTERS : 1;
    List<Enclosed> close = close(plane, count * pieces);
    return i -> {
      List<PathVertex> vertices = new ArrayList<>();
      for (Arc arc : arcs(i * pieces, (i + 1) * pieces, count * pieces, close)) {
        replace(arc, vertices);
      }
      return vertices.subList(0, vertices.size() - 1);
    };
  }

  @Override
  public Marked outline(PuncturedPlane plane) {
    return outline(plane, centre);
  }

  @Override
  public Marked outline(PuncturedPlane plane, AlgebraicNumber near) {
    AlgebraicNumber spoke = near.minus(centre);
    int mark = spoke.isZero(work) ? 0 : -1;
    AlgebraicNumber nearest =
        mark == 0 || power(near).isZero(work) ? near : towards(spoke.times(spoke.abs().inverse()));
    List<PathVertex> vertices = new ArrayList<>(List.of(point(0)));
    for (Arc arc : arcs(0, QUARTERS, QUARTERS, close(plane, QUARTERS))) {
      if (mark < 0 && holds(arc, nearest)) {
        replace(new Arc(arc.from(), nearest, arc.puncture()), vertices);
        mark = vertices.size() - 1;
        replace(new Arc(nearest, arc.to(), arc.puncture()), vertices);
      } else {
        replace(arc, vertices);
      }
    }
    return new Marked(vertices, mark);
  }

  @Override
  public Marked markedEarly(PuncturedPlane plane, int n) {
    return outline(plane, towards(AlgebraicNumber.rootOfUnity(1, QUARTERS * n)));
  }

  /** The enclosed punctures that may lie beyond the chord of one of n equal arcs. */
  private List<Enclosed> close(PuncturedPlane plane, int n) {
    // A chord over the angle a stays within r a^2 / 8 of the circle, and (2 pi)^2 / 8 < 5.
    Magnitude r = radius.sharp(ROUGH_BITS, work).upper();
    Magnitude clear = radius.sharp(ROUGH_BITS, work).lower().minusDown(r.times(5 / Math.pow(n, 2)));
    List<Enclosed> close = new ArrayList<>();
    for (int i = 0; i < plane.size(); i++) {
      AlgebraicNumber x = plane.puncture(i).centre();
      if (!distance(x, centre).isLessThan(clear)) {
        int side = power(x).realSign(work);
        if (side <= 0) {
          close.add(new Enclosed(x, side == 0, plane.clearance(i)));
        }
      }
    }
    return close;
  }

  /** Some of n equal arcs, cut as far as the punctures demand. */
  private List<Arc> arcs(int first, int end, int n, List<Enclosed> close) {
    List<Arc> arcs = new ArrayList<>();
    for (int k = first; k < end; k++) {
      cut(new Sector(k, n), Rational.ZERO, Rational.ONE, close, arcs);
    }
    return arcs;
  }

  /** The disc that has a chord for its diameter holds the arc, and the chords of all its parts. */
  private void cut(Sector sector, Rational s, Rational t, List<Enclosed> close, List<Arc> arcs) {
    Work.checkpoint();
    AlgebraicNumber from = towards(sector.direction(s));
    AlgebraicNumber to = towards(sector.direction(t));
    if (close.isEmpty()) {
      arcs.add(new Arc(from, to, Optional.empty()));
      return;
    }
    AlgebraicNumber middle = from.plus(to.minus(from).times(HALF));
    Magnitude chord = distance(from, to);
    List<Enclosed> near =
        close.stream()
            .filter(
                c ->
                    !chord
                        .scaled(-1)
                        .isLessThan(c.x().minus(middle).sharp(ROUGH_BITS, work).lower()))
            .toList();
    // The roof over any part of the arc stays within two chords of a puncture in that disc.
    if (near.isEmpty()
        || (near.size() == 1 && chord.scaled(1).isLessThan(near.get(0).clearance()))) {
      arcs.add(new Arc(from, to, near.stream().findFirst()));
    } else {
      Rational half = s.add(t).divide(Rational.of(2));
      cut(sector, s, half, near, arcs);
      cut(sector, half, t, near, arcs);
    }
  }

  /** Adds the vertices that stand for an arc, but for its start. */
  private void replace(Arc arc, List<PathVertex> vertices) {
    Enclosed puncture = arc.puncture().orElse(null);
    if (puncture != null && !puncture.isOnCircle()) {
      vertices.add(PathVertex.at(arc.from().plus(arc.to().minus(arc.from()).times(RIDGE))));
    } else if (puncture != null && holds(arc, puncture.x())) {
      vertices.add(PathVertex.at(puncture.x()));
    }
    vertices.add(PathVertex.at(arc.to()));
  }

  /** A point of the circle is on an arc just if it sees the ends at a right angle or more. */
  private boolean holds(Arc arc, AlgebraicNumber x) {
    AlgebraicNumber back = arc.from().minus(x);
    AlgebraicNumber forth = arc.to().minus(x);
    return back.isZero(work)
        || forth.isZero(work)
        || back.times(forth.conjugate()).realSign(work) < 0;
  }

  private AlgebraicNumber towards(AlgebraicNumber direction) {
    return centre.plus(radius.times(direction));
  }

  /** An upper bound. */
  private Magnitude distance(AlgebraicNumber a, AlgebraicNumber b) {
    return a.minus(b).sharp(ROUGH_BITS, work).upper();
  }

  /** |point - centre|^2 - radius^2. */
  private AlgebraicNumber power(AlgebraicNumber point) {
    return point.minus(centre).norm().minus(radius.norm());
  }

  /** Number k of n equal parts of the unit circle. */
  private record Sector(int k, int n) {
    /**
     * Runs through the part as s goes from 0 to 1. It is z / conj(z), which doubles the argument of
     * a z on the segment between the square roots of the ends.
     */
    AlgebraicNumber direction(Rational s) {
      if (s.signum() == 0 || s.equals(Rational.ONE)) {
        return AlgebraicNumber.rootOfUnity(k + s.signum(), n);
      }
      AlgebraicNumber u = AlgebraicNumber.rootOfUnity(k, Math.multiplyExact(2, n));
      AlgebraicNumber v = AlgebraicNumber.rootOfUnity(k + 1, 2 * n);
      AlgebraicNumber z = u.plus(v.minus(u).times(AlgebraicNumber.of(s)));
      return z.times(z.conjugate().inverse());
    }
  }
}
