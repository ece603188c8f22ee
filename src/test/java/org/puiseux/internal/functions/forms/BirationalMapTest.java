package org.puiseux.internal.functions.forms;

import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.functions.CurveExtension;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.work.Work;

class BirationalMapTest {
  private static final NumberField Q = NumberField.RATIONALS;

  private static CurveFunction monomial(int i, int j) {
    return new CurveFunction(
        SparsePolynomial.term(Q, Q.one(), i, j).dense(), ExactPolynomials.one(Q));
  }

  /** The map x = t^i, y = t^j to the parabola y = x^2, with t = x as its inverse. */
  private static BirationalMap toParabola(int i, int j) {
    BivariatePolynomial parabola =
        SparsePolynomial.term(Q, Q.integer(-1), 2, 0)
            .add(SparsePolynomial.term(Q, Q.one(), 0, 1))
            .dense();
    return new BirationalMap(
        CurveExtension.of(CriticalLocus.of(parabola, Work.sequential())),
        monomial(0, 1).numerator(),
        List.of(monomial(1, 0)),
        monomial(i, 0),
        monomial(j, 0));
  }

  @Test
  void refusesAMapThatMissesTheCurveOrCoversItTwice() {
    BirationalMap right = toParabola(1, 2);
    assertSame(right, right.checked());
    assertThrows(IllegalStateException.class, toParabola(1, 3)::checked);
    assertThrows(IllegalStateException.class, toParabola(2, 4)::checked);
  }
}
