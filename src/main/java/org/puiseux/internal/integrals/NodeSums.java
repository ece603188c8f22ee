package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.integrals.GaussLegendre.Node;
import org.puiseux.internal.roots.NewtonIteration;
import org.puiseux.internal.work.Work;

/**
 * The weighted sums of all integrands over some nodes, on some sheets, at one precision. The sums
 * of the monomials x^j y^i / Q are formed first, so that a node costs one product for each
 * monomial, however many numerators have it.
 */
final class NodeSums {
  /** So many nodes are one task, and their terms are rounded together. */
  private static final int BATCH = 32;

  private final Arithmetic arithmetic;
  private final Integrands.InBalls integrands;
  private final SheetDiscs sheets;
  private final PowerMap map;
  private final ComplexBall origin;
  private final ComplexBall span;
  private final List<Monomial> monomials = new ArrayList<>();
  private final BallMatrix coefficients;
  private int degreeX;
  private int degreeY;

  private record Monomial(int i, int j) {}

  NodeSums(Arithmetic arithmetic, Integrands integrands, PowerMap map, SheetDiscs sheets) {
    this.arithmetic = arithmetic;
    this.integrands = integrands.inBalls(arithmetic);
    this.sheets = sheets;
    this.map = map;
    origin = map.origin().ball(arithmetic);
    span = map.span(arithmetic);
    List<List<BallPolynomial>> numerators = this.integrands.numerators();
    for (List<BallPolynomial> numerator : numerators) {
      degreeY = Math.max(degreeY, numerator.size() - 1);
      numerator.forEach(column -> degreeX = Math.max(degreeX, column.degree()));
    }
    for (int i = 0; i <= degreeY; i++) {
      for (int j = 0; j <= degreeX; j++) {
        Monomial monomial = new Monomial(i, j);
        if (numerators.stream().anyMatch(p -> !coefficient(p, monomial).isZero())) {
          monomials.add(monomial);
        }
      }
    }
    coefficients =
        BallMatrix.of(
            monomials.size(),
            numerators.size(),
            (m, k) -> coefficient(numerators.get(k), monomials.get(m)));
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  /**
   * The sums of weight times (x^j y^i / Q) dx/ds, with a row for each sheet and a column for each
   * monomial.
   *
   * @param rule gives the same nodes at any precision
   */
  BallMatrix over(Function<Arithmetic, List<Node>> rule, Work work) {
    int n = rule.apply(arithmetic).size();
    List<BallMatrix> batches =
        work.map(
            (n + BATCH - 1) / BATCH,
            b ->
                ofMonomials(
                    rule.andThen(all -> all.subList(b * BATCH, Math.min(n, (b + 1) * BATCH)))));
    return batches.stream().reduce((a, b) -> a.plus(arithmetic, b)).orElseThrow();
  }

  /** The sums of the integrands, with a column for each P, from the sums of the monomials. */
  BallMatrix combined(BallMatrix sums) {
    return sums.times(arithmetic, coefficients);
  }

  /** About the largest radius in a column of {@link #combined}, at a small part of its cost. */
  List<Magnitude> radii(BallMatrix sums) {
    Magnitude[] radii = new Magnitude[coefficients.columns()];
    Arrays.fill(radii, Magnitude.ZERO);
    for (int m = 0; m < sums.columns(); m++) {
      Magnitude widest = Magnitude.ZERO;
      for (int sheet = 0; sheet < sums.rows(); sheet++) {
        widest = widest.max(sums.get(sheet, m).radius());
      }
      for (int k = 0; k < radii.length; k++) {
        radii[k] = radii[k].plus(widest.times(coefficients.get(m, k).upper()));
      }
    }
    return List.of(radii);
  }

  private BallMatrix ofMonomials(Function<Arithmetic, List<Node>> rule) {
    List<Node> nodes = rule.apply(arithmetic);
    // By power and node: weight x^j dx/ds; and by sheet, power and node: y^i / Q.
    ComplexBall[][] xs = new ComplexBall[degreeX + 1][nodes.size()];
    ComplexBall[][][] ys = new ComplexBall[sheets.count()][degreeY + 1][nodes.size()];
    ComplexBall factor = arithmetic.multiply(span, arithmetic.of(map.exponent()));
    for (int k = 0; k < nodes.size(); k++) {
      Work.checkpoint();
      ComplexBall s = nodes.get(k).position();
      ComplexBall power = arithmetic.pow(s, map.exponent() - 1L);
      ComplexBall offset = arithmetic.multiply(span, arithmetic.multiply(power, s));
      ComplexBall x = arithmetic.add(origin, offset);
      ComplexBall weight = arithmetic.multiply(nodes.get(k).weight(), power);
      fill(xs, k, arithmetic.multiply(factor, weight), x);
      NewtonIteration fibre = new NewtonIteration(arithmetic, above(integrands.curve(), x));
      BallPolynomial q = integrands.denominator().map(c -> above(c, x)).orElse(fibre.derivative());
      List<ComplexBall> discs = discs(rule, k, x, offset);
      for (int sheet = 0; sheet < ys.length; sheet++) {
        ComplexBall y = fibre.root(discs.get(sheet));
        fill(ys[sheet], k, arithmetic.inverse(arithmetic.evaluate(q, y)), y);
      }
    }
    return BallMatrix.of(
        ys.length,
        monomials.size(),
        (sheet, m) -> arithmetic.dot(ys[sheet][monomials.get(m).i()], xs[monomials.get(m).j()]));
  }

  /** Telling the sheets apart may take the node to another precision than the sums have. */
  private List<ComplexBall> discs(
      Function<Arithmetic, List<Node>> rule, int k, ComplexBall x, ComplexBall offset) {
    RefinablePoint finer =
        other ->
            other.bits() <= arithmetic.bits()
                ? other.round(offset)
                : map.offset(other, rule.apply(other).get(k).position());
    return sheets.at(
        arithmetic,
        other ->
            other.bits() <= arithmetic.bits()
                ? other.round(x)
                : other.add(map.origin().ball(other), finer.ball(other)),
        finer);
  }

  /** Writes a geometric progression down one column. */
  private void fill(ComplexBall[][] rows, int column, ComplexBall first, ComplexBall ratio) {
    rows[0][column] = first;
    for (int row = 1; row < rows.length; row++) {
      rows[row][column] = arithmetic.multiply(rows[row - 1][column], ratio);
    }
  }

  private BallPolynomial above(List<BallPolynomial> columns, ComplexBall x) {
    ComplexBall[] values = new ComplexBall[columns.size()];
    Arrays.setAll(values, i -> arithmetic.evaluate(columns.get(i), x));
    return BallPolynomial.of(values);
  }

  private static ComplexBall coefficient(List<BallPolynomial> columns, Monomial monomial) {
    return monomial.i() < columns.size()
        ? columns.get(monomial.i()).get(monomial.j())
        : ComplexBall.ZERO;
  }
}
