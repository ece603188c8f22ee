package org.puiseux.internal.algebra.number;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Memo;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Message;
import org.puiseux.model.Rational;
import org.puiseux.model.Remedy;

/**
 * An algebraic number, as a formula in numbers from different fields and in roots of polynomials.
 * It gives balls at any precision. Whether it is zero is decided exactly: by a gcd where {@link
 * ZeroTest} can, and else by Liouville's inequality ({@link Height}).
 */
public final class AlgebraicNumber implements RefinablePoint {
  public static final AlgebraicNumber ZERO = of(Rational.ZERO);

  /** Covers a mild cancellation, so that the first attempt is nearly always the last. */
  private static final int SPARE_BITS = 24;

  /** Rough and usual requests start at one precision, and so share one ball. */
  private static final int LEAST_BITS = 176;

  /** A ball that still holds zero at this precision is worth a gcd. */
  private static final int SUSPICIOUS_BITS = 2 * LEAST_BITS;

  /** Where the cap on precision is too low to prove a zero, the search for digits ends here. */
  private static final int PATIENCE_BITS = 1 << 15;

  private final NumberExpression formula;
  private final boolean knownReal;

  /** Threads may race to fill these: a precision has only one ball, a number one verdict. */
  private @Nullable Known last;

  private @Nullable Known least;
  private ZeroTest.@Nullable Verdict verdict;

  private record Known(int bits, ComplexBall ball) {}

  private AlgebraicNumber(NumberExpression formula, boolean knownReal) {
    this.formula = formula;
    this.knownReal = knownReal;
  }

  public static AlgebraicNumber of(ExactPoint point) {
    return new AlgebraicNumber(
        new NumberExpression.Constant(point),
        point.value().isRational() || ComplexConjugates.isReal(point.field()));
  }

  public static AlgebraicNumber of(Rational number) {
    return of(new ExactPoint(NumberField.RATIONALS, NumberFieldElement.of(number)));
  }

  static AlgebraicNumber of(NumberExpression.PolynomialRoot root) {
    return new AlgebraicNumber(root, root.real());
  }

  /**
   * The number that a refinable point encloses, which must be a root of one of some polynomials.
   *
   * @param polynomials squarefree, and without common roots
   * @param real whether the root is proved to be real
   */
  public static AlgebraicNumber root(
      List<ExactPolynomial> polynomials, RefinablePoint point, boolean real) {
    Memo<ExactPolynomial> own = new Memo<>(() -> ExactPoints.factorAt(polynomials, point));
    return of(new NumberExpression.PolynomialRoot(point, own, real, false));
  }

  /** The number exp(2 pi i k / n). */
  public static AlgebraicNumber rootOfUnity(int k, int n) {
    int common = (int) Euclid.gcd(k, n);
    int order = n / common;
    return order <= 2
        ? of(Rational.of(order == 1 ? 1 : -1))
        : new AlgebraicNumber(
            new NumberExpression.RootOfUnity(Math.floorMod(k / common, order), order), false);
  }

  /** The next of a few precisions, so that what is kept for one request serves others. */
  public static int rung(int bits) {
    int step = Math.max(16, Integer.highestOneBit(bits) / 8);
    return (bits + step - 1) / step * step;
  }

  /** A ball at the working precision, which cancellation may have widened. */
  @Override
  public ComplexBall ball(Arithmetic arithmetic) {
    boolean isLeast = arithmetic.bits() == LEAST_BITS;
    Known known = isLeast ? least : last;
    if (known == null || known.bits() != arithmetic.bits()) {
      known = new Known(arithmetic.bits(), formula.ball(arithmetic));
      if (isLeast) {
        least = known;
      } else {
        last = known;
      }
    }
    return known.ball();
  }

  /** The ball that exact decisions start from. It may hold zero. */
  public ComplexBall rough(Work work) {
    return Precision.raise(
        work.withMaxBits(Math.max(work.maxBits(), LEAST_BITS)), LEAST_BITS, this::ball);
  }

  public AlgebraicNumber plus(AlgebraicNumber other) {
    return new AlgebraicNumber(
        new NumberExpression.Addition(this, other), knownReal && other.knownReal);
  }

  /**
   * The difference. A first term that the two formulas have in common is cancelled beforehand,
   * which saves the precision that (x0 + h) - x0 would take for a tiny h.
   */
  public AlgebraicNumber minus(AlgebraicNumber other) {
    if (equals(other)) {
      return ZERO;
    }
    if (formula instanceof NumberExpression.Addition sum && startsWith(other)) {
      return sum.a().equals(other) ? sum.b() : sum.a().minus(other).plus(sum.b());
    }
    if (other.formula instanceof NumberExpression.Addition sum && startsWith(sum.a())) {
      return minus(sum.a()).minus(sum.b());
    }
    return plus(other.negate());
  }

