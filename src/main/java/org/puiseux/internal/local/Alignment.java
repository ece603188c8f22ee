package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Branch;

/**
 * Keeps labels the same at every precision. Which cycle comes first, and which of its conjugates
 * stands for it, can turn on digits that only a higher precision shows.
 */
final class Alignment {
  private Alignment() {}

  /**
   * The cycles in the order of a reference, each turned into the conjugate that the reference has.
   * The true partner always fits, so a single fit is the true partner.
   *
   * @throws InsufficientPrecisionException if the reference does not tell two series apart
   */
  static List<Cycle> to(Arithmetic arithmetic, List<Cycle> reference, List<Cycle> cycles) {
    List<Cycle> aligned = new ArrayList<>();
    for (Cycle model : reference) {
      Work.checkpoint();
      int e = model.ramification();
      List<ComplexBall> roots = TruncatedSeries.rootsOfUnity(arithmetic, e);
      int fit =
          Spacing.only(
              cycles.size() * e, n -> fits(arithmetic, model, cycles.get(n / e), roots, n % e));
      if (fit < 0) {
        throw new InsufficientPrecisionException("two series are not told apart");
      }
      Cycle cycle = cycles.get(fit / e);
      aligned.add(fit % e == 0 ? cycle : turned(arithmetic, cycle, roots, fit % e));
    }
    return aligned;
  }

  /**
   * The position among some cycles of the one that a branch in decimals stands for.
   *
   * @throws InsufficientPrecisionException if the branch fits two of them
   */
  static int position(Arithmetic arithmetic, Branch branch, List<Cycle> cycles) {
    int e = branch.ramification();
    int r = branch.regularity();
    int start = branch.terms().isEmpty() ? 0 : Math.min(0, branch.terms().get(0).k());
    BallPolynomial singularPart =
        BallPolynomial.of(
            r + 1 - start, k -> Decimals.fromBall(arithmetic, branch.coefficient(start + k)));
    return position(arithmetic, new Cycle(e, r, start, r + 1, singularPart, Map.of()), cycles);
  }

  /** The same for a cycle in balls. */
  static int position(Arithmetic arithmetic, Cycle model, List<Cycle> cycles) {
    int e = model.ramification();
    List<ComplexBall> roots = TruncatedSeries.rootsOfUnity(arithmetic, e);
    int fit =
        Spacing.only(
            cycles.size(),
            c ->
                IntStream.range(0, e)
                    .anyMatch(j -> fits(arithmetic, model, cycles.get(c), roots, j)));
    if (fit < 0) {
      throw new InsufficientPrecisionException("two series are not told apart");
    }
    return fit;
  }

  private static boolean fits(
      Arithmetic arithmetic, Cycle model, Cycle cycle, List<ComplexBall> roots, int j) {
    boolean fits =
        cycle.ramification() == model.ramification()
            && cycle.regularity() == model.regularity()
            && cycle.start() == model.start();
    for (int k = model.start(); fits && k <= model.regularity(); k++) {
      ComplexBall turned = j == 0 ? cycle.coefficient(k) : term(arithmetic, cycle, roots, j, k);
      fits = Spacing.meet(arithmetic, turned, model.coefficient(k));
    }
    return fits;
  }

  private static Cycle turned(Arithmetic arithmetic, Cycle cycle, List<ComplexBall> roots, int j) {
    BallPolynomial coefficients =
        BallPolynomial.of(
            cycle.coefficients().size(), k -> term(arithmetic, cycle, roots, j, k + cycle.start()));
    return new Cycle(
        cycle.ramification(),
        cycle.regularity(),
        cycle.start(),
        cycle.end(),
        coefficients,
        cycle.gaps());
  }

  private static ComplexBall term(
      Arithmetic arithmetic, Cycle cycle, List<ComplexBall> roots, int j, int k) {
    return arithmetic.multiply(
        cycle.coefficient(k), roots.get(Math.floorMod((long) j * k, roots.size())));
  }
}
