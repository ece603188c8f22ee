package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Listener;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.SharedTree;

/** The random strategies, on curves for which every prime up to 500 is bad. */
class GoodPrimesTest {
  private static final int DRAWS = 600;

  private static final BigInteger PRIMORIAL =
      Stream.iterate(BigInteger.TWO, p -> p.intValue() < 500, BigInteger::nextProbablePrime)
          .reduce(BigInteger.ONE, BigInteger::multiply);

  private static final Curve CURVE = Curve.parse("y^2-x^3*(x+" + PRIMORIAL + ")");

  private static Options drawing(PrimeChoice choice, int seed) {
    return Options.defaults().withPrime(choice).withSeed(seed);
  }

  @ParameterizedTest
  @CsvSource({"0.5, true", "0.1, true", "0.01, true", "0.5, false", "0.1, false"})
  void monteCarloFailsLessOftenThanEpsilon(double epsilon, boolean onePoint) {
    Points points = onePoint ? Points.at("0") : Points.all();
    int failures = 0;
    for (int seed = 0; seed < DRAWS; seed++) {
      PrimeReport report =
          GoodPrimes.find(CURVE, points, drawing(new PrimeChoice.MonteCarlo(epsilon), seed));
      assertEquals(PRIMORIAL.mod(report.prime()).signum() != 0, report.isGood());
      failures += report.isGood() ? 0 : 1;
    }
    assertTrue(failures < epsilon * DRAWS, failures + " failures");
    assertTrue(epsilon < 0.5 || failures > 0, "no bad prime was ever drawn");
  }

  @Test
  void badDrawsAreNeverUsed() {
    List<String> notes = new ArrayList<>();
    Listener listener =
        new Listener() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    Points origin = Points.at("0");
    List<SharedTree<PolygonTree>> cusp =
        PolygonTrees.of(Curve.parse("y^2-x^3"), origin, Options.defaults());
    for (int seed = 0; seed < DRAWS / 2; seed++) {
      Options options = drawing(new PrimeChoice.MonteCarlo(1), seed).withListener(listener);
      assertEquals(cusp, PolygonTrees.of(CURVE, origin, options));
      PrimeReport report =
          GoodPrimes.find(CURVE, origin, drawing(new PrimeChoice.LasVegas(), seed));
      assertNotEquals(0, PRIMORIAL.mod(report.prime()).signum());
    }
    assertTrue(notes.get(0).endsWith("drawing another"));
  }
}
