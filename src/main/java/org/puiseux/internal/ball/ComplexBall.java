package org.puiseux.internal.ball;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * An immutable closed disc with an exact midpoint. Its own methods do not round; those that do are
 * in {@link Arithmetic}, which takes balls of either implementation.
 */
public final class ComplexBall {
  public static final ComplexBall ZERO = new ComplexBall(Dyadic.ZERO, Magnitude.ZERO);
  public static final ComplexBall ONE =
      new ComplexBall(new Dyadic(BigInteger.ONE, BigInteger.ZERO, 0), Magnitude.ZERO);

  /** Covers the error of {@link #approximation()}, and that of taking its absolute value. */
  private static final double MARGIN = 0x1p-48;

  /** A midpoint with more digits than this is not cut into words for one sum. */
  private static final int SHORT_DIGITS = 60;

  private final Midpoint centre;
  private final Magnitude radius;

  /** Threads may race to fill these: they store equal, immutable values. */
  private @Nullable WideComplex approximation;

  private @Nullable Limbs limbs;

  public ComplexBall(Midpoint centre, Magnitude radius) {
    this.centre = centre;
    this.radius = radius;
    this.limbs = centre instanceof Limbs words ? words : null;
  }

  /** The exact midpoint, in machine words. */
  Limbs limbs() {
    Limbs known = limbs;
    if (known == null) {
      known = Limbs.of(centre.dyadic());
      limbs = known;
    }
    return known;
  }

  /** The same, or null if the midpoint is a long big integer. */
  @Nullable Limbs limbsIfShort() {
    Limbs known = limbs;
    return known != null && known.digits.length <= SHORT_DIGITS ? known : cutIfShort();
  }

  private @Nullable Limbs cutIfShort() {
    // A midpoint may or may not have been converted to words earlier. Both cases must give the same
    // answer.
    boolean surelyLong = centre.dyadic().stripped().bitLength() > (SHORT_DIGITS + 1) * Limbs.BITS;
    return surelyLong || limbs().digits.length > SHORT_DIGITS ? null : limbs();
  }

  /** A quick test on the words of a midpoint, which spares making big integers of them. */
  boolean isSurelyLongerThan(int bits) {
    return centre instanceof Limbs words && (words.digits.length - 2) * Limbs.BITS > bits;
  }

  /** The exact midpoint. */
  public Dyadic dyadic() {
    return centre.dyadic();
  }

  public ComplexBall withRadius(Magnitude radius) {
    ComplexBall ball = new ComplexBall(centre, radius);
    ball.approximation = approximation;
    ball.limbs = limbs;
    return ball;
  }

  public ComplexBall negate() {
    return new ComplexBall(centre.negate(), radius);
  }

  public ComplexBall conjugate() {
    return new ComplexBall(centre.conjugate(), radius);
  }

  /** The same radius around the real part of the midpoint: it holds the number's real part. */
  public ComplexBall realPart() {
    return new ComplexBall(centre.realPart(), radius);
  }

  /** The ball times 2^shift. */
  public ComplexBall scaled(long shift) {
    return new ComplexBall(centre.scaled(shift), radius.scaled(shift));
  }

  Midpoint centre() {
    return centre;
  }

  public Magnitude radius() {
    return radius;
  }

  /** The midpoint, to within 2^-50 of its size. */
  public WideComplex approximation() {
    WideComplex known = approximation;
    if (known == null) {
      known = centre.approximation();
      approximation = known;
    }
    return known;
  }

  /** The midpoint, as a ball of radius zero. */
  public ComplexBall midpoint() {
    return isExact() ? this : withRadius(Magnitude.ZERO);
  }

  public ComplexBall widened(Magnitude error) {
    return error.isZero() ? this : withRadius(radius.plus(error));
  }

  /** An upper bound on the size of the midpoint. */
  public Magnitude midpointSize() {
    return approximation().abs(1 + MARGIN);
  }

  /** An upper bound on the size of every number in the ball. */
  public Magnitude upper() {
    return midpointSize().plus(radius);
  }

  /** A lower bound on the size of every number in the ball. */
  public Magnitude lower() {
    return approximation().abs(1 - MARGIN).minusDown(radius);
  }

  public boolean isExact() {
    return radius.isZero();
  }

  /** Whether the number is proved to be zero. */
  public boolean isZero() {
    return isExact() && centre.isZero();
  }

  /** Whether the number is proved not to be zero. */
  public boolean excludesZero() {
    return !centre.isZero() && !lower().isZero();
  }

  @Override
  public String toString() {
    return approximation() + " +/- " + radius;
  }
}
