package org.puiseux.internal.curve.systems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.curve.systems.SplitLift.SplitPrime;
import org.puiseux.internal.work.Work;

/**
 * The power series of an {@link ImplicitSystem} modulo a prime, one coefficient after another. The
 * coefficients of x^k enter the equations linearly, by the Jacobian.
 *
 * <p>Each monomial in the unknowns is a node. The first nodes are the unknowns, then comes 1, and
 * each further one is the product of two earlier nodes.
 */
final class ModularSolution {
  private record Product(int left, int right) {}

  private record Summand(int equation, long coefficient, int powerOfX, int node) {}

  private final WordField field;
  private final long[] constantTerms;
  private final int unknowns;
  private final List<long[]> inverseColumns = new ArrayList<>();
  private final List<Product> products = new ArrayList<>();
  private final Map<List<Integer>, Integer> nodes = new HashMap<>();
  private final List<Summand> summands = new ArrayList<>();

  private ModularSolution(WordField field, long[] constantTerms) {
    this.field = field;
    this.constantTerms = constantTerms;
    this.unknowns = constantTerms.length;
  }

  /** The reduction of a system; null if the prime divides a denominator of its data. */
  static @Nullable ModularSolution of(ImplicitSystem system, SplitPrime prime) {
    long[] constantTerms = prime.reduce(system.constantTerms());
    if (constantTerms == null) {
      return null;
    }
    ModularSolution solution = new ModularSolution(prime.ring().field(), constantTerms);
    for (int i = 0; i < system.size(); i++) {
      Map<PowerProduct, NumberFieldElement> terms = system.equations().get(i).terms();
      List<PowerProduct> monomials = List.copyOf(terms.keySet());
      long[] coefficients = prime.reduce(List.copyOf(terms.values()));
      long[] column = prime.reduce(system.inverseColumn(i));
      if (coefficients == null || column == null) {
        return null;
      }
      solution.inverseColumns.add(column);
      for (int t = 0; t < coefficients.length; t++) {
        PowerProduct monomial = monomials.get(t);
        solution.summands.add(
            new Summand(i, coefficients[t], monomial.x(), solution.node(monomial.factors())));
      }
    }
    return solution;
  }

  private int node(List<Integer> factors) {
    if (factors.size() < 2) {
      return factors.isEmpty() ? unknowns : factors.get(0);
    }
    Integer node = nodes.get(factors);
    if (node == null) {
      int half = factors.size() / 2;
      products.add(
          new Product(node(factors.subList(0, half)), node(factors.subList(half, factors.size()))));
      node = unknowns + products.size();
      nodes.put(factors, node);
    }
    return node;
  }

  /** The first coefficients of each unknown. */
  long[][] series(int length) {
    long[][] series = new long[unknowns + 1 + products.size()][length];
    series[unknowns][0] = 1;
    for (int k = 0; k < length; k++) {
      Work.checkpoint();
      long[] coefficients = k == 0 ? constantTerms : next(series, k);
      for (int i = 0; i < unknowns; i++) {
        series[i][k] = coefficients[i];
      }
      // Each product gets all the terms in which a coefficient of x^k meets an earlier one.
      for (int p = 0; p < products.size(); p++) {
        long[] left = series[products.get(p).left];
        long[] right = series[products.get(p).right];
        long[] product = series[unknowns + 1 + p];
        field.addMultiple(product, k, left[k], right, Math.min(k + 1, length - k));
        field.addMultiple(product, k, right[k], left, Math.min(k, length - k));
      }
    }
    return Arrays.copyOf(series, unknowns);
  }

  /** The coefficients of x^k, from the defects that the equations would have without them. */
  private long[] next(long[][] series, int k) {
    long[] without = new long[series.length];
    for (int p = 0; p < products.size(); p++) {
      Product product = products.get(p);
      long ends =
          field.add(
              field.multiply(without[product.left], series[product.right][0]),
              field.multiply(without[product.right], series[product.left][0]));
      without[unknowns + 1 + p] = field.add(series[unknowns + 1 + p][k], ends);
    }
    long[] defects = new long[unknowns];
    for (Summand term : summands) {
      if (term.powerOfX <= k) {
        long value = term.powerOfX == 0 ? without[term.node] : series[term.node][k - term.powerOfX];
        defects[term.equation] =
            field.add(defects[term.equation], field.multiply(term.coefficient, value));
      }
    }
    long[] coefficients = new long[unknowns];
    for (int i = 0; i < unknowns; i++) {
      field.addMultiple(coefficients, 0, field.negate(defects[i]), inverseColumns.get(i), unknowns);
    }
    return coefficients;
  }
}
