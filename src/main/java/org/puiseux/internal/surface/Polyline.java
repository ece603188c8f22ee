package org.puiseux.internal.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.AlgebraicNumber;
import org.puiseux.internal.algebra.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Straight segments, each cut into equal steps. */
public final class Polyline implements SampledPath {
  private static final int ROUGH_BITS = 176;

  private final List<AlgebraicNumber> vertices;
  private final List<AlgebraicNumber> sides = new ArrayList<>();
  private final int steps;

  public Polyline(List<AlgebraicNumber> vertices, int steps) {
    this.vertices = List.copyOf(vertices);
    this.steps = steps;
    for (int i = 1; i < vertices.size(); i++) {
      sides.add(vertices.get(i).minus(vertices.get(i - 1)));
    }
  }

  @Override
  public int size() {
    return sides.size() * steps + 1;
  }

  @Override
  public AlgebraicNumber point(int i) {
    AlgebraicNumber vertex = vertices.get(i / steps);
    return i % steps == 0
        ? vertex
        : vertex.plus(
            sides.get(i / steps).times(AlgebraicNumber.of(Rational.of(i % steps, steps))));
  }

  @Override
  public boolean meets(AlgebraicNumber point, Work work) {
    AlgebraicNumber before = vertices.get(0).minus(point);
    boolean meets = before.isZero(work);
    for (int i = 1; i < vertices.size() && !meets; i++) {
      AlgebraicNumber after = vertices.get(i).minus(point);
      meets = isNotPositiveReal(before.times(after.conjugate()), work);
      before = after;
    }
    return meets;
  }

  @Override
  public IntFunction<List<RefinablePoint>> corners(List<AlgebraicNumber> obstacles, Work work) {
    return i -> List.of();
  }

  /** Zero lies between u and v just if u conj(v) is real and at most zero. */
  private static boolean isNotPositiveReal(AlgebraicNumber product, Work work) {
    ComplexBall real =
        Precision.raise(work, ROUGH_BITS, arithmetic -> product.ball(arithmetic).realPart());
    boolean plainlyAside = real.excludesZero() && real.dyadic().re().signum() > 0;
    return !plainlyAside && product.imaginarySign(work) == 0 && product.realSign(work) <= 0;
  }
}
