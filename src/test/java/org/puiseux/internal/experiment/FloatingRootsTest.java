package org.puiseux.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.experiment.floating.ApproximateRoot;
import org.puiseux.internal.experiment.floating.Clusters;
import org.puiseux.internal.experiment.floating.CompanionMatrix;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.experiment.floating.Laguerre;
import org.puiseux.internal.experiment.floating.SylvesterRoots;
import org.puiseux.internal.experiment.floating.TrackedSum;

/** The root finders of the uncertified methods, on polynomials that are made from their roots. */
class FloatingRootsTest {
  private static final Doubles DOUBLES = new Doubles();
  private static final Complex TRIPLE = new Complex(0.3, 0.7);
  private static final Complex DOUBLE = new Complex(-1.1, 0.2);
  private static final Complex SIMPLE = new Complex(2.3, -0.9);
  private static final List<TrackedSum<Complex>> MIXED =
      product(TRIPLE, DOUBLE, TRIPLE, SIMPLE, DOUBLE, TRIPLE);

  @Test
  void rootsOfVeryDifferentSizesAreEachAccurate() {
    Complex[] roots = {new Complex(1e-40, 2e-40), new Complex(-3), new Complex(0, 7e30), TRIPLE};
    List<Complex> found = new Laguerre<>(DOUBLES).roots(values(product(roots)));
    for (Complex root : roots) {
      assertTrue(distance(found, root) < 1e-14 * root.abs(), root + " in " + found);
    }
  }

  @Test
  void theMeanOfAClusterIsFarBetterThanItsMembers() {
    assertTrue(distance(new Laguerre<>(DOUBLES).roots(values(MIXED)), TRIPLE) > 1e-7);
    assertMixed(Clusters.ofSizes(DOUBLES, MIXED, List.of(3, 2, 1)));
  }

  @Test
  void aThresholdFindsTheMultiplicities() {
    assertMixed(Clusters.within(DOUBLES, MIXED, -26));
    assertEquals(6, Clusters.within(DOUBLES, MIXED, -70).size());
  }

  @Test
  void theSvdFindsEachRootWithItsMultiplicity() {
    assertMixed(SylvesterRoots.of(DOUBLES, MIXED, List.of(3, 2, 1)));
  }

  @Test
  void rootsAroundAMultipleRootAreNoCluster() {
    Complex far = new Complex(5.1);
    List<TrackedSum<Complex>> p =
        product(Complex.ZERO, Complex.ZERO, far, far, Complex.ONE, Complex.ONE.negate());
    List<Complex> doubled =
        Clusters.ofSizes(DOUBLES, p, List.of(2, 2, 1, 1)).stream()
            .limit(2)
            .map(ApproximateRoot::value)
            .toList();
    assertTrue(distance(doubled, far) < 1e-13, doubled.toString());
    assertTrue(distance(doubled, Complex.ZERO) < 1e-13, doubled.toString());
  }

  @Test
  void theCompanionMatrixKeepsASmallRootAndExactZeros() {
    Complex small = new Complex(1e-25, 3e-25);
    List<Complex> found =
        CompanionMatrix.eigenvalues(values(product(Complex.ZERO, small, Complex.ZERO, SIMPLE)));
    assertEquals(2, Collections.frequency(found, Complex.ZERO));
    assertTrue(distance(found, small) < 1e-15 * small.abs(), found.toString());
    assertTrue(distance(found, SIMPLE) < 1e-15, found.toString());
  }

  /** The matrix of y^n - c is cyclic, and the usual shifts leave it as it is. */
  @Property(tries = 100, seed = "5")
  void theQrIterationDoesNotStallOnRootsOfUnity(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 1 + random.nextInt(30);
    double size = Math.scalb(1.0, random.nextInt(-3, 4));
    List<Complex> p = new ArrayList<>(Collections.nCopies(n + 1, Complex.ZERO));
    p.set(0, new Complex(-Math.pow(size, n)));
    p.set(n, Complex.ONE);
    List<Complex> found = CompanionMatrix.eigenvalues(p);
    for (int k = 0; k < n; k++) {
      Complex root = ComplexUtils.polar2Complex(size, 2 * Math.PI * k / n);
      assertTrue(distance(found, root) < 1e-6 * size, root + " in " + found);
    }
  }

  @Test
  void theCompanionMatrixTakesRootsWhoseSquaresOverflow() {
    List<Complex> p = List.of(new Complex(1e200), new Complex(-1e200), Complex.ONE);
    List<Complex> found = CompanionMatrix.eigenvalues(p);
    assertTrue(distance(found, Complex.ONE) < 1e-15, found.toString());
    assertTrue(distance(found, new Complex(1e200)) < 1e185, found.toString());
  }

  @Property(tries = 200, seed = "4")
  void theAssignmentIsAsCheapAsAnyPermutation(@ForAll long seed) {
    Random random = new Random(seed);
    int size = 1 + random.nextInt(6);
    List<List<int[]>> table = new ArrayList<>();
    for (int row = 0; row < size; row++) {
      table.add(
          IntStream.range(0, size).mapToObj(c -> new int[] {c, random.nextInt(20) - 10}).toList());
    }
    List<int[]> chosen = Assignment.cheapest(table, entry -> entry[1]);
    assertEquals(size, chosen.stream().map(entry -> entry[0]).distinct().count());
    assertEquals(least(table, 0, 0), chosen.stream().mapToInt(entry -> entry[1]).sum());
  }

  private static int least(List<List<int[]>> table, int row, int taken) {
    return IntStream.range(0, table.size())
        .filter(c -> (taken >> c & 1) == 0)
        .map(c -> table.get(row).get(c)[1] + least(table, row + 1, taken | 1 << c))
        .min()
        .orElse(0);
  }

  private static void assertMixed(List<ApproximateRoot<Complex>> roots) {
    assertEquals(List.of(3, 2, 1), roots.stream().map(ApproximateRoot::multiplicity).toList());
    List<Complex> expected = List.of(TRIPLE, DOUBLE, SIMPLE);
    for (int n = 0; n < 3; n++) {
      assertEquals(0, roots.get(n).value().subtract(expected.get(n)).abs(), 1e-13);
    }
  }

  private static double distance(List<Complex> points, Complex z) {
    return points.stream().mapToDouble(point -> point.subtract(z).abs()).min().orElseThrow();
  }

  private static List<Complex> values(List<TrackedSum<Complex>> p) {
    return p.stream().map(TrackedSum::value).toList();
  }

  private static List<TrackedSum<Complex>> product(Complex... roots) {
    List<Complex> p = new ArrayList<>(List.of(Complex.ONE));
    for (Complex root : roots) {
      p.add(0, Complex.ZERO);
      for (int k = 0; k + 1 < p.size(); k++) {
        p.set(k, p.get(k).subtract(root.multiply(p.get(k + 1))));
      }
    }
    return p.stream().map(c -> TrackedSum.of(DOUBLES, c)).toList();
  }
}
