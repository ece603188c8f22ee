package org.puiseux.internal.surface;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Value;

/**
 * A point of the Riemann surface: one cycle of the series above a point.
 *
 * @param cycle its position among the cycles, from 0
 */
public record Place(LocalSeries point, int cycle) {
  private static final int MESSAGE_DIGITS = 10;
  private static final double FAR = 0.1;

  /** The place of the value at a position among the labels. */
  public static Place of(LocalSeries point, int position) {
    return new Place(point, point.labels().get(position).cycle() - 1);
  }

  /**
   * The place [X,#C], where C counts from 1.
   *
   * @throws InvalidInputException if there is no such cycle
   */
  public static Place numbered(LocalSeries point, int number) {
    int cycles = point.singularParts().size();
    if (number < 1 || number > cycles) {
      throw new InvalidInputException(
          "there is no place #"
              + number
              + " above "
              + PuncturedPlane.name(point)
              + (cycles == 1 ? ": the only one is #1" : ": they are #1 to #" + cycles));
    }
    return new Place(point, number - 1);
  }

  /**
   * The place [X,Y], whose y is nearest to a number, or is infinity if none is given.
   *
   * @throws InvalidInputException if there is none, or more than one
   */
  public static Place nearest(LocalSeries point, Optional<ExactPoint> y, Work work) {
    PointValues values = PointValues.above(point, work);
    List<Place> places =
        y.map(values::nearest).orElseGet(values::poles).stream()
            .map(position -> of(point, position))
            .distinct()
            .toList();
    String above = " above " + PuncturedPlane.name(point);
    if (places.isEmpty()) {
      throw new InvalidInputException(
          y.isPresent()
              ? "y is infinite at every place" + above + ": write infinity for it"
              : "y is finite at every place" + above + ": give a number near its value");
    }
    if (places.size() > 1) {
      throw new InvalidInputException(
          "several places"
              + above
              + " have that y, or are equally near to it: name one by its cycle in expand, as "
              + String.join(" or ", places.stream().map(Place::name).toList()));
    }
    return places.get(0);
  }

  /** The e in t^e = x - x0, or 1/x. */
  public int ramification() {
    return series().ramification();
  }

  /** Whether y has a pole here. */
  public boolean isPole() {
    return series().start() < 0;
  }

  /** Whether y is a power series in x - x0 here, so that a path can pass. */
  public boolean isAnalytic() {
    return ramification() == 1 && !isPole();
  }

  /** The place as it can be typed back. */
  public String name() {
    String x = PuncturedPlane.name(point);
    boolean rounded = point.name() instanceof Ball ball && ball.rad().signum() > 0;
    return "[" + (rounded && point.isCritical() ? "near(" + x + ")" : x) + ",#" + (cycle + 1) + "]";
  }

  /** The value of y here, to a number of digits. */
  public Value y(int digits, Work work) {
    if (isPole()) {
      return Infinity.INSTANCE;
    }
    return Precision.raise(
        work,
        point.reference().bits(),
        arithmetic -> {
          Cycle series = point.series(1, arithmetic.bits()).cycles().get(cycle);
          return Decimals.toBall(series.coefficient(0), digits);
        });
  }

  /** Whether a number misses the y of this place, which is no pole, by over a tenth of its size. */
  public boolean isFarFrom(ExactPoint number, Work work) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), point.reference().bits());
    ComplexBall y = Decimals.fromBall(arithmetic, y(MESSAGE_DIGITS, work).toBall());
    ComplexBall miss = arithmetic.subtract(AlgebraicNumber.of(number).rough(work), y);
    return y.upper().times(FAR).isLessThan(miss.lower());
  }

  /** How a message names the place, with its y. */
  public String description(Work work) {
    String y = y(MESSAGE_DIGITS, work) instanceof Ball ball ? PointName.of(ball) : "infinity";
    return "the place " + name() + ", where y = " + y;
  }

  /** Why a path cannot pass a place that is not analytic. */
  public String obstruction() {
    return "the path meets the critical point "
        + PuncturedPlane.name(point)
        + ", where the sheet has a "
        + (ramification() > 1 ? "branch point" : "pole")
        + " and cannot be continued: go round it, or end there";
  }

  private Cycle series() {
    return point.singularParts().get(cycle);
  }
}
