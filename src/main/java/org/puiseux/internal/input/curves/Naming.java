package org.puiseux.internal.input.curves;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.Token.Kind;
import org.puiseux.model.InvalidInputException;

/** The variables of a curve, and its expression with every name settled. */
record Naming(Variables variables, Expression expression) {
  /** Adds a note on each reading that is not the usual one. */
  static Naming of(
      Source source, GivenField given, @Nullable Variables declared, List<String> notes) {
    String generator = given.name();
    if (declared != null && generator != null && declared.has(generator)) {
      throw new InvalidInputException(
          generator + " cannot be both a variable and the field's generator");
    }
    Map<String, Kind> symbols = Vocabulary.constants(generator);
    Set<String> constants = new HashSet<>(symbols.keySet());
    if (!"j".equals(generator)) {
      constants.remove("j");
    }
    Heading heading = Heading.of(source);
    Names names = new Names(source, heading.end(), constants);
    if (heading.doubtful() != null && isVariable(heading.doubtful(), names, declared, generator)) {
      heading = Heading.NONE;
      names = new Names(source, 0, constants);
    }
    Variables variables = declared != null ? declared : variables(heading, names, generator);
    if (declared == null && !variables.isUsual()) {
      notes.add(
          "taking "
              + variables.y()
              + " as the function and "
              + variables.x()
              + " as the variable; --vars decides otherwise");
    }
    symbols.put(variables.x(), Kind.X);
    symbols.put(variables.y(), Kind.Y);
    if (symbols.containsKey("m")) {
      symbols.remove("im", Kind.UNIT);
    }
    if (symbols.get("j") == Kind.UNIT && names.has("j")) {
      notes.add("reading j as the imaginary unit");
    }
    Token monomial = names.singularMonomial(symbols.keySet());
    if (monomial != null) {
      String letters = Words.letters(monomial.text());
      notes.add(
          "reading digits after a letter as an exponent, as Singular does: "
              + monomial.text()
              + " is "
              + letters
              + "^"
              + monomial.text().substring(letters.length()));
    }
    String allowed = "a third variable, besides " + variables.x() + " and " + variables.y();
    Vocabulary vocabulary = new Vocabulary(symbols, monomial != null, allowed);
    return new Naming(
        variables, new Expression(source, heading.end(), vocabulary, monomial != null));
  }

  /** In {@code p = q^2}, the rest is no curve unless p is a variable. */
  private static boolean isVariable(
      String label, Names rest, @Nullable Variables declared, @Nullable String generator) {
    if (rest.has(label) || label.equals(generator)) {
      return true;
    }
    if (declared != null) {
      return declared.has(label);
    }
    Set<String> others = rest.variables().keySet();
    return others.contains(label) || (others.size() < 2 && !others.contains("y"));
  }

  private static Variables variables(Heading heading, Names names, @Nullable String generator) {
    List<Token> listed = heading.arguments();
    if (listed.isEmpty()) {
      Map<String, Token> found = names.variables();
      if (found.size() == 3 && names.hasPythonUnit()) {
        found.remove("j");
      }
      return Variables.found(found);
    }
    for (Token name : listed) {
      if (name.text().equals(generator)) {
        throw name.invalid(generator + " cannot be both a variable and the field's generator");
      }
    }
    Variables roles = Variables.listed(listed.get(0).text(), listed.get(1).text());
    return Variables.declared(roles.x(), roles.y());
  }
}
