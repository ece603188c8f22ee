package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.series.guided.PointSet;
import org.puiseux.internal.work.Work;

/** The roots of an exact polynomial in x that is not zero, with their multiplicities. */
final class Zeros {
  /** The precision at which all work on the geometry of a path starts. */
  static final int BITS = 128;

  /** A distance is sharp if its radius is below 2 to the minus this of it. */
  static final int SHARP_BITS = 20;

  private final List<RefinablePoint> points = new ArrayList<>();
  private final List<Integer> multiplicities = new ArrayList<>();

  /** A lower bound on the size of the leading coefficient. */
  private final Magnitude leading;

  Zeros(ExactPolynomial polynomial, Work work) {
    this(polynomial, polynomial.degree() > 0 ? Squarefree.parts(polynomial) : List.of(), work);
  }

  /**
   * The roots of one polynomial.
   *
   * @param parts its squarefree decomposition
   */
  Zeros(ExactPolynomial polynomial, List<Squarefree.Part> parts, Work work) {
    for (Squarefree.Part part : parts) {
      for (RefinablePoint root : PointSet.roots(part.polynomial(), work)) {
        points.add(root);
        multiplicities.add(part.multiplicity());
      }
    }
    leading =
        Precision.raise(
            work,
            BITS,
            arithmetic ->
                sharp(
                        new ComplexEmbedding(arithmetic, polynomial.field())
                            .of(polynomial.coefficient(polynomial.degree())))
                    .lower());
  }

  /** Throws {@link InsufficientPrecisionException} unless the ball is far from zero. */
  static ComplexBall sharp(ComplexBall ball) {
    if (!ball.radius().scaled(SHARP_BITS).isLessThan(ball.lower())) {
      throw new InsufficientPrecisionException("a path is not told from a critical point or pole");
    }
    return ball;
  }

  /** Each root once. */
  List<RefinablePoint> points() {
    return points;
  }

  /**
   * A positive lower bound on the size of the polynomial on a set of points.
   *
   * @param distances gives a lower bound on the distance from a root to the set
   * @throws InsufficientPrecisionException if a root may lie in it
   */
  Magnitude least(Function<RefinablePoint, Magnitude> distances) {
    Magnitude inverse = Magnitude.ONE;
    for (int k = 0; k < points.size(); k++) {
      Magnitude distance = distances.apply(points.get(k));
      if (distance.isZero()) {
        throw new InsufficientPrecisionException(
            "a path is not told from a critical point or pole");
      }
      inverse = inverse.times(Magnitude.ONE.dividedBy(distance).pow(multiplicities.get(k)));
    }
    return leading.dividedByDown(inverse);
  }
}
