package org.puiseux.internal.input.curves.grammar;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Gap;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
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
 * primary  = number | symbol | "(" sum ")" | root primary | "\frac" primary primary | call
 * </pre>
 *
 * <p>{@link Calls} has the grammar of functions.
 */
final class Parser<T> {
  private final Tokens tokens;
  private final Algebra<T> algebra;
  private final Juxtaposition juxtaposition;
  private final DoubtfulExponents exponents;
  private final Dialect dialect;
  private final Calls<T> calls;
  private final Set<String> notes = new LinkedHashSet<>();

  /** The kinds of the operands so far. */
  private final Set<Kind> seen = EnumSet.noneOf(Kind.class);

  private int depth;
  private int brackets;
  private boolean equation;

  Parser(Tokens tokens, Algebra<T> algebra, Dialect dialect) {
    this.tokens = tokens;
    this.algebra = algebra;
    this.dialect = dialect;
    this.juxtaposition = new Juxtaposition(tokens, dialect.singular(), notes);
    this.exponents = new DoubtfulExponents(tokens, notes);
    this.calls = new Calls<>(this, tokens, algebra);
  }

  /** What has been assumed so far. */
  Set<String> notes() {
    return notes;
  }

  /** Whether the text was neither an equation nor had a y, so that it can be the value of y. */
  boolean wasBare() {
    return !equation && !calls.hasFunction();
  }

  boolean wasEquation() {
    return equation;
  }

  /** The entries of the matrix that the whole text is. */
  List<List<T>> matrix() {
    return new MatrixGrammar<>(this, tokens).rows();
  }

