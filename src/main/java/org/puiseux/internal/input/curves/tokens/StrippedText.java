package org.puiseux.internal.input.curves.tokens;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.naming.Heading;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * A text without what other systems print around a curve: prompts, labels, the ring that it lies
 * in, and brackets around the whole.
 *
 * @param source ends where the curve does
 * @param start where the curve, or its {@link Heading}, begins
 */
public record StrippedText(Source source, int start) {
  public static final Message OVER_FINITE_FIELD =
      Message.of(
          "a curve over a finite field is not read: give it over Q, and to expand it modulo a prime use ",
          Remedy.Kind.MODULO);

  /** Wrappings are short, so only so many characters at each end are searched for one. */
  private static final int REACH = 400;

  private static final int MOST_LAYERS = 8;

  /** Loaded only for a text that is more than a plain formula. */
  private static final class Patterns {
    static final Pattern PROMPT =
        Pattern.compile(
            "\\s*(?:"
                + String.join(
                    "|",
                    "(?:In|Out) ?\\[\\d*] ?(?://\\w+)? ?(?::=|=|:)", // Mathematica, IPython
                    "[A-Za-z_]\\w*\\[\\d+] ?=(?!=)", // Singular
                    "LinearAlgebra:-", // Maple
                    "\\(%[io]\\d+\\)", // Maxima
                    "%\\d+ ?=(?=[^\\n\\r]*\\s*\\z)", // PARI/GP
                    "(?:gp|julia)? ?>+|\\?|<math[^>]*>",
                    "\\(?[\\w, ]{1,20}\\)? ?\\|-->", // Sage's functions
                    "[\\w ]*(?:[Cc]urve|Scheme)[^\\n]*?\\sdefined\\s+by:?", // Sage, Magma
                    "[Ee]xpansion of(?: the)?(?: o\\.(?=g\\.f))?", // the OEIS
                    "(?:[OE]\\.)?[Gg]\\.f\\.(?: \\w\\(\\w\\))?(?: satisfies)?:?", // the OEIS
                    "(?:\\p{L}{3}[\\p{L}\\d _.'’-]*|\\p{L}\\w*(?:\\(\\d+\\))? ?):(?![=:])"
                        + "(?!\\s*\\([^()]*\\)\\s*(?:->|→|↦))") // a label
                + ")");

    static final Pattern TAIL =
        Pattern.compile(
            "(?s)\\s(?:o\\d+ : |of (?:Multi|Uni)variate |over (?:Rational|Integer|Algebraic|Number"
                + "|Finite|Complex|Real|Cyclotomic|Quadratic|Ring|GF|QQ)).*|</math>\\s*\\z"
                + "|\\sin powers of \\p{L}(?=\\.?\\s*\\z)"
                + "|,\\s*domain ?= ?['\"][^'\"]*['\"](?=\\)\\s*\\z)");

    static final Pattern FINITE_FIELD =
        Pattern.compile("Finite [Ff]ield|\\bGF\\(|integers modulo|ZZ/|modulus ?=");

    static final Pattern NUMBER_FIELD = Pattern.compile("(?:Number|Cyclotomic|Quadratic) Field");
  }

  public static StrippedText of(Source typed, GivenField given) {
    StrippedText stripped = new StrippedText(Typesetting.flattened(typed), 0);
    for (int layer = 0; layer < MOST_LAYERS; layer++) {
      StrippedText inner = stripped.isPlain() ? stripped : stripped.withoutWords(given);
      inner = inner.withoutQuotes().withoutBrackets();
      if (inner.start == stripped.start && inner.end() == stripped.end()) {
        break;
      }
      stripped = inner;
    }
    return stripped;
  }

  private int end() {
    return source.text().length();
  }

  /** Whether the text has none of the marks of a wrapping near its ends. */
  private boolean isPlain() {
    String text = source.text();
    String ends =
        text.substring(start, Math.min(end(), start + REACH))
            + text.substring(Math.max(start, end() - REACH));
    for (String mark :
        List.of(":", "[", "{", "%", ">", "?", " o", "\nover", "defined", ".f.", "domain")) {
      if (ends.contains(mark)) {
        return false;
      }
    }
    return true;
  }

  private StrippedText withoutWords(GivenField given) {
    String text = source.text();
    int from = Math.max(start, wikiFormula());
    // A prompt such as %1 = looks like a comment, and a comment may stand before any other.
    int prompt = pastPrompt(from, given);
    prompt = prompt >= 0 ? prompt : pastPrompt(pastGap(from).offset(), given);
    from = Math.max(from, prompt);
    Matcher tail = Patterns.TAIL.matcher(text).region(Math.max(from, end() - REACH), end());
    if (!tail.find() || isInComment(tail.start())) {
      return new StrippedText(source, from);
    }
    requireField(tail.start(), tail.end(), given);
    Source kept = new Rewriting(source).copy(0, tail.start()).copy(tail.end(), end()).source();
    return new StrippedText(kept, from);
  }

