package org.puiseux.internal.monodromy;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.model.PermutationGroup;

class GroupsTest {
  /** From cycles that count from 1, such as "1 2 3, 4 5"; generators are parted by a bar. */
  private static List<int[]> generators(int degree, String text) {
    List<int[]> generators = new ArrayList<>();
    for (String generator : text.split("\\|", -1)) {
      int[] images = Permutations.identity(degree);
      for (String cycle : generator.split(",", -1)) {
        int[] points =
            Arrays.stream(cycle.strip().split(" ", -1)).mapToInt(Integer::parseInt).toArray();
        for (int k = 0; k < points.length; k++) {
          images[points[k] - 1] = points[(k + 1) % points.length] - 1;
        }
      }
      generators.add(images);
    }
    return generators;
  }

  private static String name(PermutationGroup group) {
    return group.name().map(Object::toString).orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "3; 1; 1; C1",
        "5; 1 2 | 3 4 5; 6; C6",
        "4; 1 2 | 3 4; 4; none",
        "4; 1 2 3 4 | 1 3; 8; D4",
        "6; 1 2 | 2 3 | 4 5 6; 18; none",
        "5; 1 2, 4 5 | 2 3; 12; D6",
        "8; 1 2 3 4, 5 6 7 8 | 1 5 3 7, 2 8 4 6; 8; none",
        "8; 1 2 3 4 5 6 7 8 | 2 4, 3 7, 6 8; 16; none",
        "6; 1 2 3 | 2 3 4; 12; A4",
        "9; 1 2 3 4 5 6 7 8 9 | 1 2 3; 181440; A9",
        "8; 1 2 3 4 5 6 7 | 1 8, 2 7, 3 4, 5 6; 168; none",
        "11; 1 2 3 4 5 6 7 8 9 10 11 | 3 7 11 8, 4 10 5 6; 7920; none"
      })
  void knownGroups(int degree, String cycles, long order, String name) {
    PermutationGroup group = Groups.of(generators(degree, cycles));
    assertEquals(BigInteger.valueOf(order), group.order());
    assertEquals(name, name(group));
  }

  @Test
  void ordersAgreeWithListingTheElements() {
    Random random = new Random(3);
    for (int trial = 0; trial < 150; trial++) {
      List<int[]> generators = new ArrayList<>();
      for (int k = 0; k < 2 + trial % 2; k++) {
        List<Integer> p = new ArrayList<>(List.of(1, 2, 3, 4, 5, 6, 7));
        Collections.shuffle(p, random);
        String cycles = p.get(0) + " " + p.get(1) + (random.nextBoolean() ? ", " + p.get(3) : "");
        generators.addAll(generators(7, cycles + " " + p.get(2)));
      }
      assertEquals(BigInteger.valueOf(count(generators)), Groups.of(generators).order());
    }
  }

  private static int count(List<int[]> generators) {
    Set<String> seen = new HashSet<>();
    Deque<int[]> pending = new ArrayDeque<>(generators);
    while (!pending.isEmpty()) {
      int[] element = pending.remove();
      if (seen.add(Arrays.toString(element))) {
        generators.forEach(generator -> pending.add(Permutations.product(element, generator)));
      }
    }
    return seen.size();
  }

  @Test
  void largeSymmetricGroup() {
    assertEquals("S200", name(Groups.of(neighbours(200, 0))));
  }

  @Test
  void largeProductOfTwoSymmetricGroups() {
    PermutationGroup group = Groups.of(neighbours(60, 25));
    BigInteger order = GroupOrder.factorial(25).multiply(GroupOrder.factorial(35));
    assertEquals(order, group.order());
    assertEquals(List.of(25, 35), group.orbits().stream().map(List::size).toList());
  }

  /** The transpositions of k and k + 1, but for one k. */
  private static List<int[]> neighbours(int degree, int gap) {
    return generators(
        degree,
        IntStream.range(1, degree)
            .filter(k -> k != gap)
            .mapToObj(k -> k + " " + (k + 1))
            .collect(Collectors.joining("|")));
  }
}
