package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An immutable closed disc with an exact midpoint. Its own methods do not round; those that do are
 * in {@link Arithmetic}, which takes balls of either implementation.
 */
public abstract sealed class ComplexBall permits BinaryBall, ApfloatBall {
  public static final ComplexBall ZERO = new BinaryBall(Dyadic.ZERO, Magnitude.ZERO);
  public static final ComplexBall ONE =
      new BinaryBall(new Dyadic(BigInteger.ONE, BigInteger.ZERO, 0), Magnitude.ZERO);

  /** Covers the error of {@link #approximation()}, and that of taking its absolute value. */
  private static final double MARGIN = 0x1p-48;

  private final Magnitude radius;

  /** Threads may race to fill this: they store equal, immutable values. */
  private @Nullable WideComplex approximation;

  ComplexBall(Magnitude radius) {
    this.radius = radius;
  }

  /** The exact midpoint. */
  public abstract Dyadic dyadic();

  public abstract ComplexBall withRadius(Magnitude radius);

  public abstract ComplexBall negate();

  public abstract ComplexBall conjugate();

  /** The same radius around the real part of the midpoint: it holds the number's real part. */
  public abstract ComplexBall realPart();

  /** The ball times 2^shift. */
  public abstract ComplexBall scaled(long shift);

  abstract WideComplex approximate();

  abstract boolean hasZeroMidpoint();

  public final Magnitude radius() {
    return radius;
  }

  /** The midpoint, to within 2^-50 of its size. */
  public final WideComplex approximation() {
    WideComplex known = approximation;
    if (known == null) {
      known = approximate();
      approximation = known;
    }
    return known;
  }

  /** The midpoint, as a ball of radius zero. */
  public final ComplexBall midpoint() {
    return isExact() ? this : withRadius(Magnitude.ZERO);
  }

  public final ComplexBall widened(Magnitude error) {
    return error.isZero() ? this : withRadius(radius.plus(error));
  }

  /** An upper bound on the size of the midpoint. */
  public final Magnitude midpointSize() {
    return approximation().abs(1 + MARGIN);
  }

  /** An upper bound on the size of every number in the ball. */
  public final Magnitude upper() {
    return midpointSize().plus(radius);
  }

  /** A lower bound on the size of every number in the ball. */
  public final Magnitude lower() {
    return approximation().abs(1 - MARGIN).minusDown(radius);
  }

  public final boolean isExact() {
    return radius.isZero();
  }

  /** Whether the number is proved to be zero. */
  public final boolean isZero() {
    return isExact() && hasZeroMidpoint();
  }

  /** Whether the number is proved not to be zero. */
  public final boolean excludesZero() {
    return !hasZeroMidpoint() && !lower().isZero();
  }

  @Override
  public final String toString() {
    return approximation() + " +/- " + radius;
  }
}
