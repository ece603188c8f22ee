package org.puiseux.internal.input.curves.tokens;

import org.puiseux.internal.input.curves.tokens.Token.Gap;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.work.Work;

/** Cuts a text into tokens, one at a time, so that a long text needs no memory of its own. */
public final class Lexer {
  private final Source source;
  private final Cursor cursor;
  private final BuiltinLexer builtins;
  private boolean betweenStatements = true;
  private Gap gap = Gap.NONE;
  private int start;

  public Lexer(Source source, int offset) {
    this.source = source;
    this.cursor = new Cursor(source, offset);
    this.builtins = new BuiltinLexer(source, cursor);
  }

  public Token next() {
    Work.checkpoint();
    int previousEnd = cursor.offset();
    gap = cursor.skipGap(betweenStatements);
    builtins.skipRing();
    start = cursor.offset();
    int c = cursor.peek();
    if (c == Cursor.END) {
      return new Token(Kind.END, "", gap, source, previousEnd);
    }
    Token token = tokenAt(c);
    betweenStatements = token.is(Kind.STOP);
    builtins.follow(token);
    return token;
  }

  private Token tokenAt(int c) {
    if (Characters.isDigit(c) || (c == '.' && isDigitAfterPoint())) {
      return number();
    }
    if (Characters.isLetter(c)) {
      return word();
    }
    if (Characters.lowered(c) != 0) {
      return superscript();
    }
    if (c == '%' && cursor.accept("%i")) {
      return token(Kind.WORD, "I");
    }
    if (c == '$') {
      return numbered(new StringBuilder().appendCodePoint(cursor.take()));
    }
    if (builtins.acceptSlot()) {
      return token(Kind.SLOT, c == '#' ? "#1" : "_Z");
    }
    if (builtins.seesSelector()) {
      return token(Kind.SELECTOR, builtins.takeSelector());
    }
    return c == '\\' ? backslash() : sign(cursor.take());
  }

  private Token backslash() {
    String name = cursor.seenCharacterName();
    if (name == null) {
      return command(cursor.takeCommand());
    }
    char c = Characters.named(name);
    if (c == 0) {
      throw source.invalid(start, "unknown character \\[" + Source.abridged(name) + "]");
    }
    cursor.accept("\\[" + name + "]");
    if (!Characters.isLetter(c)) {
      return sign(c);
    }
    StringBuilder word = new StringBuilder().append(c);
    cursor.takeDigits(word);
    return token(Kind.WORD, word.toString());
  }

  private Token sign(int c) {
    return switch (c) {
      case '+' -> token(Kind.PLUS, "+");
      case '-' -> cursor.accept('>') ? token(Kind.ARROW, "->") : token(Kind.MINUS, "-");
      case '*' -> cursor.accept('*') ? token(Kind.POWER, "**") : token(Kind.TIMES, "*");
      case '/' -> token(Kind.DIVIDE, "/");
      case '^' -> token(Kind.POWER, "^");
      case '(', '[', '{' -> token(Kind.OPEN, Character.toString(c));
      case ')', ']', '}' -> token(Kind.CLOSE, Character.toString(c));
      case '=' -> token(Kind.EQUALS, cursor.accept('=') ? "==" : "=");
      case ':' -> token(Kind.DEFINES, cursor.accept('=') ? ":=" : ":");
      case '≔' -> token(Kind.DEFINES, ":=");
      case '→', '↦' -> token(Kind.ARROW, "->");
      case ',' -> token(Kind.COMMA, ",");
      case ';' -> token(Kind.STOP, ";");
      // MATLAB writes its operators with a point in front.
      case '.' -> "*/^".indexOf(cursor.peek()) >= 0 ? sign(cursor.take()) : token(Kind.STOP, ".");
      case '√' -> token(Kind.ROOT, "2");
      case '∛' -> token(Kind.ROOT, "3");
      case '∜' -> token(Kind.ROOT, "4");
      case '∞' -> token(Kind.WORD, "infinity");
      default -> vulgarFraction(c);
    };
  }

  private Token vulgarFraction(int c) {
    String fraction = Characters.vulgarFraction(c);
    if (fraction == null) {
      String hint = c == 0xfffd || c == '?' ? "; the text may be in another encoding" : "";
      hint = "'′″’".indexOf(c) >= 0 ? "; an equation with a derivative is no curve" : hint;
      throw source.invalid(start, "unexpected character " + Characters.describe(c) + hint);
    }
    return token(Kind.VULGAR_FRACTION, fraction);
  }

