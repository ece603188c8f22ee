package org.puiseux.internal.evaluate;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.TailBound;
import org.puiseux.internal.local.TruncatedSeries;
import org.puiseux.internal.series.guided.Cycle;

/**
 * One cycle in doubles: y is t^s times the sum of t^r P_r(X / 2^p) over r below e, where t^s is its
 * first power that is not known to vanish. Its error is |t^s| times a number that is bounded
 * beforehand, for a whole ring of X.
 */
final class DoubleCycle {
  private static final double UNIT = 0x1p-53;

  /** Powers of t stay above this, so that an underflow in one of their parts is negligible. */
  private static final double TINY = 0x1p-1000;

  /**
   * Units of relative error for each power of X: 4 that X has, and under 3 from Horner's rule in
   * X^4, with sqrt(5) for a complex product and 1 for a sum.
   */
  private static final int UNITS_PER_POWER = 7;

  /** Units for each term: 8 from its coefficient, the others from the last sums and products. */
  private static final int UNITS_PER_TERM = 18;

  private final Cycle cycle;
  private final int e;
  private final int first;
  private final int leastOrder;
  private final int scale;

  /** Real and imaginary parts in turn, padded to whole blocks of four terms. */
  private final double[][] rows;

  private final double[] rootsOfUnity;

  /** Entry k is 2^(k/e). */
  private final double[] rootsOfTwo;

  DoubleCycle(Arithmetic arithmetic, Cycle cycle, int scale) {
    this.cycle = cycle;
    this.scale = scale;
    e = cycle.ramification();
    int k = cycle.start();
    while (k < cycle.end() - 1 && cycle.coefficient(k).isZero()) {
      k++;
    }
    first = k;
    leastOrder = Math.floorDiv(first, e) + 1;
    int terms = (cycle.start() + cycle.coefficients().size() - first + e - 1) / e;
    rows = new double[e][8 * ((Math.max(1, terms) + 3) / 4)];
    rootsOfUnity = new double[2 * e];
    rootsOfTwo = new double[e];
    List<ComplexBall> roots = TruncatedSeries.rootsOfUnity(arithmetic, e);
    for (int r = 0; r < e; r++) {
      for (int n = 0; 2 * n < rows[r].length; n++) {
        store(coefficient(r, n), rows[r], n);
      }
      store(roots.get(r), rootsOfUnity, r);
      rootsOfTwo[r] = StrictMath.pow(2, (double) r / e);
    }
  }

  int ramification() {
    return e;
  }

  /** The least order that takes in the first term. */
  int leastOrder() {
    return leastOrder;
  }

  /** A bound on the error over |t^s|, for |X| up to a distance, when summed to an order. */
  double error(Magnitude distance, int order, TailBound tail) {
    Magnitude t = distance.root(e);
    Magnitude error = tail.beyond(1, order, distance).times(e);
    error =
        first <= 0
            ? error.times(t.pow(-first))
            : error.times(Magnitude.ONE.dividedBy(distance.rootDown(e)).pow(first));
    for (int r = 0; r < e; r++) {
      // A factor t brings its own error, that of an inverse, and that of a product.
      int fixed =
          UNITS_PER_TERM + (e == 1 ? 0 : 11 + e) + (Math.abs(first) + r) * (e <= 2 ? 14 : 32);
      Magnitude row = Magnitude.ZERO;
      for (int n = 4 * blocks(order) - 1; n >= 0; n--) {
        ComplexBall c = coefficient(r, n);
        Magnitude rounding = c.upper().times((fixed + UNITS_PER_POWER * n) * UNIT * 1.01);
        row = row.times(distance.scaled(-scale)).plus(rounding).plus(c.radius());
        error = error.plus(c.upper().plus(Magnitude.ONE).times(t.pow(r)).times(TINY));
      }
      error = error.plus(row.times(t.pow(r)));
    }
    return error.times(1.01).toDouble(0);
  }

  /**
   * Writes the e values from a position on, each as its two parts and its error. They are not
   * finite if the range of doubles does not suffice.
   */
  void sum(double re, double im, int order, double error, double[] out, int at) {
    double factor = DoubleSeries.twoTo(-scale);
    double tre = re;
    double tim = im;
    if (e > 1) {
      root(re, im, out, at);
      tre = out[at];
      tim = out[at + 1];
    }
    power(tre, tim, first, out, at);
    double pre = out[at];
    double pim = out[at + 1];
    double size = Math.abs(pre) + Math.abs(pim);
    double least = size;
    for (int r = 0; r < e; r++) {
      least = Math.min(least, Math.abs(pre) + Math.abs(pim));
      addRow(r, re * factor, im * factor, blocks(order), pre, pim, out, at);
      double next = pre * tre - pim * tim;
      pim = pre * tim + pim * tre;
      pre = next;
    }
    double bound = least > TINY ? size * error + 0x1p-1020 : Double.NaN;
    for (int j = 0; j < e; j++) {
      out[at + 3 * j + 2] = bound;
    }
  }

