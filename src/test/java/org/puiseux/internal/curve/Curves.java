package org.puiseux.internal.curve;

import cc.redberry.rings.Rings;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.model.Rational;

public final class Curves {
  public static ExactPolynomial inX(String text) {
    return inX(text, null);
  }

  public static NumberField field(String text) {
    return of("y", text).field();
  }

  public static CriticalLocus locus(String text) {
    return CriticalLocus.of(of(text), org.puiseux.internal.work.Work.sequential());
  }

  public static CriticalLocus locusIfValid(String text) {
    var l = locus(text);
    var g = l.curve().leadingCoefficient();
    for (var c : l.curve().coefficients()) g = Polynomials.gcd(g, c);
    return l.resultant().isZero() || g.degree() > 0 ? null : l;
  }

  public static ExactCurve of(String text) {
    return of(text, null);
  }

  public static ExactPolynomial inX(String text, String field) {
    return of(text, field).coefficients().get(0);
  }

  public static ExactCurve of(String text, String minimal) {
    NumberField field = NumberField.RATIONALS;
    if (text.contains("I")) {
      field = NumberField.GAUSSIAN;
      text = text.replace("I", "a");
    }
    if (minimal != null) {
      List<Rational> m = new ArrayList<>();
      for (Algebraic c : inX(minimal.split("@")[0].replace("a", "x"), null).coefficients())
        m.add(c.coordinate(0));
      field = new NumberField("a", m, NumberField.RATIONALS.root());
    }
    var f = MultivariatePolynomial.parse(text, Rings.Q, "x", "y", "a");
    List<ExactPolynomial> rows = new ArrayList<>();
    for (int i = 0; i <= f.degree(1); i++) {
      List<Algebraic> row = new ArrayList<>(Collections.nCopies(f.degree(0) + 1, Algebraic.ZERO));
      for (var t : f) {
        if (t.exponents[1] == i) {
          Algebraic c =
              Algebraic.of(
                  new Rational(
                      new BigInteger(t.coefficient.numerator().toString()),
                      new BigInteger(t.coefficient.denominator().toString())));
          for (int k = 0; k < t.exponents[2]; k++) c = field.multiply(c, field.generator());
          row.set(t.exponents[0], row.get(t.exponents[0]).add(c));
        }
      }
      rows.add(new ExactPolynomial(field, row));
    }
    return new ExactCurve(field, rows);
  }
}
