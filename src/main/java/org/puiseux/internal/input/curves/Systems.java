package org.puiseux.internal.input.curves;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.systems.Definition;
import org.puiseux.internal.input.curves.tokens.Lexer;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Gap;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * Recognises several equations or curves in a text that was refused as one curve. They are looked
 * for only then, so that an ordinary curve is read no more slowly.
 */
final class Systems {
  private Systems() {}

  /**
   * The curve of a text that is a system, or has a reversion.
   *
   * @param first why it is not one curve, which is thrown unless there is more to say
   */
  static ParsedCurve read(
      StrippedText text, GivenField given, Conventions conventions, InvalidInputException first) {
    List<Definition> definitions;
    try {
      definitions = Definition.ofSeries(text, given, conventions);
    } catch (InvalidInputException e) {
      throw explain(text, first);
    }
    if (definitions.isEmpty()) {
      throw explain(text, first);
    }
    return new SystemReader(definitions, given, conventions).read();
  }

  /** The error that names what the text is, if it is such; else the first error. */
  static InvalidInputException explain(StrippedText text, InvalidInputException first) {
    Token second;
    try {
      // Singular lists the generators of an ideal as _[1]=, _[2]= and so on.
      int listed = text.source().text().indexOf("[2]=");
      second = listed >= 0 ? new Lexer(text.source(), listed).next() : secondPart(text);
    } catch (InvalidInputException | LimitExceededException e) {
      return first;
    }
    if (second == null) {
      return first;
    }
    return second.invalid(
        Message.of(
            "a system of equations, or a list, is not one curve unless each left side is an unknown, as in {A = 1 + x*A*B, B = x + A^2}; for a curve on each line use ",
            Remedy.Kind.MANY_CURVES,
            ", and for the eigenvalues of a matrix ",
            Remedy.Kind.MATRIX));
  }

  /** A second = that belongs to another equation, or a comma between two members of a list. */
  private static @Nullable Token secondPart(StrippedText text) {
    Lexer lexer = new Lexer(text.source(), text.start());
    Deque<Boolean> lists = new ArrayDeque<>();
    boolean equation = false;
    boolean parted = false;
    Token previous = null;
    Token token = lexer.next();
    while (!token.is(Kind.END)) {
      Token next = lexer.next();
      boolean comma = token.is(Kind.COMMA) && !next.is(Kind.END) && !isDecimal(previous, next);
      if (token.is(Kind.OPEN)) {
        lists.addFirst(beginsList(previous, token, lists));
      } else if (token.is(Kind.CLOSE)) {
        lists.pollFirst();
      } else if (comma && !Boolean.FALSE.equals(lists.peekFirst())) {
        return token;
      }
      parted |=
          comma
              || token.is(Kind.STOP)
              || token.text().equals("and")
              || isAfterBreak(previous, token);
      if (token.equates() || token.text().equals("Eq")) {
        if (equation && parted) {
          return token;
        }
        equation = true;
        parted = false;
      }
      previous = token;
      token = next;
    }
    return null;
  }

  private static boolean isDecimal(@Nullable Token before, Token after) {
    return before != null
        && before.is(Kind.NUMBER)
        && after.is(Kind.NUMBER)
        && after.gap() == Gap.NONE;
  }

  /** Whether a line, or Mathematica's &amp;&amp;, ends before a token without an operator. */
  private static boolean isAfterBreak(@Nullable Token previous, Token token) {
    return token.gap() == Gap.LINE
        && !token.is(Kind.EQUALS)
        && previous != null
        && !previous.is(Kind.EQUALS);
  }

  /** The brackets of a list and of an ideal, but not those of a function or of its arguments. */
  private static boolean beginsList(@Nullable Token previous, Token open, Deque<Boolean> outer) {
    if (previous != null && previous.is(Kind.BUILTIN)) {
      return previous.text().equalsIgnoreCase("ideal");
    }
    boolean first =
        previous == null
            || previous.is(Kind.OPEN)
            || previous.is(Kind.EQUALS)
            || previous.is(Kind.DEFINES);
    return first && !open.text().equals("(") && !Boolean.FALSE.equals(outer.peekFirst());
  }
}