  private Token command(String name) {
    return switch (name) {
      case "cdot", "times", "ast", "*" -> token(Kind.TIMES, "*");
      case "div" -> token(Kind.DIVIDE, "/");
      case "frac", "dfrac", "tfrac" -> token(Kind.LATEX_FRACTION, "\\frac");
      case "sqrt" -> token(Kind.LATEX_ROOT, "2");
      case "{" -> token(Kind.OPEN, "{");
      case "}" -> token(Kind.CLOSE, "}");
      case "colon", "coloneqq" -> token(Kind.DEFINES, ":");
      case "det" -> token(Kind.BUILTIN, "det");
      case "imath" -> token(Kind.WORD, "I");
      default -> {
        if (!Words.isGreek(name) && !Words.isRefused(name)) {
          throw source.invalid(start, "unknown LaTeX command \\" + Source.abridged(name));
        }
        // Spelled out, xi could pass for x*i.
        StringBuilder word = new StringBuilder(name.equals("xi") ? "ξ" : name);
        takeSubscript(word);
        yield token(Kind.WORD, word.toString());
      }
    };
  }

  private boolean isDigitAfterPoint() {
    return Characters.digitsEnd(source.text(), start + 1) > start + 1;
  }

  private Token number() {
    StringBuilder number = new StringBuilder();
    cursor.takeDigits(number);
    boolean point = cursor.accept('.');
    if (point) {
      cursor.takeDigits(number.append('.'));
    }
    if (point && cursor.peek() == '`' && !cursor.sees("```")) {
      skipPrecisionMark();
    }
    int end = cursor.offset();
    // Mathematica writes 1.5*^-3, and PARI/GP 1.5 E-3.
    if (cursor.accept('e')
        || cursor.accept('E')
        || cursor.accept("*^")
        || (point && cursor.accept(" E"))) {
      StringBuilder exponent = new StringBuilder("e");
      if (!cursor.accept('+') && cursor.accept('-')) {
        exponent.append('-');
      }
      if (cursor.takeDigits(exponent)) {
        number.append(exponent);
      } else {
        cursor.moveTo(end);
      }
    }
    return token(Kind.NUMBER, number.toString());
  }

  /** Mathematica writes 1.5` and 1.5`20. for a number with its precision. */
  private void skipPrecisionMark() {
    cursor.take();
    cursor.accept('`');
    if (cursor.takeDigits(new StringBuilder()) && cursor.accept('.')) {
      cursor.takeDigits(new StringBuilder());
    }
  }

  private Token superscript() {
    StringBuilder exponent = new StringBuilder().append(Characters.lowered(cursor.take()));
    while (Characters.isDigit(Characters.lowered(cursor.peek()))) {
      exponent.append(Characters.lowered(cursor.take()));
    }
    if (!Characters.isDigit(exponent.charAt(exponent.length() - 1))) {
      throw source.invalid(start, "a raised sign needs raised digits after it");
    }
    return token(Kind.SUPERSCRIPT, exponent.toString());
  }

  /** Letters, then digits or a subscript; so x2y3 is two words, and x_1x_2 as well. */
  private Token word() {
    String builtin = builtins.takeName();
    if (builtin != null) {
      return token(Kind.BUILTIN, builtin);
    }
    int index = takeRootName();
    if (index > 0) {
      return token(Kind.ROOT, Integer.toString(index));
    }
    StringBuilder word = new StringBuilder();
    do {
      word.appendCodePoint(cursor.take());
    } while (Characters.isLetter(cursor.peek()) && !cursor.sees("sqrt") && !cursor.sees("Sqrt"));
    if (!cursor.takeDigits(word)) {
      takeSubscript(word);
    }
    // After a small letter or I, the point is more likely that of a decimal.
    boolean structure =
        Character.isUpperCase(word.charAt(0)) ? !"I".contentEquals(word) : "k".contentEquals(word);
    return structure && cursor.isBeforeIndex(cursor.offset() - 1)
        ? numbered(word)
        : token(Kind.WORD, word.toString());
  }

  /** Magma's K.1, the first generator of K. */
  private Token numbered(StringBuilder structure) {
    cursor.take();
    cursor.takeDigits(structure.append('.'));
    return token(Kind.WORD, structure.toString());
  }

  private int takeRootName() {
    if (cursor.accept("sqrt") || cursor.accept("Sqrt") || cursor.accept("SQRT")) {
      return 2;
    }
    return cursor.accept("cbrt") || cursor.accept("CubeRoot") ? 3 : 0;
  }

  /** Adds an underscore and the subscript, if there is one. Mathematica's x_ is plain x. */
  private void takeSubscript(StringBuilder word) {
    StringBuilder subscript = new StringBuilder();
    if (cursor.accept('_')) {
      boolean braced = cursor.accept('{');
      if (braced || !cursor.takeDigits(subscript)) {
        while (Characters.isLetter(cursor.peek()) || Characters.isDigit(cursor.peek())) {
          subscript.appendCodePoint(cursor.take());
        }
      }
      if (braced && !cursor.accept('}')) {
        throw source.invalid(cursor.offset(), "a subscript holds only letters and digits");
      }
    }
    while (Characters.isSubscript(cursor.peek())) {
      subscript.append((char) (cursor.take() - '₀' + '0'));
    }
    if (!subscript.isEmpty()) {
      word.append('_').append(subscript);
    }
  }

  private Token token(Kind kind, String text) {
    return new Token(kind, text, gap, source, start);
  }
}
