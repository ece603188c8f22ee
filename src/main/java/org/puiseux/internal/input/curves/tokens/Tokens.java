package org.puiseux.internal.input.curves.tokens;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token.Kind;

/** The tokens of a text with their names resolved, and a view of the next few. */
public final class Tokens {
  private final Lexer lexer;
  private final @Nullable Vocabulary vocabulary;
  private final Deque<Token> ahead = new ArrayDeque<>();
  private final boolean hasNameE;
  private Token last;

  /** The tokens with each word left whole, for a text whose names are not yet known. */
  public Tokens(Source source, int offset) {
    this(source, offset, null);
  }

  public Tokens(Source source, int offset, @Nullable Vocabulary vocabulary) {
    this.lexer = new Lexer(source, offset);
    this.vocabulary = vocabulary;
    this.hasNameE = vocabulary != null && vocabulary.hasNameE();
    this.last = new Token(Kind.END, "", Token.Gap.NONE, source, offset);
  }

  public Token peek() {
    if (ahead.isEmpty()) {
      read();
    }
    return ahead.getFirst();
  }

  /** The token that lies a number of places after the next. */
  public Token peek(int distance) {
    while (ahead.size() <= distance) {
      read();
    }
    Iterator<Token> tokens = ahead.iterator();
    for (int skipped = 0; skipped < distance; skipped++) {
      tokens.next();
    }
    return tokens.next();
  }

  public Token take() {
    last = peek();
    return ahead.removeFirst();
  }

  /** The token that was taken last. */
  public Token last() {
    return last;
  }

  /** The tokens of the value of a parameter among these tokens. */
  public Tokens valueOf(Token parameter) {
    return Objects.requireNonNull(vocabulary).valueOf(parameter);
  }

  public boolean accept(Kind kind) {
    boolean found = peek().is(kind);
    if (found) {
      take();
    }
    return found;
  }

  /** Cuts the first digit off the next token: an argument in LaTeX is one character. */
  public void splitDigit() {
    Token next = peek();
    if (next.isInteger() && next.text().length() > 1) {
      ahead.removeFirst();
      ahead.addFirst(next.part(Kind.NUMBER, next.text().substring(1), 1));
      ahead.addFirst(next.part(Kind.NUMBER, next.text().substring(0, 1), 0));
    }
  }

  private void read() {
    Token token = lexer.next();
    if (token.is(Kind.WORD) && vocabulary != null) {
      vocabulary.split(token, ahead);
      return;
    }
    if (hasNameE && token.is(Kind.NUMBER) && token.text().indexOf('e') >= 0) {
      throw token.invalid(
          "ambiguous: e is a name here, and also marks a power of ten; write 2*e or 2*10^3");
    }
    ahead.add(token);
  }
}
