package org.puiseux.internal.integrals;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.integrals.lattice.SymplecticBasis;
import org.puiseux.internal.surface.RiemannSurface;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;

/**
 * What the periods and Abel's map of an irreducible curve of positive genus share: the graph, its
 * loops, a symplectic basis, and the quadrature. None of it depends on the digits.
 */
final class PeriodLattice {
  private final RiemannSurface surface;
  private final int genus;
  private final PlaceGraph graph;
  private final List<List<Integer>> loops;
  private final BigInteger[][] cycles;
  private final Quadrature quadrature;
  private final Work work;

  /**
   * The lattice of one curve.
   *
   * @param differentials the numerators of the reduced echelon basis of its holomorphic
   *     differentials; the surface keeps their integrals
   */
  PeriodLattice(RiemannSurface surface, List<BivariatePolynomial> differentials, Work work) {
    this.surface = surface;
    this.work = work;
    work.begin("cycles");
    genus = differentials.size();
    graph = new PlaceGraph(surface.liftedTree(work), work);
    loops = graph.ribbon().loops();
    if (loops.size() != 2 * genus) {
      throw new IllegalStateException("the lifted tree and the polygon trees differ in genus");
    }
    cycles =
        Arrays.stream(SymplecticBasis.of(graph.ribbon().intersections()))
            .map(row -> IntStream.of(row).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new))
            .toArray(BigInteger[][]::new);
    quadrature = new Quadrature(Integrands.overDerivative(surface, differentials, work), work);
  }

  int genus() {
    return genus;
  }

  PlaceGraph graph() {
    return graph;
  }

  List<List<Integer>> loops() {
    return loops;
  }

  /** Row by row, the cycles a_1 .. a_g, b_1 .. b_g as combinations of the loops. */
  BigInteger[][] cycles() {
    return cycles;
  }

  Quadrature quadrature() {
    return quadrature;
  }

  /** The integrals along the loops, and then along some more walks. */
  EdgeIntegrals along(List<List<Integer>> more) {
    return new EdgeIntegrals(graph, quadrature, surface, loops, more, work);
  }

  /**
   * The precision at which to first try for some digits. A second try would double the time, so the
   * guard is generous: the sums are long, and inverting a matrix of periods loses more as g grows.
   */
  int startingBits(int digits) {
    return Limits.bits(digits) * 65 / 64 + 18 + genus;
  }

  /** An arithmetic that adds next to nothing to the radii of integrals at a precision. */
  static Arithmetic finer(Arithmetic arithmetic) {
    return arithmetic.withBits(Piece.workingBits(arithmetic.bits()));
  }

  /** The matrix (A B) of some cycles, from the integrals along the loops. */
  BallMatrix periods(Arithmetic arithmetic, BallMatrix integrals, BigInteger[][] basis) {
    BallMatrix factors = BallMatrix.of(2 * genus, 2 * genus, (i, j) -> arithmetic.of(basis[i][j]));
    return factors.times(arithmetic, integrals.block(0, 0, 2 * genus, genus)).transpose();
  }

  /**
   * A^-1 B. Nothing in the computation assumes Riemann's relations, so they test all of it: the
   * differentials, the sheets, the intersections and the radii.
   *
   * @throws InsufficientPrecisionException if the imaginary part is not proved positive definite
   */
  BallMatrix riemannMatrix(Arithmetic arithmetic, BallMatrix periods) {
    BallMatrix tau =
        periods.block(0, 0, genus, genus).solve(arithmetic, periods.block(0, genus, genus, genus));
    BallMatrix imaginary = tau.imaginaryPart();
    boolean negative =
        IntStream.range(0, genus)
            .mapToObj(i -> imaginary.get(i, i))
            .anyMatch(entry -> entry.excludesZero() && entry.dyadic().re().signum() < 0);
    if (negative || !tau.minus(arithmetic, tau.transpose()).mayBeZero()) {
      throw new IllegalStateException("the periods break Riemann's relations");
    }
    if (!imaginary.isProvedPositiveDefinite(arithmetic)) {
      throw new InsufficientPrecisionException("Riemann's inequality is not proved");
    }
    return tau;
  }
}
