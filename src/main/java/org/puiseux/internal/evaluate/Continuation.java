package org.puiseux.internal.evaluate;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.evaluate.PathSteps.Stop;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.surface.Place;
import org.puiseux.internal.surface.paths.ClearPath;
import org.puiseux.internal.surface.paths.PathLift;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Evaluation;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;
import org.puiseux.model.SheetValues;

/** The values along a path, in the order of continuous sheets: of all of them, or of one. */
public final class Continuation {
  /** How many points are computed together, and so are in memory at once. */
  private static final int BLOCK = 512;

  private final PuncturedPlane plane;
  private final SampledPath path;
  private final PathSteps steps;
  private final int degree;
  private final Work work;

  /**
   * The continuation of a function along a path.
   *
   * @param origin the point from which offsets are shown, if any
   */
  public Continuation(
      AlgebraicFunction function, SampledPath path, Optional<AlgebraicNumber> origin) {
    this.plane = function.plane();
    this.path = path;
    this.steps = new PathSteps(function, path, origin);
    this.degree = function.curve().degreeY();
    this.work = function.work();
  }

  /**
   * All sheets, in the order of the first point.
   *
   * @throws InvalidInputException if the path meets a critical point before its end
   */
  public Iterable<Evaluation> all() {
    ClearPath clear = new ClearPath(plane, path.outline(plane).vertices());
    Optional<LocalSeries> start = clear.corners().get(0).puncture();
    if (start.isPresent()) {
      throw new InvalidInputException(
          Message.of(
              "the path starts at "
                  + (start.get().isInfinity() ? "" : "the critical point ")
                  + PuncturedPlane.name(start.get())
                  + ", where the sheets have no order: name one by a point on it, with ",
              Remedy.Kind.THROUGH.with("X", "Y")));
    }
    Optional<LocalSeries> inside = clear.firstInside();
    if (inside.isPresent()) {
      throw new InvalidInputException(
          "the path meets the critical point "
              + PuncturedPlane.name(inside.get())
              + ", where the sheets cannot all be continued: go round it, end there, or follow one"
              + " sheet that is analytic there");
    }
    return () -> new Walk(Permutations.identity(degree));
  }

  /**
   * The sheet at the position that a function picks among the values at the first point.
   *
   * @throws InvalidInputException if it is not analytic at a critical point inside the path
   */
  public SheetValues sheet(ToIntFunction<Evaluation> choice) {
    ClearPath clear = new ClearPath(plane, path.outline(plane).vertices());
    Stop first = steps.stop(0);
    int sheet = choice.applyAsInt(first.evaluation());
    if (sheet < 0 || sheet >= degree) {
      throw new InvalidInputException(
          "the position of a sheet must be from 0 to " + (degree - 1) + ", not " + sheet);
    }
    if (clear.firstInside().isPresent()) {
      requirePassable(lift(clear, first), sheet, 0);
    }
    return follow(sheet);
  }

  /**
   * The sheet whose value is nearest to y at the first point of the path that is nearest to x.
   *
   * @throws InvalidInputException if it is not analytic at a critical point inside the path
   */
  public SheetValues through(AlgebraicNumber x, ExactPoint y) {
    SampledPath.Marked marked = path.outline(plane, x);
    ClearPath clear = new ClearPath(plane, marked.vertices());
    int corner = clear.cornerOf(marked.mark());
    PathLift lift = lift(clear, steps.stop(0));
    int sheet = lift.sheetThrough(corner, y);
    requirePassable(lift, sheet, corner);
    return follow(sheet);
  }

  /** Several sheets in one walk. Each must have come from {@link #sheet} or {@link #through}. */
  public Iterable<Evaluation> together(List<SheetValues> sheets) {
    return () -> new Walk(sheets.stream().mapToInt(sheet -> sheet.number() - 1).toArray());
  }

  private PathLift lift(ClearPath clear, Stop first) {
    return new PathLift(clear, first.fibre().map(fibre -> Map.of(0, fibre)).orElse(Map.of()), work);
  }

  private static void requirePassable(PathLift lift, int sheet, int corner) {
    for (Place place : lift.places(corner).get(sheet)) {
      if (!place.isAnalytic()) {
        throw new InvalidInputException(place.obstruction());
      }
    }
  }

  private SheetValues follow(int sheet) {
    return new SheetValues(sheet + 1, () -> new Walk(new int[] {sheet}));
  }

  private final class Walk implements Iterator<Evaluation> {
    private final Deque<Evaluation> ready = new ArrayDeque<>();
    private int[] sheets;
    private @Nullable Stop last;
    private int done;

    /**
     * A walk along the path on some sheets.
     *
     * @param sheets their positions at the first point
     */
    Walk(int[] sheets) {
      this.sheets = sheets;
    }

    @Override
    public boolean hasNext() {
      return !ready.isEmpty() || done < path.size();
    }

    @Override
    public Evaluation next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      if (ready.isEmpty()) {
        advance();
      }
      return ready.remove();
    }

    private void advance() {
      int first = done;
      List<Stop> stops = work.map(Math.min(BLOCK, path.size() - first), n -> steps.stop(first + n));
      List<int[]> moves =
          work.map(
              stops.size(),
              n -> {
                Stop before = n == 0 ? last : stops.get(n - 1);
                return before == null
                    ? Permutations.identity(degree)
                    : steps.step(first + n - 1, before, stops.get(n));
              });
      for (int n = 0; n < stops.size(); n++) {
        sheets = Permutations.product(sheets, moves.get(n));
        ready.add(stops.get(n).evaluation().select(sheets));
      }
      last = stops.get(stops.size() - 1);
      done += stops.size();
      work.listener().progress("points", done, path.size());
    }
  }
}