  /** The value of the whole text; of an equation, the left side minus the right. */
  T parse(Expression.Form form) {
    Token first = tokens.peek();
    T value =
        switch (form) {
          case VALUE -> sum();
          case EQUATION -> equation();
          case FUNCTION -> difference(algebra.atom(first.implied(Kind.Y, "y")), sum(), first);
          case MATRIX -> calls.characteristicPolynomial();
        };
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

  /** A sum, or an equation between two. */
  T equation() {
    Token first = tokens.peek();
    T left = sum();
    Token sign = tokens.peek();
    boolean defined = first.kind() == dialect.called();
    boolean alone =
        tokens.last().start() == first.start() && (first.is(Kind.X) || first.is(Kind.Y));
    if (!sign.is(Kind.EQUALS) && !(sign.equates() && (defined || alone))) {
      return left;
    }
    tokens.take();
    seen.remove(first.kind());
    T right = sum();
    // With its own name on the right, y -> f is a function, and y := f an assignment.
    if (!sign.is(Kind.EQUALS) && !defined && seen.contains(first.kind())) {
      throw unexpected(sign);
    }
    return equate(left, right, sign);
  }

  T equate(T left, T right, Token at) {
    equation = true;
    return difference(left, right, at);
  }

  T difference(T left, T right, Token at) {
    return algebra.add(left, algebra.negate(right), at);
  }

  /** Each line that begins with a sign is summed by itself, since it may be a second curve. */
  T sum() {
    T sum = restOfLine(product());
    while (tokens.peek().isSign()) {
      Token sign = tokens.peek();
      sum = algebra.addLine(sum, restOfLine(term()), sign);
    }
    return sum;
  }

  private T restOfLine(T first) {
    T sum = first;
    while (tokens.peek().isSign() && (brackets > 0 || tokens.peek().gap() != Gap.LINE)) {
      Token sign = tokens.peek();
      sum = algebra.add(sum, term(), sign);
    }
    return sum;
  }

  private T term() {
    return tokens.take().is(Kind.MINUS) ? algebra.negate(product()) : product();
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
        boolean tight = next.gap() == Gap.NONE && first.gap() == Gap.NONE;
        after = tight ? Juxtaposition.After.TIGHT_DIVISOR : Juxtaposition.After.DIVISOR;
        after = plain ? Juxtaposition.After.FRACTION : after;
      } else {
        product = algebra.multiply(product, signed(), next);
        after = Juxtaposition.After.FACTOR;
      }
    }
  }

  private T signed() {
    boolean negative = false;
    while (tokens.peek().isSign()) {
      negative ^= tokens.take().is(Kind.MINUS);
    }
    T value = power();
    return negative ? algebra.negate(value) : value;
  }

  private T power() {
    Token first = tokens.peek();
    T base = primary();
    exponents.checkOfFunction(first, first.kind() == dialect.called());
    if (first.kind() != dialect.called() || skipArgument(first)) {
      return raised(base);
    }
    // The argument may follow the exponent, as in A^2(x).
    T power = raised(base);
    if (!skipArgument(first) && !dialect.mayOmitArgument()) {
      throw first.invalid(
          "ambiguous: "
              + first.text()
              + " has an argument elsewhere, but not here; write it everywhere, or * for a"
              + " product");
    }
    return power;
  }

  /** Passes the (x) of A(x), if it is there. */
  private boolean skipArgument(Token function) {
    if (!tokens.peek().is(Kind.OPEN)) {
      return false;
    }
    Kind variable = function.is(Kind.Y) ? Kind.X : Kind.Y;
    if (!tokens.peek(1).is(variable) || !tokens.peek(2).is(Kind.CLOSE)) {
      throw tokens
          .peek()
          .invalid(
              "the function "
                  + function.text()
                  + " has another argument here: a functional equation is no curve; write * for a"
                  + " product");
    }
    Token open = open();
    tokens.take();
    close(open);
    return true;
  }

  private T raised(T base) {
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
    exponents.checkQuotient();
    descend(next);
    T exponent = signed();
    depth--;
    return algebra.power(base, exponent, next);
  }

  private static boolean beginsPrimary(Token token) {
    return switch (token.kind()) {
      case NUMBER, OPEN, ROOT, LATEX_ROOT, LATEX_FRACTION, VULGAR_FRACTION, BUILTIN -> true;
      default -> token.isSymbol();
    };
  }

  private T primary() {
    Token token = tokens.peek();
    if (!beginsPrimary(token)) {
      throw missingOperand(token);
    }
    seen.add(tokens.take().kind());
    descend(token);
    T value =
        switch (token.kind()) {
          case OPEN -> group(token);
          case BUILTIN -> calls.call(token);
          case PARAMETER -> parameter(token);
          case Y, SLOT -> calls.unknown(token);
          case ROOT -> algebra.root(radicand(), integer(token, token.text()), token);
          case LATEX_ROOT -> latexRoot(token);
          case LATEX_FRACTION -> algebra.divide(latexArgument(), latexArgument(), token);
          case VULGAR_FRACTION -> vulgarFraction(token);
          default -> algebra.atom(token);
        };
    depth--;
    return value;
  }

  private T parameter(Token name) {
    return new Parser<>(tokens.valueOf(name), algebra, Dialect.PLAIN).parse(Expression.Form.VALUE);
  }

  private T group(Token open) {
    brackets++;
    T value = sum();
    close(open);
    return algebra.bracketed(value, open);
  }

  /** Consumes an opening bracket, which {@link #close} must match. */
  Token open() {
    Token open = tokens.take();
    if (!open.is(Kind.OPEN)) {
      throw open.invalid("expected an opening bracket");
    }
    brackets++;
    return open;
  }

  void close(Token open) {
    brackets--;
    Token close = tokens.take();
    if (close.is(Kind.END) || close.is(Kind.EQUALS) || close.text().equals(";")) {
      throw open.invalid("unbalanced brackets: this " + open.text() + " is never closed");
    }
    if (!close.is(Kind.CLOSE)) {
      throw unexpected(close);
    }
    if (!open.isClosedBy(close)) {
      throw close.invalid("unbalanced brackets: " + close.text() + " cannot close " + open.text());
    }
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

  T integer(Token at, String text) {
    return algebra.atom(at.implied(Kind.NUMBER, text));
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
      return token.invalid(
          "expected a number, a name or a bracket"
              + (token.isAsTyped() ? ", but found " + token.text() : " here"));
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
          default -> "unexpected " + (token.isAsTyped() ? token.text() : "symbol");
        });
  }
}
