package org.puiseux;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.invariants.TreeGrouping;
import org.puiseux.internal.series.exact.BaseField;
import org.puiseux.internal.series.exact.FiniteReduction;
import org.puiseux.internal.series.exact.RationalSystems;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.RationalExpansion;

/**
 * Duval's rational Puiseux expansions, which are exact. Conjugate points share one result, and so
 * do conjugate series. Of the options, only the order, the threads and the listener matter.
 *
 * <pre>{@code
 * RationalBranch branch = RationalPuiseux.expand(Curve.parse("y^2 - 2*x^3")).get(0).branches().get(0);
 * System.out.println(branch.gamma() + " " + branch.terms());
 * }</pre>
 */
public final class RationalPuiseux {
  private RationalPuiseux() {}

  /** The expansions above every class of critical points and infinity, with the default options. */
  public static List<RationalExpansion> expand(Curve curve) {
    return expand(curve, Points.all(), Options.defaults());
  }

  /**
   * The expansions over the curve's field. Classes of points come by rising degree, infinity last.
   * {@link Points#near} gives the class of that critical point.
   *
   * @throws InvalidInputException if the points cannot be read
   */
  public static List<RationalExpansion> expand(Curve curve, Points points, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          Selection selection = PolygonTrees.run(curve, points, options, TreeGrouping::exact);
          BaseField<?> ground = BaseField.of(curve.exact().field(), reserved(curve));
          return RationalSystems.of(ground, curve.locus(work))
              .expand(selection, options.order(), work);
        });
  }

  /**
   * The expansions of the curve's reduction, over the field with prime^degree elements. With degree
   * 1 the field is the least one in which the generator of the curve's field has an image.
   *
   * @throws InvalidInputException if the prime is none, is not above the degree in y, or divides a
   *     denominator; or if the reduction has a lower degree in y, or a repeated factor
   * @throws LimitExceededException if the degree is above 200, or the prime has over 10,000 bits
   */
  public static List<RationalExpansion> expandModulo(
      Curve curve, BigInteger prime, int degree, Points points, Options options) {
    return Parallel.onDeepStack(
        () -> {
          Work work = options.work();
          Selection selection = PolygonTrees.run(curve, points, options, TreeGrouping::exact);
          return FiniteReduction.of(curve.locus(work), prime, degree, reserved(curve), work)
              .expand(selection, options.order(), work);
        });
  }

  /**
   * The complex value of the generator of the curve's field, to the digits of the options; empty
   * over Q. It is the first generator of every field in the expansions of {@link #expand}.
   */
  public static Optional<Ball> generator(Curve curve, Options options) {
    NumberField field = curve.exact().field();
    ExactPoint generator = new ExactPoint(field, field.generator());
    return field.degree() == 1
        ? Optional.empty()
        : Optional.of(
            ExactPoints.decimal(RefinablePoint.of(generator), options.digits(), options.work()));
  }

  private static Set<String> reserved(Curve curve) {
    return Set.of(curve.xName(), curve.yName());
  }
}
