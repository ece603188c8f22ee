package org.puiseux.internal.evaluate;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Roots;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/**
 * The values above a point that is not critical.
 *
 * @param origin the point from whose series they are labelled; empty for plain roots
 * @param chart where those series were summed, unless they were saved ones
 */
record Values(
    List<ComplexBall> balls,
    Optional<Value> origin,
    List<SeriesLabel> labels,
    Optional<Chart> chart) {
  /** A disc, and the ball for X whose principal roots the labels refer to. */
  record Chart(LocalSeries disc, ComplexBall coordinate) {}

  static Values ofRoots(List<ComplexBall> roots) {
    return new Values(roots, Optional.empty(), List.of(), Optional.empty());
  }

  static Values in(LocalSeries disc, ComplexBall coordinate, List<ComplexBall> balls) {
    return new Values(
        balls, Optional.of(disc.name()), disc.labels(), Optional.of(new Chart(disc, coordinate)));
  }

  /** The same values and labels, in the order of roots. */
  Values sorted(Arithmetic arithmetic) {
    List<Integer> order =
        Roots.sorted(arithmetic, IntStream.range(0, balls.size()).boxed().toList(), balls::get);
    return new Values(
        order.stream().map(balls::get).toList(),
        origin,
        labels.isEmpty() ? labels : order.stream().map(labels::get).toList(),
        chart);
  }
}
