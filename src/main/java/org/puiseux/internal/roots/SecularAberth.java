package org.puiseux.internal.roots;

import static org.puiseux.internal.ball.ComplexDoubles.norm;
import static org.puiseux.internal.ball.ComplexDoubles.productIm;
import static org.puiseux.internal.ball.ComplexDoubles.productRe;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.work.Work;

/**
 * Improves guesses z_j for all roots at once. With the Weierstrass corrections W_j, the polynomial
 * is a multiple of prod(z - z_j) (1 + sum W_j / (z - z_j)). This secular form is well conditioned
 * near the z_j, however bad the coefficients are, so Aberth's iteration on it gains about 50 bits
 * in hardware doubles. Nothing is proved here.
 */
final class SecularAberth {
  private static final int MAX_SWEEPS = 100;
  private static final int PARALLEL_DEGREE = 600;
  private static final int BATCHES = 4;
  private static final double ROUNDING = 0x1p-50;

  /**
   * Convergence is cubic, so a step of this part of its offset leaves only rounding. Among
   * thousands of close nodes, that rounding alone would keep smaller steps coming.
   */
  private static final double LAST_STEP = 0x1p-28;

  /** Scaled numbers up to 2^RANGE can be used in doubles without overflow. */
  private static final int RANGE = 250;

  private final PairwiseDistances nodes;
  private final WideComplex[] weights;
  private final WideComplex[] offsets;
  private final double[] weightsRe;
  private final double[] weightsIm;

  /** The scaled current guesses; NaN for one that cannot be handled in doubles. */
  private final double[] xs;

  private final double[] ys;

  private SecularAberth(PairwiseDistances nodes, WideComplex[] weights) {
    this.nodes = nodes;
    this.weights = weights;
    offsets = new WideComplex[weights.length];
    weightsRe = new double[weights.length];
    weightsIm = new double[weights.length];
    xs = new double[weights.length];
    ys = new double[weights.length];
    for (int j = 0; j < weights.length; j++) {
      weightsRe[j] = weights[j].re(-nodes.scale);
      weightsIm[j] = weights[j].im(-nodes.scale);
      move(j, WideComplex.ZERO);
    }
  }

  /** What to add to each node. A node of weight zero is taken for a root, and stays. */
  static WideComplex[] offsets(PairwiseDistances nodes, WideComplex[] weights, Work work) {
    SecularAberth iteration = new SecularAberth(nodes, weights);
    int n = weights.length;
    // Many guesses move in a few batches, each on all threads; few guesses move one by one.
    int batches = n < PARALLEL_DEGREE ? n : BATCHES;
    boolean[] settled = new boolean[n];
    boolean moving = true;
    for (int sweep = 0; moving && sweep < MAX_SWEEPS; sweep++) {
      moving = false;
      for (int batch = 0; batch < batches; batch++) {
        List<Integer> active = new ArrayList<>();
        for (int i = batch; i < n; i += batches) {
          if (!settled[i] && !weights[i].isZero()) {
            active.add(i);
          }
        }
        List<WideComplex> steps = work.map(active.size(), k -> iteration.step(active.get(k)));
        for (int k = 0; k < steps.size(); k++) {
          int i = active.get(k);
          settled[i] = !iteration.offsets[i].abs(LAST_STEP).isLessThan(steps.get(k).abs());
          iteration.move(i, iteration.offsets[i].minus(steps.get(k)));
          moving |= !settled[i];
        }
      }
    }
    return iteration.offsets;
  }

  private void move(int i, WideComplex offset) {
    offsets[i] = offset;
    boolean inRange = Math.max(offset.exponent(), weights[i].exponent()) - nodes.scale <= RANGE;
    xs[i] = inRange ? nodes.xs[i] + offset.re(-nodes.scale) : Double.NaN;
    ys[i] = inRange ? nodes.ys[i] + offset.im(-nodes.scale) : Double.NaN;
  }

