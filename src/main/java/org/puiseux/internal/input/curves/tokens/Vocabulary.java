package org.puiseux.internal.input.curves.tokens;

import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * The names that a text may use.
 *
 * @param symbols the kind of token for each name
 * @param digitsAreExponents whether x3 can stand for x^3, as in Singular
 * @param allowed says which names there are, for the message about any other
 * @param values the value of each symbol that is a parameter
 */
public record Vocabulary(
    Map<String, Kind> symbols,
    boolean digitsAreExponents,
    Message allowed,
    Map<String, Value> values) {
  /**
   * The value of a parameter. It is kept as a text, and read wherever the name stands, so that its
   * roots join the field of whatever uses it.
   *
   * @param vocabulary the names that were known when the value was given
   */
  public record Value(Source source, Vocabulary vocabulary) {
    /** The tokens of the value, from the first. */
    public Tokens tokens() {
      return new Tokens(source, 0, vocabulary);
    }
  }

  /** The names of I, and of the field's generator if there is one. */
  public static Map<String, Kind> constants(@Nullable String generator) {
    Map<String, Kind> symbols = new HashMap<>();
    for (String unit : List.of("I", "i", "j", "im")) {
      symbols.put(unit, Kind.UNIT);
    }
    if (generator != null) {
      symbols.put(generator, Kind.GENERATOR);
    }
    return symbols;
  }

  /** The tokens of the value of a parameter. */
  public Tokens valueOf(Token parameter) {
    return Objects.requireNonNull(values.get(parameter.text())).tokens();
  }

  /** Whether a name such as e or e1 could be taken for the exponent of a decimal. */
  boolean hasNameE() {
    for (String name : symbols.keySet()) {
      if (Words.letters(name).equalsIgnoreCase("e")) {
        return true;
      }
    }
    return false;
  }

  /** Adds the tokens for a word, which can be a product such as xy or Ix2. */
  public void split(Token word, Deque<Token> tokens) {
    String text = word.text();
    Kind whole = symbols.get(text);
    if (whole != null) {
      tokens.add(new Token(whole, text, word.gap(), word.source(), word.start()));
      return;
    }
    if (Words.isNumbered(text)) {
      tokens.add(generator(word));
      return;
    }
    Message refusal = Words.refusal(Words.letters(text));
    if (refusal != null) {
      throw word.invalid(refusal);
    }
    if (text.length() > InputLimits.DEGREE_X) {
      throw word.limit("a word can have at most " + InputLimits.DEGREE_X + " letters");
    }
    for (int offset = 0; offset < text.length(); ) {
      Token symbol = longestSymbol(word, offset);
      tokens.add(symbol);
      offset += symbol.text().length();
      if (offset < text.length() && Characters.isDigit(text.charAt(offset))) {
        tokens.add(word.part(Kind.SUPERSCRIPT, text.substring(offset), offset));
        return;
      }
    }
  }

  /** Magma's K.1, where it is no variable. */
  private Token generator(Token word) {
    if (!word.text().endsWith(".1")) {
      throw word.invalid(unknown(word.text()));
    }
    if (!symbols.containsValue(Kind.GENERATOR)) {
      throw word.invalid(
          Message.of(
              Source.abridged(word.text())
                  + " is Magma's name for the generator of a field; define that with ",
              Remedy.Kind.FIELD));
    }
    return word.part(Kind.GENERATOR, word.text(), 0);
  }

  private Token longestSymbol(Token word, int offset) {
    Token longest = null;
    for (Map.Entry<String, Kind> symbol : symbols.entrySet()) {
      String name = symbol.getKey();
      if (word.text().startsWith(name, offset)
          && mayFollow(name, symbol.getValue(), word.text().substring(offset + name.length()))
          && (longest == null || name.length() > longest.text().length())) {
        longest = word.part(symbol.getValue(), name, offset);
      }
    }
    if (longest == null) {
      String rest = word.text().substring(offset);
      throw word.part(Kind.WORD, rest, offset).invalid(unknown(rest));
    }
    return longest;
  }

  private boolean mayFollow(String name, Kind kind, String rest) {
    if (rest.isEmpty() || Characters.isLetter(rest.codePointAt(0))) {
      return true;
    }
    return digitsAreExponents
        && kind != Kind.UNIT
        && Words.letters(name).equals(name)
        && isExponent(rest);
  }

  /** Whether a word can be one of Singular's monomials, given the token after it. */
  public static boolean isMonomial(String word, Token next) {
    String suffix = word.substring(Words.letters(word).length());
    return !suffix.isEmpty()
        && isExponent(suffix)
        && word.length() - suffix.length() <= 3
        && !next.is(Kind.POWER)
        && !next.is(Kind.SUPERSCRIPT);
  }

  /** Singular never writes the exponents 0 and 1. */
  private static boolean isExponent(String suffix) {
    return Characters.isDigit(suffix.charAt(0)) && suffix.charAt(0) != '0' && !suffix.equals("1");
  }

  private Message unknown(String name) {
    Message refusal = Words.refusal(name);
    return refusal != null
        ? refusal
        : Message.of("unknown name " + Source.abridged(name) + ": ", allowed);
  }
}
