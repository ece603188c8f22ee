package org.puiseux.internal.series.guided;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Expansion;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Vertex;

/**
 * Warns of a regular point that looks like a rounded critical one. The series there are right, but
 * they have no ramification and a tiny disc, and are rarely what was meant.
 */
public final class NearMiss {
  /** The part of a point's size within which a critical point is suspected to be meant. */
  private static final BigDecimal CLOSE = new BigDecimal("0.001");

  private static final int DIGITS = 12;

  private NearMiss() {}

  /** Takes the point, how it was typed, and the expansion there. */
  public static void warn(
      ExpansionPoints points, ExactPoint point, String text, Expansion expansion, Work work) {
    if (!(expansion.x() instanceof Ball x) || !isRegular(expansion.tree())) {
      return;
    }
    BigDecimal size = x.re().abs().max(x.im().abs());
    Optional<BigDecimal> distance =
        expansion.radius().filter(r -> r.compareTo(size.multiply(CLOSE)) < 0);
    if (distance.isEmpty()) {
      return;
    }
    BigDecimal rough = distance.get().round(new MathContext(2));
    int agreeing = (size.precision() - size.scale()) - (rough.precision() - rough.scale());
    Ball nearest = points.nearestCritical(point, Math.max(DIGITS, agreeing + 3)).get(0);
    work.listener()
        .note(
            text
                + " is a regular point, but only about "
                + rough.toString().replace('E', 'e')
                + " from the critical point "
                + PointName.of(nearest)
                + "; if that one is meant, use --near "
                + text);
  }

  /** Whether all the values of y are finite and distinct. */
  private static boolean isRegular(PolygonTree tree) {
    Vertex end = tree.polygon().get(tree.polygon().size() - 1);
    return end.j() == 0 && tree.edges().get(0).partition().size() == end.i();
  }
}
