package org.puiseux.internal.surface.paths;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.Connections;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.PointValues;
import org.puiseux.internal.surface.paths.ClearPath.Corner;
import org.puiseux.internal.surface.tracking.Fibre;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * A path lifted to all sheets. At an ordinary corner a sheet has a <i>position</i> in the fibre,
 * and at a puncture one among the labels of the series; the sheets are numbered by their positions
 * at the first corner. A sheet that is not analytic at a puncture inside the path has no
 * continuation there: its positions on the two sides are unrelated.
 */
public final class PathLift {
  private final ClearPath path;
  private final PuncturedPlane plane;
  private final List<Optional<Fibre>> fibres;
  private final List<int[]> positions = new ArrayList<>();

  /**
   * Follows the segments side by side.
   *
   * @param known fibres of all sheets that the caller has, by the numbers of their ordinary corners
   */
  public PathLift(ClearPath path, Map<Integer, Fibre> known, Work work) {
    this.path = path;
    this.plane = path.plane();
    List<Corner> corners = path.corners();
    fibres =
        work.map(
            corners.size(),
            n ->
                corners.get(n).puncture().isPresent()
                    ? Optional.empty()
                    : Optional.ofNullable(known.get(n))
                        .or(() -> Optional.of(plane.tracker().fibre(corners.get(n).at().x()))));
    positions.add(Permutations.identity(plane.surface().curve().degreeY()));
    for (int[] step : work.map(corners.size() - 1, this::step)) {
      positions.add(Permutations.product(positions.get(positions.size() - 1), step));
    }
  }

  /** The position of each sheet at a corner. */
  public int[] positions(int corner) {
    return positions.get(corner);
  }

  /**
   * The sheet whose value at a corner is nearest to a number.
   *
   * @throws InvalidInputException if the corner is critical, or two values are equally near
   */
  public int sheetThrough(int corner, ExactPoint y) {
    Optional<LocalSeries> point = path.corners().get(corner).puncture();
    if (point.isPresent() && point.get().isCritical()) {
      throw new InvalidInputException(
          Message.of(
              "the point of the path that is nearest to the X of ",
              Remedy.Kind.THROUGH,
              " is the critical point "
                  + PuncturedPlane.name(point.get())
                  + ": give an X at which the path is regular"));
    }
    List<Integer> nearest = values(corner).nearest(y);
    if (nearest.size() > 1) {
      throw new InvalidInputException(
          Message.of(
              "two values are equally near to the Y of ",
              Remedy.Kind.THROUGH,
              ": give a number that is nearer to one"));
    }
    return Permutations.inverse(positions(corner))[nearest.get(0)];
  }

  /** The values of some sheets at an ordinary corner. */
  public Fibre fibre(int corner, int[] sheets) {
    Fibre all = fibres.get(corner).orElseThrow();
    int[] own = Permutations.product(sheets, positions(corner));
    return new Fibre(all.x(), Permutations.select(all.values(), own));
  }

  /** The values above a corner, by position. */
  public PointValues values(int corner) {
    Corner at = path.corners().get(corner);
    return at.puncture().isPresent()
        ? PointValues.above(at.puncture().get(), plane.work())
        : PointValues.of(fibres.get(corner).orElseThrow(), plane.tracker(), plane.work());
  }

  /** The place that a sheet is at, at a corner that is a puncture. */
  public Place place(int corner, int sheet) {
    LocalSeries point = path.corners().get(corner).puncture().orElseThrow();
    return Place.of(point, positions(corner)[sheet]);
  }

  /**
   * For each sheet, its places above the punctures between the ends of the path. They are listed
   * outward from one corner, so that none comes before a place that cuts the sheet off from it.
   */
  public List<List<Place>> places(int from) {
    List<Function<Integer, Place>> visits = new ArrayList<>();
    List<Integer> outward =
        IntStream.range(0, positions.size())
            .boxed()
            .sorted(Comparator.comparing(n -> Math.abs(n - from)))
            .toList();
    for (int n : outward) {
      LocalSeries point = path.inside(n).orElse(null);
      if (point != null) {
        int[] labels =
            fibres.get(n).isPresent()
                ? Permutations.product(positions(n), labels(point, n))
                : positions(n);
        visits.add(sheet -> Place.of(point, labels[sheet]));
      }
    }
    return IntStream.range(0, positions(0).length)
        .mapToObj(sheet -> visits.stream().map(visit -> visit.apply(sheet)).toList())
        .toList();
  }

  /** What the segment from a corner to the next one does to the positions. */
  private int[] step(int n) {
    Optional<LocalSeries> from = path.corners().get(n).puncture();
    Optional<LocalSeries> to = path.corners().get(n + 1).puncture();
    if (from.isPresent()) {
      return Permutations.inverse(labels(from.get(), n + 1));
    }
    return to.isPresent()
        ? labels(to.get(), n)
        : plane.tracker().follow(fibres.get(n).orElseThrow(), fibres.get(n + 1).orElseThrow());
  }

  /**
   * For each value at an ordinary corner well within a disc, its position among the labels. They
   * are told apart at a connection point further in on the same ray, and tracked from there.
   */
  private int[] labels(LocalSeries point, int corner) {
    Work work = plane.work();
    AlgebraicNumber local = point.coordinate(path.corners().get(corner).at().x());
    ComplexBall z = BranchCut.ball(local, Arithmetic.of(work.arithmetic(), plane.bits()), work);
    Fibre inner =
        Connections.labelledFibre(point, BranchCut.argument(z, work), z.lower().scaled(-1), work);
    return Permutations.inverse(plane.tracker().follow(inner, fibres.get(corner).orElseThrow()));
  }
}
