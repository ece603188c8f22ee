package org.puiseux.internal.roots;

import static org.puiseux.internal.ball.ComplexDoubles.UNIT;
import static org.puiseux.internal.ball.ComplexDoubles.abs;
import static org.puiseux.internal.ball.ComplexDoubles.norm;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;

/**
 * Aberth's iteration on a polynomial's coefficients, rounded to doubles. For a polynomial of
 * moderate degree, that is a cheap way to the first guesses. Nothing is proved here.
 */
final class PlainAberth {
  private static final int MAX_SWEEPS = 40;

  /** Convergence is cubic, so a step whose square is this part of its guess's is the last. */
  private static final double LAST_STEP = 0x1p-60;

  /** No power of a scaled starting point may exceed 2 to this, nor fall below the inverse. */
  private static final int RANGE = 400;

  /** Two guesses are apart if their squared distance is above this part of their squared size. */
  private static final double APART = 0x1p-90;

  /** The coefficients of the polynomial in z / 2^scale, over a common power of two. */
  private final double[] re;

  private final double[] im;
  private final double[] sizes;

  /** The guesses over 2^scale. */
  private final double[] xs;

  private final double[] ys;

  private PlainAberth(BallPolynomial p, List<WideComplex> starts, long scale) {
    re = new double[p.size()];
    im = new double[p.size()];
    sizes = new double[p.size()];
    long leading = p.get(p.degree()).approximation().exponent() + p.degree() * scale;
    for (int k = 0; k < p.size(); k++) {
      re[k] = p.get(k).approximation().re(k * scale - leading);
      im[k] = p.get(k).approximation().im(k * scale - leading);
      sizes[k] = abs(re[k], im[k]);
    }
    xs = new double[starts.size()];
    ys = new double[starts.size()];
    for (int i = 0; i < xs.length; i++) {
      xs[i] = starts.get(i).re(-scale);
      ys[i] = starts.get(i).im(-scale);
    }
  }

  /**
   * Better guesses, which are distinct; or the same ones, if doubles do not serve.
   *
   * @param starts one for each root, in the order of their sizes
   */
  static List<WideComplex> improved(BallPolynomial p, List<WideComplex> starts) {
    int n = starts.size();
    long scale = starts.get(n / 2).exponent();
    if (Math.max(scale - starts.get(0).exponent(), starts.get(n - 1).exponent() - scale) + 1
        > RANGE / n) {
      return starts;
    }
    PlainAberth iteration = new PlainAberth(p, starts, scale);
    boolean[] settled = new boolean[n];
    boolean moving = true;
    for (int sweep = 0; moving && sweep < MAX_SWEEPS; sweep++) {
      moving = false;
      for (int i = 0; i < n; i++) {
        settled[i] = settled[i] || !iteration.step(i);
        moving |= !settled[i];
      }
    }
    List<WideComplex> guesses = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      if (!iteration.isApart(i)) {
        return starts;
      }
      guesses.add(WideComplex.of(iteration.xs[i], iteration.ys[i], scale));
    }
    return guesses;
  }

  /** Moves guess i, and says whether it needs another step. */
  private boolean step(int i) {
    double x = xs[i];
    double y = ys[i];
    double size = abs(x, y);
    double valueRe = 0;
    double valueIm = 0;
    double slopeRe = 0;
    double slopeIm = 0;
    double majorant = 0;
    for (int k = re.length - 1; k >= 0; k--) {
      double next = slopeRe * x - slopeIm * y + valueRe;
      slopeIm = slopeRe * y + slopeIm * x + valueIm;
      slopeRe = next;
      next = valueRe * x - valueIm * y + re[k];
      valueIm = valueRe * y + valueIm * x + im[k];
      valueRe = next;
      majorant = majorant * size + sizes[k];
    }
    if (!(abs(valueRe, valueIm) > 4 * UNIT * majorant)) {
      return false;
    }
    double repulsionRe = 0;
    double repulsionIm = 0;
    for (int j = 0; j < xs.length; j++) {
      double dx = x - xs[j];
      double dy = ys[j] - y;
      double weight = j == i ? 0 : 1 / (dx * dx + dy * dy);
      repulsionRe += dx * weight;
      repulsionIm += dy * weight;
    }
    slopeRe -= valueRe * repulsionRe - valueIm * repulsionIm;
    slopeIm -= valueRe * repulsionIm + valueIm * repulsionRe;
    double weight = 1 / norm(slopeRe, slopeIm);
    double stepRe = (valueRe * slopeRe + valueIm * slopeIm) * weight;
    double stepIm = (valueIm * slopeRe - valueRe * slopeIm) * weight;
    xs[i] -= stepRe;
    ys[i] -= stepIm;
    return norm(stepRe, stepIm) > LAST_STEP * norm(x, y);
  }

  /** Whether guess i is finite, not zero, and apart from all earlier ones. */
  private boolean isApart(int i) {
    double least = APART * norm(xs[i], ys[i]);
    boolean apart = least > 0 && least < Double.POSITIVE_INFINITY;
    for (int j = 0; apart && j < i; j++) {
      apart = norm(xs[i] - xs[j], ys[i] - ys[j]) > least;
    }
    return apart;
  }
}
