package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.Precision;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.integrals.lattice.SiegelReduction;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.NumericCurve;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Homology;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.Polynomial;

/** Takes the periods of an irreducible curve to the digits asked for, with their cycles. */
public final class PeriodMatrices {
  /** A reduction is always found from about these digits, so that the cycles depend on none. */
  private static final int REDUCTION_DIGITS = 30;

  private final PeriodLattice lattice;
  private final EdgeIntegrals loops;
  private final Work work;

  private PeriodMatrices(PeriodLattice lattice, Work work) {
    this.lattice = lattice;
    this.loops = lattice.along(List.of());
    this.work = work;
  }

  /**
   * The periods of the holomorphic differentials with some numerators.
   *
   * @param numerators the same polynomials, as the result shows them
   */
  public static PeriodMatrix of(
      RiemannSurface surface,
      List<BivariatePolynomial> differentials,
      List<Polynomial> numerators,
      boolean reduce,
      int digits,
      Work work) {
    if (differentials.isEmpty()) {
      List<Ball> points = points(surface, digits, work);
      Homology none = new Homology(points, List.of(), List.of());
      return new PeriodMatrix(
          numerators.stream().map(Polynomial::toString).toList(),
          List.of(),
          List.of(),
          none,
          reduce ? Optional.of(List.of()) : Optional.empty(),
          numerators);
    }
    PeriodLattice lattice = new PeriodLattice(surface, differentials, work);
    PeriodMatrices matrices = new PeriodMatrices(lattice, work);
    Optional<BigInteger[][]> change = reduce ? Optional.of(matrices.reduction()) : Optional.empty();
    BigInteger[][] cycles = change.map(m -> product(m, lattice.cycles())).orElse(lattice.cycles());
    Printed printed =
        Precision.raise(
            work, lattice.startingBits(digits), a -> matrices.printed(a, cycles, digits));
    ClosedPaths paths = new ClosedPaths(lattice.graph(), new NumericCurve(surface.curve()));
    Homology homology =
        new Homology(
            points(surface, digits, work),
            work.map(cycles.length, n -> paths.of(lattice.loops().get(n), digits, work.alone())),
            Arrays.stream(cycles).map(List::of).toList());
    return new PeriodMatrix(
        numerators.stream().map(Polynomial::toString).toList(),
        printed.periods(),
        printed.riemann(),
        homology,
        change.map(PeriodMatrices::onMatrices),
        numerators);
  }

  /** The cycles of a result with a reduction, row by row, as combinations of the loops. */
  static BigInteger[][] reducedCycles(PeriodLattice lattice, Work work) {
    return product(new PeriodMatrices(lattice, work).reduction(), lattice.cycles());
  }

  /** How large a printed radius may be in a row of a matrix. */
  static Magnitude tolerance(BallMatrix matrix, int row, int digits) {
    Magnitude largest = Magnitude.ZERO;
    for (int j = 0; j < matrix.columns(); j++) {
      largest = largest.max(matrix.get(row, j).lower());
    }
    return largest.timesDown(Magnitude.tenToMinus(digits));
  }

  private record Printed(List<List<Ball>> periods, List<List<Ball>> riemann) {}

  private Printed printed(Arithmetic goal, BigInteger[][] cycles, int digits) {
    Arithmetic arithmetic = PeriodLattice.finer(goal);
    BallMatrix periods = lattice.periods(arithmetic, loops.at(goal), cycles);
    BallMatrix tau = lattice.riemannMatrix(arithmetic, periods);
    int g = lattice.genus();
    List<Magnitude> inPeriods =
        IntStream.range(0, g).mapToObj(i -> tolerance(periods, i, digits)).toList();
    List<Magnitude> inTau = IntStream.range(0, g).mapToObj(i -> tolerance(tau, i, digits)).toList();
    // One request for all the bits that are missing, since each try integrates anew.
    Magnitude worst = Magnitude.ZERO;
    for (int i = 0; i < g; i++) {
      for (int j = 0; j < g; j++) {
        Magnitude radius = periods.get(i, j).radius().max(periods.get(i, g + j).radius());
        worst = worst.max(excess(radius, inPeriods.get(i)));
        worst = worst.max(excess(tau.get(i, j).radius(), inTau.get(i).min(inTau.get(j))));
      }
    }
    Precision.require(worst, Magnitude.ONE);
    List<List<Ball>> printedPeriods = new ArrayList<>();
    for (int i = 0; i < g; i++) {
      List<Ball> row = new ArrayList<>();
      for (int j = 0; j < 2 * g; j++) {
        row.add(Decimals.toBall(periods.get(i, j), inPeriods.get(i)));
      }
      printedPeriods.add(row);
    }
    return new Printed(printedPeriods, printedRiemannMatrix(tau, digits));
  }

  /** The Riemann matrix in decimal balls, with the same ball on both sides of the diagonal. */
  static List<List<Ball>> printedRiemannMatrix(BallMatrix tau, int digits) {
    int g = tau.rows();
    List<Magnitude> inTau = IntStream.range(0, g).mapToObj(i -> tolerance(tau, i, digits)).toList();
    List<List<Ball>> printedTau = new ArrayList<>();
    for (int i = 0; i < g; i++) {
      List<Ball> row = new ArrayList<>();
      for (int j = 0; j < g; j++) {
        Magnitude tolerance = inTau.get(i).min(inTau.get(j));
        row.add(j < i ? printedTau.get(j).get(i) : Decimals.toBall(tau.get(i, j), tolerance));
      }
      printedTau.add(row);
    }
    return printedTau;
  }

  /** How many times too wide a ball is for printing. */
  static Magnitude excess(Magnitude radius, Magnitude tolerance) {
    if (tolerance.isZero()) {
      throw new InsufficientPrecisionException("a row of periods is not told from zero");
    }
    return radius.dividedBy(Decimals.allowedRadius(tolerance));
  }

  /** The new cycles, row by row, in the old ones. */
  private BigInteger[][] reduction() {
    return Precision.raise(
        work,
        lattice.startingBits(REDUCTION_DIGITS),
        goal -> {
          Arithmetic arithmetic = PeriodLattice.finer(goal);
          BallMatrix periods = lattice.periods(arithmetic, loops.at(goal), lattice.cycles());
          return SiegelReduction.of(arithmetic, lattice.riemannMatrix(arithmetic, periods));
        });
  }

  /**
   * If the new cycles are (p q; r s) times the old ones, the new Riemann matrix is (s T + r) (q T +
   * p)^-1.
   */
  private static List<List<BigInteger>> onMatrices(BigInteger[][] change) {
    int n = change.length;
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                IntStream.range(0, n)
                    .mapToObj(j -> change[(i + n / 2) % n][(j + n / 2) % n])
                    .toList())
        .toList();
  }

  private static BigInteger[][] product(BigInteger[][] a, BigInteger[][] b) {
    BigInteger[][] product = new BigInteger[a.length][a.length];
    for (int i = 0; i < a.length; i++) {
      Arrays.fill(product[i], BigInteger.ZERO);
      for (int k = 0; k < a.length; k++) {
        for (int j = 0; j < a.length; j++) {
          product[i][j] = product[i][j].add(a[i][k].multiply(b[k][j]));
        }
      }
    }
    return product;
  }

  private static List<Ball> points(RiemannSurface surface, int digits, Work work) {
    List<ExpansionPoint> all = surface.points(Zeros.BITS, work);
    return work.map(all.size() - 1, n -> (Ball) all.get(n).value(digits, work.alone()));
  }
}
