package org.puiseux.internal.series.exact;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.SplitPrimes;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Chooses the c for which T -> c T makes a rational Puiseux expansion small (Remark 28). */
final class Rescaling {
  private static final int TRIAL_DIVISORS = 1000;

  private Rescaling() {}

  /** A factor that makes gamma 1 if any does, and else frees it of rational e-th powers. */
  static <E> E factor(Parametrization<E> p) {
    Field<E> field = p.field();
    if (p.e() == 1) {
      return field.one();
    }
    boolean numbers = field.characteristic().signum() == 0;
    E c = numbers ? field.element(List.of(rationalFactor(p))) : field.one();
    E root = root(field, field.multiply(p.gamma(), field.power(c, p.e())), p.e());
    if (root != null) {
      c = field.multiply(c, field.inverse(root));
    }
    Parametrization<E> scaled = p.rescaled(c);
    // T -> -T changes the sign of gamma if e is odd, and else that of the odd terms.
    E signed = scaled.gamma();
    if (p.e() % 2 == 0) {
      signed =
          scaled.terms().entrySet().stream()
              .filter(term -> term.getKey() % 2 != 0)
              .findFirst()
              .orElseThrow()
              .getValue();
    }
    return isNegative(field, signed) ? field.negate(c) : c;
  }

  /** Whether the last coordinate is negative, or in the upper half of the residues. */
  private static <E> boolean isNegative(Field<E> field, E u) {
    List<Rational> coordinates = field.export(u).coordinates();
    BigInteger last = coordinates.get(coordinates.size() - 1).numerator();
    BigInteger p = field.characteristic();
    return p.signum() == 0 ? last.signum() < 0 : last.shiftLeft(1).compareTo(p) > 0;
  }

  /** An e-th root, taken one prime at a time; null if the field has none. */
  private static <E> @Nullable E root(Field<E> field, E u, int e) {
    if (e == 1 || field.isOne(u)) {
      return u;
    }
    int r = FieldPolynomials.leastPrimeFactor(e);
    if (!mayBePower(field, u, r)) {
      return null;
    }
    List<E> binomial = new ArrayList<>(Collections.nCopies(r + 1, field.zero()));
    binomial.set(0, field.negate(u));
    binomial.set(r, field.one());
    for (Factor<E> factor : FieldPolynomials.factor(field, binomial)) {
      E root =
          factor.degree() == 1
              ? root(field, field.negate(factor.polynomial().get(0)), e / r)
              : null;
      if (root != null) {
        return root;
      }
    }
    return null;
  }

  private static <E> boolean mayBePower(Field<E> field, E u, int r) {
    return field.characteristic().signum() != 0 || !SplitPrimes.proveNoRoot(field, u, r);
  }

  /**
   * The factor that reduces each prime of gamma's content to a power from 0 to e - 1, or to the
   * negative power next to it if that is less than half as large. An irrational gamma keeps its
   * denominator, since clearing it would only move it to the other coefficients.
   */
  private static <E> Rational rationalFactor(Parametrization<E> p) {
    NumberFieldElement gamma = p.field().vector(p.gamma());
    Rational content = gamma.content();
    content = gamma.isRational() ? content : Rational.of(content.numerator());
    List<BigInteger> seen = new ArrayList<>(List.of(content.numerator(), content.denominator()));
    for (E beta : p.terms().values()) {
      Rational other = p.field().vector(beta).content();
      seen.addAll(List.of(other.numerator(), other.denominator()));
    }
    Rational c = Rational.ONE;
    for (BigInteger b : coprimeBase(seen)) {
      int power = valuation(content.numerator(), b) - valuation(content.denominator(), b);
      int left = Math.floorMod(power, p.e());
      int shift = (left - power) / p.e() - (2 * (p.e() - left) < left ? 1 : 0);
      Rational step = Rational.of(b.pow(Math.abs(shift)));
      c = shift < 0 ? c.divide(step) : c.multiply(step);
    }
    return c;
  }

  /** Pairwise coprime numbers, small primes among them, whose products give all the given ones. */
  private static List<BigInteger> coprimeBase(List<BigInteger> numbers) {
    Deque<BigInteger> waiting = new ArrayDeque<>(numbers);
    BigInteger size = numbers.get(0).multiply(numbers.get(1));
    for (int n = 2; n < TRIAL_DIVISORS; n++) {
      if (size.mod(BigInteger.valueOf(n)).signum() == 0) {
        waiting.push(BigInteger.valueOf(n));
        size = without(size, BigInteger.valueOf(n));
      }
    }
    List<BigInteger> base = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Work.checkpoint();
      BigInteger n = waiting.pop();
      for (int k = 0; k < base.size() && !n.equals(BigInteger.ONE); k++) {
        n = without(n, base.get(k));
        BigInteger common = Euclid.gcd(n, base.get(k));
        if (!common.equals(BigInteger.ONE)) {
          waiting.addAll(List.of(common, without(base.remove(k), common), without(n, common)));
          n = BigInteger.ONE;
        }
      }
      if (!n.equals(BigInteger.ONE)) {
        base.add(n);
      }
    }
    return base;
  }

  private static BigInteger without(BigInteger n, BigInteger b) {
    return n.divide(b.pow(valuation(n, b)));
  }

  private static int valuation(BigInteger n, BigInteger b) {
    if (n.mod(b).signum() != 0) {
      return 0;
    }
    int even = 2 * valuation(n, b.multiply(b));
    return n.mod(b.pow(even + 1)).signum() == 0 ? even + 1 : even;
  }
}
