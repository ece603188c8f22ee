package org.puiseux.internal.input.curves.naming;

import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Gap;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;

/** Goes through the words of a text, and finds the bracket that each may be applied to. */
final class Applications {
  /** The most tokens of an exponent between a name and its bracket, as in A^{(-1)}(x). */
  private static final int LONGEST_EXPONENT = 6;

  /**
   * One occurrence of a word.
   *
   * @param bracket the opening bracket that follows it; null if none does
   * @param raised whether an exponent stands between the two, as in A^2(x)
   * @param braced whether LaTeX's braces stand around the word, as in \mathrm{A}(x)
   */
  record Use(Token word, @Nullable Token bracket, boolean raised, boolean braced) {
    /** Whether the word stands directly before a bracket. */
    boolean isApplied() {
      return bracket != null && !raised;
    }
  }

  private final Tokens tokens;
  private Token beforeLast;

  Applications(Source source, int offset) {
    tokens = new Tokens(source, offset);
    beforeLast = tokens.last();
  }

  /** The next word; null after the last. */
  @Nullable Use next() {
    while (!tokens.peek().is(Kind.END)) {
      Token previous = tokens.last();
      boolean afterBrace = previous.text().equals("{") && !isOperand(beforeLast, previous);
      beforeLast = previous;
      Token token = tokens.take();
      if (token.is(Kind.WORD)) {
        return use(token, afterBrace && tokens.peek().text().equals("}"));
      }
    }
    return null;
  }

  /** Whether a brace opens the operand of a LaTeX command, such as the denominator of \frac. */
  private static boolean isOperand(Token before, Token brace) {
    return switch (before.kind()) {
      case LATEX_FRACTION, LATEX_ROOT, ROOT, POWER -> true;
      case CLOSE -> !before.text().equals(")") && brace.gap() == Gap.NONE;
      default -> false;
    };
  }

  private Use use(Token word, boolean braced) {
    int afterWord = braced ? 1 : 0;
    int place = pastExponent(afterWord);
    Token open = tokens.peek(place);
    if (open.text().equals("{")) {
      // Braces alone make a factor, but SymPy writes an argument as {\left(x\right)}.
      open = tokens.peek(place + 1);
    }
    boolean found = open.is(Kind.OPEN) && !open.text().equals("{");
    return new Use(word, found ? open : null, place > afterWord, braced);
  }

  /** The distance of the token after the exponent at a distance; the same if there is none. */
  private int pastExponent(int place) {
    if (!tokens.peek(place).is(Kind.POWER)) {
      return tokens.peek(place).is(Kind.SUPERSCRIPT) ? place + 1 : place;
    }
    int depth = 0;
    for (int k = 1; k <= LONGEST_EXPONENT; k++) {
      Token token = tokens.peek(place + k);
      depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
      if (depth == 0 && !token.isSign()) {
        return place + k + 1;
      }
    }
    return place;
  }
}
