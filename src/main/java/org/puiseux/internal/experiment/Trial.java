package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.model.Value;

/**
 * One run of one method above one point.
 *
 * @param expected the true ramification indices, largest first
 * @param found those that the method gave, if it gave any
 * @param measurements empty unless the outcome is an answer
 */
public record Trial(
    Setting setting,
    Value point,
    Outcome outcome,
    List<Integer> expected,
    List<Integer> found,
    List<Measurement> measurements) {}
