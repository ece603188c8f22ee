package org.puiseux.internal.algebra.factor;

import cc.redberry.rings.IntegersZp;
import cc.redberry.rings.Ring;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.FiniteField;
import cc.redberry.rings.poly.MachineArithmetic;
import cc.redberry.rings.poly.PolynomialFactorDecomposition;
import cc.redberry.rings.poly.multivar.Monomial;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.univar.IUnivariatePolynomial;
import cc.redberry.rings.poly.univar.IrreduciblePolynomials;
import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.Well1024a;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Counts the factors that a polynomial in x and y over a finite field has over its algebraic
 * closure, with the factoring of Rings.
 *
 * <p>A factor that is irreducible over F_q splits into r conjugates, which are defined over the
 * field with q^r elements. So r divides both its degrees. A smooth point lies on just one of the
 * conjugates, so r divides the degree of such a point too. The greatest common divisor k of these
 * numbers is mostly 1; else the factor is split over the field with q^k elements.
 */
public final class AbsoluteFactors {
  /** How many fibres are searched for smooth points. More would only make k smaller. */
  private static final int FIBRES = 16;

  private AbsoluteFactors() {}

  /**
   * The number of absolutely irreducible factors.
   *
   * @param field F_p, or a simple extension of it
   * @param rows the coefficients of the powers of y in a squarefree polynomial
   */
  public static <E> int count(Field<E> field, List<List<E>> rows) {
    java.math.BigInteger p = field.characteristic();
    if (p.compareTo(java.math.BigInteger.valueOf(WordField.LIMIT)) < 0) {
      return count(
          field,
          rows,
          numbers ->
              UnivariatePolynomialZp64.create(
                  p.longValue(),
                  numbers.stream().mapToLong(n -> n.numerator().longValue()).toArray()));
    }
    IntegersZp integers = new IntegersZp(new BigInteger(p));
    return count(
        field,
        rows,
        numbers ->
            RingsFactoring.polynomial(integers, numbers, n -> new BigInteger(n.numerator())));
  }

  /**
   * The same in one of the two kinds of finite field that Rings has.
   *
   * @param residues makes a polynomial over F_p from its coefficients
   */
  private static <E, P extends IUnivariatePolynomial<P>> int count(
      Field<E> field, List<List<E>> rows, Function<List<Rational>, P> residues) {
    List<Rational> modulus =
        field.degree() == 1
            ? List.of(Rational.ZERO, Rational.ONE)
            : field.minimalPolynomials().get(0).stream()
                .map(c -> c.coordinates().isEmpty() ? Rational.ZERO : c.coordinates().get(0))
                .toList();
    FiniteField<P> ground = new FiniteField<>(residues.apply(modulus));
    MultivariatePolynomial<P> f = MultivariatePolynomial.zero(2, ground, MonomialOrder.GREVLEX);
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        f.add(
            new Monomial<>(
                new int[] {j, i}, residues.apply(field.coordinates(rows.get(i).get(j)))));
      }
    }
    int count = 0;
    for (MultivariatePolynomial<P> factor : MultivariateFactorization.Factor(f).factors) {
      Work.checkpoint();
      count += factor.degree(0) == 0 ? factor.degree(1) : conjugates(ground, factor);
    }
    return count;
  }

  private static <P extends IUnivariatePolynomial<P>> int conjugates(
      FiniteField<P> ground, MultivariatePolynomial<P> irreducible) {
    int k = multipleOfConjugates(irreducible);
    if (k == 1) {
      return 1;
    }
    P modulus = ground.getMinimalPolynomial();
    FiniteField<P> larger =
        new FiniteField<>(
            IrreduciblePolynomials.randomIrreduciblePolynomial(
                modulus, k * modulus.degree(), new Well1024a(0)));
    UnivariatePolynomial<P> linear = UnivariateFactorization.Factor(over(larger, modulus)).get(0);
    P generator = larger.negate(linear.monic().cc());
    return MultivariateFactorization.Factor(
            irreducible.mapCoefficients(larger, u -> over(larger, u).evaluate(generator)))
        .size();
  }

  /** The number k, from the degrees and from the simple roots of some fibres. */
  private static <P> int multipleOfConjugates(MultivariatePolynomial<P> irreducible) {
    int k = gcd(irreducible.degree(0), irreducible.degree(1));
    for (int x = 0; x < FIBRES && k > 1; x++) {
      Work.checkpoint();
      MultivariatePolynomial<P> fibre = irreducible.evaluate(0, x);
      if (!fibre.isConstant()) {
        PolynomialFactorDecomposition<UnivariatePolynomial<P>> points =
            UnivariateFactorization.Factor(fibre.asUnivariate());
        for (int i = 0; i < points.size(); i++) {
          k = points.getExponent(i) == 1 ? gcd(k, points.get(i).degree()) : k;
        }
      }
    }
    return k;
  }

  /** A polynomial over F_p, as one over a larger field. */
  private static <P extends IUnivariatePolynomial<P>> UnivariatePolynomial<P> over(
      Ring<P> larger, P f) {
    return RingsFactoring.polynomial(
        larger, IntStream.rangeClosed(0, f.degree()).boxed().toList(), f::getAsPoly);
  }

  private static int gcd(int a, int b) {
    return Math.toIntExact(MachineArithmetic.gcd((long) a, (long) b));
  }
}
