package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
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
abstract sealed class NodeSums permits RaySums, BetaSums {
  /** So many nodes are one task, and their terms are rounded together. */
  private static final int BATCH = 32;

  private final Arithmetic arithmetic;
  private final List<Monomial> monomials = new ArrayList<>();
  private final BallMatrix coefficients;
  private int degreeX;
  private int degreeY;

  /** The product of y^i and the j-th power of the variable. */
  record Monomial(int i, int j) {}

  /**
   * Sums that have no nodes yet.
   *
   * @param numerators each P, as the coefficients of the powers of y, in x or in another variable
   */
  NodeSums(Arithmetic arithmetic, List<List<BallPolynomial>> numerators) {
    this.arithmetic = arithmetic;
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

  List<Monomial> monomials() {
    return monomials;
  }

  int degreeX() {
    return degreeX;
  }

  int degreeY() {
    return degreeY;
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

  /** The same as {@link #over}, for a few nodes. */
  abstract BallMatrix ofMonomials(Function<Arithmetic, List<Node>> rule);

  /**
   * Writes y^i / Q at one node, by sheet, power and node.
   *
   * @param curve F at the node, as a polynomial in y
   * @param denominator the same for Q, unless that is F_y
   * @param discs for each sheet, one that holds its y and no other
   */
  void fillSheets(
      ComplexBall[][][] ys,
      int node,
      BallPolynomial curve,
      Optional<BallPolynomial> denominator,
      List<ComplexBall> discs) {
    NewtonIteration fibre = new NewtonIteration(arithmetic, curve);
    for (int sheet = 0; sheet < ys.length; sheet++) {
      if (denominator.isPresent()) {
        ComplexBall y = fibre.root(discs.get(sheet));
        fill(ys[sheet], node, arithmetic.inverse(arithmetic.evaluate(denominator.get(), y)), y);
      } else {
        NewtonIteration.SimpleRoot y = fibre.rootAndInverseSlope(discs.get(sheet));
        fill(ys[sheet], node, y.inverseSlope(), y.root());
      }
    }
  }

  /** Writes a geometric progression down one column. */
  void fill(ComplexBall[][] rows, int column, ComplexBall first, ComplexBall ratio) {
    rows[0][column] = first;
    for (int row = 1; row < rows.length; row++) {
      rows[row][column] = arithmetic.multiply(rows[row - 1][column], ratio);
    }
  }

  /** A polynomial in y, from its coefficients and a value of their variable. */
  BallPolynomial above(List<BallPolynomial> columns, ComplexBall x) {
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
