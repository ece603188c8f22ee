package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.Radicals;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/**
 * An algebraic number, as an expression in numbers from different fields. It gives balls at any
 * precision, and whether it is zero is decided exactly, by its {@link Height}.
 */
public final class AlgebraicNumber implements RefinablePoint {
  public static final AlgebraicNumber ZERO = of(Rational.ZERO);

  /** Covers a mild cancellation, so that the first attempt is nearly always the last. */
  private static final int SPARE_BITS = 24;

  /** Rough and usual requests start at one precision, and so share one ball. */
  private static final int LEAST_BITS = 176;

  /** Where the cap on precision is too low to prove a zero, the search for digits ends here. */
  private static final int PATIENCE_BITS = 1 << 15;

  private final RefinablePoint location;
  private final Supplier<Height> height;
  private final boolean knownReal;

  /** The two terms, if this is a sum: taking the first away again must lose nothing. */
  private final List<AlgebraicNumber> terms;

  /** Threads may race to fill this: a precision has only one ball. */
  private @Nullable Known last;

  private record Known(int bits, ComplexBall ball) {}

  public AlgebraicNumber(RefinablePoint location, Supplier<Height> height, boolean knownReal) {
    this(location, height, knownReal, List.of());
  }

  private AlgebraicNumber(
      RefinablePoint location,
      Supplier<Height> height,
      boolean knownReal,
      List<AlgebraicNumber> terms) {
    this.location = location;
    this.height = height;
    this.knownReal = knownReal;
    this.terms = terms;
  }

  public static AlgebraicNumber of(ExactPoint point) {
    // A generator that is alone in a disc around a real number is its own conjugate.
    return new AlgebraicNumber(
        RefinablePoint.of(point),
        () -> Height.of(point.field(), List.of(point.value())),
        point.value().isRational() || point.field().root().im().signum() == 0);
  }

  public static AlgebraicNumber of(Rational number) {
    return of(new ExactPoint(NumberField.RATIONALS, Algebraic.of(number)));
  }

  /** The number exp(2 pi i k / n). */
  public static AlgebraicNumber rootOfUnity(int k, int n) {
    int common = BigInteger.valueOf(k).gcd(BigInteger.valueOf(n)).intValue();
    int order = n / common;
    return new AlgebraicNumber(
        arithmetic -> Radicals.rootOfUnity(arithmetic, k / common, order),
        () -> Height.ofRootOfUnity(order),
        order <= 2);
  }

  /** The next of a few precisions, so that what is kept for one request serves others. */
  public static int rung(int bits) {
    int step = Math.max(16, Integer.highestOneBit(bits) / 8);
    return (bits + step - 1) / step * step;
  }

  /** A ball at the working precision, which cancellation may have widened. */
  @Override
  public ComplexBall ball(Arithmetic arithmetic) {
    Known known = last;
    if (known == null || known.bits() != arithmetic.bits()) {
      known = new Known(arithmetic.bits(), location.ball(arithmetic));
      last = known;
    }
    return known.ball();
  }

  public AlgebraicNumber plus(AlgebraicNumber other) {
    return new AlgebraicNumber(
        arithmetic -> arithmetic.add(ball(arithmetic), other.ball(arithmetic)),
        () -> height.get().with(other.height.get()),
        knownReal && other.knownReal,
        List.of(this, other));
  }

  /** The difference. A first term that the two have in common is cancelled beforehand. */
  public AlgebraicNumber minus(AlgebraicNumber other) {
    if (equals(other)) {
      return ZERO;
    }
    if (startsWith(other)) {
      return terms.get(0).equals(other)
          ? terms.get(1)
          : terms.get(0).minus(other).plus(terms.get(1));
    }
    if (!other.terms.isEmpty() && startsWith(other.terms.get(0))) {
      return minus(other.terms.get(0)).minus(other.terms.get(1));
    }
    return plus(
        new AlgebraicNumber(
            arithmetic -> other.ball(arithmetic).negate(), other.height, other.knownReal));
  }

  /** Whether this is the other number, or a sum that begins with it. */
  private boolean startsWith(AlgebraicNumber other) {
    return equals(other) || (!terms.isEmpty() && terms.get(0).startsWith(other));
  }

  public AlgebraicNumber times(AlgebraicNumber other) {
    return new AlgebraicNumber(
        arithmetic -> arithmetic.multiply(ball(arithmetic), other.ball(arithmetic)),
        () -> height.get().with(other.height.get()),
        knownReal && other.knownReal);
  }

  /** The number must not be zero. */
  public AlgebraicNumber inverse() {
    return new AlgebraicNumber(
        arithmetic -> arithmetic.inverse(ball(arithmetic)), height, knownReal);
  }

  public AlgebraicNumber conjugate() {
    return knownReal
        ? this
        : new AlgebraicNumber(
            arithmetic -> ball(arithmetic).conjugate(), () -> height.get().conjugate(), false);
  }

  /** The square of the absolute value. */
  public AlgebraicNumber norm() {
    AlgebraicNumber product = times(conjugate());
    return new AlgebraicNumber(product.location, product.height, true);
  }

  /** The value of a polynomial at the number. */
  public AlgebraicNumber under(ExactPolynomial p) {
    return new AlgebraicNumber(
        arithmetic ->
            arithmetic.evaluate(new Embedding(arithmetic, p.field()).of(p), ball(arithmetic)),
        () -> height.get().under(p),
        false);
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

  private void requireZero(ComplexBall z, int bits, Work work) {
    double gap = z.isZero() ? 0 : height.get().gap();
    if (z.isZero() || z.upper().exponent() + 1 < -gap) {
      return;
    }
    if (gap > work.maxBits() && bits > PATIENCE_BITS) {
      throw new LimitExceededException(
          "two numbers agree to "
              + Limits.digits(PATIENCE_BITS)
              + " digits, and a proof that they are equal needs more than the cap on the working"
              + " precision; raise the cap (--max-precision), or move the point");
    }
    throw new InsufficientPrecisionException("a number is not told from zero");
  }
}
