package org.puiseux.internal.roots;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/** The roots of a squarefree polynomial, and their order. */
public final class Roots {
  private Roots() {}

  /**
   * One ball for each root, at the working precision, ordered as by {@link #sorted}. No ball holds
   * a second root.
   *
   * @throws InsufficientPrecisionException if the roots are not proved to be simple
   */
  public static List<ComplexBall> simple(Arithmetic arithmetic, BallPolynomial p, Work work) {
    return simple(arithmetic, p, List.of(), work);
  }

  /**
   * The same from some guesses, which affect only the time.
   *
   * @param guesses one exact number for each root, or none. A tight cluster of them may be far from
   *     its roots, if its shape is about right.
   */
  public static List<ComplexBall> simple(
      Arithmetic arithmetic, BallPolynomial p, List<ComplexBall> guesses, Work work) {
    RootFinder finder = new RootFinder(work);
    if (!guesses.isEmpty() && guesses.size() == p.degree()) {
      finder.startFrom(ClusterRestart.recentred(arithmetic, p, guesses));
    }
    List<Cluster> clusters = finder.clusters(arithmetic, p, p.degree(), true);
    return sorted(arithmetic, new Refinement(arithmetic, p).roots(clusters), root -> root);
  }

  /** Orders items by real part, and by imaginary part where the balls do not decide the former. */
  public static <T> List<T> sorted(
      Arithmetic arithmetic, List<T> items, Function<T, ComplexBall> ball) {
    List<T> sorted = new ArrayList<>(items);
    sorted.sort((a, b) -> compare(ball.apply(a).dyadic(), ball.apply(b).dyadic(), true));
    int start = 0;
    for (int end = 1; end <= sorted.size(); end++) {
      if (end == sorted.size()
          || differInRealPart(
              arithmetic, ball.apply(sorted.get(end - 1)), ball.apply(sorted.get(end)))) {
        sorted
            .subList(start, end)
            .sort((a, b) -> compare(ball.apply(a).dyadic(), ball.apply(b).dyadic(), false));
        start = end;
      }
    }
    return sorted;
  }

  /** The balls may be finer than the arithmetic, whose rounding must not blur them. */
  private static boolean differInRealPart(Arithmetic arithmetic, ComplexBall a, ComplexBall b) {
    int bits = Math.max(a.dyadic().re().bitLength(), b.dyadic().re().bitLength()) + 64;
    return arithmetic.withBits(bits).subtract(a.realPart(), b.realPart()).excludesZero();
  }

  private static int compare(Dyadic a, Dyadic b, boolean real) {
    BigInteger u = real ? a.re() : a.im();
    BigInteger v = real ? b.re() : b.im();
    if (u.signum() != v.signum() || u.signum() == 0) {
      return Integer.compare(u.signum(), v.signum());
    }
    long gap = a.exponent() - b.exponent();
    long lead = gap + u.bitLength() - v.bitLength();
    if (Math.abs(lead) > 1) {
      return Long.signum(lead) * u.signum();
    }
    return gap >= 0 ? u.shiftLeft((int) gap).compareTo(v) : u.compareTo(v.shiftLeft((int) -gap));
  }

  /**
   * Fujiwara's bound on the roots of a monic polynomial of degree d: twice the largest |c_k|^(1/k).
   *
   * @param size gives a bound on c_k, the coefficient of z^(d - k), for k from 1 to d
   */
  public static Magnitude fujiwaraBound(int d, IntFunction<Magnitude> size) {
    Magnitude largest = Magnitude.ZERO;
    for (int k = 1; k <= d; k++) {
      largest = largest.max(size.apply(k).root(k));
    }
    return largest.scaled(1);
  }
}
