package org.puiseux.internal.algebra.field;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.elimination.ModularGcd;
import org.puiseux.internal.algebra.elimination.ModularLift;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Trager;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.algebra.word.LongIntegers;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.ball.series.IntegerPolynomials;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.Rational;

/**
 * The field Q(a), or Q itself. The fields of curves and points are embedded in C by the choice of a
 * root; those that algorithms build on the way are not.
 */
public final class NumberField extends SimpleField<NumberFieldElement> {
  public static final NumberField RATIONALS =
      new NumberField(
          Formula.symbol("a"),
          List.of(Rational.ZERO, Rational.ONE),
          new Ball(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO));

  public static final NumberField GAUSSIAN =
      new NumberField(
          Formula.I,
          List.of(Rational.ONE, Rational.ZERO, Rational.ONE),
          new Ball(BigDecimal.ZERO, BigDecimal.ONE, BigDecimal.ZERO));

  /** From factors of this many bits on, one Fourier transform beats a product term by term. */
  private static final int FOURIER_BITS = 60_000;

  private final Formula symbol;
  private final NumberFieldElement modulus;
  private final @Nullable Ball root;

  /**
   * The field of one generator.
   *
   * @param symbol how the generator is written
   * @param minimalPolynomial monic and irreducible over Q, constant term first
   * @param root holds the root that is meant, and no other root; null for no embedding
   */
  public NumberField(Formula symbol, List<Rational> minimalPolynomial, @Nullable Ball root) {
    this.symbol = symbol;
    this.modulus = new NumberFieldElement(minimalPolynomial);
    this.root = root;
  }

  /** How the generator a is written. */
  public Formula symbol() {
    return symbol;
  }

  /** The ball that chooses the embedding, for a field that has one. */
  public Ball root() {
    return Objects.requireNonNull(root, "the field is not embedded");
  }

  @Override
  public List<Rational> minimalPolynomial() {
    return modulus.coordinates();
  }

  /** The minimal polynomial, as the vector of its coefficients. */
  public NumberFieldElement modulus() {
    return modulus;
  }

  @Override
  NumberField withMinimalPolynomial(List<Rational> minimalPolynomial) {
    return new NumberField(symbol, minimalPolynomial, null);
  }

  @Override
  public BigInteger characteristic() {
    return BigInteger.ZERO;
  }

  @Override
  public int degree() {
    return modulus.size() - 1;
  }

  @Override
  public List<Rational> coordinates(NumberFieldElement u) {
    List<Rational> coordinates = new ArrayList<>(u.coordinates());
    coordinates.addAll(Collections.nCopies(degree() - u.size(), Rational.ZERO));
    return coordinates;
  }

  @Override
  public NumberFieldElement element(List<Rational> coordinates) {
    NumberFieldElement u = new NumberFieldElement(coordinates);
    return u.size() <= degree()
        ? u
        : reduced(joined(List.of(u), u.size(), u.denominator()), u.denominator());
  }

  @Override
  public NumberFieldElement zero() {
    return NumberFieldElement.ZERO;
  }

  @Override
  public NumberFieldElement one() {
    return NumberFieldElement.ONE;
  }

  @Override
  public boolean isZero(NumberFieldElement u) {
    return u.isZero();
  }

  @Override
  public NumberFieldElement add(NumberFieldElement u, NumberFieldElement v) {
    return u.add(v);
  }

  @Override
  public NumberFieldElement subtract(NumberFieldElement u, NumberFieldElement v) {
    return u.subtract(v);
  }

  @Override
  public NumberFieldElement multiply(NumberFieldElement u, NumberFieldElement v) {
    if (u.isZero() || v.isZero()) {
      return NumberFieldElement.ZERO;
    }
    if (u.isRational() || v.isRational()) {
      return v.isRational() ? u.scale(v.numerator(0), v.denominator()) : multiply(v, u);
    }
    Work.checkpoint();
    BigInteger[] a = joined(List.of(u), u.size(), u.denominator());
    BigInteger[] b = joined(List.of(v), v.size(), v.denominator());
    return reduced(product(a, b), u.denominator().multiply(v.denominator()));
  }

