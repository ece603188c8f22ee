package org.puiseux.internal.evaluate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Expansion;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Value;

/**
 * Chooses how the values at a point are found. The choice depends on the point alone, and whatever
 * is kept between calls is computed when it is first needed. It can be shared between threads.
 */
public final class AlgebraicFunction {
  /** The part of its radius within which a chosen centre serves. */
  static final double CHOSEN_REACH = 0.9001;

  /** The part of its radius within which a series beats a search for the roots. */
  private static final double SHORT_REACH = 0x1p-14;

  /** From this bound on the degree of the resultant, the critical points are found only at need. */
  private static final int LARGE = 300;

  private final BivariatePolynomial curve;
  private final RiemannSurface surface;
  private final FibreAccuracy goal;
  private final Work work;
  private final Solver solver;
  private final Memo<Atlas> atlas;
  private final Memo<PuncturedPlane> plane;
  private final List<SavedSeries> saved;
  private final AtomicBoolean toldOfRecomputing = new AtomicBoolean();
  private final Optional<LocalSeries> chosen;

  /** The saved series of the chosen centre. */
  private final Optional<SavedSeries> savedOfChosen;

  /**
   * The function y(x) of a curve.
   *
   * @param expansions series that were saved for this curve; may be empty
   */
  public AlgebraicFunction(
      RiemannSurface surface, List<Expansion> expansions, int digits, Work work) {
    this.curve = surface.curve();
    this.surface = surface;
    this.work = work;
    goal = new FibreAccuracy(digits, work);
    solver = new Solver(curve, goal, work);
    atlas = new Memo<>(() -> new Atlas(surface, digits, work));
    plane = new Memo<>(() -> new PuncturedPlane(surface, List.of(), digits, work));
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), 2 * goal.startingBits());
    saved = new ArrayList<>();
    for (Expansion expansion : expansions) {
      saved.add(new SavedSeries(curve, expansion, arithmetic));
    }
    chosen = Optional.empty();
    savedOfChosen = Optional.empty();
  }

  private AlgebraicFunction(
      AlgebraicFunction base,
      FibreAccuracy goal,
      Optional<LocalSeries> chosen,
      Optional<SavedSeries> savedOfChosen) {
    curve = base.curve;
    surface = base.surface;
    work = base.work;
    atlas = base.atlas;
    plane = base.plane;
    saved = base.saved;
    solver = new Solver(curve, goal, work);
    this.goal = goal;
    this.chosen = chosen;
    this.savedOfChosen = savedOfChosen;
  }

  /** The same function, with a centre that offsets refer to and whose series come first. */
  public AlgebraicFunction centredOn(Selection selection) {
    if (selection instanceof Selection.Near near) {
      return centredOn(plane().nearestCritical(near.point()));
    }
    if (selection instanceof Selection.AtInfinity) {
      return centredOn(atlas.get().infinity());
    }
    if (!(selection instanceof Selection.At at)) {
      throw new InvalidInputException("a centre is one point: give it exactly, or a point near it");
    }
    return centredOn(surface.seriesAt(at, goal.digits(), work));
  }

  private AlgebraicFunction centredOn(LocalSeries disc) {
    Optional<SavedSeries> own = saved.stream().filter(s -> s.belongsTo(disc, work)).findFirst();
    return new AlgebraicFunction(this, goal, Optional.of(disc), own);
  }

  AlgebraicFunction withDigits(int digits) {
    return new AlgebraicFunction(this, new FibreAccuracy(digits, work), chosen, savedOfChosen);
  }

  public Evaluation atInfinity() {
    return CentreValues.of(curve, atlas.get().infinity(), goal, work);
  }

  public Evaluation at(AlgebraicNumber x) {
    return at(x, Optional.empty());
  }

  /**
   * The values in any order. Without labels, series pay only so near their centre that a few terms
   * give all the digits.
   */
  public List<Value> unlabelled(AlgebraicNumber x) {
    Optional<LocalSeries> near = serving(x).filter(disc -> disc.holds(x, SHORT_REACH));
    if (near.isPresent()) {
      return served(x, Optional.empty(), near).values();
    }
    return solver.roots(x).balls().stream().<Value>map(goal::decimal).toList();
  }

  /** At x0 + offset; at 1 / offset if the centre is infinity. */
  public Evaluation atOffset(AlgebraicNumber offset) {
    LocalSeries disc = centre();
    Optional<Ball> shown = Optional.of(offset.decimal(goal.digits(), work));
    if (offset.isZero(work)) {
      return atCentre(disc, shown, List.of());
    }
    return at(disc.isInfinity() ? offset.inverse() : disc.centre().plus(offset), shown);
  }

  private Evaluation at(AlgebraicNumber x, Optional<Ball> offset) {
    Optional<Values> fibre = shortcut(x, false);
    return fibre.isPresent() ? evaluation(x, offset, fibre.get()) : served(x, offset, serving(x));
  }

  /** The values at a point, given the disc that serves it, if there is one. */
  private Evaluation served(AlgebraicNumber x, Optional<Ball> offset, Optional<LocalSeries> disc) {
    if (disc.isPresent() && isCentre(disc.get(), x)) {
      return atCentre(disc.get(), offset, List.of());
    }
    return evaluation(x, offset, solve(disc, x, false));
  }

  /** The values at a point of a path, which is known not to be critical, in disjoint balls. */
  Values onPath(AlgebraicNumber x) {
    return shortcut(x, true)
        .orElseGet(() -> solve(serving(x).filter(disc -> !isCentre(disc, x)), x, true));
  }

  Evaluation evaluation(AlgebraicNumber x, Optional<Ball> offset, Values fibre) {
    List<Value> values = new ArrayList<>();
    for (ComplexBall value : fibre.balls()) {
      values.add(goal.decimal(value));
    }
    return new Evaluation(
        x.decimal(goal.digits(), work),
        offset,
        values,
        Collections.nCopies(values.size(), 1),
        fibre.origin(),
        fibre.labels());
  }

  /** The point that a relative path is measured from. */
  public AlgebraicNumber origin() {
    if (centre().isInfinity()) {
      throw new InvalidInputException("a path cannot be measured from infinity");
    }
    return centre().centre();
  }

  LocalSeries centre() {
    return chosen.orElseThrow(
        () -> new InvalidInputException("an offset needs a centre to be measured from"));
  }

  BivariatePolynomial curve() {
    return curve;
  }

  public PuncturedPlane plane() {
    return plane.get();
  }

  Atlas atlas() {
    return atlas.get();
  }

  Optional<LocalSeries> chosen() {
    return chosen;
  }

  Solver solver() {
    return solver;
  }

  /** The finite critical points, to the digits of the values. */
  public List<Ball> criticalPoints() {
    return plane().balls(goal().digits());
  }

  FibreAccuracy goal() {
    return goal;
  }

  public Work work() {
    return work;
  }

  /** On a large curve, values outside the chosen disc are ordered as roots, labelled or not. */
  boolean isLarge() {
    return (2L * curve.degreeY() - 1) * curve.degreeX() > LARGE;
  }

  /** The values, if they can be had without the critical points. */
  private Optional<Values> shortcut(AlgebraicNumber x, boolean apart) {
    Work.checkpoint();
    boolean isChosen = chosen.isPresent() && chosen.get().holds(x, CHOSEN_REACH);
    if (!saved.isEmpty()) {
      Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), goal.startingBits());
      Optional<Values> fibre = isChosen ? fromSavedOfChosen(x) : fromSaved(x);
      if (fibre.isPresent() && (!apart || Spacing.areApart(arithmetic, fibre.get().balls()))) {
        return fibre;
      }
      if (!toldOfRecomputing.getAndSet(true)) {
        work.listener()
            .note(
                "where the saved series do not give "
                    + goal.digits()
                    + " digits, the values are computed from the saved curve");
      }
    }
    return isLarge() && !isChosen ? solver.easyRoots(x) : Optional.empty();
  }

  private Optional<Values> fromSavedOfChosen(AlgebraicNumber x) {
    ComplexBall z = centre().coordinate(x).sharp(goal.startingBits(), work);
    return savedOfChosen.flatMap(series -> series.fibre(x, z, solver.numeric(), goal));
  }

  private Optional<Values> fromSaved(AlgebraicNumber x) {
    ComplexBall ball = x.sharp(2 * goal.startingBits(), work);
    for (SavedSeries series : saved) {
      Optional<Values> fibre =
          series.coordinate(ball).flatMap(z -> series.fibre(x, z, solver.numeric(), goal));
      if (fibre.isPresent()) {
        return fibre;
      }
    }
    return Optional.empty();
  }

  private Optional<LocalSeries> serving(AlgebraicNumber x) {
    return chosen.filter(disc -> disc.holds(x, CHOSEN_REACH)).or(() -> atlas.get().serving(x));
  }

  private boolean isCentre(LocalSeries disc, AlgebraicNumber x) {
    return !disc.isInfinity() && disc.coordinate(x).isZero(work);
  }

  private Values solve(Optional<LocalSeries> disc, AlgebraicNumber x, boolean apart) {
    if (disc.isEmpty()) {
      return solver.roots(x);
    }
    Values values = solver.inDisc(disc.get(), x, apart);
    return isLarge() && !disc.equals(chosen.filter(centre -> centre.holds(x, CHOSEN_REACH)))
        ? values.sorted(Arithmetic.of(work.arithmetic(), goal.startingBits()))
        : values;
  }

  Evaluation atCentre(LocalSeries disc, Optional<Ball> offset, List<String> places) {
    Evaluation at = CentreValues.of(curve, disc, goal, work);
    return new Evaluation(
        at.x(), offset, at.values(), at.multiplicities(), at.centre(), at.labels(), places);
  }
}
