package org.puiseux.internal.output;

import java.io.IOException;
import java.math.BigDecimal;
import org.puiseux.model.Probable;

/** How a result from a random prime says so. */
public final class NotProved {
  private NotProved() {}

  /** One line. */
  public static String text(Probable<?> result) {
    return "not proved: found modulo a random prime, and wrong with a chance below "
        + DecimalText.of(BigDecimal.valueOf(result.epsilon()).stripTrailingZeros())
        + "\n";
  }

  public static void write(Json json, Probable<?> result) throws IOException {
    json.key("proved").bool(false).key("epsilon").number(result.epsilon());
  }
}
