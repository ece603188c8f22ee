package org.puiseux.internal.input.curves.grammar;

import java.util.Set;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Gap;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** Refuses a product without a sign wherever its writer may have meant something else. */
final class Juxtaposition {
  /** What comes before the factor. */
  enum After {
    FACTOR,
    /** A quotient of integers, such as 1/2. */
    FRACTION,
    /** Any other divisor, with no space beside its bar. */
    TIGHT_DIVISOR,
    /** Any other divisor. */
    DIVISOR
  }

  private final Tokens tokens;
  private final boolean singularNotation;
  private final Set<String> notes;

  Juxtaposition(Tokens tokens, boolean singularNotation, Set<String> notes) {
    this.notes = notes;
    this.tokens = tokens;
    this.singularNotation = singularNotation;
  }

  /** Whether the factor that was just read, from its first token, is an integer with any sign. */
  boolean isIntegerFrom(Token first) {
    Token last = tokens.last();
    return last.isInteger() && last.start() - first.start() <= (first.is(Kind.MINUS) ? 1 : 0);
  }

  /** Checks that the next token can begin a further factor. */
  void check(After after, boolean inBrackets) {
    Token last = tokens.last();
    Token next = tokens.peek();
    if (next.gap() == Gap.LINE && !inBrackets) {
      throw next.invalid(
          "this line does not begin with an operator, and the one before does not end with one;"
              + " write * for a product, # before a title, and one curve only");
    }
    // Maple and Mathematica print .5 - I .25.
    boolean afterUnit = last.is(Kind.UNIT) && next.gap() == Gap.SPACE;
    if (next.is(Kind.NUMBER) && !afterUnit && !isSpacedRadical()) {
      throw next.invalid("an operator is missing before this number; write * or ^");
    }
    if (last.is(Kind.NUMBER) && isFirstColumn(last, next)) {
      throw next.invalid(
          Message.of(
              "ambiguous: the number before this tab could be a label or a factor; write * for a product, and use ",
              Remedy.Kind.MANY_CURVES,
              " for a table of curves"));
    }
    checkSideOfBar(after, last, next);
    if (last.isInteger() && isNumericFraction()) {
      throw next.invalid(
          "ambiguous: a mixed number or a product; write + or * before the fraction");
    }
    if (isEquationNumber(next)) {
      throw next.invalid(
          "ambiguous: the number of the equation, or a factor; leave it out, or write *");
    }
    if (isCall(last, next)) {
      throw next.invalid(
          "ambiguous: this could be an argument, an index, repeating digits or a factor; write *"
              + " for a product, and a variable by its name alone");
    }
  }

  private void checkSideOfBar(After after, Token last, Token next) {
    // Singular prints 1/2x3 and Mathematica 1/2 x, and both mean the fraction times the rest.
    boolean fractionFirst = after == After.FRACTION && (singularNotation || next.gap() != Gap.NONE);
    if (after == After.TIGHT_DIVISOR && isSetOff(last, next)) {
      notes.add(
          "reading a factor after a quotient and a space as above the fraction bar, as Mathematica"
              + " does: 1/(2 x) (1 + x) is (1 + x)/(2*x)");
    } else if (after != After.FACTOR && !fractionFirst) {
      throw next.invalid(
          "ambiguous: this factor could be above or below the fraction bar; write (1/2)*x or"
              + " 1/(2*x)");
    }
  }

  /** Whether a number begins the text, and a tab parts it from the next token. */
  private static boolean isFirstColumn(Token number, Token next) {
    String text = number.source().text();
    return next.start() > 0 && text.charAt(next.start() - 1) == '\t' && number.start() == 0;
  }

  /** Whether a space and a bracket part a factor from the divisor before it. */
  private static boolean isSetOff(Token last, Token next) {
    return next.gap() != Gap.NONE
        && (last.is(Kind.CLOSE) || next.is(Kind.OPEN) || next.is(Kind.ROOT));
  }

  /** Mathematica prints 3 2^(1/3). */
  private boolean isSpacedRadical() {
    return tokens.peek().gap() != Gap.NONE
        && tokens.peek(1).is(Kind.POWER)
        && tokens.peek(2).is(Kind.OPEN)
        && (tokens.peek(4).is(Kind.DIVIDE) || tokens.peek(3).is(Kind.LATEX_FRACTION));
  }

  private boolean isNumericFraction() {
    if (!tokens.peek().is(Kind.LATEX_FRACTION)) {
      return tokens.peek().is(Kind.VULGAR_FRACTION);
    }
    return tokens.peek(1).isInteger()
        || (tokens.peek(2).isInteger()
            && tokens.peek(3).is(Kind.CLOSE)
            && tokens.peek(5).isInteger()
            && tokens.peek(6).is(Kind.CLOSE));
  }

  private boolean isEquationNumber(Token open) {
    return open.text().equals("(")
        && open.gap() != Gap.NONE
        && tokens.peek(1).is(Kind.NUMBER)
        && tokens.peek(2).is(Kind.CLOSE)
        && (tokens.peek(3).is(Kind.END) || tokens.peek(3).is(Kind.STOP));
  }

  /** Maple's y(x), Singular's x(1), Mathematica's x[1], and the decimal 0.1(6). */
  private boolean isCall(Token last, Token open) {
    if (!open.is(Kind.OPEN) || open.text().equals("{") || !tokens.peek(2).is(Kind.CLOSE)) {
      return false;
    }
    boolean decimal = last.is(Kind.NUMBER) && !last.isInteger() && tokens.peek(1).isInteger();
    return decimal
        || last.is(Kind.X)
        || last.is(Kind.Y)
        || last.is(Kind.Z)
        || last.is(Kind.PARAMETER)
        || last.is(Kind.GENERATOR);
  }
}
