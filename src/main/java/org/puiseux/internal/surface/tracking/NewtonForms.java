package org.puiseux.internal.surface.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.roots.PairwiseDistances;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.work.Work;

/**
 * Rounds a curve to doubles, as it stands or shifted to a fibre. It can be shared between threads.
 */
public final class NewtonForms {
  /** The shifted curve is found to so many bits of what moves a sheet by its gap. */
  private static final int VALUE_BITS = 36;

  /** The terms in x that are left out move a sheet by at most 2 to the minus this of its gap. */
  private static final int TAIL_BITS = 14;

  /** The origin is within 2 to the minus this of the clearance from the start. */
  private static final int ORIGIN_BITS = 48;

  private static final int STEP_BITS = 32;

  final Majorant majorant;

  private final BivariatePolynomial curve;
  final NumericCurve numeric;
  private final List<BallPolynomial> columns;

  private final int bits;
  private final Work work;

  NewtonForms(BivariatePolynomial curve, int bits, Work work) {
    this.curve = curve;
    this.numeric = new NumericCurve(curve);
    this.bits = bits;
    this.work = work;
    columns = Precision.raise(work, bits, arithmetic -> numeric.derivatives(arithmetic, 0));
    majorant = new Majorant(columns);
  }

  /** The coefficients of the powers of y, with at least the precision of an arithmetic. */
  List<BallPolynomial> columns(Arithmetic arithmetic) {
    return numeric.derivatives(arithmetic.withBits(rung(arithmetic.bits())), 0);
  }

  /** In powers of x and y, scaled for the way between two fibres. It costs next to nothing. */
  NewtonForm plain(Arithmetic arithmetic, Fibre from, Fibre to) {
    long xScale = scale(from.x().ball(arithmetic).upper().max(to.x().ball(arithmetic).upper()));
    long yScale = (scale(from.values()) + scale(to.values())) / 2;
    NewtonBasis basis = NewtonBasis.powers(arithmetic, curve.degreeY(), yScale);
    return new NewtonForm(basis, ComplexBall.ZERO, xScale, columns);
  }

  /** The exponent of the nearest power of two, so that high powers stay in range. */
  private static long scale(Magnitude size) {
    return size.isZero() ? 0 : Math.round(size.log2());
  }

  /** The median exponent of some values. */
  private static long scale(List<ComplexBall> values) {
    long[] exponents = new long[values.size()];
    Arrays.setAll(exponents, i -> scale(values.get(i).upper()));
    Arrays.sort(exponents);
    return exponents[exponents.length / 2];
  }

  /**
   * Shifted to a fibre, with a node at each sheet, for the segment from there to an end. Whatever
   * cancels does so in balls, before the rounding.
   *
   * @param clearance about the distance from the fibre to the nearest critical point
   */
  public NewtonForm shifted(Fibre from, RefinablePoint end, Magnitude clearance) {
    Arithmetic rough = Arithmetic.of(work.arithmetic(), bits);
    long xBits =
        ORIGIN_BITS + Math.max(0, from.x().ball(rough).upper().exponent() - clearance.exponent());
    long yBits = Spacing.commonBits(rough, from.values()) + 2 * STEP_BITS;
    return Precision.raise(
        work,
        Math.max(bits, rung(Math.max(xBits + STEP_BITS, yBits))),
        arithmetic -> {
          ComplexBall start = from.x().ball(arithmetic);
          ComplexBall origin =
              arithmetic.withBits((int) Math.min(xBits, arithmetic.bits())).round(start).midpoint();
          Magnitude reach =
              arithmetic
                  .subtract(start, origin)
                  .upper()
                  .max(arithmetic.subtract(end.ball(arithmetic), origin).upper());
          NewtonBasis basis = NewtonBasis.at(arithmetic, from.values());
          return NewtonForm.through(
              basis, origin, reach.exponent() + 1, values(arithmetic, basis, origin, reach));
        });
  }

  /** The next of a few precisions, for which the columns are kept. */
  static int rung(long bits) {
    return (int) Math.min(Integer.MAX_VALUE, (bits + STEP_BITS - 1) / STEP_BITS * STEP_BITS);
  }

