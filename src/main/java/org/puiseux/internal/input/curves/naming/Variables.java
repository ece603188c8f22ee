package org.puiseux.internal.input.curves.naming;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Remedy;

/**
 * The names of a curve's variables.
 *
 * @param x the independent variable
 * @param y the function
 */
public record Variables(String x, String y) {
  private static final Variables USUAL = new Variables("x", "y");

  /** Checks two names that a user declares. */
  public static Variables declared(String x, String y) {
    Variables variables = new Variables(name(x), name(y));
    if (variables.x.equals(variables.y)) {
      throw new InvalidInputException("the two variables need different names, not twice " + x);
    }
    return variables;
  }

  /** The plain spelling of a name that a user gives to a variable. */
  public static String name(String text) {
    String name = Words.name(text);
    if (name.equals("I")) {
      throw new InvalidInputException("I is the imaginary unit, and cannot be a variable");
    }
    return name;
  }

  /**
   * The roles of the names in a curve.
   *
   * @param found each name at its first place
   * @param function the name that the user has chosen as the function; null if none
   */
  static Variables found(Map<String, Token> found, @Nullable String function) {
    List<String> names = new ArrayList<>(found.keySet());
    for (Token name : found.values()) {
      Message refusal = Words.refusal(name.text());
      // As one of just two names, E is taken for an energy or an eigenvalue. Anywhere else it is
      // Euler's number.
      if (refusal != null && !(name.text().equals("E") && names.size() == 2)) {
        throw name.invalid(refusal);
      }
    }
    if (names.size() > 2) {
      throw third(found);
    }
    if (function != null) {
      return chosen(names, function);
    }
    if (found.keySet().equals(Set.of("x", "y"))) {
      return USUAL;
    }
    if (names.size() < 2) {
      String name = names.isEmpty() ? "y" : names.get(0);
      return rank(name) > 0 ? new Variables("x", name) : new Variables(name, "y");
    }
    sort(names);
    if (names.contains("E")) {
      names.remove("E");
      names.add("E");
    }
    Variables variables = listed(names.get(0), names.get(1));
    requireClear(variables, found);
    return variables;
  }

  /** Refuses two names that were more likely not meant as the variables. */
  private static void requireClear(Variables variables, Map<String, Token> found) {
    Token generator = found.get("a");
    if (generator != null && (variables.has("x") || variables.has("y"))) {
      throw generator.invalid(
          Message.of(
              "ambiguous: a could be a variable, a parameter, or the generator of a field; use ",
              Remedy.Kind.PARAMETER,
              ", ",
              Remedy.Kind.FUNCTION,
              ", ",
              Remedy.Kind.VARIABLES,
              " or ",
              Remedy.Kind.FIELD));
    }
    if (variables.x.equalsIgnoreCase(variables.y)) {
      throw Objects.requireNonNull(found.get(variables.x))
          .invalid(
              Message.of(
                  "ambiguous: the two variables differ only in case; if that is meant, use ",
                  Remedy.Kind.VARIABLES));
    }
  }

  /** The roles of at most two names. A closed form need not hold the name of its function. */
  static Variables chosen(List<String> names, String function) {
    List<String> others = new ArrayList<>(names);
    others.remove(function);
    if (others.size() > 1) {
      throw new InvalidInputException(
          Source.abridged(function)
              + " cannot be the function: the curve's variables are "
              + Source.abridged(String.join(" and ", others)));
    }
    if (others.isEmpty() && function.equals("x")) {
      throw new InvalidInputException(
          "x cannot be the function: the text has no other name to be the variable");
    }
    return new Variables(others.isEmpty() ? "x" : others.get(0), function);
  }

  /** The first name is the independent variable, unless custom says otherwise. */
  static Variables listed(String first, String second) {
    return rank(first) > rank(second) ? new Variables(second, first) : new Variables(first, second);
  }

  /**
   * Of three names that can be the coordinates of a projective plane, the one to set to 1; else
   * null. Beside x and y, most letters are parameters.
   */
  static @Nullable String homogenising(Set<String> three) {
    List<String> names = new ArrayList<>(three);
    sort(names);
    for (List<String> pair : List.of(List.of("x", "y"), List.of("X", "Y"))) {
      if (three.containsAll(pair)) {
        names.removeAll(pair);
        return List.of("z", "w", "t", "h", "Z", "W", "T").contains(names.get(0))
            ? names.get(0)
            : null;
      }
    }
    String first = Words.letters(names.get(0));
    String last = Words.letters(names.get(2));
    boolean consecutive =
        String.join("", names).length() == 3 && last.charAt(0) == first.charAt(0) + 2;
    return first.equals(last) || consecutive ? names.get(2) : null;
  }

