package org.puiseux.internal.series.guided;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.series.guided.LongSeriesLifting.Guess;
import org.puiseux.model.ArithmeticKind;

/** Long series against those of Y = X + Y^2, whose coefficients are the Catalan numbers. */
class SeriesLiftingTest {
  private static final Arithmetic EXACT = Arithmetic.of(ArithmeticKind.AUTO, 2000);
  private static final Arithmetic WORKING = Arithmetic.of(ArithmeticKind.AUTO, 100);

  /** The equation X - Y + Y^2, by powers of Y. */
  private static final List<BallPolynomial> CATALAN =
      List.of(integers(0, 1), integers(-1), integers(1));

  /** One coefficient of a guess is off by far more than any rounding. */
  @Property(seed = "1", tries = 200, shrinking = ShrinkingMode.OFF)
  void proofCoversTheErrorsOfAGuess(@ForAll long seed) {
    Random random = new Random(seed);
    int known = 6 + random.nextInt(10);
    int spoilt = 1 + random.nextInt(known - 1);
    BallPolynomial series = BallPolynomial.of(known, SeriesLiftingTest::catalan);
    BallPolynomial inverse = BallPolynomial.of(known, k -> EXACT.of(centralBinomial(k)));
    Guess guess =
        random.nextBoolean()
            ? new Guess(spoil(series, spoilt, 40), inverse, known)
            : new Guess(series, spoil(inverse, spoilt / 2, 20), known);
    BallPolynomial proved =
        new LongSeriesLifting(WORKING, CATALAN, guess, 2 * known).proved().orElseThrow();
    for (int k = 1; k < 2 * known; k++) {
      assertFalse(EXACT.subtract(proved.get(k), catalan(k)).excludesZero(), "term " + k);
      assertTrue(proved.get(k).radius().scaled(10).isLessThan(catalan(k).upper()), "term " + k);
    }
  }

  /** Y = X + X Y is linear, so no other radius hides what its last known term passes on. */
  @Test
  void errorOfTheLastTermReachesTheNewOnes() {
    BallPolynomial ones = BallPolynomial.of(12, k -> ComplexBall.ONE);
    Guess guess = new Guess(spoil(ones.slice(0, 11).raised(1), 11, 40), ones, 12);
    List<BallPolynomial> linear = List.of(integers(0, 1), integers(-1, 1));
    BallPolynomial proved =
        new LongSeriesLifting(WORKING, linear, guess, 24).proved().orElseThrow();
    for (int k = 1; k < 24; k++) {
      assertFalse(EXACT.subtract(proved.get(k), ComplexBall.ONE).excludesZero(), "term " + k);
    }
  }

  @Test
  void poorGuessIsNotProved() {
    BallPolynomial series = spoil(BallPolynomial.of(12, SeriesLiftingTest::catalan), 1, 1);
    Guess guess = new Guess(series, BallPolynomial.of(6, k -> EXACT.of(centralBinomial(k))), 12);
    assertTrue(new LongSeriesLifting(WORKING, CATALAN, guess, 24).proved().isEmpty());
  }

  /** With X^3 for X, two of three coefficients are zero. */
  @Test
  void gapsOfALongSeriesStayExact() {
    List<BallPolynomial> rows =
        List.of(integers(0, -1, 1), BallPolynomial.ZERO, BallPolynomial.ZERO, integers(1));
    BallPolynomial series = SeriesLifting.solve(WORKING, new LocalPolynomial(rows, 601));
    for (int k = 1; k < 601; k++) {
      assertEquals(k % 3 != 0, series.get(k).isZero(), "term " + k);
      assertTrue(k % 3 != 0 || series.get(k).excludesZero());
      assertFalse(k % 3 == 0 && EXACT.subtract(series.get(k), catalan(k / 3)).excludesZero());
    }
  }

  /** With X^30 + X^31 for X, the n-th Catalan number spreads over the powers 30 n to 31 n. */
  @Test
  void gapsBetweenSumsOfPowersStayExact() {
    List<BallPolynomial> rows = new ArrayList<>(Collections.nCopies(30, BallPolynomial.ZERO));
    rows.set(0, integers(0, -1, 1));
    rows.addAll(List.of(integers(1), integers(1)));
    BallPolynomial series = SeriesLifting.solve(WORKING, new LocalPolynomial(rows, 500));
    for (int k = 1; k < 500; k++) {
      assertEquals(k % 30 > k / 30, series.get(k).isZero(), "term " + k);
    }
  }

  /** With X / 2^200 + X^30 for X, most terms are thousands of bits below their neighbours. */
  @Test
  void termsOfVeryDifferentSizesKeepTheirDigits() {
    List<BallPolynomial> rows = new ArrayList<>(Collections.nCopies(31, BallPolynomial.ZERO));
    rows.set(0, integers(0, -1, 1));
    rows.set(1, BallPolynomial.of(ComplexBall.ONE.scaled(-200)));
    rows.set(30, integers(1));
    BallPolynomial series = SeriesLifting.solve(WORKING, new LocalPolynomial(rows, 130));
    for (int k = 1; k < 130; k++) {
      assertTrue(series.get(k).radius().scaled(60).isLessThan(series.get(k).lower()), "term " + k);
    }
  }

  private static BallPolynomial spoil(BallPolynomial series, int k, int bits) {
    return series.plus(EXACT, BallPolynomial.of(series.get(k).scaled(-bits)).raised(k));
  }

  private static BallPolynomial integers(int... coefficients) {
    return BallPolynomial.of(coefficients.length, k -> EXACT.of(coefficients[k]));
  }

  private static ComplexBall catalan(int k) {
    return k == 0
        ? ComplexBall.ZERO
        : EXACT.of(centralBinomial(k - 1).divide(BigInteger.valueOf(k)));
  }

  /** The coefficients of -1 / G_Y = 1 / sqrt(1 - 4 X). */
  private static BigInteger centralBinomial(int k) {
    BigInteger binomial = BigInteger.ONE;
    for (int j = 1; j <= k; j++) {
      binomial = binomial.multiply(BigInteger.valueOf(4L * j - 2)).divide(BigInteger.valueOf(j));
    }
    return binomial;
  }
}
