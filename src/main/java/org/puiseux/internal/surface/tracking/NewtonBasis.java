package org.puiseux.internal.surface.tracking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.ComplexDoubles;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.ball.WideComplex;
import org.puiseux.internal.roots.Spacing;
import org.puiseux.internal.surface.Permutations;

/**
 * Nodes b_j, and for each sheet i a coordinate z in which y = b_i + 2^unit_i z. The factor y - b_j
 * is then 2^e_ij (offset_ij + slope_ij z), and products of such factors are a basis of the
 * polynomials in y. With all nodes at 0 these are the powers of y. With a node at each sheet, every
 * number is of moderate size, however close the sheets are.
 *
 * <p>Array j holds the factor of node j, with an entry for each sheet. The exponents are symmetric,
 * and slopes are powers of two up to 1. While |z| is at most {@link #REACH}, a factor in doubles is
 * right to 17 units of 2^-53 of |offset| + slope |z|.
 */
public final class NewtonBasis {
  static final double REACH = 0x1p100;

  /** Smaller slopes are raised to this one, which changes a factor by less than 2^-99 of it. */
  private static final int LEAST_SLOPE = -200;

  /** A node is within about 2 to the minus this of the gap from its sheet's midpoint. */
  private static final int NODE_BITS = 20;

  final ComplexVector[] offsets;
  final double[][] offsetSizes;
  final double[][] slopes;

  /** The nodes in the order in which their factors are multiplied. */
  public final int[] order;

  /** It tells the nodes apart. */
  final Arithmetic arithmetic;

  /** Whether all factors are z itself. */
  final boolean isPowers;

  private final List<ComplexBall> nodes = new ArrayList<>();
  private final long[][] exponents;

  private NewtonBasis(Arithmetic arithmetic, int degree, boolean isPowers) {
    this.isPowers = isPowers;
    this.arithmetic = arithmetic;
    offsets = new ComplexVector[degree];
    offsetSizes = new double[degree][];
    slopes = new double[degree][];
    exponents = new long[degree][];
    order = Permutations.identity(degree);
  }

  /** The powers of y over 2^unit. */
  public static NewtonBasis powers(Arithmetic arithmetic, int degree, long unit) {
    NewtonBasis basis = new NewtonBasis(arithmetic, degree, true);
    basis.nodes.addAll(Collections.nCopies(degree, ComplexBall.ZERO));
    Arrays.fill(basis.offsets, new ComplexVector(degree));
    Arrays.fill(basis.offsetSizes, new double[degree]);
    Arrays.fill(basis.slopes, new double[degree]);
    Arrays.fill(basis.slopes[0], 1);
    Arrays.fill(basis.exponents, new long[degree]);
    Arrays.fill(basis.exponents[0], unit);
    return basis;
  }

  /** With a node at each of two or more disjoint balls. */
  static NewtonBasis at(Arithmetic arithmetic, List<ComplexBall> values) {
    int d = values.size();
    NewtonBasis basis = new NewtonBasis(arithmetic, d, false);
    List<Magnitude> gaps = Spacing.nearest(arithmetic, values);
    for (int i = 0; i < d; i++) {
      long common = Math.max(0, values.get(i).upper().exponent() - gaps.get(i).exponent());
      int bits = (int) Math.min(common + NODE_BITS, arithmetic.bits());
      basis.nodes.add(arithmetic.withBits(bits).round(values.get(i)).midpoint());
      basis.offsets[i] = new ComplexVector(d);
      basis.offsetSizes[i] = new double[d];
      basis.slopes[i] = new double[d];
      basis.exponents[i] = new long[d];
      basis.exponents[i][i] = gaps.get(i).exponent();
    }
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < i; j++) {
        ComplexBall difference = arithmetic.subtract(basis.node(i), basis.node(j));
        if (!difference.radius().scaled(53).isLessThan(difference.lower())) {
          throw new InsufficientPrecisionException("two sheets are not told apart");
        }
        basis.setDifference(i, j, difference.approximation());
      }
    }
    for (int j = 0; j < d; j++) {
      for (int i = 0; i < d; i++) {
        int slope = (int) Math.max(LEAST_SLOPE, basis.unit(i) - basis.exponent(i, j));
        basis.slopes[j][i] = ComplexDoubles.twoTo(slope);
        basis.offsetSizes[j][i] = basis.offsets[j].size(i);
      }
    }
    basis.pivot();
    return basis;
  }

  private void setDifference(int i, int j, WideComplex difference) {
    // The nearest power of two, so that long products stay in range.
    long exponent = difference.abs(Math.sqrt(2)).exponent();
    exponents[i][j] = exponent;
    exponents[j][i] = exponent;
    exponents[i][i] = Math.min(exponents[i][i], exponent);
    exponents[j][j] = Math.min(exponents[j][j], exponent);
    offsets[j].re[i] = difference.re(-exponent);
    offsets[j].im[i] = difference.im(-exponent);
    offsets[i].re[j] = -offsets[j].re[i];
    offsets[i].im[j] = -offsets[j].im[i];
  }

  /**
   * Leja's order, with each sheet weighted by how small an error it tolerates. Like pivoting in
   * Gauss's elimination, it keeps the terms from cancelling. Any order would be correct.
   */
  private void pivot() {
    long[] tolerated = new long[order.length];
    Arrays.setAll(tolerated, i -> Arrays.stream(exponents[i]).sum());
    for (int k = 0; k < order.length; k++) {
      for (int l = k + 1; l < order.length; l++) {
        if (tolerated[order[l]] < tolerated[order[k]]) {
          int first = order[l];
          order[l] = order[k];
          order[k] = first;
        }
      }
      for (int i = 0; i < order.length; i++) {
        tolerated[i] -= exponent(i, order[k]);
      }
    }
  }

  int degree() {
    return order.length;
  }

  public ComplexBall node(int i) {
    return nodes.get(i);
  }

  long exponent(int i, int j) {
    return exponents[i][j];
  }

  long unit(int i) {
    return exponents[i][i];
  }

  /** Node i minus node j, to within 9 units of 2^-53. */
  WideComplex difference(int i, int j) {
    return WideComplex.of(offsets[j].re[i], offsets[j].im[i], exponent(i, j));
  }

  /** The coordinate z of a value of sheet i. */
  ComplexBall coordinate(int i, ComplexBall y) {
    return arithmetic.subtract(y, node(i)).scaled(-unit(i));
  }

  /** The values of y in discs of z. A centre is moved by up to 2^-59 of its size. */
  List<ComplexBall> values(ComplexVector centres, double[] radii) {
    List<ComplexBall> values = new ArrayList<>();
    for (int i = 0; i < radii.length; i++) {
      ComplexBall z = arithmetic.of(WideComplex.of(centres.re[i], centres.im[i], unit(i)));
      values.add(arithmetic.add(node(i), z.withRadius(Magnitude.of(radii[i], unit(i)))));
    }
    return values;
  }
}
