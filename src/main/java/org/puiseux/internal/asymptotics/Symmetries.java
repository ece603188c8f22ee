package org.puiseux.internal.asymptotics;

import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.factor.SymmetricDivisors;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.algebra.number.BoundedZeroTest;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.functions.Radicals;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * Proves that two critical points are equally far from a centre, by a symmetry about one fixed
 * point, the pivot. Doubles guess the symmetry. A gcd proves that it takes the one point to some
 * critical point, and balls show that this can only be the other. It can be shared between threads.
 */
final class Symmetries {
  /** A ball has this many bits more than it takes to tell its point from the others. */
  private static final int SPARE_BITS = 128;

  /** A guessed angle agrees with the computed one to this part of a turn. */
  private static final double ANGLE_ERROR = 0x1p-40;

  /** A root of unity of degree n has an order below 6 n, for every n that can occur. */
  private static final int ORDERS_PER_DEGREE = 6;

  private final Optional<AlgebraicNumber> pivot;
  private final SymmetricDivisors divisors;
  private final int highestOrder;
  private final Work work;

  /**
   * A critical point as seen from the pivot.
   *
   * @param exact the point minus the pivot
   * @param ball holds that difference
   * @param clearance no other critical point is nearer to it than this
   */
  private record Offset(AlgebraicNumber exact, ComplexBall ball, Magnitude clearance) {}

  /** The angle of k / order turns, in lowest terms and with 0 &lt;= k &lt; order. */
  private record Turn(int k, int order) {
    Rational fraction() {
      return Rational.of(k, order);
    }
  }

  /**
   * Prepares the proofs about one pivot.
   *
   * @param critical the squarefree polynomial of all finite critical points
   * @param pivot an element of its field
   * @param work gives the arithmetic and the cap on precision
   */
  Symmetries(ExactPolynomial critical, NumberFieldElement pivot, Work work) {
    this.pivot =
        pivot.isZero()
            ? Optional.empty()
            : Optional.of(AlgebraicNumber.of(new ExactPoint(critical.field(), pivot)));
    this.divisors =
        new SymmetricDivisors(
            pivot.isZero()
                ? critical
                : critical.with(
                    FieldPolynomials.shift(
                        critical.field(), critical.coefficients(), pivot, critical.degree() + 1)));
    this.highestOrder = ORDERS_PER_DEGREE * critical.degree() * critical.field().degree();
    this.work = work;
  }

  /**
   * Whether two critical points are proved to be equally far from a centre. From infinity, that
   * means equally far from 0.
   */
  boolean proveTie(LocalSeries centre, LocalSeries one, LocalSeries other) {
    Offset a = offset(one);
    Offset b = offset(other);
    if (a.ball.isZero() || b.ball.isZero()) {
      return false;
    }
    AlgebraicNumber c = fromPivot(centre);
    Optional<Turn> mirror = reflection(a, b);
    if (decide(c).filter(ComplexBall::isZero).isPresent()) {
      return mirror.isPresent() || rotation(a, b).isPresent() || haveOneRationalNorm(a, b);
    }
    if (centre.isInfinity() || !centre.isCritical()) {
      return mirror.isPresent() && isOnMirror(c, mirror.get());
    }
    Offset middle = offset(centre);
    return !middle.ball.isZero()
        && ((mirror.isPresent() && mirror.equals(reflection(middle, middle)))
            || areOppositeTurns(middle, a, b));
  }

  /** Whether a = w c and b = c / w for a root of unity w. Then both are |c| |w - 1| from c. */
  private boolean areOppositeTurns(Offset c, Offset a, Offset b) {
    return rotation(c, a)
        .flatMap(s -> rotation(c, b).filter(t -> s.fraction().add(t.fraction()).isInteger()))
        .isPresent();
  }

  private boolean isOnMirror(AlgebraicNumber c, Turn turn) {
    if (turn.order == 1 && c.isKnownReal()) {
      return true;
    }
    AlgebraicNumber image = AlgebraicNumber.rootOfUnity(turn.k, turn.order).times(c.conjugate());
    return decide(image.minus(c)).filter(ComplexBall::isZero).isPresent();
  }

  /** The proved angle by which p turns into q. */
  private Optional<Turn> rotation(Offset p, Offset q) {
    return guess(p.ball, q)
        .filter(turn -> divisors.rotates(p.exact, turn.order) || areRadicalsOfOneNorm(p, q));
  }

