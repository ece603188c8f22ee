package org.puiseux.internal.input.curves.grammar;

import java.util.List;
import org.puiseux.internal.input.curves.tokens.Token;

/**
 * A meaning for expressions. The parser uses each value once, so an operation may change its
 * operands. The token is the place for an error.
 */
public interface Algebra<T> {
  /** The value of a number or a symbol. */
  T atom(Token token);

  /** The value of a sum in brackets. The token is the opening one. */
  default T bracketed(T value, Token open) {
    return value;
  }

  T negate(T value);

  T add(T left, T right, Token at);

  /** Adds the terms of a line to those of the lines above it. The token is the line's sign. */
  default T addLine(T above, T line, Token sign) {
    return add(above, line, sign);
  }

  T multiply(T left, T right, Token at);

  T divide(T left, T right, Token at);

  /** A power; the principal value if the exponent is a fraction. */
  T power(T base, T exponent, Token at);

  /** A root sign: the real root of a negative number if the index is odd, else the principal. */
  T root(T radicand, T index, Token at);

  /** The absolute value, which only a closed form may have. */
  default T abs(T value, Token at) {
    throw at.invalid(
        "the function "
            + at.text()
            + " is not allowed in a curve or a number: only polynomials, quotients and roots are");
  }

  /**
   * A root of a polynomial whose unknown is y.
   *
   * @param selector tells the roots of one polynomial apart
   */
  T rootOf(T polynomial, String selector, Token at);

  /** The compositional inverse of a power series, which only some meanings have. */
  default T reversion(T series, Token at) {
    throw at.invalid(
        "a reversion is read only in the value of a curve's function, as in y = serreverse(x - x^2)");
  }

  /** The determinant of a square matrix, given by rows. */
  T determinant(List<List<T>> rows, Token at);
}
