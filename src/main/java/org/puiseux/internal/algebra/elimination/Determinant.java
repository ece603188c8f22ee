package org.puiseux.internal.algebra.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.MonogenicRing;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.algebra.word.ChineseRemainder;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.algebra.word.WordMatrices;
import org.puiseux.internal.algebra.word.WordMinors;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.model.Rational;

/**
 * The determinant of a square matrix of polynomials in x and y over a number field, from enough
 * word primes for Hadamard's bound. Modulo each prime it is interpolated in x, or expanded by
 * minors if the matrix is sparse.
 */
public final class Determinant {
  /** From this size on, looking for primes that split the field saves more than it costs. */
  private static final int LARGE = 8;

  private final MonogenicRing integers;
  private final int size;

  /** The entries that are not zero, with each row multiplied by its denominator. */
  private final List<Entry> entries = new ArrayList<>();

  private BigInteger denominator = BigInteger.ONE;
  private int degreeX;
  private int degreeY;
  private long squaredBits;

  /** One coefficient, that of y^power, of the entry in a row and a column. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Entry(int row, int column, int power, BigInteger[][] polynomial) {}

  private Determinant(NumberField field, List<List<List<ExactPolynomial>>> rows) {
    integers = new MonogenicRing(field);
    size = rows.size();
    for (int i = 0; i < size; i++) {
      addRow(i, rows.get(i));
    }
  }

  /**
   * The determinant, by its coefficients of the powers of y.
   *
   * @param rows the entries, each given in the same way
   * @param expansion a plan for the pattern of this matrix; without one, elimination is used
   */
  public static List<ExactPolynomial> of(
      NumberField field,
      List<List<List<ExactPolynomial>>> rows,
      Optional<MinorExpansion> expansion) {
    return new Determinant(field, rows).compute(expansion);
  }

  private void addRow(int i, List<List<ExactPolynomial>> row) {
    List<ExactPolynomial> all = new ArrayList<>();
    row.forEach(all::addAll);
    BigInteger common = integers.denominator(all);
    BigInteger squaredLength = BigInteger.ONE;
    int highest = 0;
    for (int j = 0; j < size; j++) {
      BigInteger bound = BigInteger.ZERO;
      for (int k = 0; k < row.get(j).size(); k++) {
        if (!row.get(j).get(k).isZero()) {
          BigInteger[][] polynomial = integers.numerator(row.get(j).get(k), common);
          entries.add(new Entry(i, j, k, polynomial));
          bound = bound.add(integers.size(polynomial));
          highest = Math.max(highest, k);
        }
      }
      squaredLength = squaredLength.add(bound.pow(2));
    }
    denominator = denominator.multiply(common);
    degreeX += BivariateGcd.degreeX(all);
    degreeY += highest;
    squaredBits += squaredLength.bitLength();
  }

  private List<ExactPolynomial> compute(Optional<MinorExpansion> expansion) {
    ModularDeterminants images =
        new ModularDeterminants(
            integers, size, squaredBits, 2, size < LARGE ? 0 : 20 * integers.degree(), false);
    int count = (degreeX + 1) * (degreeY + 1);
    List<long[]> residues = new ArrayList<>();
    for (int n = 0; n < images.fields().size(); n++) {
      WordField field = images.fields().get(n);
      residues.add(
          images.coordinates(
              n,
              count,
              generator ->
                  expansion.isPresent()
                      ? expanded(expansion.get(), field, generator)
                      : image(field, generator)));
    }
    BigInteger[][] terms = images.lift(new ChineseRemainder(images.fields()), residues, count);
    List<ExactPolynomial> coefficients = new ArrayList<>();
    for (int i = 0; i <= degreeY; i++) {
      BigInteger[][] row = new BigInteger[degreeX + 1][];
      for (int j = 0; j <= degreeX; j++) {
        row[j] = terms[j * (degreeY + 1) + i];
      }
      coefficients.add(
          ExactPolynomials.scale(
              integers.polynomial(row),
              NumberFieldElement.of(new Rational(BigInteger.ONE, denominator))));
    }
    while (coefficients.size() > 1 && coefficients.get(coefficients.size() - 1).isZero()) {
      coefficients.remove(coefficients.size() - 1);
    }
    return coefficients;
  }

  /** The same as {@link #image}, by minors. */
  private long[] expanded(MinorExpansion plan, WordField field, long generator) {
    WordPolynomials ring = new WordPolynomials(field);
    List<List<WordMinors.Term>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      rows.add(new ArrayList<>());
    }
    for (Entry entry : entries) {
      long[] reduced = ring.evaluateEach(entry.polynomial, generator);
      for (int k = 0; k < reduced.length; k++) {
        if (reduced[k] != 0) {
          rows.get(entry.row).add(new WordMinors.Term(entry.column, k, entry.power, reduced[k]));
        }
      }
    }
    long[][] byPowerOfY = new WordMinors(field).determinant(plan, rows);
    long[] image = new long[(degreeX + 1) * (degreeY + 1)];
    for (int i = 0; i < byPowerOfY.length; i++) {
      for (int j = 0; j < byPowerOfY[i].length; j++) {
        image[j * (degreeY + 1) + i] = byPowerOfY[i][j];
      }
    }
    return image;
  }

  /** The coefficients modulo a prime, by powers of x and then of y, for one value of g. */
  private long[] image(WordField field, long generator) {
    WordPolynomials ring = new WordPolynomials(field);
    List<long[]> reduced = new ArrayList<>();
    int highest = 0;
    for (Entry entry : entries) {
      reduced.add(ring.evaluateEach(entry.polynomial, generator));
      highest = Math.max(highest, entry.power);
    }
    WordMatrices matrices = new WordMatrices(field);
    long[][] values = new long[degreeX + 1][];
    for (int x = 0; x <= degreeX; x++) {
      long[][][] byPowerOfY = new long[highest + 1][size][size];
      for (int n = 0; n < reduced.size(); n++) {
        Entry entry = entries.get(n);
        byPowerOfY[entry.power][entry.row][entry.column] = ring.evaluate(reduced.get(n), x);
      }
      values[x] = matrices.determinant(byPowerOfY, degreeY);
    }
    return matrices.interpolate(values);
  }
}
