package org.puiseux.internal.input.curves.naming;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;

/**
 * Magma's names for generators. Those of a ring, $.1, $.2 and $.3, get the letters x, y and z. One
 * such as K.1 that has no second is the generator of the field.
 */
final class MagmaNames {
  private static final List<String> INDICES = List.of(".1", ".2", ".3");

  /** The names that are variables, each at its first place and under its letter. */
  private final Map<String, Token> variables = new LinkedHashMap<>();

  MagmaNames(Names names, @Nullable String generator, List<String> notes) {
    if (names.numbered().isEmpty()) {
      return;
    }
    Set<String> plain = names.variables().keySet();
    boolean lacksVariable = plain.size() < 2 && names.numbered().size() == 1 && generator == null;
    String ring = ring(names.numbered(), lacksVariable);
    List<String> free = new ArrayList<>(List.of("x", "y", "z"));
    free.removeAll(plain);
    for (Token word : names.numbered()) {
      int index = INDICES.indexOf(word.text().substring(structure(word).length()));
      if (structure(word).equals(ring) && index >= 0 && index < free.size()) {
        variables.put(free.get(index), word);
        notes.add("writing " + free.get(index) + " for " + word.text());
      } else if (generator != null && index == 0) {
        notes.add("reading " + word.text() + " as the field's generator " + generator);
      }
    }
  }

  /** The structure that has a second generator, or $ if the text needs a variable; else null. */
  private static @Nullable String ring(Collection<Token> words, boolean lacksVariable) {
    for (Token word : words) {
      if (!word.text().endsWith(".1") || (lacksVariable && word.text().equals("$.1"))) {
        return structure(word);
      }
    }
    return null;
  }

  private static String structure(Token word) {
    return word.text().substring(0, word.text().indexOf('.'));
  }

  /** The letters, each at the first place of its name. */
  Map<String, Token> variables() {
    Map<String, Token> letters = new LinkedHashMap<>();
    for (Map.Entry<String, Token> variable : variables.entrySet()) {
      letters.put(variable.getKey(), variable.getValue().implied(Kind.WORD, variable.getKey()));
    }
    return letters;
  }

  /** Gives each name the role of its letter. Other declared names go to $.1 and $.2 in order. */
  void addTo(Map<String, Kind> symbols) {
    for (Map.Entry<String, Token> variable : variables.entrySet()) {
      Kind inOrder = List.of(Kind.X, Kind.Y, Kind.Z).get(variable.getKey().charAt(0) - 'x');
      Kind kind = symbols.getOrDefault(variable.getKey(), inOrder);
      if (kind != Kind.Z || symbols.containsValue(Kind.Z)) {
        symbols.put(variable.getValue().text(), kind);
      }
    }
  }
}
