package org.puiseux.internal.series.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The series of some partial fractions at the places that a factor of simple roots stands for. That
 * factor need not be irreducible: E is then a product of fields, and only units are inverted.
 */
final class PlaceSeries<E> {
  private final Field<E> ring;
  private final Parametrization<E> parametrization;
  private final Substitution<?, E> leaf;
  private final Multiplier<E> x;
  private final List<Multiplier<E>> denominators = new ArrayList<>();
  private final Map<PartialFractions.Summand, List<E>> known = new HashMap<>();

  /** No series of y starts below this power of X, which is at most 0. */
  private final int startOfY;

  /** How many terms each series has, from its start on. */
  private int length;

  /**
   * A polynomial in x, as X^start times a polynomial in X^e.
   *
   * @param inverse of the first coefficient
   */
  private record Multiplier<E>(int start, List<E> coefficients, E inverse) {}

  /**
   * The series after the last substitution.
   *
   * @param point x0; null at infinity
   * @param polynomials the denominators of the fractions
   */
  PlaceSeries(
      Substitution<?, E> leaf, Parametrization<E> p, @Nullable E point, List<List<E>> polynomials) {
    this.ring = p.field();
    this.parametrization = p;
    this.leaf = leaf;
    startOfY = p.terms().isEmpty() ? 0 : Math.min(0, p.terms().firstKey());
    x = multiplier(List.of(ring.zero(), ring.one()), point);
    polynomials.forEach(h -> denominators.add(multiplier(h, point)));
  }

  /**
   * The equations which say that a combination of the terms has at least some order in X. There is
   * one row for each power of X and each coordinate of the ring over the prime field.
   */
  List<long[]> equations(List<PartialFractions.Summand> terms, int order) {
    int lowest = terms.stream().mapToInt(this::start).min().orElse(order);
    if (lowest >= order) {
      return List.of();
    }
    length = order - lowest;
    int degree = ring.degree();
    long[][] rows = new long[length * degree][terms.size()];
    for (int column = 0; column < terms.size(); column++) {
      Work.checkpoint();
      int offset = start(terms.get(column)) - lowest;
      List<E> series = offset < length ? series(terms.get(column)) : List.of();
      for (int k = 0; k < Math.min(series.size(), length - offset); k++) {
        List<Rational> coordinates = ring.coordinates(series.get(k));
        for (int n = 0; n < degree; n++) {
          rows[(offset + k) * degree + n][column] = coordinates.get(n).numerator().longValue();
        }
      }
    }
    return List.of(rows);
  }

  private int start(PartialFractions.Summand term) {
    int ofDenominator = term.k() == 0 ? 0 : term.k() * denominators.get(term.h()).start();
    return term.a() * x.start() + term.i() * startOfY - ofDenominator;
  }

  /** The series of a term, divided by X^start. Each comes from that of a simpler term. */
  private List<E> series(PartialFractions.Summand term) {
    List<E> series = known.get(term);
    if (series != null) {
      return series;
    }
    int i = term.i();
    if (term.a() > 0) {
      series = times(series(new PartialFractions.Summand(term.a() - 1, i, term.h(), term.k())), x);
    } else if (term.k() > 0) {
      int h = term.k() == 1 ? 0 : term.h();
      List<E> lower = series(new PartialFractions.Summand(0, i, h, term.k() - 1));
      series = over(lower, denominators.get(term.h()));
    } else if (i > 1) {
      series = ring.product(powerOfY(i - 1), powerOfY(1), length);
    } else {
      series = i == 0 ? List.of(ring.one()) : y();
    }
    known.put(term, series);
    return series;
  }

  private List<E> powerOfY(int i) {
    return series(new PartialFractions.Summand(0, i, 0, 0));
  }

  private List<E> y() {
    Parametrization<E> p = parametrization;
    int end = startOfY + length;
    List<E> tail = ExactLifting.root(leaf, ring.one(), p.mu(), end - p.r());
    List<E> y = new ArrayList<>();
    for (int k = startOfY; k < end; k++) {
      y.add(
          k > p.r()
              ? FieldPolynomials.coefficient(ring, tail, k - p.r())
              : p.terms().getOrDefault(k, ring.zero()));
    }
    return FieldPolynomials.trimmed(ring, y);
  }

  private List<E> times(List<E> series, Multiplier<E> factor) {
    List<E> product = new ArrayList<>(length);
    for (int k = 0; k < length; k++) {
      product.add(convolution(series, factor, k, 0));
    }
    return product;
  }

  private List<E> over(List<E> series, Multiplier<E> divisor) {
    List<E> quotient = new ArrayList<>(length);
    for (int k = 0; k < length; k++) {
      E own = FieldPolynomials.coefficient(ring, series, k);
      E rest = ring.subtract(own, convolution(quotient, divisor, k, 1));
      quotient.add(ring.multiply(divisor.inverse(), rest));
    }
    return quotient;
  }

  /** The coefficient of X^k in a product, from the factor's coefficients of rank first or more. */
  private E convolution(List<E> series, Multiplier<E> factor, int k, int first) {
    int e = parametrization.e();
    E sum = ring.zero();
    for (int j = first; j < factor.coefficients().size() && j * e <= k; j++) {
      E term = FieldPolynomials.coefficient(ring, series, k - j * e);
      sum = ring.add(sum, ring.multiply(factor.coefficients().get(j), term));
    }
    return sum;
  }

  /** Puts gamma X^e for x - x0, or for 1/x. */
  private Multiplier<E> multiplier(List<E> h, @Nullable E point) {
    int degree = h.size() - 1;
    List<E> local =
        point == null
            ? FieldPolynomials.reversed(ring, h, degree)
            : FieldPolynomials.shift(ring, h, point, h.size());
    int zeros = FieldPolynomials.valuation(ring, local);
    int valuation = point == null ? -degree : zeros;
    E power = ring.power(parametrization.gamma(), valuation);
    List<E> coefficients = new ArrayList<>();
    for (E coefficient : local.subList(zeros, local.size())) {
      coefficients.add(ring.multiply(coefficient, power));
      power = ring.multiply(power, parametrization.gamma());
    }
    return new Multiplier<>(
        valuation * parametrization.e(), coefficients, ring.inverse(coefficients.get(0)));
  }
}
