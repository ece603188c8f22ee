package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.internal.algebra.Embedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.model.Value;

/**
 * A point of a curve, as an experiment needs it.
 *
 * @param curve above infinity, x^n F(1/x, y), with the point at 0
 * @param name the point to a few digits
 */
record TrialPoint(ExactCurve curve, ExpansionPoint point, Value name) {
  /** The coefficients of the powers of y. */
  List<Polynomial> columns(Arithmetic arithmetic) {
    return new Embedding(arithmetic, curve.field()).of(curve.coefficients());
  }
}
