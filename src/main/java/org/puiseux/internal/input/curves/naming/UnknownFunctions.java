package org.puiseux.internal.input.curves.naming;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.puiseux.internal.input.curves.naming.Applications.Use;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * Refuses a word that is written as a function and that the reader does not know, such as EULER in
 * {@code A^3 = EULER(A^2)}. It would otherwise pass for a variable.
 */
final class UnknownFunctions {
  /** The names of functions that would pass for a Greek letter, or for two factors as L*i does. */
  private static final Set<String> SPECIAL =
      Set.of("Gamma GAMMA gamma Γ Zeta zeta ζ Psi Ai Bi Ci Ei Li li Si Re Im".split(" "));

  /** The names that a function such as Cat(x) usually has as its variable. */
  private static final Set<String> USUAL_VARIABLES = Set.of("x", "z", "t", "q", "s", "X", "Z");

  private final Source source;
  private final int start;
  private final Names names;

  UnknownFunctions(Source source, int start, Names names) {
    this.source = source;
    this.start = start;
    this.names = names;
  }

  /** Refuses a word that stands before a bracket wherever it occurs. */
  void requireNone() {
    Set<String> suspects = new HashSet<>();
    for (Token word : names.words()) {
      if (isUnknown(word.text())) {
        suspects.add(word.text());
      }
    }
    Map<String, Token> applied = new LinkedHashMap<>();
    Applications uses = new Applications(source, start);
    for (Use use = uses.next(); use != null && !suspects.isEmpty(); use = uses.next()) {
      String word = use.word().text();
      if (!use.isApplied()) {
        suspects.remove(word);
        applied.remove(word);
      } else if (suspects.contains(word)) {
        applied.putIfAbsent(word, use.word());
      }
    }
    if (!applied.isEmpty()) {
      throw refusal(applied.values().iterator().next());
    }
  }

  /**
   * Refuses a word whose argument is more likely the function than the word is, as in {@code y^2 =
   * bessel(y) + 1}.
   *
   * @param called the word, and the name that is its argument
   * @param defined whether the text begins with that call and an equals sign
   */
  void requireVariable(Variables called, boolean defined) {
    String word = called.y();
    Token first = null;
    boolean leads = false;
    int count = 0;
    int words = 0;
    Applications uses = new Applications(source, start);
    for (Use use = uses.next(); use != null && count < 2; use = uses.next()) {
      if (use.word().text().endsWith(word)) {
        first = first == null ? use.word() : first;
        leads |= words == 0;
        count++;
      }
      words++;
    }
    if (first != null && !isAbout(called, defined, leads, count > 1)) {
      throw refusal(first);
    }
  }

  /**
   * Whether the text is about the function that it calls.
   *
   * @param leads whether that is its first word
   * @param repeated whether it occurs more than once
   */
  private boolean isAbout(Variables called, boolean defined, boolean leads, boolean repeated) {
    String word = called.y();
    if ((Words.letters(word).length() == 1 || Words.isGreek(word)) && !SPECIAL.contains(word)) {
      // D(y) is Maple's derivative.
      return !word.equals("D") || !isFunctionName(called.x());
    }
    if (USUAL_VARIABLES.contains(called.x())) {
      return leads || !names.has("y");
    }
    return isFunctionName(called.x()) ? defined || (leads && repeated) : leads || repeated;
  }

  private static boolean isFunctionName(String name) {
    return !USUAL_VARIABLES.contains(name)
        && (Character.isUpperCase(name.charAt(0)) || Set.of("y", "w", "f", "g").contains(name));
  }

  private boolean isUnknown(String word) {
    String letters = Words.letters(word);
    if (names.isConstant(word) || Words.isRefused(letters)) {
      return false;
    }
    if (SPECIAL.contains(letters)) {
      return letters.length() != 2 || !names.areKnown(letters);
    }
    return letters.length() > 1 && !Words.isGreek(letters) && !names.isProduct(letters);
  }

  private static InvalidInputException refusal(Token word) {
    String name = Source.abridged(word.text());
    return word.invalid(
        Message.of(
            "unknown function "
                + name
                + ": only polynomials, quotients and roots are read; if it is a variable, write * before the bracket for a product, or name the variables with ",
            Remedy.Kind.VARIABLES));
  }
}
