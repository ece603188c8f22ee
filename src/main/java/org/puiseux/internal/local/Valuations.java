package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/**
 * The exact orders of a polynomial P(x, y) at the places of a curve F, by counting. It can be
 * shared between threads.
 *
 * <p>A ball never proves a zero, so the first term of P(x(t), y(t)) whose ball excludes zero only
 * bounds the order from above. But the sum of the orders above a point is exact: it is the order
 * there of the norm of P, which is Res_y(F, P) / a^deg(P), where a is the leading coefficient of F.
 * When the bounds add up to that sum, each is the order.
 */
public final class Valuations {
  private static final int FIRST_BITS = 128;

  private final BivariatePolynomial curve;
  private final BivariatePolynomial polynomial;
  private final Work work;
  private final Memo<Norm> norm;

  /**
   * F = G H, where P vanishes on the components of G and on none of H.
   *
   * @param resultant Res_y(H, P)
   * @param leading the leading coefficient of H
   */
  private record Norm(
      BivariatePolynomial g,
      BivariatePolynomial h,
      RootMultiplicities resultant,
      RootMultiplicities leading) {}

  /** The valuations of any polynomial over the field of the curve. Nothing is computed yet. */
  public Valuations(BivariatePolynomial curve, BivariatePolynomial polynomial, Work work) {
    this.curve = curve;
    this.polynomial = polynomial;
    this.work = work;
    this.norm = new Memo<>(this::norm);
  }

  /**
   * The order of P in t at each place above a point, in the order of the point's cycles. It is
   * empty where P vanishes on the whole component.
   *
   * @param vanishing any polynomial but zero that has the point as a root; not used at infinity
   */
  public List<OptionalInt> above(ExpansionPoint point, ExactPolynomial vanishing) {
    return Precision.raise(
        work,
        FIRST_BITS,
        arithmetic -> {
          for (int order = 2; ; order *= 2) {
            List<Cycle> cycles = point.cycles(arithmetic, Truncation.below(order));
            Optional<List<OptionalInt>> orders = at(arithmetic, point, vanishing, cycles);
            if (orders.isPresent()) {
              return orders.get();
            }
          }
        });
  }

  /**
   * The same for the caller's own series, of all the cycles above the point; empty if they are too
   * short.
   *
   * @throws InsufficientPrecisionException if their balls are too wide
   */
  public Optional<List<OptionalInt>> at(
      Arithmetic arithmetic, ExpansionPoint point, ExactPolynomial vanishing, List<Cycle> cycles) {
    if (polynomial.isZero()) {
      return Optional.of(Collections.nCopies(cycles.size(), OptionalInt.empty()));
    }
    List<LaurentSeries> values = LaurentSeries.of(arithmetic, polynomial, point, cycles);
    return orders(arithmetic, point, vanishing, cycles, values);
  }

  /**
   * Whether P has at least some orders in t at all the cycles above a point; empty if their series
   * are too short. The norm is not computed where the balls alone decide.
   *
   * @param least one order for each cycle
   * @throws InsufficientPrecisionException if the balls are too wide
   */
  public Optional<Boolean> reach(
      Arithmetic arithmetic,
      ExpansionPoint point,
      ExactPolynomial vanishing,
      List<Cycle> cycles,
      int[] least) {
    List<LaurentSeries> values = LaurentSeries.of(arithmetic, polynomial, point, cycles);
    boolean evident = true;
    for (int k = 0; k < least.length; k++) {
      if (values.get(k).isProvedNonZero() && values.get(k).bound() < least[k]) {
        return Optional.of(false);
      }
      evident &= values.get(k).vanishesBelow(least[k]);
    }
    if (evident) {
      return Optional.of(true);
    }
    // An exact order is the bound that the balls show, and no bound is too low.
    return orders(arithmetic, point, vanishing, cycles, values).map(unused -> true);
  }

  private Optional<List<OptionalInt>> orders(
      Arithmetic arithmetic,
      ExpansionPoint point,
      ExactPolynomial vanishing,
      List<Cycle> cycles,
      List<LaurentSeries> values) {
    if (values.stream().allMatch(LaurentSeries::showsItsOrder)) {
      return Optional.of(values.stream().map(value -> OptionalInt.of(value.bound())).toList());
    }
    Norm exact = norm.get();
    List<Boolean> onH = onH(arithmetic, exact, point, cycles);
    List<OptionalInt> orders = new ArrayList<>();
    long sum = 0;
    boolean bounded = !onH.isEmpty();
    for (int k = 0; k < onH.size(); k++) {
      LaurentSeries value = values.get(k);
      orders.add(onH.get(k) ? OptionalInt.of(value.bound()) : OptionalInt.empty());
      sum += orders.get(k).orElse(0);
      bounded &= !onH.get(k) || value.isProvedNonZero();
    }
    long total =
        exact.resultant().at(arithmetic, point, vanishing)
            - (long) polynomial.degreeY() * exact.leading().at(arithmetic, point, vanishing);
    // With narrow enough balls no bound, and no end of a series without one, exceeds the order.
    if (!onH.isEmpty() && sum > total) {
      throw new InsufficientPrecisionException("the order of a polynomial at a place is not seen");
    }
    if (bounded && sum < total) {
      throw new IllegalStateException("the orders above a point do not add up");
    }
    return bounded ? Optional.of(orders) : Optional.empty();
  }

  private Norm norm() {
    Gcd<BivariatePolynomial> gcd = curve.gcd(polynomial);
    BivariatePolynomial h = gcd.left();
    return new Norm(
        gcd.common(),
        h,
        new RootMultiplicities(h.resultant(polynomial, work)),
        new RootMultiplicities(h.leadingCoefficient()));
  }

  /**
   * For each place, whether it lies on H. It does if G is not zero along it, and does not if H is
   * not. The list is empty if the series are too short to tell.
   */
  private static List<Boolean> onH(
      Arithmetic arithmetic, Norm norm, ExpansionPoint point, List<Cycle> cycles) {
    if (norm.g().degreeY() == 0) {
      return Collections.nCopies(cycles.size(), true);
    }
    List<LaurentSeries> g = LaurentSeries.of(arithmetic, norm.g(), point, cycles);
    List<LaurentSeries> h = LaurentSeries.of(arithmetic, norm.h(), point, cycles);
    for (int k = 0; k < cycles.size(); k++) {
      if (!g.get(k).isProvedNonZero() && !h.get(k).isProvedNonZero()) {
        // It is not known whether more terms or more bits are needed, so both are raised in turn.
        if (cycles.get(k).end() / cycles.get(k).ramification() > arithmetic.bits() / 4) {
          throw new InsufficientPrecisionException("the component of a place is not seen");
        }
        return List.of();
      }
    }
    return g.stream().map(LaurentSeries::isProvedNonZero).toList();
  }
}
