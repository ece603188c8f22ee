package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Listener;

/** A curve keeps its periods, and no answer shows that it did. */
class KeptPeriodsTest {
  private static final String KLEIN = "x^3*y + y^3 + x";
  private static final String CUSPS = "[0,0] - [infinity,0]";

  /** Hears how many pieces each batch of integrals has. */
  private static final class Batches implements Listener {
    private final List<Integer> pieces = new CopyOnWriteArrayList<>();

    @Override
    public void progress(String stage, int done, int total) {
      if (stage.equals("integrals") && done == 0 && total > 0) {
        pieces.add(total);
      }
    }

    Options options() {
      return Options.defaults().withListener(this);
    }
  }

  @Test
  void laterRequestsDoNotIntegrateThePeriodsAgain() {
    Curve curve = Curve.parse(KLEIN);
    Batches first = new Batches();
    AbelImage image = Periods.abel(curve, CUSPS, 10, first.options());
    assertEquals(OptionalInt.of(7), image.order());
    List<Integer> heard = List.copyOf(first.pieces);
    assertFalse(heard.isEmpty());

    Batches second = new Batches();
    assertEquals(image, Periods.abel(curve, CUSPS, 10, second.options()));
    assertEquals(heard.subList(1, heard.size()), second.pieces);

    Batches third = new Batches();
    Periods.of(curve, third.options());
    assertTrue(third.pieces.isEmpty());
    assertEquals(heard, first.pieces);
  }

  @Test
  void noAnswerDependsOnEarlierRequests() {
    String text = "y^3 - x^4 + x*y - 1";
    String divisor = "3*[0,1] - 3*[2,2.3]";
    Options few = Options.defaults();
    Curve used = Curve.parse(text);
    Periods.of(used, few.withDigits(60));
    Periods.abel(used, "[1,1] - [infinity,infinity]", 10, few.withThreads(1));
    assertEquals(
        Periods.abel(Curve.parse(text), divisor, 10, few), Periods.abel(used, divisor, 10, few));
    assertEquals(Periods.of(Curve.parse(text), few), Periods.of(used, few));
  }
}
