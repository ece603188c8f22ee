package org.puiseux.internal.surface.paths;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/** Straight segments, each cut into equal steps. The first or the last may be a ray. */
public final class Polyline implements SampledPath {
  private static final AlgebraicNumber ONE = AlgebraicNumber.of(Rational.ONE);
  private static final AlgebraicNumber HALF = AlgebraicNumber.of(Rational.of(1, 2));

  private final List<PathVertex> vertices;
  private final int steps;
  private final Work work;

  /**
   * Infinity as the first or last vertex prolongs the neighbouring segment. As one of just two
   * vertices, it is an end of the real axis; between the two ends, 0 is added as a vertex.
   *
   * @throws InvalidInputException if infinity stands elsewhere, or has no direction
   */
  public Polyline(List<PathVertex> given, int steps, Work work) {
    this.vertices = new ArrayList<>(given);
    this.steps = steps;
    this.work = work;
    for (int i = 0; i < given.size(); i++) {
      if (given.get(i).isInfinity()) {
        vertices.set(i, new PathVertex(direction(given, i), true));
      }
    }
    if (given.size() == 2 && given.get(0).isInfinity() && given.get(1).isInfinity()) {
      vertices.add(1, PathVertex.at(AlgebraicNumber.ZERO));
    }
  }

  private AlgebraicNumber direction(List<PathVertex> given, int i) {
    if (i > 0 && i < given.size() - 1) {
      throw new InvalidInputException(
          "infinity can only be the first or the last vertex of a path");
    }
    int inward = i == 0 ? 1 : -1;
    if (given.size() == 2 && runsAlongRealAxis(given.get(i), given.get(i + inward))) {
      return realEnd(given.get(i));
    }
    if (given.size() > 2 && !given.get(i + 2 * inward).isInfinity()) {
      AlgebraicNumber direction = given.get(i + inward).x().minus(given.get(i + 2 * inward).x());
      if (direction.times(given.get(i).x()).realSign(work) < 0) {
        throw new InvalidInputException(
            "infinity prolongs the segment next to it, which runs against its sign: the negative"
                + " axis is 0,-1,-infinity, and the whole real axis is -infinity,0,1,infinity");
      }
      if (!direction.isZero(work)) {
        return direction;
      }
    }
    throw new InvalidInputException(
        "a path to or from infinity needs a direction: give two distinct finite vertices next to"
            + " it, as in 0,I,infinity, or a single real one");
  }

  private boolean runsAlongRealAxis(PathVertex infinity, PathVertex other) {
    return other.isInfinity()
        ? realEnd(infinity).plus(realEnd(other)).isZero(work)
        : other.x().imaginarySign(work) == 0;
  }

  /** The direction of infinity on the real axis, which is positive unless it has a minus sign. */
  private AlgebraicNumber realEnd(PathVertex infinity) {
    return infinity.x().realSign(work) < 0 ? infinity.x() : ONE;
  }

  @Override
  public int size() {
    return (vertices.size() - 1) * steps + 1;
  }

  @Override
  public PathVertex point(int i) {
    PathVertex vertex = vertices.get(i / steps);
    if (i % steps == 0) {
      return vertex;
    }
    AlgebraicNumber part = AlgebraicNumber.of(Rational.of(i % steps, steps));
    return PathVertex.at(line(i / steps).at(part));
  }

  @Override
  public SampledPath refined(int count, List<Ball> landmarks) {
    return new RefinedPolyline(this, vertices, count, landmarks, work);
  }

  @Override
  public IntFunction<List<PathVertex>> corners(PuncturedPlane plane) {
    return i -> List.of();
  }

  @Override
  public Marked outline(PuncturedPlane plane) {
    return new Marked(vertices, 0);
  }

  @Override
  public Marked outline(PuncturedPlane plane, AlgebraicNumber near) {
    if (vertices.size() == 1) {
      return outline(plane);
    }
    int best = 0;
    AlgebraicNumber nearest = line(0).nearest(near, work);
    for (int i = 1; i + 1 < vertices.size(); i++) {
      AlgebraicNumber other = line(i).nearest(near, work);
      if (other.minus(near).norm().minus(nearest.minus(near).norm()).realSign(work) < 0) {
        best = i;
        nearest = other;
      }
    }
    return marked(best, nearest);
  }

  @Override
  public Marked markedEarly(PuncturedPlane plane, int n) {
    for (int i = 0; i + 1 < vertices.size(); i++) {
      Line line = line(i);
      if (!line.side().isZero(work)) {
        Rational part = line.isRay() ? Rational.of(n - 1) : Rational.of(1, n + 1);
        return marked(i, line.at(AlgebraicNumber.of(part)));
      }
    }
    throw new InvalidInputException("the path never leaves its first point, which is critical");
  }

  /** The path with one more vertex, marked. It must lie between vertex i and the next one. */
  private Marked marked(int i, AlgebraicNumber x) {
    List<PathVertex> marked = new ArrayList<>(vertices);
    marked.add(i + 1, PathVertex.at(x));
    return new Marked(marked, i + 1);
  }

  /** What joins vertex i to the next one. */
  private Line line(int i) {
    PathVertex a = vertices.get(i);
    PathVertex b = vertices.get(i + 1);
    if (a.isInfinity()) {
      return new Line(b.x(), a, a.x());
    }
    return new Line(a.x(), b, b.isInfinity() ? b.x() : b.x().minus(a.x()));
  }

  /** The points start + s side, for s from 0 to 1, or for all positive s if the end is infinity. */
  private record Line(AlgebraicNumber start, PathVertex end, AlgebraicNumber side) {
    boolean isRay() {
      return end.isInfinity();
    }

    AlgebraicNumber at(AlgebraicNumber s) {
      return start.plus(side.times(s));
    }

    AlgebraicNumber nearest(AlgebraicNumber x, Work work) {
      if (side.isZero(work)) {
        return start;
      }
      // For the end itself, the signs below would need a costly proof that side / side is 1.
      if (!isRay() && x.equals(end.x())) {
        return end.x();
      }
      AlgebraicNumber z = x.minus(start).times(side.inverse());
      if (z.realSign(work) <= 0) {
        return start;
      }
      if (!isRay() && z.minus(ONE).realSign(work) >= 0) {
        return end.x();
      }
      return z.imaginarySign(work) == 0 ? x : at(z.plus(z.conjugate()).times(HALF));
    }
  }
}
