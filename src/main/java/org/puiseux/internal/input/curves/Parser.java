package org.puiseux.internal.input.curves;

import org.puiseux.internal.input.curves.Token.Gap;
import org.puiseux.internal.input.curves.Token.Kind;
import org.puiseux.model.InvalidInputException;

/**
 * The grammar, by recursive descent. It builds no tree: a text is parsed once for its size, and
 * again for its value.
 *
 * <pre>
 * equation = sum [ "=" sum ]
 * sum      = product { ("+" | "-") product }
 * product  = signed { ("*" | "/") signed | power }
 * signed   = { "+" | "-" } power
 * power    = primary [ "^" signed | superscript ]
 * primary  = number | symbol | "(" sum ")" | root primary | "\frac" primary primary
 * </pre>
 */
final class Parser<T> {
  private final Tokens tokens;
  private final Algebra<T> algebra;
  private final Juxtaposition juxtaposition;
  private int depth;
  private int brackets;

  Parser(Tokens tokens, Algebra<T> algebra, boolean singularNotation) {
    this.tokens = tokens;
    this.algebra = algebra;
    this.juxtaposition = new Juxtaposition(tokens, singularNotation);
  }

  /** The value of the whole text; of an equation, the left side minus the right. */
  T parse(boolean mayBeEquation) {
    T value = sum();
    if (mayBeEquation && tokens.peek().is(Kind.EQUALS)) {
      Token equals = tokens.take();
      value = algebra.add(value, algebra.negate(sum()), equals);
    }
    Token stop = tokens.peek();
    while (isClosing(tokens.peek())) {
      tokens.take();
    }
    if (!tokens.peek().is(Kind.END)) {
      throw unexpected(stop);
    }
    return value;
  }

  private static boolean isClosing(Token token) {
    return token.is(Kind.STOP) || token.is(Kind.COMMA) || token.text().equals(":");
  }

  private T sum() {
    T sum = product();
    while (tokens.peek().is(Kind.PLUS) || tokens.peek().is(Kind.MINUS)) {
      Token sign = tokens.take();
      T term = product();
      sum = algebra.add(sum, sign.is(Kind.MINUS) ? algebra.negate(term) : term, sign);
    }
    return sum;
  }

  private T product() {
    Token first = tokens.peek();
    T product = signed();
    Juxtaposition.After after = Juxtaposition.After.FACTOR;
    while (true) {
      Token next = tokens.peek();
      boolean afterInteger = juxtaposition.isIntegerFrom(first);
      if (beginsPrimary(next)) {
        juxtaposition.check(after, brackets > 0);
      } else if (!tokens.accept(Kind.TIMES) && !tokens.accept(Kind.DIVIDE)) {
        return product;
      }
      first = tokens.peek();
      if (next.is(Kind.DIVIDE)) {
        product = algebra.divide(product, signed(), next);
        boolean plain = afterInteger && juxtaposition.isIntegerFrom(first);
        after = plain ? Juxtaposition.After.FRACTION : Juxtaposition.After.DIVISOR;
      } else {
        product = algebra.multiply(product, signed(), next);
        after = Juxtaposition.After.FACTOR;
      }
    }
  }

  private T signed() {
    boolean negative = false;
    while (tokens.peek().is(Kind.PLUS) || tokens.peek().is(Kind.MINUS)) {
      negative ^= tokens.take().is(Kind.MINUS);
    }
    T value = power();
    return negative ? algebra.negate(value) : value;
  }

  private T power() {
    T base = primary();
    Token next = tokens.peek();
    if (tokens.accept(Kind.SUPERSCRIPT)) {
      if (tokens.peek().is(Kind.POWER) || tokens.peek().is(Kind.SUPERSCRIPT)) {
        throw tokens.peek().invalid("ambiguous: a second exponent; use brackets");
      }
      return algebra.power(base, integer(next, next.text()), next);
    }
    if (!tokens.accept(Kind.POWER)) {
      return base;
    }
    if (tokens.peek().text().equals("1")
        && tokens.peek(1).is(Kind.DIVIDE)
        && tokens.peek(2).isInteger()) {
      throw tokens
          .peek(1)
          .invalid("ambiguous: write ^(1/2) for a root, or leave out ^1 for a quotient");
    }
    descend(next);
    T exponent = signed();
    depth--;
    return algebra.power(base, exponent, next);
  }

