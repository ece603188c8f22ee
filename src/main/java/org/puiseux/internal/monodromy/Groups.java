package org.puiseux.internal.monodromy;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.word.Integers;
import org.puiseux.internal.surface.Permutations;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PermutationGroup;
import org.puiseux.model.PermutationGroup.Family;
import org.puiseux.model.PermutationGroup.Name;

/** The orbits, the order and the name of the group that some permutations generate. */
final class Groups {
  private Groups() {}

  /** What is proved about the group of one or more generators. */
  static PermutationGroup of(List<int[]> generators) {
    List<List<Integer>> orbits = orbits(generators);
    List<List<Integer>> moved = orbits.stream().filter(orbit -> orbit.size() > 1).toList();
    int orbit = moved.size() == 1 ? moved.get(0).size() : 0;
    BigInteger order = new GroupOrder(generators).compute(orbit);
    return new PermutationGroup(order, orbits, name(generators, order, orbit));
  }

  /** Counting from 1. */
  private static List<List<Integer>> orbits(List<int[]> generators) {
    boolean[] seen = new boolean[generators.get(0).length];
    List<List<Integer>> orbits = new ArrayList<>();
    for (int first = 0; first < seen.length; first++) {
      if (!seen[first]) {
        orbits.add(orbit(generators, first, seen));
      }
    }
    return orbits;
  }

  private static List<Integer> orbit(List<int[]> generators, int first, boolean[] seen) {
    List<Integer> orbit = new ArrayList<>(List.of(first + 1));
    seen[first] = true;
    for (int k = 0; k < orbit.size(); k++) {
      for (int[] generator : generators) {
        int image = generator[orbit.get(k) - 1];
        if (!seen[image]) {
          seen[image] = true;
          orbit.add(image + 1);
        }
      }
    }
    Collections.sort(orbit);
    return orbit;
  }

  private static Optional<Name> name(List<int[]> generators, BigInteger order, int orbit) {
    if (generateCyclic(generators, order)) {
      return Optional.of(new Name(Family.CYCLIC, order));
    }
    BigInteger all = GroupOrder.factorial(orbit);
    if (order.equals(all) || order.shiftLeft(1).equals(all)) {
      Family family = order.equals(all) ? Family.SYMMETRIC : Family.ALTERNATING;
      return Optional.of(new Name(family, BigInteger.valueOf(orbit)));
    }
    return generateDihedral(generators, order)
        ? Optional.of(new Name(Family.DIHEDRAL, order.shiftRight(1)))
        : Optional.empty();
  }

  /** Whether the elements commute, and the least common multiple of their orders is this one. */
  private static boolean generateCyclic(List<int[]> elements, BigInteger order) {
    BigInteger exponent = BigInteger.ONE;
    for (int[] element : elements) {
      if (!isCentral(element, elements)) {
        return false;
      }
      for (int length : Permutations.cycleLengths(element)) {
        exponent = Integers.lcm(exponent, BigInteger.valueOf(length));
      }
    }
    return exponent.equals(order);
  }

  /**
   * In a dihedral group the reflections are the involutions that are not central. One of them turns
   * the others into rotations, and must invert a cyclic group of half the order.
   */
  private static boolean generateDihedral(List<int[]> generators, BigInteger order) {
    List<int[]> reflections = new ArrayList<>();
    List<int[]> rotations = new ArrayList<>();
    for (int[] generator : generators) {
      boolean reflects = isInvolution(generator) && !isCentral(generator, generators);
      (reflects ? reflections : rotations).add(generator);
    }
    if (reflections.isEmpty()) {
      return false;
    }
    int[] mirror = reflections.get(0);
    reflections.forEach(reflection -> rotations.add(Permutations.product(mirror, reflection)));
    return rotations.stream()
            .allMatch(rotation -> isInvolution(Permutations.product(mirror, rotation)))
        && generateCyclic(rotations, order.shiftRight(1));
  }

  private static boolean isInvolution(int[] element) {
    return Permutations.isIdentity(Permutations.product(element, element));
  }

  private static boolean isCentral(int[] element, List<int[]> generators) {
    Work.checkpoint();
    for (int[] generator : generators) {
      if (!Permutations.commute(element, generator)) {
        return false;
      }
    }
    return true;
  }
}
