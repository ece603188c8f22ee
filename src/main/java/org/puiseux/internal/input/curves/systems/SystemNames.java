package org.puiseux.internal.input.curves.systems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.puiseux.internal.input.curves.Conventions;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.grammar.Dialect;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/** Finds the one name in some equations that is neither an unknown nor a number: the variable. */
public final class SystemNames {
  private final List<Definition> definitions;
  private final GivenField given;
  private final List<String> unknowns = new ArrayList<>();

  /** The kind of token for each name. Every unknown has the kind of y. */
  private final Map<String, Kind> symbols;

  private final String variable;

  /**
   * The names of some equations.
   *
   * @throws InvalidInputException if an unknown has two equations, or there are two variables
   */
  public SystemNames(List<Definition> definitions, GivenField given, Conventions conventions) {
    this.definitions = definitions;
    this.given = given;
    conventions.check(given);
    symbols = given.constants();
    symbols.remove("j", Kind.UNIT);
    symbols.remove("im", Kind.UNIT);
    for (Definition definition : definitions) {
      Token unknown = definition.unknown();
      Kind earlier = symbols.put(unknown.text(), Kind.Y);
      if (earlier == Kind.Y) {
        throw unknown.invalid(
            "a system has one equation for each unknown, and this is the second for "
                + Source.abridged(unknown.text()));
      }
      given.requireFree(unknown.text());
      unknowns.add(unknown.text());
    }
    Variables declared = conventions.variables();
    variable = declared != null ? declared.x() : found();
    given.requireFree(variable);
    if (symbols.put(variable, Kind.X) == Kind.Y) {
      throw new InvalidInputException(variable + " is an unknown, and cannot be the variable too");
    }
    for (Definition definition : definitions) {
      Token argument = definition.argument();
      if (argument != null && !argument.text().equals(variable)) {
        throw argument.invalid("the argument of an unknown must be the variable " + variable);
      }
    }
  }

  /** The unknowns, in the order of their equations. */
  public List<String> unknowns() {
    return List.copyOf(unknowns);
  }

  public String variable() {
    return variable;
  }

  /** The right side of an equation, in which each unknown may be followed by its argument. */
  public Expression rightSide(Definition definition) {
    Message allowed = Message.of("it has no equation, and the variable is " + variable);
    return new Expression(
        definition.source(),
        definition.start(),
        given.vocabulary(symbols, false, allowed),
        new Dialect(false, Kind.Y, true));
  }

  private String found() {
    Map<String, Token> others = new LinkedHashMap<>();
    for (Definition definition : definitions) {
      if (definition.argument() != null) {
        return definition.argument().text();
      }
      List<Token> tokens = definition.tokens();
      for (int k = 0; k < tokens.size(); k++) {
        if (tokens.get(k).is(Kind.WORD) && !symbols.containsKey(tokens.get(k).text())) {
          requireName(tokens.get(k), k + 1 < tokens.size() && tokens.get(k + 1).is(Kind.OPEN));
          others.putIfAbsent(unknownPart(tokens.get(k).text()), tokens.get(k));
        }
      }
    }
    others.remove("");
    if (others.size() > 1) {
      throw secondVariable(others);
    }
    return Stream.concat(others.keySet().stream(), Stream.iterate("x", name -> name + "x"))
        .filter(name -> !symbols.containsKey(name))
        .findFirst()
        .orElseThrow();
  }

  private void requireName(Token word, boolean beforeBracket) {
    Message refusal = Words.refusal(word.text());
    if (refusal != null) {
      throw word.invalid(refusal);
    }
    if (beforeBracket && word.text().equals("O")) {
      throw word.invalid("a series with an O-term has no curve: give the exact function");
    }
    String letters = Words.letters(unknownPart(word.text()));
    if (beforeBracket && letters.length() > 1 && !Words.isGreek(letters)) {
      throw word.invalid(
          "unknown function "
              + Source.abridged(word.text())
              + ": only polynomials and quotients are read; write * for a product");
    }
  }

  /** The one letter that is left of a product such as xAB without its unknowns; else the word. */
  private String unknownPart(String word) {
    StringBuilder rest = new StringBuilder();
    for (int offset = 0; offset < word.length(); ) {
      int longest = 0;
      for (String name : symbols.keySet()) {
        longest = word.startsWith(name, offset) ? Math.max(longest, name.length()) : longest;
      }
      if (longest == 0) {
        rest.append(word.charAt(offset));
      }
      offset += Math.max(1, longest);
    }
    boolean product = rest.isEmpty() || (rest.length() == 1 && Character.isLetter(rest.charAt(0)));
    return product && !Words.isGreek(word) ? rest.toString() : word;
  }

  /** Blames a name that does not look like the variable. */
  private static InvalidInputException secondVariable(Map<String, Token> others) {
    List<String> names = new ArrayList<>(others.keySet());
    names.sort(Comparator.comparing(name -> !Set.of("x", "z", "t").contains(name)));
    return Objects.requireNonNull(others.get(names.get(1)))
        .invalid(
            Message.of(
                Source.abridged(names.get(1))
                    + " has no equation, and the variable is "
                    + Source.abridged(names.get(0))
                    + "; a parameter needs a value, as in ",
                Remedy.Kind.PARAMETER.with(Source.abridged(names.get(1)), "1/2")));
  }
}
