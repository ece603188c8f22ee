package org.puiseux.internal.ball;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Rational;

/** A random ball, with an exact number on its rim, where a bound that is too small shows first. */
public record Sample(ComplexBall ball, Gaussian member) {
  private static final int[][] UNIT_DIRECTIONS = {{5, 0}, {0, 5}, {3, 4}, {4, 3}};

  /** Low precisions are the likeliest, since they round the most. */
  public static Arithmetic arithmetic(ArithmeticKind kind, Random random) {
    int bits = 4 + random.nextInt(random.nextBoolean() ? 30 : 260);
    if (random.nextInt(3) > 0) {
      return Arithmetic.of(kind, bits);
    }
    return kind == ArithmeticKind.APFLOAT ? Arithmetic.strict(bits) : new BinaryArithmetic(bits);
  }

  /** A number of about the size 2^exponent: exact, narrow or wide; now and then real or zero. */
  public static Sample near(Arithmetic arithmetic, Random random, long exponent) {
    int length = 1 + random.nextInt(arithmetic.bits() + 20);
    BigInteger re = random.nextInt(12) == 0 ? BigInteger.ZERO : integer(random, length);
    BigInteger im = random.nextInt(4) == 0 ? BigInteger.ZERO : integer(random, length);
    Dyadic midpoint = new Dyadic(re, im, exponent - length);
    Magnitude radius =
        random.nextBoolean()
            ? Magnitude.ZERO
            : Magnitude.of(1 + random.nextDouble(), exponent - random.nextInt(2 * length + 3));
    int[] direction = UNIT_DIRECTIONS[random.nextInt(UNIT_DIRECTIONS.length)];
    Gaussian unit =
        new Gaussian(
            Rational.of(direction[0], random.nextBoolean() ? 5 : -5),
            Rational.of(direction[1], random.nextBoolean() ? 5 : -5));
    return new Sample(
        arithmetic.of(midpoint).widened(radius),
        Gaussian.of(midpoint).plus(unit.times(Gaussian.of(radius))));
  }

  /** A number near 1, or far outside the range of doubles. */
  public static Sample any(Arithmetic arithmetic, Random random) {
    int spread = random.nextInt(4) == 0 ? 1500 : 6;
    return near(arithmetic, random, random.nextInt(-spread, spread));
  }

  /** Coefficients that grow or decay geometrically, with some scatter. */
  public static List<Sample> series(Arithmetic arithmetic, Random random, int size, double slope) {
    List<Sample> samples = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      samples.add(near(arithmetic, random, (long) (k * slope) + random.nextInt(8)));
    }
    return samples;
  }

  public static BallPolynomial polynomial(List<Sample> samples) {
    return BallPolynomial.of(samples.size(), k -> samples.get(k).ball);
  }

  private static BigInteger integer(Random random, int length) {
    BigInteger size = new BigInteger(length, random);
    return random.nextBoolean() ? size : size.negate();
  }
}
