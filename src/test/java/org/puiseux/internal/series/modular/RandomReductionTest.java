package org.puiseux.internal.series.modular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PolygonTree;

class RandomReductionTest {
  /** P is the first prime of the seed. There a point escapes to infinity, or two points meet. */
  @ParameterizedTest
  @ValueSource(strings = {"(y+x^2)^2-P*x^3-x", "y^2-x*(x-1)*(x-1-P)", "x*y^3+P*y^2+y+1"})
  void aSmallEpsilonGetsPastABadPrime(String family) {
    Work work = Work.sequential();
    long prime = RandomReduction.of(Curves.of("y-x"), 1, work).ring().field().prime();
    BivariatePolynomial curve = Curves.of(family.replace("P", Long.toString(prime)));
    ReducedCurve unlucky = RandomReduction.of(curve, 1, work);
    ReducedCurve good = RandomReduction.of(curve, 1e-20, work);
    assertEquals(prime, unlucky.ring().field().prime());
    assertTrue(ReducedCurve.BY_WHAT_IS_KEPT.compare(unlucky, good) < 0);
    List<String> expected =
        sorted(RandomReduction.of(Curves.of(family.replace("P", "7")), 1, work));
    assertEquals(expected, sorted(good));
    assertNotEquals(expected, sorted(unlucky));
  }

  private static List<String> sorted(ReducedCurve curve) {
    return curve.trees(Work.sequential()).stream().map(PolygonTree::toString).sorted().toList();
  }
}
