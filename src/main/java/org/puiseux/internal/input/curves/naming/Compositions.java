package org.puiseux.internal.input.curves.naming;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.grammar.Expression.Form;
import org.puiseux.internal.input.curves.naming.Applications.Use;
import org.puiseux.internal.input.curves.naming.LeadingTerms.Term;
import org.puiseux.internal.input.curves.tokens.Characters;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Tokens;
import org.puiseux.internal.input.curves.tokens.Words;

/**
 * Tells the product {@code C(1-z*C)} from the composition {@code R(z^2)}, and refuses the latter. A
 * power series can be composed with a series that vanishes at 0, so such a bracket after the name
 * of a function has two readings.
 */
final class Compositions {
  private final Expression expression;
  private final String name;
  private final Kind kind;
  private final Applications uses;

  /** The uses of the name whose bracket is still open, by the place of that bracket. */
  private final Map<Integer, Use> open = new HashMap<>();

  private final Set<String> notes = new LinkedHashSet<>();
  private @Nullable Use ahead;

  /** Whether the name also occurs with no bracket after it; null until that is needed. */
  private @Nullable Boolean standsAlone;

  private Compositions(Expression expression, String name, Kind kind) {
    this.expression = expression;
    this.name = name;
    this.kind = kind;
    uses = new Applications(expression.source(), expression.offset());
  }

  /**
   * Refuses a text in which a name may be applied to a series, and gives a note on each doubtful
   * product that remains.
   *
   * @param name that of a variable which may be the function
   * @param kind the kind of its tokens
   */
  static Set<String> check(Expression expression, Form form, String name, Kind kind) {
    Compositions compositions = new Compositions(expression, name, kind);
    compositions.advance();
    if (compositions.ahead != null) {
      Kind variable = kind == Kind.Y ? Kind.X : Kind.Y;
      expression.read(form, new LeadingTerms(variable, compositions::closed));
    }
    return compositions.notes;
  }

  /** Moves on to the next use of the name before a bracket. */
  private void advance() {
    // The parser itself checks the arguments of a function that is written as A(x).
    boolean called = expression.dialect().called() == kind;
    do {
      ahead = uses.next();
    } while (ahead != null
        && (ahead.bracket() == null || (called && !ahead.braced()) || !endsInName(ahead)));
  }

  /** The name can be the last factor of a word, as in xA(x^2). */
  private boolean endsInName(Use use) {
    if (!use.word().text().endsWith(name)) {
      return false;
    }
    Deque<Token> factors = new ArrayDeque<>();
    expression.vocabulary().split(use.word(), factors);
    return factors.getLast().is(kind);
  }

  private void closed(Token bracket, Term content) {
    while (ahead != null && ahead.bracket() != null && ahead.bracket().start() <= bracket.start()) {
      open.put(ahead.bracket().start(), ahead);
      advance();
    }
    Use use = open.remove(bracket.start());
    if (use == null) {
      return;
    }
    if (isComposition(use, bracket, content)) {
      throw bracket.invalid(
          "ambiguous: this bracket could be the argument of the function "
              + Source.abridged(name)
              + ", and a functional equation is no curve; for a product, write * before the"
              + " bracket");
    }
    boolean doubtful = isCoordinate() ? !content.isSum() : content.mayVanish() || !use.raised();
    if (doubtful && content.hasVariable() && !content.hasOther()) {
      notes.add(
          "reading a bracket after "
              + Source.abridged(name)
              + " as a factor, and not as its argument");
    }
  }

  private boolean isComposition(Use use, Token bracket, Term content) {
    if (isCoordinate()) {
      // Since y(x) is the function, y^2(x) is no product either.
      return holdsOneName(bracket);
    }
    if (!content.isSum()) {
      return content.mayVanish()
          || content.hasPole()
          || (content.hasOther() && !content.hasVariable());
    }
    // Computer algebra systems print a product as C (z + z^2), and T^2(z + z^2) is a term.
    boolean setOff = use.raised() || isSpaced(use, bracket);
    return content.mayVanish() && !(setOff && standsAlone());
  }

  /** The letters u to z name coordinates, which often stand before a factor in brackets. */
  private boolean isCoordinate() {
    String letters = Words.letters(name);
    return letters.length() == 1 && "uvwxyzUVWXYZ".contains(letters);
  }

  private boolean holdsOneName(Token bracket) {
    Tokens tokens = new Tokens(expression.source(), bracket.start(), expression.vocabulary());
    return (tokens.peek(1).is(Kind.X) || tokens.peek(1).is(Kind.Y))
        && tokens.peek(2).is(Kind.CLOSE);
  }

  private boolean isSpaced(Use use, Token bracket) {
    String between = expression.source().text().substring(use.word().start(), bracket.start());
    return between.contains("\\,") || between.chars().anyMatch(c -> Characters.plain(c) <= ' ');
  }

  private boolean standsAlone() {
    if (standsAlone == null) {
      Applications all = new Applications(expression.source(), expression.offset());
      Use use = all.next();
      while (use != null && (use.isApplied() || !endsInName(use))) {
        use = all.next();
      }
      standsAlone = use != null;
    }
    return standsAlone;
  }
}
