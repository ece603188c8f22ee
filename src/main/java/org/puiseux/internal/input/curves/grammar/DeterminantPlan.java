package org.puiseux.internal.input.curves.grammar;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.puiseux.internal.algebra.elimination.MinorExpansion;
import org.puiseux.internal.input.curves.tokens.Token;

/**
 * The cheaper of two ways to a determinant, chosen before it is computed.
 *
 * @param size an estimate of the determinant, with the steps of that way
 * @param expansion the expansion by minors; empty if elimination at many points is cheaper
 */
public record DeterminantPlan(Size size, Optional<MinorExpansion> expansion) {
  private static final double WORD_PRODUCTS_PER_STEP = 20;

  /** The products of an expansion run over long arrays, with no inverses or pivots between. */
  private static final double EXPANSION_PRODUCTS_PER_STEP = 50;

  private static final double DIGITS_PER_PRIME = 14;

  /** A smaller matrix takes no time either way. */
  private static final int LEAST_ROWS_TO_EXPAND = 8;

  /**
   * The plan for a square matrix.
   *
   * @param rows for each row, the sizes of its entries that are not zero, by their columns
   * @param at the place for the error, if the degrees or the digits pass a limit
   */
  public static DeterminantPlan of(List<Map<Integer, Size>> rows, Token at) {
    Size product = Size.monomial(0, 0);
    double entryTerms = 0;
    boolean linearInY = true;
    List<BitSet> pattern = new ArrayList<>();
    for (Map<Integer, Size> row : rows) {
      BitSet columns = new BitSet();
      for (Map.Entry<Integer, Size> entry : row.entrySet()) {
        columns.set(entry.getKey());
        entryTerms += entry.getValue().terms();
      }
      pattern.add(columns);
      Size sum = sum(row);
      linearInY &= sum.degreeY() <= 1;
      product = product.times(sum);
    }
    product.withSteps(0).checked(at);
    // The coefficients of a characteristic polynomial get shorter with each power of y.
    boolean characteristic = linearInY && product.degreeY() == rows.size();
    Size typical = characteristic ? product.withDigits(product.digits() / 2) : product;
    // Modulo each prime, it is interpolated from its values at degreeX + 1 points.
    double cube = Math.pow(rows.size(), 3);
    double values = linearInY ? 2 * cube : cube * (product.degreeY() + 1) / 2;
    double interpolation = (product.degreeY() + 1) * (product.degreeX() + product.degreeY());
    double steps =
        (product.degreeX() + 1) * (values + entryTerms + interpolation) / WORD_PRODUCTS_PER_STEP;
    Optional<MinorExpansion> expansion =
        rows.size() < LEAST_ROWS_TO_EXPAND ? Optional.empty() : MinorExpansion.of(pattern);
    double expanding = expansion.isPresent() ? steps(expansion.get(), rows) : steps;
    double primes = 1 + (product.digits() + product.denominatorDigits()) / DIGITS_PER_PRIME;
    return new DeterminantPlan(
        typical.withSteps(primes * Math.min(steps, expanding)),
        expanding < steps ? expansion : Optional.empty());
  }

  /** The steps of an expansion modulo one prime. */
  private static double steps(MinorExpansion expansion, List<Map<Integer, Size>> rows) {
    double products = 0;
    Size minor = Size.monomial(0, 0);
    for (MinorExpansion.Step step : expansion.steps()) {
      Map<Integer, Size> row = rows.get(step.row());
      for (MinorExpansion.Product product : step.products()) {
        products += Objects.requireNonNull(row.get(product.column())).terms() * minor.room();
      }
      minor = minor.times(sum(row));
    }
    return products / EXPANSION_PRODUCTS_PER_STEP;
  }

  private static Size sum(Map<Integer, Size> row) {
    Size sum = Size.monomial(0, 0);
    for (Size entry : row.values()) {
      sum = sum.plus(entry);
    }
    return sum;
  }
}
