package org.puiseux.internal.input.curves.systems;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.curve.systems.LaurentBranch;
import org.puiseux.internal.input.curves.InputLimits;
import org.puiseux.internal.input.curves.grammar.Algebra;
import org.puiseux.internal.input.curves.tokens.Token;
import org.puiseux.internal.input.curves.tokens.Token.Kind;
import org.puiseux.internal.input.curves.values.Fraction;
import org.puiseux.internal.input.curves.values.Interpreter;
import org.puiseux.internal.input.curves.values.RadicalField;
import org.puiseux.model.Rational;

/**
 * The exact value of an expression in x that has a reversion in it, as one series at 0. The parts
 * that are quotients of polynomials are left to the {@link Interpreter} of curves.
 */
public final class ReversionInterpreter implements Algebra<ReversionInterpreter.Operand> {
  /** The highest degree of an equation on the way, before it is factored. */
  private static final int HIGHEST_DEGREE = 256;

  /** The value of a part of the expression. */
  public sealed interface Operand {}

  private record Plain(Fraction value) implements Operand {}

  private record Algebraic(LaurentBranch value) implements Operand {}

  private final NumberField field;
  private final Interpreter plain;

  public ReversionInterpreter(RadicalField radicals) {
    this.field = radicals.field();
    this.plain = new Interpreter(radicals, new HashSet<>());
  }

  /** The series that a value is. */
  public static LaurentBranch series(Operand operand) {
    return operand instanceof Plain quotient
        ? LaurentBranch.of(inX(quotient.value.numerator()), inX(quotient.value.denominator()))
        : ((Algebraic) operand).value;
  }

  private static ExactPolynomial inX(SparsePolynomial polynomial) {
    return polynomial.dense().coefficients().get(0);
  }

  @Override
  public Operand atom(Token token) {
    if (token.is(Kind.Y)) {
      throw token.invalid("the function cannot stand on the side of a reversion");
    }
    return new Plain(plain.atom(token));
  }

  @Override
  public Operand reversion(Operand argument, Token at) {
    LaurentBranch series = series(argument);
    if (series.isZero() || series.valuation() != 1) {
      throw at.invalid(
          "only a series that begins with the first power of its variable has a reversion"
              + (series.isZero() ? "" : "; this one begins with the power " + series.valuation()));
    }
    if (series.curve().degreeX() > InputLimits.DEGREE_Y) {
      throw at.limit("the degree in y would pass the limit of " + InputLimits.DEGREE_Y);
    }
    return new Algebraic(series.reversion());
  }

  @Override
  public Operand negate(Operand value) {
    if (value instanceof Plain quotient) {
      return new Plain(plain.negate(quotient.value));
    }
    return new Algebraic(series(value).negative());
  }

  /** The sum is a root of Res_u(F(x, u), G(x, y - u)). */
  @Override
  public Operand add(Operand left, Operand right, Token at) {
    if (left instanceof Plain a && right instanceof Plain b) {
      return new Plain(plain.add(a.value, b.value, at));
    }
    LaurentBranch a = series(left);
    LaurentBranch b = series(right);
    List<SparsePolynomial> byPowers = new ArrayList<>();
    BivariatePolynomial derivative = b.curve();
    Rational factor = Rational.ONE;
    for (int k = 0; k <= b.curve().degreeY(); k++) {
      derivative = k == 0 ? derivative : derivative.derivativeY();
      byPowers.add(derivative.sparse().scale(NumberFieldElement.of(factor)));
      factor = factor.multiply(Rational.of(-1, k + 1));
    }
    return new Algebraic(a.plus(b, resultant(a, byPowers, at)));
  }

  /** The product is a root of Res_u(F(x, u), u^n G(x, y/u)). */
  @Override
  public Operand multiply(Operand left, Operand right, Token at) {
    if (left instanceof Plain a && right instanceof Plain b) {
      return new Plain(plain.multiply(a.value, b.value, at));
    }
    LaurentBranch a = series(left);
    LaurentBranch b = series(right);
    if (a.isZero() || b.isZero()) {
      return new Plain(number(NumberFieldElement.ZERO));
    }
    List<SparsePolynomial> byPowers = new ArrayList<>();
    for (int j = b.curve().degreeY(); j >= 0; j--) {
      byPowers.add(coefficient(b, j).multiply(SparsePolynomial.term(field, field.one(), 0, j)));
    }
    return new Algebraic(a.times(b, resultant(a, byPowers, at)));
  }

  @Override
  public Operand divide(Operand left, Operand right, Token at) {
    if (left instanceof Plain a && right instanceof Plain b) {
      return new Plain(plain.divide(a.value, b.value, at));
    }
    return multiply(left, new Algebraic(nonZero(right, at).reciprocal()), at);
  }

