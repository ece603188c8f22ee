package org.puiseux.internal.evaluate;

import static org.puiseux.internal.ball.ComplexDoubles.UNIT;
import static org.puiseux.internal.ball.ComplexDoubles.largerPart;
import static org.puiseux.internal.ball.ComplexDoubles.norm;
import static org.puiseux.internal.ball.ComplexDoubles.power;
import static org.puiseux.internal.ball.ComplexDoubles.productIm;
import static org.puiseux.internal.ball.ComplexDoubles.productRe;
import static org.puiseux.internal.ball.ComplexDoubles.twoTo;

import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.local.TruncatedSeries;
import org.puiseux.internal.series.guided.Cycle;

/**
 * One cycle in doubles: y is t^s times the sum of t^r P_r(X / 2^p) over r below e, where t^s is its
 * first power that is not known to vanish. Its error is |t^s| times a number that is bounded
 * beforehand, for a whole ring of X.
 *
 * <p>Rounding multiplies each term by factors 1 + delta. The constants below add up their sizes, in
 * the units of {@link org.puiseux.internal.ball.ComplexDoubles}: 1 for a sum and 2.24 for a
 * product. A factor 1.01 covers the products of two deltas, since the total is far below 2^46
 * units.
 */
final class DoubleCycle {
  /** Powers of t stay above this, so that an underflow in one of their parts is negligible. */
  private static final double TINY = 0x1p-1000;

  /**
   * For each power of u = X / 2^p. X comes with 4 units. Two squarings add 3 * 2.24 to u^4, and a
   * step of Horner's rule in u^4 adds a product and a sum: 9.96 for four powers, under 3 for each.
   */
  private static final int UNITS_PER_POWER = 7;

  /**
   * For each term: 8 from its coefficient, 1 from the sum that takes it in, and 2.24 from the
   * product with the power of t. Joining the four chains costs 2, 4.24, 6.48 and 8.72 for the
   * powers u^0 to u^3, which is at most 2 more than the 3 that each power has paid. That is 13.24.
   */
  private static final int UNITS_PER_TERM = 18;

  /**
   * For turning a row to a conjugate: 8 from the root of unity and 2.24 from the product. Adding
   * the rows costs e - 1 more. For e = 1 both steps are exact.
   */
  private static final int UNITS_PER_TURN = 11;

  /**
   * For each factor t, if e is 1 or 2: its own error, which is 4 for X itself and 2 + 3.5 for its
   * square {@link #root}, then 3 for an inverse and 2.24 for a product. That is at most 10.74.
   */
  private static final int UNITS_PER_SQUARE_ROOT = 14;

  /** The same for e &gt; 2, where t has 4/3 from X and 14.7 from the root. That is 21.3. */
  private static final int UNITS_PER_HIGHER_ROOT = 32;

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

