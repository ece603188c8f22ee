package org.puiseux;

import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.functions.CurveExtension;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldExtension;
import org.puiseux.model.Formula;
import org.puiseux.model.RationalFunction;

/**
 * Makes public values of functions whose field may be larger than that of their curve.
 *
 * @param basis in which the coefficients are shown
 * @param extension the larger field, if it is one
 */
record FunctionWriter(Basis basis, Variables variables, Optional<FieldExtension> extension) {
  /** The writer for a curve over a field. If that is larger than its own, a note says so. */
  static FunctionWriter of(Curve curve, CurveExtension over, Work work) {
    ParsedCurve parsed = curve.parsed();
    NumberField own = curve.exact().field();
    NumberField field = over.field();
    if (field.degree() == own.degree()) {
      return new FunctionWriter(parsed.basis(), parsed.variables(), Optional.empty());
    }
    Formula name = Formula.symbol(parsed.newVariable("b"));
    Basis basis = Basis.powers(new NumberField(name, field.minimalPolynomial(), field.root()));
    ExactField shown = basis.polynomial(ExactPolynomials.one(field), curve.xName()).field();
    String definition = GivenField.definition(shown).orElseThrow();
    Optional<String> base =
        own.degree() == 1
            ? Optional.empty()
            : Optional.of(
                parsed.basis().formula(own.generator())
                    + " = "
                    + basis.formula(over.generatorOfBase()));
    work.listener().note("the places need a larger field than the curve's: " + definition);
    return new FunctionWriter(
        basis, parsed.variables(), Optional.of(new FieldExtension(shown, definition, base)));
  }

  RationalFunction shown(CurveFunction function) {
    BivariatePolynomial numerator = function.numerator();
    BivariatePolynomial denominator = BivariatePolynomial.inX(function.denominator());
    return new RationalFunction(
        basis.polynomial(numerator, variables), basis.polynomial(denominator, variables));
  }

  /** A function of the first variable alone, which gets this name. */
  RationalFunction shown(CurveFunction function, String variable) {
    return new RationalFunction(
        basis.polynomial(function.numerator().coefficients().get(0), variable),
        basis.polynomial(function.denominator(), variable));
  }
}
