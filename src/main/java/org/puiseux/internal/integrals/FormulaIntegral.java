package org.puiseux.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.formula.Partition;
import org.puiseux.internal.formula.RadicalFunction;
import org.puiseux.internal.formula.Stretch;
import org.puiseux.internal.surface.paths.PathVertex;
import org.puiseux.internal.surface.paths.SampledPath;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.InvalidInputException;

/**
 * The integral of a closed form along a polyline or a circle. Each segment is cut into stretches on
 * which the formula is one sheet, and these are summed by Gauss-Legendre quadrature.
 */
public final class FormulaIntegral {
  /** The ellipse with the foci 0 and 1 and this major axis lies in the disc of radius 2. */
  private static final double AXIS = 3;

  /** The nodes are summed with so many bits more than the error of the rule is aimed at. */
  private static final int GUARD_BITS = 32;

  private static final String STAGE = "sheets along the path";

  private final List<Side> sides;
  private final Work work;

  /** A segment or a ray, and whether the path runs against its parameter. */
  private record Side(Partition partition, boolean isBackward) {}

  private FormulaIntegral(List<Side> sides, Work work) {
    this.sides = sides;
    this.work = work;
  }

  /**
   * The integral along the straight lines between the points of a path.
   *
   * @throws InvalidInputException if it diverges, or the formula has no value on a part of the path
   */
  public static Ball along(RadicalFunction function, SampledPath path, int digits, Work work) {
    work.begin(STAGE);
    List<Side> sides = new ArrayList<>();
    for (int i = 0; i + 1 < path.size(); i++) {
      PathVertex from = path.point(i);
      PathVertex to = path.point(i + 1);
      if (from.isInfinity()) {
        sides.add(new Side(function.ray(to.x(), from.x(), work), true));
      } else if (to.isInfinity()) {
        sides.add(new Side(function.ray(from.x(), to.x(), work), false));
      } else if (!to.x().minus(from.x()).isZero(work)) {
        sides.add(new Side(function.segment(from.x(), to.x(), work), false));
      }
    }
    return new FormulaIntegral(sides, work).value(digits);
  }

  /** The same, once counter-clockwise around a circle whose radius is not zero. */
  public static Ball around(
      RadicalFunction function, ExactPoint centre, ExactPoint radius, int digits, Work work) {
    work.begin(STAGE);
    List<Side> halves =
        function.circle(centre, radius, work).stream().map(half -> new Side(half, false)).toList();
    return new FormulaIntegral(halves, work).value(digits);
  }

  private Ball value(int digits) {
    return new SheetSums(oneSheet -> this::parts, digits, work).on(new int[] {0}).get(0);
  }

  /** The integrals over all stretches, and the bounds of those over the gaps. */
  private List<BallMatrix> parts(Arithmetic aim) {
    Arithmetic arithmetic = aim.withBits(aim.bits() + GUARD_BITS);
    List<ComplexBall> parts = new ArrayList<>();
    List<Stretch> stretches = new ArrayList<>();
    List<ComplexBall> factors = new ArrayList<>();
    for (Side side : sides) {
      ComplexBall direction = side.partition.direction().ball(arithmetic);
      Magnitude gaps = side.partition.refine(arithmetic, aim.bits());
      parts.add(ComplexBall.ZERO.widened(gaps.times(direction.upper())));
      for (Stretch stretch : side.partition.stretches()) {
        stretches.add(stretch);
        factors.add(side.isBackward ? direction.negate() : direction);
      }
    }
    int[] counts = nodeCounts(stretches, factors, aim.bits());
    Map<Integer, List<GaussLegendre.Node>> rules = new HashMap<>();
    List<List<GaussLegendre.Node>> nodes = new ArrayList<>();
    for (int n : counts) {
      nodes.add(rules.computeIfAbsent(n, unused -> GaussLegendre.nodes(arithmetic, n, work)));
    }
    parts.addAll(
        work.map(
            "integrals",
            stretches.size(),
            k ->
                arithmetic.multiply(
                    factors.get(k), sum(arithmetic, stretches.get(k), nodes.get(k)))));
    return parts.stream().map(part -> BallMatrix.of(1, 1, (i, j) -> part)).toList();
  }

  /** A stretch that adds little gets fewer nodes, from a few counts that many stretches share. */
  private static int[] nodeCounts(List<Stretch> stretches, List<ComplexBall> factors, int bits) {
    double[] sizes = new double[stretches.size()];
    Arrays.setAll(sizes, k -> stretches.get(k).bound().times(factors.get(k).upper()).log2());
    double largest = Arrays.stream(sizes).max().orElse(0);
    int[] counts = new int[sizes.length];
    for (int k = 0; k < counts.length; k++) {
      double needed = GaussLegendre.nodesNeeded(bits - (largest - sizes[k]), AXIS);
      double n = GaussLegendre.nodesNeeded(bits, AXIS);
      while (n > 4 && n / 2 >= needed) {
        n /= 2;
      }
      counts[k] = 2 * (int) Math.ceil(n / 2);
    }
    return counts;
  }

  private static ComplexBall sum(
      Arithmetic arithmetic, Stretch stretch, List<GaussLegendre.Node> nodes) {
    UnaryOperator<ComplexBall> integrand = stretch.integrand(arithmetic);
    ComplexBall sum = ComplexBall.ZERO;
    for (GaussLegendre.Node node : nodes) {
      sum = arithmetic.multiplyAdd(node.weight(), integrand.apply(node.position()), sum);
    }
    return sum.widened(stretch.bound().times(GaussLegendre.error(nodes.size(), AXIS)));
  }
}
