package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.ClosedForm;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.ParsedCurve;
import org.puiseux.internal.input.curves.RationalFunction;
import org.puiseux.internal.input.curves.Variables;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Parallel;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;

/**
 * A plane algebraic curve F(x, y) = 0 with exact coefficients, which defines y as a function of x.
 * It is immutable and can be shared between threads.
 */
public final class Curve {
  private final ParsedCurve parsed;
  private final GivenField given;
  private final Syntax syntax;
  private final RiemannSurface surface;
  private final @Nullable Curve withLines;

  private Curve(ParsedCurve parsed, GivenField given, Syntax syntax) {
    this.parsed = parsed;
    this.given = given;
    this.syntax = syntax;
    this.surface = new RiemannSurface(parsed.curve());
    Optional<ParsedCurve> whole = parsed.withLines();
    this.withLines = whole.isPresent() ? new Curve(whole.get(), given, syntax) : null;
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

  private static Curve read(String text, Syntax syntax, boolean matrix) {
    Optional<String> field = syntax.field();
    GivenField given = field.isPresent() ? GivenField.parse(field.get()) : GivenField.NONE;
    ParsedCurve parsed =
        matrix
            ? ParsedCurve.ofMatrix(text, given, syntax.conventions())
            : ParsedCurve.of(text, given, syntax.conventions());
    return new Curve(parsed, given, syntax);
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
    return lines.degree() == 0
        ? Optional.empty()
        : Optional.of(whole.spelled(new ExactCurve(lines.field(), List.of(lines))));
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
    return parsed.notes();
  }

  /** The curve as it was read: the expanded polynomial F, in the plain syntax. */
  @Override
  public String toString() {
    return parsed.text();
  }

  ExactCurve exact() {
    return parsed.curve();
  }

  CriticalLocus locus(Work work) {
    return surface.locus(work);
  }

  /** The factor in x alone that the text of this curve keeps; mostly 1. */
  ExactPolynomial lines() {
    return parsed.lines();
  }

  /** The function, if the curve was written as y in terms of radicals of x. */
  Optional<ClosedForm> closedForm() {
    return parsed.closedForm();
  }

  /** The most significant digits of a number that was written with a decimal point. */
  int decimalDigits() {
    return parsed.decimalDigits();
  }

  /** A polynomial over the curve's field, in the names and radicals of the curve's text. */
  String spelled(ExactCurve polynomial) {
    return parsed.spelled(polynomial);
  }

  /** A rational function of the curve's variables. */
  RationalFunction rationalFunction(String text) {
    return Parallel.onDeepStack(() -> RationalFunction.parse(text, parsed, given));
  }

  RiemannSurface surface() {
    return surface;
  }

  /** The field that was given, for {@link Numbers} and the reader of point files. */
  GivenField givenField() {
    return given;
  }

  /** An exact number, in a field of its own that need not be the curve's. */
  ExactPoint point(String text) {
    return Numbers.parse(text, given);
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

  /** A polynomial over the curve's field, of positive degree, in x or in the curve's name for x. */
  ExactPolynomial polynomialInX(String text) {
    Variables names = new Variables(xName(), yName());
    return Parallel.onDeepStack(() -> Numbers.polynomial(text, names, given, exact().field()));
  }
}
