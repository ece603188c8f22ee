package org.puiseux.internal.input.curves.naming;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.input.curves.Conventions;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.grammar.Dialect;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.TextSummary;
import org.puiseux.internal.input.curves.tokens.Lexer;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;

/** Settles which name in the text of a curve stands for what. */
public final class Naming {
  private final boolean matrix;
  private final Source source;
  private final GivenField given;
  private final Conventions conventions;
  private final @Nullable Variables declared;
  private final @Nullable String chosen;
  private final Set<String> constants;
  private final List<String> notes = new ArrayList<>();
  private final MagmaNames magma;

  private Heading heading;
  private Names names;
  private Variables variables;

  /** Whether the text or the user has said which variable is the function. */
  private boolean settled;

  /** The y of a heading such as P(y) =, whose roots are wanted. */
  private @Nullable String argument;

  /** Whether the text begins as A(x) = does. */
  private boolean definesFunction;

  /** The function that is written with its argument, as in A(x). */
  private @Nullable Variables called;

  /** The third variable, which a homogeneous polynomial may have. */
  private @Nullable Token third;

  public Naming(StrippedText text, GivenField given, Conventions conventions, boolean matrix) {
    this.source = text.source();
    this.given = given;
    this.conventions = conventions;
    this.declared = conventions.variables();
    this.chosen = conventions.function();
    conventions.check(given);
    constants = new HashSet<>(given.constants().keySet());
    if (given.constants().get("j") == Kind.UNIT) {
      constants.remove("j");
    }
    heading = Heading.of(source, text.start(), given.parameters().keySet());
    names = new Names(source, heading.end(), constants);
    this.matrix = matrix;
    if (!matrix) {
      settleHeading(text.start());
    }
    magma = new MagmaNames(names, given.name(), notes);
    variables = declared != null ? declared(declared) : matrix ? ofMatrix() : found();
    if (chosen != null && declared == null) {
      settled = true;
      variables = withFunction(chosen);
    }
  }

  /** The roles once the user's choice has overruled a heading or an argument. */
  private Variables withFunction(String function) {
    if (matrix
        ? variables.x().equals(function)
        : names.hasImpliedFunction() && names.has(function)) {
      throw new InvalidInputException(
          function
              + " cannot be the function: it is the variable of "
              + (matrix ? "the matrix" : "this curve; write out its equation"));
    }
    return Variables.chosen(
        matrix ? List.of(variables.x()) : List.of(variables.x(), variables.y()), function);
  }

  public Variables variables() {
    return variables;
  }

  /** A name before = is part of the curve, unless the rest is a curve without it. */
  private void settleHeading(int start) {
    String label = heading.doubtful();
    if (label == null) {
      return;
    }
    boolean hasArgument = heading.arguments().size() == 1;
    if (!hasArgument && Heading.isUsualName(label) && !isVariable(label)) {
      // After another label, as in C: q = y^2, it is a name only if it cannot be a variable.
      boolean second = source.text().startsWith(":", start - 1) && declared == null;
      if (!second || names.variables().size() != 1) {
        return;
      }
    }
    Names whole = new Names(source, start, constants);
    // In A(x) = 1 + x*B(x), the label is as much a function as B is.
    boolean besideCall = hasArgument && names.called() != null;
    if (!besideCall && isUnusualName(label, whole)) {
      notes.add("taking " + Source.abridged(label) + " as the name of the curve");
      argument = hasArgument ? heading.arguments().get(0).text() : null;
      heading = Heading.none(heading.end());
      return;
    }
    definesFunction = hasArgument;
    heading = Heading.none(start);
    names = whole;
  }

  /** In {@code p = q^2}, the rest is no curve unless p is a variable. */
  private boolean isVariable(String label) {
    if (names.has(label) || given.defines(label) || label.equals(chosen)) {
      return true;
    }
    if (declared != null) {
      return declared.has(label);
    }
    Set<String> others = names.variables().keySet();
    return others.contains(label)
        || (others.size() < 2
            && !others.contains("y")
            && names.numbered().size() < 2
            && !names.hasImpliedFunction());
  }

