package org.puiseux.model;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * One representative of a cycle of Puiseux series: y is the sum of the terms, plus O(t^order),
 * where t^e = x - x0, or 1/x at infinity. The other e - 1 series of the cycle come from multiplying
 * t by the e-th roots of unity.
 *
 * @param ramification the ramification index e
 * @param regularity the power of t at which this series has parted from all the others
 * @param order the first power of t that is not given
 * @param terms by rising power; a term is left out only if it is proved to be zero
 * @param convergence how far this cycle truly converges, if that was asked for
 */
public record Branch(
    int ramification,
    int regularity,
    int order,
    List<Term> terms,
    Optional<Convergence> convergence) {
  /** Copies the list. */
  public Branch {
    terms = List.copyOf(terms);
  }

  /** A branch whose true radius of convergence is not known. */
  public Branch(int ramification, int regularity, int order, List<Term> terms) {
    this(ramification, regularity, order, terms, Optional.empty());
  }

  /** The coefficient of t^k, for k below the order: an exact zero if the term is left out. */
  public Ball coefficient(int k) {
    if (k >= order) {
      throw new InvalidInputException("the series is known only below t^" + order);
    }
    int position =
        Collections.binarySearch(terms, new Term(k, zero()), Comparator.comparingInt(Term::k));
    return position >= 0 ? terms.get(position).coefficient() : zero();
  }

  private static Ball zero() {
    return new Ball(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
  }
}
