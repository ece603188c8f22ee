package org.puiseux.internal.ball.functions;

import java.math.BigInteger;
import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.work.Work;

/** Roots of balls. They are guessed by Newton's iteration, and proved by their power. */
public final class Radicals {
  /** The bits that a root found in hardware doubles can be trusted to have. */
  private static final int GUESS_BITS = 48;

  /** A midpoint that ends in this many zeros is unlikely to do so by chance. */
  private static final int TELLING_ZEROS = 24;

  private Radicals() {}

  /**
   * An n-th root of each number in the ball, continuous on it: the principal one, with an argument
   * in (-pi/n, pi/n]. A ball that touches the negative real axis counts as lying on it.
   *
   * @throws InsufficientPrecisionException if the ball is too near zero, and not zero itself
   */
  public static ComplexBall root(Arithmetic arithmetic, ComplexBall z, int n) {
    if (n == 1 || z.isZero()) {
      return z;
    }
    if (!z.excludesZero()) {
      throw new InsufficientPrecisionException("a radicand is not proved to differ from zero");
    }
    WideComplex near = z.approximation();
    double angle = angle(z);
    long whole = Math.floorDiv(near.exponent(), n);
    WideComplex guess = WideComplex.polar(near.abs().scaled(-whole * n).log2() / n, angle / n);
    return refined(arithmetic, z, n, arithmetic.of(guess).scaled(whole));
  }

  /** The number exp(2 pi i k / n). */
  public static ComplexBall rootOfUnity(Arithmetic arithmetic, int k, int n) {
    WideComplex guess = WideComplex.polar(0, 2 * Math.PI * Math.floorMod(k, n) / n);
    return refined(arithmetic, ComplexBall.ONE, n, arithmetic.of(guess));
  }

  /**
   * The exact number with few bits that a narrow ball is centred on, if there is one. It is only a
   * candidate: whoever asks must check it.
   */
  public static Optional<ComplexBall> shortCandidate(Arithmetic arithmetic, ComplexBall z) {
    if (z.isExact()) {
      return Optional.of(z);
    }
    long unit = z.radius().exponent() + 2;
    Dyadic rounded = z.dyadic().nearest(unit);
    return rounded.isMultipleOf(unit + TELLING_ZEROS)
        ? Optional.of(arithmetic.of(rounded.stripped()))
        : Optional.empty();
  }

  /** About the principal argument of a ball. Its side of the cut is decided exactly. */
  static double angle(ComplexBall z) {
    if (z.approximation().re() >= 0) {
      return z.approximation().arg();
    }
    Dyadic midpoint = z.dyadic();
    Dyadic height = new Dyadic(midpoint.im(), BigInteger.ZERO, midpoint.exponent());
    boolean below = height.re().signum() < 0;
    double angle = Math.abs(z.approximation().arg());
    if (!below) {
      return angle;
    }
    return new ComplexBall(height, z.radius()).excludesZero() ? -angle : 2 * Math.PI - angle;
  }

  /**
   * The root near a guess whose argument is right to 2^-45. The n roots are 2 pi / n apart in
   * argument. The proved one is within pi / (6 n) of the argument of w, and w is checked to be
   * within pi / (2 n) of that of the guess. So it is the root that the guess stands for.
   */
  private static ComplexBall refined(
      Arithmetic arithmetic, ComplexBall z, int n, ComplexBall guess) {
    ComplexBall w = newton(arithmetic, z.midpoint(), n, guess);
    Precision.require(arithmetic.subtract(w, guess).upper().times(n), guess.lower());
    ComplexBall root = proved(arithmetic, z, n, w);
    if (z.isExact()) {
      Optional<ComplexBall> candidate = shortCandidate(arithmetic, root);
      if (candidate.isPresent()
          && arithmetic.bits() > GUESS_BITS
          && arithmetic.subtract(arithmetic.pow(candidate.get(), n), z).isZero()) {
        return candidate.get();
      }
    }
    return root;
  }

  private static ComplexBall newton(
      Arithmetic arithmetic, ComplexBall z, int n, ComplexBall guess) {
    Work.checkpoint();
    // A step doubles the correct bits, less about those of n.
    int halfBits = arithmetic.bits() / 2 + Integer.SIZE - Integer.numberOfLeadingZeros(n);
    ComplexBall w =
        halfBits > GUESS_BITS && halfBits < arithmetic.bits()
            ? newton(arithmetic.withBits(halfBits), z, n, guess)
            : guess;
    ComplexBall quotient = arithmetic.guessQuotient(z, arithmetic.pow(w, n - 1L));
    ComplexBall sum = arithmetic.multiplyAdd(w, arithmetic.of(n - 1L), quotient).midpoint();
    return arithmetic.guessQuotient(sum, arithmetic.of(n));
  }

  /**
   * With z = w^n (1 + u) and |u| at most 1/2, the root w (1 + u)^(1/n) is within 2 |w| |u| / n of
   * w.
   */
  private static ComplexBall proved(Arithmetic arithmetic, ComplexBall z, int n, ComplexBall w) {
    ComplexBall power = arithmetic.pow(w, n);
    Magnitude least = power.lower();
    Magnitude distance = arithmetic.subtract(z, power).upper();
    if (!distance.scaled(1).isLessThan(least)) {
      throw new InsufficientPrecisionException("a radicand is too near zero");
    }
    return w.withRadius(
        distance.dividedBy(least).times(w.upper()).scaled(1).dividedBy(Magnitude.of(n)));
  }
}
