package org.puiseux.internal.series.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.Rational;

/**
 * Bounds on the three integers that a bad prime above d must divide: the denominator, the norm of
 * the lowest term R_F of the discriminant, and the discriminant of the minimal polynomial M.
 */
final class PrimeBounds {
  private final MonogenicRing integers;
  private final BigInteger heightOfM;
  private final BigInteger denominator;

  /** The curve with the point at the origin, if there is just one, and it lies in the field. */
  private final @Nullable BivariatePolynomial local;

  private final BigInteger b0;
  private final BigInteger b1;

  PrimeBounds(List<Chart> charts, List<Requirement> requirements) {
    Chart chart = charts.get(0);
    integers = new MonogenicRing(chart.curve().field());
    heightOfM = height(new BigInteger[][] {integers.modulus()});
    int w = integers.degree();
    if (charts.size() == 1 && isOnePoint(chart)) {
      ExactPolynomial point = ExactPolynomials.monic(chart.groups().get(0).polynomial());
      local = chart.curve().translated(point.coefficient(0).negate());
      BigInteger b = integers.denominator(local.coefficients());
      denominator =
          Integers.lcm(Integers.lcm(b, integers.denominator(List.of(point))), integers.scale());
      b0 = lemma50(local, b);
      b1 = timesHadamard(heightOfM.pow(w - 1).multiply(b0.pow(w)).multiply(poleNorm(local)));
    } else {
      local = null;
      denominator = Integers.lcm(chart.locus().denominator(), integers.scale());
      b0 = BigInteger.ONE.shiftLeft(productBits(requirements));
      b1 = b0.pow(w);
    }
  }

  private static boolean isOnePoint(Chart chart) {
    return chart.kind() != Chart.Kind.CRITICAL
        && chart.groups().size() == 1
        && chart.groups().get(0).polynomial().degree() == 1;
  }

  /** The B' of Proposition 52. */
  BigInteger estimated() {
    return denominator.max(b1).max(b2());
  }

  /** The B' of LVGoodPrime, from the integers themselves where there is one point. */
  BigInteger computed(Work work) {
    BigInteger norm = b1;
    if (local != null) {
      ExactPolynomial resultant = CriticalLocus.of(local, work).resultant();
      norm =
          normOfNumerator(resultant.coefficient(resultant.valuation())).multiply(poleNorm(local));
    }
    BigInteger[] modulus = integers.modulus();
    BigInteger[][] slope = new BigInteger[1][integers.degree()];
    Arrays.setAll(slope[0], k -> modulus[k + 1].multiply(BigInteger.valueOf(k + 1L)));
    return denominator.max(norm).max(normOfNumerator(integers.polynomial(slope).coefficient(0)));
  }

  PrimeReport.Bounds report(BigInteger bound, Optional<BigInteger> range) {
    return new PrimeReport.Bounds(b0, b1, b2(), bound, range);
  }

  private BigInteger b2() {
    int w = integers.degree();
    return timesHadamard(BigInteger.valueOf(w).pow(w).multiply(heightOfM.pow(2 * w - 1)));
  }

  /** The integer part of n (w + 1)^((2w - 1) / 2). */
  private BigInteger timesHadamard(BigInteger n) {
    int w = integers.degree();
    return n.pow(2).multiply(BigInteger.valueOf(w + 1L).pow(2 * w - 1)).sqrt();
  }

  /** B_0, by Lemmas 49 and 50. */
  private BigInteger lemma50(BivariatePolynomial curve, BigInteger b) {
    int d = curve.degreeY();
    int w = integers.degree();
    BigInteger height = BigInteger.ZERO;
    for (ExactPolynomial coefficient : curve.coefficients()) {
      height = height.max(height(integers.numerator(coefficient, b)));
    }
    BigInteger bound = BigInteger.valueOf(d).pow(d).multiply(height.pow(2 * d - 1));
    for (int k = 2; k < 2 * d; k++) {
      bound = bound.multiply(BigInteger.valueOf(k));
    }
    return bound
        .multiply(BigInteger.valueOf((w + 1L) * (curve.degreeX() + 1)).pow(2 * d - 2))
        .multiply(heightOfM.add(BigInteger.ONE).pow((w - 1) * (2 * d - 2)));
  }

  private static BigInteger height(BigInteger[][] polynomial) {
    BigInteger height = BigInteger.ZERO;
    for (BigInteger[] coefficient : polynomial) {
      for (BigInteger coordinate : coefficient) {
        height = height.max(coordinate.abs());
      }
    }
    return height;
  }

  /** At a pole, the leading coefficient of F(0, y) must not vanish either. */
  private BigInteger poleNorm(BivariatePolynomial curve) {
    int degree = curve.degreeAtOrigin();
    return degree == curve.degreeY()
        ? BigInteger.ONE
        : normOfNumerator(curve.coefficient(degree, 0));
  }

  private BigInteger normOfNumerator(NumberFieldElement number) {
    ExactPolynomial constant = new ExactPolynomial(integers.field(), List.of(number));
    NumberFieldElement numerator =
        number.scale(Rational.of(integers.denominator(List.of(constant))));
    return integers.field().norm(numerator).numerator().abs();
  }

  /**
   * With several points, the product of the resultants of all requirements stands for R_F.
   * Hadamard's inequality bounds each conjugate of Res(a, b) by |a|^(deg b) |b|^(deg a).
   */
  private int productBits(List<Requirement> requirements) {
    long bits = 0;
    for (Requirement requirement : requirements) {
      ExactPolynomial a = requirement.first();
      ExactPolynomial b = requirement.second();
      bits += (b.isZero() ? 1 : b.degree()) * bits(a) + a.degree() * bits(b);
    }
    if (bits * integers.degree() > Integer.MAX_VALUE / 4) {
      throw new LimitExceededException(
          "the bound on the bad primes has more than " + bits + " bits: use the default strategy");
    }
    return (int) bits;
  }

  private long bits(ExactPolynomial polynomial) {
    BigInteger size = integers.size(integers.numerator(polynomial));
    return size.subtract(BigInteger.ONE).bitLength();
  }
}
