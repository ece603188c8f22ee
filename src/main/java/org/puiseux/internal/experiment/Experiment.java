package org.puiseux.internal.experiment;

import java.util.List;
import java.util.Optional;
import org.puiseux.model.Rational;

/**
 * A finished experiment.
 *
 * @param family where the curves come from, unless the user gave one
 * @param constant the a of the family
 */
public record Experiment(
    Plan plan, long seed, Optional<Family> family, Rational constant, List<Study> studies) {
  /** Whether there are several parameters, which are then the variable of interest. */
  public boolean variesParameter() {
    return studies.stream().map(Study::parameter).distinct().count() > 1;
  }

  /** Whether random curves were drawn by number. */
  public boolean hasSamples() {
    return studies.get(0).member().sample().isPresent();
  }
}
