package org.puiseux.internal.input.curves.naming;

import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Builtin;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.curves.tokens.Lexer;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Vocabulary;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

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
  private final Set<Builtin> builtins = EnumSet.noneOf(Builtin.class);

  /** Magma's names, such as $.1, each at its first place. */
  private final Map<String, Token> numbered = new TreeMap<>();

  /** The words that stand before a word in brackets, as in A(x), each with that word. */
  private final Map<String, String> calls = new HashMap<>();

  Names(Source source, int offset, Set<String> constants) {
    this.constants = constants;
    Lexer lexer = new Lexer(source, offset);
    Token token = lexer.next();
    boolean afterNumber = false;
    Token previous = token;
    Token beforePrevious = token;
    while (!token.is(Kind.END)) {
      Token next = lexer.next();
      if (token.is(Kind.WORD) && Words.isNumbered(token.text())) {
        addNumbered(token);
      } else if (token.is(Kind.WORD) && words.size() < MOST_WORDS) {
        if (beforePrevious.is(Kind.WORD) && previous.isClosedBy(next) && previous.is(Kind.OPEN)) {
          addCall(beforePrevious.text(), previous, token.text());
        }
        words.putIfAbsent(token.text(), token);
        powerSigns |= next.is(Kind.POWER) || next.is(Kind.SUPERSCRIPT);
        indexed |= hasDigits(token.text()) && !Vocabulary.isMonomial(token.text(), next);
      }
      freeJ |= token.text().equals("j") && !afterNumber;
      afterNumber = token.is(Kind.NUMBER) && next.gap() == Token.Gap.NONE;
      if (token.is(Kind.BUILTIN)) {
        builtins.add(Objects.requireNonNull(Builtin.named(token.text())));
      }
      beforePrevious = previous;
      previous = token;
      token = next;
    }
  }

  private void addNumbered(Token word) {
    if (numbered.size() < MOST_WORDS) {
      numbered.putIfAbsent(word.text(), word);
    }
  }

  /** In xA(x), the function is A. Braces, I(x) and Singular's x2(y) are products. */
  private void addCall(String word, Token open, String argument) {
    String function = word;
    if (function.startsWith(argument) && !Words.isGreek(function)) {
      function = function.substring(Math.min(argument.length(), function.length() - 1));
    }
    boolean named =
        Characters.isLetter(function.codePointAt(0))
            && !hasDigits(function)
            && !(Words.isGreek(function)
                ? constants.contains(function)
                : endsInName(function, constants))
            && !constants.contains(argument)
            && (function.equals("E") || !Words.isRefused(function))
            && (argument.equals("E") || !Words.isRefused(argument))
            && !function.equals(argument);
    if (named && !open.text().equals("{")) {
      calls.putIfAbsent(function, argument);
    }
  }

  /** The variables of a text that has one function of one variable, as A(x); else null. */
  @Nullable Variables called() {
    if (calls.size() != 1) {
      return null;
    }
    Map.Entry<String, String> call = calls.entrySet().iterator().next();
    boolean product = call.getValue().length() > 1 && isProduct(Words.letters(call.getValue()));
    return product || (hasDigits(call.getValue()) && !indexed)
        ? null
        : new Variables(call.getValue(), call.getKey());
  }

  /** Magma's names in the text, in order. */
  Collection<Token> numbered() {
    return numbered.values();
  }

  boolean hasDeterminant() {
    return builtins.contains(Builtin.DETERMINANT);
  }

  /** Whether the text is a whole equation without naming the function, as EllipticCurve is. */
  boolean hasImpliedFunction() {
    return builtins.contains(Builtin.ELLIPTIC) || builtins.contains(Builtin.HYPERELLIPTIC);
  }

  /** Each word at its first place. */
  Collection<Token> words() {
    return words.values();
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
          Message.of(
              "ambiguous: "
                  + monomial.text()
                  + " could be a variable or a power; write "
                  + letters
                  + "^"
                  + monomial.text().substring(letters.length())
                  + ", or name the variables with ",
              Remedy.Kind.VARIABLES));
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
      Message refusal = Words.refusal(letters);
      if (refusal != null && (letters.length() > 1 || suffix.isEmpty()) && !letters.equals("E")) {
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
  boolean isProduct(String letters) {
    if (Words.isGreek(letters) || constants.contains(letters)) {
      return false;
    }
    if (letters.length() == 2) {
      return letters.charAt(0) != letters.charAt(1) || has(letters.substring(1));
    }
    boolean hasXorY = letters.indexOf('x') >= 0 || letters.indexOf('y') >= 0;
    return areKnown(letters) || (letters.length() == 3 && hasXorY);
  }

  /** Whether each letter is x, y, a constant, or a word of the text by itself. */
  boolean areKnown(String letters) {
    for (int i = 0; i < letters.length(); i++) {
      String letter = letters.substring(i, i + 1);
      if (!has(letter) && !constants.contains(letter) && !"xy".contains(letter)) {
        return false;
      }
    }
    return true;
  }

  boolean isConstant(String word) {
    return constants.contains(word);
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