  /**
   * F(x, b) for each node b, and the leading coefficient, as polynomials in x - origin that hold
   * out to a reach. A last term that is only a radius stands for all that are left out: by Taylor's
   * theorem, those of x^l from order m on are at most C(l, m) |x - origin|^m (|origin| + reach)^(l
   * - m).
   */
  private List<BallPolynomial> values(
      Arithmetic arithmetic, NewtonBasis basis, ComplexBall origin, Magnitude reach) {
    int d = basis.degree();
    ComplexBall leading = arithmetic.evaluate(numeric.derivatives(arithmetic, 0).get(d), origin);
    if (!leading.excludesZero()) {
      throw new InsufficientPrecisionException("a path is not told from a pole");
    }
    Magnitude outer = origin.upper().plus(reach);
    List<Magnitude> sizes = IntStream.of(basis.order).mapToObj(j -> basis.node(j).upper()).toList();
    List<Magnitude> bounds = majorant.values(outer, sizes);
    double excess = lostBits(basis, bounds, leading) + TAIL_BITS;
    Arithmetic fine =
        arithmetic.withBits(
            Math.min(
                work.maxBits(),
                rung(
                    lostBits(basis, majorant.values(origin.upper(), sizes), leading)
                        + VALUE_BITS)));
    int length = 0;
    Magnitude tail = Magnitude.ONE;
    for (int n = curve.degreeX();
        length <= n && tail.log2() + length * reach.log2() + excess > 0;
        length++) {
      tail = tail.times(n - length).dividedBy(outer.timesDown(length + 1));
    }
    List<ComplexBall> nodes = IntStream.of(basis.order).mapToObj(basis::node).toList();
    ComplexBall[][] terms = new ComplexBall[d + 1][length + 1];
    List<BallPolynomial> rows = numeric.rows(fine, origin, 0, length);
    for (int m = 0; m < length; m++) {
      BallPolynomial row = rows.get(m);
      List<ComplexBall> atNodes = fine.evaluateAt(row, nodes);
      for (int k = 0; k <= d; k++) {
        terms[k][m] = k == d ? row.get(d) : atNodes.get(k);
      }
    }
    List<BallPolynomial> values = new ArrayList<>();
    for (int k = 0; k <= d; k++) {
      terms[k][length] = ComplexBall.ZERO.withRadius(tail.times(bounds.get(k)));
      values.add(BallPolynomial.of(terms[k]));
    }
    return values;
  }

  /** About how many bits cancel when F is evaluated near a fibre. */
  long lostBits(Fibre fibre) {
    Arithmetic arithmetic = Arithmetic.of(work.arithmetic(), bits);
    ComplexBall x = Precision.raise(work, bits, fibre.x()::ball);
    List<Magnitude> bounds =
        majorant.values(x.upper(), fibre.values().stream().map(ComplexBall::upper).toList());
    long leading = arithmetic.evaluate(columns.get(curve.degreeY()), x).upper().exponent();
    PairwiseDistances distances = new PairwiseDistances(arithmetic, fibre.values());
    long most = 0;
    for (int i = 0; i < fibre.values().size(); i++) {
      PairwiseDistances.View view = distances.view(i);
      most =
          Math.max(
              most,
              bounds.get(i).exponent()
                  - leading
                  - view.product().exponent()
                  - view.nearest().exponent());
    }
    return most;
  }

  /** By about how many bits the bounds exceed the values of F that move a sheet by its gap. */
  private static int lostBits(NewtonBasis basis, List<Magnitude> bounds, ComplexBall leading) {
    long most = bounds.get(basis.degree()).exponent();
    for (int k = 0; k < basis.degree(); k++) {
      long excess = bounds.get(k).exponent();
      for (int j = 0; j < basis.degree(); j++) {
        excess -= basis.exponent(basis.order[k], j);
      }
      most = Math.max(most, excess);
    }
    return (int) Math.min(1 << 30, Math.max(0, most - leading.upper().exponent()));
  }
}