  /** Whether the label of myCurve = or P(y) = cannot be a term of the curve. */
  private boolean isUnusualName(String label, Names whole) {
    boolean hasArgument = heading.arguments().size() == 1;
    if (names.has(label)
        || constants.contains(label)
        || label.equals(chosen)
        || (declared != null && declared.has(label))) {
      return false;
    }
    Set<String> known = new HashSet<>(constants);
    if (declared != null) {
      known.addAll(List.of(declared.x(), declared.y()));
      return (hasArgument && label.length() == 1) || Heading.isForeign(label, known);
    }
    boolean complete = names.hasImpliedFunction() || names.numbered().size() > 1;
    if (complete) {
      return true;
    }
    // Without a third variable, the text is a curve as it stands.
    if (!Words.isRefused(Words.letters(label)) && whole.variables().size() <= 2) {
      return false;
    }
    Set<String> others = names.variables().keySet();
    known.addAll(others);
    return others.size() > 1
        && (hasArgument ? !others.contains(label) : Heading.isForeign(label, known));
  }

  private Variables declared(Variables roles) {
    settled = true;
    Variables call = names.called();
    called = call != null && roles.has(call.x()) && roles.has(call.y()) ? call : null;
    for (Token word : names.words()) {
      String name = word.text();
      if (name.length() == 1
          && !roles.has(name)
          && !constants.contains(name)
          && Variables.homogenising(Set.of(roles.x(), roles.y(), name)) != null) {
        third = word;
      }
    }
    return roles;
  }

  private Variables ofMatrix() {
    settled = true;
    new UnknownFunctions(source, heading.end(), names).requireNone();
    List<Token> found = new ArrayList<>(foundNames(1).values());
    if (found.size() > 1) {
      throw Variables.secondOfMatrix(found);
    }
    String name = found.isEmpty() ? "x" : found.get(0).text();
    return new Variables(name, name.equals("y") ? "lambda" : "y");
  }

  private Variables found() {
    if (heading.arguments().size() > 1) {
      return listed(heading.arguments());
    }
    UnknownFunctions unknown = new UnknownFunctions(source, heading.end(), names);
    called = names.called();
    if (called != null) {
      unknown.requireVariable(called, definesFunction);
      settled = true;
      return called;
    }
    unknown.requireNone();
    Map<String, Token> found = foundNames(2);
    String last = found.size() == 3 ? Variables.homogenising(found.keySet()) : null;
    if (last != null) {
      third = found.remove(last);
    }
    return Variables.found(found, chosen);
  }

  /** The variables at their first places. If there is one too many, j may be Python's unit. */
  private Map<String, Token> foundNames(int expected) {
    Map<String, Token> found = names.variables();
    found.putAll(magma.variables());
    if (found.size() == expected + 1 && names.hasPythonUnit()) {
      found.remove("j");
    }
    return found;
  }

  private Variables listed(List<Token> listed) {
    settled = true;
    for (Token name : listed) {
      if (name.text().equals(given.name())) {
        throw name.invalid(name.text() + " cannot be both a variable and the field's generator");
      }
    }
    Variables roles = Variables.listed(listed.get(0).text(), listed.get(1).text());
    if (listed.size() == 3 && !roles.has(listed.get(2).text())) {
      third = listed.get(2);
    }
    return Variables.declared(roles.x(), roles.y());
  }

  /**
   * Changes the roles of the variables where the form of the text shows the function.
   *
   * @return whether they have changed
   */
  public boolean adaptTo(TextSummary summary) {
    Variables before = variables;
    if (settled || third != null) {
      return false;
    }
    boolean hasRadical = summary.radical() != null;
    if (isDefined(hasRadical) || (variables.areAlike() && isUnknown(variables.x()))) {
      variables = variables.swapped();
    } else if (hasRadical
        && !summary.isEquation()
        && foundNames(2).keySet().equals(Set.of(variables.y()))) {
      variables = new Variables(variables.y(), variables.y().equals("y") ? "w" : "y");
    }
    return !variables.x().equals(before.x());
  }

  /** Whether the name that was taken as the variable stands alone on the left, to be defined. */
  private boolean isDefined(boolean byRadicals) {
    Lexer lexer = new Lexer(source, heading.end());
    Token left = lexer.next();
    Token sign = lexer.next();
    if (!left.text().equals(variables.x()) || !sign.equates()) {
      return false;
    }
    return (byRadicals || !sign.is(Kind.EQUALS))
        ? !variables.x().equals("x") && !variables.y().equals("y")
        : conventions.leftSideIsFunction() && variables.areAlike();
  }

