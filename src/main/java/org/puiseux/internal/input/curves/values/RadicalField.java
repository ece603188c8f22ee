package org.puiseux.internal.input.curves.values;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.PrincipalRoot;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.model.Formula;
import org.puiseux.model.Rational;

/** A number field that grows by the radicals of a text, and writes its elements with them. */
public final class RadicalField {
  /** Says that the field has grown, so that the values computed in it must be computed again. */
  public static final class Grown extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Grown() {
      super(null, null, false, false);
    }
  }

  private record Radical(NumberFieldElement radicand, int index) {}

  private static final Radical UNIT = new Radical(NumberFieldElement.of(-1), 2);

  private NumberField field;
  private NumberFieldElement generator;
  private Basis basis;
  private Map<Radical, NumberFieldElement> roots = new HashMap<>();

  /** The square roots of rational numbers by which the field has grown. */
  private final List<Radical> squareRoots = new ArrayList<>();

  public RadicalField(GivenField given) {
    field = given.field();
    generator = given.generator();
    basis = Basis.powers(field);
  }

  public NumberField field() {
    return field;
  }

  /** The generator of the field that was given. */
  NumberFieldElement generator() {
    return generator;
  }

  public Basis basis() {
    return basis;
  }

  /** The number I. */
  NumberFieldElement unit(Token at) {
    if (field.degree() == 1) {
      // Nothing has to be proved, so the commonest case needs neither factors nor balls.
      field = NumberField.GAUSSIAN;
      basis = Basis.gaussian();
      roots.put(UNIT, field.generator());
      squareRoots.add(UNIT);
      throw new Grown();
    }
    return root(UNIT.radicand, UNIT.index, at);
  }

  /**
   * The principal root.
   *
   * @throws Grown if it was not in the field, which now has it
   */
  NumberFieldElement root(NumberFieldElement radicand, int index, Token at) {
    if (index == 1 || radicand.isZero()) {
      return radicand;
    }
    Radical radical = new Radical(radicand, index);
    NumberFieldElement known = roots.get(radical);
    return known != null ? known : adjoin(radical, at);
  }

  private NumberFieldElement adjoin(Radical radical, Token at) {
    boolean isUnit = radical.equals(UNIT);
    if (isUnit && field.degree() == 1) {
      return unit(at);
    }
    PrincipalRoot principal =
        new PrincipalRoot(new ExactPoint(field, radical.radicand), radical.index);
    // The norm of a binomial is factored even if the root turns out to be in the field.
    ExactPolynomial minimal =
        principal.minimalPolynomial(
            squareRoots.stream().map(known -> Objects.requireNonNull(roots.get(known))).toList(),
            () -> requireDegree(field.degree() * radical.index / 2, at));
    if (minimal.degree() == 1) {
      NumberFieldElement root = minimal.coefficient(0).negate();
      roots.put(radical, root);
      return root;
    }
    requireDegree(field.degree() * minimal.degree(), at);
    Formula written = isUnit ? Formula.I : formula(radical);
    Formula symbol = written.kind() == Formula.Kind.POWER ? written.bracketed() : written;
    RootAdjunction extension = RootAdjunction.of(minimal, symbol, principal);
    basis = basis.extended(extension, written, minimal);
    grow(extension, radical);
    throw new Grown();
  }

  private void grow(RootAdjunction extension, Radical radical) {
    Map<Radical, NumberFieldElement> lifted = new HashMap<>();
    for (Map.Entry<Radical, NumberFieldElement> root : roots.entrySet()) {
      Radical old = root.getKey();
      lifted.put(
          new Radical(extension.embed(old.radicand), old.index), extension.embed(root.getValue()));
    }
    lifted.put(new Radical(extension.embed(radical.radicand), radical.index), extension.root());
    roots = lifted;
    if (radical.index == 2 && radical.radicand.isRational()) {
      squareRoots.add(radical);
    }

    generator = extension.embed(generator);
    field = extension.field();
  }

  private Formula formula(Radical radical) {
    Formula radicand = basis.formula(radical.radicand);
    if (radical.index == 2) {
      return Formula.call("sqrt", radicand);
    }
    Formula base = radicand.kind() == Formula.Kind.NUMBER ? radicand : radicand.bracketed();
    return base.power(Rational.of(1, radical.index));
  }

  private static void requireDegree(int degree, Token at) {
    if (degree > InputLimits.FIELD_DEGREE) {
      throw at.limit(
          "with this root, the degree of the number field would pass the limit of "
              + InputLimits.FIELD_DEGREE);
    }
  }
}
