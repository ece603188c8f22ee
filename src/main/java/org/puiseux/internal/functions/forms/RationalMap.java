package org.puiseux.internal.functions.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * The coordinates of a curve of genus 0 as rational functions of a parameter t.
 *
 * @param parts the numerator and the denominator of x, and then those of y
 */
record RationalMap(List<ExactPolynomial> parts) {
  /** The map for the quotient t of the second by the first of two functions, which has one pole. */
  static RationalMap of(CriticalLocus locus, LinearSystem pencil) {
    List<ExactPolynomial> parts = new ArrayList<>();
    for (int k = 0; k < 2; k++) {
      int degree = k == 0 ? locus.curve().degreeY() : locus.curve().degreeX();
      // One more point is needed where both functions vanish.
      FibreSample sample = new FibreSample(locus, pencil.denominator(), 2 * degree + 1);
      List<FibreSample.Values> below = sample.powers(sample.of(pencil.numerators().get(0)), degree);
      List<FibreSample.Values> above = sample.powers(sample.of(pencil.numerators().get(1)), degree);
      List<FibreSample.Values> powers =
          IntStream.rangeClosed(0, degree)
              .mapToObj(i -> above.get(i).times(below.get(degree - i)))
              .toList();
      List<ExactPolynomial> quotient = sample.quotient(sample.monomial(1 - k, k), powers, powers);
      CurveFunction lowest = LinearSystem.lowestTerms(quotient.subList(0, 1), quotient.get(1));
      parts.add(lowest.numerator().coefficients().get(0));
      parts.add(lowest.denominator());
    }
    return new RationalMap(parts);
  }

  /** The function x for k = 0, and y for k = 1. */
  CurveFunction coordinate(int k) {
    return LinearSystem.lowestTerms(parts.subList(2 * k, 2 * k + 1), parts.get(2 * k + 1));
  }

  /** The value of x (k = 0) or y (k = 1) at a parameter; nothing at a pole. */
  Optional<NumberFieldElement> value(int k, NumberFieldElement t) {
    NumberField field = parts.get(0).field();
    NumberFieldElement below = FibreSample.at(parts.get(2 * k + 1), t);
    return below.isZero()
        ? Optional.empty()
        : Optional.of(field.multiply(FibreSample.at(parts.get(2 * k), t), field.inverse(below)));
  }

  /** The integer n for which t + n in place of t makes the second coefficients smallest. */
  NumberFieldElement centre() {
    Rational products = Rational.ZERO;
    Rational squares = Rational.ZERO;
    for (int k = 0; k < parts.size(); k++) {
      int n = degree(k);
      NumberFieldElement slope = parts.get(k).coefficient(n).scale(Rational.of(n));
      products = products.add(Lattices.dot(slope, parts.get(k).coefficient(Math.max(0, n - 1))));
      squares = squares.add(Lattices.dot(slope, slope));
    }
    return NumberFieldElement.of(Rational.of(Lattices.nearest(products.negate().divide(squares))));
  }

  /** The map with t + n in place of t. */
  RationalMap shifted(NumberFieldElement n) {
    return new RationalMap(
        parts.stream()
            .map(
                p -> p.with(FieldPolynomials.shift(p.field(), p.coefficients(), n, p.degree() + 1)))
            .toList());
  }

  /** The map with s t in place of t. */
  RationalMap scaled(Rational s) {
    List<ExactPolynomial> scaled = new ArrayList<>();
    for (ExactPolynomial part : parts) {
      List<NumberFieldElement> terms = new ArrayList<>();
      for (Rational power = Rational.ONE;
          terms.size() <= part.degree();
          power = power.multiply(s)) {
        terms.add(part.coefficient(terms.size()).scale(power));
      }
      scaled.add(part.with(terms));
    }
    return new RationalMap(scaled);
  }

  /** The number of negative coordinates that x and y are printed with. */
  long minusSigns() {
    return Stream.of(coordinate(0), coordinate(1))
        .flatMap(f -> Stream.of(f.numerator().leadingCoefficient(), f.denominator()))
        .flatMap(p -> p.coefficients().stream())
        .flatMap(c -> c.coordinates().stream())
        .filter(coordinate -> coordinate.signum() < 0)
        .count();
  }

  /** The product, over x and y, of the sum of the squares of their coprime integer coordinates. */
  Rational size() {
    Rational size = Rational.ONE;
    for (int k = 0; k < parts.size(); k += 2) {
      List<NumberFieldElement> all = new ArrayList<>(parts.get(k).coefficients());
      all.addAll(parts.get(k + 1).coefficients());
      Rational content = Lattices.content(all);
      Rational sum = all.stream().map(c -> Lattices.dot(c, c)).reduce(Rational.ZERO, Rational::add);
      size = size.multiply(sum).divide(content.multiply(content));
    }
    return size;
  }

  /**
   * The map after shifts and inversions of t, as in Gauss's reduction of binary forms. Its point at
   * t = 0 has a small height.
   */
  RationalMap reduced() {
    RationalMap map = shifted(centre());
    RationalMap inverted = map.inverted();
    while (map.sizeAtZero().compareTo(inverted.sizeAtZero()) < 0) {
      Work.checkpoint();
      map = inverted.shifted(inverted.centre());
      inverted = map.inverted();
    }
    return inverted;
  }

  private RationalMap inverted() {
    return new RationalMap(
        IntStream.range(0, parts.size()).mapToObj(k -> parts.get(k).reversed(degree(k))).toList());
  }

  private Rational sizeAtZero() {
    return parts.stream()
        .map(p -> Lattices.dot(p.coefficient(0), p.coefficient(0)))
        .reduce(Rational.ZERO, Rational::add);
  }

  /** The degree of the rational function that a part belongs to. */
  private int degree(int part) {
    return Math.max(parts.get(part).degree(), parts.get(part ^ 1).degree());
  }
}
