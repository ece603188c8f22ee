package org.puiseux.internal.ball;

/**
 * The partial sums of Horner's rule for many points at once, in the digits of {@link Limbs}. Each
 * point has a <i>lane</i>. A <i>row</i> holds the digits of one place for all lanes, and the rows
 * follow each other in one array, from the highest place down.
 *
 * <p>So a step is a few long loops that use the same index in every array. Those are the loops that
 * Java's optimising compiler turns into vector instructions. It does not do so for a loop that
 * reads at an offset, so rows are moved by copying. All arithmetic is on integers and exact, and
 * the result is the same with any compiler and processor.
 *
 * <p>Carries are passed on twice, in all rows at once. That leaves each part of a digit at most
 * 2^28 + 33 in size. A column of up to {@link #MOST_ROWS} complex products then fits a long.
 */
final class LaneSums {
  static final int MOST_ROWS = 60;

  /** The rows above a product or a coefficient that take its carries. */
  private static final int CARRY_ROWS = 2;

  private final int lanes;

  /** Entry j holds row j of the points, repeated once for each row of the sums that it can meet. */
  private final long[][] pointsRe;

  private final long[][] pointsIm;

  /** The place of the points' first row. */
  private final long pointsTop;

  private final long[] re;
  private final long[] im;

  /** The place of the sums' first row, which is not all zero, and the number of rows. */
  private long top;

  private int rows;

  /** The next sums, before their carries. The last row is a guard, one place below the sums. */
  private final long[] columnsRe;

  private final long[] columnsIm;
  private long columnsTop;
  private int columnRows;

  private final long[] zeros;

  /**
   * Sums that are all zero.
   *
   * @param points one for each lane; none is zero
   * @param capacity the most rows that a step will need, at most {@link #MOST_ROWS}
   */
  LaneSums(Limbs[] points, int capacity) {
    lanes = points.length;
    long highest = Long.MIN_VALUE;
    long lowest = Long.MAX_VALUE;
    for (Limbs point : points) {
      highest = Math.max(highest, point.top());
      lowest = Math.min(lowest, point.low);
    }
    pointsTop = highest;
    int productRows = capacity - CARRY_ROWS;
    pointsRe = new long[(int) Math.min(productRows, highest - lowest + 1)][];
    pointsIm = new long[pointsRe.length][];
    for (int j = 0; j < pointsRe.length; j++) {
      pointsRe[j] = repeatedRow(points, highest - j, Integer.SIZE, productRows - j);
      pointsIm[j] = repeatedRow(points, highest - j, 0, productRows - j);
    }
    re = new long[capacity * lanes];
    im = new long[re.length];
    columnsRe = new long[re.length];
    columnsIm = new long[re.length];
    zeros = new long[re.length];
  }

  /** One half of each point's digit at a place, so many times over. */
  private static long[] repeatedRow(Limbs[] points, long place, int half, int times) {
    long[] row = new long[times * points.length];
    for (int lane = 0; lane < points.length; lane++) {
      long k = place - points[lane].low;
      long[] digits = points[lane].digits;
      row[lane] = k >= 0 && k < digits.length ? (int) (digits[(int) k] >> half) : 0;
    }
    for (int filled = points.length; filled < row.length; filled *= 2) {
      System.arraycopy(row, 0, row, filled, Math.min(filled, row.length - filled));
    }
    return row;
  }

  /**
   * A bound on what the next step rounds away, in units of its lowest place.
   *
   * <p>The first column that is left out lies two places lower. It has at most one product for each
   * row, and each part of a product is hardly more than 2^57, or half a unit. All later columns add
   * 2^-28 of that. Dropping the guard row and cutting the coefficient cost half a unit each. So
   * each part errs by hardly more than rows / 2 + 1, and the number by less than 1.5 times that.
   */
  double rounding() {
    return 0.75 * rows + 1.5;
  }

  /**
   * Multiplies each sum by its point, and adds a coefficient.
   *
   * @param low the lowest place of the new sums
   */
  void multiplyAdd(Limbs coefficient, long low) {
    int productRows = rows == 0 ? 0 : (int) Math.max(0, top + pointsTop - low + 2);
    long highest = low - 2 + Math.max(1, productRows);
    columnsTop =
        (coefficient.isZero() ? highest : Math.max(highest, coefficient.top())) + CARRY_ROWS;
    columnRows = (int) (columnsTop - low + 2);
    multiply(productRows);
    add(coefficient);
    carry();
  }