  private static void sort(List<String> names) {
    names.sort(
        Comparator.comparing(Words::letters)
            .thenComparing(String::length)
            .thenComparing(Comparator.naturalOrder()));
  }

  Variables swapped() {
    return new Variables(y, x);
  }

  /** Whether custom has nothing to say on which of the two is the function. */
  boolean areAlike() {
    return rank(x) == rank(y);
  }

  /** Whether the name that was taken as the variable looks like a function, as R does beside z. */
  boolean mayBeSwapped() {
    String letters = Words.letters(x);
    boolean greek = Words.isGreek(letters) || letters.charAt(0) > 'z';
    return rank(x) == 0
        && ((greek ? isParameterName(y) : letters.length() > 1)
            || Character.isUpperCase(letters.charAt(0))
            || List.of("f", "g", "h").contains(letters)
            || (y.equals("z") && !letters.equals("t")));
  }

  /** Whether a name is one of the letters before u that often stand for an independent variable. */
  static boolean isParameterName(String name) {
    return List.of("k", "p", "q", "r", "s", "t").contains(name);
  }

  /**
   * Says which name was taken for what, and how to have it the other way.
   *
   * @param curve the curve in these roles
   * @param guessed whether the names alone decided, and not the form of the text
   */
  Message note(BivariatePolynomial curve, boolean guessed) {
    String roles = "taking " + y + " as the function and " + x + " as the variable; ";
    Remedy swap = Remedy.Kind.VARIABLES.with(y, x);
    if (guessed && curve.degreeY() == 1 && curve.degreeX() > 1) {
      String gives = " gives " + x + " as a function of " + y + ", as does ";
      return Message.of(roles, Remedy.Kind.FUNCTION.with(x), gives, swap);
    }
    return Message.of(roles, swap, " swaps the two");
  }

  Message noteOnMatrix() {
    return Message.of("taking " + x + " as the variable, and calling the eigenvalue " + y);
  }

  boolean isUsual() {
    return x.equals("x") && y.equals("y");
  }

  public boolean has(String name) {
    return x.equals(name) || y.equals(name);
  }

  /** How surely a name is that of the function. */
  private static int rank(String name) {
    return switch (Words.letters(name)) {
      case "y", "Y" -> 2;
      case "w", "W" -> 1;
      case "x", "X" -> -1;
      default -> 0;
    };
  }

  /** Blames a name that is neither x nor y. */
  private static InvalidInputException third(Map<String, Token> found) {
    List<Token> names = new ArrayList<>(found.values());
    names.sort(Comparator.comparing(name -> !USUAL.has(name.text())));
    return third(names.get(2), names.get(0).text(), names.get(1).text());
  }

  static InvalidInputException third(Token third, String first, String second) {
    Message more =
        third.text().equals("a")
            ? Message.of(": if it is an algebraic number, define it with ", Remedy.Kind.FIELD)
            : Message.of(
                ". A curve has two variables, and ",
                Remedy.Kind.VARIABLES,
                " names them; only a homogeneous polynomial in x, y and z may have three");
    Message remedy = Message.of(needsValue(third), more);
    return third.invalid(
        Message.of(
            "a third variable, "
                + Source.abridged(third.text())
                + ", besides "
                + Source.abridged(first)
                + " and "
                + Source.abridged(second),
            remedy));
  }

  /** Blames a name other than x, of several in a matrix. */
  static InvalidInputException secondOfMatrix(List<Token> found) {
    List<Token> names = new ArrayList<>(found);
    names.sort(Comparator.comparing(name -> !name.text().equals("x")));
    Token second = names.get(1);
    return second.invalid(
        Message.of(
            "the matrix has a second variable, "
                + Source.abridged(second.text())
                + ", besides "
                + Source.abridged(names.get(0).text()),
            needsValue(second)));
  }

  /** What is said about a name that is neither of these two. */
  Message noOther() {
    return Message.of(
        "a third variable, besides " + x + " and " + y + "; a parameter needs a value, from ",
        Remedy.Kind.PARAMETER);
  }

  private static Message needsValue(Token parameter) {
    return Message.of(
        "; a parameter needs a value, as in ",
        Remedy.Kind.PARAMETER.with(Source.abridged(parameter.text()), "1/2"));
  }
}
