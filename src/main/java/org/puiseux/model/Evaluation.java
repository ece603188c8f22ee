package org.puiseux.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The values of an algebraic function at one point.
 *
 * @param x the point
 * @param offset x - x0, to the full number of digits, if the point was given in that way
 * @param values all d values; a multiple one is repeated, and a pole is {@link Infinity}
 * @param multiplicities for each value, how many of the d values are exactly equal to it
 * @param centre the point x0 whose series the values belong to; empty if they are plain roots
 * @param labels the series of each value; empty if there is no centre
 * @param places where a path is at a critical point or infinity, the place that each sheet reaches,
 *     as the text [X,#C] for cycle C above X; else empty
 */
public record Evaluation(
    Value x,
    Optional<Ball> offset,
    List<Value> values,
    List<Integer> multiplicities,
    Optional<Value> centre,
    List<SeriesLabel> labels,
    List<String> places) {
  /** Copies the lists. */
  public Evaluation {
    values = List.copyOf(values);
    multiplicities = List.copyOf(multiplicities);
    labels = List.copyOf(labels);
    places = List.copyOf(places);
  }

  /** An evaluation without places. */
  public Evaluation(
      Value x,
      Optional<Ball> offset,
      List<Value> values,
      List<Integer> multiplicities,
      Optional<Value> centre,
      List<SeriesLabel> labels) {
    this(x, offset, values, multiplicities, centre, labels, List.of());
  }

  /** The same point with only the values at some positions, which count from 0, in that order. */
  public Evaluation select(int... positions) {
    return new Evaluation(
        x,
        offset,
        picked(values, positions),
        picked(multiplicities, positions),
        centre,
        labels.isEmpty() ? labels : picked(labels, positions),
        places.isEmpty() ? places : picked(places, positions));
  }

  private static <T> List<T> picked(List<T> items, int[] positions) {
    List<T> picked = new ArrayList<>(positions.length);
    for (int position : positions) {
      picked.add(items.get(position));
    }
    return picked;
  }
}
