package org.puiseux.internal.input.curves;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.NumberField;
import org.puiseux.internal.algebra.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Rational;

/** Writes exact numbers, polynomials and fields in the plain syntax, which reads back the same. */
public final class Printer {
  private final StringBuilder text = new StringBuilder();
  private final Basis basis;

  private Printer(Basis basis) {
    this.basis = basis;
  }

  /** An element, in powers of the field's generator: {@code 1/2 - 3*a + a^2}. */
  public static String number(NumberFieldElement number, NumberField field) {
    return number(number, Basis.powers(field));
  }

  /** A polynomial, by falling powers: {@code x^2 - (1 + a)*x + 1/2}. */
  public static String polynomial(ExactPolynomial polynomial, String variable) {
    return curve(new BivariatePolynomial(polynomial.field(), List.of(polynomial)), variable, "");
  }

  /** A curve, by falling powers of y and then of x: {@code x*y^2 - y + 1}. */
  public static String curve(BivariatePolynomial curve, String x, String y) {
    return curve(curve, x, y, Basis.powers(curve.field()));
  }

  static String midpoint(Ball ball) {
    if (ball.im().signum() == 0) {
      return decimal(ball.re());
    }
    String imaginary =
        ball.im().abs().compareTo(BigDecimal.ONE) == 0 ? "I" : decimal(ball.im().abs()) + "*I";
    String real = ball.re().signum() == 0 ? "" : decimal(ball.re());
    return real + (ball.im().signum() < 0 ? "-" : real.isEmpty() ? "" : "+") + imaginary;
  }

  /** Powers of ten are written out, since the generator may be called e. */
  private static String decimal(BigDecimal number) {
    return number.toPlainString();
  }

  static String number(NumberFieldElement number, Basis basis) {
    Printer printer = new Printer(basis);
    printer.addNumber(number);
    return printer.finish();
  }

  static String curve(BivariatePolynomial curve, String x, String y, Basis basis) {
    Printer printer = new Printer(basis);
    for (int i = curve.degreeY(); i >= 0; i--) {
      Work.checkpoint();
      for (int j = curve.coefficients().get(i).degree(); j >= 0; j--) {
        if (!curve.coefficient(i, j).isZero()) {
          printer.addTerm(curve.coefficient(i, j), product(power(x, j), power(y, i)));
        }
      }
    }
    return printer.finish();
  }

  static String power(String base, int exponent) {
    return exponent == 0 ? "" : exponent == 1 ? base : base + "^" + exponent;
  }

  private static String product(String left, String right) {
    return left.isEmpty() || right.isEmpty() ? left + right : left + "*" + right;
  }

  private void addTerm(NumberFieldElement coefficient, String monomial) {
    if (coefficient.isRational()) {
      add(coefficient.coordinate(0), monomial);
      return;
    }
    Map<String, Rational> parts = parts(coefficient);
    if (parts.size() == 1 || monomial.isEmpty()) {
      for (Map.Entry<String, Rational> part : parts.entrySet()) {
        add(part.getValue(), product(part.getKey(), monomial));
      }
      return;
    }
    int sign = parts.values().iterator().next().signum();
    String sum = number(coefficient.scale(Rational.of(sign)), basis);
    add(Rational.of(sign), "(" + sum + ")*" + monomial);
  }

  private void addNumber(NumberFieldElement number) {
    if (!number.isZero()) {
      addTerm(number, "");
    }
  }

  /** The members that occur, shortest first, so that the order of the radicals does not show. */
  private Map<String, Rational> parts(NumberFieldElement number) {
    Map<String, Rational> parts = new TreeMap<>(new ShortestFirst());
    List<Rational> coordinates = basis.coordinates(number).coordinates();
    for (int k = 0; k < coordinates.size(); k++) {
      if (coordinates.get(k).signum() != 0) {
        parts.put(basis.member(k), coordinates.get(k));
      }
    }
    return parts;
  }

  private void add(Rational factor, String rest) {
    boolean negative = factor.signum() < 0;
    text.append(text.isEmpty() ? (negative ? "-" : "") : (negative ? " - " : " + "));
    String size = factor.toString().substring(negative ? 1 : 0);
    text.append(size.equals("1") && !rest.isEmpty() ? rest : product(size, rest));
  }

  private String finish() {
    return text.isEmpty() ? "0" : text.toString();
  }

  /** Puts a^2 before a^10, and x9 before x10. */
  static final class ShortestFirst implements Comparator<String> {
    @Override
    public int compare(String left, String right) {
      return left.length() == right.length()
          ? left.compareTo(right)
          : left.length() - right.length();
    }
  }
}
