package org.puiseux.internal.recurrence.relations;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.word.WordPolynomials;

/**
 * Some members of a basis over Q(x), then their derivatives, then their second derivatives, and so
 * on. The derivatives of the whole basis are the columns of a matrix T/D. So a k-th derivative is
 * N/D^k, and the next one has the numerator D N' - k D' N + T N.
 */
public final class DerivativeVectors extends VectorSequence {
  private final List<IntegerVector> matrix;
  private final IntegerVector denominator;

  /** The highest degree in T and D. */
  private final int step;

  private final int first;
  private final int block;

  /**
   * The members of the basis from one position up to 2 * block, and then the derivatives of the
   * last block of them.
   *
   * @param columns of T, over Q
   * @param denominator D, over Q
   * @param first 0 or block
   */
  public DerivativeVectors(
      List<List<ExactPolynomial>> columns, ExactPolynomial denominator, int first, int block) {
    List<List<ExactPolynomial>> all = new ArrayList<>(columns);
    all.add(List.of(denominator));
    List<IntegerVector> integers = IntegerVector.of(all);
    this.matrix = integers.subList(0, columns.size());
    this.denominator = integers.get(columns.size());
    this.step = integers.stream().mapToInt(IntegerVector::degree).max().orElseThrow();
    this.first = first;
    this.block = block;
  }

  @Override
  int dimension() {
    return matrix.size();
  }

  @Override
  Supplier<Image> on(FourierGrid grid) {
    return step < grid.size() ? new Derivatives(grid) : () -> new Image(new long[0][], step, 0);
  }

  /**
   * N has degree at most k * step. So a derivative multiplies the norm by at most |T| + 2 k step
   * |D|, where |T| is the largest norm of a column, and a further factor D does so by at most |D|.
   */
  @Override
  long bits(int last) {
    BigInteger widest =
        matrix.stream().map(IntegerVector::norm).reduce(BigInteger.ZERO, BigInteger::max);
    long bits = 1;
    for (int k = 0; k < (first + last) / block - 1; k++) {
      bits +=
          widest
              .add(denominator.norm().multiply(BigInteger.valueOf(2L * k * step + 1)))
              .bitLength();
    }
    return bits;
  }

  /** The vectors on one grid. */
  private final class Derivatives implements Supplier<Image> {
    private final FourierGrid grid;
    private final WordPolynomials ring;
    private final List<long[][]> columns = new ArrayList<>();
    private final long[] divisor;
    private final long[] divisorSlope;
    private final long[] inverse;

    /** For each member of the block, the latest numerator: its values, and its coefficients. */
    private final long[][][] values = new long[block][][];

    private final long[][][] numerators = new long[block][][];

    /** The values of 1/D^k for the latest k. */
    private long[] scale;

    private int position = first;

    Derivatives(FourierGrid grid) {
      this.grid = grid;
      ring = new WordPolynomials(grid.field());
      for (IntegerVector column : matrix) {
        columns.add(column.values(grid));
      }
      divisor = denominator.values(grid)[0];
      divisorSlope = grid.values(ring.derivative(grid.interpolant(divisor)));
      inverse = grid.inverse(divisor);
      scale = grid.values(new long[] {1});
    }

    @Override
    public Image get() {
      int member = position % block;
      int order = Math.max(0, position / block - 1);
      if (order == 0) {
        values[member] = new long[dimension()][];
        Arrays.fill(values[member], FourierGrid.ZERO);
        values[member][position] = scale;
      } else if (degree(member) + step >= grid.size()) {
        return new Image(new long[0][], degree(member) + step, 0);
      } else {
        values[member] = derivative(member, order - 1);
        scale = member == 0 ? grid.product(scale, inverse) : scale;
      }
      position++;
      numerators[member] = new long[dimension()][];
      long[][] quotients = new long[dimension()][];
      for (int i = 0; i < quotients.length; i++) {
        numerators[member][i] = grid.interpolant(values[member][i]);
        quotients[i] = grid.product(values[member][i], scale);
      }
      return new Image(quotients, degree(member), order * denominator.degree());
    }

    private int degree(int member) {
      int degree = 0;
      for (long[] entry : numerators[member]) {
        degree = Math.max(degree, entry.length - 1);
      }
      return degree;
    }

    /** The values of the numerator that follows the k-th. */
    private long[][] derivative(int member, int k) {
      long[] factor = new long[divisorSlope.length];
      grid.field().addMultiple(factor, 0, grid.field().of(-k), divisorSlope, factor.length);
      long[][] next = new long[dimension()][];
      for (int i = 0; i < next.length; i++) {
        long[] sum = grid.product(divisor, grid.values(ring.derivative(numerators[member][i])));
        sum = grid.plusProduct(sum, factor, values[member][i]);
        for (int j = 0; j < next.length; j++) {
          sum = grid.plusProduct(sum, columns.get(j)[i], values[member][j]);
        }
        next[i] = sum;
      }
      return next;
    }
  }
}
