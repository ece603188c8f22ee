package org.puiseux.internal.invariants;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.series.exact.PlaneCurve;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Singularity;

/**
 * The singular points with z = 0. In both charts they lie above the rational point 0, so their
 * trees are computed over the curve's own field, with no resultant and no prime.
 */
final class LineAtInfinity {
  private static final Ball ZERO = new Ball(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
  private static final Ball ONE = new Ball(BigDecimal.ONE, BigDecimal.ZERO, BigDecimal.ZERO);

  /** The singular points [1 : v : 0], for the roots v of an irreducible polynomial. */
  private record Conjugates(ExactPolynomial polynomial, LocalInvariants invariants) {}

  private LineAtInfinity() {}

  /** The points [1 : v : 0] by v, then [0 : 1 : 0], the only one that vertical lines reach. */
  static List<Singularity> singularities(
      BivariatePolynomial curve, ExactPolynomial lines, int digits, Work work) {

    List<Singularity> points = new ArrayList<>();
    List<Conjugates> slanted = slanted(chart(curve, false));
    if (!slanted.isEmpty()) {
      points.addAll(
          Precision.raise(
              work,
              Precision.startingBits(digits),
              arithmetic -> locate(slanted, arithmetic, work).singularities(ONE, true, digits)));
    }
    points.addAll(vertical(chart(curve.times(lines), true)));
    return points;
  }

  private static List<Conjugates> slanted(BivariatePolynomial chart) {
    List<Conjugates> singular = new ArrayList<>();
    for (Squarefree.Part part : Squarefree.parts(leadingForm(chart))) {
      if (part.multiplicity() == 1) {
        continue;
      }
      for (ExactPolynomial factor : ExactPolynomials.factors(part.polynomial())) {
        Factor<NumberFieldElement> root = new Factor<>(factor.coefficients(), part.multiplicity());
        LocalInvariants point =
            new LocalInvariants(PlaneCurve.of(chart.field(), chart).subtree(root));
        if (point.isSingular()) {
          singular.add(new Conjugates(factor, point));
        }
      }
    }
    return singular;
  }

  private static SingularFibre locate(List<Conjugates> classes, Arithmetic arithmetic, Work work) {
    ComplexEmbedding embedding =
        new ComplexEmbedding(arithmetic, classes.get(0).polynomial().field());
    SingularFibre fibre = new SingularFibre(arithmetic);
    for (Conjugates conjugates : classes) {
      for (ComplexBall v : Roots.simple(arithmetic, embedding.of(conjugates.polynomial()), work)) {
        fibre.add(v, conjugates.invariants());
      }
    }
    return fibre;
  }

  private static List<Singularity> vertical(BivariatePolynomial chart) {
    int multiplicity = leadingForm(chart).valuation();
    if (multiplicity < 2) {
      return List.of();
    }
    PlaneCurve<NumberFieldElement> curve = PlaneCurve.of(chart.field(), chart);
    LocalInvariants point =
        new LocalInvariants(curve.subtree(new Factor<>(curve.origin(), multiplicity)));
    return point.isSingular()
        ? List.of(point.at(new Singularity.Place(ZERO, ONE, true)))
        : List.of();
  }

  /** The polynomial in v that a chart's equation is at z = 0. */
  private static ExactPolynomial leadingForm(BivariatePolynomial chart) {
    List<NumberFieldElement> form = new ArrayList<>();
    for (ExactPolynomial coefficient : chart.coefficients()) {
      form.add(coefficient.coefficient(0));
    }
    return new ExactPolynomial(chart.field(), form);
  }

  /** The homogeneous equation at [1 : v : z], or at [v : 1 : z], with z for x and v for y. */
  private static BivariatePolynomial chart(BivariatePolynomial curve, boolean vertical) {
    int total = 0;
    for (int i = 0; i <= curve.degreeY(); i++) {
      total = Math.max(total, i + curve.coefficients().get(i).degree());
    }
    List<ExactPolynomial> rows = new ArrayList<>();
    int last = vertical ? curve.degreeX() : curve.degreeY();
    for (int v = 0; v <= last; v++) {
      Work.checkpoint();
      List<NumberFieldElement> row = new ArrayList<>();
      int others = Math.min(total - v, vertical ? curve.degreeY() : curve.degreeX());
      for (int other = others; other >= 0; other--) {
        NumberFieldElement c = vertical ? curve.coefficient(other, v) : curve.coefficient(v, other);
        if (!c.isZero()) {
          row.addAll(Collections.nCopies(total - v - other - row.size(), NumberFieldElement.ZERO));
          row.add(c);
        }
      }
      rows.add(new ExactPolynomial(curve.field(), row));
    }
    return new BivariatePolynomial(curve.field(), rows);
  }
}
