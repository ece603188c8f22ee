package org.puiseux;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.model.Formula;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * A sum of places of a curve's Riemann surface, with integer factors. It is immutable.
 *
 * <pre>{@code
 * Divisor d = Divisor.zero()
 *     .plus(1, Coordinate.of(5), Coordinate.of(5))
 *     .plus(-1, Coordinate.infinity(), Coordinate.infinity());
 * }</pre>
 */
public final class Divisor {
  private final List<Summand> summands;

  /** A multiple of the place above x that is named by its y, or else by its cycle. */
  record Summand(int factor, Coordinate x, Optional<Coordinate> y, int cycle) {
    /** The place, as [X,Y] or [X,#C]. */
    String place() {
      return "[" + x + "," + y.map(Coordinate::toString).orElse("#" + cycle) + "]";
    }
  }

  private Divisor(List<Summand> summands) {
    this.summands = List.copyOf(summands);
  }

  /** The divisor with no places. */
  public static Divisor zero() {
    return new Divisor(List.of());
  }

  /**
   * Reads a sum such as {@code [0,1] + [0,#2] - 2*[infinity,infinity]}.
   *
   * @throws InvalidInputException if the text is no such sum
   */
  public static Divisor parse(String text) {
    List<Summand> summands = new ArrayList<>();
    for (PathText.PlaceText term : PathText.divisor(text)) {
      Optional<Integer> cycle = term.cycle();
      Optional<Coordinate> y =
          cycle.isPresent() ? Optional.empty() : Optional.of(Coordinate.of(term.y()));
      summands.add(new Summand(term.factor(), Coordinate.of(term.x()), y, cycle.orElse(0)));
    }
    return new Divisor(summands);
  }

  /** Adds a multiple of the place above x whose value is nearest to y. */
  public Divisor plus(int factor, Coordinate x, Coordinate y) {
    return plus(new Summand(factor, x, Optional.of(y), 0));
  }

  /** Adds a multiple of one cycle of the series above x. The cycles count from 1. */
  public Divisor plusCycle(int factor, Coordinate x, int cycle) {
    return plus(new Summand(factor, x, Optional.empty(), cycle));
  }

  /** The sum of the factors. */
  public long degree() {
    return summands.stream().mapToLong(Summand::factor).sum();
  }

  /** The sum in the form that {@link #parse} reads, or 0 if it has no places. */
  @Override
  public String toString() {
    return Formula.sum(
            summands.stream()
                .map(
                    term ->
                        Formula.number(Rational.of(term.factor))
                            .times(Formula.symbol(term.place())))
                .toList())
        .toString();
  }

  List<Summand> summands() {
    return summands;
  }

  private Divisor plus(Summand summand) {
    List<Summand> more = new ArrayList<>(summands);
    more.add(summand);
    return new Divisor(more);
  }
}
