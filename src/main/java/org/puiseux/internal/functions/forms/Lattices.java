package org.puiseux.internal.functions.forms;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.model.Rational;

/** Lists of numbers of a field, seen as vectors over Q by their coordinates. */
final class Lattices {
  private Lattices() {}

  /** The integer that is nearest to a fraction; of two, the smaller. */
  static BigInteger nearest(Rational number) {
    return number.subtract(Rational.of(1, 2)).ceiling();
  }

  /** The scalar product of the coordinates of two numbers. */
  static Rational dot(NumberFieldElement a, NumberFieldElement b) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < Math.min(a.size(), b.size()); k++) {
      sum = sum.add(a.coordinate(k).multiply(b.coordinate(k)));
    }
    return sum;
  }

  /** The positive fraction of which all coordinates are coprime integer multiples. */
  static Rational content(List<NumberFieldElement> numbers) {
    List<Rational> contents = numbers.stream().map(NumberFieldElement::content).toList();
    return new NumberFieldElement(contents).content();
  }

  /**
   * A basis of all the polynomials with integer coordinates in the span over Q of independent ones.
   * Its members stay independent modulo every prime, so the relations between them have no primes
   * that the curve does not call for. The first member is a multiple of the first one given.
   */
  static List<BivariatePolynomial> saturated(List<BivariatePolynomial> polynomials) {
    NumberField field = polynomials.get(0).field();
    int stride = 1 + polynomials.stream().mapToInt(BivariatePolynomial::degreeX).max().orElse(0);
    List<ExactPolynomial> vectors = new ArrayList<>();
    polynomials.forEach(p -> vectors.add(BivariateGcd.packed(p.coefficients(), stride)));
    for (int i = 0; i < vectors.size(); i++) {
      Rational factor = Rational.ONE.divide(content(vectors.get(i).coefficients()));
      ExactPolynomial first = ExactPolynomials.scale(vectors.get(i), NumberFieldElement.of(factor));
      vectors.set(i, first);
      for (int j = i + 1; j < vectors.size(); j++) {
        ExactPolynomial multiple = ExactPolynomials.scale(first, component(first, vectors.get(j)));
        List<NumberFieldElement> rest =
            FieldPolynomials.subtract(
                field, vectors.get(j).coefficients(), multiple.coefficients());
        vectors.set(j, first.with(rest));
      }
    }
    return vectors.stream()
        .map(vector -> new BivariatePolynomial(field, BivariateGcd.unpacked(vector, stride)))
        .toList();
  }

  /**
   * The value at a vector of a linear form over Z that is 1 at a primitive vector. Euclid's
   * algorithm finds the form, which depends on the primitive vector alone.
   */
  private static NumberFieldElement component(ExactPolynomial primitive, ExactPolynomial vector) {
    BigInteger gcd = BigInteger.ZERO;
    Rational value = Rational.ZERO;
    int degree = primitive.field().degree();
    for (int n = (primitive.degree() + 1) * degree - 1; !gcd.abs().equals(BigInteger.ONE); n--) {
      BigInteger next = primitive.coefficient(n / degree).numerator(n % degree);
      Rational nextValue = vector.coefficient(n / degree).coordinate(n % degree);
      while (next.signum() != 0) {
        BigInteger[] division = gcd.divideAndRemainder(next);
        Rational rest = value.subtract(nextValue.multiply(Rational.of(division[0])));
        gcd = next;
        value = nextValue;
        next = division[1];
        nextValue = rest;
      }
    }
    return NumberFieldElement.of(value.multiply(Rational.of(gcd)));
  }
}
