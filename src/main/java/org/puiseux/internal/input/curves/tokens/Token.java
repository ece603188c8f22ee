package org.puiseux.internal.input.curves.tokens;

import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;

/**
 * One sign, number or name of a text.
 *
 * @param text in its plain spelling, whatever the source has
 * @param gap what parts it from the token before
 */
public record Token(Kind kind, String text, Gap gap, Source source, int start) {
  public enum Kind {
    NUMBER,
    /** Letters with digits or a subscript, which a {@link Vocabulary} turns into the next six. */
    WORD,
    X,
    Y,
    GENERATOR,
    UNIT,
    /** A name that the user has given a value. */
    PARAMETER,
    /** The third variable of a homogeneous polynomial, which is set to 1. */
    Z,
    /** The unknown of a root object: Mathematica's #1 or Maple's _Z. */
    SLOT,
    /** The rest of a root object, after its polynomial: it says which root is meant. */
    SELECTOR,
    /** The name of a {@link Builtin}, before its bracket. */
    BUILTIN,
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    POWER,
    /** A raised integer, which is the text. */
    SUPERSCRIPT,
    /** A root sign, whose index is the text. */
    ROOT,
    /** LaTeX's root sign, which may have an index in square brackets. */
    LATEX_ROOT,
    LATEX_FRACTION,
    /** A fraction in one character; the text is numerator/denominator. */
    VULGAR_FRACTION,
    OPEN,
    CLOSE,
    EQUALS,
    /** The sign := or a colon. */
    DEFINES,
    ARROW,
    COMMA,
    /** A semicolon or a full stop. */
    STOP,
    END
  }

  public enum Gap {
    NONE,
    SPACE,
    LINE
  }

  public boolean is(Kind other) {
    return kind == other;
  }

  public boolean isSymbol() {
    return switch (kind) {
      case X, Y, Z, GENERATOR, UNIT, PARAMETER, SLOT -> true;
      default -> false;
    };
  }

  /** Whether this stands between two sides: =, := or the arrow of Mathematica's rule y -> f. */
  public boolean equates() {
    return kind == Kind.EQUALS || kind == Kind.ARROW || text.equals(":=");
  }

  public boolean isSign() {
    return kind == Kind.PLUS || kind == Kind.MINUS;
  }

  /** Whether this is a square bracket or a brace. */
  public boolean beginsList() {
    return kind == Kind.OPEN && !text.equals("(");
  }

  public boolean isClosedBy(Token close) {
    return close.is(Kind.CLOSE) && "([{".indexOf(text) == ")]}".indexOf(close.text);
  }

  public boolean isInteger() {
    return kind == Kind.NUMBER && Characters.digitsEnd(text, 0) == text.length();
  }

  /** A token that the text does not have, with this one's place for an error. */
  public Token implied(Kind impliedKind, String impliedText) {
    return new Token(impliedKind, impliedText, Gap.NONE, source, start);
  }

  /** A token for the part of this one that begins at an offset. */
  public Token part(Kind partKind, String partText, int offset) {
    int place = source.text().startsWith(text, start) ? start + offset : start;
    return new Token(partKind, partText, offset == 0 ? gap : Gap.NONE, source, place);
  }

  /** Whether the user spelled this token as its text does, so that a message may quote that. */
  public boolean isAsTyped() {
    return source.hasTyped(start, text);
  }

  public InvalidInputException invalid(String cause) {
    return source.invalid(start, cause);
  }

  public InvalidInputException invalid(Message cause) {
    return source.invalid(start, cause);
  }

  public LimitExceededException limit(String cause) {
    return new LimitExceededException(cause + source.place(start));
  }
}