  /** Adds p P_r(u) to each conjugate. Horner's rule in u^4 is four chains that run side by side. */
  private void addRow(
      int r, double ure, double uim, int blocks, double pre, double pim, double[] out, int at) {
    double[] row = rows[r];
    double qre = ure * ure - uim * uim;
    double qim = 2 * ure * uim;
    double wre = qre * qre - qim * qim;
    double wim = 2 * qre * qim;
    int top = 8 * blocks - 8;
    double are = row[top];
    double aim = row[top + 1];
    double bre = row[top + 2];
    double bim = row[top + 3];
    double cre = row[top + 4];
    double cim = row[top + 5];
    double dre = row[top + 6];
    double dim = row[top + 7];
    for (int k = top - 8; k >= 0; k -= 8) {
      double a = are * wre - aim * wim + row[k];
      aim = are * wim + aim * wre + row[k + 1];
      are = a;
      double b = bre * wre - bim * wim + row[k + 2];
      bim = bre * wim + bim * wre + row[k + 3];
      bre = b;
      double c = cre * wre - cim * wim + row[k + 4];
      cim = cre * wim + cim * wre + row[k + 5];
      cre = c;
      double d = dre * wre - dim * wim + row[k + 6];
      dim = dre * wim + dim * wre + row[k + 7];
      dre = d;
    }
    double hre = cre + (dre * ure - dim * uim);
    double him = cim + (dre * uim + dim * ure);
    double sre = are + (bre * ure - bim * uim) + (hre * qre - him * qim);
    double sim = aim + (bre * uim + bim * ure) + (hre * qim + him * qre);
    double vre = sre * pre - sim * pim;
    double vim = sre * pim + sim * pre;
    int step = e == 1 ? 0 : Math.floorMod(first + r, e);
    for (int j = 0, turn = 0; j < e; j++, turn += turn + step < e ? step : step - e) {
      double zre = rootsOfUnity[2 * turn];
      double zim = rootsOfUnity[2 * turn + 1];
      out[at + 3 * j] = (r == 0 ? 0 : out[at + 3 * j]) + (vre * zre - vim * zim);
      out[at + 3 * j + 1] = (r == 0 ? 0 : out[at + 3 * j + 1]) + (vre * zim + vim * zre);
    }
  }

  /** The principal root, within 5 units for e = 2 and 22 otherwise. */
  private void root(double re, double im, double[] out, int at) {
    int exponent = Math.getExponent(Math.max(Math.abs(re), Math.abs(im)));
    exponent -= e == 2 ? exponent & 1 : 0;
    double a = re * DoubleSeries.twoTo(-exponent);
    double b = im * DoubleSeries.twoTo(-exponent);
    double norm = a * a + b * b;
    if (e == 2) {
      double large = Math.sqrt(0.5 * (Math.sqrt(norm) + Math.abs(a)));
      double small = Math.abs(b) / (2 * large);
      double size = DoubleSeries.twoTo(exponent / 2);
      out[at] = (re < 0 ? small : large) * size;
      out[at + 1] = (re < 0 ? large : small) * (im < 0 ? -size : size);
      return;
    }
    double size =
        Math.pow(norm, 0.5 / e)
            * rootsOfTwo[Math.floorMod(exponent, e)]
            * DoubleSeries.twoTo(Math.floorDiv(exponent, e));
    double angle = Math.atan2(Math.abs(b), a) / (im < 0 ? -e : e);
    out[at] = size * Math.cos(angle);
    out[at + 1] = size * Math.sin(angle);
  }

  /** Any integer power. The inverse is within 4 units. */
  static void power(double re, double im, int n, double[] out, int at) {
    double a = re;
    double b = im;
    if (n < 0) {
      double factor = DoubleSeries.twoTo(-Math.getExponent(Math.max(Math.abs(re), Math.abs(im))));
      double norm = (re * factor) * (re * factor) + (im * factor) * (im * factor);
      a = re * factor / norm * factor;
      b = -im * factor / norm * factor;
    }
    double pre = 1;
    double pim = 0;
    for (int k = Math.abs(n); k > 0; k--) {
      double next = pre * a - pim * b;
      pim = pre * b + pim * a;
      pre = next;
    }
    out[at] = pre;
    out[at + 1] = pim;
  }

  /** How many blocks of each row hold all that have an exponent below the order. */
  private int blocks(int order) {
    return Math.min(rows[0].length / 8, (order - leastOrder + 4) / 4);
  }

  private ComplexBall coefficient(int r, int n) {
    return cycle.coefficient(first + r + n * e).scaled((long) n * scale);
  }

  private static void store(ComplexBall z, double[] parts, int n) {
    parts[2 * n] = z.approximation().re(0);
    parts[2 * n + 1] = z.approximation().im(0);
  }
}
