package org.puiseux.internal.algebra.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.NumberExpression.PolynomialRoot;
import org.puiseux.internal.algebra.number.NumberExpression.RootOfUnity;
import org.puiseux.internal.algebra.number.RootFractions.Quotient;
import org.puiseux.internal.work.Work;

/**
 * Writes a formula in a root u, and at most one other root v, as a quotient of two polynomials in u
 * and v. The denominator does not vanish at the roots, since only such numbers are inverted.
 */
final class RootFractions implements NumberExpression.Structure<Quotient> {
  private final CommonField common;
  private final NumberField field;
  private final PolynomialRoot u;
  private final ExactPolynomial modulus;
  private final RootsOfUnity unity;
  private final Map<PolynomialRoot, AlgebraicNumber> twins;
  private final List<ExactPolynomial> one;

  /** Entry k of each list is the coefficient of v^k, a polynomial in u. No list is empty. */
  record Quotient(List<ExactPolynomial> numerator, List<ExactPolynomial> denominator) {}

  /**
   * Fractions over one field.
   *
   * @param common holds all the constants
   * @param twins further roots, each with a formula for it in u or v
   */
  RootFractions(
      CommonField common,
      PolynomialRoot u,
      RootsOfUnity unity,
      Map<PolynomialRoot, AlgebraicNumber> twins) {
    this.common = common;
    this.field = common.field();
    this.u = u;
    this.unity = unity;
    this.twins = twins;
    modulus = moved(u.polynomial());
    one = scalar(NumberFieldElement.ONE);
  }

  /** The same polynomial, over the field of all the constants. */
  ExactPolynomial moved(ExactPolynomial p) {
    return common.embed(p);
  }

  @Override
  public Quotient constant(ExactPoint point) {
    return new Quotient(
        List.of(moved(new ExactPolynomial(point.field(), List.of(point.value())))), one);
  }

  @Override
  public Quotient root(PolynomialRoot root) {
    AlgebraicNumber twin = twins.get(root);
    if (twin != null) {
      return twin.in(this, false);
    }
    return new Quotient(
        root.equals(u)
            ? List.of(one.get(0).inflated(1, 1))
            : List.of(scalar(NumberFieldElement.ZERO).get(0), one.get(0)),
        one);
  }

  @Override
  public Quotient rootOfUnity(RootOfUnity root) {
    List<ExactPolynomial> generator = root(unity.generator()).numerator();
    int exponent = unity.exponent(root);
    return 2 * exponent <= unity.order()
        ? new Quotient(power(generator, exponent), one)
        : new Quotient(one, power(generator, unity.order() - exponent));
  }

  @Override
  public Quotient sum(Quotient a, Quotient b) {
    return a.denominator().equals(b.denominator())
        ? new Quotient(plus(a.numerator(), b.numerator()), a.denominator())
        : new Quotient(
            plus(times(a.numerator(), b.denominator()), times(b.numerator(), a.denominator())),
            times(a.denominator(), b.denominator()));
  }

  @Override
  public Quotient product(Quotient a, Quotient b) {
    return new Quotient(
        times(a.numerator(), b.numerator()), times(a.denominator(), b.denominator()));
  }

  @Override
  public Quotient negative(Quotient a) {
    return new Quotient(times(a.numerator(), scalar(NumberFieldElement.of(-1))), a.denominator());
  }

  @Override
  public Quotient inverse(Quotient a) {
    return new Quotient(a.denominator(), a.numerator());
  }

  @Override
  public Quotient squareRoot(NumberExpression.SquareRoot root, Quotient a) {
    throw new IllegalArgumentException("a square root is no rational function");
  }

  /** Horner's rule on the homogeneous polynomial, which jumps over the terms that are zero. */
  @Override
  public Quotient image(ExactPolynomial polynomial, Quotient a) {
    ExactPolynomial p = moved(polynomial);
    int reached = Math.max(0, p.degree());
    List<ExactPolynomial> numerator = scalar(p.coefficient(reached));
    List<ExactPolynomial> denominator = one;
    for (int k = reached - 1; k >= 0; k--) {
      if (k == 0 || !p.coefficient(k).isZero()) {
        Work.checkpoint();
        denominator = times(denominator, power(a.denominator(), reached - k));
        numerator =
            plus(
                times(numerator, power(a.numerator(), reached - k)),
                times(denominator, scalar(p.coefficient(k))));
        reached = k;
      }
    }
    return new Quotient(numerator, denominator);
  }

  private List<ExactPolynomial> scalar(NumberFieldElement number) {
    return List.of(new ExactPolynomial(field, List.of(number)));
  }

  private List<ExactPolynomial> plus(List<ExactPolynomial> a, List<ExactPolynomial> b) {
    List<ExactPolynomial> sum = new ArrayList<>(a.size() < b.size() ? b : a);
    for (int k = 0; k < Math.min(a.size(), b.size()); k++) {
      sum.set(k, add(a.get(k), b.get(k)));
    }
    return sum;
  }

  private List<ExactPolynomial> times(List<ExactPolynomial> a, List<ExactPolynomial> b) {
    if (a.equals(one) || b.equals(one)) {
      return a.equals(one) ? b : a;
    }
    List<ExactPolynomial> product =
        new ArrayList<>(
            Collections.nCopies(a.size() + b.size() - 1, scalar(NumberFieldElement.ZERO).get(0)));
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        product.set(i + j, add(product.get(i + j), ExactPolynomials.multiply(b.get(j), a.get(i))));
      }
    }
    product.replaceAll(
        p -> p.degree() > modulus.degree() ? ExactPolynomials.divide(p, modulus).remainder() : p);
    return product;
  }

  private List<ExactPolynomial> power(List<ExactPolynomial> a, int exponent) {
    if (exponent <= 1) {
      return exponent == 0 ? one : a;
    }
    List<ExactPolynomial> half = power(a, exponent / 2);
    return times(exponent % 2 == 0 ? half : times(half, a), half);
  }

  private ExactPolynomial add(ExactPolynomial a, ExactPolynomial b) {
    return new ExactPolynomial(
        field, FieldPolynomials.add(field, a.coefficients(), b.coefficients()));
  }
}