  /** A whole power n is a root of Res_u(F(x, u), u^n - y). */
  @Override
  public Operand power(Operand base, Operand exponent, Token at) {
    Rational n = rational(exponent);
    if (base instanceof Plain a && (n.isInteger() || isNumber(a.value))) {
      return new Plain(plain.power(a.value, number(NumberFieldElement.of(n)), at));
    }
    LaurentBranch series = n.signum() > 0 ? series(base) : nonZero(base, at);
    if (n.signum() == 0 || series.isZero()) {
      return new Plain(number(series.isZero() ? field.zero() : field.one()));
    }
    if (!n.isInteger()) {
      Rational inverse = new Rational(BigInteger.ONE, n.denominator());
      Fraction leading =
          plain.power(
              number(series.leadingCoefficient()), number(NumberFieldElement.of(inverse)), at);
      series = rootOfSeries(series, n.denominator().intValueExact(), leading, at);
    }
    series = n.signum() < 0 ? series.reciprocal() : series;
    int times = n.numerator().abs().intValueExact();
    requireDegree(times, at);
    List<SparsePolynomial> byPowers =
        new ArrayList<>(Collections.nCopies(times + 1, new SparsePolynomial(field)));
    byPowers.set(0, SparsePolynomial.term(field, NumberFieldElement.of(-1), 0, 1));
    byPowers.set(times, SparsePolynomial.term(field, field.one(), 0, 0));
    return new Algebraic(series.power(times, sylvester(series, byPowers, at)));
  }

  @Override
  public Operand root(Operand radicand, Operand index, Token at) {
    Fraction n = number(NumberFieldElement.of(rational(index)));
    if (radicand instanceof Plain a && isNumber(a.value)) {
      return new Plain(plain.root(a.value, n, at));
    }
    LaurentBranch series = series(radicand);
    if (series.isZero()) {
      return radicand;
    }
    Fraction leading = plain.root(number(series.leadingCoefficient()), n, at);
    return new Algebraic(
        rootOfSeries(series, rational(index).numerator().intValueExact(), leading, at));
  }

  @Override
  public Operand rootOf(Operand polynomial, String selector, Token at) {
    throw at.invalid("a root object is not read beside a reversion");
  }

  @Override
  public Operand determinant(List<List<Operand>> rows, Token at) {
    throw at.invalid("a determinant is not read beside a reversion");
  }

  private LaurentBranch rootOfSeries(LaurentBranch series, int index, Fraction leading, Token at) {
    if (series.valuation() % index != 0) {
      throw at.invalid(
          "beside a reversion, a root must be a series in whole powers of the variable");
    }
    requireDegree(series.curve().degreeY() * index, at);
    return series.root(index, leading.numerator().constantTerm());
  }

  /** Eliminates u between the equation of a series and another, of the same degree in u and y. */
  private BivariatePolynomial resultant(LaurentBranch series, List<SparsePolynomial> g, Token at) {
    requireDegree(series.curve().degreeY() * (g.size() - 1), at);
    return sylvester(series, g, at);
  }

  /** Sylvester's determinant of F(x, u) and a polynomial with these coefficients of u^k. */
  private BivariatePolynomial sylvester(LaurentBranch series, List<SparsePolynomial> g, Token at) {
    int m = series.curve().degreeY();
    int n = g.size() - 1;
    List<SparsePolynomial> f =
        IntStream.rangeClosed(0, m).mapToObj(j -> coefficient(series, j)).toList();
    List<List<Fraction>> rows = new ArrayList<>();
    for (int i = 0; i < m + n; i++) {
      List<SparsePolynomial> entries = i < n ? f : g;
      int first = i < n ? i : i - n;
      List<Fraction> row = new ArrayList<>();
      for (int k = -first; k < m + n - first; k++) {
        Fraction entry = number(field.zero());
        if (k >= 0 && k < entries.size()) {
          entry.numerator().add(entries.get(k));
        }
        row.add(entry);
      }
      rows.add(row);
    }
    return plain.determinant(rows, at).numerator().dense();
  }

  private SparsePolynomial coefficient(LaurentBranch series, int power) {
    return new BivariatePolynomial(field, List.of(series.curve().coefficients().get(power)))
        .sparse();
  }

  private static void requireDegree(int degree, Token at) {
    if (degree > HIGHEST_DEGREE) {
      throw at.limit("beside a reversion, a degree would pass the limit of " + HIGHEST_DEGREE);
    }
  }

  private static LaurentBranch nonZero(Operand operand, Token at) {
    LaurentBranch series = series(operand);
    if (series.isZero()) {
      throw at.invalid("division by zero");
    }
    return series;
  }

  /** The first pass has made sure that an exponent is a fraction. */
  private static Rational rational(Operand exponent) {
    return ((Plain) exponent).value.numerator().constantTerm().coordinate(0);
  }

  private static boolean isNumber(Fraction value) {
    return value.isPolynomial() && value.numerator().isConstant();
  }

  private Fraction number(NumberFieldElement value) {
    return new Fraction(
        SparsePolynomial.term(field, value, 0, 0), SparsePolynomial.term(field, field.one(), 0, 0));
  }
}
