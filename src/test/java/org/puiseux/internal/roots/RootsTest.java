package org.puiseux.internal.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** Polynomials built from chosen roots give those roots back, with their multiplicities. */
class RootsTest {
  private static final Arithmetic EXACT = Arithmetic.of(ArithmeticKind.AUTO, 400_000);

  @Property(seed = "11", tries = 120, shrinking = ShrinkingMode.OFF)
  void clustersHoldTheChosenRoots(@ForAll ArithmeticKind kind, @ForAll long seed) {
    Random random = new Random(seed);
    List<ComplexBall> roots = chosenRoots(random, kind == ArithmeticKind.AUTO ? 7 : 3);
    List<Integer> multiplicities = new ArrayList<>();
    BallPolynomial product = BallPolynomial.of(EXACT.of(3));
    for (ComplexBall root : roots) {
      int multiplicity = random.nextInt(3) == 0 ? 2 + random.nextInt(2) : 1;
      multiplicities.add(multiplicity);
      for (int k = 0; k < multiplicity; k++) {
        product = EXACT.multiply(product, BallPolynomial.of(root.negate(), ComplexBall.ONE), 0, 99);
      }
    }
    BallPolynomial exact = product;
    Precision.raise(
        Work.sequential().withArithmetic(kind).withMaxBits(40_000),
        64,
        arithmetic -> check(arithmetic, exact, roots, multiplicities));
  }

  /** At a few bits the guesses for close roots are rounded onto each other. */
  @Test
  void finderRecoversFromGuessesThatCoincide() {
    List<ComplexBall> roots =
        List.of(EXACT.of(1_000_003), EXACT.of(1_000_004), EXACT.of(1_000_005));
    BallPolynomial p = BallPolynomial.of(ComplexBall.ONE);
    for (ComplexBall root : roots) {
      p = EXACT.multiply(p, BallPolynomial.of(root.negate(), ComplexBall.ONE), 0, 4);
    }
    BallPolynomial cubic = p;
    for (int bits = 1; bits < 12; bits++) {
      RootFinder finder = new RootFinder(Work.sequential());
      List<Cluster> clusters =
          Precision.raise(
              Work.sequential().withMaxBits(400), bits, a -> finder.clusters(a, cubic, 3, true));
      for (ComplexBall root : roots) {
        assertEquals(1, clusters.stream().filter(c -> holds(c.disc(), root)).count());
      }
    }
  }

  /** From degree 600 on, the guesses move in batches on all threads. */
  @Test
  void manyRootsAreTheSameOnAnyThreads() {
    Arithmetic arithmetic = Arithmetic.of(ArithmeticKind.AUTO, 64);
    BallPolynomial p =
        BallPolynomial.of(ComplexBall.ONE).raised(600).plus(EXACT, BallPolynomial.of(EXACT.of(-1)));
    List<ComplexBall> roots = Roots.simple(arithmetic, p, Work.sequential().withThreads(3));
    assertEquals(Roots.simple(arithmetic, p, Work.sequential()).toString(), roots.toString());
    for (int n = 0; n < 600; n++) {
      // By real part, the roots of unity come in conjugate pairs from -1 to 1.
      assertEquals(
          -Math.cos(Math.floorDiv(n + 1, 2) * Math.PI / 300),
          roots.get(n).approximation().re(0),
          1e-14);
    }
  }

  private static boolean check(
      Arithmetic arithmetic,
      BallPolynomial exact,
      List<ComplexBall> roots,
      List<Integer> multiplicities) {
    BallPolynomial p = BallPolynomial.of(exact.size(), k -> arithmetic.round(exact.get(k)));
    List<Cluster> clusters =
        new RootFinder(Work.sequential()).clusters(arithmetic, p, roots.size(), false);
    for (Cluster cluster : clusters) {
      int inside = 0;
      for (int n = 0; n < roots.size(); n++) {
        boolean held = holds(cluster.disc(), roots.get(n));
        inside += held ? multiplicities.get(n) : 0;
        assertEquals(held, cluster.claims(EXACT, roots.get(n)));
      }
      assertEquals(inside, cluster.count());
    }
    if (clusters.size() < roots.size()) {
      throw new InsufficientPrecisionException("roots are merged");
    }
    for (Cluster cluster : clusters) {
      ComplexBall refined = new Refinement(arithmetic, p).root(cluster);
      assertEquals(
          1,
          roots.stream()
              .filter(root -> holds(refined, root) && holds(cluster.disc(), root))
              .count());
    }
    return true;
  }

  /** Distinct roots: some tiny or huge, some very near the one before, now and then zero. */
  private static List<ComplexBall> chosenRoots(Random random, int most) {
    List<ComplexBall> roots = new ArrayList<>();
    for (int n = 1 + random.nextInt(most); n > 0; n--) {
      long scale = random.nextInt(4) == 0 ? random.nextInt(-1200, 1200) : 0;
      ComplexBall root =
          EXACT.of(WideComplex.of(random.nextGaussian(), random.nextGaussian(), scale));
      if (!roots.isEmpty() && random.nextInt(3) == 0) {
        ComplexBall last = roots.get(roots.size() - 1);
        root = EXACT.add(last, root.scaled(last.upper().exponent() - scale - random.nextInt(200)));
      }
      roots.add(root);
    }
    if (random.nextInt(4) == 0) {
      roots.add(ComplexBall.ZERO);
    }
    return roots;
  }

  private static boolean holds(ComplexBall ball, ComplexBall number) {
    return !EXACT.subtract(ball, number).excludesZero();
  }

  @Test
  void multipleZeroIsNotTakenForASimpleRoot() {
    BallPolynomial cube = BallPolynomial.of(ComplexBall.ONE).raised(3);
    assertThrows(
        InsufficientPrecisionException.class, () -> Roots.simple(EXACT, cube, Work.sequential()));
  }

  @Test
  void wilkinsonsPolynomialHasItsIntegersInOrder() {
    BallPolynomial product = BallPolynomial.of(ComplexBall.ONE);
    for (int k = 1; k <= 60; k++) {
      product = EXACT.multiply(product, BallPolynomial.of(EXACT.of(-k), ComplexBall.ONE), 0, 61);
    }
    BallPolynomial p = product;
    Work work = Work.sequential();
    List<ComplexBall> roots =
        Precision.raise(work, 64, arithmetic -> Roots.simple(arithmetic, p, work));
    assertEquals(60, roots.size());
    for (int k = 1; k <= 60; k++) {
      assertTrue(holds(roots.get(k - 1), EXACT.of(k)));
      assertTrue(roots.get(k - 1).radius().isLessThan(Magnitude.of(1e-6)));
    }
  }
}
