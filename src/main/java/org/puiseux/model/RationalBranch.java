package org.puiseux.model;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * A rational Puiseux expansion: x = x0 + gamma T^e, or 1/x = gamma T^e at infinity, and y is the
 * sum of beta_k T^k, plus O(T^order). With its conjugates it stands for e f Puiseux series.
 *
 * @param residueField holds all the coefficients; its tower starts with that of the point
 * @param ramification the ramification index e
 * @param residueDegree f, the degree of the residue field over the field of the point
 * @param regularity r, the power of T at which this series has parted from all the others
 * @param order the first power of T that is not given
 * @param gamma 1, if some expansion of this branch over the residue field has that
 * @param terms beta_k for each k at which it is not zero
 */
public record RationalBranch(
    ExactField residueField,
    int ramification,
    int residueDegree,
    int regularity,
    int order,
    FieldElement gamma,
    SortedMap<Integer, FieldElement> terms) {
  /** Copies the map. */
  public RationalBranch {
    SortedMap<Integer, FieldElement> copy = new TreeMap<>();
    copy.putAll(terms);
    terms = Collections.unmodifiableSortedMap(copy);
  }
}
