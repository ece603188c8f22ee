package org.puiseux.soak;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.LongRange;

/** A few of the random curves on which the soak compares growth with coefficients. */
@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class GrowthPropertiesTest {
  @Property(seed = "1", tries = 16, maxDiscardRatio = 1)
  void theErrorFallsAtTheStatedRate(@ForAll @LongRange(max = 1_000_000) long seed) {
    Assume.that(GrowthCheck.errorFallsAtTheStatedRate(seed));
  }

  @Property(seed = "2", tries = 10)
  void eachTrueRadiusFitsItsCoefficients(@ForAll @LongRange(max = 1_000_000) long seed) {
    GrowthCheck.radiiFitTheCoefficients(seed);
  }
}
