package org.puiseux.internal.input.curves.grammar;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.puiseux.internal.input.curves.grammar.FirstPass.Estimate;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Rational;

/**
 * Bounds the total degree of a text in its variables and its generic parameters together. The text
 * is taken as one fraction in which nothing is cancelled. A {@link FirstPass} runs alongside, since
 * it knows the values of the exponents.
 */
public final class DegreeBound implements Algebra<DegreeBound.Degrees> {
  /** Bounds for the numerator and the denominator of a value. */
  record Degrees(Estimate estimate, double above, double below) {
    double sum() {
      return above + below;
    }
  }

  private final FirstPass firstPass = new FirstPass();
  private final Set<String> generic;

  /** The sum of the degrees of all that must not vanish: divisors, and bases of the exponent 0. */
  private double divisors;

  private DegreeBound(Set<String> generic) {
    this.generic = generic;
  }

  /**
   * A bound on the degree of the numerator, plus that of the denominator, plus those of all
   * divisors.
   *
   * @param generic the names of the parameters, which the text has as tokens of a generator
   * @throws InvalidInputException if the text has a root of a variable or of such a parameter
   */
  public static double of(Expression text, Expression.Form form, Set<String> generic) {
    DegreeBound bound = new DegreeBound(generic);
    double whole = text.value(form, () -> bound).sum();
    return whole + bound.divisors;
  }

  @Override
  public Degrees atom(Token token) {
    boolean varies =
        token.is(Kind.X)
            || token.is(Kind.Y)
            || (token.is(Kind.GENERATOR) && generic.contains(token.text()));
    return new Degrees(firstPass.atom(token), varies ? 1 : 0, 0);
  }

  @Override
  public Degrees negate(Degrees value) {
    return new Degrees(firstPass.negate(value.estimate), value.above, value.below);
  }

  @Override
  public Degrees add(Degrees left, Degrees right, Token at) {
    return new Degrees(
        firstPass.add(left.estimate, right.estimate, at),
        Math.max(left.above + right.below, right.above + left.below),
        left.below + right.below);
  }

  @Override
  public Degrees multiply(Degrees left, Degrees right, Token at) {
    return new Degrees(
        firstPass.multiply(left.estimate, right.estimate, at),
        left.above + right.above,
        left.below + right.below);
  }

  @Override
  public Degrees divide(Degrees left, Degrees right, Token at) {
    divisors += right.above;
    return new Degrees(
        firstPass.divide(left.estimate, right.estimate, at),
        left.above + right.below,
        left.below + right.above);
  }

  @Override
  public Degrees power(Degrees base, Degrees exponent, Token at) {
    Estimate power = firstPass.power(base.estimate, exponent.estimate, at);
    Rational n = Objects.requireNonNull(exponent.estimate.value());
    if (!n.isInteger()) {
      return ofRoot(power, base, at);
    }
    double times = n.numerator().abs().doubleValue();
    if (n.signum() > 0) {
      return new Degrees(power, times * base.above, times * base.below);
    }
    divisors += base.above;
    return new Degrees(power, times * base.below, times * base.above);
  }

  @Override
  public Degrees root(Degrees radicand, Degrees index, Token at) {
    return ofRoot(firstPass.root(radicand.estimate, index.estimate, at), radicand, at);
  }

  @Override
  public Degrees rootOf(Degrees polynomial, String selector, Token at) {
    return ofRoot(firstPass.rootOf(polynomial.estimate, selector, at), polynomial, at);
  }

  /** Which conjugates a root has can depend on whether the drawn value is a square. */
  private static Degrees ofRoot(Estimate root, Degrees radicand, Token at) {
    if (radicand.sum() > 0) {
      throw at.invalid(
          "with generic parameters, a root may hold only numbers; write the curve as a polynomial equation, such as y^2 = x^3 + a");
    }
    return new Degrees(root, 0, 0);
  }

  /** The denominator is the product of those of all entries. */
  @Override
  public Degrees determinant(List<List<Degrees>> rows, Token at) {
    double above = 0;
    double below = 0;
    for (List<Degrees> row : rows) {
      above += row.stream().mapToDouble(Degrees::above).max().orElse(0);
      below += row.stream().mapToDouble(Degrees::below).sum();
    }
    List<List<Estimate>> estimates =
        rows.stream().map(row -> row.stream().map(Degrees::estimate).toList()).toList();
    return new Degrees(firstPass.determinant(estimates, at), above + below, below);
  }
}
