package org.puiseux.internal.input.curves.values;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Formula;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;

/**
 * The basis over Q in which the elements of a number field are shown: products of powers of the
 * given generator and of radicals. It takes internal polynomials to the public {@link Polynomial}.
 */
public final class Basis {
  /** The field as a tower, whose monomials are the members of the basis. */
  private final ExactField tower;

  /** The powers of the number field's one generator in this basis; none if they are its members. */
  private final List<NumberFieldElement> powers;

  /** The generators that a text must show for its reader to build the whole field. */
  private final List<Formula> radicals;

  private Basis(ExactField tower, List<NumberFieldElement> powers, List<Formula> radicals) {
    this.tower = tower;
    this.powers = powers;
    this.radicals = radicals;
  }

  /** The powers of the field's generator. */
  public static Basis powers(NumberField field) {
    if (field.degree() == 1) {
      return new Basis(ExactField.RATIONALS, List.of(), List.of());
    }
    Formula symbol = field.symbol();
    boolean named = symbol.kind() == Formula.Kind.SYMBOL && !symbol.text().equals(Formula.I.text());
    ExactField.Generator generator =
        new ExactField.Generator(
            symbol.toString(),
            SimpleField.constants(field.minimalPolynomial()),
            symbol,
            named ? Optional.of(field.root()) : Optional.empty());
    return new Basis(new ExactField(BigInteger.ZERO, List.of(generator)), List.of(), List.of());
  }

  /** The basis 1, I, with I as a radical over Q. */
  static Basis gaussian() {
    return new Basis(powers(NumberField.GAUSSIAN).tower, List.of(), List.of(Formula.I));
  }

  /**
   * The basis after a radical has been added to the field.
   *
   * @param minimal the radical's minimal polynomial over the field of this basis
   */
  Basis extended(RootAdjunction extension, Formula radical, ExactPolynomial minimal) {
    return extended(extension, radical, minimal, Optional.empty());
  }

  /**
   * The same for a radical or a new symbol.
   *
   * @param root holds the complex number that a symbol stands for
   */
  public Basis extended(
      RootAdjunction extension, Formula radical, ExactPolynomial minimal, Optional<Ball> root) {
    List<NumberFieldElement> larger = new ArrayList<>();
    for (List<NumberFieldElement> power : extension.powers()) {
      List<Rational> vector = new ArrayList<>();
      for (NumberFieldElement coefficient : power) {
        List<Rational> part = element(coefficient).coordinates();
        vector.addAll(part);
        vector.addAll(Collections.nCopies(tower.degree() - part.size(), Rational.ZERO));
      }
      larger.add(new NumberFieldElement(vector));
    }
    List<ExactField.Generator> generators = new ArrayList<>(tower.generators());
    generators.add(
        new ExactField.Generator(
            radical.toString(),
            minimal.coefficients().stream().map(this::element).toList(),
            radical,
            root));
    List<Formula> all = new ArrayList<>(radicals);
    all.add(radical);
    return new Basis(new ExactField(BigInteger.ZERO, generators), larger, all);
  }

  /** A number by its coordinates in this basis. */
  public FieldElement element(NumberFieldElement number) {
    if (powers.isEmpty()) {
      return new FieldElement(number.coordinates());
    }
    NumberFieldElement vector = NumberFieldElement.ZERO;
    for (int k = 0; k < number.coordinates().size(); k++) {
      vector = vector.add(powers.get(k).scale(number.coordinate(k)));
    }
    return new FieldElement(vector.coordinates());
  }

  /** A number as a sum over this basis: {@code 1/2 - 3*a + a^2}. */
  public Formula formula(NumberFieldElement number) {
    return constant(number).formula();
  }

  /** A number as a polynomial in no variable. */
  public Polynomial constant(NumberFieldElement number) {
    return new Polynomial(
        tower, List.of(), List.of(new Polynomial.Monomial(List.of(), element(number))));
  }

  /** A polynomial in one variable of this name. */
  public Polynomial polynomial(ExactPolynomial polynomial, String variable) {
    List<Polynomial.Monomial> terms = new ArrayList<>();
    for (int k = polynomial.degree(); k >= 0; k--) {
      terms.add(new Polynomial.Monomial(List.of(k), element(polynomial.coefficient(k))));
    }
    return new Polynomial(tower, List.of(variable), terms);
  }

  /** A polynomial in two variables of these names. */
  public Polynomial polynomial(BivariatePolynomial polynomial, Variables names) {
    List<Polynomial.Monomial> terms = new ArrayList<>();
    for (int i = polynomial.degreeY(); i >= 0; i--) {
      Work.checkpoint();
      for (int j = polynomial.coefficients().get(i).degree(); j >= 0; j--) {
        if (!polynomial.coefficient(i, j).isZero()) {
          terms.add(new Polynomial.Monomial(List.of(j, i), element(polynomial.coefficient(i, j))));
        }
      }
    }
    return new Polynomial(tower, List.of(names.x(), names.y()), terms);
  }

  /** Whether a text shows each radical itself, so that reading it builds the whole field. */
  public boolean isShownBy(String text) {
    for (Formula radical : radicals) {
      int place = text.indexOf(radical.toString());
      // The first place may be the end of another radical, as 2^(1/3) is of 12^(1/3).
      if (place < 0 || (place > 0 && Characters.isDigit(text.charAt(place - 1)))) {
        return false;
      }
    }
    return true;
  }
}
