package org.puiseux.internal.roots;

import java.util.Optional;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;

/**
 * Takes isolated simple roots of one polynomial to the working precision. A quadrature does that at
 * every node, so the precision doubles from step to step, and only the last step proves anything.
 */
public final class NewtonIteration {
  /** Quadratic convergence reaches any precision within this many steps. */
  private static final int MOST_STEPS = 64;

  private static final int STEPS_IN_DOUBLES = 8;

  /** How many bits a first guess is expected to have, and to lose in evaluation. */
  private static final int FIRST_BITS = 48;

  private static final int FIRST_LOSS = 16;

  /** Below this precision, rounding the operands of a division costs more than it saves. */
  private static final int SHORT_BITS = 400;

  /** From this precision on, {@link UlmIteration} is faster. */
  private static final int LONG_BITS = 400;

  /** Where that leaves more than 2 to this times the rounding as its error, it has failed. */
  private static final int SHORTFALL_BITS = 12;

  private final Arithmetic arithmetic;
  private final BallPolynomial polynomial;
  private final BallPolynomial derivative;

  /** A root, and the inverse of the derivative there. */
  public record SimpleRoot(ComplexBall root, ComplexBall inverseSlope) {}

  public NewtonIteration(Arithmetic arithmetic, BallPolynomial polynomial) {
    this.arithmetic = arithmetic;
    this.polynomial = polynomial;
    this.derivative = polynomial.derivative(arithmetic);
  }

  public BallPolynomial derivative() {
    return derivative;
  }

  /**
   * A narrow ball for the only root in a disc.
   *
   * @throws InsufficientPrecisionException if the root is not found
   */
  public ComplexBall root(ComplexBall disc) {
    return withoutDivisions(disc).map(SimpleRoot::root).orElseGet(() -> withDivisions(disc));
  }

  /** The same root, with the inverse of the derivative there. */
  public SimpleRoot rootAndInverseSlope(ComplexBall disc) {
    Optional<SimpleRoot> found = withoutDivisions(disc);
    ComplexBall root = found.map(SimpleRoot::root).orElseGet(() -> withDivisions(disc));
    ComplexBall slope = arithmetic.evaluate(derivative, root);
    return new SimpleRoot(
        root,
        found.isPresent()
            ? UlmIteration.inverse(arithmetic, slope, found.get().inverseSlope())
            : arithmetic.inverse(slope));
  }

  private ComplexBall withDivisions(ComplexBall disc) {
    if (polynomial.degree() == 1) {
      return arithmetic.divide(polynomial.get(0), polynomial.get(1)).negate();
    }
    ComplexBall start = inDoubles(disc);
    return enclose(guess(start, scale(start, disc), arithmetic.bits() / 2 - 4), disc);
  }

  /**
   * The proved root, and an exact guess for the inverse slope. Empty at a low precision, or if the
   * iteration has not come as near as rounding allows.
   */
  private Optional<SimpleRoot> withoutDivisions(ComplexBall disc) {
    if (arithmetic.bits() < LONG_BITS || polynomial.degree() == 1) {
      return Optional.empty();
    }
    ComplexBall start = inDoubles(disc);
    Magnitude scale = scale(start, disc);
    return new UlmIteration(arithmetic, polynomial, derivative)
        .halfway(guess(start, scale, UlmIteration.START_BITS), scale)
        .flatMap(iterate -> lastStep(iterate, disc));
  }

  private Optional<SimpleRoot> lastStep(UlmIteration.Iterate iterate, ComplexBall disc) {
    ComplexBall z = iterate.z();
    ComplexBall step =
        arithmetic.multiply(arithmetic.evaluate(polynomial, z), iterate.inverseSlope());
    Magnitude rounding = step.radius().max(z.upper().scaled(-arithmetic.bits()));
    return proved(z, step, disc)
        .filter(root -> root.radius().isLessThan(rounding.scaled(SHORTFALL_BITS)))
        .map(root -> new SimpleRoot(root, iterate.inverseSlope().midpoint()));
  }

  private static Magnitude scale(ComplexBall start, ComplexBall disc) {
    return start.isZero() ? disc.radius() : disc.radius().min(start.upper());
  }

  /** Where the iteration is drawn to a neighbouring root, more bits would not help it. */
  private ComplexBall amongAll(ComplexBall disc) {
    return Roots.simple(arithmetic, polynomial, Work.sequential()).stream()
        .filter(root -> isInside(root, disc))
        .findFirst()
        .orElseThrow(() -> new InsufficientPrecisionException("a sheet is not found at a node"));
  }

  private boolean isInside(ComplexBall ball, ComplexBall disc) {
    return arithmetic.subtract(ball, disc.midpoint()).upper().isLessThan(disc.radius());
  }

