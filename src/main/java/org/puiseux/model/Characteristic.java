package org.puiseux.model;

import java.util.List;

/**
 * The characteristic (e; B_1, ..., B_g) of a Puiseux series in t, with t^e = x. Each B_j is the
 * first power of t that the greatest common divisor of e and the earlier ones does not divide.
 *
 * @param ramification the ramification index e; 0 in {@link #NONE}
 * @param exponents B_1 to B_g, rising; none if e is 1
 */
public record Characteristic(int ramification, List<Integer> exponents) {
  /** Stands for the series of a vertical line, on which y is no function of x. */
  public static final Characteristic NONE = new Characteristic(0, List.of());

  /** Copies the list. */
  public Characteristic {
    exponents = List.copyOf(exponents);
  }

  /** The usual notation, such as {@code (4; 6, 7)}, or {@code (1)} if there is no exponent. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("(").append(ramification == 0 ? "" : ramification);
    for (int j = 0; j < exponents.size(); j++) {
      text.append(j == 0 ? "; " : ", ").append(exponents.get(j));
    }
    return text.append(')').toString();
  }
}
