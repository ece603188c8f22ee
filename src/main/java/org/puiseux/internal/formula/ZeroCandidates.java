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
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.RadicalQuotients;
import org.puiseux.internal.curve.RadicalQuotients.Quotient;
import org.puiseux.internal.curve.SparsePolynomial;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;

/** The points at which a node of a formula may be zero, for any choice of its roots. */
final class ZeroCandidates {
  private final NumberField field;
  private final RadicalQuotients quotients;
  private final Map<Subformula, Quotient> values = new HashMap<>();

  /**
   * A point at which some sheet of a node may be zero.
   *
   * @param least a size that each finite value of the node there reaches, unless it is zero
   */
  record Candidate(AlgebraicNumber x, Memo<Optional<Magnitude>> least) {}

  private ZeroCandidates(Subformula node) {
    this.field = node.field();
    this.quotients = new RadicalQuotients(field, SparsePolynomial::multiply, rank -> {});
    for (Subformula part : node.parts()) {
      values.put(part, computed(part));
    }
  }

  /**
   * Finitely many points, which include each zero of each sheet that does not vanish identically.
   */
  static List<Candidate> of(Subformula node, Work work) {
    List<ExactPolynomial> equation = List.of();
    ExactPolynomial p = node.polynomial();
    if (node.kind() != Subformula.Kind.POLYNOMIAL) {
      ZeroCandidates tower = new ZeroCandidates(node);
      Quotient value = tower.value(node);
      equation = tower.equation(value);
      // If a denominator vanishes on another sheet, the numerator alone still has an equation.
      p =
          (equation.isEmpty()
                  ? tower.equation(new Quotient(value.numerator(), tower.one().denominator()))
                  : equation)
              .get(0);
    }
    List<Candidate> candidates = new ArrayList<>();
    for (ExactPolynomial factor :
        p.degree() > 0 ? ExactPolynomials.factors(p) : List.<ExactPolynomial>of()) {
      List<ExactPolynomial> own = equation;
      for (AlgebraicNumber x : roots(factor, work)) {
        candidates.add(new Candidate(x, new Memo<>(() -> leastRoot(own, factor, x, work))));
      }
    }
    return candidates;
  }

  /**
   * Cauchy's lower bound on the roots of an equation at a point, other than 0. There is none if all
   * its coefficients vanish there.
   *
   * @param minimal the minimal polynomial of the point
   */
  private static Optional<Magnitude> leastRoot(
      List<ExactPolynomial> equation, ExactPolynomial minimal, AlgebraicNumber x, Work work) {
    List<ExactPolynomial> kept =
        equation.stream()
            .filter(c -> !ExactPolynomials.divide(c, minimal).remainder().isZero())
            .toList();
    if (kept.isEmpty()) {
      return Optional.empty();
    }
    return Precision.raise(
        work,
        FormulaGerm.STARTING_BITS,
        at -> {
          ComplexBall first = x.under(kept.get(0)).ball(at);
          Precision.require(first.radius(), first.lower());
          Magnitude sum = Magnitude.ZERO;
          for (ExactPolynomial coefficient : kept) {
            sum = sum.plus(x.under(coefficient).ball(at).upper());
          }
          return Optional.of(first.lower().dividedByDown(sum));
        });
  }

  /** The count of conjugates in the norm of a node, for which abs is the root of a square. */
  static double conjugates(Subformula node) {
    long bars = node.parts().stream().filter(part -> part.kind() == Subformula.Kind.ABS).count();
    return Math.scalb(node.conjugates(), (int) bars);
  }

  /**
   * The coefficients in y of the norm of L y + U, from the first that is not zero. A sheet of U / L
   * that is not identically zero solves that equation up to sign, so the first coefficient vanishes
   * where the sheet does. There are none if the norm is zero.
   */
  private List<ExactPolynomial> equation(Quotient value) {
    Quotient y = polynomial(SparsePolynomial.term(field, NumberFieldElement.ONE, 0, 1));
    List<List<List<ExactPolynomial>>> rows =
        quotients.normMatrix(quotients.add(y, value).numerator()).stream()
            .map(row -> row.stream().map(entry -> entry.dense().coefficients()).toList())
            .toList();
    return Determinant.of(field, rows, Optional.empty()).stream()
        .dropWhile(ExactPolynomial::isZero)
        .toList();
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
