package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.SplitPrimes;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Polynomials in one variable over a {@link Field}. No argument is ever changed. */
public final class FieldPolynomials {
  private FieldPolynomials() {}

  /** The image of a polynomial in the field: over a finite field, its reduction. */
  public static <E> List<E> of(Field<E> field, ExactPolynomial polynomial) {
    List<E> image = new ArrayList<>();
    for (NumberFieldElement coefficient : polynomial.coefficients()) {
      image.add(coefficient.isZero() ? field.zero() : field.element(coefficient.coordinates()));
    }
    return trimmed(field, image);
  }

  public static <E> List<E> trimmed(Field<E> field, List<E> coefficients) {
    int size = coefficients.size();
    while (size > 0 && field.isZero(coefficients.get(size - 1))) {
      size--;
    }
    return size == coefficients.size() ? coefficients : coefficients.subList(0, size);
  }

  public static <E> E coefficient(Field<E> field, List<E> f, int k) {
    return k < f.size() ? f.get(k) : field.zero();
  }

  /** The least power that occurs in a polynomial that is not zero. */
  public static <E> int valuation(Field<E> field, List<E> f) {
    int k = 0;
    while (field.isZero(f.get(k))) {
      k++;
    }
    return k;
  }

  public static <E> List<E> add(Field<E> field, List<E> f, List<E> g) {
    List<E> sum = new ArrayList<>();
    for (int k = 0; k < Math.max(f.size(), g.size()); k++) {
      sum.add(field.add(coefficient(field, f, k), coefficient(field, g, k)));
    }
    return trimmed(field, sum);
  }

  public static <E> List<E> subtract(Field<E> field, List<E> f, List<E> g) {
    List<E> difference = new ArrayList<>();
    for (int k = 0; k < Math.max(f.size(), g.size()); k++) {
      difference.add(field.subtract(coefficient(field, f, k), coefficient(field, g, k)));
    }
    return trimmed(field, difference);
  }

  public static <E> List<E> scale(Field<E> field, List<E> f, E factor) {
    List<E> scaled = new ArrayList<>(f.size());
    for (E coefficient : f) {
      Work.checkpoint();
      scaled.add(field.multiply(coefficient, factor));
    }
    return trimmed(field, scaled);
  }

  /** The product modulo the n-th power of the variable, term by term. */
  public static <E> List<E> multiply(Field<E> field, List<E> f, List<E> g, int n) {
    int size = Math.min(n, Math.max(0, f.size() + g.size() - 1));
    List<E> product = new ArrayList<>(Collections.nCopies(size, field.zero()));
    for (int i = 0; i < Math.min(f.size(), size); i++) {
      addMultiple(field, product, i, f.get(i), g.subList(0, Math.min(g.size(), size - i)));
    }
    return trimmed(field, product);
  }

  public static <E> Division<List<E>> divide(Field<E> field, List<E> f, List<E> g) {
    int degree = g.size() - 1;
    if (f.size() <= degree) {
      return new Division<>(List.of(), f);
    }
    E inverse = field.inverse(g.get(degree));
    List<E> rest = new ArrayList<>(f);
    for (int top = f.size() - 1; top >= degree; top--) {
      rest.set(top, field.multiply(rest.get(top), inverse));
      addMultiple(field, rest, top - degree, field.negate(rest.get(top)), g.subList(0, degree));
    }
    return new Division<>(rest.subList(degree, f.size()), trimmed(field, rest.subList(0, degree)));
  }

  private static <E> void addMultiple(Field<E> field, List<E> sum, int shift, E factor, List<E> g) {
    Work.checkpoint();
    for (int k = 0; k < g.size() && !field.isZero(factor); k++) {
      sum.set(shift + k, field.add(sum.get(shift + k), field.multiply(factor, g.get(k))));
    }
  }

  public static <E> List<E> monic(Field<E> field, List<E> f) {
    return f.size() == 1
        ? List.of(field.one())
        : scale(field, f, field.inverse(f.get(f.size() - 1)));
  }

  public static <E> List<E> derivative(Field<E> field, List<E> f) {
    List<E> derivative = new ArrayList<>();
    for (int k = 1; k < f.size(); k++) {
      derivative.add(field.multiply(f.get(k), field.integer(k)));
    }
    return trimmed(field, derivative);
  }

  public static <E> E evaluate(Field<E> field, List<E> f, E point) {
    return f.isEmpty() ? field.zero() : shift(field, f, point, 1).get(0);
  }

  /** The first coefficients of f(c + Z), at most count of them; the last ones may be zero. */
  public static <E> List<E> shift(Field<E> field, List<E> f, E c, int count) {
    int size = Math.min(count, f.size());
    if (field.isZero(c)) {
      return f.subList(0, size);
    }
    List<E> shifted = new ArrayList<>(f);
    for (int done = 0; done < size; done++) {
      Work.checkpoint();
      for (int k = f.size() - 2; k >= done; k--) {
        shifted.set(k, field.add(shifted.get(k), field.multiply(c, shifted.get(k + 1))));
      }
    }
    return shifted.subList(0, size);
  }

