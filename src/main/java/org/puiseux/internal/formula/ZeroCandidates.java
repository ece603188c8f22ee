package org.puiseux.internal.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.elimination.Determinant;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.ComplexConjugates;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.algebra.number.RefinablePoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.RadicalQuotients;
import org.puiseux.internal.curve.RadicalQuotients.Quotient;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.work.Work;

/** The points at which a node of a formula may be zero, for any choice of its roots. */
final class ZeroCandidates {
  private final NumberField field;
  private final RadicalQuotients quotients;
  private final Map<Subformula, Quotient> values = new HashMap<>();

  private ZeroCandidates(NumberField field) {
    this.field = field;
    this.quotients = new RadicalQuotients(field, SparsePolynomial::multiply, rank -> {});
  }

  /**
   * Finitely many points, which include each zero of each sheet that does not vanish identically.
   */
  static List<AlgebraicNumber> of(Subformula node, Work work) {
    ExactPolynomial p =
        node.kind() == Subformula.Kind.POLYNOMIAL
            ? node.polynomial()
            : new ZeroCandidates(node.field()).norm(node);
    List<AlgebraicNumber> roots = new ArrayList<>();
    if (p.degree() > 0) {
      ExactPolynomials.factors(p).forEach(factor -> roots.addAll(roots(factor, work)));
    }
    return roots;
  }

  /** The count of conjugates in the norm of a node, for which abs is the root of a square. */
  static double conjugates(Subformula node) {
    long bars = node.parts().stream().filter(part -> part.kind() == Subformula.Kind.ABS).count();
    return Math.scalb(node.conjugates(), (int) bars);
  }

  /**
   * The product of those conjugates of the numerator that are not identically zero. It is the
   * lowest coefficient of the characteristic polynomial. No conjugate has a pole, so none hides a
   * zero.
   */
  private ExactPolynomial norm(Subformula node) {
    for (Subformula part : node.parts()) {
      values.put(part, computed(part));
    }
    Quotient numerator = new Quotient(value(node).numerator(), one().denominator());
    Quotient y = polynomial(SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 1));
    List<List<List<ExactPolynomial>>> rows =
        quotients.normMatrix(quotients.add(y, numerator).numerator()).stream()
            .map(row -> row.stream().map(entry -> entry.dense().coefficients()).toList())
            .toList();
    return Determinant.of(field, rows, Optional.empty()).stream()
        .filter(coefficient -> !coefficient.isZero())
        .findFirst()
        .orElseThrow();
  }

  private Quotient computed(Subformula part) {
    return switch (part.kind()) {
      case POLYNOMIAL ->
          polynomial(new BivariatePolynomial(field, List.of(part.polynomial())).sparse());
      case SUM -> quotients.add(value(part.left()), value(part.right()));
      case PRODUCT -> quotients.multiply(value(part.left()), value(part.right()));
      case INVERSE -> quotients.inverse(value(part.left()));
      case ROOT, REAL_ROOT ->
          quotients.root(
              value(part.left()), part.index(), part.kind() == Subformula.Kind.REAL_ROOT);
      case ABS -> quotients.root(quotients.power(value(part.left()), 2), 2, false);
      case UNKNOWN -> throw new IllegalArgumentException("y has no norm");
    };
  }

  /** A copy, since a sum may change its first operand. */
  private Quotient value(Subformula part) {
    return Objects.requireNonNull(values.get(part)).copy();
  }

  private Quotient one() {
    return polynomial(SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0));
  }

  private Quotient polynomial(SparsePolynomial p) {
    return quotients.of(p, SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 0));
  }

  /** The roots of a monic irreducible polynomial. */
  private static List<AlgebraicNumber> roots(ExactPolynomial p, Work work) {
    if (p.degree() == 1) {
      return List.of(AlgebraicNumber.of(new ExactPoint(p.field(), p.coefficient(0).negate())));
    }
    boolean isReal = p.isRational() || ComplexConjugates.isReal(p.field());
    Map<Integer, List<ComplexBall>> byBits = new ConcurrentHashMap<>();
    Function<Arithmetic, List<ComplexBall>> all =
        at ->
            byBits.computeIfAbsent(
                at.bits(),
                bits -> Roots.simple(at, new ComplexEmbedding(at, p.field()).of(p), work.alone()));
    return Precision.raise(
        work,
        FormulaGerm.STARTING_BITS,
        first -> {
          List<ComplexBall> balls = all.apply(first);
          if (!Spacing.isSharp(first, balls)) {
            throw new InsufficientPrecisionException("the zeros of a formula are not told apart");
          }
          List<AlgebraicNumber> roots = new ArrayList<>();
          for (ComplexBall ball : balls) {
            RefinablePoint point =
                at -> at.bits() <= first.bits() ? ball : meeting(at, all.apply(at), ball);
            boolean real =
                isReal
                    && Spacing.meet(first, ball, ball.conjugate())
                    && Spacing.meet(first, ball, meeting(first, balls, ball.conjugate()));
            roots.add(AlgebraicNumber.root(List.of(p), point, real));
          }
          return roots;
        });
  }

  /** The only one of some balls that meets another. */
  private static ComplexBall meeting(Arithmetic at, List<ComplexBall> balls, ComplexBall ball) {
    return balls.get(Spacing.match(at, List.of(ball), balls)[0]);
  }
}
