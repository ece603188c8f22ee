package org.puiseux.internal.input.curves;

import java.util.List;
import org.puiseux.internal.algebra.BivariateGcd;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.SplitPrimes;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.model.InvalidInputException;

/** Takes a fraction to the curve that later stages need, and notes what it removes. */
final class Reduction {
  private final Variables variables;
  private final Basis basis;
  private final List<String> notes;

  Reduction(Variables variables, Basis basis, List<String> notes) {
    this.variables = variables;
    this.basis = basis;
    this.notes = notes;
  }

  ExactCurve curve(Fraction value, boolean dropRepeated) {
    if (value.numerator().isZero()) {
      throw new InvalidInputException("the curve is the zero polynomial");
    }
    ExactCurve curve = value.isPolynomial() ? value.numerator().dense() : numerator(value);
    if (curve.degreeY() == 0) {
      throw new InvalidInputException(
          "the curve does not depend on "
              + variables.y()
              + ", so it defines no function; write an equation such as y^2 = x, or name the"
              + " function with --vars");
    }
    return squarefree(primitive(curve), dropRepeated);
  }

  String text(ExactCurve curve) {
    return Printer.curve(curve, variables.x(), variables.y(), basis);
  }

  /** The numerator of the fraction in lowest terms. */
  private ExactCurve numerator(Fraction value) {
    SparsePolynomial common = value.numerator().commonMonomial(value.denominator());
    ExactCurve numerator = value.numerator().without(common).dense();
    ExactCurve denominator = value.denominator().without(common).dense();
    if (value.denominator().count() > 1) {
      Gcd<ExactCurve> gcd = numerator.gcd(denominator);
      numerator = gcd.left();
      denominator = gcd.right();
    }
    if (denominator.degreeX() + denominator.degreeY() > 0) {
      notes.add("cleared the denominator " + Source.abridged(text(denominator)));
    }
    return numerator;
  }

  private ExactCurve primitive(ExactCurve curve) {
    ExactPolynomial content = BivariateGcd.content(curve.coefficients());
    if (content.degree() == 0) {
      return curve;
    }
    if (!content.coefficient(content.degree()).isRational()) {
      content = ExactPolynomials.monic(content);
    }
    String factor = text(new ExactCurve(curve.field(), List.of(content)));
    notes.add(
        "removed the factor "
            + Source.abridged(factor)
            + ", which does not depend on "
            + variables.y());
    return new ExactCurve(curve.field(), BivariateGcd.divided(curve.coefficients(), content));
  }

  private ExactCurve squarefree(ExactCurve curve, boolean dropRepeated) {
    if (SplitPrimes.proveSquarefree(curve.coefficients())) {
      return curve;
    }
    Gcd<ExactCurve> gcd = curve.gcd(curve.derivativeY());
    if (gcd.common().degreeY() == 0) {
      return curve;
    }
    String factor = Source.abridged(text(gcd.common().gcd(gcd.left()).common()));
    if (!dropRepeated) {
      throw new InvalidInputException(
          "the curve has the repeated factor "
              + factor
              + "; use --squarefree to keep it only once");
    }
    notes.add("kept the repeated factor " + factor + " only once");
    return gcd.left();
  }
}
