package org.puiseux.internal.integrals;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.surface.tracking.CriticalPlane;
import org.puiseux.internal.work.Work;

/**
 * The sums of some P dx / F_y over the nodes of a {@link BetaMap}. Each node s below 1/2 also
 * stands for 1 - s.
 *
 * <p>All polynomials are written in z, which runs from -1 to 1 along the edge, and the monomials
 * are z^j y^i. A product with the real z is cheaper than one with x. And the two nodes have the
 * values -z and z, so that they share the even and the odd part of everything but y.
 */
final class BetaSums extends NodeSums {
  private final BetaMap map;
  private final BallPolynomial beta;
  private final List<BallPolynomial> evenParts;
  private final List<BallPolynomial> oddParts;
  private final Half first;
  private final Half second;

  /**
   * One half of the edge.
   *
   * @param origin its end of the edge
   * @param span the way from there to the other end
   */
  private record Half(RefinablePoint origin, RefinablePoint span, SheetDiscs sheets) {
    /** The discs of the sheets at a part of the way. */
    List<ComplexBall> discs(Arithmetic arithmetic, RefinablePoint part) {
      RefinablePoint offset = a -> a.multiply(span.ball(a), part.ball(a));
      return sheets.at(
          arithmetic, a -> a.multiplyAdd(span.ball(a), part.ball(a), origin.ball(a)), offset);
    }
  }

  /**
   * The sums at one precision.
   *
   * @param nearStart the sheets on the first half of the edge, by the offset from its start
   * @param nearEnd the same sheets on the second half, by the offset from its end
   */
  BetaSums(
      Arithmetic arithmetic,
      Integrands integrands,
      BetaMap map,
      SheetDiscs nearStart,
      SheetDiscs nearEnd) {
    super(arithmetic, numerators(arithmetic, integrands, map));
    this.map = map;
    beta = map.polynomial(arithmetic);
    List<BallPolynomial> curve = inZ(arithmetic, map, integrands.inBalls(arithmetic).curve());
    evenParts = curve.stream().map(column -> everySecond(column, 0)).toList();
    oddParts = curve.stream().map(column -> everySecond(column, 1)).toList();
    RefinablePoint span = CriticalPlane.remembered(map::span);
    first = new Half(CriticalPlane.remembered(map.start()), span, nearStart);
    second = new Half(CriticalPlane.remembered(map.end()), a -> span.ball(a).negate(), nearEnd);
  }

  /** Each P in z, times the constant factor of dx/ds. */
  private static List<List<BallPolynomial>> numerators(
      Arithmetic arithmetic, Integrands integrands, BetaMap map) {
    ComplexBall factor = arithmetic.multiply(map.span(arithmetic), arithmetic.of(map.factor()));
    return integrands.inBalls(arithmetic).numerators().stream()
        .map(p -> inZ(arithmetic, map, p).stream().map(c -> c.times(arithmetic, factor)).toList())
        .toList();
  }

  private static List<BallPolynomial> inZ(
      Arithmetic arithmetic, BetaMap map, List<BallPolynomial> columns) {
    ComplexBall middle = map.middle(arithmetic);
    ComplexBall half = map.span(arithmetic).scaled(-1);
    return columns.stream()
        .map(column -> column.shifted(arithmetic, middle, column.size()).dilated(arithmetic, half))
        .toList();
  }

  private static BallPolynomial everySecond(BallPolynomial p, int from) {
    return BallPolynomial.of((p.size() + 1) / 2, k -> p.get(2 * k + from));
  }

  @Override
  BallMatrix ofMonomials(Function<Arithmetic, List<Node>> rule) {
    Arithmetic arithmetic = arithmetic();
    List<Node> nodes = rule.apply(arithmetic);
    // By power and node: weight z^j (s (1 - s))^(e - 1); and by sheet, power and node: y^i / F_y.
    ComplexBall[][] zs = new ComplexBall[degreeX() + 1][nodes.size()];
    ComplexBall[][][] before = new ComplexBall[first.sheets().count()][degreeY() + 1][nodes.size()];
    ComplexBall[][][] after = new ComplexBall[before.length][degreeY() + 1][nodes.size()];
    for (int k = 0; k < nodes.size(); k++) {
      Work.checkpoint();
      ComplexBall s = nodes.get(k).position();
      ComplexBall part = arithmetic.evaluate(beta, s);
      ComplexBall z = arithmetic.subtract(ComplexBall.ONE, part.scaled(1));
      ComplexBall speed = arithmetic.pow(arithmetic.multiplyAdd(s.negate(), s, s), map.e() - 1L);
      fill(zs, k, arithmetic.multiply(nodes.get(k).weight(), speed), z);
      ComplexBall square = arithmetic.multiply(z, z);
      BallPolynomial even = above(evenParts, square);
      BallPolynomial odd = above(oddParts, square).times(arithmetic, z);
      RefinablePoint way = refinable(part, rule, k);
      fillSheets(
          before,
          k,
          even.plus(arithmetic, odd.negate()),
          Optional.empty(),
          first.discs(arithmetic, way));
      fillSheets(
          after, k, even.plus(arithmetic, odd), Optional.empty(), second.discs(arithmetic, way));
    }
    ComplexBall[][][] sums = paired(after, before, false);
    ComplexBall[][][] differences = paired(after, before, true);
    return BallMatrix.of(
        before.length,
        monomials().size(),
        (sheet, m) -> {
          Monomial monomial = monomials().get(m);
          ComplexBall[][][] ys = monomial.j() % 2 == 0 ? sums : differences;
          return arithmetic.dot(ys[sheet][monomial.i()], zs[monomial.j()]);
        });
  }

  /** Telling the sheets apart may take the node to another precision than the sums have. */
  private RefinablePoint refinable(ComplexBall part, Function<Arithmetic, List<Node>> rule, int k) {
    return CriticalPlane.remembered(
        other ->
            other.bits() <= arithmetic().bits()
                ? other.round(part)
                : other.evaluate(map.polynomial(other), rule.apply(other).get(k).position()));
  }

  private ComplexBall[][][] paired(ComplexBall[][][] a, ComplexBall[][][] b, boolean subtract) {
    ComplexBall[][][] result = new ComplexBall[a.length][a[0].length][a[0][0].length];
    for (int sheet = 0; sheet < a.length; sheet++) {
      for (int i = 0; i < a[sheet].length; i++) {
        for (int k = 0; k < a[sheet][i].length; k++) {
          ComplexBall other = b[sheet][i][k];
          result[sheet][i][k] = arithmetic().add(a[sheet][i][k], subtract ? other.negate() : other);
        }
      }
    }
    return result;
  }
}
