package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.asymptotics.SeriesChoice;
import org.puiseux.internal.recurrence.SeriesRecurrence;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Conjecture;
import org.puiseux.model.DifferentialEquation;
import org.puiseux.model.FieldElement;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Recurrence;

/**
 * The coefficients a(0), a(1), ... of one power series of a curve at 0: their proved recurrence,
 * and their exact values. It is immutable and can be shared between threads.
 *
 * <pre>{@code
 * CoefficientSequence catalan = CoefficientSequence.of(Curve.parse("x*y^2 - y + 1"));
 * System.out.println(catalan.recurrence().coefficients());                   // [n + 1, -4*n + 2]
 * System.out.println(catalan.prove("a(n) = (4 - 6/(n+1))*a(n-1)").holds()); // true
 * }</pre>
 */
public final class CoefficientSequence {
  private final SeriesRecurrence series;
  private final DifferentialEquation equation;
  private final Recurrence recurrence;
  private final List<String> definitions;

  private CoefficientSequence(SeriesRecurrence series) {
    this.series = series;
    equation = series.equation();
    recurrence = series.recurrence();
    definitions = series.definitions();
  }

  /**
   * Of the series that {@link Asymptotics#of(Curve)} takes, with the default options.
   *
   * @throws InvalidInputException if there is no such series, or there are several
   * @throws LimitExceededException if its differential equation is too large
   */
  public static CoefficientSequence of(Curve curve) {
    return of(curve, List.of(), Options.defaults());
  }

  /**
   * Of the power series at 0 that begins with some coefficients.
   *
   * @param start exact numbers, or decimals that are right to a unit of their last place; it may be
   *     empty, as for {@link #of(Curve)}
   * @throws InvalidInputException if not just one series begins so
   * @throws LimitExceededException if its differential equation is too large
   */
  public static CoefficientSequence of(Curve curve, List<String> start, Options options) {
    SeriesRequest request = new SeriesRequest(curve, start);
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          SeriesChoice choice = SeriesChoice.of(curve.surface(), work);
          return new CoefficientSequence(
              new SeriesRecurrence(
                  curve.parsed(), choice.origin(), request.position(choice), work));
        });
  }

  /**
   * The linear differential equation of least order that all the roots of a curve satisfy. It needs
   * no series.
   *
   * @throws LimitExceededException if it is too large
   */
  public static DifferentialEquation equationOfAllRoots(Curve curve, Options options) {
    return Parallel.onDeepStack(() -> SeriesRecurrence.equation(curve.parsed(), options.work()));
  }

  /** The linear differential equation of least order that the series satisfies. */
  public DifferentialEquation differentialEquation() {
    return equation;
  }

  /**
   * A recurrence with its initial terms. It is no longer than the one that the differential
   * equation gives, but need not be the shortest of all.
   */
  public Recurrence recurrence() {
    return recurrence;
  }

  /**
   * Defines the new symbol that the terms need, if they need one, as {@link Syntax#withField} takes
   * it. Several are parted by semicolons. A square root needs no symbol.
   */
  public Optional<String> extension() {
    return definitions.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", definitions));
  }

  /**
   * The terms a(0) to a(count - 1), as elements of the recurrence's field.
   *
   * @throws InvalidInputException if the count is negative
   * @throws LimitExceededException past 1,000,000 terms, or about 200 million digits in all
   */
  public List<FieldElement> terms(int count) {
    return series.terms(count);
  }

  /**
   * The term a(n), as an element of the recurrence's field. The earlier terms are not kept.
   *
   * @throws InvalidInputException if n is negative
   * @throws LimitExceededException past n = 10,000,000, or about 2 million digits
   */
  public FieldElement term(int n) {
    return series.term(n);
  }

  /**
   * Decides, with proof, a recurrence as the OEIS writes it, such as {@code (n+1)*a(n) =
   * (4*n-2)*a(n-1)}. A term with a negative index is zero.
   *
   * @throws InvalidInputException unless the text is linear in the terms, and rational in n
   * @throws LimitExceededException past the degree 200 in n, or an index 10,000 away from n
   */
  public Conjecture prove(String conjecture) {
    return Parallel.onDeepStack(() -> series.decide(conjecture));
  }
}
