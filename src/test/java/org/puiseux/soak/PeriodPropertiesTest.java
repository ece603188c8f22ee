package org.puiseux.soak;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The soak's checks of periods, on seeds of each kind whose curves are small and have a genus. */
class PeriodPropertiesTest {
  @ParameterizedTest
  @ValueSource(longs = {1, 8, 13, 14, 31})
  void riemannsRelationsHoldAndMoreDigitsKeepTheCycles(long seed) {
    assertTrue(PeriodChecks.relationsAndDigits(seed));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 10, 13, 14, 19, 31, 42})
  void fibresOfXAreEquivalent(long seed) {
    assertTrue(PeriodChecks.fibresAreEquivalent(seed));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3})
  void linesAreEquivalent(long seed) {
    assertTrue(PeriodChecks.linesAreEquivalent(seed));
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 8, 13, 14, 31})
  void aSwapOfTheVariablesKeepsTheLattice(long seed) {
    assertTrue(PeriodChecks.swapKeepsTheLattice(seed));
  }
}