  /**
   * One {@link NewtonStep} from an exact z, which proves a ball with twice the correct bits of z.
   *
   * @param disc holds the root that is meant, and no other
   */
  public ComplexBall enclose(ComplexBall z, ComplexBall disc) {
    ComplexBall slope = arithmetic.evaluate(derivative, z);
    if (!slope.excludesZero()) {
      throw new InsufficientPrecisionException("the sheets at a node are not told apart");
    }
    ComplexBall step = correction(arithmetic, z, arithmetic.evaluate(polynomial, z), slope);
    return proved(z, step, disc).orElseGet(() -> amongAll(disc));
  }

  /** A ball about z - step for the root in a disc, if the step proves one. */
  private Optional<ComplexBall> proved(ComplexBall z, ComplexBall step, ComplexBall disc) {
    Magnitude gap = disc.radius().minusDown(arithmetic.subtract(z, disc.midpoint()).upper());
    return NewtonStep.error(step.upper(), polynomial.degree(), gap)
        .map(error -> arithmetic.subtract(z, step).widened(error));
  }

  /**
   * An exact number within about 2^-goal times the scale of a root, or as near as the precision
   * allows. Nothing is proved.
   *
   * @param scale a distance within which the polynomial is about linear
   */
  public ComplexBall guess(ComplexBall start, Magnitude scale, int goal) {
    ComplexBall z = start;
    long known = Math.min(FIRST_BITS, goal - 1);
    long lost = FIRST_LOSS + Math.max(0, start.upper().exponent() - scale.exponent());
    boolean measured = false;
    for (int step = 0; step < MOST_STEPS; step++) {
      // What cancels in the evaluation is out of reach, and lowers the goal in proportion.
      long aim = goal - goal * Math.max(0, lost - FIRST_LOSS) / arithmetic.bits();
      if (known >= aim && measured) {
        break;
      }
      while (aim > 2 * Math.max(known, FIRST_LOSS)) {
        aim = aim / 2 + 4;
      }
      Arithmetic rounded =
          arithmetic.withBits(
              (int) Math.min(arithmetic.bits(), Math.max(aim, FIRST_BITS) + lost + 8));
      boolean full = rounded.bits() == arithmetic.bits();
      ComplexBall slope = rounded.evaluate(derivative, z);
      if (!slope.radius().scaled(4).isLessThan(slope.lower())) {
        if (full) {
          break;
        }
        lost += rounded.bits();
        measured = false;
        continue;
      }
      ComplexBall change = correction(rounded, z, rounded.evaluate(polynomial, z), slope);
      long aboveNoise = Math.min(rounded.bits(), scale.exponent() - change.radius().exponent());
      if (change.excludesZero()) {
        z = rounded.subtract(z, change).midpoint();
      } else if (full || change.isZero()) {
        break;
      }
      known = Math.min(aboveNoise, 2 * (scale.exponent() - change.upper().exponent()) - 2);
      lost = rounded.bits() - aboveNoise;
      measured = true;
    }
    return z;
  }

  /** The quotient, with no more bits than count beside z. A long division costs many products. */
  private static ComplexBall correction(
      Arithmetic arithmetic, ComplexBall z, ComplexBall value, ComplexBall slope) {
    long smaller = z.upper().exponent() + slope.upper().exponent() - value.upper().exponent();
    long bits = Math.max(FIRST_BITS, arithmetic.bits() + FIRST_LOSS - Math.max(0, smaller));
    Arithmetic coarse = arithmetic.withBits((int) Math.min(bits, arithmetic.bits()));
    return arithmetic.bits() < SHORT_BITS
        ? coarse.divide(value, slope)
        : coarse.divide(coarse.round(value), coarse.round(slope));
  }

  /** The root as far as doubles find it; the disc's midpoint if they do not settle. */
  private ComplexBall inDoubles(ComplexBall disc) {
    WideComplex z = disc.approximation();
    for (int step = 0; step < STEPS_IN_DOUBLES; step++) {
      WideComplex value = WideComplex.ZERO;
      WideComplex slope = WideComplex.ZERO;
      for (int k = polynomial.degree(); k >= 0; k--) {
        slope = slope.times(z).plus(value);
        value = value.times(z).plus(polynomial.get(k).approximation());
      }
      if (slope.isZero()) {
        break;
      }
      WideComplex change = value.times(slope.inverse());
      z = z.minus(change);
      if (change.exponent() < disc.radius().exponent() - FIRST_BITS / 2) {
        // Among close roots the value is all rounding, and may be zero by chance.
        Magnitude noise = polynomial.upper(z.abs()).dividedBy(slope.abs()).scaled(-FIRST_BITS + 4);
        Magnitude moved = z.minus(disc.approximation()).abs().plus(noise);
        return moved.isLessThan(disc.radius()) ? arithmetic.of(z) : disc.midpoint();
      }
    }
    return disc.midpoint();
  }
}