  /**
   * What to subtract from guess i: zero if it has settled. At z = z_i + d, the polynomial is a
   * multiple of f prod(z - z_j) over the other j, where f = d (1 + S) + W_i.
   */
  private WideComplex step(int i) {
    Sums sums = sums(i);
    WideComplex offset = offsets[i];
    WideComplex factor = WideComplex.ONE.plus(sums.secular);
    WideComplex value = offset.times(factor).plus(weights[i]);
    Magnitude noise = offset.abs().times(sums.size).plus(weights[i].abs()).times(ROUNDING);
    if (value.abs().isLessThan(noise)) {
      return WideComplex.ZERO;
    }
    WideComplex slope = factor.minus(offset.times(sums.slope)).plus(value.times(sums.repulsion));
    if (slope.isZero()) {
      return WideComplex.ZERO;
    }
    return value.times(slope.inverse());
  }

  private Sums sums(int i) {
    Sums sums = new Sums();
    for (int j = addPlain(sums, i, 0); j < xs.length; j = addPlain(sums, i, j + 1)) {
      if (j != i && !weights[j].isZero()) {
        addWide(sums, i, j);
      }
    }
    return sums;
  }

  /**
   * Adds the terms from a node on, and gives the first node that plain doubles do not serve. The
   * loop calls nothing, so that the quick compiler keeps its sums in registers.
   */
  private int addPlain(Sums sums, int i, int from) {
    double[] nodesX = nodes.xs;
    double[] nodesY = nodes.ys;
    double x = xs[i];
    double y = ys[i];
    double apart = PairwiseDistances.APART * (norm(x, y) + norm(nodesX[i], nodesY[i]));
    double secularRe = 0;
    double secularIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    double repulsionRe = 0;
    double repulsionIm = 0;
    double size = 0;
    int j = from;
    for (; j < nodesX.length; j++) {
      double ux = x - nodesX[j];
      double uy = nodesY[j] - y;
      double vx = x - xs[j];
      double vy = ys[j] - y;
      double u = ux * ux + uy * uy;
      double v = vx * vx + vy * vy;
      if (!(u > apart && v > apart)) {
        break;
      }
      u = 1 / u;
      v = 1 / v;
      ux *= u;
      uy *= u;
      repulsionRe += ux - vx * v;
      repulsionIm += uy - vy * v;
      double termRe = productRe(weightsRe[j], weightsIm[j], ux, uy);
      double termIm = productIm(weightsRe[j], weightsIm[j], ux, uy);
      secularRe += termRe;
      secularIm += termIm;
      size += Math.abs(termRe) + Math.abs(termIm);
      slopeRe += productRe(termRe, termIm, ux, uy);
      slopeIm += productIm(termRe, termIm, ux, uy);
    }
    if (j > from) {
      sums.add(
          WideComplex.of(secularRe, secularIm, 0),
          WideComplex.of(slopeRe, slopeIm, -nodes.scale),
          WideComplex.of(repulsionRe, repulsionIm, -nodes.scale),
          Magnitude.of(size));
    }
    return j;
  }

  /** The terms of a pair that is too close, or too large or small, for plain doubles. */
  private void addWide(Sums sums, int i, int j) {
    WideComplex toNode = nodes.difference(i, j).plus(offsets[i]);
    WideComplex toGuess = toNode.minus(offsets[j]);
    if (!toNode.isZero() && !toGuess.isZero()) {
      WideComplex u = toNode.inverse();
      WideComplex term = weights[j].times(u);
      sums.add(term, term.times(u), u.minus(toGuess.inverse()), term.abs());
    }
  }

  /** Sums over the other nodes j, with u = 1 / (z - z_j), and v the same for the current guess. */
  private static final class Sums {
    /** Of W_j u. */
    WideComplex secular = WideComplex.ZERO;

    /** Of W_j u^2. */
    WideComplex slope = WideComplex.ZERO;

    /** Of u - v. */
    WideComplex repulsion = WideComplex.ZERO;

    /** Of |W_j u|, plus 1. */
    Magnitude size = Magnitude.ONE;

    void add(
        WideComplex toSecular, WideComplex toSlope, WideComplex toRepulsion, Magnitude toSize) {
      secular = secular.plus(toSecular);
      slope = slope.plus(toSlope);
      repulsion = repulsion.plus(toRepulsion);
      size = size.plus(toSize);
    }
  }
}
