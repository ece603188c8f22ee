package org.puiseux.internal.input.curves.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.puiseux.internal.input.curves.tokens.Builtin;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** The grammar and the meaning of the {@link Builtin} functions. */
final class Calls<T> {
  private final Parser<T> parser;
  private final Tokens tokens;
  private final Algebra<T> algebra;

  /** How often y has occurred outside root objects, and likewise their unknown inside one. */
  private int functions;

  private int slots;

  Calls(Parser<T> parser, Tokens tokens, Algebra<T> algebra) {
    this.parser = parser;
    this.tokens = tokens;
    this.algebra = algebra;
  }

  boolean hasFunction() {
    return functions > 0;
  }

  /** The function y, or the unknown of a root object, for which y stands in. */
  T unknown(Token token) {
    functions += token.is(Kind.Y) ? 1 : 0;
    slots += token.is(Kind.SLOT) ? 1 : 0;
    return algebra.atom(token.is(Kind.Y) ? token : token.implied(Kind.Y, "y"));
  }

  /** The value of a call whose name has just been taken. */
  T call(Token name) {
    Builtin builtin = Objects.requireNonNull(Builtin.named(name.text()));
    if (builtin == Builtin.DETERMINANT) {
      return algebra.determinant(new MatrixGrammar<>(parser, tokens).rows(), name);
    }
    Token open = parser.open();
    T value =
        switch (builtin) {
          case EQUATION -> parser.equate(parser.sum(), next(name), name);
          case QUOTIENT -> algebra.divide(parser.sum(), next(name), name);
          case POWER -> algebra.power(parser.sum(), next(name), name);
          case REAL_ROOT -> algebra.root(parser.sum(), next(name), name);
          case ABS -> algebra.abs(parser.sum(), name);
          case COMPLEX -> algebra.add(parser.sum(), times(next(name), Kind.UNIT, name), name);
          case SUM, PRODUCT -> folded(builtin, name);
          case REVERSION -> algebra.reversion(parser.sum(), name);
          case WRAPPER -> parser.sum();
          case POLY -> poly();
          case COEFFICIENTS -> byCoefficients(open, name);
          case ROOT -> root(open, name);
          case ELLIPTIC, HYPERELLIPTIC -> weierstrass(builtin, name);
          default ->
              throw name.invalid(
                  Message.of(
                      "a matrix is no curve: write det(...) around it, or give it with ",
                      Remedy.Kind.MATRIX,
                      " for its eigenvalues"));
        };
    if (tokens.peek().is(Kind.COMMA)) {
      throw tokens.peek().invalid(name.text() + " has too many arguments");
    }
    parser.close(open);
    return value;
  }

  /** The polynomial det(y I - M), for the matrix M that comes next. */
  T characteristicPolynomial() {
    Token first = tokens.peek();
    List<List<T>> rows = new MatrixGrammar<>(parser, tokens).rows();
    if (hasFunction()) {
      throw first.invalid(
          "the entries of the matrix may have one variable; for a curve in two, write det(...)");
    }
    for (int i = 0; i < rows.size(); i++) {
      List<T> row = rows.get(i);
      row.replaceAll(algebra::negate);
      row.set(i, algebra.add(row.get(i), unknown(first.implied(Kind.Y, "y")), first));
    }
    return algebra.determinant(rows, first);
  }

  private T next(Token name) {
    if (!tokens.accept(Kind.COMMA)) {
      throw tokens.peek().invalid(name.text() + " needs a second argument");
    }
    return parser.sum();
  }

  private T times(T value, Kind symbol, Token at) {
    return algebra.multiply(value, algebra.atom(at.implied(symbol, "")), at);
  }

  private T folded(Builtin operation, Token name) {
    T value = parser.sum();
    while (tokens.accept(Kind.COMMA)) {
      value =
          operation == Builtin.SUM
              ? algebra.add(value, parser.sum(), name)
              : algebra.multiply(value, parser.sum(), name);
    }
    return value;
  }

  private T poly() {
    T value = parser.sum();
    while (tokens.peek().is(Kind.COMMA) && tokens.peek(1).isSymbol()) {
      tokens.take();
      tokens.take();
    }
    return value;
  }

