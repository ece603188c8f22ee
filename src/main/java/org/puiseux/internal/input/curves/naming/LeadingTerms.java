package org.puiseux.internal.input.curves.naming;

import java.math.BigInteger;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.grammar.FirstPass;
import org.puiseux.internal.input.curves.tokens.Numerals;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.Rational;

/**
 * Reads each bracket of a text as a series in one variable, of which it keeps the first term. The
 * other variable counts as a number that is not known. The {@link FirstPass} has passed the text.
 */
final class LeadingTerms implements Algebra<LeadingTerms.Term> {
  /** A longer coefficient is not kept. The survey allows no exponent of this length. */
  private static final int MOST_BITS = 1_000;

  /**
   * The first term of a series.
   *
   * @param order its exponent; null if the series is zero, or if its first terms have cancelled
   * @param coefficient null if it is not known to be a short rational number
   * @param hasVariable whether the variable of the series occurs in it
   * @param hasOther whether the other variable does
   * @param isSum whether its last operation was an addition
   */
  record Term(
      @Nullable Rational order,
      @Nullable Rational coefficient,
      boolean hasVariable,
      boolean hasOther,
      boolean isSum) {
    /** Whether the series vanishes at 0, or may do so after its first terms have cancelled. */
    boolean mayVanish() {
      return hasVariable && (order == null || order.signum() > 0);
    }

    boolean hasPole() {
      return order != null && order.signum() < 0;
    }
  }

  private final Kind variable;
  private final BiConsumer<Token, Term> brackets;

  /**
   * Prepares one reading.
   *
   * @param variable the kind of token that is the variable of the series
   * @param brackets is given each opening bracket, and the first term of what it holds
   */
  LeadingTerms(Kind variable, BiConsumer<Token, Term> brackets) {
    this.variable = variable;
    this.brackets = brackets;
  }

  @Override
  public Term bracketed(Term value, Token open) {
    brackets.accept(open, value);
    return value;
  }

  @Override
  public Term atom(Token token) {
    if (token.is(variable)) {
      return new Term(Rational.ONE, Rational.ONE, true, false, false);
    }
    if (!token.is(Kind.NUMBER)) {
      return new Term(Rational.ZERO, null, false, token.is(Kind.X) || token.is(Kind.Y), false);
    }
    Rational value = Numerals.Decimal.of(token.text()).value();
    return new Term(value.signum() == 0 ? null : Rational.ZERO, kept(value), false, false, false);
  }

  @Override
  public Term negate(Term value) {
    Rational negated = value.coefficient == null ? null : value.coefficient.negate();
    return new Term(value.order, negated, value.hasVariable, value.hasOther, value.isSum);
  }

  @Override
  public Term add(Term left, Term right, Token at) {
    if (left.order == null || right.order == null || !left.order.equals(right.order)) {
      boolean leftLeads =
          right.order == null || (left.order != null && left.order.compareTo(right.order) < 0);
      Term first = leftLeads ? left : right;
      return joined(first.order, first.coefficient, left, right, true);
    }
    Rational sum =
        left.coefficient == null || right.coefficient == null
            ? null
            : left.coefficient.add(right.coefficient);
    return joined(sum != null && sum.signum() == 0 ? null : left.order, sum, left, right, true);
  }

  @Override
  public Term multiply(Term left, Term right, Token at) {
    Rational order = left.order == null || right.order == null ? null : left.order.add(right.order);
    Rational product =
        left.coefficient == null || right.coefficient == null
            ? null
            : left.coefficient.multiply(right.coefficient);
    return joined(order, product, left, right, false);
  }

  @Override
  public Term divide(Term left, Term right, Token at) {
    return multiply(left, raised(right, Rational.of(-1)), at);
  }

  @Override
  public Term power(Term base, Term exponent, Token at) {
    return exponent.coefficient == null ? unknown(base) : raised(base, exponent.coefficient);
  }

  @Override
  public Term root(Term radicand, Term index, Token at) {
    return power(radicand, raised(index, Rational.of(-1)), at);
  }

  @Override
  public Term rootOf(Term polynomial, String selector, Token at) {
    return unknown(polynomial);
  }

  @Override
  public Term determinant(List<List<Term>> rows, Token at) {
    return new Term(Rational.ZERO, null, true, true, true);
  }

  private static Term raised(Term base, Rational exponent) {
    if (exponent.signum() == 0) {
      return joined(Rational.ZERO, Rational.ONE, base, base, false);
    }
    Rational order = base.order == null ? null : base.order.multiply(exponent);
    Rational coefficient = base.coefficient == null ? null : raised(base.coefficient, exponent);
    return joined(order, coefficient, base, base, false);
  }

  /** The power of a number, if it is easily seen to be a short rational number; else null. */
  private static @Nullable Rational raised(Rational base, Rational exponent) {
    if (base.equals(Rational.ONE)) {
      return base;
    }
    Rational root = base;
    if (!exponent.isInteger()) {
      root = new Rational(base.numerator().abs().sqrt(), base.denominator().sqrt());
      if (!exponent.denominator().equals(BigInteger.TWO) || !root.multiply(root).equals(base)) {
        return null;
      }
    }
    if (root.signum() == 0
        || Math.abs(exponent.numerator().doubleValue()) * bits(root) > MOST_BITS) {
      return null;
    }
    int n = exponent.numerator().abs().intValueExact();
    Rational power = new Rational(root.numerator().pow(n), root.denominator().pow(n));
    return exponent.signum() < 0 ? Rational.ONE.divide(power) : power;
  }

  private static Term unknown(Term operand) {
    return joined(Rational.ZERO, null, operand, operand, false);
  }

  private static Term joined(
      @Nullable Rational order,
      @Nullable Rational coefficient,
      Term left,
      Term right,
      boolean sum) {
    return new Term(
        order,
        kept(coefficient),
        left.hasVariable || right.hasVariable,
        left.hasOther || right.hasOther,
        sum);
  }

  private static @Nullable Rational kept(@Nullable Rational number) {
    return number == null || bits(number) > MOST_BITS ? null : number;
  }

  private static int bits(Rational number) {
    return Math.max(number.numerator().bitLength(), number.denominator().bitLength());
  }
}
