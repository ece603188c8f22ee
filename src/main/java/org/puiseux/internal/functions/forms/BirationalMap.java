package org.puiseux.internal.functions.forms;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.functions.CurveExtension;
import org.puiseux.internal.functions.CurveFunction;
import org.puiseux.internal.work.Work;

/**
 * A birational map between a curve in x and y and a model in u and v. The model is monic in v; the
 * line is the model v = 0.
 *
 * @param curve over the field of the map
 * @param coordinates u as a function on the curve, and then v unless the model is the line
 * @param x as a function on the model
 * @param y likewise
 */
public record BirationalMap(
    CurveExtension curve,
    BivariatePolynomial model,
    List<CurveFunction> coordinates,
    CurveFunction x,
    CurveFunction y) {
  /**
   * Checks the map by substitution: x and y satisfy the curve's equation on the model, and the
   * coordinates take them back to u and v. So they embed the curve's function field in that of the
   * model, and the image is the whole field.
   */
  BirationalMap checked() {
    NumberField field = model.field();
    BivariatePolynomial equation = curve.curve();
    boolean holds = substituted(equation, equation.degreeX(), equation.degreeY()).isZero();
    for (int k = 0; k < coordinates.size(); k++) {
      BivariatePolynomial top = coordinates.get(k).numerator();
      BivariatePolynomial bottom = BivariatePolynomial.inX(coordinates.get(k).denominator());
      int degreeX = Math.max(top.degreeX(), bottom.degreeX());
      SparsePolynomial below = substituted(bottom, degreeX, top.degreeY());
      SparsePolynomial expected =
          product(below, SparsePolynomial.term(field, field.one(), 1 - k, k));
      holds &= !below.isZero() && substituted(top, degreeX, top.degreeY()).isSame(expected);
    }
    if (!holds) {
      throw new IllegalStateException("the map to the normal form fails its check by substitution");
    }
    return this;
  }

  /** The value G(x, y) on the model, times these powers of the denominators of x and y. */
  private SparsePolynomial substituted(BivariatePolynomial g, int degreeX, int degreeY) {
    NumberField field = model.field();
    List<SparsePolynomial> inX = homogeneousPowers(x, degreeX);
    List<SparsePolynomial> inY = homogeneousPowers(y, degreeY);
    SparsePolynomial sum = new SparsePolynomial(field);
    for (int i = 0; i <= g.degreeY(); i++) {
      SparsePolynomial row = new SparsePolynomial(field);
      for (int j = 0; j <= degreeX; j++) {
        if (!g.coefficient(i, j).isZero()) {
          row.add(inX.get(j).scale(g.coefficient(i, j)));
        }
      }
      sum.add(product(row, inY.get(i)));
    }
    return sum;
  }

  /** For f = A / B, the products A^k B^(n - k). */
  private List<SparsePolynomial> homogeneousPowers(CurveFunction f, int n) {
    SparsePolynomial top = f.numerator().sparse();
    SparsePolynomial bottom = BivariatePolynomial.inX(f.denominator()).sparse();
    List<SparsePolynomial> powers = new ArrayList<>();
    powers.add(bottom.power(0));
    for (int k = 1; k <= n; k++) {
      powers.add(product(powers.get(k - 1), top));
    }
    SparsePolynomial factor = bottom;
    for (int k = n - 1; k >= 0; k--) {
      powers.set(k, product(powers.get(k), factor));
      factor = factor.multiply(bottom);
    }
    return powers;
  }

  /** The product modulo the model's equation, whose degree in v is at most 2. */
  private SparsePolynomial product(SparsePolynomial a, SparsePolynomial b) {
    Work.checkpoint();
    SparsePolynomial product = a.multiply(b);
    BivariatePolynomial dense = product.dense();
    if (dense.degreeY() < model.degreeY()) {
      return product;
    }
    SparsePolynomial multiple =
        BivariatePolynomial.inX(dense.leadingCoefficient()).sparse().multiply(model.sparse());
    return multiple.scale(NumberFieldElement.of(-1)).add(product);
  }
}
