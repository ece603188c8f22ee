package org.puiseux.internal.evaluate;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Value;

/**
 * The values above a point that is not the centre of a disc.
 *
 * @param origin the point from whose series they are labelled; empty for plain roots
 * @param disc the disc of that point, unless the series were saved ones
 */
record Values(
    List<ComplexBall> balls,
    Optional<Value> origin,
    List<SeriesLabel> labels,
    Optional<Disc> disc) {
  static Values ofRoots(List<ComplexBall> roots) {
    return new Values(roots, Optional.empty(), List.of(), Optional.empty());
  }

  static Values in(Disc disc, List<ComplexBall> values) {
    return new Values(values, Optional.of(disc.name()), disc.labels(), Optional.of(disc));
  }
}
