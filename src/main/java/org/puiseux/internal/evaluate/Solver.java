package org.puiseux.internal.evaluate;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.number.AlgebraicNumber;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.local.LocalSeries;
import org.puiseux.internal.roots.Roots;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.paths.BranchCut;
import org.puiseux.internal.work.Work;

/** Finds the values above a regular point, as roots or from the series of a disc. */
final class Solver {
  /** The tail may exceed the rounding by this many of the guard bits. */
  private static final int TAIL_BITS = 37;

  /** The precision at which series first try to label roots. */
  static final int LABEL_BITS = 160;

  private final BivariatePolynomial curve;
  private final NumericCurve numeric;
  private final FibreAccuracy goal;
  private final Work work;

  Solver(BivariatePolynomial curve, FibreAccuracy goal, Work work) {
    this.curve = curve;
    this.numeric = new NumericCurve(curve);
    this.goal = goal;
    this.work = work;
  }

  NumericCurve numeric() {
    return numeric;
  }

  /** The roots of F(x, y), by real part and then by imaginary part. */
  Values roots(AlgebraicNumber x) {
    return Precision.raise(work, goal.startingBits(), a -> Values.ofRoots(roots(a, x)));
  }

  /** The roots, if the first precision gives them. Then x is not critical. */
  Optional<Values> easyRoots(AlgebraicNumber x) {
    int bits = Math.min(goal.startingBits(), work.maxBits());
    try {
      return Optional.of(Values.ofRoots(roots(Arithmetic.of(work.arithmetic(), bits), x)));
    } catch (InsufficientPrecisionException hard) {
      return Optional.empty();
    }
  }

  /**
   * The values at a point of a disc other than its centre. Where all the digits would take too many
   * terms they come from roots, and the series only say which is which.
   *
   * @param apart whether no two balls may meet
   */
  Values inDisc(LocalSeries disc, AlgebraicNumber x, boolean apart) {
    AlgebraicNumber local = disc.coordinate(x);
    return Precision.raise(
        work,
        goal.startingBits(),
        arithmetic -> {
          ComplexBall z = BranchCut.ball(local, arithmetic, work);
          int order = summingOrder(disc, z.upper(), arithmetic.bits());
          if (!disc.affords(order, arithmetic.bits())) {
            return labelled(arithmetic, disc, z, roots(arithmetic, x));
          }
          List<ComplexBall> values =
              disc.series(order, arithmetic.bits()).values(arithmetic, z, order);
          if (apart && !Spacing.areApart(arithmetic, values)) {
            throw new InsufficientPrecisionException("two values are not told apart");
          }
          return Values.in(disc, z, goal.met(curve, x, values));
        });
  }

  /** The roots at one precision, which may fall short. */
  List<ComplexBall> roots(Arithmetic arithmetic, AlgebraicNumber x) {
    Arithmetic rung = arithmetic.withBits(AlgebraicNumber.rung(arithmetic.bits()));
    BallPolynomial fibre = numeric.fibre(rung, x.sharp(rung.bits(), work));
    if (fibre.degree() < curve.degreeY()) {
      throw new InsufficientPrecisionException("a point is not told from a pole");
    }
    return goal.met(curve, x, Roots.simple(rung, fibre, work));
  }

  /** The order from which every tail is below an eighth of the gap between the values. */
  int labellingOrder(LocalSeries disc, Magnitude distance, Magnitude gap) {
    return disc.tail().order(distance, gap.log2() - ramificationBits() - 3);
  }

  /** Whether {@link #inDisc} can afford labels at all, at its first precision or a later one. */
  boolean mayLabel(LocalSeries disc, Magnitude distance, Magnitude gap) {
    int bits = goal.startingBits();
    return disc.affords(summingOrder(disc, distance, bits), bits)
        || disc.affords(labellingOrder(disc, distance, gap), Math.min(bits, LABEL_BITS));
  }

  /** The order at which the sums have the working precision. */
  private int summingOrder(LocalSeries disc, Magnitude distance, int bits) {
    double size = disc.smallestValue(distance.log2()) - ramificationBits();
    return disc.tail().order(distance, size + TAIL_BITS - bits);
  }

  /** Puts roots in the order of the series, from as many terms as tell them apart. */
  private Values labelled(
      Arithmetic arithmetic, LocalSeries disc, ComplexBall z, List<ComplexBall> roots) {
    Magnitude gap = Spacing.gap(arithmetic, roots);
    if (gap.isZero()) {
      throw new InsufficientPrecisionException("two values are not told apart");
    }
    int order = labellingOrder(disc, z.upper(), gap);
    int bits = Math.min(arithmetic.bits(), LABEL_BITS);
    if (!disc.affords(order, bits)) {
      return Values.ofRoots(roots);
    }
    List<ComplexBall> sums = disc.series(order, bits).values(arithmetic, z, order);
    if (!Spacing.areApart(arithmetic, sums)) {
      sums = disc.series(order, arithmetic.bits()).values(arithmetic, z, order);
    }
    int[] positions = Spacing.match(arithmetic, sums, roots);
    return Values.in(disc, z, Arrays.stream(positions).mapToObj(roots::get).toList());
  }

  /** The tail of a cycle has a factor e, which is at most d. */
  private int ramificationBits() {
    return Integer.SIZE - Integer.numberOfLeadingZeros(curve.degreeY());
  }
}
