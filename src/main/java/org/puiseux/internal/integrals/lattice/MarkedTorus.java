package org.puiseux.internal.integrals.lattice;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.matrix.BallMatrix;
import org.puiseux.internal.work.Work;

/**
 * A symplectic basis that changes by the generators of the symplectic group. The cycles are exact;
 * their Riemann matrix is followed in floating point, to choose the next change.
 */
final class MarkedTorus implements GramReduction.Steps {
  private final Arithmetic arithmetic;
  private final int genus;

  /** The cycles a_1 .. a_g, b_1 .. b_g, as combinations of the first ones. */
  private final BigInteger[][] cycles;

  private final ComplexBall[][] tau;

  /**
   * A torus with its cycles and their Riemann matrix. The arrays are changed in place from now on.
   */
  MarkedTorus(Arithmetic arithmetic, BigInteger[][] cycles, BallMatrix riemann) {
    this.arithmetic = arithmetic;
    this.cycles = cycles;
    genus = riemann.rows();
    tau = new ComplexBall[genus][genus];
    for (int i = 0; i < genus; i++) {
      for (int j = 0; j <= i; j++) {
        set(i, j, riemann.get(i, j));
      }
    }
  }

  ComplexBall get(int i, int j) {
    return tau[i][j];
  }

  /** Adds a multiple of one row and column of the matrix to another. */
  @Override
  public void add(int target, BigInteger factor, int source) {
    addCycle(genus + target, factor, genus + source);
    addCycle(source, factor.negate(), target);
    ComplexBall q = arithmetic.of(factor);
    ComplexBall diagonal = arithmetic.multiplyAdd(q, tau[source][target], tau[target][target]);
    for (int j = 0; j < genus; j++) {
      if (j != target) {
        set(target, j, arithmetic.multiplyAdd(q, tau[source][j], tau[target][j]));
      }
    }
    set(target, target, arithmetic.multiplyAdd(q, tau[target][source], diagonal));
  }

  @Override
  public void swap(int i, int j) {
    Collections.swap(Arrays.asList(cycles), i, j);
    Collections.swap(Arrays.asList(cycles), genus + i, genus + j);
    Collections.swap(Arrays.asList(tau), i, j);
    for (ComplexBall[] row : tau) {
      Collections.swap(Arrays.asList(row), i, j);
    }
  }

  @Override
  public void negate(int i) {
    negateCycle(i);
    negateCycle(genus + i);
    for (int j = 0; j < genus; j++) {
      set(i, j, j == i ? tau[i][j] : tau[i][j].negate());
    }
  }

  /** Adds an integer to an entry, and to its mirror image. */
  void translate(int i, int j, BigInteger n) {
    addCycle(genus + j, n, i);
    if (i != j) {
      addCycle(genus + i, n, j);
    }
    set(i, j, arithmetic.add(tau[i][j], arithmetic.of(n)));
  }

  /** Replaces a_i by b_i, and b_i by -a_i. That divides det Im(tau) by |tau_ii|^2. */
  void invert(int i) {
    negateCycle(i);
    Collections.swap(Arrays.asList(cycles), i, genus + i);
    ComplexBall[] old = tau[i].clone();
    ComplexBall inverse = arithmetic.inverse(old[i]).midpoint();
    for (int j = 0; j < genus; j++) {
      Work.checkpoint();
      ComplexBall ratio = arithmetic.multiply(old[j], inverse).midpoint();
      for (int k = 0; k <= j && j != i; k++) {
        set(j, k, arithmetic.multiplyAdd(ratio.negate(), old[k], tau[j][k]));
      }
      set(i, j, j == i ? inverse.negate() : ratio);
    }
  }

  private void set(int i, int j, ComplexBall entry) {
    tau[i][j] = entry.midpoint();
    tau[j][i] = tau[i][j];
  }

  private void addCycle(int to, BigInteger factor, int from) {
    if (factor.signum() != 0) {
      Arrays.setAll(cycles[to], k -> cycles[to][k].add(factor.multiply(cycles[from][k])));
    }
  }

  private void negateCycle(int i) {
    Arrays.setAll(cycles[i], k -> cycles[i][k].negate());
  }
}