  /** A formula copied from Wikipedia comes twice: as it looks, and then in LaTeX. */
  private int wikiFormula() {
    String text = source.text();
    int latex = text.indexOf("{\\displaystyle", start);
    String look = latex < 0 ? "" : text.substring(start, latex);
    return look.contains("=") && !look.contains("^") && text.indexOf('=', latex) > 0 ? latex : 0;
  }

  /** The end of a prompt that begins at a place and has a formula after it; else -1. */
  private int pastPrompt(int from, GivenField given) {
    Matcher prompt =
        Patterns.PROMPT.matcher(source.text()).region(from, Math.min(end(), from + REACH));
    if (!prompt.useTransparentBounds(true).lookingAt()) {
      return -1;
    }
    int next = pastGap(prompt.end()).peek();
    if (next == Cursor.END || ";:,".indexOf(next) >= 0) {
      return -1;
    }
    requireField(from, prompt.end(), given);
    return prompt.end();
  }

  private Cursor pastGap(int offset) {
    Cursor cursor = new Cursor(source, offset);
    cursor.skipGap(true);
    return cursor;
  }

  private boolean isInComment(int offset) {
    String text = source.text();
    String line = text.substring(text.lastIndexOf('\n', offset) + 1, offset + 1);
    return line.contains("//")
        || line.contains("\\\\")
        || line.indexOf('#') >= 0
        || line.lastIndexOf('%') > line.indexOf('=')
        || text.indexOf("*)", offset) >= 0
        || text.indexOf("*/", offset) >= 0;
  }

  /** The words that are passed over must not put the curve in another field than ours. */
  private void requireField(int from, int to, GivenField given) {
    Matcher finite = Patterns.FINITE_FIELD.matcher(source.text()).region(from, to);
    if (finite.find()) {
      throw source.invalid(finite.start(), OVER_FINITE_FIELD);
    }
    Matcher number = Patterns.NUMBER_FIELD.matcher(source.text()).region(from, to);
    if (given.name() == null && number.find()) {
      throw source.invalid(
          number.start(),
          Message.of("define the generator of this field with ", Remedy.Kind.FIELD));
    }
  }

  /** Removes brackets around the whole text, if they hold more than an expression. */
  private StrippedText withoutBrackets() {
    if ("([{\\".indexOf(pastGap(start).peek()) < 0) {
      return this;
    }
    Lexer lexer = new Lexer(source, start);
    Token open = lexer.next();
    Token close = open.is(Kind.OPEN) ? endOfStatement(lexer, open) : null;
    if (close == null || !open.isClosedBy(close)) {
      return this;
    }
    Token after = lexer.next();
    while (isPunctuation(after)) {
      after = lexer.next();
    }
    int inside = open.start() + (source.text().startsWith("\\", open.start()) ? 2 : 1);
    return after.is(Kind.END) ? between(inside, close.start()) : this;
  }

  /** Removes quotes around the whole text, which a spreadsheet or a Windows shell leaves. */
  private StrippedText withoutQuotes() {
    String text = source.text();
    int open = pastGap(start).offset();
    int quote = open < end() ? "\"'“‘".indexOf(text.charAt(open)) : -1;
    int close = quote < 0 ? -1 : text.indexOf("\"'”’".charAt(quote), open + 1);
    return close >= 0 && text.substring(close + 1).isBlank() ? between(open + 1, close) : this;
  }

  private StrippedText between(int from, int to) {
    return new StrippedText(new Rewriting(source).copy(0, to).source(), from);
  }

  /**
   * The bracket that closes an open one, if an equation or LaTeX's last stop is between; or null.
   */
  private static @Nullable Token endOfStatement(Lexer lexer, Token open) {
    boolean statement = false;
    boolean stopped = false;
    int depth = 1;
    for (Token token = lexer.next(); !token.is(Kind.END); token = lexer.next()) {
      depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
      if (depth == 0) {
        return statement || stopped ? token : null;
      }
      statement |= token.equates() || token.is(Kind.DEFINES);
      stopped = isPunctuation(token) && open.text().equals("{");
    }
    return null;
  }

  private static boolean isPunctuation(Token token) {
    return token.is(Kind.STOP) || token.is(Kind.COMMA);
  }
}
