package org.puiseux.soak;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random members of the families that people bring, as text. */
final class NamedFamilies {
  private final Random random;

  NamedFamilies(Random random) {
    this.random = random;
  }

  /** Each degree is half as likely as the one below it, since the time grows faster than that. */
  int degree(int least, int most) {
    int degree = least;
    while (degree < most && random.nextBoolean()) {
      degree++;
    }
    return degree;
  }

  /** T_n(y) = x, which has all its branching above three points, or a curve near it. */
  String chebyshev() {
    String right =
        pick("x", "x", "x^2", "1/x", small() + "*x+" + small(), "x+y/10^" + random.nextInt(1, 20));
    return chebyshev(degree(3, 16), "y") + "=" + right;
  }

  /** T_m(y) = T_n(x), with its nodes, or with a phase. It splits unless m and n are coprime. */
  String lissajous() {
    String u = "(" + chebyshev(degree(2, 7), "y") + ")";
    String v = "(" + chebyshev(degree(2, 7), "x") + ")";
    return pick(
        u + "=" + v,
        u + "+" + v,
        u + "=" + v + "+1/10^" + random.nextInt(1, 12),
        u + "^2+" + v + "^2-" + pick("0", "1", "6/5") + "*" + u + "*" + v + "=" + pick("1", "3/4"));
  }

  /** Wilkinson's polynomial, with x as the perturbation of one coefficient. */
  String wilkinson() {
    int n = degree(3, 12);
    return IntStream.rangeClosed(1, n)
            .mapToObj(k -> "(y-" + k + ")")
            .collect(Collectors.joining("*"))
        + ("+x/2^" + pick("0", "0", "10", "23") + "*y^" + random.nextInt(n + 1));
  }

  /** A pencil A + x B: general, symmetric, or tridiagonal with x as the coupling. */
  String matrix() {
    int n = degree(2, 5);
    int shape = random.nextInt(3);
    String[][] entries = new String[n][n];
    List<String> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        String entry = small() + (random.nextInt(n) == 0 ? "+" + small() + "*x" : "");
        String banded = i == j ? small() : Math.abs(i - j) == 1 ? "x" : "0";
        entries[i][j] = shape == 2 ? banded : shape == 1 && j < i ? entries[j][i] : entry;
      }
      rows.add("[" + String.join(",", entries[i]) + "]");
    }
    return "[" + String.join(",", rows) + "]";
  }

  /** Periodic points of y^2 + x or of the logistic map, or the preimages of x under y^2 + c. */
  String iteratedMap() {
    int shape = random.nextInt(4);
    String c = pick("-1", "-2", "1/4", "I", "-3/4", small(), small() + "/" + random.nextInt(2, 9));
    String value = "y";
    for (int k = random.nextInt(12) == 0 ? 3 : 2; k > 0; k--) {
      value =
          shape == 0
              ? "x*(1/4-(" + value + "-1/2)^2)"
              : "(" + value + ")^2+(" + (shape == 1 ? "x" : c) + ")";
    }
    return value + "=" + (shape < 2 ? pick("y", "y", "0", small()) : "x");
  }

  /**
   * x^m + y^n = c, a cyclic cover with three branch points, or a Fermat curve with a cross term.
   */
  String fermat() {
    int n = degree(2, 8);
    int m = random.nextBoolean() ? n : degree(2, 8);
    return pick(
        "x^" + m + "+y^" + n + "=" + pick("1", small(), "0"),
        "y^" + degree(3, 11) + "=x^" + random.nextInt(1, 4) + "*(1-x)^" + random.nextInt(1, 4),
        "x^" + m + "+y^" + n + "+1=" + small() + "*x*y");
  }

  private static String chebyshev(int n, String variable) {
    List<String> terms = new ArrayList<>();
    BigInteger coefficient = BigInteger.ONE.shiftLeft(n - 1);
    for (int k = 0; 2 * k <= n; k++) {
      terms.add("(" + coefficient + ")*" + variable + "^" + (n - 2 * k));
      coefficient =
          coefficient
              .multiply(BigInteger.valueOf(-(n - 2L * k) * (n - 2 * k - 1)))
              .divide(BigInteger.valueOf(4L * (k + 1) * Math.max(1, n - k - 1)));
    }
    return String.join("+", terms);
  }

  private String small() {
    return "(" + (random.nextBoolean() ? "-" : "") + random.nextInt(1, 6) + ")";
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
