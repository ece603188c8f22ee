package org.puiseux.internal.output.expand;

import java.util.OptionalInt;
import org.puiseux.internal.output.SumLines;

/**
 * How series are set for a reader.
 *
 * @param width the columns at which text wraps; empty for one line for each cycle
 * @param powers whether series are in powers of x - x0, and not of a parameter t
 */
public record ExpansionLayout(OptionalInt width, boolean powers) {
  public static final ExpansionLayout LINES = new ExpansionLayout(OptionalInt.empty(), false);

  /** A sum after a head such as "y = ", in lines of the width if there is one. */
  String wrapped(String head, String sum) {
    return width.isEmpty() ? head + sum : SumLines.of(head, sum, width.getAsInt());
  }
}
