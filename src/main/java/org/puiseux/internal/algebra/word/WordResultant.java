package org.puiseux.internal.algebra.word;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.FieldPolynomials;
import org.puiseux.internal.algebra.elimination.Exponents;
import org.puiseux.internal.algebra.elimination.Resultant;
import org.puiseux.internal.algebra.elimination.ResultantImage;
import org.puiseux.internal.algebra.factor.Factor;
import org.puiseux.internal.algebra.factor.Squarefree;
import org.puiseux.internal.algebra.field.Field;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.SmallField;
import org.puiseux.internal.work.Work;

/**
 * Res_y(F, F_y) modulo any one word prime, by Newton's interpolation. {@link Resultant}
 * interpolates faster, but at primes with many roots of unity, which are too few to draw from at
 * random.
 */
public final class WordResultant {
  private final WordPolynomials ring;
  private final WordField field;
  private final List<long[]> rows;
  private final Work work;

  /** The powers of x that a row can have. */
  private final int[] positions;

  /** The roots that have one multiplicity, as a monic squarefree polynomial. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Roots(long[] polynomial, int multiplicity) {}

  /**
   * The resultant of one curve, modulo a prime far above its degrees.
   *
   * @param rows the coefficients of the powers of y
   */
  public WordResultant(WordPolynomials ring, List<long[]> rows, Work work) {
    this.ring = ring;
    this.field = ring.field();
    this.rows = rows;
    this.work = work;
    this.positions =
        IntStream.range(0, rows.stream().mapToInt(row -> row.length).max().orElse(0)).toArray();
  }

  /**
   * The squarefree decomposition; empty if the resultant is zero.
   *
   * @param exact the coefficients before their reduction, of which only the support is read
   */
  public Optional<List<Roots>> parts(List<ExactPolynomial> exact) {
    Exponents exponents = Exponents.of(exact, exact.subList(1, exact.size()));
    long[] deflated = interpolate(exponents, 0);
    if (deflated.length == 0) {
      return Optional.empty();
    }
    Field<long[]> residues =
        SmallField.of(field.prime(), NumberField.RATIONALS.minimalPolynomial());
    List<Roots> parts = new ArrayList<>();
    for (Factor<long[]> part :
        Squarefree.parts(
            residues, SmallField.elements(deflated), exponents.first(), exponents.step())) {
      parts.add(
          new Roots(
              SmallField.flat(FieldPolynomials.monic(residues, part.polynomial())),
              part.multiplicity()));
    }
    return Optional.of(parts);
  }

  /** How many terms the resultant of F and F_y can have, given the coefficients of F in y. */
  public static int termsAtMost(List<ExactPolynomial> exact) {
    return Exponents.of(exact, exact.subList(1, exact.size())).count();
  }

  /** The first principal subresultant coefficient, whose degree is below the count. */
  public long[] subresultant(int count) {
    return interpolate(new Exponents(0, 1, count), 1);
  }

  /** The P for which the subresultant coefficient of this index is x^first P(x^step). */
  private long[] interpolate(Exponents exponents, int index) {
    int count = exponents.count();
    long[] points = new long[count];
    long[] nodes = new long[count];
    Set<Long> taken = new HashSet<>();
    for (long x = 1; taken.size() < count; x++) {
      points[taken.size()] = x;
      nodes[taken.size()] = field.power(x, exponents.step());
      taken.add(nodes[taken.size()]);
    }
    ResultantImage euclid = new ResultantImage(field, new Exponents(0, 1, 1), index);
    List<Long> values = work.map(count, k -> value(euclid, points[k], exponents.first()));
    // Nodes are taken from the last. At the others, keep the error of the sum so far, and the
    // product of the differences from the nodes taken.
    long[] errors = values.stream().mapToLong(Long::longValue).toArray();
    long[] products = new long[count];
    Arrays.fill(products, 1);
    long[] differences = new long[count];
    for (int k = count - 1; k >= 0; k--) {
      Work.checkpoint();
      differences[k] = field.multiply(errors[k], field.inverse(products[k]));
      field.addMultiple(errors, 0, field.negate(differences[k]), products, k);
      for (int j = 0; j < k; j++) {
        products[j] = field.multiply(products[j], field.subtract(nodes[j], nodes[k]));
      }
    }
    long[] sum = new long[0];
    for (int k = 0; k < count; k++) {
      Work.checkpoint();
      long[] raised = new long[sum.length + 1];
      raised[0] = differences[k];
      System.arraycopy(sum, 0, raised, 1, sum.length);
      field.addMultiple(raised, 0, field.negate(nodes[k]), sum, sum.length);
      sum = raised;
    }
    return WordPolynomials.trim(sum);
  }

  private long value(ResultantImage euclid, long x, int first) {
    Work.checkpoint();
    long[] powers = ring.powers(x, positions.length);
    long[] fibre = rows.stream().mapToLong(row -> field.dot(row, powers, positions)).toArray();
    long[] fraction = euclid.withFormalDegrees(fibre, ring.derivative(fibre), fibre.length - 2);
    return field.multiply(
        fraction[0], field.inverse(field.multiply(fraction[1], field.power(x, first))));
  }
}
