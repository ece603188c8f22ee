package org.puiseux.internal.input.curves.values;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.Gcd;
import org.puiseux.internal.algebra.elimination.BivariateGcd;
import org.puiseux.internal.algebra.factor.BivariateFactoring;
import org.puiseux.internal.algebra.factor.SplitPrimes;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.formula.RadicalFunction;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;
import org.puiseux.model.Remedy;

/** Takes a fraction to the curve that later stages need, and notes what it removes. */
public final class Reduction {
  private final Variables variables;
  private final Basis basis;
  private final List<Message> notes;

  public Reduction(Variables variables, Basis basis, List<Message> notes) {
    this.variables = variables;
    this.basis = basis;
    this.notes = notes;
  }

  /** A polynomial as its factor in x alone, which may be 1, times the rest. */
  public record Split(ExactPolynomial content, BivariatePolynomial rest) {}

  /** The numerator of a fraction in lowest terms, which must depend on y. */
  public BivariatePolynomial numerator(Fraction value) {
    if (value.numerator().isZero()) {
      throw new InvalidInputException("the curve is the zero polynomial");
    }
    BivariatePolynomial curve = value.isPolynomial() ? value.numerator().dense() : cleared(value);
    if (curve.degreeY() == 0) {
      throw new InvalidInputException(
          Message.of(
              "the curve does not depend on "
                  + variables.y()
                  + ", so it defines no function; write an equation such as y^2 = x, or name the function with ",
              Remedy.Kind.VARIABLES));
    }
    return curve;
  }

  String text(BivariatePolynomial curve) {
    return basis.polynomial(curve, variables).toString();
  }

  private BivariatePolynomial cleared(Fraction value) {
    SparsePolynomial common = value.numerator().commonMonomial(value.denominator());
    BivariatePolynomial numerator = value.numerator().without(common).dense();
    BivariatePolynomial denominator = value.denominator().without(common).dense();
    if (value.denominator().count() > 1) {
      Gcd<BivariatePolynomial> gcd = numerator.gcd(denominator);
      numerator = gcd.left();
      denominator = gcd.right();
    }
    if (denominator.degreeX() + denominator.degreeY() > 0) {
      notes.add(Message.of("cleared the denominator " + Source.abridged(text(denominator))));
    }
    return numerator;
  }

  public static Split split(BivariatePolynomial curve) {
    ExactPolynomial content = BivariateGcd.content(curve.coefficients());
    if (content.degree() == 0) {
      return new Split(ExactPolynomials.one(curve.field()), curve);
    }
    if (!content.coefficient(content.degree()).isRational()) {
      content = ExactPolynomials.monic(content);
    }
    return new Split(
        content,
        new BivariatePolynomial(
            curve.field(), BivariateGcd.divided(curve.coefficients(), content)));
  }

  /** The polynomial itself if it is squarefree, and else one with each of its roots once. */
  public static ExactPolynomial withoutRepeats(ExactPolynomial polynomial) {
    ExactPolynomial radical = Squarefree.radical(ExactPolynomials.monic(polynomial));
    return radical.degree() == polynomial.degree() ? polynomial : radical;
  }

  /**
   * The equation of a closed form, from its norm. Choices of the roots that give the same value
   * repeat a factor, and the norm's constant factor means nothing.
   *
   * @param function the closed form, if the norm may have factors on which it does not lie. They
   *     come from choosing roots apart that depend on each other, as those of x and x^3 do.
   */
  public BivariatePolynomial ofConjugates(
      BivariatePolynomial norm, Optional<RadicalFunction> function) {
    BivariatePolynomial all =
        SplitPrimes.proveSquarefree(norm.coefficients())
            ? norm
            : norm.gcd(norm.derivativeY()).left();
    BivariatePolynomial own = function.isPresent() ? ownFactor(all, function.get()) : all;
    if (own.degreeY() < all.degreeY()) {
      notes.add(
          Message.of(
              "the roots depend on each other: kept only the conjugates of their principal values for small positive "
                  + variables.x()));
    }
    ExactPolynomial leading = own.leadingCoefficient();
    SparsePolynomial monic =
        own.sparse().scale(own.field().inverse(leading.coefficient(leading.degree())));
    return monic.scale(NumberFieldElement.of(Rational.of(monic.denominator()))).dense();
  }

  private static BivariatePolynomial ownFactor(
      BivariatePolynomial curve, RadicalFunction function) {
    List<BivariatePolynomial> factors =
        BivariateFactoring.factors(curve.coefficients()).stream()
            .map(factor -> new BivariatePolynomial(curve.field(), factor))
            .toList();
    return factors.size() < 2 ? curve : function.factorAmong(factors);
  }

  public BivariatePolynomial squarefree(BivariatePolynomial curve, boolean dropRepeated) {
    if (SplitPrimes.proveSquarefree(curve.coefficients())) {
      return curve;
    }
    Gcd<BivariatePolynomial> gcd = curve.gcd(curve.derivativeY());
    if (gcd.common().degreeY() == 0) {
      return curve;
    }
    String factor = Source.abridged(text(gcd.common().gcd(gcd.left()).common()));
    if (!dropRepeated) {
      throw new InvalidInputException(
          Message.of(
              "the curve has the repeated factor " + factor + "; use ",
              Remedy.Kind.SQUAREFREE,
              " to keep it only once"));
    }
    notes.add(Message.of("kept the repeated factor " + factor + " only once"));
    return gcd.left();
  }
}
