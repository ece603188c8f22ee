package org.puiseux.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.local.LocalSeries;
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
}
