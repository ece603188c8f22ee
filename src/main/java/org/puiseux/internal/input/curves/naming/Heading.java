package org.puiseux.internal.input.curves.naming;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.tokens.Cursor;
import org.puiseux.internal.input.curves.tokens.Lexer;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Words;

/**
 * What comes before a curve and only names it: {@code f :=}, {@code f(x,y) =}, {@code poly f =}.
 *
 * @param end where the curve begins
 * @param arguments the variables that it lists
 * @param doubtful its name if that could as well be a variable, as in {@code p = q^2}
 */
public record Heading(int end, List<Token> arguments, @Nullable String doubtful) {
  private static final int MOST_ARGUMENTS = 12;
  private static final int LOOKAHEAD = 2 * MOST_ARGUMENTS + 16;

  /** Up to this length, a word such as abxy is a term with parameters. */
  private static final int LONGEST_TERM = 4;

  /** Singular's and Macaulay2's types, and the words that declare a name elsewhere. */
  private static final List<String> DECLARATIONS =
      List.of("poly", "ideal", "let", "Let", "var", "local", "def");

  static Heading none(int start) {
    return new Heading(start, List.of(), null);
  }

  /**
   * The heading that begins at a place; one of no length if there is none.
   *
   * @param parameters the names that have values, which are no variables though it may list them
   */
  static Heading of(Source source, int start, Set<String> parameters) {
    List<Token> tokens = tokens(source, start);
    boolean typed = DECLARATIONS.contains(tokens.get(0).text()) && tokens.get(1).is(Kind.WORD);
    int name = typed ? 1 : 0;
    Heading heading = tokens.get(name).is(Kind.WORD) ? after(tokens, name) : null;
    if (heading == null || heading.arguments.size() < 2) {
      return heading == null ? none(start) : heading;
    }
    List<Token> variables =
        heading.arguments.stream().filter(word -> !parameters.contains(word.text())).toList();
    if (variables.size() > 3) {
      throw Variables.third(variables.get(2), variables.get(0).text(), variables.get(1).text());
    }
    return new Heading(heading.end, variables, heading.doubtful);
  }

  /** The first tokens. A name such as my_2nd_curve, which is no word, comes as one. */
  private static List<Token> tokens(Source source, int start) {
    Lexer lexer = new Lexer(source, start);
    Token first = lexer.next();
    String text = source.text();
    int end = first.start();
    while (end < text.length() && isInIdentifier(text.charAt(end))) {
      end++;
    }
    if (first.is(Kind.WORD)
        && end > first.start() + first.text().length()
        && isBeforeSign(source, end)) {
      first = first.part(Kind.WORD, text.substring(first.start(), end), 0);
      lexer = new Lexer(source, end);
    }
    List<Token> tokens = new ArrayList<>(List.of(first));
    while (tokens.size() < LOOKAHEAD) {
      tokens.add(lexer.next());
    }
    return tokens;
  }

  private static boolean isInIdentifier(char c) {
    return (c < 0x80 && Character.isLetterOrDigit(c)) || c == '_';
  }

  private static boolean isBeforeSign(Source source, int offset) {
    return "=:".indexOf(new Cursor(source, offset).peekPastSpaces()) >= 0;
  }

  private static @Nullable Heading after(List<Token> tokens, int name) {
    String word = tokens.get(name).text();
    List<Token> arguments = new ArrayList<>();
    int sign = afterArguments(tokens, name + 1, arguments);
    if (word.equals("x") && tokens.get(name + 1).is(Kind.ARROW)) {
      // Maple's function x -> sqrt(x) stands for its value.
      return none(tokens.get(name + 2).start());
    }
    boolean defines = tokens.get(sign).is(Kind.DEFINES);
    boolean variable = (word.equals("x") || word.equals("y")) && arguments.size() != 1;
    if (variable || (!defines && !tokens.get(sign).text().equals("="))) {
      return null;
    }
    int body = arguments.isEmpty() ? afterArrow(tokens, sign + 1, arguments) : sign + 1;
    boolean certain =
        arguments.size() != 1 && (!arguments.isEmpty() || name > 0 || defines || body > sign + 1);
    return tokens.get(body).is(Kind.END)
        ? null
        : new Heading(tokens.get(body).start(), arguments, certain ? null : word);
  }

  /** Passes Maple's (x,y) -> or x ->, if that is there, and collects two or more names. */
  private static int afterArrow(List<Token> tokens, int from, List<Token> arguments) {
    List<Token> names = new ArrayList<>();
    int arrow = tokens.get(from).is(Kind.WORD) ? from + 1 : afterArguments(tokens, from, names);
    if (!tokens.get(arrow).is(Kind.ARROW)) {
      return from;
    }
    arguments.addAll(names.size() > 1 ? names : List.of());
    return arrow + 1;
  }

  /** Passes a list of names in brackets, if there is one, and collects them. */
  private static int afterArguments(List<Token> tokens, int open, List<Token> arguments) {
    List<Token> names = new ArrayList<>();
    int next = open;
    while (tokens.get(next).is(next == open ? Kind.OPEN : Kind.COMMA)
        && tokens.get(next + 1).is(Kind.WORD)
        && names.size() < MOST_ARGUMENTS) {
      names.add(tokens.get(next + 1));
      next += 2;
    }
    if (names.isEmpty() || !tokens.get(next).is(Kind.CLOSE)) {
      return open;
    }
    arguments.addAll(names);
    return next + 1;
  }

  /** Whether a name is one that people give to a curve. Other letters, as z, are variables. */
  static boolean isUsualName(String word) {
    String letters = Words.letters(word);
    return letters.length() == 1
        ? "fghpqFGHPQC".contains(letters)
        : " eq eqn equation pol poly polynomial curve expr "
            .contains(" " + letters.toLowerCase(Locale.ROOT) + " ");
  }

  /** Whether a word cannot be a term in these names and one more letter, as xyz and ax can. */
  static boolean isForeign(String word, Set<String> names) {
    String letters = Words.letters(word);
    int foreign = 0;
    for (int i = 0; i < word.length(); i++) {
      String letter = word.substring(i, i + 1);
      boolean known = names.contains(letter) || "xyzI".contains(letter);
      foreign += Character.isLetter(word.charAt(i)) && !known ? 1 : 0;
    }
    boolean numbered = letters.length() < word.length() && foreign == letters.length();
    for (String name : names) {
      numbered &= !Words.letters(name).equals(letters);
    }
    boolean term = word.length() <= LONGEST_TERM && (word.endsWith("x") || word.endsWith("y"));
    return !term && !Words.isGreek(letters) && !names.contains(word) && (foreign > 1 || numbered);
  }
}
