package org.puiseux.internal.local;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Polynomial;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.work.Work;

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
      List<ComplexBall> roots = Series.rootsOfUnity(arithmetic, e);
      List<Cycle> fits = new ArrayList<>();
      for (Cycle cycle : cycles) {
        for (int j = 0; j < e; j++) {
          if (fits(arithmetic, model, cycle, roots, j)) {
            fits.add(j == 0 ? cycle : turned(arithmetic, cycle, roots, j));
          }
        }
      }
      if (fits.size() != 1) {
        throw new InsufficientPrecisionException("two series are not told apart");
      }
      aligned.add(fits.get(0));
    }
    return aligned;
  }

  private static boolean fits(
      Arithmetic arithmetic, Cycle model, Cycle cycle, List<ComplexBall> roots, int j) {
    boolean fits =
        cycle.ramification() == model.ramification()
            && cycle.regularity() == model.regularity()
            && cycle.start() == model.start();
    for (int k = model.start(); fits && k <= model.regularity(); k++) {
      ComplexBall turned = term(arithmetic, cycle, roots, j, k);
      fits = !arithmetic.subtract(turned, model.coefficient(k)).excludesZero();
    }
    return fits;
  }

  private static Cycle turned(Arithmetic arithmetic, Cycle cycle, List<ComplexBall> roots, int j) {
    Polynomial coefficients =
        Polynomial.of(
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
