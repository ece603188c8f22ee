package org.puiseux.internal.surface.paths;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;

/**
 * A polyline, redrawn so that each of its segments is easy to follow. A segment either joins two
 * ordinary points and keeps clear of the punctures, or joins a puncture to a point well within its
 * disc.
 *
 * <p>A segment that grazes a puncture is cut at its nearest approach, and bent away from it in a
 * small triangle; the side is decided exactly, so that the sheets are the same. A puncture on the
 * segment itself is passed on the left, which only the sheets that are analytic there do not
 * notice.
 */
public final class ClearPath {
  private static final int ROUGH_BITS = 16;

  /** A triangle is centred to within 2 to the minus this of its width. */
  private static final int FOOT_BITS = 8;

  /** A puncture is grazed if it is within 2 to the minus this of that width from the segment. */
  private static final int GRAZING_BITS = 3;

  private final PuncturedPlane plane;
  private final Work work;
  private final List<Corner> corners = new ArrayList<>();
  private final int[] cornerOfVertex;

  /**
   * A vertex of the redrawn path.
   *
   * @param puncture the puncture that it is, if it is one
   * @param ahead the puncture on the given path that the triangle from here passes
   */
  public record Corner(PathVertex at, Optional<LocalSeries> puncture, Optional<LocalSeries> ahead) {
    private static Corner ordinary(AlgebraicNumber x) {
      return new Corner(PathVertex.at(x), Optional.empty(), Optional.empty());
    }
  }

  /** A triangle over the part from foot - width to foot + width of a segment from 0 to 1. */
  private record Detour(LocalSeries puncture, Rational foot, Rational width, int side) {}

  /**
   * The path through one or more vertices. One that repeats the one before it gets no corner of its
   * own.
   */
  public ClearPath(PuncturedPlane plane, List<PathVertex> vertices) {
    this.plane = plane;
    this.work = plane.work();
    cornerOfVertex = new int[vertices.size()];
    OptionalInt before = find(vertices.get(0));
    corners.add(corner(vertices.get(0), before));
    for (int i = 1; i < vertices.size(); i++) {
      Work.checkpoint();
      PathVertex from = vertices.get(i - 1);
      PathVertex to = vertices.get(i);
      if (from.isInfinity() || to.isInfinity() || !to.x().minus(from.x()).isZero(work)) {
        OptionalInt after = find(to);
        join(from, before, to, after);
        corners.add(corner(to, after));
        before = after;
      }
      cornerOfVertex[i] = corners.size() - 1;
    }
  }

  public List<Corner> corners() {
    return corners;
  }

  /** The number of the corner that a given vertex has become. */
  public int cornerOf(int vertex) {
    return cornerOfVertex[vertex];
  }

  /** The puncture that the given path meets between its ends, at a corner or just after it. */
  Optional<LocalSeries> inside(int corner) {
    Corner at = corners.get(corner);
    return corner > 0 && corner < corners.size() - 1 ? at.puncture().or(at::ahead) : at.ahead();
  }

  /** The first puncture that the given path meets between its ends. */
  public Optional<LocalSeries> firstInside() {
    return IntStream.range(0, corners.size()).boxed().flatMap(n -> inside(n).stream()).findFirst();
  }

  PuncturedPlane plane() {
    return plane;
  }

  private OptionalInt find(PathVertex vertex) {
    return vertex.isInfinity() ? OptionalInt.empty() : plane.find(vertex.x());
  }

  private Corner corner(PathVertex vertex, OptionalInt puncture) {
    if (!vertex.isInfinity() && puncture.isEmpty()) {
      return Corner.ordinary(vertex.x());
    }
    LocalSeries point =
        vertex.isInfinity() ? plane.infinity() : plane.puncture(puncture.getAsInt());
    return new Corner(vertex, Optional.of(point), Optional.empty());
  }

  /** Adds the corners between two vertices, each with the number of its puncture. */
  private void join(PathVertex from, OptionalInt first, PathVertex to, OptionalInt second) {
    AlgebraicNumber a = from.isInfinity() ? far(to.x(), from.x()) : from.x();
    AlgebraicNumber b = to.isInfinity() ? far(from.x(), to.x()) : to.x();
    AlgebraicNumber start = first.isPresent() ? beside(a, first.getAsInt(), b) : a;
    AlgebraicNumber end = second.isPresent() ? beside(b, second.getAsInt(), a) : b;
    if (from.isInfinity() || first.isPresent()) {
      corners.add(Corner.ordinary(start));
    }
    AlgebraicNumber side = end.minus(start);
    for (Detour detour : detours(start, end, side)) {
      Rational height = detour.side() > 0 ? detour.width().negate() : detour.width();
      Optional<LocalSeries> met = Optional.of(detour.puncture()).filter(p -> detour.side() == 0);
      AlgebraicNumber entry =
          at(start, side, detour.foot().subtract(detour.width()), Rational.ZERO);
      corners.add(new Corner(PathVertex.at(entry), Optional.empty(), met));
      corners.add(Corner.ordinary(at(start, side, detour.foot(), height)));
      corners.add(
          Corner.ordinary(at(start, side, detour.foot().add(detour.width()), Rational.ZERO)));
    }
    if (to.isInfinity() || second.isPresent()) {
      corners.add(Corner.ordinary(end));
    }
  }

