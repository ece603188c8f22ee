package org.puiseux.internal.input.curves.grammar;

import java.util.Set;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;

/** Refuses, or notes, an exponent wherever its writer may have meant something else. */
final class DoubtfulExponents {
  private final Tokens tokens;
  private final Set<String> notes;

  DoubtfulExponents(Tokens tokens, Set<String> notes) {
    this.tokens = tokens;
    this.notes = notes;
  }

  /**
   * Checks the exponent that comes next for a fraction or a product without brackets: x^1/2, x^2n.
   */
  void checkQuotient() {
    Token first = tokens.peek();
    if (first.text().equals("1") && isQuotient(0)) {
      throw tokens
          .peek(1)
          .invalid("ambiguous: write ^(1/2) for a root, or leave out ^1 for a quotient");
    }
    if (first.isInteger()
        && tokens.peek(1).is(Kind.PARAMETER)
        && tokens.peek(1).gap() == Token.Gap.NONE) {
      notes.add(
          "reading ^%1$s%2$s as the power %1$s, times %2$s; for the other reading, write ^(%1$s*%2$s)"
              .formatted(Source.abridged(first.text()), Source.abridged(tokens.peek(1).text())));
    }
    if (first.isSign() && isQuotient(1)) {
      String numerator = first.text() + Source.abridged(tokens.peek(1).text());
      String denominator = Source.abridged(tokens.peek(3).text());
      notes.add(
          "reading ^%1$s/%2$s as the power %1$s, divided by %2$s; for a root, write ^(%1$s/%2$s)"
              .formatted(numerator, denominator));
    }
  }

  private boolean isQuotient(int distance) {
    return tokens.peek(distance).isInteger()
        && tokens.peek(distance + 1).is(Kind.DIVIDE)
        && tokens.peek(distance + 2).isInteger();
  }

  /**
   * Refuses the derivative y^{(2)}, the iterate A^(2)(x), and the inverse function A^-1(x).
   *
   * @param base the first token of what was just read
   * @param called whether that is a function which is written with its argument
   */
  void checkOfFunction(Token base, boolean called) {
    if ((base.is(Kind.Y) || called) && tokens.peek().is(Kind.POWER) && mayBeNoPower(called)) {
      throw tokens
          .peek()
          .invalid(
              "ambiguous: this could be a power, or a derivative, an iterate or an inverse"
                  + " function; write a power as y^2 or A(x)^2");
    }
  }

  private boolean mayBeNoPower(boolean called) {
    int place = 1;
    StringBuilder brackets = new StringBuilder();
    while (tokens.peek(place).is(Kind.OPEN) && place <= 2) {
      brackets.append(tokens.peek(place++).text());
    }
    boolean negative = tokens.peek(place).is(Kind.MINUS);
    Token number = tokens.peek(negative ? ++place : place);
    if (!number.isInteger() || (!brackets.isEmpty() && !tokens.peek(place + 1).is(Kind.CLOSE))) {
      return false;
    }
    boolean beforeArgument = called && tokens.peek(place + brackets.length() + 1).is(Kind.OPEN);
    boolean inverse = negative && number.text().equals("1");
    return (!negative && "{(".contentEquals(brackets))
        || (beforeArgument && (inverse || "(".contentEquals(brackets)));
  }
}
