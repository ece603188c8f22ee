package org.puiseux.internal.roots;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** Planted roots in nested clusters. */
class ClusterRestartTest {
  private static final Arithmetic WIDE = Arithmetic.of(ArithmeticKind.AUTO, 1500);

  @Property(seed = "1", tries = 12, shrinking = ShrinkingMode.OFF)
  void nestedClustersAreFoundWithAndWithoutGuesses(@ForAll long seed) {
    Random random = new Random(seed);
    List<ComplexBall> planted = new ArrayList<>(List.of(point(random)));
    BallPolynomial p = BallPolynomial.of(planted.get(0).negate(), ComplexBall.ONE);
    for (int k = 1; k < 6; k++) {
      ComplexBall offset = point(random).scaled(-40L * random.nextInt(4));
      planted.add(WIDE.add(planted.get(random.nextInt(k)), offset));
      p = WIDE.multiply(p, BallPolynomial.of(planted.get(k).negate(), ComplexBall.ONE), 0, k + 2);
    }
    ComplexBall error = point(random).scaled(-16);
    List<ComplexBall> shifted = planted.stream().map(z -> WIDE.add(z, error)).toList();
    for (List<ComplexBall> guesses : List.of(List.<ComplexBall>of(), shifted)) {
      List<ComplexBall> roots = Roots.simple(WIDE, p, guesses, Work.sequential());
      assertEquals(6, Arrays.stream(Spacing.match(WIDE, planted, roots)).distinct().count());
      assertTrue(Spacing.isSharp(WIDE, roots));
    }
  }

  private static ComplexBall point(Random random) {
    return WIDE.of(WideComplex.of(random.nextGaussian(), random.nextGaussian(), 0));
  }
}
