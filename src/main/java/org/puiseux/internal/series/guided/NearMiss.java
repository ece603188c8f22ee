package org.puiseux.internal.series.guided;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Expansion;
import org.puiseux.model.Message;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Remedy;
import org.puiseux.model.Vertex;

/**
 * Warns of a point that rounding seems to have moved off a critical one. The series there are
 * right, but they have no ramification and a tiny disc, and are rarely what was meant.
 */
public final class NearMiss {
  /** The part of a point's size within which a critical point is suspected to be meant. */
  private static final BigDecimal CLOSE = new BigDecimal("0.001");

  private static final int DIGITS = 12;

  /** A decimal with fewer digits is taken to be meant as it stands. */
  private static final int ROUNDED_DIGITS = 4;

  private NearMiss() {}

  /**
   * Gives a note if a point is regular, but looks like a rounded critical point.
   *
   * @param text the point as it was typed
   * @param expansion the series at the point
   */
  public static void warn(
      ExpansionPoints points, ExactPoint point, String text, Expansion expansion, Work work) {
    if (!(expansion.x() instanceof Ball x) || !isRegular(expansion.tree())) {
      return;
    }
    expansion
        .radius()
        .flatMap(
            distance ->
                suspicion(
                    text, x, distance, digits -> points.nearestCritical(point, digits).get(0)))
        .ifPresent(note -> work.listener().remark(Message.of(note, Remedy.Kind.NEAR.with(text))));
  }

  /**
   * The same warning for an end of a path.
   *
   * @param critical the finite critical points
   * @param end a point that is none of them
   * @param text how it was typed
   */
  public static void warnOfEnd(
      List<RefinablePoint> critical, AlgebraicNumber end, String text, Work work) {
    if (critical.isEmpty()) {
      return;
    }
    BigDecimal distance = Decimals.roundedDown(Nearest.distance(critical, end, false, work), 6);
    IntFunction<Ball> nearest =
        digits ->
            ExactPoints.decimal(
                critical.get(Nearest.among(critical, end, work).get(0)), digits, work);
    suspicion(text, end.decimal(DIGITS, work), distance, nearest)
        .ifPresent(note -> work.listener().note(note + "near(" + text + ")"));
  }

  /**
   * The note up to its advice, if the regular point x is suspiciously near to a critical one.
   *
   * @param nearest gives the nearest critical point to a number of digits
   */
  private static Optional<String> suspicion(
      String text, Ball x, BigDecimal distance, IntFunction<Ball> nearest) {
    BigDecimal size = x.re().abs().max(x.im().abs());
    if (distance.compareTo(size.multiply(CLOSE)) >= 0) {
      return Optional.empty();
    }
    BigDecimal rough = distance.round(new MathContext(2));
    int agreeing = (size.precision() - size.scale()) - (rough.precision() - rough.scale());
    return Optional.of(
        text
            + " is a regular point, but only about "
            + rough(distance)
            + " from the critical point "
            + PointName.of(nearest.apply(Math.max(DIGITS, agreeing + 3)))
            + "; if that one is meant, use ");
  }

  /**
   * Warns of a point with a critical point so near that rounded coefficients may have split one
   * point into both. A relative error e moves a k-fold point by about the k-th root of e.
   *
   * @param digits those of the longest decimal among the coefficients
   */
  public static void warnOfRounding(List<Expansion> expansions, int digits, Work work) {
    if (digits < ROUNDED_DIGITS) {
      return;
    }
    BigDecimal close = CLOSE.min(BigDecimal.ONE.scaleByPowerOfTen(-digits / 3));
    for (Expansion expansion : expansions) {
      if (expansion.x() instanceof Ball x && expansion.radius().isPresent()) {
        BigDecimal size = x.re().abs().max(x.im().abs()).max(BigDecimal.ONE);
        BigDecimal distance = expansion.radius().get();
        if (distance.compareTo(size.multiply(close)) < 0) {
          work.listener()
              .note(
                  "a critical point is only about "
                      + rough(distance)
                      + " from the point "
                      + PointName.of(x)
                      + "; decimals are read as exact, so if they are rounded they may have split"
                      + " one point, which exact coefficients such as sqrt(2) or 1/3 would keep");
          return;
        }
      }
    }
  }

  private static String rough(BigDecimal distance) {
    return distance.round(new MathContext(2)).toString().replace('E', 'e');
  }

  /** Whether all the values of y are finite and distinct. */
  static boolean isRegular(PolygonTree tree) {
    Vertex end = tree.polygon().get(tree.polygon().size() - 1);
    return end.j() == 0 && tree.edges().get(0).partition().size() == end.i();
  }
}
