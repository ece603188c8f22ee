package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.PolynomialReader;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.model.RationalFunction;

/**
 * A quotient of polynomials in x and y, in lowest terms, to be taken on a curve. All three are over
 * one field: the curve's own, or a larger one if the quotient needs that.
 *
 * @param numerator may be zero
 */
public record FunctionOnCurve(
    BivariatePolynomial numerator, BivariatePolynomial denominator, BivariatePolynomial curve) {
  /** Reads an expression in the curve's variables and its field's generator. */
  public static FunctionOnCurve parse(String text, ParsedCurve on) {
    Expression function =
        Expression.of(new Source("the function", text), on.given(), on.variables());
    return of(numbers -> function.value(numbers, false), on);
  }

  /** The same for a function that is a value. */
  public static FunctionOnCurve of(RationalFunction function, ParsedCurve on) {
    return of(
        numbers -> {
          PolynomialReader reader = new PolynomialReader(numbers, on.given());
          // Both have one field, so the second cannot make it grow.
          return new Fraction(
              reader.read(function.numerator(), on.variables()),
              reader.read(function.denominator(), on.variables()));
        },
        on);
  }

  private static FunctionOnCurve of(Function<RadicalField, Fraction> function, ParsedCurve on) {
    RadicalField numbers = new RadicalField(on.given());
    Fraction value = function.apply(numbers);
    BivariatePolynomial numerator = within(value.numerator().dense(), on.curve().field());
    BivariatePolynomial denominator = within(value.denominator().dense(), on.curve().field());
    if (numerator != null && denominator != null) {
      return reduced(numerator, denominator, on.curve());
    }
    // The curve may make the field grow again, so it is read before the function is once more.
    BivariatePolynomial larger =
        new PolynomialReader(numbers, on.given()).read(on.polynomial(), on.variables()).dense();
    value = function.apply(numbers);
    return reduced(value.numerator().dense(), value.denominator().dense(), larger);
  }

  /** The same polynomial over another field; null if a coefficient is not in that. */
  private static @Nullable BivariatePolynomial within(
      BivariatePolynomial polynomial, NumberField field) {
    List<ExactPolynomial> rows = new ArrayList<>();
    for (ExactPolynomial row : polynomial.coefficients()) {
      List<NumberFieldElement> coefficients = new ArrayList<>();
      for (NumberFieldElement coefficient : row.coefficients()) {
        Selection.At number = Numbers.at(new ExactPoint(polynomial.field(), coefficient), field);
        if (number.minimalPolynomial().degree() > 1) {
          return null;
        }
        coefficients.add(number.point().value());
      }
      rows.add(new ExactPolynomial(field, coefficients));
    }
    return new BivariatePolynomial(field, rows);
  }

  private static FunctionOnCurve reduced(
      BivariatePolynomial numerator, BivariatePolynomial denominator, BivariatePolynomial curve) {
    if (numerator.isZero()) {
      BivariatePolynomial one =
          new BivariatePolynomial(curve.field(), List.of(ExactPolynomials.one(curve.field())));
      return new FunctionOnCurve(numerator, one, curve);
    }
    Gcd<BivariatePolynomial> gcd = numerator.gcd(denominator);
    return new FunctionOnCurve(gcd.left(), gcd.right(), curve);
  }
}