  /** The proved angle by which the conjugate of p turns into q. */
  private Optional<Turn> reflection(Offset p, Offset q) {
    return guess(p.ball.conjugate(), q)
        .filter(turn -> divisors.reflects(p.exact, turn.k, turn.order));
  }

  /** An angle that turns a number to a place where the only critical point can be q. */
  private Optional<Turn> guess(ComplexBall z, Offset q) {
    Arithmetic arithmetic = arithmetic(q);
    return turn(q.ball.approximation().arg() - z.approximation().arg())
        .filter(
            turn ->
                isOnly(
                    arithmetic.multiply(z, Radicals.rootOfUnity(arithmetic, turn.k, turn.order)),
                    q));
  }

  /** A point lies on a circle about the pivot just if the inversion in that circle fixes it. */
  private boolean haveOneRationalNorm(Offset p, Offset q) {
    return guessedNorm(p).filter(norm -> isFixed(p, norm) && isFixed(q, norm)).isPresent();
  }

  private boolean isFixed(Offset p, Rational norm) {
    Arithmetic arithmetic = arithmetic(p);
    return isOnly(arithmetic.divide(arithmetic.of(norm), p.ball.conjugate()), p)
        && divisors.inverts(p.exact, norm);
  }

  /**
   * Whether both are roots of unity times the square root of one fraction, as the roots of 1 + x +
   * ... + x^n are. Then q / p is a root of unity, whose angle is the difference of theirs.
   */
  private boolean areRadicalsOfOneNorm(Offset p, Offset q) {
    Optional<Turn> from = turn(p.ball.approximation().arg());
    Optional<Turn> to = turn(q.ball.approximation().arg());
    if (from.isEmpty() || to.isEmpty()) {
      return false;
    }
    Rational difference = to.get().fraction().subtract(from.get().fraction());
    return guess(p.ball, q).filter(t -> t.fraction().subtract(difference).isInteger()).isPresent()
        && guessedNorm(p)
            .filter(
                norm ->
                    divisors.solvesBinomial(p.exact, norm, from.get().order)
                        && divisors.solvesBinomial(q.exact, norm, to.get().order))
            .isPresent();
  }

  private Optional<Rational> guessedNorm(Offset p) {
    Arithmetic arithmetic = arithmetic(p);
    ComplexBall norm = arithmetic.multiply(p.ball, p.ball.conjugate()).realPart();
    return FirstTerms.simplest(arithmetic, norm).filter(guess -> guess.signum() > 0);
  }

  /** The fraction of a turn with the least denominator that an angle seems to be. */
  private Optional<Turn> turn(double angle) {
    double turns = angle / (2 * Math.PI);
    for (int order = 1; order <= highestOrder; order++) {
      long k = Math.round(turns * order);
      if (Math.abs(turns * order - k) < ANGLE_ERROR * order) {
        return Optional.of(new Turn(Math.floorMod(k, order), order));
      }
    }
    return Optional.empty();
  }

  /** Whether a ball can hold no critical point but q. */
  private boolean isOnly(ComplexBall z, Offset q) {
    return arithmetic(q).subtract(z, q.ball).upper().isLessThan(q.clearance);
  }

  private Offset offset(LocalSeries point) {
    AlgebraicNumber exact = fromPivot(point);
    Magnitude clearance = point.radius().orElse(Magnitude.HUGE);
    return new Offset(exact, exact.sharp(bits(exact.rough(work), clearance), work), clearance);
  }

  private AlgebraicNumber fromPivot(LocalSeries point) {
    return pivot.map(point.centre()::minus).orElse(point.centre());
  }

  private Optional<ComplexBall> decide(AlgebraicNumber number) {
    ComplexBall rough = number.rough(work);
    return rough.isZero() || rough.excludesZero()
        ? Optional.of(rough)
        : BoundedZeroTest.decide(number, 0, work);
  }

  private Arithmetic arithmetic(Offset p) {
    return Arithmetic.of(work.arithmetic(), bits(p.ball, p.clearance));
  }

  private static int bits(ComplexBall z, Magnitude clearance) {
    return SPARE_BITS + Math.toIntExact(Math.max(0, z.upper().exponent() - clearance.exponent()));
  }
}
