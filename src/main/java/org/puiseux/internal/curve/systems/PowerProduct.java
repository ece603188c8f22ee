package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A monomial in x and the unknowns of a system.
 *
 * @param x the exponent of x
 * @param factors the indices of the unknowns in rising order, each as often as its exponent says
 */
public record PowerProduct(int x, List<Integer> factors) {
  public static final PowerProduct ONE = new PowerProduct(0, List.of());

  /** The unknown of an index. */
  public static PowerProduct unknown(int index) {
    return new PowerProduct(0, List.of(index));
  }

  /** The total degree in the unknowns. */
  int degree() {
    return factors.size();
  }

  PowerProduct times(PowerProduct other) {
    List<Integer> all = new ArrayList<>(factors);
    all.addAll(other.factors);
    Collections.sort(all);
    return new PowerProduct(x + other.x, all);
  }
}
