package org.puiseux.model;

import java.util.List;
import java.util.Map;

/**
 * A formula as a tree, which can be printed in each {@link Notation}. The tree records how the
 * formula is written, and is never simplified. Printing adds the brackets that its structure needs.
 *
 * @param kind what the top node is
 * @param text the digits, the name or the sign of that node, as its kind describes
 * @param operands the subtrees
 */
public record Formula(Kind kind, String text, List<Formula> operands) {
  /** The number 0. */
  public static final Formula ZERO = number("0");

  /** The number 1. */
  public static final Formula ONE = number("1");

  /** The imaginary unit. */
  public static final Formula I = symbol("I");

  /** The kinds of nodes. Later releases may add some. */
  public enum Kind {
    /** A number without a sign. The text holds its digits, as in {@code 12} or {@code 2.5e-9}. */
    NUMBER,
    /** A variable or a constant. The text is its name. */
    SYMBOL,
    /** The opposite of one operand. */
    NEGATION,
    /** The sum of the operands. As a factor it gets brackets, even if there is only one. */
    SUM,
    /** The product of the operands. The text is the sign between them, outside LaTeX. */
    PRODUCT,
    /** The first operand over the second, written with a slash. */
    QUOTIENT,
    /** The same, written with a fraction bar in LaTeX. */
    FRACTION,
    /** The first operand to the power of the second. */
    POWER,
    /** A function of the operands. The text is its name, such as {@code sqrt}. */
    CALL,
    /** One operand, in brackets that are always written. */
    BRACKET
  }

  /** Copies the list. */
  public Formula {
    operands = List.copyOf(operands);
  }

  /** A number from its digits, which may follow a minus sign. */
  public static Formula number(String digits) {
    return digits.startsWith("-")
        ? number(digits.substring(1)).negate()
        : new Formula(Kind.NUMBER, digits, List.of());
  }

  /** An integer, or a quotient of integers that is written with a slash. */
  public static Formula number(Rational number) {
    Formula top = number(number.numerator().abs().toString());
    Formula size = number.isInteger() ? top : top.over(number(number.denominator().toString()));
    return number.signum() < 0 ? size.negate() : size;
  }

  /** A variable or a constant. */
  public static Formula symbol(String name) {
    return new Formula(Kind.SYMBOL, name, List.of());
  }

  /** A function of some arguments. */
  public static Formula call(String function, Formula... arguments) {
    return new Formula(Kind.CALL, function, List.of(arguments));
  }

  /** The sum of some terms, which is 0 if there are none. */
  public static Formula sum(List<Formula> terms) {
    if (terms.size() < 2) {
      return terms.isEmpty() ? ZERO : terms.get(0);
    }
    return new Formula(Kind.SUM, "", terms);
  }

  /**
   * The product with another formula. A factor 1 is left out, and a leading minus stays in front.
   */
  public Formula times(Formula factor) {
    return times("*", factor);
  }

  /** The same with another sign for the product, such as the empty one of {@code 4i}. */
  public Formula times(String sign, Formula factor) {
    if (kind == Kind.NEGATION) {
      return operand().times(sign, factor).negate();
    }
    if (isOne() || factor.isOne()) {
      return isOne() ? factor : this;
    }
    return new Formula(Kind.PRODUCT, sign, List.of(this, factor));
  }

  /** The quotient by another formula. */
  public Formula over(Formula divisor) {
    return new Formula(Kind.QUOTIENT, "", List.of(this, divisor));
  }

  /** A power, which is 1 for the exponent 0, and this formula for the exponent 1. */
  public Formula power(long exponent) {
    if (exponent == 0 || exponent == 1) {
      return exponent == 0 ? ONE : this;
    }
    return power(number(Long.toString(exponent)));
  }

  /** The same for a rational exponent. */
  public Formula power(Rational exponent) {
    return exponent.isInteger()
        ? power(exponent.numerator().longValueExact())
        : power(number(exponent));
  }

  /** A power with any exponent. */
  public Formula power(Formula exponent) {
    return new Formula(Kind.POWER, "", List.of(this, exponent));
  }

  /** The opposite formula. Two minus signs cancel. */
  public Formula negate() {
    return kind == Kind.NEGATION ? operand() : new Formula(Kind.NEGATION, "", List.of(this));
  }

  /** This formula in brackets. */
  public Formula bracketed() {
    return new Formula(Kind.BRACKET, "", List.of(this));
  }

  /** The same formula, with the symbols that are keys of a map renamed to its values. */
  public Formula renamed(Map<String, String> names) {
    if (kind == Kind.SYMBOL) {
      return symbol(names.getOrDefault(text, text));
    }
    return new Formula(kind, text, operands.stream().map(part -> part.renamed(names)).toList());
  }

  /** The first operand. */
  public Formula operand() {
    return operands.get(0);
  }

  /** Whether this is the number 0, as it is written. */
  public boolean isZero() {
    return kind == Kind.NUMBER && text.equals("0");
  }

  /** Whether this is the number 1, as it is written. */
  public boolean isOne() {
    return kind == Kind.NUMBER && text.equals("1");
  }

  /** The formula in a notation. */
  public String toString(Notation notation) {
    return new FormulaPrinter(notation).print(this).toString();
  }

  /** The formula in the plain syntax. */
  @Override
  public String toString() {
    return toString(Notation.TEXT);
  }
}
