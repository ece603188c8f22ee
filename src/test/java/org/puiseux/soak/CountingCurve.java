package org.puiseux.soak;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/**
 * A seeded curve y = G(x, y), where G has integer coefficients and no term 1 or y. It has one power
 * series with y(0) = 0, whose coefficients are integers that follow from it one by one.
 */
final class CountingCurve {
  private static final int DEGREE = 8;

  /** Entry [i][j] is the coefficient of y^i x^j in G. */
  private final BigInteger[][] g = new BigInteger[DEGREE + 1][DEGREE + 1];

  CountingCurve(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    long[][] f = seed % 3 == 0 ? radical(random) : sparse(random);
    // F(c^2 x, c y) / c^2 has the term y, if F has the term c y.
    BigInteger c = BigInteger.valueOf(f[1][0]);
    for (int i = 0; i <= DEGREE; i++) {
      for (int j = 0; j <= DEGREE; j++) {
        int power = i + 2 * j - 2;
        g[i][j] = power < 0 ? BigInteger.ZERO : c.pow(power).multiply(BigInteger.valueOf(-f[i][j]));
      }
    }
  }

  /** Signs are mixed, so that singularities are complex, and nearer ones lie on other sheets. */
  private static long[][] sparse(Random random) {
    long[][] f = new long[DEGREE + 1][DEGREE + 1];
    int degree = random.nextInt(2, 5);
    for (int terms = random.nextInt(2, 7); terms > 0; terms--) {
      f[random.nextInt(degree + 1)][random.nextInt(4)] = small(random);
    }
    f[degree][random.nextInt(3)] = small(random);
    f[0][0] = 0;
    f[0][random.nextInt(1, 3)] = small(random);
    f[1][0] = 1;
    return f;
  }

  /** B(x) (1 + y)^q = A(x), with repeated factors: poles, and exponents of all kinds. */
  private static long[][] radical(Random random) {
    long[][] f = new long[DEGREE + 1][DEGREE + 1];
    long[] a = product(random);
    long[] b = product(random);
    int q = random.nextInt(1, 5);
    long binomial = 1;
    for (int i = 0; i <= q; i++) {
      for (int j = 0; j <= DEGREE; j++) {
        f[i][j] = binomial * b[j] - (i == 0 ? a[j] : 0);
      }
      binomial = binomial * (q - i) / (i + 1);
    }
    return f;
  }

  /** A power of 1 + u x + v x^2, times 1 + w x. */
  private static long[] product(Random random) {
    long[] p = new long[DEGREE + 1];
    p[0] = 1;
    p[1] = random.nextInt(-2, 3);
    long u = random.nextInt(-3, 4);
    long v = random.nextBoolean() ? 0 : small(random);
    for (int power = random.nextInt(4); power > 0; power--) {
      for (int j = DEGREE; j > 0; j--) {
        p[j] += u * p[j - 1] + (j > 1 ? v * p[j - 2] : 0);
      }
    }
    return p;
  }

  private static long small(Random random) {
    return random.nextInt(1, 5) * (random.nextBoolean() ? 1L : -1L);
  }

  /** It can have repeated factors, and factors in x alone. */
  String text() {
    StringBuilder text = new StringBuilder("-y");
    for (int i = 0; i <= DEGREE; i++) {
      for (int j = 0; j <= DEGREE; j++) {
        text.append(g[i][j].signum() == 0 ? "" : "+(" + g[i][j] + ")*y^" + i + "*x^" + j);
      }
    }
    return text.toString();
  }

  /** The exact coefficients up to that of x^last. */
  BigInteger[] coefficients(int last) {
    int degree = DEGREE;
    while (degree > 1 && Arrays.stream(g[degree]).allMatch(c -> c.signum() == 0)) {
      degree--;
    }
    BigInteger[][] powers = new BigInteger[degree + 1][last + 1];
    Arrays.stream(powers).forEach(power -> Arrays.fill(power, BigInteger.ZERO));
    powers[0][0] = BigInteger.ONE;
    for (int n = 1; n <= last; n++) {
      BigInteger next = BigInteger.ZERO;
      for (int i = 0; i <= degree; i++) {
        for (int k = 1; i > 1 && k < n; k++) {
          powers[i][n] = powers[i][n].add(powers[1][k].multiply(powers[i - 1][n - k]));
        }
        for (int j = 0; j <= Math.min(n, DEGREE); j++) {
          next = next.add(g[i][j].multiply(powers[i][n - j]));
        }
      }
      powers[1][n] = next;
    }
    return powers[1];
  }
}