  private T byCoefficients(Token open, Token name) {
    Token list = open.beginsList() ? null : parser.open();
    List<T> coefficients = new ArrayList<>(List.of(parser.integer(name, "0")));
    while (!tokens.peek().is(Kind.CLOSE)
        && (coefficients.size() == 1 || tokens.accept(Kind.COMMA))) {
      coefficients.add(1, parser.sum());
    }
    if (list != null) {
      parser.close(list);
    }
    return horner(coefficients, name);
  }

  /** Root[f(#1) &, k], RootOf(f(_Z)), MATLAB's root(f(y), y, k), or the radical root(c, n). */
  private T root(Token open, Token name) {
    int functionsBefore = functions;
    int slotsBefore = slots;
    T first = parser.sum();
    boolean hasSlot = slots > slotsBefore;
    if (hasSlot && functions > functionsBefore) {
      throw name.invalid("the polynomial of a root object can have only one other variable");
    }
    if (!hasSlot
        && tokens.peek().is(Kind.COMMA)
        && !tokens.peek(1).is(Kind.Y)
        && !name.text().endsWith("Of")
        && !open.beginsList()) {
      T index = next(name);
      return algebra.power(first, algebra.divide(parser.integer(name, "1"), index, name), name);
    }
    StringBuilder selector = new StringBuilder();
    while (tokens.peek().is(Kind.SELECTOR) || isSelector()) {
      selector.append(tokens.accept(Kind.COMMA) ? "," : "").append(tokens.take().text());
    }
    functions = functionsBefore;
    slots = slotsBefore;
    return algebra.rootOf(first, selector.toString(), name);
  }

  private boolean isSelector() {
    return tokens.peek().is(Kind.COMMA)
        && (tokens.peek(1).is(Kind.Y) || tokens.peek(1).isInteger());
  }

  /** The curve y^2 + h y = f, from f and h, from an elliptic curve's a-invariants, or as it is. */
  private T weierstrass(Builtin builtin, Token name) {
    int functionsBefore = functions;
    boolean listed = tokens.peek().text().equals("[");
    Token open = listed ? parser.open() : name;
    List<T> parts = new ArrayList<>(List.of(parser.equation()));
    while (tokens.accept(Kind.COMMA)) {
      parts.add(parser.sum());
    }
    if (listed) {
      parser.close(open);
    }
    if (functions > functionsBefore) {
      if (builtin == Builtin.ELLIPTIC && parts.size() == 1) {
        return parts.get(0);
      }
      throw name.invalid("the arguments of " + name.text() + " cannot depend on the function");
    }
    if (builtin == Builtin.ELLIPTIC && listed) {
      parts = fromInvariants(parts, name);
    } else if (parts.size() > 2) {
      throw name.invalid(name.text() + " takes f, or f and h, for y^2 + h*y = f");
    }
    T y = unknown(name.implied(Kind.Y, "y"));
    T left = times(parts.size() == 1 ? y : algebra.add(y, parts.get(1), name), Kind.Y, name);
    return parser.equate(left, parts.get(0), name);
  }

  /** The polynomials f and h, from [a1, a2, a3, a4, a6] or [a4, a6]. */
  private List<T> fromInvariants(List<T> a, Token name) {
    if (a.size() == 2) {
      return List.of(
          horner(
              List.of(parser.integer(name, "1"), parser.integer(name, "0"), a.get(0), a.get(1)),
              name));
    }
    if (a.size() != 5) {
      throw name.invalid(name.text() + " takes [a1, a2, a3, a4, a6] or [a4, a6]");
    }
    return List.of(
        horner(List.of(parser.integer(name, "1"), a.get(1), a.get(3), a.get(4)), name),
        horner(List.of(a.get(0), a.get(2)), name));
  }

  /** The polynomial in x with these coefficients, the highest first. */
  private T horner(List<T> coefficients, Token at) {
    T value = coefficients.get(0);
    for (T coefficient : coefficients.subList(1, coefficients.size())) {
      value = algebra.add(times(value, Kind.X, at), coefficient, at);
    }
    return value;
  }
}
