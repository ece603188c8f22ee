package org.puiseux.internal.algebra.factor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.elimination.Resultant;
import org.puiseux.internal.algebra.field.Extension;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.Tower;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Work;

/** Factors over a number field by Trager's algorithm: through the norm, to Q or down a tower. */
public final class Trager {
  /** From this degree of the norm on, a search for roots costs little beside factoring it. */
  private static final int LARGE_NORM = 150;

  private Trager() {}

  /**
   * The monic irreducible factors of a polynomial of which x is none, with their multiplicities.
   */
  public static List<Factor<NumberFieldElement>> factor(
      NumberField field, List<NumberFieldElement> polynomial) {
    List<Factor<NumberFieldElement>> factors = new ArrayList<>();
    for (Factor<NumberFieldElement> part : Squarefree.parts(field, polynomial)) {
      ExactPolynomial f = new ExactPolynomial(field, part.polynomial());
      List<ExactPolynomial> pieces =
          f.isRational()
              ? VanHoeij.factors(new ExactPolynomial(NumberField.RATIONALS, f.coefficients()))
              : List.of(f);
      for (ExactPolynomial piece : pieces) {
        // An irreducible polynomial stays so over a field whose degree is prime to its own.
        boolean whole =
            piece.degree() == 1
                || (f.isRational() && Euclid.gcd(piece.degree(), field.degree()) == 1);
        for (List<NumberFieldElement> factor :
            whole ? List.of(piece.coefficients()) : split(field, piece.coefficients())) {
          factors.add(new Factor<>(FieldPolynomials.monic(field, factor), part.multiplicity()));
        }
      }
    }
    return factors;
  }

  /** The factors of a squarefree polynomial. Its roots are split off first, where that pays. */
  private static List<List<NumberFieldElement>> split(
      NumberField field, List<NumberFieldElement> f) {
    boolean large = field.degree() > 1 && (f.size() - 1L) * field.degree() >= LARGE_NORM;
    List<List<NumberFieldElement>> factors =
        new ArrayList<>(large ? FieldRoots.split(field, f) : List.of(f));
    List<NumberFieldElement> rest = factors.remove(factors.size() - 1);
    if (factors.isEmpty()) {
      // The polynomial as it was given has the shorter numbers.
      rest = f;
    } else if (rest.size() == 2 || SplitPrimes.proveIrreducible(field, rest)) {
      factors.add(rest);
      return factors;
    }
    factors.addAll(
        split(
            NumberField.RATIONALS,
            new Extension.Inclusion<>(field, field.generator()),
            rest,
            g -> norm(field, g).coefficients()));
    return factors;
  }

  /**
   * The irreducible factors over a tower. A primitive element of it would have far longer numbers.
   */
  public static <B> List<Factor<List<B>>> factor(Tower<B> tower, List<List<B>> polynomial) {
    List<Factor<List<B>>> factors = new ArrayList<>();
    for (Factor<List<B>> part : Squarefree.parts(tower, polynomial)) {
      List<List<B>> f = FieldPolynomials.monic(tower, part.polynomial());
      for (List<List<B>> factor :
          f.size() == 2 ? List.of(f) : split(tower.base(), tower, f, g -> norm(tower, g))) {
        factors.add(new Factor<>(FieldPolynomials.monic(tower, factor), part.multiplicity()));
      }
    }
    return factors;
  }

  /**
   * For all but finitely many k, the norm of the squarefree f(x + k a) is squarefree. Its
   * irreducible factors are then the norms of those of f(x + k a), which gcds recover.
   */
  private static <B, E> List<List<E>> split(
      Field<B> base, Extension<B, E> extension, List<E> f, Function<List<E>, List<B>> normOf) {
    Field<E> field = extension.field();
    for (int k = 0; ; k = k > 0 ? -k : 1 - k) {
      E shift = field.multiply(extension.root(), field.integer(k));
      List<E> rest = FieldPolynomials.shift(field, f, shift, f.size());
      List<B> norm = normOf.apply(rest);
      if (Squarefree.hasRepeatedRoot(base, norm)) {
        continue;
      }
      List<Factor<B>> norms = FieldPolynomials.factor(base, norm);
      List<List<E>> factors = new ArrayList<>();
      for (Factor<B> factor : norms.subList(0, norms.size() - 1)) {
        Gcd<List<E>> gcd = field.gcd(rest, extension.embedAll(factor.polynomial()));
        factors.add(gcd.common());
        rest = gcd.left();
      }
      factors.add(rest);
      E back = field.negate(shift);
      factors.replaceAll(factor -> FieldPolynomials.shift(field, factor, back, factor.size()));
      return factors;
    }
  }

  /**
   * The product of the conjugates of a monic f over the base. The power sums of its roots are the
   * traces of those of f, and Newton's identities give its coefficients.
   */
  public static <B> List<B> norm(Tower<B> tower, List<List<B>> f) {
    Field<B> base = tower.base();
    int n = tower.modulus().size() - 1;
    int degree = n * (f.size() - 1);
    List<B> ofGenerator = powerSums(base, tower.modulus(), n);
    List<B> traces = new ArrayList<>();
    for (List<B> sum : powerSums(tower, f, degree + 1)) {
      traces.add(dot(base, sum, ofGenerator));
    }
    // Each round puts the next lower coefficient in front.
    List<B> norm = new ArrayList<>(List.of(base.one()));
    for (int k = 1; k <= degree; k++) {
      B sum = dot(base, norm, traces.subList(1, k + 1));
      norm.add(0, base.multiply(sum, base.inverse(base.integer(-k))));
    }
    return norm;
  }

  /** So many power sums of the roots of a monic polynomial, from the zeroth on. */
  private static <E> List<E> powerSums(Field<E> field, List<E> f, int count) {
    int m = f.size() - 1;
    List<E> sums = new ArrayList<>(List.of(field.integer(m)));
    for (int k = 1; k < count; k++) {
      int terms = Math.min(k - 1, m);
      E sum = dot(field, f.subList(m - terms, m), sums.subList(k - terms, k));
      E own = k <= m ? field.multiply(f.get(m - k), field.integer(k)) : field.zero();
      sums.add(field.negate(field.add(sum, own)));
    }
    return sums;
  }

  /** The second list may be the longer. */
  private static <E> E dot(Field<E> field, List<E> a, List<E> b) {
    Work.checkpoint();
    E sum = field.zero();
    for (int k = 0; k < a.size(); k++) {
      sum = field.add(sum, field.multiply(a.get(k), b.get(k)));
    }
    return sum;
  }

  /** The product of the conjugates of f over Q: its resultant in a with a's minimal polynomial. */
  public static ExactPolynomial norm(NumberField field, List<NumberFieldElement> f) {
    List<ExactPolynomial> byPowers = new ArrayList<>();
    for (int k = 0; k < f.stream().mapToInt(NumberFieldElement::size).max().orElseThrow(); k++) {
      int power = k;
      byPowers.add(
          ExactPolynomial.overRationals(f.stream().map(c -> c.coordinate(power)).toList()));
    }
    List<ExactPolynomial> minimal =
        field.minimalPolynomial().stream()
            .map(c -> ExactPolynomial.overRationals(List.of(c)))
            .toList();
    return Resultant.of(minimal, byPowers, Work.sequential());
  }
}
