package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.model.Rational;

/**
 * How complicated an algebraic number is at most. By Liouville's inequality, one of degree D and
 * logarithmic Weil height h is zero or at least 2^(-D h) in size.
 *
 * @param generators names for numbers that generate a field that holds it, each with a bound on the
 *     degree that it adds
 * @param bits a bound on the height, to the base 2
 */
public record Height(Map<Object, Double> generators, double bits) {
  private record Conjugate(Object generator) {}

  /** Of a root of unity. */
  static Height ofRootOfUnity(long order) {
    return new Height(Map.of(order, (double) order), 0);
  }

  /** Of the point whose coordinates are some elements of a field. */
  static Height of(NumberField field, List<Algebraic> numbers) {
    List<Rational> coordinates = new ArrayList<>();
    boolean rational = true;
    for (Algebraic number : numbers) {
      coordinates.addAll(number.coordinates());
      rational &= number.isRational();
    }
    if (rational) {
      return new Height(Map.of(), bits(coordinates));
    }
    int degree = field.degree();
    double generator = bits(field.minimalPolynomial()) + 1;
    return new Height(
        Map.of(field, (double) degree), bits(coordinates) + (degree - 1) * generator + log(degree));
  }

  /** Of a root of one of some polynomials. It exceeds the polynomial's by one bit at most. */
  public static Height ofRoot(Object name, List<ExactPolynomial> polynomials) {
    double degree = 1;
    double bits = 0;
    for (ExactPolynomial p : polynomials) {
      Height coefficients = of(p.field(), p.coefficients());
      degree = Math.max(degree, p.degree() * coefficients.degree());
      bits = Math.max(bits, coefficients.bits + 1);
    }
    return new Height(Map.of(name, degree), bits);
  }

  /** Of a sum, a product or a quotient of two numbers. */
  Height with(Height other) {
    Map<Object, Double> both = new HashMap<>(generators);
    both.putAll(other.generators);
    return new Height(both, bits + other.bits + 1);
  }

  /** Of the value of a polynomial at the number. */
  Height under(ExactPolynomial p) {
    return new Height(generators, p.degree() * bits + log(p.degree() + 1))
        .with(of(p.field(), p.coefficients()));
  }

  /** Of the complex conjugate. Cyclotomic fields hold their own conjugates. */
  Height conjugate() {
    Map<Object, Double> mirrored = new HashMap<>();
    generators.forEach(
        (name, degree) -> {
          boolean closed = name instanceof Long || name.equals(NumberField.GAUSSIAN);
          mirrored.put(closed ? name : new Conjugate(name), degree);
        });
    return new Height(mirrored, bits);
  }

  /** A number below 2^-gap is zero. */
  double gap() {
    return degree() * bits + 1;
  }

  private double degree() {
    double degree = 1;
    for (double factor : generators.values()) {
      degree *= factor;
    }
    return degree;
  }

  /** Bounds the common denominator, and the numerators over it. */
  private static double bits(List<Rational> numbers) {
    BigInteger common = BigInteger.ONE;
    int excess = 0;
    for (Rational number : numbers) {
      BigInteger denominator = number.denominator();
      common = common.multiply(denominator.divide(common.gcd(denominator)));
      excess = Math.max(excess, number.numerator().bitLength() - denominator.bitLength() + 1);
    }
    return common.bitLength() + excess;
  }

  private static int log(int count) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
  }
}
