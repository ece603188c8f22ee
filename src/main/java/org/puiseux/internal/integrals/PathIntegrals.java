package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.PointValues;
import org.puiseux.internal.surface.paths.ClearPath;
import org.puiseux.internal.surface.paths.PathLift;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Integral;
import org.puiseux.model.IntegralGraph;
import org.puiseux.model.InvalidInputException;

/**
 * The integrals of one differential along a path. The path is redrawn clear of the punctures; by
 * Cauchy's theorem that changes nothing on a sheet where the differential is holomorphic at each
 * puncture that the path meets, and the other sheets have no value.
 */
public final class PathIntegrals {
  private final RationalIntegrand integrand;
  private final PuncturedPlane plane;
  private final SampledPath path;
  private final int digits;
  private final Work work;

  /** The lifted path, and the regular corner at which its sheets are named. */
  private record Lifted(ClearPath clear, PathLift lift, int anchor) {
    int last() {
      return clear.corners().size() - 1;
    }

    Optional<LocalSeries> puncture(int corner) {
      return clear.corners().get(corner).puncture();
    }

    AlgebraicNumber x(int corner) {
      return clear.corners().get(corner).at().x();
    }
  }

  public PathIntegrals(RationalIntegrand integrand, SampledPath path, int digits, Work work) {
    this.integrand = integrand;
    this.plane = integrand.plane();
    this.path = path;
    this.digits = digits;
    this.work = work;
  }

  /** On all sheets, which are named at the start of the path, or soon after if that is critical. */
  public List<Integral> all() {
    Lifted lifted = lift(markedAtRegularPoint());
    return integrals(lifted, Permutations.inverse(lifted.lift().positions(lifted.anchor())));
  }

  /** The integrals of {@link #all}, with the integrand along the path. */
  public IntegralGraph graph() {
    SampledPath.Marked marked = markedAtRegularPoint();
    return new IntegrandGraph(integrand, path, digits, work)
        .of(all(), marked.vertices().get(marked.mark()).x());
  }

  /** The integral of {@link #through}, with the integrand along the path. */
  public IntegralGraph graph(AlgebraicNumber x, ExactPoint y) {
    return new IntegrandGraph(integrand, path, digits, work).of(List.of(through(x, y)), x);
  }

  private SampledPath.Marked markedAtRegularPoint() {
    SampledPath.Marked marked = path.outline(plane);
    for (int n = 1; plane.isCritical(marked.vertices().get(marked.mark())); n++) {
      marked = path.markedEarly(plane, n);
    }
    return marked;
  }

  /**
   * On the sheet whose value is nearest to y at the first point of the path that is nearest to x.
   *
   * @throws InvalidInputException if there is no such sheet, or it has no value
   */
  public Integral through(AlgebraicNumber x, ExactPoint y) {
    Lifted lifted = lift(path.outline(plane, x));
    int sheet = lifted.lift().sheetThrough(lifted.anchor(), y);
    Integral integral = integrals(lifted, new int[] {sheet}).get(0);
    if (integral.error().isPresent()) {
      throw new InvalidInputException(integral.error().get());
    }
    return integral;
  }

  private Lifted lift(SampledPath.Marked marked) {
    work.begin("sheets along the path");
    ClearPath clear = new ClearPath(plane, marked.vertices());
    return new Lifted(clear, new PathLift(clear, Map.of(), work), clear.cornerOf(marked.mark()));
  }

  private List<Integral> integrals(Lifted lifted, int[] sheets) {
    AlgebraicNumber x = lifted.x(lifted.anchor());
    PointValues above = lifted.lift().values(lifted.anchor());
    List<List<Place>> inside = lifted.lift().places(lifted.anchor());
    List<RefinablePoint> ys = new ArrayList<>();
    List<Optional<String>> errors = new ArrayList<>();
    for (int sheet : sheets) {
      RefinablePoint y = above.value(lifted.lift().positions(lifted.anchor())[sheet]);
      ys.add(y);
      errors.add(
          integrand.isUndefinedAt(x, y)
              ? Optional.of("the denominator of the integrand vanishes on the whole sheet")
              : obstruction(inside.get(sheet)).or(() -> divergence(lifted, sheet)));
    }
    int[] convergent =
        IntStream.range(0, sheets.length)
            .filter(k -> errors.get(k).isEmpty())
            .map(k -> sheets[k])
            .toArray();
    Iterator<Ball> values = values(lifted, convergent).iterator();
    List<Integral> integrals = new ArrayList<>();
    for (int k = 0; k < sheets.length; k++) {
      Optional<Ball> value =
          errors.get(k).isEmpty() ? Optional.of(values.next()) : Optional.empty();
      integrals.add(
          new Integral(
              x.decimal(digits, work),
              ExactPoints.decimal(ys.get(k), digits, work),
              value,
              errors.get(k)));
    }
    return integrals;
  }

  /** What is wrong with the first of a sheet's places inside the path that it cannot pass. */
  private Optional<String> obstruction(List<Place> places) {
    for (Place place : places) {
      if (!place.isAnalytic()) {
        return Optional.of(place.obstruction());
      }
      if (!integrand.isHolomorphicAt(place)) {
        return Optional.of(
            "the integral diverges: the integrand has a pole on the path, at "
                + place.description(work));
      }
    }
    return Optional.empty();
  }

  private Optional<String> divergence(Lifted lifted, int sheet) {
    for (int corner : new int[] {0, lifted.last()}) {
      if (lifted.puncture(corner).isPresent()) {
        Place place = lifted.lift().place(corner, sheet);
        if (!integrand.isHolomorphicAt(place)) {
          return Optional.of(
              "the integral diverges at the "
                  + (corner == 0 ? "start" : "end")
                  + " of the path: the differential has a pole at "
                  + place.description(work));
        }
      }
    }
    return Optional.empty();
  }

  private List<Ball> values(Lifted lifted, int[] sheets) {
    if (sheets.length == 0) {
      return List.of();
    }
    Quadrature quadrature = new Quadrature(integrand.integrands(), work);
    return new SheetSums(some -> legs(quadrature, lifted, some), digits, work).on(sheets);
  }

  /** What integrates each leg on some sheets, in the direction of the path, at any precision. */
  private Function<Arithmetic, List<BallMatrix>> legs(
      Quadrature quadrature, Lifted lifted, int[] sheets) {
    List<Leg> legs = work.map("segments", lifted.last(), n -> leg(quadrature, lifted, n, sheets));
    return arithmetic -> {
      List<BallMatrix> parts = quadrature.integrate(arithmetic, legs);
      return IntStream.range(0, parts.size())
          .mapToObj(
              n ->
                  lifted.puncture(n).isPresent()
                      ? parts.get(n).map(ComplexBall::negate)
                      : parts.get(n))
          .toList();
    };
  }

  /** The segment from a corner to the next one. One that leaves a puncture is taken backward. */
  private Leg leg(Quadrature quadrature, Lifted lifted, int n, int[] sheets) {
    Optional<LocalSeries> puncture = lifted.puncture(n).or(() -> lifted.puncture(n + 1));
    if (puncture.isEmpty()) {
      return quadrature.segment(lifted.lift().fibre(n, sheets), lifted.x(n + 1));
    }
    int ordinary = lifted.puncture(n).isPresent() ? n + 1 : n;
    return quadrature.into(
        lifted.lift().fibre(ordinary, sheets),
        puncture.get(),
        integrand.vanishingAt(puncture.get()));
  }
}
