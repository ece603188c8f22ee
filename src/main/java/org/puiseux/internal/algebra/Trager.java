package org.puiseux.internal.algebra;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** Factors over a number field K by Trager's algorithm: through the norm, which is over Q. */
final class Trager {
  private Trager() {}

  /**
   * The monic irreducible factors of a polynomial of which x is none, with their multiplicities.
   */
  static List<Factor<Algebraic>> factor(NumberField field, List<Algebraic> polynomial) {
    List<Factor<Algebraic>> factors = new ArrayList<>();
    for (Factor<Algebraic> part : Squarefree.parts(field, polynomial)) {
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
        for (List<Algebraic> factor :
            whole ? List.of(piece.coefficients()) : split(field, piece.coefficients())) {
          factors.add(new Factor<>(Polynomials.monic(field, factor), part.multiplicity()));
        }
      }
    }
    return factors;
  }

  /**
   * For all but finitely many k, the norm of the squarefree f(x + k a) is squarefree. Its
   * irreducible factors are then the norms of those of f(x + k a), which gcds recover.
   */
  private static List<List<Algebraic>> split(NumberField field, List<Algebraic> f) {
    for (int k = 0; ; k = k > 0 ? -k : 1 - k) {
      Algebraic shift = field.generator().scale(Rational.of(k));
      List<Algebraic> rest = Polynomials.shift(field, f, shift, f.size());
      ExactPolynomial norm = norm(field, rest);
      if (ExactPolynomials.gcd(norm, ExactPolynomials.derivative(norm)).degree() > 0) {
        continue;
      }
      List<ExactPolynomial> norms = ExactPolynomials.factors(norm);
      List<List<Algebraic>> factors = new ArrayList<>();
      for (ExactPolynomial factor : norms.subList(0, norms.size() - 1)) {
        Gcd<List<Algebraic>> gcd = field.gcd(rest, factor.coefficients());
        factors.add(gcd.common());
        rest = gcd.left();
      }
      factors.add(rest);
      factors.replaceAll(factor -> Polynomials.shift(field, factor, shift.negate(), factor.size()));
      return factors;
    }
  }

  /** The product of the conjugates of f over Q: its resultant in a with a's minimal polynomial. */
  static ExactPolynomial norm(NumberField field, List<Algebraic> f) {
    List<ExactPolynomial> byPowers = new ArrayList<>();
    for (int k = 0; k < f.stream().mapToInt(Algebraic::size).max().orElseThrow(); k++) {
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
