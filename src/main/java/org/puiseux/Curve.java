package org.puiseux;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.Expansion;
import org.puiseux.model.Formula;
import org.puiseux.model.Genus;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;
import org.puiseux.model.Rational;
import org.puiseux.model.Singularity;

/**
 * A plane algebraic curve F(x, y) = 0 with exact coefficients, which defines y as a function of x.
 * It is immutable and can be shared between threads.
 */
public final class Curve {
  private final ParsedCurve parsed;

  private final Syntax syntax;
  private final RiemannSurface surface;
  private final @Nullable Curve withLines;

  private Curve(ParsedCurve parsed, Syntax syntax) {
    this.parsed = parsed;

    this.syntax = syntax;
    this.surface = new RiemannSurface(parsed.curve());
    Optional<ParsedCurve> whole = parsed.withLines();
    this.withLines = whole.isPresent() ? new Curve(whole.get(), syntax) : null;
  }

  /**
   * Reads a polynomial or an equation, such as {@code y^2 = x^3 - sqrt(2)*x}.
   *
   * @throws InvalidInputException if the text is not a curve, or can be read in two ways
   * @throws LimitExceededException if it is too large
   */
  public static Curve parse(String text) {
    return parse(text, Syntax.defaults());
  }

  /**
   * Reads a polynomial or an equation, with a field, names of variables, or repeated factors.
   *
   * @throws InvalidInputException if the text is not a curve, or can be read in two ways
   * @throws LimitExceededException if it is too large
   */
  public static Curve parse(String text, Syntax syntax) {
    return Parallel.onDeepStack(() -> read(text, syntax, false));
  }

  /**
   * Reads a square matrix M, such as {@code [[x, 1], [1, -x]]}, and gives the curve det(y I - M),
   * on which y is an eigenvalue. The entries are polynomials or quotients in one variable.
   *
   * @throws InvalidInputException if the text is no such matrix, or an eigenvalue is always
   *     repeated
   * @throws LimitExceededException if it is too large
   */
  public static Curve parseMatrix(String text) {
    return parseMatrix(text, Syntax.defaults());
  }

  /**
   * Reads a matrix, with a field, names of variables, or eigenvalues that are always repeated.
   *
   * @throws InvalidInputException if the text is not a square matrix in one variable
   * @throws LimitExceededException if it is too large
   */
  public static Curve parseMatrix(String text, Syntax syntax) {
    return Parallel.onDeepStack(() -> read(text, syntax, true));
  }

  /**
   * The curve with integer coefficients, of which entry [i][j] is that of y^i x^j. Rows may differ
   * in length.
   *
   * @throws InvalidInputException if it does not depend on y, or has a repeated factor
   * @throws LimitExceededException if it is too large
   */
  public static Curve of(long[][] coefficients) {
    return of(
        Stream.of(coefficients)
            .map(row -> LongStream.of(row).mapToObj(Rational::of).toArray(Rational[]::new))
            .toArray(Rational[][]::new));
  }

  /**
   * The curve with rational coefficients, of which entry [i][j] is that of y^i x^j.
   *
   * @throws InvalidInputException if it does not depend on y, or has a repeated factor
   * @throws LimitExceededException if it is too large
   */
  public static Curve of(Rational[][] coefficients) {

    return of(Polynomial.of("x", "y", coefficients));
  }

  /**
   * The curve of a polynomial in two variables, of which the second is the function.
   *
   * @throws InvalidInputException if it does not depend on that, has a repeated factor, or has a
   *     field that does not lie in C in a stated way
   * @throws LimitExceededException if it is too large
   */
  public static Curve of(Polynomial polynomial) {
    Optional<String> field = GivenField.definition(polynomial.field());
    Syntax syntax = field.map(Syntax.defaults()::withField).orElse(Syntax.defaults());

    return Parallel.onDeepStack(() -> new Curve(ParsedCurve.of(polynomial, field), syntax));
  }

  private static Curve read(String text, Syntax syntax, boolean matrix) {
    GivenField given = syntax.constants();
    ParsedCurve parsed =
        matrix
            ? ParsedCurve.ofMatrix(text, given, syntax.conventions())
            : ParsedCurve.of(text, given, syntax.conventions());
    return new Curve(parsed, syntax);
  }

  /**
   * The curve with the factor in x alone that reading removed: its text, notes and degree in x keep
   * that factor. The genus and the singularities are always those of this whole curve, while series
   * and values of y never see its vertical lines.
   */
  public Curve withVerticalLines() {
    return withLines == null ? this : withLines;
  }

  /** The squarefree polynomial in x whose roots are the vertical lines, if there are any. */
  public Optional<String> verticalLines() {
    ParsedCurve whole = withVerticalLines().parsed;
    ExactPolynomial lines = whole.lines();
    return lines.degree() == 0 ? Optional.empty() : Optional.of(whole.shown(lines).toString());
  }

  /** The series above every finite critical point and infinity: see {@link Puiseux}. */
  public List<Expansion> expand() {
    return Puiseux.expand(this);
  }

  /** The series above some points, with the default options. */
  public List<Expansion> expand(Points points) {
    return expand(points, Options.defaults());
  }