  private DoubleCycle(Arithmetic arithmetic, Cycle cycle, int scale) {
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

  /** The cycles of a disc to an order, for |X| up to a reach. */
  static DoubleCycle[] of(Arithmetic arithmetic, LocalSeries disc, int order, double reach) {
    int scale = Math.getExponent(reach) + 2;
    return disc.series(order, arithmetic.bits()).cycles().stream()
        .map(cycle -> new DoubleCycle(arithmetic, cycle, scale))
        .toArray(DoubleCycle[]::new);
  }

  int ramification() {
    return e;
  }

  /** The least order that takes in the first term. */
  int leastOrder() {
    return leastOrder;
  }

  /**
   * A bound on the error over |t^s|, for |X| up to a distance, when summed to an order.
   *
   * @param tail the bound on the tail of a cycle with e = 1
   */
  double error(Magnitude distance, int order, Magnitude tail) {
    Magnitude t = distance.root(e);
    Magnitude error = tail.times(e);
    error =
        first <= 0
            ? error.times(t.pow(-first))
            : error.times(Magnitude.ONE.dividedBy(distance.rootDown(e)).pow(first));
    for (int r = 0; r < e; r++) {
      double fixed =
          UNITS_PER_TERM
              + (e == 1 ? 0 : UNITS_PER_TURN + e)
              + (Math.abs(first) + r) * (e <= 2 ? UNITS_PER_SQUARE_ROOT : UNITS_PER_HIGHER_ROOT);
      Magnitude row = Magnitude.ZERO;
      for (int n = 4 * blocks(order) - 1; n >= 0; n--) {
        ComplexBall c = coefficient(r, n);
        Magnitude rounding = c.upper().times((fixed + UNITS_PER_POWER * n) * UNIT * 1.01);
        row = row.times(distance.scaled(-scale)).plus(rounding).plus(c.radius());
        // An underflow errs by 2^-1074, and is then multiplied by powers of |u| <= 1/2.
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
    double factor = twoTo(-scale);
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
      double next = productRe(pre, pim, tre, tim);
      pim = productIm(pre, pim, tre, tim);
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
    double qre = productRe(ure, uim, ure, uim);
    double qim = productIm(ure, uim, ure, uim);
    double wre = productRe(qre, qim, qre, qim);
    double wim = productIm(qre, qim, qre, qim);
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
      double a = productRe(are, aim, wre, wim) + row[k];
      aim = productIm(are, aim, wre, wim) + row[k + 1];
      are = a;
      double b = productRe(bre, bim, wre, wim) + row[k + 2];
      bim = productIm(bre, bim, wre, wim) + row[k + 3];
      bre = b;
      double c = productRe(cre, cim, wre, wim) + row[k + 4];
      cim = productIm(cre, cim, wre, wim) + row[k + 5];
      cre = c;
      double d = productRe(dre, dim, wre, wim) + row[k + 6];
      dim = productIm(dre, dim, wre, wim) + row[k + 7];
      dre = d;
    }
    double hre = cre + productRe(dre, dim, ure, uim);
    double him = cim + productIm(dre, dim, ure, uim);
    double sre = are + productRe(bre, bim, ure, uim) + productRe(hre, him, qre, qim);
    double sim = aim + productIm(bre, bim, ure, uim) + productIm(hre, him, qre, qim);
    double vre = productRe(sre, sim, pre, pim);
    double vim = productIm(sre, sim, pre, pim);
    int step = e == 1 ? 0 : Math.floorMod(first + r, e);
    for (int j = 0, turn = 0; j < e; j++, turn += turn + step < e ? step : step - e) {
      double zre = rootsOfUnity[2 * turn];
      double zim = rootsOfUnity[2 * turn + 1];
      out[at + 3 * j] = (r == 0 ? 0 : out[at + 3 * j]) + productRe(vre, vim, zre, zim);
      out[at + 3 * j + 1] = (r == 0 ? 0 : out[at + 3 * j + 1]) + productIm(vre, vim, zre, zim);
    }
  }

  /**
   * The principal root. A square root halves an error and adds 1 unit, so for e = 2 the norm has 2
   * units, |X| has 2, the sum 3, the larger part 2.5 and the smaller one 3.5.
   *
   * <p>For e &gt; 2, Java's pow, cos and sin are within 2 units, and atan2 within 4. The size has
   * 0.34 from the norm, 0.35 from the rounded exponent, 2 from pow, 2.7 from the root of two and 1
   * from the product. The angle, at most pi/3, has 5 units of its own size, which are 5.3 of t. The
   * cosine or sine and the last product add 3. That is 14.7.
   */
  private void root(double re, double im, double[] out, int at) {
    int exponent = Math.getExponent(largerPart(re, im));
    exponent -= e == 2 ? exponent & 1 : 0;
    double a = re * twoTo(-exponent);
    double b = im * twoTo(-exponent);
    double square = norm(a, b);
    if (e == 2) {
      double large = Math.sqrt(0.5 * (Math.sqrt(square) + Math.abs(a)));
      double small = Math.abs(b) / (2 * large);
      double size = twoTo(exponent / 2);
      out[at] = (re < 0 ? small : large) * size;
      out[at + 1] = (re < 0 ? large : small) * (im < 0 ? -size : size);
      return;
    }
    double size =
        Math.pow(square, 0.5 / e)
            * rootsOfTwo[Math.floorMod(exponent, e)]
            * twoTo(Math.floorDiv(exponent, e));
    double angle = Math.atan2(Math.abs(b), a) / (im < 0 ? -e : e);
    out[at] = size * Math.cos(angle);
    out[at + 1] = size * Math.sin(angle);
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
