package org.puiseux.internal.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.algebra.number.PrincipalRoot;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.algebra.number.RootAdjunction;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.model.Formula;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * The field of a curve, as it grows by the coefficients of a series. A step of degree 2 is shown as
 * a square root, and any other as a new symbol.
 */
final class SeriesField {
  /** The squares of the numbers up to this one are taken out of a square root. */
  private static final int SQUARES_TRIED = 1000;

  private final ParsedCurve curve;
  private final List<RootAdjunction> steps = new ArrayList<>();
  private final Map<String, ExactPoint> symbols = new LinkedHashMap<>();
  private NumberField field;
  private Basis basis;

  SeriesField(ParsedCurve curve) {
    this.curve = curve;
    field = curve.curve().field();
    basis = curve.basis();
  }

  NumberField field() {
    return field;
  }

  Basis basis() {
    return basis;
  }

  /** The values of the new symbols, by their names. */
  Map<String, ExactPoint> symbols() {
    return symbols;
  }

  /** Each new symbol as its minimal polynomial over Q, an at sign, and a number near it. */
  List<String> definitions() {
    List<String> definitions = new ArrayList<>();
    symbols.forEach(
        (name, value) ->
            definitions.add(
                GivenField.definition(
                        Basis.powers(alone(name, value))
                            .polynomial(ExactPolynomials.one(field), name)
                            .field())
                    .orElseThrow()));
    return definitions;
  }

  /** The field that one number generates over Q. */
  private static NumberField alone(String name, ExactPoint value) {
    ExactPolynomial minimal = ExactPoints.minimalPolynomial(value, NumberField.RATIONALS);
    return RootAdjunction.of(minimal, Formula.symbol(name), RefinablePoint.of(value)).field();
  }

  /**
   * Makes the field hold a root of a polynomial.
   *
   * @param minimal monic and irreducible over the field as it is, and not linear
   * @throws LimitExceededException if the degree of the field would pass its limit
   */
  void adjoin(ExactPolynomial minimal, RefinablePoint root) {
    if (field.degree() * minimal.degree() > InputLimits.FIELD_DEGREE) {
      throw new LimitExceededException(
          "the terms of the series need a number field whose degree is past the limit of "
              + InputLimits.FIELD_DEGREE);
    }
    RootAdjunction step;
    if (minimal.degree() == 2) {
      NumberFieldElement radicand = radicand(minimal);
      Formula radical =
          radicand.negate().isOne() ? Formula.I : Formula.call("sqrt", basis.formula(radicand));
      ExactPolynomial binomial = ExactPolynomial.linear(field, radicand).inflated(0, 2);
      step =
          RootAdjunction.of(
              binomial, radical, new PrincipalRoot(new ExactPoint(field, radicand), 2));
      basis = basis.extended(step, radical, binomial, Optional.empty());
    } else {
      String name = curve.newVariable("b".repeat(symbols.size() + 1));
      step = RootAdjunction.of(minimal, Formula.symbol(name), root);
      ExactPoint value = new ExactPoint(step.field(), step.root());
      symbols.put(name, value);
      basis =
          basis.extended(
              step, Formula.symbol(name), minimal, Optional.of(alone(name, value).root()));
    }
    steps.add(step);
    field = step.field();
  }

  /** The discriminant of a quadratic, times a square that makes it integral and short. */
  private NumberFieldElement radicand(ExactPolynomial quadratic) {
    NumberFieldElement linear = quadratic.coefficient(1);
    NumberFieldElement discriminant =
        field.multiply(linear, linear).subtract(quadratic.coefficient(0).scale(Rational.of(4)));
    Rational content = new NumberFieldElement(basis.element(discriminant).coordinates()).content();
    BigInteger rest = content.numerator().multiply(content.denominator());
    for (int k = 2; k <= SQUARES_TRIED; k++) {
      BigInteger square = BigInteger.valueOf((long) k * k);
      while (rest.mod(square).signum() == 0) {
        rest = rest.divide(square);
      }
    }
    return discriminant.scale(Rational.of(rest).divide(content));
  }

  /** A polynomial over the field as it was at any earlier time, over the field as it is. */
  ExactPolynomial embed(ExactPolynomial polynomial) {
    ExactPolynomial image = polynomial;
    for (RootAdjunction step : steps) {
      if (image.field().degree() < step.field().degree()) {
        image =
            new ExactPolynomial(
                step.field(),
                image.isRational() ? image.coefficients() : step.embedAll(image.coefficients()));
      }
    }
    return image;
  }

  BivariatePolynomial embed(BivariatePolynomial polynomial) {
    return new BivariatePolynomial(
        field, polynomial.coefficients().stream().map(this::embed).toList());
  }
}
