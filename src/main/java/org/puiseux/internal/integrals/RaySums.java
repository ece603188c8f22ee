package org.puiseux.internal.integrals;

import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.work.Work;

/** The sums over the nodes of a {@link PowerMap}, whose monomials are x^j y^i. */
final class RaySums extends NodeSums {
  private final Integrands.InBalls integrands;
  private final SheetDiscs sheets;
  private final PowerMap map;
  private final ComplexBall origin;
  private final ComplexBall span;

  RaySums(Arithmetic arithmetic, Integrands integrands, PowerMap map, SheetDiscs sheets) {
    super(arithmetic, integrands.inBalls(arithmetic).numerators());
    this.integrands = integrands.inBalls(arithmetic);
    this.sheets = sheets;
    this.map = map;
    origin = map.origin().ball(arithmetic);
    span = map.span(arithmetic);
  }

  @Override
  BallMatrix ofMonomials(Function<Arithmetic, List<Node>> rule) {
    Arithmetic arithmetic = arithmetic();
    List<Node> nodes = rule.apply(arithmetic);
    // By power and node: weight x^j dx/ds; and by sheet, power and node: y^i / Q.
    ComplexBall[][] xs = new ComplexBall[degreeX() + 1][nodes.size()];
    ComplexBall[][][] ys = new ComplexBall[sheets.count()][degreeY() + 1][nodes.size()];
    ComplexBall factor = arithmetic.multiply(span, arithmetic.of(map.exponent()));
    for (int k = 0; k < nodes.size(); k++) {
      Work.checkpoint();
      ComplexBall s = nodes.get(k).position();
      ComplexBall power = arithmetic.pow(s, map.exponent() - 1L);
      ComplexBall offset = arithmetic.multiply(span, arithmetic.multiply(power, s));
      ComplexBall x = arithmetic.add(origin, offset);
      ComplexBall weight = arithmetic.multiply(nodes.get(k).weight(), power);
      fill(xs, k, arithmetic.multiply(factor, weight), x);
      fillSheets(
          ys,
          k,
          above(integrands.curve(), x),
          integrands.denominator().map(columns -> above(columns, x)),
          discs(rule, k, x, offset));
    }
    return BallMatrix.of(
        ys.length,
        monomials().size(),
        (sheet, m) ->
            arithmetic.dot(ys[sheet][monomials().get(m).i()], xs[monomials().get(m).j()]));
  }

  /** Telling the sheets apart may take the node to another precision than the sums have. */
  private List<ComplexBall> discs(
      Function<Arithmetic, List<Node>> rule, int k, ComplexBall x, ComplexBall offset) {
    int bits = arithmetic().bits();
    RefinablePoint finer =
        other ->
            other.bits() <= bits
                ? other.round(offset)
                : map.offset(other, rule.apply(other).get(k).position());
    return sheets.at(
        arithmetic(),
        other ->
            other.bits() <= bits
                ? other.round(x)
                : other.add(map.origin().ball(other), finer.ball(other)),
        finer);
  }
}
