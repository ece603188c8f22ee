package org.puiseux.internal.curve;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.algebra.Algebraic;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.MonogenicRing;
import org.puiseux.internal.algebra.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * The terms of a curve over an {@link MonogenicRing}, laid out for evaluation at many values of x.
 */
public final class SparseCurve {
  private final int[] powers;
  private final int[][] positions;
  private final BigInteger[][][] terms;

  /** The curve modulo a prime, with a number in place of the generator. */
  static final class Image {
    /** The powers of x that occur. */
    final int[] powers;

    /** For each power of y, where the powers of x of its terms stand among {@link #powers}. */
    final int[][] positions;

    /** For each power of y, the coefficients of its terms. */
    final long[][] terms;

    private Image(SparseCurve curve, long[][] terms) {
      this.powers = curve.powers;
      this.positions = curve.positions;
      this.terms = terms;
    }
  }

  /** Takes the curve times its denominator. */
  SparseCurve(ExactCurve curve, MonogenicRing order, BigInteger denominator) {
    positions = new int[curve.degreeY() + 1][];
    terms = new BigInteger[positions.length][][];
    int[] seen = new int[curve.degreeX() + 1];
    int[] rank = new int[seen.length];
    int count = 0;
    for (int i = 0; i < terms.length; i++) {
      List<Algebraic> row = new ArrayList<>();
      int[] places = new int[curve.coefficients().get(i).degree() + 1];
      for (int j = 0; j < places.length; j++) {
        if (curve.coefficient(i, j).isZero()) {
          continue;
        }
        if (rank[j] == 0) {
          seen[count++] = j;
          rank[j] = count;
        }
        places[row.size()] = rank[j] - 1;
        row.add(curve.coefficient(i, j));
      }
      positions[i] = Arrays.copyOf(places, row.size());
      terms[i] = order.numerator(new ExactPolynomial(curve.field(), row), denominator);
    }
    powers = Arrays.copyOf(seen, count);
  }

  private SparseCurve(SparseCurve shape, BigInteger[][][] terms) {
    this.powers = shape.powers;
    this.positions = shape.positions;
    this.terms = terms;
  }

  /** A congruent curve whose integers are smaller than the modulus. */
  public SparseCurve modulo(BigInteger modulus) {
    BigInteger[][][] reduced = new BigInteger[terms.length][][];
    for (int i = 0; i < terms.length; i++) {
      reduced[i] = new BigInteger[terms[i].length][];
      for (int j = 0; j < terms[i].length; j++) {
        Work.checkpoint();
        reduced[i][j] =
            Arrays.stream(terms[i][j]).map(c -> c.remainder(modulus)).toArray(BigInteger[]::new);
      }
    }
    return new SparseCurve(this, reduced);
  }

  int degreeY() {
    return terms.length - 1;
  }

  /** The coefficients of the terms in y^i. */
  BigInteger[][] terms(int i) {
    return terms[i];
  }

  Image reduce(WordPolynomials ring, long generator) {
    long[][] values = new long[terms.length][];
    for (int i = 0; i < terms.length; i++) {
      values[i] = ring.evaluateEach(terms[i], generator);
    }
    return new Image(this, values);
  }
}