  /** The monic gcd of two polynomials, of which the first is not zero. */
  public static <E> List<E> euclid(Field<E> field, List<E> f, List<E> g) {
    List<E> a = f;
    List<E> b = g;
    while (b.size() > 1) {
      List<E> divisor = monic(field, b);
      b = divide(field, a, divisor).remainder();
      a = divisor;
    }
    return monic(field, b.isEmpty() ? a : b);
  }

  /** The greatest r for which f is a polynomial in x^r; 0 for a constant. */
  public static <E> int step(Field<E> field, List<E> f) {
    long step = 0;
    for (int k = 1; k < f.size() && step != 1; k++) {
      step = field.isZero(f.get(k)) ? step : Euclid.gcd(step, k);
    }
    return (int) step;
  }

  /** The polynomial x^n f(1/x), for an n that is at least the degree. */
  public static <E> List<E> reversed(Field<E> field, List<E> f, int n) {
    List<E> reversed = new ArrayList<>();
    for (int k = n; k >= 0 && !f.isEmpty(); k--) {
      reversed.add(coefficient(field, f, k));
    }
    return trimmed(field, reversed);
  }

  /** The g with g(x^r) = f. */
  public static <E> List<E> deflated(List<E> f, int r) {
    List<E> deflated = new ArrayList<>();
    for (int k = 0; k < f.size(); k += r) {
      deflated.add(f.get(k));
    }
    return deflated;
  }

  /** The polynomial x^shift f(x^r). */
  public static <E> List<E> inflated(Field<E> field, List<E> f, int shift, int r) {
    List<E> inflated = new ArrayList<>();
    for (int k = 0; k < f.size(); k++) {
      inflated.addAll(Collections.nCopies(k == 0 ? shift : r - 1, field.zero()));
      inflated.add(f.get(k));
    }
    return inflated;
  }

  /** The monic irreducible factors of a polynomial that is not zero, in a canonical order. */
  public static <E> List<Factor<E>> factor(Field<E> field, List<E> f) {
    List<Factor<E>> factors = new ArrayList<>();
    int zeros = valuation(field, f);
    List<E> rest = f.subList(zeros, f.size());
    if (rest.size() == 2) {
      factors.add(new Factor<>(monic(field, rest), 1));
    } else if (rest.size() > 2) {
      factors.addAll(split(field, rest));
      factors.sort((a, b) -> compare(field, a.polynomial(), b.polynomial()));
    }
    if (zeros > 0) {
      factors.add(0, new Factor<>(List.of(field.zero(), field.one()), zeros));
    }
    return factors;
  }

  /**
   * The same for a squarefree polynomial, which gcds first split as far as some others share its
   * roots.
   */
  public static <E> List<Factor<E>> factor(Field<E> field, List<E> f, List<List<E>> others) {
    List<Factor<E>> factors = new ArrayList<>();
    List<E> rest = f;
    for (List<E> other : others) {
      Gcd<List<E>> gcd = field.gcd(rest, other);
      factors.addAll(factor(field, gcd.common()));
      rest = gcd.left();
    }
    factors.addAll(factor(field, rest));
    if (!others.isEmpty()) {
      factors.sort(
          Comparator.comparing((Factor<E> factor) -> !field.isZero(factor.polynomial().get(0)))
              .thenComparing((a, b) -> compare(field, a.polynomial(), b.polynomial())));
    }
    return factors;
  }

  /** Factoring over a number field is slow, so it is first made as needless as can be. */
  private static <E> List<Factor<E>> split(Field<E> field, List<E> f) {
    if (field.characteristic().signum() != 0) {
      return field.factor(f);
    }
    // Making a polynomial monic can lengthen its coefficients by a factor of the field's degree, so
    // that is put off as long as possible.
    if (field.degree() > 1 && SplitPrimes.proveIrreducible(field, f)) {
      return List.of(new Factor<>(monic(field, f), 1));
    }
    int step = step(field, f);
    return step == 1 ? field.factor(f) : splitInflated(field, f, step);
  }

  /** Factors g(x^r) by way of g: x^160 - 1 has too many factors modulo p to be taken whole. */
  private static <E> List<Factor<E>> splitInflated(Field<E> field, List<E> f, int step) {
    int r = leastPrimeFactor(step);
    List<Factor<E>> factors = new ArrayList<>();
    for (Factor<E> coarse : factor(field, deflated(f, r))) {
      for (Factor<E> fine : field.factor(inflated(field, coarse.polynomial(), 0, r))) {
        factors.add(new Factor<>(fine.polynomial(), coarse.multiplicity()));
      }
    }
    return factors;
  }

  public static int leastPrimeFactor(int n) {
    int r = 2;
    while (n % r != 0) {
      r++;
    }
    return r;
  }

  /** By degree, then by coordinates, so that rational roots come in rising order. */
  public static <E> int compare(Field<E> field, List<E> f, List<E> g) {
    int order = Integer.compare(f.size(), g.size());
    for (int k = f.size() - 1; order == 0 && k >= 0; k--) {
      List<Rational> u = field.coordinates(field.negate(f.get(k)));
      List<Rational> v = field.coordinates(field.negate(g.get(k)));
      for (int i = u.size() - 1; order == 0 && i >= 0; i--) {
        order = u.get(i).compareTo(v.get(i));
      }
    }
    return order;
  }
}
