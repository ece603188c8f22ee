package org.puiseux.internal.experiment;

import java.util.List;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.experiment.floating.Floats;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Value;
import org.puiseux.model.Vertex;

/**
 * A point of a curve, as an experiment needs it.
 *
 * @param curve above infinity, x^n F(1/x, y), with the point at 0
 * @param name the point to a few digits
 */
record TrialPoint(BivariatePolynomial curve, ExpansionPoint point, Value name) {
  private static final int NAME_DIGITS = 10;

  static TrialPoint of(BivariatePolynomial curve, ExpansionPoint point, Work work) {
    return new TrialPoint(
        point.isInfinity() ? curve.atInfinity() : curve, point, point.value(NAME_DIGITS, work));
  }

  /**
   * The certified series in the strict arithmetic. They start from the same rounded point as the
   * other methods, and share no number with the reference.
   *
   * @param x0 the point, at the precision of the reference
   */
  List<Cycle> strictCycles(int bits, ComplexBall x0, Truncation truncation) {
    return point
        .enclosedIn(curve, new Floats(bits).enclosure(x0))
        .cycles(Arithmetic.strict(bits), truncation);
  }

  /** Whether all d values are finite and distinct. */
  boolean isRegular() {
    PolygonTree tree = point.tree();
    return tree.polygon().equals(List.of(new Vertex(0, 0), new Vertex(curve.degreeY(), 0)))
        && tree.edges().get(0).partition().get(0) == 1;
  }

  /** The coefficients of the powers of y. */
  List<BallPolynomial> columns(Arithmetic arithmetic) {
    return new ComplexEmbedding(arithmetic, curve.field()).of(curve.coefficients());
  }
}