  /** Whether this has the formula of the other number, or is a sum that begins with it. */
  private boolean startsWith(AlgebraicNumber other) {
    return equals(other)
        || (formula instanceof NumberExpression.Addition sum && sum.a().startsWith(other));
  }

  AlgebraicNumber negate() {
    return new AlgebraicNumber(new NumberExpression.Negation(this), knownReal);
  }

  public AlgebraicNumber times(AlgebraicNumber other) {
    return new AlgebraicNumber(
        new NumberExpression.Multiplication(this, other), knownReal && other.knownReal);
  }

  /** The number must not be zero. */
  public AlgebraicNumber inverse() {
    return new AlgebraicNumber(new NumberExpression.Inversion(this), knownReal);
  }

  public AlgebraicNumber conjugate() {
    return knownReal ? this : new AlgebraicNumber(new NumberExpression.Conjugation(this), false);
  }

  /** The square of the absolute value. */
  public AlgebraicNumber norm() {
    return new AlgebraicNumber(new NumberExpression.Multiplication(this, conjugate()), true);
  }

  /** The absolute value of a number that is not zero. */
  public AlgebraicNumber abs() {
    return new AlgebraicNumber(new NumberExpression.SquareRoot(norm()), true);
  }

  /** The value of a polynomial at the number. */
  public AlgebraicNumber under(ExactPolynomial p) {
    return new AlgebraicNumber(new NumberExpression.PolynomialValue(this, p), false);
  }

  /**
   * A ball with this many correct bits, or an exact zero.
   *
   * @throws LimitExceededException if the cap on precision does not allow the decision
   */
  public ComplexBall sharp(int bits, Work work) {
    int start = Math.max(LEAST_BITS, rung(bits + SPARE_BITS));
    return Precision.raise(
        work.withMaxBits(Math.max(work.maxBits(), start)),
        start,
        arithmetic -> {
          ComplexBall z = ball(arithmetic.withBits(rung(arithmetic.bits())));
          if (z.excludesZero()) {
            Precision.require(z.radius(), z.lower().scaled(-bits));
            return knownReal ? z.realPart() : z;
          }
          requireZero(z, arithmetic.bits(), work);
          return ComplexBall.ZERO;
        });
  }

  /** Whether the number is real by the way it was made. */
  public boolean isKnownReal() {
    return knownReal;
  }

  public boolean isZero(Work work) {
    return sharp(1, work).isZero();
  }

  /** The sign of the real part. */
  public int realSign(Work work) {
    return plus(conjugate()).sharp(1, work).dyadic().re().signum();
  }

  /** The sign of the imaginary part. */
  public int imaginarySign(Work work) {
    return minus(conjugate()).sharp(1, work).dyadic().im().signum();
  }

  /** The number in decimals. */
  public Ball decimal(int digits, Work work) {
    return Decimals.toBall(sharp(Limits.bits(digits) + 8, work), digits);
  }

  /**
   * Whether the formulas are equal. Equal numbers can have unequal formulas: see {@link #isZero}.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other || (other instanceof AlgebraicNumber that && formula.equals(that.formula));
  }

  @Override
  public int hashCode() {
    return formula.hashCode();
  }

  <T> T in(NumberExpression.Structure<T> structure, boolean conjugated) {
    return formula.in(structure, conjugated);
  }

  private void requireZero(ComplexBall z, int bits, Work work) {
    if (z.isZero() || verdict == ZeroTest.Verdict.ZERO) {
      return;
    }
    Height height = Height.of(this);
    double gap = height.gap();
    if (z.upper().exponent() + 1 < -gap) {
      return;
    }
    if (verdict == null && bits >= Math.min(SUSPICIOUS_BITS, work.maxBits())) {
      verdict = ZeroTest.of(this, height, work);
    }
    if (verdict == ZeroTest.Verdict.ZERO) {
      return;
    }
    if (verdict == ZeroTest.Verdict.OPEN && gap > work.maxBits() && bits > PATIENCE_BITS) {
      throw new LimitExceededException(
          Message.of(
              "two numbers agree to "
                  + Limits.digits(PATIENCE_BITS)
                  + " digits, and a proof that they are equal needs more than the cap on the working precision; raise the cap (",
              Remedy.Kind.MAX_PRECISION,
              "), or move the point"));
    }
    throw new InsufficientPrecisionException("a number is not told from zero");
  }
}
