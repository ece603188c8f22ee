package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Listener;

/** What a curve keeps between questions, and what it lets go. */
class KeptPartsTest {
  private static void assertCollected(Reference<?> reference) {
    for (int k = 0; k < 5 && reference.get() != null; k++) {
      System.gc();
    }
    assertEquals(null, reference.get());
  }

  private static Reference<Listener> askAll(Curve curve) {
    Listener listener = new Listener() {};
    Options options = Options.defaults().withListener(listener);
    curve.expand(options);
    curve.monodromy(options);
    curve.evaluator(options).at("0.01");
    Periods.abel(curve, "[0,0]-[1,0]", 10, options);
    return new WeakReference<>(listener);
  }

  @Test
  void aCurveDoesNotKeepTheListenerOfItsFirstCaller() {
    Curve curve = Curve.parse("y^2-x^3+x");
    assertCollected(askAll(curve));
    Reference.reachabilityFence(curve);
  }

  @Test
  void aCurveKeepsThePartsOfOnlyTheLastFewSettings() {
    RiemannSurface surface = Curve.parse("y^2-x^3+x").surface();
    Work work = Work.sequential();
    Reference<Object> first = new WeakReference<>(surface.series(10, work));
    System.gc();
    assertSame(first.get(), surface.series(10, work));
    for (int digits = 11; digits < 30; digits++) {
      surface.series(digits, work);
    }
    assertCollected(first);
    Reference.reachabilityFence(surface);
  }
}
