package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.numeric.Location;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Straight segments, each cut into equal steps. */
public final class Polyline implements Course {
  private static final int ROUGH_BITS = 176;

  private final List<Exact> vertices;
  private final List<Exact> sides = new ArrayList<>();
  private final int steps;

  public Polyline(List<Exact> vertices, int steps) {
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
  public Exact point(int i) {
    Exact vertex = vertices.get(i / steps);
    return i % steps == 0
        ? vertex
        : vertex.plus(sides.get(i / steps).times(Exact.of(Rational.of(i % steps, steps))));
  }

  @Override
  public boolean meets(Exact point, Work work) {
    Exact before = vertices.get(0).minus(point);
    boolean meets = before.isZero(work);
    for (int i = 1; i < vertices.size() && !meets; i++) {
      Exact after = vertices.get(i).minus(point);
      meets = isNotPositiveReal(before.times(after.conjugate()), work);
      before = after;
    }
    return meets;
  }

  @Override
  public IntFunction<List<Location>> corners(List<Exact> obstacles, Work work) {
    return i -> List.of();
  }

  /** Zero lies between u and v just if u conj(v) is real and at most zero. */
  private static boolean isNotPositiveReal(Exact product, Work work) {
    ComplexBall real =
        Precision.raise(work, ROUGH_BITS, arithmetic -> product.ball(arithmetic).realPart());
    boolean plainlyAside = real.excludesZero() && real.dyadic().re().signum() > 0;
    return !plainlyAside && product.imaginarySign(work) == 0 && product.realSign(work) <= 0;
  }
}
