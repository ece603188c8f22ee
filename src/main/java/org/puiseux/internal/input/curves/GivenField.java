package org.puiseux.internal.input.curves;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.ExactPoints;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.input.curves.grammar.Dialect;
import org.puiseux.internal.input.curves.grammar.Expression;
import org.puiseux.internal.input.curves.tokens.Lexer;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.tokens.Vocabulary;
import org.puiseux.internal.input.curves.tokens.Words;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.model.Ball;
import org.puiseux.model.ExactField;
import org.puiseux.model.Formula;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;

/**
 * The field that the user names, before any radicals are added, and the parameters that have
 * values.
 *
 * @param name of the generator; null if there is none
 * @param generator its value, which is rational if its polynomial is linear
 * @param parameters the value of each
 */
public record GivenField(
    NumberField field,
    @Nullable String name,
    NumberFieldElement generator,
    Map<String, Vocabulary.Value> parameters) {
  /** No field was given. */
  public static final GivenField NONE =
      new GivenField(NumberField.RATIONALS, null, NumberFieldElement.ZERO);

  private static final String EXAMPLE = "as in a^2-2@1.4";
  private static final int ROOTS_SHOWN = 6;

  /** A choice of root that is this near to the limit of clearness, in bits, is not clear. */
  private static final int UNDECIDED_BITS = 40;

  private GivenField(NumberField field, @Nullable String name, NumberFieldElement generator) {
    this(field, name, generator, Map.of());
  }

  /** The kind of each name that stands for a number: I, the generator and the parameters. */
  public Map<String, Kind> constants() {
    Map<String, Kind> symbols = Vocabulary.constants(name);
    for (String parameter : parameters.keySet()) {
      symbols.put(parameter, Kind.PARAMETER);
    }
    return symbols;
  }

  /** The vocabulary of some symbols, which are the {@link #constants} and any variables. */
  public Vocabulary vocabulary(
      Map<String, Kind> symbols, boolean digitsAreExponents, Message allowed) {
    return new Vocabulary(symbols, digitsAreExponents, allowed, parameters);
  }

  /** Whether the user has defined a name, as the generator or as a parameter. */
  public boolean defines(String word) {
    return word.equals(name) || parameters.containsKey(word);
  }

  /** Refuses a name for a variable if it already stands for the generator or a parameter. */
  public void requireFree(String variable) {
    if (defines(variable)) {
      throw new InvalidInputException(
          variable
              + " cannot be both a variable and "
              + (variable.equals(name) ? "the field's generator" : "a parameter"));
    }
  }

  /** The field that a text defines, or {@link #NONE} if there is no text. */
  public static GivenField of(Optional<String> text) {
    return text.isPresent() ? parse(text.get()) : NONE;
  }

  /** Reads a minimal polynomial, then an at sign and a number near the root that is meant. */
  public static GivenField parse(String text) {
    int at = text.indexOf('@');
    Source source = new Source("the field", at < 0 ? text : text.substring(0, at));
    String variable = variable(source);
    // Other systems write a minimal polynomial in x, which here is taken by the curve.
    String name =
        variable.equals("x") || variable.equals("y") || Words.isNumbered(variable) ? "a" : variable;
    ExactPolynomial polynomial = irreducible(source, variable);
    if (polynomial.degree() == 1) {
      return new GivenField(NumberField.RATIONALS, name, polynomial.coefficient(0).negate());
    }
    List<Rational> minimal = new ArrayList<>();
    for (NumberFieldElement coefficient : polynomial.coefficients()) {
      minimal.add(coefficient.coordinate(0));
    }
    ExactPoint near =
        at < 0 ? null : Numbers.parse(new Source("the field's root", text.substring(at + 1)), NONE);
    Ball root = ExactPoints.proved(arithmetic -> chosenRoot(arithmetic, minimal, near));
    NumberField field = new NumberField(Formula.symbol(name), minimal, root);
    if (!name.equalsIgnoreCase("i")) {
      return new GivenField(field, name, field.generator());
    }
    if (!minimal.equals(NumberField.GAUSSIAN.minimalPolynomial()) || root.im().signum() < 0) {
      throw new InvalidInputException(
          name + " is the imaginary unit; give the field's generator another name, " + EXAMPLE);
    }
    return new GivenField(NumberField.GAUSSIAN, null, field.generator());
  }

  private static String variable(Source source) {
    Lexer lexer = new Lexer(source, 0);
    for (Token token = lexer.next(); !token.is(Kind.END); token = lexer.next()) {
      if (token.is(Kind.WORD)) {
        return !Words.isNumbered(token.text()) && Vocabulary.isMonomial(token.text(), lexer.next())
            ? Words.letters(token.text())
            : token.text();
      }
    }
    throw new InvalidInputException("the field needs a minimal polynomial, " + EXAMPLE);
  }

  /** The polynomial, made monic. */
  private static ExactPolynomial irreducible(Source source, String variable) {
    String allowed =
        "a minimal polynomial has rational coefficients, and one variable, here " + variable;
    Vocabulary vocabulary =
        new Vocabulary(Map.of(variable, Kind.X), true, Message.of(allowed), Map.of());
    RadicalField tower = new RadicalField(NONE);
    Fraction value = new Expression(source, 0, vocabulary, Dialect.PLAIN).value(tower, true);
    ExactPolynomial polynomial = value.numerator().dense().coefficients().get(0);
    if (tower.field().degree() > 1 || !value.isPolynomial() || polynomial.degree() < 1) {
      throw new InvalidInputException(
          "the field needs a polynomial with rational coefficients that is not constant, "
              + EXAMPLE);
    }
    if (polynomial.degree() > InputLimits.FIELD_DEGREE) {
      throw new LimitExceededException(
          "the degree of the field is past the limit of " + InputLimits.FIELD_DEGREE);
    }
    // The factor to name is the variable itself, or else the last of the lowest degree.
    ExactPolynomial factor =
        ExactPolynomials.factors(polynomial).stream()
            .reduce((a, b) -> a.valuation() > 0 || a.degree() < b.degree() ? a : b)
            .orElseThrow();
    if (factor.degree() < polynomial.degree()) {
      throw new InvalidInputException(
          "the field's polynomial is reducible: it has the factor "
              + Source.abridged(
                  Basis.powers(factor.field()).polynomial(factor, variable).toString())
              + "; give the irreducible factor that has your root");
    }
    return factor;
  }

  /** The choice is clear if every other root is proved to be more than twice as far. */
  private static Ball chosenRoot(
      Arithmetic arithmetic, List<Rational> minimal, @Nullable ExactPoint near) {
    List<ComplexBall> roots = ExactPoints.roots(arithmetic, minimal);
    if (near == null) {
      throw unclear("write @ and a number near it after the polynomial", arithmetic, roots);
    }
    ComplexBall target = ComplexEmbedding.of(arithmetic, near);
    List<ComplexBall> byDistance = new ArrayList<>(roots);
    byDistance.sort(Comparator.comparing(root -> arithmetic.subtract(root, target).upper()));
    ComplexBall nearest = arithmetic.subtract(byDistance.get(0), target);
    for (ComplexBall root : byDistance.subList(1, roots.size())) {
      ComplexBall other = arithmetic.subtract(root, target);
      if (!nearest.upper().scaled(1).isLessThan(other.lower())) {
        Precision.require(
            nearest.radius().plus(other.radius()), other.lower().scaled(-UNDECIDED_BITS));
        throw unclear(
            "the number after @ must be less than half as far from it as from any other",
            arithmetic,
            byDistance);
      }
    }
    return ExactPoints.isolated(arithmetic, byDistance, 0);
  }

  private static InvalidInputException unclear(
      String remedy, Arithmetic arithmetic, List<ComplexBall> roots) {
    List<String> shown = new ArrayList<>();
    for (int k = 0; k < Math.min(ROOTS_SHOWN, roots.size()); k++) {
      shown.add(Source.abridged(midpoint(ExactPoints.isolated(arithmetic, roots, k))));
    }
    return new InvalidInputException(
        "it is unclear which root of the field's polynomial is meant: "
            + remedy
            + "; the roots are near "
            + String.join(", ", shown)
            + (roots.size() > ROOTS_SHOWN ? ", ..." : ""));
  }

  /** Whether the other has the same generator under the same name, from whatever approximation. */
  public boolean isSame(GivenField other) {
    return Objects.equals(name, other.name)
        && generator.equals(other.generator)
        && field.minimalPolynomial().equals(other.field.minimalPolynomial())
        && field.root().overlaps(other.field.root());
  }

  /**
   * The midpoint of a ball as a number to type. Powers of ten are written out, since the generator
   * may be called e.
   */
  static String midpoint(Ball ball) {
    String real = ball.re().toPlainString();
    if (ball.im().signum() == 0) {
      return real;
    }
    BigDecimal size = ball.im().abs();
    String imaginary = size.compareTo(BigDecimal.ONE) == 0 ? "I" : size.toPlainString() + "*I";
    String sign = ball.im().signum() < 0 ? "-" : ball.re().signum() == 0 ? "" : "+";
    return (ball.re().signum() == 0 ? "" : real) + sign + imaginary;
  }

  /**
   * The text that defines the first generator of a field, if that is a symbol for one complex root.
   */
  public static Optional<String> definition(ExactField field) {
    if (field.generators().isEmpty() || field.generators().get(0).root().isEmpty()) {
      return Optional.empty();
    }
    ExactField.Generator generator = field.generators().get(0);
    return Optional.of(
        Polynomial.of(generator.name(), rationalPolynomial(generator))
            + "@"
            + midpoint(generator.root().orElseThrow()));
  }

  /** Whether a generator is the one of this field: the same name, polynomial and root. */
  public boolean is(ExactField.Generator other) {
    return other.name().equals(name)
        && other.root().filter(field.root()::overlaps).isPresent()
        && rationalPolynomial(other).equals(field.minimalPolynomial());
  }

  private static List<Rational> rationalPolynomial(ExactField.Generator generator) {
    return generator.minimalPolynomial().stream()
        .map(c -> c.coordinates().isEmpty() ? Rational.ZERO : c.coordinates().get(0))
        .toList();
  }
}