  /** A point on the way from a puncture to another point, within a quarter of its clearance. */
  private AlgebraicNumber beside(AlgebraicNumber x, int puncture, AlgebraicNumber towards) {
    AlgebraicNumber side = towards.minus(x);
    Magnitude room = plane.clearance(puncture).dividedByDown(sharp(side).upper());
    return at(x, side, powerOfTwo(Math.min(0, room.exponent()) - 2), Rational.ZERO);
  }

  /**
   * A point of a ray that is far beyond the punctures. From there on the ray does not cross the
   * negative axis either, so that the labels at infinity are those that it has in the end.
   */
  private AlgebraicNumber far(AlgebraicNumber start, AlgebraicNumber direction) {
    ComplexBall u = sharp(direction);
    Magnitude size = sharp(start).upper();
    Magnitude steps = size.max(plane.extent()).dividedBy(u.lower()).max(Magnitude.ONE);
    if (u.approximation().re() < 0 && direction.imaginarySign(work) != 0) {
      steps = steps.max(size.dividedBy(sharp(direction.minus(direction.conjugate())).lower()));
    }
    return at(start, direction, powerOfTwo(steps.exponent() + 4), Rational.ZERO);
  }

  /** In their order on a segment, neither of whose ends is a puncture. */
  private List<Detour> detours(AlgebraicNumber start, AlgebraicNumber end, AlgebraicNumber side) {
    Magnitude length = sharp(side).upper();
    AlgebraicNumber scale = side.inverse();
    List<Detour> detours = new ArrayList<>();
    for (int i : plane.around(start, length.scaled(1))) {
      AlgebraicNumber x = plane.puncture(i).centre();
      AlgebraicNumber z = x.minus(start).times(scale);
      ComplexBall rest = sharp(end.minus(x).times(scale));
      ComplexBall part = sharp(z);
      if (part.approximation().re() > 0 && rest.approximation().re() > 0) {
        Magnitude room = part.lower().min(rest.lower()).scaled(1);
        detour(i, z, room.min(plane.clearance(i).dividedByDown(length))).ifPresent(detours::add);
      }
    }
    detours.sort(Comparator.comparing(Detour::foot));
    return detours;
  }

  /**
   * For a puncture at z, where the segment runs from 0 to 1. The room is at most its clearance, and
   * twice its distance from either end. With a quarter of that for its width, a triangle stays off
   * the ends, and within a third of the clearance of its puncture, so that no two of them meet.
   */
  private Optional<Detour> detour(int puncture, AlgebraicNumber z, Magnitude room) {
    long width = room.exponent() - 2;
    long unit = width - FOOT_BITS;
    Dyadic near = z.sharp(Math.toIntExact(Math.max(ROUGH_BITS, 4 - unit)), work).dyadic();
    if (near.im().signum() != 0
        && near.im().abs().bitLength() + near.exponent() > width - GRAZING_BITS) {
      return Optional.empty();
    }
    BigInteger units = near.re().shiftLeft(Math.toIntExact(near.exponent() - unit));
    LocalSeries point = plane.puncture(puncture);
    try {
      Rational foot = Rational.of(units).multiply(powerOfTwo(unit));
      return Optional.of(new Detour(point, foot, powerOfTwo(width), z.imaginarySign(work)));
    } catch (LimitExceededException undecided) {
      throw new LimitExceededException(
          Message.of(
              "the path may meet the point " + PuncturedPlane.name(point) + ": ",
              undecided.message()));
    }
  }

  private ComplexBall sharp(AlgebraicNumber x) {
    return x.sharp(ROUGH_BITS, work);
  }

  private static AlgebraicNumber at(
      AlgebraicNumber start, AlgebraicNumber side, Rational re, Rational im) {
    return start.plus(side.times(AlgebraicNumber.of(ExactPoint.gaussian(re, im))));
  }

  private static Rational powerOfTwo(long exponent) {
    return new Dyadic(BigInteger.ONE, BigInteger.ZERO, exponent).exactRe();
  }
}
