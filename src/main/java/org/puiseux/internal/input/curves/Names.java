package org.puiseux.internal.input.curves;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Token.Kind;

/** Finds the names of the variables in a text whose writer has not declared them. */
final class Names {
  /** More different words than two variables can give, even as Singular's monomials. */
  private static final int MOST_WORDS = 100_000;

  private final Set<String> constants;

  /** Each word at its first place. */
  private final Map<String, Token> words = new LinkedHashMap<>();

  /** Whether some digits after letters cannot be an exponent, so that none are. */
  private boolean indexed;

  private boolean powerSigns;
  private boolean freeJ;

  Names(Source source, int offset, Set<String> constants) {
    this.constants = constants;
    Lexer lexer = new Lexer(source, offset);
    Token token = lexer.next();
    boolean afterNumber = false;
    while (!token.is(Kind.END)) {
      Token next = lexer.next();
      if (token.is(Kind.WORD) && words.size() < MOST_WORDS) {
        words.putIfAbsent(token.text(), token);
        powerSigns |= next.is(Kind.POWER) || next.is(Kind.SUPERSCRIPT);
        indexed |= hasDigits(token.text()) && !Vocabulary.isMonomial(token.text(), next);
      }
      freeJ |= token.text().equals("j") && !afterNumber;
      afterNumber = token.is(Kind.NUMBER) && next.gap() == Token.Gap.NONE;
      token = next;
    }
  }

  boolean has(String word) {
    return words.containsKey(word);
  }

  /** Whether j occurs, and only as in Python's 2j. */
  boolean hasPythonUnit() {
    return has("j") && !freeJ;
  }

  /** The first word whose digits are an exponent, given the names that there are; or null. */
  @Nullable Token singularMonomial(Set<String> names) {
    for (Token word : words.values()) {
      if (hasDigits(word.text()) && !indexed && !endsInName(word.text(), names)) {
        return word;
      }
    }
    return null;
  }

  /** The variables, each at its first place. */
  Map<String, Token> variables() {
    Map<String, Token> whole = variables(true);
    Token monomial = singularMonomial(constants);
    if (monomial == null) {
      return whole;
    }
    Map<String, Token> bare = variables(false);
    if (whole.size() == 2 && (powerSigns || bare.size() < 2)) {
      String letters = Words.letters(monomial.text());
      throw monomial.invalid(
          "ambiguous: "
              + monomial.text()
              + " could be a variable or a power; write "
              + letters
              + "^"
              + monomial.text().substring(letters.length())
              + ", or name the variables with --vars");
    }
    return bare;
  }

  private Map<String, Token> variables(boolean digitsBelongToNames) {
    Map<String, Token> variables = new LinkedHashMap<>();
    for (Token word : words.values()) {
      String letters = Words.letters(word.text());
      String suffix = word.text().substring(letters.length());
      if (constants.contains(word.text())) {
        continue;
      }
      String refusal = Words.refusal(letters);
      if (refusal != null && (letters.length() > 1 || suffix.isEmpty())) {
        throw word.invalid(refusal);
      }
      String kept = digitsBelongToNames || suffix.startsWith("_") ? suffix : "";
      int step = isProduct(letters) ? 1 : letters.length();
      for (int offset = 0; offset < letters.length(); offset += step) {
        boolean last = offset + step == letters.length();
        String name = letters.substring(offset, offset + step) + (last ? kept : "");
        if (!constants.contains(name)) {
          variables.putIfAbsent(name, word.part(Kind.WORD, name, offset));
        }
      }
    }
    return variables;
  }

  /** Whether letters are factors, as in xy and ax, or one name, as in mu, xx and time. */
  private boolean isProduct(String letters) {
    int known = 0;
    for (int i = 0; i < letters.length(); i++) {
      String letter = letters.substring(i, i + 1);
      known += has(letter) || constants.contains(letter) || "xy".contains(letter) ? 1 : 0;
    }
    if (Words.isGreek(letters) || constants.contains(letters)) {
      return false;
    }
    if (letters.length() == 2) {
      return letters.charAt(0) != letters.charAt(1) || has(letters.substring(1));
    }
    boolean hasXorY = letters.indexOf('x') >= 0 || letters.indexOf('y') >= 0;
    return known == letters.length() || (letters.length() == 3 && hasXorY);
  }

  private static boolean hasDigits(String word) {
    return word.indexOf('_') < 0 && Characters.isDigit(word.charAt(word.length() - 1));
  }

  private static boolean endsInName(String word, Set<String> names) {
    for (String name : names) {
      if (word.endsWith(name)) {
        return true;
      }
    }
    return false;
  }
}
