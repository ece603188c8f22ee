package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ComplexConjugates;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.Rational;

/**
 * Proves by gcds that a rotation, a reflection or an inversion about 0 takes a root z of a
 * squarefree polynomial to another root. Each divisor that has a symmetry is found once, and serves
 * all the roots. An answer of false proves nothing. It can be shared between threads.
 */
public final class SymmetricDivisors {
  private final ExactPolynomial polynomial;
  private final NumberField field;
  private final Memo<ExactPolynomial> real;

  /** Each divisor with its cofactor, by the name and the parameters of its symmetry. */
  private final Map<List<?>, Memo<List<ExactPolynomial>>> known = new ConcurrentHashMap<>();

  /** The polynomial must be squarefree. */
  public SymmetricDivisors(ExactPolynomial polynomial) {
    this.polynomial = polynomial;
    this.field = polynomial.field();
    this.real = new Memo<>(this::realDivisor);
  }

  /** Whether w z is a root for every w with w^order = 1. */
  public boolean rotates(RefinablePoint z, int order) {
    return isRoot(z, List.of("rotation", order), () -> inPowers(polynomial, order));
  }

  /** Whether exp(2 pi i k / order) times the conjugate of z is a root. */
  public boolean reflects(RefinablePoint z, int k, int order) {
    if (field.equals(NumberField.GAUSSIAN) && 4 % order == 0) {
      int quarters = Math.floorMod(-k * (4 / order), 4);
      return isRoot(
          z,
          List.of("reflection in Q(i)", quarters),
          () ->
              ExactPolynomials.gcd(
                  polynomial,
                  dilated(
                      ComplexConjugates.of(polynomial), field.power(field.generator(), quarters))));
    }
    return isRoot(z, List.of("reflection", order), () -> inPowers(real.get(), order));
  }

  /** Whether norm / conjugate(z) is a root, for a positive norm. */
  public boolean inverts(RefinablePoint z, Rational norm) {
    return isRoot(
        z,
        List.of("inversion", norm),
        () -> {
          ExactPolynomial p = field.equals(NumberField.GAUSSIAN) ? polynomial : real.get();
          ExactPolynomial mirror = p.isRational() ? p : ComplexConjugates.of(p);
          return ExactPolynomials.gcd(
              polynomial, dilated(mirror, NumberFieldElement.of(norm)).reversed(p.degree()));
        });
  }

  /** Whether z^(2 half) = norm^half, for a positive half. */
  public boolean solvesBinomial(RefinablePoint z, Rational norm, int half) {
    return isRoot(
        z,
        List.of("binomial", norm, half),
        () ->
            ExactPolynomials.gcd(
                polynomial,
                ExactPolynomial.linear(field, field.power(NumberFieldElement.of(norm), half))
                    .inflated(0, 2 * half)));
  }

  private boolean isRoot(RefinablePoint z, List<?> symmetry, Supplier<ExactPolynomial> source) {
    List<ExactPolynomial> split =
        known.computeIfAbsent(symmetry, unused -> new Memo<>(() -> split(source.get()))).get();
    ExactPolynomial divisor = split.get(0);
    return divisor.degree() > 0
        && (split.get(1).degree() == 0 || ExactPoints.factorAt(split, z).equals(divisor));
  }

  private List<ExactPolynomial> split(ExactPolynomial divisor) {
    return List.of(
        divisor,
        divisor.degree() == polynomial.degree()
            ? ExactPolynomials.one(field)
            : ExactPolynomials.divideExactly(polynomial, divisor));
  }

  /** The whole polynomial over a real field, and else its largest divisor over Q. */
  private ExactPolynomial realDivisor() {
    if (polynomial.isRational() || ComplexConjugates.isReal(field)) {
      return polynomial;
    }
    List<ExactPolynomial> coordinates = new ArrayList<>();
    for (int k = 0; k < field.degree(); k++) {
      int index = k;
      coordinates.add(
          ExactPolynomial.overRationals(
              polynomial.coefficients().stream().map(c -> c.coordinate(index)).toList()));
    }
    return polynomial.with(gcd(coordinates).coefficients());
  }

  /** The largest divisor g(x^m) of p = p_0(x^m) + x p_1(x^m) + ...: g is the gcd of the p_r. */
  private static ExactPolynomial inPowers(ExactPolynomial p, int m) {
    List<ExactPolynomial> sections = new ArrayList<>();
    for (int r = 0; r < m && r <= p.degree(); r++) {
      sections.add(
          p.with(
              IntStream.iterate(r, k -> k <= p.degree(), k -> k + m)
                  .mapToObj(p::coefficient)
                  .toList()));
    }
    return gcd(sections).inflated(0, m);
  }

  private static ExactPolynomial gcd(List<ExactPolynomial> polynomials) {
    return polynomials.stream()
        .filter(p -> !p.isZero())
        .reduce(ExactPolynomials::gcd)
        .orElseThrow();
  }

  /** The polynomial p(factor x). */
  private ExactPolynomial dilated(ExactPolynomial p, NumberFieldElement factor) {
    List<NumberFieldElement> coefficients = new ArrayList<>();
    NumberFieldElement power = NumberFieldElement.ONE;
    for (NumberFieldElement coefficient : p.coefficients()) {
      coefficients.add(field.multiply(coefficient, power));
      power = field.multiply(power, factor);
    }
    return polynomial.with(coefficients);
  }
}
