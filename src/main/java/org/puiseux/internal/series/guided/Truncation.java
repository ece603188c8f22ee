package org.puiseux.internal.series.guided;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Rational;

/**
 * How far series are wanted: every term with an exponent below the order, and at least the singular
 * part.
 *
 * @param order empty for the singular parts alone
 * @param ramified whether the order holds for ramified cycles too; else they end with their
 *     singular parts
 */
public record Truncation(Optional<Rational> order, boolean ramified) {
  public static final Truncation SINGULAR = new Truncation(Optional.empty());

  /** One order for all cycles. */
  public Truncation(Optional<Rational> order) {
    this(order, true);
  }

  /** The same order, for the cycles that are not ramified. */
  public Truncation unramified() {
    return new Truncation(order, false);
  }

  public static Truncation below(int order) {
    return new Truncation(Optional.of(Rational.of(order)));
  }

  /** The first power of t that is left out, in a cycle with these indices. */
  int end(int ramification, int regularity) {
    if (order.isEmpty() || (ramification > 1 && !ramified)) {
      return regularity + 1;
    }
    BigInteger wanted = order.get().multiply(Rational.of(ramification)).ceiling();
    return wanted.max(BigInteger.valueOf(regularity + 1L)).intValueExact();
  }

  /**
   * The N for which H must be known modulo X^N to walk its tree and lift its leaves. H is the
   * equation of Y in y = Q + X^r Y, where X^e = x.
   */
  int rows(PolygonTree tree, int e, int r) {
    if (tree.isLeaf()) {
      return end(e, r) - r;
    }
    List<Side> sides = Side.of(tree.polygon());
    int last = sides.get(sides.size() - 1).right().i();
    int rows = 1;
    for (int s = 0; s < sides.size(); s++) {
      Side side = sides.get(s);
      int below = rows(tree.edges().get(s).children(), e * side.q(), r * side.q() + side.m());
      rows = Math.max(rows, side.rowsFor(below, last));
    }
    return rows;
  }

  /** What suffices for each of several trees. */
  int rows(List<PolygonTree> trees, int e, int r) {
    int rows = 1;
    boolean leafSeen = false;
    for (PolygonTree tree : trees) {
      if (!(leafSeen && tree.isLeaf())) {
        rows = Math.max(rows, rows(tree, e, r));
      }
      leafSeen |= tree.isLeaf();
    }
    return rows;
  }
}
