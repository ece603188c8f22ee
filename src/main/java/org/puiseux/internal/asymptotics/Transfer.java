package org.puiseux.internal.asymptotics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.functions.Gamma;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The transfer theorem of Flajolet and Odlyzko at one singularity x0. A term (1 - x/x0)^a of the
 * Puiseux series adds x0^-n f_a(n) to the n-th coefficient, where
 *
 * <pre>f_a(n) = Gamma(n - a) / (Gamma(-a) n!) = n^(-a-1) / Gamma(-a) (1 + a(a+1)/(2n) + ...).</pre>
 *
 * <p>So the term t^k, with t^e = x - x0, gives the powers n^(-k/e - 1) and those below it by whole
 * steps. A whole a &gt;= 0 gives nothing, and a whole a &lt; 0 a polynomial in n.
 *
 * @param ramification e
 * @param first the first power of t that is singular
 * @param end the first power of t whose power of n is left out
 */
record Transfer(int ramification, int first, int end) {
  /**
   * Keeps the powers of n within less than an order of the largest; without one, the largest alone.
   *
   * <p>The first singular term is a pole's, or the first whose exponent is not whole. It comes from
   * a root of a characteristic polynomial that is not zero, and the polygon tree makes all singular
   * terms before it exact zeros. So which term it is does not depend on the precision.
   *
   * @param singularPart of a cycle that has a pole or e &gt; 1
   */
  static Transfer of(Cycle singularPart, Optional<Rational> order) {
    int e = singularPart.ramification();
    int first = singularPart.start();
    while (!isSingular(first, e) || singularPart.coefficient(first).isZero()) {
      first++;
    }
    int count = order.map(r -> r.multiply(Rational.of(e)).ceiling().intValueExact()).orElse(1);
    return new Transfer(e, first, Math.addExact(first, count));
  }

  /** The order to which the Puiseux series must be known. */
  int order() {
    return Math.max(1, Math.floorDiv(end - 1, ramification) + 1);
  }

  /** The largest power of n that is left out; empty for a pole whose terms are all kept. */
  Optional<Rational> remainder() {
    if (isSingular(end, ramification)) {
      return Optional.of(power(end));
    }
    return ramification == 1 ? Optional.empty() : Optional.of(power(end + 1));
  }

  /**
   * The constant of each power of n, the largest first. Exact zeros are left out.
   *
   * @param scale the root of -x0 for which t = scale * (1 - x/x0)^(1/e)
   */
  SortedMap<Rational, ComplexBall> terms(Arithmetic arithmetic, Cycle cycle, ComplexBall scale) {
    SortedMap<Rational, ComplexBall> terms = new TreeMap<>(Comparator.reverseOrder());
    ComplexBall step = arithmetic.pow(scale, ramification);
    for (int residue = first; residue < Math.min(end, first + ramification); residue++) {
      // The powers of n in one class modulo 1 share a value of Gamma.
      int last = residue % ramification == 0 ? Math.min(end, 0) : end;
      int lowest = residue;
      while (lowest < last && cycle.coefficient(lowest).isZero()) {
        lowest += ramification;
      }
      if (lowest >= last) {
        continue;
      }
      int k = lowest;
      int count = (last - 1 - k) / ramification + 1;
      Rational a = Rational.of(k, ramification);
      BallPolynomial own = BallPolynomial.of(count, j -> cycle.coefficient(k + j * ramification));
      BallPolynomial sum = nested(arithmetic, own.dilated(arithmetic, step), a, count);
      ComplexBall factor =
          arithmetic.divide(arithmetic.pow(scale, k), Gamma.of(arithmetic, a.negate()));
      BallPolynomial series =
          arithmetic
              .multiply(sum, correction(arithmetic, a, count), 0, count)
              .times(arithmetic, factor);
      for (int j = 0; j < count; j++) {
        if (!series.get(j).isZero()) {
          terms.put(power(k + j * ramification), series.get(j));
        }
      }
    }
    return terms;
  }

  private static boolean isSingular(int k, int ramification) {
    return k < 0 || k % ramification != 0;
  }

  private Rational power(int k) {
    return Rational.of(-(long) k - ramification, ramification);
  }

  /**
   * The sum of c_j f_(a+j)(n) / f_a(n), as a series in u = 1/n. It is summed from the last term,
   * since f_b = f_(b-1) * (-b u) / (1 - b u).
   */
  private static BallPolynomial nested(
      Arithmetic arithmetic, BallPolynomial c, Rational a, int count) {
    BallPolynomial sum = BallPolynomial.ZERO;
    for (int j = count - 1; j >= 0; j--) {
      Work.checkpoint();
      ComplexBall b = arithmetic.of(a.add(Rational.of(j + 1L)));
      ComplexBall[] next = new ComplexBall[count - j];
      ComplexBall shifted = ComplexBall.ZERO;
      for (int i = 1; i < next.length; i++) {
        shifted = arithmetic.multiply(b, arithmetic.subtract(shifted, sum.get(i - 1)));
        next[i] = shifted;
      }
      next[0] = c.get(j);
      sum = BallPolynomial.of(next);
    }
    return sum;
  }

  /**
   * The series 1 + a(a+1)/(2n) + ... in 1/n. From (n + 1) f_a(n + 1) = (n - a) f_a(n), j times its
   * coefficient j is the sum over k &lt; j of coefficient k times binomial(-a - k, j + 1 - k). With
   * R_k the product of -a - i for i from 1 to k - 1, that binomial is (-a - k) R_(j+1) / (R_(k+1)
   * (j + 1 - k)!). No factor is 0, since the terms of a pole end before that.
   */
  private static BallPolynomial correction(Arithmetic arithmetic, Rational a, int count) {
    ComplexBall[] coefficients = new ComplexBall[count];
    ComplexBall[] summands = new ComplexBall[count];
    ComplexBall[] inverseFactorials = new ComplexBall[count + 1];
    coefficients[0] = ComplexBall.ONE;
    inverseFactorials[1] = ComplexBall.ONE;
    ComplexBall product = ComplexBall.ONE;
    for (int j = 1; j < count; j++) {
      Work.checkpoint();
      ComplexBall top = arithmetic.of(a.add(Rational.of(j)).negate());
      ComplexBall first =
          arithmetic.multiply(coefficients[j - 1], arithmetic.add(top, ComplexBall.ONE));
      summands[j - 1] = arithmetic.divide(first, product);
      product = arithmetic.multiply(product, top);
      inverseFactorials[j + 1] = arithmetic.divide(inverseFactorials[j], arithmetic.of(j + 1L));
      ComplexBall[] factors = new ComplexBall[j];
      for (int k = 0; k < j; k++) {
        factors[k] = inverseFactorials[j + 1 - k];
      }
      ComplexBall sum = arithmetic.dot(Arrays.copyOf(summands, j), factors);
      coefficients[j] = arithmetic.divide(arithmetic.multiply(sum, product), arithmetic.of(j));
    }
    return BallPolynomial.of(coefficients);
  }
}
