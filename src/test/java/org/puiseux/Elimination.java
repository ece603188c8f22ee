package org.puiseux;

import cc.redberry.rings.Rational;
import cc.redberry.rings.Rings;
import cc.redberry.rings.bigint.BigInteger;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import cc.redberry.rings.poly.multivar.MultivariateResultants;
import cc.redberry.rings.poly.univar.UnivariatePolynomial;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** Curves with known branches, and resultants, computed by Rings and not by the code under test. */
final class Elimination {
  private static final String[] VARIABLES = {"x", "y", "a"};

  private Elimination() {}

  static MultivariatePolynomial<Rational<BigInteger>> parse(String text) {
    return MultivariatePolynomial.parse(text, Rings.Q, VARIABLES);
  }

  static String expanded(String text) {
    return parse(text).toString(VARIABLES);
  }

  /** The minimal polynomial of the series in x^(1/e) that a polynomial in x stands for. */
  static String implicit(int e, String series) {
    MultivariatePolynomial<Rational<BigInteger>> f = parse("y-(" + series + ")");
    // Newton's identities. The trace of a power keeps the terms whose exponent e divides.
    MultivariatePolynomial<Rational<BigInteger>> s = parse("y").subtract(f);
    List<MultivariatePolynomial<Rational<BigInteger>>> traces = new ArrayList<>();
    List<MultivariatePolynomial<Rational<BigInteger>>> coefficients = new ArrayList<>();
    coefficients.add(f.createOne());
    var power = f.createOne();
    var result = f.createOne();
    for (int k = 1; k <= e; k++) {
      power.multiply(s);
      var trace = f.createZero();
      for (var term : power) {
        if (term.exponents[0] % e == 0) {
          trace.add(term.set(0, term.exponents[0] / e));
        }
      }
      traces.add(trace.multiply(e));
      var next = f.createZero();
      for (int i = 0; i < k; i++) {
        next.subtract(coefficients.get(i).clone().multiply(traces.get(k - 1 - i)));
      }
      coefficients.add(next.multiply(Rings.Q.mk(1, k)));
      result.multiply(parse("y")).add(next);
    }
    return result.toString(VARIABLES);
  }

  /**
   * A polynomial in x of a few terms, without constant term, whose exponents have no common factor
   * with e.
   */
  static String randomSeries(Random random, int e) {
    StringBuilder series = new StringBuilder("0");
    int common = e;
    for (int k = 1 + random.nextInt(2 * e); common > 1 || series.length() == 1; ) {
      series.append(random.nextBoolean() ? "+" : "-").append(1 + random.nextInt(3));
      series.append("*x^").append(k);
      common = java.math.BigInteger.valueOf(common).gcd(java.math.BigInteger.valueOf(k)).intValue();
      k += 1 + random.nextInt(3);
    }
    return series.toString();
  }

  /** Two or three distinct branches through the origin, which often start alike. */
  static List<String> randomBranches(Random random) {
    Set<String> branches = new LinkedHashSet<>();
    for (int count = 2 + random.nextInt(2); branches.size() < count; ) {
      int e = 1 + random.nextInt(3);
      branches.add(implicit(e, randomSeries(random, e)));
    }
    return List.copyOf(branches);
  }

  static String product(List<String> factors) {
    return "(" + String.join(")*(", factors) + ")";
  }

  /** Res_y(f, g). */
  static UnivariatePolynomial<Rational<BigInteger>> resultant(String f, String g) {
    return MultivariateResultants.Resultant(parse(f), parse(g), 1).asUnivariate();
  }

  static String derivative(String f, int variable) {
    return parse(f).derivative(variable).toString(VARIABLES);
  }

  /** The discriminant of a monic polynomial in y, up to sign. */
  static UnivariatePolynomial<Rational<BigInteger>> discriminant(String f) {
    return resultant(f, derivative(f, 1));
  }

  /** The curve with other expressions in the place of x and y. */
  static String substituted(String f, String x, String y) {
    return f.replace("x", "#").replace("y", "(" + y + ")").replace("#", "(" + x + ")");
  }

  /** The intersection multiplicity at 0, after a shear that moves other points off x = 0. */
  static int intersection(String f, String g) {
    var ring = Rings.Zp(1_000_000_007);
    var u = MultivariatePolynomial.parse(substituted(f, "x+1234*y", "y"), ring, "x", "y");
    var v = MultivariatePolynomial.parse(substituted(g, "x+1234*y", "y"), ring, "x", "y");
    return MultivariateResultants.Resultant(
            MultivariatePolynomial.asOverZp64(u), MultivariatePolynomial.asOverZp64(v), 1)
        .asUnivariate()
        .firstNonZeroCoefficientPosition();
  }
}
