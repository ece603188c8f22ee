package org.puiseux.internal.recurrence;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.field.SimpleField;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.model.Rational;

/** The one form of a list of polynomials that matters only up to a common factor. */
final class NormalForm {
  private NormalForm() {}

  /**
   * The multiple whose polynomials have no common factor, and whose coefficients have coprime
   * integer coordinates.
   *
   * @param chief the position of one that is not zero; its leading coefficient becomes a positive
   *     integer
   */
  static List<ExactPolynomial> of(List<ExactPolynomial> polynomials, int chief) {
    List<ExactPolynomial> all = new ArrayList<>(polynomials);
    all.add(polynomials.get(chief));
    ExactPolynomial common = BivariateGcd.content(all);
    all = common.degree() > 0 ? BivariateGcd.divided(polynomials, common) : polynomials;
    NumberFieldElement leading = all.get(chief).leadingConstant().coefficient(0);
    if (!leading.isRational()) {
      all = scaled(all, common.field().inverse(leading));
    }
    List<NumberFieldElement> numbers = new ArrayList<>();
    for (ExactPolynomial polynomial : all) {
      numbers.addAll(polynomial.coefficients());
    }
    Rational factor = integralFactor(numbers);
    boolean negative = all.get(chief).leadingConstant().coefficient(0).numerator(0).signum() < 0;
    return scaled(all, NumberFieldElement.of(negative ? factor.negate() : factor));
  }

  /** The positive fraction that takes the coordinates of some numbers to coprime integers. */
  static Rational integralFactor(List<NumberFieldElement> numbers) {
    BigInteger common = BigInteger.ZERO;
    for (NumberFieldElement number : numbers) {
      for (int k = 0; k < number.size(); k++) {
        common = Integers.gcd(common, number.numerator(k));
      }
    }
    return new Rational(SimpleField.denominator(numbers), common);
  }

  private static List<ExactPolynomial> scaled(
      List<ExactPolynomial> polynomials, NumberFieldElement factor) {
    return factor.isOne()
        ? polynomials
        : polynomials.stream().map(p -> ExactPolynomials.scale(p, factor)).toList();
  }
}
