package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Token.Kind;

/**
 * What comes before a curve and only names it: {@code f :=}, {@code f(x,y) =}, {@code poly f =}.
 *
 * @param end where the curve begins
 * @param arguments the variables that it lists
 * @param doubtful its name if that could as well be a variable, as in {@code p = q^2}
 */
record Heading(int end, List<Token> arguments, @Nullable String doubtful) {
  static final Heading NONE = new Heading(0, List.of(), null);

  private static final int LOOKAHEAD = 24;

  static Heading of(Source source) {
    Lexer lexer = new Lexer(source, 0);
    List<Token> tokens = new ArrayList<>();
    while (tokens.size() < LOOKAHEAD) {
      tokens.add(lexer.next());
    }
    boolean typed = tokens.get(0).text().equals("poly") && tokens.get(1).is(Kind.WORD);
    int name = typed ? 1 : 0;
    boolean named =
        tokens.get(name).is(Kind.WORD) && !List.of("x", "y").contains(tokens.get(name).text());
    return named ? after(tokens, name) : NONE;
  }

  private static Heading after(List<Token> tokens, int name) {
    List<Token> arguments = new ArrayList<>();
    int sign = afterArguments(tokens, name + 1, arguments);
    if (!tokens.get(sign).is(Kind.DEFINES) && !tokens.get(sign).text().equals("=")) {
      return NONE;
    }
    int body = sign + 1;
    if (arguments.isEmpty()) {
      // Maple writes f := (x,y) -> ...
      int arrow = afterArguments(tokens, body, arguments);
      body = tokens.get(arrow).is(Kind.ARROW) ? arrow + 1 : body;
      arguments = body > arrow ? arguments : List.of();
    }
    boolean certain = name > 0 || !arguments.isEmpty() || tokens.get(sign).is(Kind.DEFINES);
    String word = tokens.get(name).text();
    if (tokens.get(body).is(Kind.END) || !(certain || looksLikeLabel(word))) {
      return NONE;
    }
    return new Heading(tokens.get(body).start(), arguments, certain ? null : word);
  }

  /** Passes a list of two or more names in brackets, if there is one, and collects them. */
  private static int afterArguments(List<Token> tokens, int open, List<Token> arguments) {
    List<Token> names = new ArrayList<>();
    int next = open;
    while (tokens.get(next).is(next == open ? Kind.OPEN : Kind.COMMA)
        && tokens.get(next + 1).is(Kind.WORD)
        && names.size() < 3) {
      names.add(tokens.get(next + 1));
      next += 2;
    }
    if (names.size() < 2 || !tokens.get(next).is(Kind.CLOSE)) {
      return open;
    }
    if (names.size() > 2) {
      throw names.get(2).invalid("a third variable, " + names.get(2).text() + ": a curve has two");
    }
    arguments.addAll(names);
    return next + 1;
  }

  /** Other letters, as in z = x^2 + y^2, are a third variable. */
  private static boolean looksLikeLabel(String word) {
    String letters = Words.letters(word);
    return letters.length() == 1
        ? "fghpqFGHPQC".contains(letters)
        : " eq eqn equation pol poly polynomial curve expr "
            .contains(" " + letters.toLowerCase(Locale.ROOT) + " ");
  }
}
