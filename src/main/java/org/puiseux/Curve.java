package org.puiseux;

import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPoint;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.ExactCurve;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.curves.ParsedCurve;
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

  private Curve(String text, Syntax syntax) {
    Optional<String> field = syntax.field();
    this.given = field.isPresent() ? GivenField.parse(field.get()) : GivenField.NONE;
    this.parsed = ParsedCurve.of(text, given, syntax.variables(), syntax.squarefree());
    this.syntax = syntax;
    this.surface = new RiemannSurface(parsed.curve());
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
    return Parallel.onDeepStack(() -> new Curve(text, syntax));
  }

  /** The degree in x. */
  public int degreeX() {
    return exact().degreeX();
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
