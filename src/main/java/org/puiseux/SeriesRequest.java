package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.asymptotics.SeriesChoice;
import org.puiseux.internal.asymptotics.StartTerm;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.model.InvalidInputException;

/**
 * Says which power series of a curve is meant: the one with the given first terms; else that of a
 * system, of a reversion, or of an equation with principal roots; else the only one.
 */
final class SeriesRequest {
  private final Curve curve;
  private final List<StartTerm> start;

  /**
   * Reads the first terms, of which there may be none.
   *
   * @throws InvalidInputException if a term is not a number
   */
  SeriesRequest(Curve curve, List<String> start) {
    this.curve = curve;
    this.start = start.stream().map(text -> StartTerm.of(text, curve.point(text))).toList();
  }

  /**
   * The position of the series among the cycles at 0.
   *
   * @param choice holds the series of this curve at 0
   * @throws InvalidInputException if not just one series fits
   */
  int position(SeriesChoice choice) {
    Optional<RadicalEquation> equation = curve.parsed().origin().equation();
    if (start.isEmpty() && equation.isPresent()) {
      return choice.principal(equation.get());
    }
    List<ExactPoint> own = curve.parsed().origin().start();
    return choice.starting(start.isEmpty() ? own.stream().map(StartTerm::exact).toList() : start);
  }
}
