package org.puiseux.model;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * The periods of a curve of genus g, on a symplectic basis a_1 .. a_g, b_1 .. b_g of its homology:
 * a_i . b_i = 1, and all other intersections are 0. For genus 0 all the lists are empty.
 *
 * @param differentials for each holomorphic differential P dx / F_y of the reduced echelon basis,
 *     the exact polynomial P, in the plain syntax
 * @param periods the matrix (A B), with a row for each differential and a column for each cycle
 * @param riemannMatrix A^-1 B, which is symmetric and has a positive definite imaginary part
 * @param homology the cycles
 * @param reduction if the Riemann matrix is Siegel-reduced, the symplectic integer matrix (a b; c
 *     d) that takes the unreduced matrix T to it, as (a T + b) (c T + d)^-1; the periods and the
 *     cycles are then those of the new basis
 * @param numerators the same polynomials P as values
 */
public record PeriodMatrix(
    List<String> differentials,
    List<List<Ball>> periods,
    List<List<Ball>> riemannMatrix,
    Homology homology,
    Optional<List<List<BigInteger>>> reduction,
    List<Polynomial> numerators) {
  /** Copies the lists. */
  public PeriodMatrix {
    numerators = List.copyOf(numerators);
    differentials = List.copyOf(differentials);
    periods = periods.stream().map(List::copyOf).toList();
    riemannMatrix = riemannMatrix.stream().map(List::copyOf).toList();
    reduction = reduction.map(rows -> rows.stream().map(List::copyOf).toList());
  }

  /** Periods whose differentials are known only as text. The list of numerators is then empty. */
  public PeriodMatrix(
      List<String> differentials,
      List<List<Ball>> periods,
      List<List<Ball>> riemannMatrix,
      Homology homology,
      Optional<List<List<BigInteger>>> reduction) {
    this(differentials, periods, riemannMatrix, homology, reduction, List.of());
  }

  /** The number of differentials. */
  public int genus() {
    return differentials.size();
  }
}
