package org.puiseux.internal.input.curves;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.curve.systems.AlgebraicSeries;
import org.puiseux.internal.formula.RadicalEquation;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.internal.input.curves.tokens.StrippedText;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.PolynomialReader;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.internal.input.curves.values.Reduction;
import org.puiseux.internal.work.Memo;
import org.puiseux.model.Formula;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Message;
import org.puiseux.model.Polynomial;

/**
 * A curve as it was read.
 *
 * @param curve depends on y, is squarefree, and has no factor in x alone
 * @param lines squarefree: the text is its product with the curve, and its roots are vertical lines
 * @param given the field that the user named
 * @param basis of the curve's field, in the radicals of its text
 * @param text its plain spelling, which gives the same curve with the same field and variables
 * @param notes what was taken for what, and what was removed
 * @param origin what the text showed beyond the polynomial
 * @param withLines the reading that keeps the factor in x alone, if this one has removed any
 */
public record ParsedCurve(
    BivariatePolynomial curve,
    ExactPolynomial lines,
    GivenField given,
    Basis basis,
    Variables variables,
    String text,
    List<Message> notes,
    Origin origin,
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

  /**
   * The name of a new variable of a result, such as t or n. It gets a 1 after it if the curve or
   * its field uses that name, or a 2 if that one is used too, and so on.
   *
   * @param usual the name that the variable has where nothing else does
   */
  public String newVariable(String usual) {
    String name = usual;
    for (int suffix = 1; variables.has(name) || given.defines(name); suffix++) {
      name = usual + suffix;
    }
    return name;
  }

  /**
   * What the text of a curve showed beyond its polynomial.
   *
   * @param equation as it was typed, if it has roots of variables
   * @param decimalDigits the most significant digits of a number with a decimal point
   * @param matrix the entries as they were typed, if the curve is that of a matrix
   * @param start the first coefficients that single out the power series which the text defines;
   *     empty unless it is a system or has a reversion
   */
  public record Origin(
      Optional<RadicalEquation> equation,
      int decimalDigits,
      Optional<Memo<List<List<Formula>>>> matrix,
      List<ExactPoint> start) {
    /** The origin of a text that gives no first coefficients. */
    public Origin(
        Optional<RadicalEquation> equation,
        int decimalDigits,
        Optional<Memo<List<List<Formula>>>> matrix) {
      this(equation, decimalDigits, matrix, List.of());
    }

    static Origin of(AlgebraicSeries series, int decimalDigits) {
      NumberField field = series.curve().field();
      return new Origin(
          Optional.empty(),
          decimalDigits,
          Optional.empty(),
          series.start().stream().map(term -> new ExactPoint(field, term)).toList());
    }
  }

  /** The polynomial F that the text spells. */
  public Polynomial polynomial() {
    return shown(curve.times(lines));
  }

  /**
   * The curve of a polynomial, which meets the same limits and reductions as a text.
   *
   * @param field the text that defines the generator of its field, if it has one
   */
  public static ParsedCurve of(Polynomial polynomial, Optional<String> field) {
    List<String> names = polynomial.variables();
    if (names.size() != 2) {
      throw new InvalidInputException("a curve has two variables, not " + names);
    }
    Variables variables = Variables.declared(names.get(0), names.get(1));
    GivenField given = GivenField.of(field);
    RadicalField numbers = new RadicalField(given);
    SparsePolynomial value = new PolynomialReader(numbers, given).read(polynomial, variables);
    List<Message> notes = new ArrayList<>();
    Reduction reduction = new Reduction(variables, numbers.basis(), notes);
    Reduction.Split split =
        Reduction.split(
            reduction.numerator(
                new Fraction(
                    value, SparsePolynomial.term(numbers.field(), NumberFieldElement.ONE, 0, 0))));
    BivariatePolynomial curve = reduction.squarefree(split.rest(), false);
    Origin origin = new Origin(Optional.empty(), 0, Optional.empty());
    return new CurveAssembly(given, variables, numbers.basis(), origin)
        .of(curve, split.content(), notes);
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
      return Systems.read(stripped, given, conventions, e);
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
