package org.puiseux.internal.integrals;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Chooses the rules for a batch of pieces. Finding a node of a large rule costs as much as several
 * values of an integrand, so a piece may do best to share a rule with more nodes than it needs.
 */
final class RuleSizes {
  /** Smaller rules are cheap, and their sizes are rounded coarsely instead. */
  static final int LARGE = 256;

  /** About how many values of an integrand cost as much as finding one node. */
  private static final double NODE_COST = 2;

  private RuleSizes() {}

  /**
   * For each piece, the size of its rule, at the least total cost.
   *
   * @param nodes how many each piece needs
   * @param values how many values of integrands it takes at each node
   */
  static int[] of(int[] nodes, double[] values) {
    NavigableMap<Integer, Double> demand = new TreeMap<>();
    for (int p = 0; p < nodes.length; p++) {
      demand.merge(nodes[p], values[p], Double::sum);
    }
    List<Map.Entry<Integer, Double>> needs = List.copyOf(demand.tailMap(LARGE).entrySet());
    // The cheapest rules for the first k needs cost least[k]. The last of them serves from from[k].
    double[] least = new double[needs.size() + 1];
    int[] from = new int[least.length];
    for (int k = 1; k < least.length; k++) {
      least[k] = Double.POSITIVE_INFINITY;
      double perNode = NODE_COST;
      for (int first = k - 1; first >= 0; first--) {
        perNode += needs.get(first).getValue();
        double cost = least[first] + perNode * needs.get(k - 1).getKey();
        if (cost < least[k]) {
          least[k] = cost;
          from[k] = first;
        }
      }
    }
    NavigableSet<Integer> sizes = new TreeSet<>();
    for (int k = needs.size(); k > 0; k = from[k]) {
      sizes.add(needs.get(k - 1).getKey());
    }
    return IntStream.of(nodes).map(n -> n < LARGE ? n : sizes.tailSet(n, true).first()).toArray();
  }
}
