package org.puiseux.internal.invariants;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.puiseux.internal.algebra.factor.SubsetSums;
import org.puiseux.internal.algebra.word.WordPolynomials;
import org.puiseux.internal.work.Work;

/**
 * A quick proof that a curve modulo p has one component, from a few of its regular fibres.
 *
 * <p>The degree in y of a factor over F_p is a sum of degrees of factors of every fibre; if no
 * proper sum is common to all, the curve is irreducible over F_p. Its components over the algebraic
 * closure are then conjugate, so that a rational point would lie on all of them. A simple root of a
 * fibre lies on only one.
 */
final class Irreducibility {
  /** For most curves a third of this many fibres suffice. */
  private static final int FIBRES = 16;

  private Irreducibility() {}

  /**
   * Whether the curve is proved to be irreducible. False proves nothing.
   *
   * @param rows the coefficients of the powers of y
   */
  static boolean isProved(WordPolynomials ring, long[][] rows) {
    BitSet possibleDegrees = new BitSet();
    possibleDegrees.set(1, rows.length - 1);
    boolean rationalPoint = false;
    for (int k = 1; k <= FIBRES; k++) {
      // Small integers are often special points of a curve over Z.
      long x = ring.field().inverse(ring.field().of(1_000_003L * k + 1));
      long[] fibre = Arrays.stream(rows).mapToLong(row -> ring.evaluate(row, x)).toArray();
      if (fibre[fibre.length - 1] != 0 && ring.isSquarefree(fibre)) {
        List<Integer> degrees = degreesOfFactors(ring, fibre);
        possibleDegrees.and(SubsetSums.proper(degrees));
        rationalPoint |= degrees.contains(1);
      }
      if (rationalPoint && possibleDegrees.isEmpty()) {
        return true;
      }
    }
    return false;
  }

  /** The factors of degree k of a squarefree f are those of y^(p^k) - y that are left. */
  private static List<Integer> degreesOfFactors(WordPolynomials ring, long[] f) {
    long[] y = {0, 1};
    long[] frobenius = ring.power(y, ring.field().prime(), f);
    long[][] images = new long[f.length - 1][];
    Arrays.setAll(
        images,
        i -> i == 0 ? new long[] {1} : ring.remainder(ring.multiply(images[i - 1], frobenius), f));
    List<Integer> degrees = new ArrayList<>();
    long[] rest = f;
    long[] power = y;
    for (int k = 1; 2 * k < rest.length; k++) {
      Work.checkpoint();
      long[] next = {};
      for (int i = 0; i < power.length; i++) {
        next = ring.addMultiple(next, power[i], images[i]);
      }
      power = next;
      long[] factors = ring.gcd(rest, ring.subtract(power, y));
      degrees.addAll(Collections.nCopies((factors.length - 1) / k, k));
      rest = ring.quotient(rest, factors);
    }
    if (rest.length > 1) {
      degrees.add(rest.length - 1);
    }
    return degrees;
  }
}