  /** The series above every finite critical point and infinity. */
  public List<Expansion> expand(Options options) {
    return expand(Points.all(), options);
  }

  /** The series above some points. */
  public List<Expansion> expand(Points points, Options options) {
    return Puiseux.expand(this, points, options);
  }

  /** The genus and the number of components: see {@link Topology}. */
  public Genus genus() {
    return Topology.genus(this);
  }

  /** The singular points with their invariants: see {@link Singularities}. */
  public List<Singularity> singularities() {
    return Singularities.of(this);
  }

  /** The monodromy: see {@link Monodromies}. */
  public Monodromy monodromy() {
    return Monodromies.of(this);
  }

  /** The monodromy, with its points and sheets to the digits of the options. */
  public Monodromy monodromy(Options options) {
    return Monodromies.of(this, options);
  }

  /** The function y(x), to be evaluated at points and along paths. */
  public Evaluator evaluator() {
    return Evaluator.of(this);
  }

  /** The function y(x), with values to the digits of the options. */
  public Evaluator evaluator(Options options) {
    return Evaluator.of(this, options);
  }

  /**
   * How the coefficients of the power series at 0 with these first ones grow: see {@link
   * Asymptotics}. None need be given if there is only one such series.
   */
  public CoefficientGrowth asymptotics(String... start) {
    return Asymptotics.of(this, List.of(start), Options.defaults());
  }

  /**
   * The recurrence and the exact terms of the power series at 0 with these first coefficients: see
   * {@link CoefficientSequence}. None need be given if there is only one such series.
   */
  public CoefficientSequence sequence(String... start) {
    return CoefficientSequence.of(this, List.of(start), Options.defaults());
  }

  /** The holomorphic differentials and their periods: see {@link Periods}. */
  public PeriodMatrix periods() {
    return periods(Options.defaults());
  }

  /** The holomorphic differentials, and their periods to the digits of the options. */
  public PeriodMatrix periods(Options options) {
    return Periods.of(this, options);
  }

  /** The polynomial F, in the variables x and y under their names. */
  public Polynomial polynomial() {
    return parsed.polynomial();
  }

  /**
   * The rows of the matrix as they were typed, if the curve came from {@link #parseMatrix}; else
   * none.
   */
  public List<List<Formula>> matrix() {
    return parsed.origin().matrix().map(Memo::get).orElse(List.of()).stream()
        .map(List::copyOf)
        .toList();
  }

  /** The degree in x. */
  public int degreeX() {
    return exact().degreeX() + parsed.lines().degree();
  }

  /** The degree in y: the number of values that the function has. */
  public int degreeY() {
    return exact().degreeY();
  }

  /** The name that the text has for the independent variable. */
  public String xName() {
    return parsed.variables().x();
  }

  /** The name that the text has for the function. */
  public String yName() {
    return parsed.variables().y();
  }

  /** The syntax under which {@link #toString} reads back as this curve: its field and variables. */
  public Syntax syntax() {
    return syntax.withVariables(xName(), yName());
  }

  /** What was taken for what while reading, and which factors and denominators were removed. */
  public List<String> notes() {
    return remarks().stream().map(Message::toString).toList();
  }

  /** The same notes, with their remedies as values. */
  public List<Message> remarks() {
    return parsed.notes();
  }

  /** The curve as it was read: the expanded polynomial F, in the plain syntax. */
  @Override
  public String toString() {
    return parsed.text();
  }

  /**
   * Whether the other curve has the same polynomial F, vertical lines included, in the same
   * variables and over the same field, however it was written. A multiple of F is another curve,
   * since its differentials and periods differ.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Curve curve
        && toString().equals(curve.toString())
        && verticalLines().equals(curve.verticalLines())
        && parsed.variables().equals(curve.parsed.variables())
        && parsed.given().isSame(curve.parsed.given());
  }

  @Override
  public int hashCode() {
    return toString().hashCode();
  }

  BivariatePolynomial exact() {
    return parsed.curve();
  }

  CriticalLocus locus(Work work) {
    return surface.locus(work);
  }

  /** The factor in x alone that the text of this curve keeps; mostly 1. */
  ExactPolynomial lines() {
    return parsed.lines();
  }

  /** The most significant digits of a number that was written with a decimal point. */
  int decimalDigits() {
    return parsed.origin().decimalDigits();
  }

  ParsedCurve parsed() {
    return parsed;
  }

  RiemannSurface surface() {
    return surface;
  }

  /** An exact number, in a field of its own that need not be the curve's. */
  ExactPoint point(String text) {
    return Numbers.parse(text, parsed.given());
  }

  static boolean isInfinity(String text) {
    return Numbers.isInfinity(text);
  }

  /** Infinity, or a point with its minimal polynomial over the curve's field. */
  Selection at(String text) {
    return isInfinity(text) ? new Selection.AtInfinity() : at(point(text));
  }

  /** The point, moved into the curve's field if it lies there, with its minimal polynomial. */
  Selection.At at(ExactPoint point) {
    return Numbers.at(point, exact().field());
  }
}
