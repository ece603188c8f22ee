package org.puiseux.internal.surface.paths;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;

/**
 * A polyline with many points on it. Each segment gets its share by length, and they lie closer
 * together near its ends, where a function is often singular. A ray has points on its first part
 * alone.
 */
final class RefinedPolyline implements SampledPath {
  private static final int ROUGH_DIGITS = 6;
  private static final MathContext ROUGH = new MathContext(ROUGH_DIGITS);

  /** A ray has points out to this many times the distance of the farthest landmark or vertex. */
  private static final BigDecimal REACH = BigDecimal.valueOf(4);

  private final Polyline path;
  private final List<PathVertex> points = new ArrayList<>();
  private final Work work;

  /**
   * Places the points.
   *
   * @param vertices those of the path, in which each ray has its direction
   */
  RefinedPolyline(
      Polyline path, List<PathVertex> vertices, int count, List<Ball> landmarks, Work work) {
    this.path = path;
    this.work = work;
    List<AlgebraicNumber> ends = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      PathVertex vertex = vertices.get(i);
      ends.add(
          vertex.isInfinity()
              ? onRay(vertices.get(i == 0 ? 1 : i - 1).x(), vertex.x(), vertices, landmarks)
              : vertex.x());
    }
    if (vertices.get(0).isInfinity()) {
      points.add(vertices.get(0));
    }
    fill(ends, count);
    if (vertices.get(vertices.size() - 1).isInfinity()) {
      points.add(vertices.get(vertices.size() - 1));
    }
  }

  /** The last finite point of a ray. */
  private AlgebraicNumber onRay(
      AlgebraicNumber start,
      AlgebraicNumber direction,
      List<PathVertex> vertices,
      List<Ball> landmarks) {
    Ball from = start.decimal(ROUGH_DIGITS, work);
    BigDecimal farthest = BigDecimal.ZERO;
    for (Ball landmark : landmarks) {
      farthest =
          farthest.max(size(landmark.re().subtract(from.re()), landmark.im().subtract(from.im())));
    }
    for (PathVertex vertex : vertices) {
      farthest = vertex.isInfinity() ? farthest : farthest.max(size(vertex.x().minus(start)));
    }
    BigDecimal multiple = farthest.multiply(REACH).divide(size(direction), new MathContext(2));
    return start.plus(direction.times(AlgebraicNumber.of(Rational.of(multiple))));
  }

  private void fill(List<AlgebraicNumber> ends, int count) {
    List<BigDecimal> lengths = new ArrayList<>();
    for (int i = 1; i < ends.size(); i++) {
      lengths.add(size(ends.get(i).minus(ends.get(i - 1))));
    }
    BigDecimal total = lengths.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    points.add(PathVertex.at(ends.get(0)));
    for (int i = 0; i < lengths.size(); i++) {
      AlgebraicNumber side = ends.get(i + 1).minus(ends.get(i));
      long n =
          total.signum() == 0
              ? 1
              : Math.round(count * lengths.get(i).divide(total, ROUGH).doubleValue());
      for (long k = 1; k < n; k++) {
        // The cubic 3 u^2 - 2 u^3 rises from 0 to 1, and is flat at both ends.
        Rational part = Rational.of(k * k * (3 * n - 2 * k), n * n * n);
        points.add(PathVertex.at(ends.get(i).plus(side.times(AlgebraicNumber.of(part)))));
      }
      points.add(PathVertex.at(ends.get(i + 1)));
    }
  }

  private BigDecimal size(AlgebraicNumber z) {
    Ball ball = z.decimal(ROUGH_DIGITS, work);
    return size(ball.re(), ball.im());
  }

  private static BigDecimal size(BigDecimal re, BigDecimal im) {
    return re.pow(2, ROUGH).add(im.pow(2, ROUGH), ROUGH).sqrt(ROUGH);
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public PathVertex point(int i) {
    return points.get(i);
  }

  @Override
  public SampledPath refined(int count, List<Ball> landmarks) {
    return path.refined(count, landmarks);
  }

  @Override
  public IntFunction<List<PathVertex>> corners(PuncturedPlane plane) {
    return i -> List.of();
  }

  @Override
  public Marked outline(PuncturedPlane plane) {
    return path.outline(plane);
  }

  @Override
  public Marked outline(PuncturedPlane plane, AlgebraicNumber near) {
    return path.outline(plane, near);
  }

  @Override
  public Marked markedEarly(PuncturedPlane plane, int n) {
    return path.markedEarly(plane, n);
  }
}
