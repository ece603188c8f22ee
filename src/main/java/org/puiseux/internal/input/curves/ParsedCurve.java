package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.ClosedForm;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Polynomial;

/**
 * A curve as it was read.
 *
 * @param curve depends on y, is squarefree, and has no factor in x alone
 * @param lines squarefree: the text is its product with the curve, and its roots are vertical lines
 * @param basis of the curve's field, in the radicals of its text
 * @param text its plain spelling, which gives the same curve with the same field and variables
 * @param notes what was taken for what, and what was removed
 * @param closedForm y itself, if it was written with radicals of x
 * @param decimalDigits the most significant digits of a number with a decimal point
 * @param withLines the reading that keeps the factor in x alone, if this one has removed any
 */
public record ParsedCurve(
    BivariatePolynomial curve,
    ExactPolynomial lines,
    Basis basis,
    Variables variables,
    String text,
    List<Message> notes,
    Optional<ClosedForm> closedForm,
    int decimalDigits,
    Optional<ParsedCurve> withLines) {
  /** Copies the list. */
  public ParsedCurve {
    notes = List.copyOf(notes);
  }

  /** A polynomial over the curve's field, in the names and radicals of the curve's text. */
  public Polynomial shown(BivariatePolynomial polynomial) {
    return basis.polynomial(polynomial, variables);
  }

  /** The same for a polynomial in x. */
  public Polynomial shown(ExactPolynomial polynomial) {
    return basis.polynomial(polynomial, variables.x());
  }

  /** Reads a curve. The variables are found in the text unless they are declared. */
  public static ParsedCurve of(
      String text, GivenField given, @Nullable Variables declared, boolean dropRepeated) {
    return of(text, given, new Conventions(declared, dropRepeated, false));
  }

  public static ParsedCurve of(String text, GivenField given, Conventions conventions) {
    StrippedText stripped = StrippedText.of(new Source("the curve", text), given);
    try {
      return new CurveReader(stripped, given, conventions, false).read(List.of());
    } catch (InvalidInputException e) {
      throw Systems.explain(stripped, e);
    }
  }

  /** Reads a matrix M, and gives the curve det(y I - M) of its eigenvalues. */
  public static ParsedCurve ofMatrix(String text, GivenField given, Conventions conventions) {
    List<String> notes = new ArrayList<>();
    StrippedText stripped =
        MatrixTable.listed(StrippedText.of(new Source("the matrix", text), given), notes);
    return new CurveReader(stripped, given, conventions, true).read(notes);
  }
}
