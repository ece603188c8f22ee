package org.puiseux.internal.input.curves.systems;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Conventions;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Builtin;
import org.puiseux.internal.input.curves.tokens.Lexer;
import org.puiseux.internal.input.curves.tokens.Rewriting;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Gap;
import org.puiseux.internal.input.curves.tokens.Token.Kind;

/**
 * An equation whose left side is an unknown: {@code A = ...} or {@code A(x) = ...}.
 *
 * @param argument the x of A(x), if it is there
 * @param source the text, cut off where the right side ends
 * @param start where the right side begins
 */
public record Definition(Token unknown, @Nullable Token argument, Source source, int start) {
  private static final Set<String> JOINING_WORDS = Set.of("and", "where", "with");

  /**
   * The equations of a system, or the one whose right side has a reversion; else none. A bare
   * expression with a reversion is the value of the function.
   */
  public static List<Definition> ofSeries(
      StrippedText text, GivenField given, Conventions conventions) {
    List<Definition> all = allIn(text);
    if (all.size() > 1) {
      return all;
    }
    List<Token> tokens = tokens(text.source(), text.start());
    if (tokens.stream()
        .noneMatch(t -> t.is(Kind.BUILTIN) && Builtin.named(t.text()) == Builtin.REVERSION)) {
      return List.of();
    }
    if (tokens.stream().anyMatch(Token::equates)) {
      return all;
    }
    Variables declared = conventions.variables();
    String name = declared != null ? declared.y() : conventions.function();
    if (name == null) {
      boolean taken = given.defines("y") || tokens.stream().anyMatch(t -> t.text().equals("y"));
      name = taken ? "w" : "y";
    }
    return List.of(
        new Definition(tokens.get(0).implied(Kind.WORD, name), null, text.source(), text.start()));
  }

  /**
   * The equations of a text, which stand on separate lines or between commas, semicolons or words
   * such as "and". The list is empty unless each left side is a name.
   */
  private static List<Definition> allIn(StrippedText text) {
    List<Token> outer = outerTokens(text.source(), text.start());
    if (isNamedList(outer)) {
      Source list = cut(text.source(), outer.get(3).start());
      return allIn(new StrippedText(list, outer.get(2).start() + 1));
    }
    List<Definition> definitions = new ArrayList<>();
    int end = text.source().text().length();
    int first = outer.size();
    for (int sign = outer.size() - 1; sign >= 0; sign--) {
      if (!outer.get(sign).equates()) {
        continue;
      }
      boolean called = hasArgument(outer, sign);
      first = sign - (called ? 4 : 1);
      if (first < 0 || !outer.get(first).is(Kind.WORD) || !beginsEquation(outer, first)) {
        return List.of();
      }
      if (definitions.size() == InputLimits.UNKNOWNS) {
        throw outer
            .get(first)
            .limit("a system has at most the limit of " + InputLimits.UNKNOWNS + " equations");
      }
      Token argument = called ? outer.get(sign - 2) : null;
      Source source = cut(text.source(), end);
      int start = outer.get(sign + 1).start();
      if (start >= end || outer.get(sign + 1).is(Kind.END)) {
        return List.of();
      }
      definitions.add(0, new Definition(outer.get(first), argument, source, start));
      end = outer.get(isJoiningWord(outer, first - 1) ? first - 1 : first).start();
    }
    return first == 0 ? definitions : List.of();
  }

  /** The tokens of the right side, with each word left whole. */
  List<Token> tokens() {
    return tokens(source, start);
  }

  private static List<Token> tokens(Source source, int start) {
    List<Token> tokens = new ArrayList<>();
    Lexer lexer = new Lexer(source, start);
    for (Token token = lexer.next(); !token.is(Kind.END); token = lexer.next()) {
      tokens.add(token);
    }
    return tokens;
  }

  /** The tokens outside brackets, the outermost brackets, and a word that is alone in those. */
  private static List<Token> outerTokens(Source source, int start) {
    List<Token> outer = new ArrayList<>();
    Lexer lexer = new Lexer(source, start);
    int depth = 0;
    Token previous = null;
    Token token = lexer.next();
    while (!token.is(Kind.END)) {
      Token next = lexer.next();
      depth -= token.is(Kind.CLOSE) ? 1 : 0;
      boolean alone = previous != null && previous.is(Kind.OPEN) && previous.isClosedBy(next);
      if (depth <= 0 || (depth == 1 && alone)) {
        outer.add(token);
      }
      depth += token.is(Kind.OPEN) ? 1 : 0;
      previous = token;
      token = next;
    }
    outer.add(token);
    return outer;
  }

  /** Whether the text is a list with a name, as {@code sys := {...};} is. */
  private static boolean isNamedList(List<Token> outer) {
    return outer.size() > 4
        && outer.get(0).is(Kind.WORD)
        && outer.get(1).equates()
        && outer.get(2).beginsList()
        && outer.get(2).isClosedBy(outer.get(3))
        && outer.subList(4, outer.size() - 1).stream()
            .allMatch(token -> token.is(Kind.STOP) || token.text().equals(":"));
  }

  private static boolean hasArgument(List<Token> outer, int sign) {
    return sign >= 4
        && outer.get(sign - 2).is(Kind.WORD)
        && outer.get(sign - 3).is(Kind.OPEN)
        && outer.get(sign - 3).isClosedBy(outer.get(sign - 1));
  }

  /** A line break parts two equations unless the line ends with an operator. */
  private static boolean beginsEquation(List<Token> outer, int first) {
    if (first == 0 || isJoiningWord(outer, first - 1)) {
      return true;
    }
    return switch (outer.get(first - 1).kind()) {
      case COMMA, STOP -> true;
      case WORD, NUMBER, CLOSE, SUPERSCRIPT, VULGAR_FRACTION -> outer.get(first).gap() == Gap.LINE;
      default -> false;
    };
  }

  private static boolean isJoiningWord(List<Token> outer, int index) {
    return index > 0 && JOINING_WORDS.contains(outer.get(index).text());
  }

  private static Source cut(Source source, int end) {
    return new Rewriting(source).append(source.text().substring(0, end), 0).source();
  }
}