  /** Fills the last rows of the columns with the products, and the others with zeros. */
  private void multiply(int productRows) {
    System.arraycopy(zeros, 0, columnsRe, 0, columnRows * lanes);
    System.arraycopy(zeros, 0, columnsIm, 0, columnRows * lanes);
    // This is Horner's rule on the digits of the points, from the lowest one up.
    for (int j = Math.min(pointsRe.length, productRows) - 1; j >= 0; j--) {
      int count = Math.min(rows, productRows - j) * lanes;
      LaneKernels.addProducts(columnsRe, columnsIm, re, im, pointsRe[j], pointsIm[j], count);
      int shift = (j > 0 ? 1 : columnRows - productRows) * lanes;
      moveDown(columnsRe, shift, (productRows - j) * lanes);
      moveDown(columnsIm, shift, (productRows - j) * lanes);
    }
  }

  private void moveDown(long[] columns, int shift, int count) {
    System.arraycopy(columns, 0, columns, shift, count);
    System.arraycopy(zeros, 0, columns, 0, shift);
  }

  /** Adds a coefficient to all lanes, without its digits in the guard row and below. */
  private void add(Limbs coefficient) {
    long[] digits = coefficient.digits;
    long row = columnsTop - coefficient.top();
    for (int k = digits.length - 1; k >= 0 && row < columnRows - 1; k--, row++) {
      int start = (int) row * lanes;
      LaneKernels.addConstant(columnsRe, digits[k] >> Integer.SIZE, start, start + lanes);
      // The imaginary digit is the lower half of the word, with its sign.
      int imaginary = (int) digits[k];
      LaneKernels.addConstant(columnsIm, imaginary, start, start + lanes);
    }
  }

  /** Passes on the carries, and drops the guard row and the leading rows of zeros. */
  private void carry() {
    int count = (columnRows - 1) * lanes;
    carryTwice(columnsRe, count);
    carryTwice(columnsIm, count);
    int skipped = leadingZeros(columnsRe, columnsIm, count) / lanes;
    top = columnsTop - skipped;
    rows = columnRows - 1 - skipped;
    System.arraycopy(columnsRe, skipped * lanes, re, 0, rows * lanes);
    System.arraycopy(columnsIm, skipped * lanes, im, 0, rows * lanes);
  }

  private void carryTwice(long[] columns, int count) {
    // The old sums are no longer needed, so their array takes the copy.
    long[] below = re;
    System.arraycopy(columns, lanes, below, 0, count);
    LaneKernels.addCarries(columns, below, count);
    System.arraycopy(zeros, 0, columns, count, lanes);
    System.arraycopy(columns, lanes, below, 0, count);
    LaneKernels.addCarries(columns, below, count);
  }

  /** The place in which {@link #size} counts. */
  long top() {
    return top;
  }

  /** An upper bound on one sum. The digits below its first add less than one unit of that. */
  double size(int lane) {
    double unit = 1;
    for (int i = lane; i < rows * lanes; i += lanes) {
      if ((re[i] | im[i]) != 0) {
        return (Math.abs((double) re[i]) + Math.abs((double) im[i]) + 1) * unit;
      }
      unit *= 1.0 / (1 << Limbs.BITS);
    }
    return 0;
  }

  /** One sum, with its digits brought within the range of {@link Limbs}. */
  Limbs value(int lane) {
    long[] digits = new long[rows + 1];
    long real = 0;
    long imaginary = 0;
    for (int k = 0; k <= rows; k++) {
      int i = (rows - 1 - k) * lanes + lane;
      real = Limbs.carry(real) + (k < rows ? re[i] : 0);
      imaginary = Limbs.carry(imaginary) + (k < rows ? im[i] : 0);
      digits[k] = Limbs.digit(Limbs.lowest(real), Limbs.lowest(imaginary));
    }
    return Limbs.of(digits, 0, digits.length, top - rows + 1);
  }

  private static int leadingZeros(long[] re, long[] im, int count) {
    int i = 0;
    while (i < count && (re[i] | im[i]) == 0) {
      i++;
    }
    return i;
  }
}
