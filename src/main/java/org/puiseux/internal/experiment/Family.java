package org.puiseux.internal.experiment;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.puiseux.Curve;
import org.puiseux.Syntax;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;
import org.puiseux.model.Vertex;

/** Curves that get harder with a parameter n. Each has a constant a as well. */
public enum Family {
  /** y^3 - (x^n - 2 (a x - 1)^2): two branch points lie about a^(-n/2 - 1) apart. */
  MIGNOTTE(3, 200),
  /** Example 34 with h = n: one cycle of 2^n series above 0, which part at n exponents. */
  TOWER(1, 6),
  /** Monic in y, of total degree n, with random integer coefficients from -a to a. */
  DENSE(2, 40);

  private final int least;
  private final int greatest;

  Family(int least, int greatest) {
    this.least = least;
    this.greatest = greatest;
  }

  /** The largest parameter that is accepted. */
  public int greatestParameter() {
    return greatest;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** With a whole a, a tower is computed without any rounding, and shows nothing. */
  public Rational defaultConstant() {
    return switch (this) {
      case MIGNOTTE -> Rational.of(10);
      case TOWER -> Rational.ONE.divide(Rational.of(3));
      case DENSE -> Rational.of(99);
    };
  }

  /** A few that show the trend, and take seconds. */
  public List<Integer> defaultParameters() {
    return switch (this) {
      case MIGNOTTE -> List.of(4, 8, 12, 16, 20);
      case TOWER -> List.of(1, 2, 3, 4, 5);
      case DENSE -> List.of(3, 4, 5, 6, 7);
    };
  }

  /** The points that the family is about. */
  public PointRequest defaultPoints() {
    return this == TOWER ? new PointRequest(PointRequest.Kind.AT, "0") : PointRequest.ALL;
  }

  /** One member. A random one depends on the seed, on n and on the sample, counted from 1. */
  public Curve curve(int n, Rational a, long seed, int sample) {
    if (n < least) {
      throw new InvalidInputException(
          "the parameter of " + label() + " must be at least " + least + ", not " + n);
    }
    if (n > greatest) {
      throw new LimitExceededException(
          "the parameter of " + label() + " can be at most " + greatest + ", not " + n);
    }
    if (a.signum() <= 0) {
      throw new InvalidInputException("the constant of a family must be positive, not " + a);
    }
    if (this == DENSE && !a.isInteger()) {
      throw new InvalidInputException("the constant of dense must be a whole number, not " + a);
    }
    String text =
        switch (this) {
          case MIGNOTTE -> "y^3-(x^" + n + "-2*(" + a + "*x-1)^2)";
          case TOWER -> "(" + a + ")^" + (1 << n) + "*(" + text(tower(n), "(y/(" + a + "))") + ")";
          case DENSE -> text(dense(n, a.numerator(), seed, sample), "y");
        };
    return Curve.parse(text, Syntax.defaults().withSquarefree(true));
  }

  /**
   * For a = 1, the norm of y - Y(T) down to x = T^(2^h), in h steps from G(T) to G(T) G(-T), a
   * polynomial in T^2. A vertex holds the powers of y and of T.
   */
  private static Map<Vertex, BigInteger> tower(int h) {
    Map<Vertex, BigInteger> g = new HashMap<>(Map.of(new Vertex(1, 0), BigInteger.ONE));
    for (int k = 1; k <= h; k++) {
      g.put(new Vertex(0, 3 * ((1 << h) - (1 << (h - k)))), BigInteger.ONE.negate());
    }
    for (int step = 0; step < h; step++) {
      g = norm(g);
    }
    return g;
  }

  private static Map<Vertex, BigInteger> norm(Map<Vertex, BigInteger> g) {
    Map<Vertex, BigInteger> norm = new HashMap<>();
    for (Map.Entry<Vertex, BigInteger> left : g.entrySet()) {
      Work.checkpoint();
      Vertex u = left.getKey();
      BigInteger signed = u.j() % 2 == 0 ? left.getValue() : left.getValue().negate();
      g.forEach(
          (v, c) -> {
            if ((u.j() + v.j()) % 2 == 0) {
              Vertex product = new Vertex(u.i() + v.i(), (u.j() + v.j()) / 2);
              norm.merge(product, signed.multiply(c), BigInteger::add);
            }
          });
    }
    return norm;
  }

  private static Map<Vertex, BigInteger> dense(int n, BigInteger a, long seed, int sample) {
    int[] key = {(int) (seed >>> 32), (int) seed, n, sample};
    RandomGenerator random = new Well19937c(sample == 1 ? Arrays.copyOf(key, 3) : key);
    Map<Vertex, BigInteger> terms = new HashMap<>(Map.of(new Vertex(n, 0), BigInteger.ONE));
    for (int i = 0; i < n; i++) {
      for (int j = 0; i + j <= n; j++) {
        // With eight more random bytes than the range needs, the bias of the remainder is below
        // 2^-64.
        byte[] bytes = new byte[a.bitLength() / Byte.SIZE + Long.BYTES + 1];
        random.nextBytes(bytes);
        BigInteger drawn = new BigInteger(1, bytes).mod(a.shiftLeft(1).add(BigInteger.ONE));
        terms.put(new Vertex(i, j), drawn.subtract(a));
      }
    }
    return terms;
  }

  private static String text(Map<Vertex, BigInteger> terms, String y) {
    return terms.entrySet().stream()
        .map(t -> "(" + t.getValue() + ")*" + y + "^" + t.getKey().i() + "*x^" + t.getKey().j())
        .collect(Collectors.joining("+"));
  }
}
