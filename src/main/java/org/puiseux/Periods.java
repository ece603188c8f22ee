package org.puiseux;

import java.util.List;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.integrals.AbelMap;
import org.puiseux.internal.integrals.PeriodMatrices;
import org.puiseux.internal.integrals.differentials.GenusLimit;
import org.puiseux.internal.integrals.differentials.HolomorphicDifferentials;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.AbelImage;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Remedy;

/**
 * The holomorphic differentials of an irreducible curve, their periods, and Abel's map. The
 * differentials are exact, and every ball provably holds its number.
 *
 * <pre>{@code
 * PeriodMatrix klein = Periods.of(Curve.parse("x^3*y + y^3 + x"));
 * System.out.println(klein.differentials());   // [1, x, y]
 * }</pre>
 */
public final class Periods {
  /** How many multiples of a divisor are tried, unless another number is given. */
  public static final int DEFAULT_MAX_ORDER = 1000;

  private Periods() {}

  /** The periods, with the default options. */
  public static PeriodMatrix of(Curve curve) {
    return of(curve, Options.defaults());
  }

  /**
   * The periods on a symplectic basis that does not depend on the digits.
   *
   * @throws InvalidInputException if the curve is reducible over C
   * @throws LimitExceededException if the genus exceeds 1,000, or the proof needs more than the cap
   *     on precision
   */
  public static PeriodMatrix of(Curve curve, Options options) {
    return matrix(curve, false, options);
  }

  /**
   * The periods on a basis whose Riemann matrix is Siegel-reduced, as a theta function wants it.
   *
   * @throws InvalidInputException if the curve is reducible over C
   * @throws LimitExceededException if the genus exceeds 1,000, or the proof needs more than the cap
   *     on precision
   */
  public static PeriodMatrix reduced(Curve curve, Options options) {
    return matrix(curve, true, options);
  }

  /**
   * The numerators P of the reduced echelon basis of the holomorphic differentials P dx / F_y.
   *
   * @throws InvalidInputException if the curve is reducible over C
   * @throws LimitExceededException if the genus exceeds 100,000
   */
  public static List<String> differentials(Curve curve, Options options) {
    return numerators(curve, options).stream().map(Polynomial::toString).toList();
  }

  /**
   * The same numerators as values.
   *
   * @throws InvalidInputException if the curve is reducible over C
   * @throws LimitExceededException if the genus exceeds 100,000
   */
  public static List<Polynomial> numerators(Curve curve, Options options) {
    return Parallel.onDeepStack(
        () -> {
          GenusLimit.check(
              curve.exact(), Limits.DIFFERENTIAL_GENUS, "differentials", options.work());
          return shown(curve, basis(curve, options));
        });
  }

  /** Abel's map of a divisor, with the default options and limit on its order. */
  public static AbelImage abel(Curve curve, String divisor) {
    return abel(curve, divisor, DEFAULT_MAX_ORDER, Options.defaults());
  }

  /**
   * Abel's map of a divisor of degree 0, such as {@code [0,1] + [0,-1] - 2*[infinity,infinity]}.
   * The place [X,Y] lies above X, which is exact, {@code near(Z)} or {@code infinity}. Its y is the
   * nearest to Y, which may be {@code infinity}; [X,#C] is cycle C of the series above X, at any
   * digits. The result lists the places that were taken, and the listener gets a note if a Y is far
   * from its place.
   *
   * @param maxOrder the multiples of the divisor are tried up to this one
   * @throws InvalidInputException if the curve is reducible over C, or the divisor cannot be read
   *     or has another degree
   * @throws LimitExceededException if the genus exceeds 1,000, or the proof needs more than the cap
   *     on precision
   */
  public static AbelImage abel(Curve curve, String divisor, int maxOrder, Options options) {
    return abel(curve, Divisor.parse(divisor), maxOrder, options);
  }

  /** The same, with the divisor as a value. */
  public static AbelImage abel(Curve curve, Divisor divisor, int maxOrder, Options options) {
    return abel(curve, divisor, maxOrder, false, options);
  }

  /**
   * Abel's map on the cycles of {@link #reduced}, so that the normalised value and the Riemann
   * matrix are as a theta function wants them. All else is as in {@link #abel(Curve, String, int,
   * Options)}.
   */
  public static AbelImage abelReduced(Curve curve, Divisor divisor, int maxOrder, Options options) {
    return abel(curve, divisor, maxOrder, true, options);
  }

  private static AbelImage abel(
      Curve curve, Divisor divisor, int maxOrder, boolean reduce, Options options) {
    if (maxOrder < 1) {
      throw new InvalidInputException(
          Message.of(
              "the largest order (",
              Remedy.Kind.MAX_ORDER,
              ") must be at least 1, not " + maxOrder));
    }
    return Parallel.onDeepStack(
        () -> {
          List<BivariatePolynomial> basis = basisForPeriods(curve, options);
          return image(curve, basis, terms(curve, divisor, options), maxOrder, reduce, options);
        });
  }

  /** Abel's map of some terms, under the differentials with the numerators of a basis. */
  static AbelImage image(
      Curve curve,
      List<BivariatePolynomial> basis,
      List<DivisorTerm> terms,
      int maxOrder,
      boolean reduce,
      Options options) {
    return AbelMap.of(
        curve.surface(),
        basis,
        shown(curve, basis),
        terms,
        maxOrder,
        reduce,
        options.digits(),
        options.work());
  }

  /** The terms of a divisor, which is refused unless its degree is 0. */
  static List<DivisorTerm> terms(Curve curve, Divisor divisor, Options options) {
    List<DivisorTerm> terms = PlaceReader.terms(curve, divisor, options);
    long degree = divisor.degree();
    if (degree != 0) {
      throw new InvalidInputException(
          "the divisor has degree "
              + degree
              + ", and Abel's map takes degree 0: its factors must add up to 0, as in P - Q");
    }
    return terms;
  }

  private static PeriodMatrix matrix(Curve curve, boolean reduce, Options options) {
    return Parallel.onDeepStack(
        () -> {
          List<BivariatePolynomial> basis = basisForPeriods(curve, options);
          return PeriodMatrices.of(
              curve.surface(),
              basis,
              shown(curve, basis),
              reduce,
              options.digits(),
              options.work());
        });
  }

  /** The numerators of the differentials, unless the genus is too large for periods. */
  static List<BivariatePolynomial> basisForPeriods(Curve curve, Options options) {
    GenusLimit.check(curve.exact(), Limits.PERIOD_GENUS, "periods", options.work());
    return basis(curve, options);
  }

  private static List<BivariatePolynomial> basis(Curve curve, Options options) {
    Work work = options.work();
    int genus = Divisors.genus(curve, "periods belong", work);
    work.begin("differentials");
    return HolomorphicDifferentials.basis(curve.locus(work), genus, work);
  }

  private static List<Polynomial> shown(Curve curve, List<BivariatePolynomial> basis) {
    return basis.stream().map(curve.parsed()::shown).toList();
  }
}