  private static BigInteger[] product(BigInteger[] a, BigInteger[] b) {
    int terms = Math.min(a.length, b.length);
    long bits = Math.min(a[a.length - 1].bitLength(), b[b.length - 1].bitLength());
    if (terms * bits >= FOURIER_BITS) {
      return IntegerPolynomials.multiply(a, b, a.length + b.length - 1);
    }
    BigInteger[] product = new BigInteger[a.length + b.length - 1];
    Arrays.fill(product, BigInteger.ZERO);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < b.length; j++) {
        product[i + j] = product[i + j].add(a[i].multiply(b[j]));
      }
    }
    return product;
  }

  /**
   * Finds a v for which u v is rational. Euclid's algorithm over Q would swell; working modulo
   * primes costs in step with the size of the answer.
   */
  @Override
  public NumberFieldElement inverse(NumberFieldElement u) {
    if (u.isRational()) {
      return NumberFieldElement.of(new Rational(u.denominator(), u.numerator(0)));
    }
    NumberFieldElement v = degree() == 2 ? conjugate(u) : multipleOfInverse(u);
    return multiply(v, inverse(multiply(u, v)));
  }

  private NumberFieldElement conjugate(NumberFieldElement u) {
    Rational trace =
        u.coordinate(0)
            .add(u.coordinate(0))
            .subtract(u.coordinate(1).multiply(modulus.coordinate(1)));
    return NumberFieldElement.of(trace).subtract(u);
  }

  private NumberFieldElement multipleOfInverse(NumberFieldElement u) {
    LongIntegers numerator = LongIntegers.numerators(List.of(u), u.size());
    return ModularLift.until(
        this,
        (ring, minimal) -> {
          long[] inverse =
              ring.inverse(WordPolynomials.trim(numerator.modulo(ring.field())), minimal);
          return inverse == null ? null : Arrays.copyOf(inverse, degree());
        },
        guess -> multiply(u, guess.get(0)).size() == 1 ? guess.get(0) : null);
  }

  /**
   * The image of an element of any field, given the image in this one of that field's generator.
   */
  public NumberFieldElement substitute(NumberFieldElement u, NumberFieldElement generator) {
    return FieldPolynomials.evaluate(
        this, ExactPolynomial.overRationals(u.coordinates()).coefficients(), generator);
  }

  /** The product of the conjugates of an element that is not zero. */
  public Rational norm(NumberFieldElement u) {
    return Trager.norm(this, List.of(u)).coefficient(0).coordinate(0);
  }

  @Override
  public List<Factor<NumberFieldElement>> factor(List<NumberFieldElement> polynomial) {
    return Trager.factor(this, polynomial);
  }

  /** The gcd is {@link ExactPolynomials#primitive}. */
  @Override
  public Gcd<List<NumberFieldElement>> gcd(List<NumberFieldElement> f, List<NumberFieldElement> g) {
    return f.size() == 1 || g.size() == 1
        ? new Gcd<>(List.of(NumberFieldElement.ONE), f, g)
        : ModularGcd.of(new ExactPolynomial(this, f), new ExactPolynomial(this, g));
  }

  @Override
  public NumberFieldElement vector(NumberFieldElement u) {
    return u;
  }

  /** Works in place, by a pseudo-division that scales the rest only as far as each step needs. */
  @Override
  NumberFieldElement reduced(BigInteger[] polynomial, BigInteger denominator) {
    int degree = degree();
    BigInteger lead = modulus.denominator();
    BigInteger scale = BigInteger.ONE;
    for (int top = polynomial.length - 1; top >= degree; top--) {
      int low = top - degree;
      polynomial[low] = Integers.times(polynomial[low], scale);
      if (polynomial[top].signum() == 0) {
        continue;
      }
      BigInteger common = Integers.gcd(lead, polynomial[top]);
      BigInteger quotient = Integers.over(polynomial[top], common);
      BigInteger factor = Integers.over(lead, common);
      for (int k = 0; k < degree; k++) {
        polynomial[low + k] =
            Integers.times(polynomial[low + k], factor)
                .subtract(quotient.multiply(modulus.numerator(k)));
      }
      scale = Integers.times(scale, factor);
    }
    return NumberFieldElement.of(
        Arrays.copyOf(polynomial, Math.min(degree, polynomial.length)),
        Integers.times(denominator, scale));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof NumberField that
        && (this == that || symbol.toString().equals(that.symbol.toString()))
        && modulus.equals(that.modulus)
        && Objects.equals(root, that.root);
  }

  @Override
  public int hashCode() {
    return Objects.hash(modulus, root);
  }
}
