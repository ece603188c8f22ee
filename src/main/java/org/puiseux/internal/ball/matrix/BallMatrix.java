package org.puiseux.internal.ball.matrix;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Dyadic;
import org.puiseux.internal.ball.InsufficientPrecisionException;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.work.Work;

/**
 * An immutable matrix of balls. Each result holds the exact result for every choice of numbers from
 * the arguments.
 *
 * <p>Elimination in balls lets the radii grow exponentially with the size. So a solution or a proof
 * starts from a guess, made by {@link MatrixGuesses}, and takes only products in balls.
 */
public final class BallMatrix {
  private final ComplexBall[][] entries;
  private final int columns;

  /** Gives the entries of a matrix. */
  @FunctionalInterface
  public interface Entries {
    ComplexBall at(int row, int column);
  }

  private BallMatrix(ComplexBall[][] entries, int columns) {
    this.entries = entries;
    this.columns = columns;
  }

  public static BallMatrix of(int rows, int columns, Entries entry) {
    ComplexBall[][] entries = new ComplexBall[rows][columns];
    for (int i = 0; i < rows; i++) {
      Work.checkpoint();
      for (int j = 0; j < columns; j++) {
        entries[i][j] = entry.at(i, j);
      }
    }
    return new BallMatrix(entries, columns);
  }

  public static BallMatrix identity(int size) {
    return of(size, size, (i, j) -> i == j ? ComplexBall.ONE : ComplexBall.ZERO);
  }

  public int rows() {
    return entries.length;
  }

  public int columns() {
    return columns;
  }

  public ComplexBall get(int row, int column) {
    return entries[row][column];
  }

  /** The submatrix of a given shape whose first entry is at the row and column. */
  public BallMatrix block(int row, int column, int height, int width) {
    return of(height, width, (i, j) -> get(row + i, column + j));
  }

  public BallMatrix map(UnaryOperator<ComplexBall> change) {
    return of(rows(), columns, (i, j) -> change.apply(get(i, j)));
  }

  public BallMatrix transpose() {
    return of(columns, rows(), (i, j) -> get(j, i));
  }

  BallMatrix conjugate() {
    return map(ComplexBall::conjugate);
  }

  public BallMatrix realPart() {
    return map(ComplexBall::realPart);
  }

  public BallMatrix imaginaryPart() {
    return map(
        z -> {
          Dyadic midpoint = z.dyadic();
          Dyadic turned = new Dyadic(midpoint.im(), midpoint.re(), midpoint.exponent());
          return new ComplexBall(turned.realPart(), z.radius());
        });
  }

  public BallMatrix plus(Arithmetic arithmetic, BallMatrix other) {
    return of(rows(), columns, (i, j) -> arithmetic.add(get(i, j), other.get(i, j)));
  }

  public BallMatrix minus(Arithmetic arithmetic, BallMatrix other) {
    return plus(arithmetic, other.map(ComplexBall::negate));
  }

  public BallMatrix times(Arithmetic arithmetic, BallMatrix other) {
    if (columns != other.rows()) {
      throw new IllegalArgumentException("the shapes of two factors do not fit");
    }
    ComplexBall[][] right = other.transpose().entries;
    return of(rows(), other.columns, (i, j) -> arithmetic.dot(entries[i], right[j]));
  }

  /** Whether every ball holds zero. */
  public boolean mayBeZero() {
    return Arrays.stream(entries).flatMap(Arrays::stream).noneMatch(ComplexBall::excludesZero);
  }

  /**
   * The X with A X = B, where A is this square matrix.
   *
   * <p>For a guess R of the inverse, X = R B + E X with E = I - R A. If the sizes in each row of E
   * add up to at most s &lt; 1, then A is invertible, and no entry in a column of X exceeds the
   * largest in that column of R B, over 1 - s. That bounds E X.
   *
   * @throws InsufficientPrecisionException if A is not proved to be invertible
   */
  public BallMatrix solve(Arithmetic arithmetic, BallMatrix right) {
    BallMatrix guess = MatrixGuesses.inverse(arithmetic, this);
    BallMatrix defect = identity(rows()).minus(arithmetic, guess.times(arithmetic, this));
    Magnitude[] rowSums = new Magnitude[rows()];
    Arrays.setAll(rowSums, i -> defect.rowSum(i, -1));
    Magnitude slack =
        Magnitude.ONE.minusDown(Arrays.stream(rowSums).reduce(Magnitude.ZERO, Magnitude::max));
    if (slack.isZero()) {
      throw new InsufficientPrecisionException("a matrix is not proved to be invertible");
    }
    BallMatrix near = guess.times(arithmetic, right);
    BallMatrix nearColumns = near.transpose();
    Magnitude[] largest = new Magnitude[right.columns];
    Arrays.setAll(largest, j -> nearColumns.largestInRow(j).dividedBy(slack));
    return of(
        rows(), right.columns, (i, j) -> near.get(i, j).widened(rowSums[i].times(largest[j])));
  }

  /**
   * True only if the Hermitian part H of every matrix in the balls is positive definite. It is, if
   * for some T the matrix T H T* has a positive diagonal that dominates its rows (Gershgorin).
   */
  public boolean isProvedPositiveDefinite(Arithmetic arithmetic) {
    BallMatrix hermitian = plus(arithmetic, transpose().conjugate());
    BallMatrix t = MatrixGuesses.orthonormalBasis(arithmetic, hermitian);
    if (t == null) {
      return false;
    }
    BallMatrix gram = t.times(arithmetic, hermitian).times(arithmetic, t.transpose().conjugate());
    for (int i = 0; i < rows(); i++) {
      ComplexBall diagonal = gram.get(i, i).realPart();
      if (diagonal.approximation().re() <= 0 || !gram.rowSum(i, i).isLessThan(diagonal.lower())) {
        return false;
      }
    }
    return true;
  }

  /** An upper bound on the size of every entry of a row. */
  public Magnitude largestInRow(int row) {
    return Arrays.stream(entries[row])
        .map(ComplexBall::upper)
        .reduce(Magnitude.ZERO, Magnitude::max);
  }

  /** An upper bound on the sum of the sizes in a row, without one column. */
  private Magnitude rowSum(int row, int leftOut) {
    Magnitude sum = Magnitude.ZERO;
    for (int j = 0; j < columns; j++) {
      sum = j == leftOut ? sum : sum.plus(get(row, j).upper());
    }
    return sum;
  }

  /** A copy of the entries, without their radii. */
  ComplexBall[][] midpoints() {
    return map(ComplexBall::midpoint).entries;
  }
}
