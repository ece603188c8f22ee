package org.puiseux.model;

import java.util.List;

/**
 * The Puiseux series of a closed form on one side of a point: for small t &gt; 0, the function is
 * the sum of the terms plus O(t^order), where t^e = x - x0, or 1/x at infinity.
 *
 * @param x the point x0
 * @param ramification the least e with which the series has whole powers of t only
 * @param order the first power of t that is not given
 * @param terms by rising power; a term is left out only if it is proved to be zero
 */
public record FormulaSeries(Value x, int ramification, int order, List<Term> terms) {
  /** Copies the list. */
  public FormulaSeries {
    terms = List.copyOf(terms);
  }
}