  private static boolean beginsPrimary(Token token) {
    return switch (token.kind()) {
      case NUMBER, OPEN, ROOT, LATEX_ROOT, LATEX_FRACTION, VULGAR_FRACTION -> true;
      default -> token.isSymbol();
    };
  }

  private T primary() {
    Token token = tokens.peek();
    if (!beginsPrimary(token)) {
      throw missingOperand(token);
    }
    tokens.take();
    descend(token);
    T value =
        switch (token.kind()) {
          case OPEN -> group(token);
          case ROOT -> algebra.root(radicand(), integer(token, token.text()), token);
          case LATEX_ROOT -> latexRoot(token);
          case LATEX_FRACTION -> algebra.divide(latexArgument(), latexArgument(), token);
          case VULGAR_FRACTION -> vulgarFraction(token);
          default -> algebra.atom(token);
        };
    depth--;
    return value;
  }

  private T group(Token open) {
    brackets++;
    T value = sum();
    brackets--;
    Token close = tokens.take();
    if (close.is(Kind.END) || close.is(Kind.EQUALS) || close.text().equals(";")) {
      throw open.invalid("unbalanced brackets: this " + open.text() + " is never closed");
    }
    if (!close.is(Kind.CLOSE)) {
      throw unexpected(close);
    }
    if ("([{".indexOf(open.text()) != ")]}".indexOf(close.text())) {
      throw close.invalid("unbalanced brackets: " + close.text() + " cannot close " + open.text());
    }
    return value;
  }

  private T radicand() {
    return tokens.accept(Kind.MINUS) ? algebra.negate(primary()) : primary();
  }

  private T latexRoot(Token root) {
    T index = tokens.peek().text().equals("[") ? primary() : integer(root, root.text());
    return algebra.root(latexArgument(), index, root);
  }

  private T latexArgument() {
    tokens.splitDigit();
    return primary();
  }

  private T vulgarFraction(Token token) {
    int slash = token.text().indexOf('/');
    return algebra.divide(
        integer(token, token.text().substring(0, slash)),
        integer(token, token.text().substring(slash + 1)),
        token);
  }

  private T integer(Token at, String text) {
    return algebra.atom(new Token(Kind.NUMBER, text, Gap.NONE, at.source(), at.start()));
  }

  /** The innermost atom is a level too. */
  private void descend(Token at) {
    if (depth++ > InputLimits.NESTING) {
      throw at.limit("nesting is deeper than the limit of " + InputLimits.NESTING + " levels");
    }
  }

  private InvalidInputException missingOperand(Token token) {
    Token last = tokens.last();
    if (!token.is(Kind.END)) {
      return token.invalid("expected a number, a name or a bracket, but found " + token.text());
    }
    if (last.is(Kind.END)) {
      return new InvalidInputException(token.source().subject() + " is empty");
    }
    return last.is(Kind.OPEN)
        ? last.invalid("unbalanced brackets: this " + last.text() + " is never closed")
        : token.invalid("the text ends where a number, a name or a bracket must follow");
  }

  private static InvalidInputException unexpected(Token token) {
    return token.invalid(
        switch (token.kind()) {
          case CLOSE -> "unbalanced brackets: this " + token.text() + " closes nothing";
          case COMMA ->
              "unexpected comma: write decimals with a point, as in 1.5, and one expression only";
          case STOP -> "more follows this '" + token.text() + "'; give one expression only";
          case EQUALS -> "unexpected =: a curve has at most one, and a number has none";
          default -> "unexpected " + token.text();
        });
  }
}