  /** Whether a name is the unknown of a polynomial P(s), or the eigenvalue in a determinant. */
  private boolean isUnknown(String name) {
    return name.equals(argument)
        || (names.hasDeterminant() && List.of("lambda", "lam", "mu", "omega").contains(name));
  }

  /** Refuses a function that is applied to a series, and gives notes on the products like it. */
  public List<String> checkCompositions(Expression.Form form) {
    List<String> doubts = new ArrayList<>();
    if (matrix || (source.text().indexOf('(') < 0 && source.text().indexOf('[') < 0)) {
      return doubts;
    }
    // Where only the alphabet has chosen the roles, the writer may have meant the opposite ones.
    boolean doubtful = !settled && (variables.mayBeSwapped() || leftSide().equals(variables.x()));
    if (!doubtful || !Variables.isParameterName(variables.y())) {
      doubts.addAll(Compositions.check(expression(), form, variables.y(), Kind.Y));
    }
    if (doubtful) {
      doubts.addAll(Compositions.check(expression(), form, variables.x(), Kind.X));
    }
    return doubts;
  }

  /** The word that stands alone on the left, unless it is x or t; else the empty text. */
  private String leftSide() {
    Lexer lexer = new Lexer(source, heading.end());
    String word = lexer.next().text();
    return lexer.next().equates() && !word.equals("x") && !word.equals("t") ? word : "";
  }

  /** The name that is set to 1, if there is one. It is refused unless the curve is homogeneous. */
  public @Nullable String homogenising(TextSummary summary) {
    if (third != null && !summary.isHomogeneous()) {
      throw Variables.third(third, variables.x(), variables.y());
    }
    return third == null ? null : third.text();
  }

  public Expression expression() {
    Map<String, Kind> symbols = symbols();
    boolean singular = names.singularMonomial(symbols.keySet()) != null;
    Kind function = called == null ? null : symbols.get(called.y());
    return new Expression(
        source,
        heading.end(),
        given.vocabulary(symbols, singular, variables.noOther()),
        new Dialect(singular, function, definesFunction));
  }

  private Map<String, Kind> symbols() {
    given.requireFree(variables.x());
    given.requireFree(variables.y());
    Map<String, Kind> symbols = given.constants();
    symbols.put(variables.x(), Kind.X);
    symbols.put(variables.y(), Kind.Y);
    if (third != null) {
      symbols.put(third.text(), Kind.Z);
    }
    if (symbols.containsKey("m")) {
      symbols.remove("im", Kind.UNIT);
    }
    magma.addTo(symbols);
    return symbols;
  }

  /**
   * A note on each reading that is not the usual one.
   *
   * @param curve what the text turned out to be
   */
  public List<Message> notes(BivariatePolynomial curve) {
    List<Message> all = new ArrayList<>();
    notes.forEach(note -> all.add(Message.of(note)));
    if (declared == null && chosen == null && !variables.isUsual()) {
      all.add(matrix ? variables.noteOnMatrix() : variables.note(curve, !settled));
    }
    all.addAll(notesOnSpelling());
    return all;
  }

  /** Those notes that are not about the roles of the variables. */
  public List<Message> notesOnSpelling() {
    List<Message> all = new ArrayList<>();
    Map<String, Kind> symbols = symbols();
    if (symbols.get("j") == Kind.UNIT && names.has("j")) {
      all.add(Message.of("reading j as the imaginary unit"));
    }
    if (declared == null && variables.has("E") && !"E".equals(chosen)) {
      all.add(Message.of("reading E as a variable, and not as Euler's number"));
    }
    if (called != null) {
      all.add(
          Message.of(
              "reading "
                  + called.y()
                  + "("
                  + called.x()
                  + ") as "
                  + called.y()
                  + ", and not as a product"));
    }
    Token monomial = names.singularMonomial(symbols.keySet());
    if (monomial != null) {
      String base = Words.letters(monomial.text());
      all.add(
          Message.of(
              "reading digits after a letter as an exponent, as Singular does: "
                  + monomial.text()
                  + " is "
                  + base
                  + "^"
                  + monomial.text().substring(base.length())));
    }
    return all;
  }
}
