package org.puiseux.internal.formula;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.Infinity;
import org.puiseux.model.Rational;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

/** The series and the limit of a {@link FormulaGerm}, in decimals. */
record GermTerms(FormulaGerm germ) {
  /** The limit as t goes to 0. */
  Value limit(int digits) {
    if (lead().order() < 0) {
      return Infinity.INSTANCE;
    }
    return Precision.raise(
        germ.work(),
        Precision.startingBits(digits),
        at -> Decimals.toBall(lead().order() > 0 ? ComplexBall.ZERO : unit(at, 1).get(0), digits));
  }

  /** The series in the parameter of the least ramification, up to an exponent of s. */
  FormulaSeries series(Value point, Optional<Rational> order, int digits) {
    if (lead().isZero()) {
      return new FormulaSeries(point, 1, Lead.checked(Math.max(0, terms(order, 1))), List.of());
    }
    int step = step();
    int e = germ.ramification() / step;
    int first = lead().order() / step;
    int end = Lead.checked(Math.max(first + 1, terms(order, e)));
    int count = Lead.checked((long) (end - 1 - first) * step + 1);
    return Precision.raise(
        germ.work(),
        Precision.startingBits(digits),
        at -> {
          BallPolynomial unit = unit(at, count);
          List<Term> terms = new ArrayList<>();
          for (int k = first; k < end; k++) {
            ComplexBall c = unit.get((k - first) * step);
            if (!c.isZero()) {
              terms.add(new Term(k, Decimals.toBall(c, digits)));
            }
          }
          return new FormulaSeries(point, e, end, terms);
        });
  }

  /** The first power of t whose exponent is not below an order; far below all, if there is none. */
  private static long terms(Optional<Rational> order, int e) {
    BigInteger least = BigInteger.valueOf(Integer.MIN_VALUE);
    return order
        .map(r -> r.multiply(Rational.of(e)).ceiling().max(least))
        .orElse(least)
        .longValue();
  }

  /** The greatest common divisor of e and of the exponents of all terms. */
  private int step() {
    int most = (int) Euclid.gcd(germ.ramification(), Math.abs(lead().order()));
    int step = (int) Euclid.gcd(most, evidentStep());
    int rest = most / step;
    while (rest > 1) {
      int p = FieldPolynomials.leastPrimeFactor(rest);
      step *= hasOnlyMultiplesOf(step * p) ? p : 1;
      rest /= p;
    }
    return step;
  }

  /**
   * A common divisor of the exponents in all units. Only the terms of a sum can spoil that of e.
   */
  private long evidentStep() {
    long step = germ.ramification();
    for (Subformula part : germ.parts()) {
      if (part.kind() == Subformula.Kind.SUM
          && part.operands().stream().noneMatch(term -> germ.lead(term).isZero())) {
        int apart = germ.lead(part.left()).order() - germ.lead(part.right()).order();
        step = Euclid.gcd(step, Math.abs(apart));
      }
    }
    return step;
  }

  /** Whether the series stays the same when t is multiplied by a primitive n-th root of unity. */
  private boolean hasOnlyMultiplesOf(int n) {
    return new FirstTerm(germ, germ.formula(), lead().order(), true)
        .of(
            (at, count) -> {
              BallPolynomial unit = germ.series(at).unit(germ.formula(), count);
              return BallPolynomial.of(count, k -> k % n == 0 ? ComplexBall.ZERO : unit.get(k));
            })
        .isEmpty();
  }

  /** The first terms of the unit, of which the very first is told from zero. */
  private BallPolynomial unit(Arithmetic arithmetic, int count) {
    BallPolynomial unit = germ.series(arithmetic).unit(germ.formula(), count);
    Precision.require(unit.get(0).radius(), unit.get(0).lower());
    return unit;
  }

  private Lead lead() {
    return germ.lead(germ.formula());
  }
}
