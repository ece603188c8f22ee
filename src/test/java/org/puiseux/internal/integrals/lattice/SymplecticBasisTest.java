package org.puiseux.internal.integrals.lattice;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

class SymplecticBasisTest {
  /** The standard form, with some cycles that meet none, in a random basis. */
  @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
  void findsABasisOfAScrambledForm(@ForAll long seed) {
    Random random = new Random(seed);
    int genus = random.nextInt(5);
    int n = 2 * genus + random.nextInt(3);
    int[][] form = new int[n][n];
    for (int i = 0; i < genus; i++) {
      form[i][genus + i] = 1;
      form[genus + i][i] = -1;
    }
    for (int step = 0; step < 3 * n; step++) {
      int target = random.nextInt(n);
      int source = random.nextInt(n);
      int factor = target == source ? 0 : random.nextInt(-2, 3);
      Arrays.setAll(form[target], j -> form[target][j] + factor * form[source][j]);
      Arrays.stream(form).forEach(row -> row[target] += factor * row[source]);
    }
    int[][] basis = SymplecticBasis.of(form);
    assertEquals(2 * genus, basis.length);
    assertSymplectic(basis, form);
  }

  /** Loops at one vertex of a ribbon graph meet if their ends alternate around it. */
  @Test
  void loopsAtOneVertexGiveCyclesThatUseEachAtMostOnce() {
    int n = 400;
    List<Integer> ends = IntStream.range(0, 2 * n).boxed().collect(Collectors.toList());
    Collections.shuffle(ends, new Random(1));
    int[][] form = new int[n][n];
    for (int i = 0; i < n; i++) {
      int length = Math.floorMod(ends.get(n + i) - ends.get(i), 2 * n);
      for (int j = 0; j < n; j++) {
        int leaves = Math.floorMod(ends.get(j) - ends.get(i), 2 * n) < length ? 1 : 0;
        int returns = Math.floorMod(ends.get(n + j) - ends.get(i), 2 * n) < length ? 1 : 0;
        form[i][j] = i == j ? 0 : leaves - returns;
      }
    }
    int[][] basis = SymplecticBasis.of(form);
    assertTrue(basis.length > n - 20);
    assertSymplectic(basis, form);
    assertEquals(
        1, Arrays.stream(basis).flatMapToInt(Arrays::stream).map(Math::abs).max().orElse(0));
  }

  @Test
  void refusesAFormThatIsNotUnimodular() {
    int[][] twice = {{0, 2}, {-2, 0}};
    assertThrows(IllegalArgumentException.class, () -> SymplecticBasis.of(twice));
  }

  private static void assertSymplectic(int[][] basis, int[][] form) {
    int genus = basis.length / 2;
    for (int i = 0; i < basis.length; i++) {
      int[] cycle = basis[i];
      long[] meetings = Arrays.stream(form).mapToLong(row -> -dot(row, cycle)).toArray();
      for (int j = 0; j < basis.length; j++) {
        long meeting = 0;
        for (int k = 0; k < form.length; k++) {
          meeting += meetings[k] * basis[j][k];
        }
        assertEquals(j == i + genus ? 1 : i == j + genus ? -1 : 0, meeting);
      }
    }
  }

  private static long dot(int[] a, int[] b) {
    long sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += (long) a[k] * b[k];
    }
    return sum;
  }
}
