package org.puiseux.internal.formula;

import java.util.HashMap;
import java.util.Map;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/** The series of the settled nodes of a {@link FormulaGerm}, in balls of one precision. */
final class GermSeries {
  private final FormulaGerm germ;
  private final Arithmetic arithmetic;
  private final ComplexBall origin;
  private final ComplexBall direction;
  private final Map<Subformula, Known> units = new HashMap<>();
  private final Map<Subformula, BallPolynomial> leaves = new HashMap<>();

  private record Known(int count, BallPolynomial terms) {}

  GermSeries(FormulaGerm germ, Arithmetic arithmetic) {
    this.germ = germ;
    this.arithmetic = arithmetic;
    this.origin = germ.line().origin().ball(arithmetic);
    this.direction = germ.line().direction().ball(arithmetic);
  }

  ComplexBall origin() {
    return origin;
  }

  /** The first terms of the unit of a node that is not zero. */
  BallPolynomial unit(Subformula node, int count) {
    Known known = units.get(node);
    if (known == null || known.count < count) {
      known = new Known(count, computed(node, count));
      units.put(node, known);
    }
    return known.terms.slice(0, count);
  }

  /** So many terms of a sum or of y, from t^low on. The node need not be settled yet. */
  BallPolynomial from(Subformula node, int low, int count) {
    int e = germ.ramification();
    if (node.kind() == Subformula.Kind.UNKNOWN) {
      BallPolynomial y =
          germ.setting().unknown().orElseThrow().terms(arithmetic, (low + count) / e + 1);
      return BallPolynomial.of(count, k -> inT(y, low + k));
    }
    BallPolynomial sum = BallPolynomial.ZERO;
    for (Subformula term : node.operands()) {
      Lead lead = germ.lead(term);
      if (!lead.isZero() && lead.order() - low < count) {
        int shift = lead.order() - low;
        BallPolynomial unit = unit(term, count - shift);
        sum =
            sum.plus(
                arithmetic, shift < 0 ? unit.slice(-shift, count - shift) : unit.raised(shift));
      }
    }
    return sum;
  }

  /** The whole unit of a leaf that is not zero, as a polynomial in s. */
  BallPolynomial leaf(Subformula leaf) {
    return leaves.computeIfAbsent(leaf, this::moved);
  }

  private BallPolynomial moved(Subformula leaf) {
    int size = leaf.polynomial().degree() + 1;
    BallPolynomial p = germ.setting().leaves().of(arithmetic, leaf);
    if (germ.line().shape() == HalfLine.Shape.POINT) {
      return BallPolynomial.of(arithmetic.evaluate(p, origin));
    }
    BallPolynomial moved = p.shifted(arithmetic, origin, size).dilated(arithmetic, direction);
    return germ.line().shape() == HalfLine.Shape.FROM_INFINITY
        ? BallPolynomial.of(size, k -> moved.get(size - 1 - k))
        : moved.slice(germ.lead(leaf).order() / germ.ramification(), size);
  }

  /** The coefficient of t^k in a series in s. */
  private ComplexBall inT(BallPolynomial series, int k) {
    int e = germ.ramification();
    return k % e == 0 ? series.get(k / e) : ComplexBall.ZERO;
  }

  private BallPolynomial computed(Subformula node, int count) {
    return switch (node.kind()) {
      case POLYNOMIAL -> {
        BallPolynomial p = leaf(node);
        yield BallPolynomial.of(count, k -> inT(p, k));
      }
      case UNKNOWN, SUM -> from(node, germ.lead(node).order(), count);
      case PRODUCT ->
          arithmetic.multiply(unit(node.left(), count), unit(node.right(), count), 0, count);
      case INVERSE -> {
        BallPolynomial u = unit(node.left(), count);
        yield power(u, -1, arithmetic.inverse(u.get(0)), count);
      }
      case ROOT, REAL_ROOT, ABS -> {
        Lead lead = germ.lead(node);
        BallPolynomial u = unit(node.left(), count);
        if (node.index() == 1) {
          yield lead.cut().isLeft() ? u.negate() : u;
        }
        ComplexBall first = root(arithmetic, node, lead, u.get(0));
        Integer twist = germ.setting().twists().get(node);
        if (twist != null) {
          first = arithmetic.multiply(first, Radicals.rootOfUnity(arithmetic, twist, node.index()));
        }
        yield power(
            u, node.index(), arithmetic.multiply(first, lead.turn(arithmetic, node)), count);
      }
    };
  }

  /**
   * The root of a value of the radicand's unit, before its turn. The value must be within 50
   * degrees of the unit's constant term. The number under the root is then some 40 degrees or more
   * from the cut, which a narrow ball cannot span.
   */
  static ComplexBall root(Arithmetic arithmetic, Subformula root, Lead lead, ComplexBall unit) {
    Precision.require(unit.radius(), unit.lower().scaled(-4));
    return Radicals.root(arithmetic, lead.cut().isLeft() ? unit.negate() : unit, root.index());
  }

  /** The series g = u^(1/n) with a given constant term, from the equation n u g' = u' g. */
  private BallPolynomial power(BallPolynomial u, int n, ComplexBall first, int count) {
    ComplexBall[] g = new ComplexBall[count];
    g[0] = first;
    int[] support = u.support();
    ComplexBall[] factors = new ComplexBall[2 * support.length];
    for (int k = 1; k < count; k++) {
      Work.checkpoint();
      int used = 0;
      for (int i = 1; i < support.length && support[i] <= k; i++) {
        int j = support[i];
        if (!g[k - j].isZero()) {
          factors[2 * used] = arithmetic.multiply(u.get(j), arithmetic.of(j - (long) n * (k - j)));
          factors[2 * used++ + 1] = g[k - j];
        }
      }
      g[k] =
          used == 0
              ? ComplexBall.ZERO
              : arithmetic.divide(
                  arithmetic.dot(factors, used),
                  arithmetic.multiply(u.get(0), arithmetic.of((long) n * k)));
    }
    return BallPolynomial.of(g);
  }
}
