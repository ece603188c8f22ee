package org.puiseux.internal.integrals.differentials;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.puiseux.internal.algebra.word.WordField;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/**
 * A homogeneous linear system modulo a word prime, in flat arrays: the adjoint conditions have
 * hundreds of unknowns, and are solved for many primes.
 */
final class WordEchelon {
  private final WordField field;

  /** Row k is the equation whose first entry is a 1 in column k; empty if there is none. */
  private final long[][] rows;

  WordEchelon(WordField field, int unknowns) {
    this.field = field;
    this.rows = new long[unknowns][0];
  }

  /** Adds an equation whose entries are residues. */
  void add(Rational[] equation) {
    Work.checkpoint();
    long[] row = Arrays.stream(equation).mapToLong(c -> c.numerator().longValue()).toArray();
    for (int k = 0; k < row.length; k++) {
      if (row[k] != 0 && rows[k].length == 0) {
        // A row is kept from its pivot on.
        rows[k] = new long[row.length - k];
        long[] rest = Arrays.copyOfRange(row, k, row.length);
        field.addMultiple(rows[k], 0, field.inverse(row[k]), rest, rest.length);
        return;
      }
      if (row[k] != 0) {
        field.addMultiple(row, k, field.negate(row[k]), rows[k], rows[k].length);
      }
    }
  }

  /** The unknowns that can be chosen freely, in order. */
  List<Integer> freeColumns() {
    return IntStream.range(0, rows.length).filter(k -> rows[k].length == 0).boxed().toList();
  }

  /** The solution in which one free unknown is 1 and the others are 0. It is 0 beyond that one. */
  long[] solution(int free) {
    long[] solution = new long[rows.length];
    solution[free] = 1;
    for (int k = free - 1; k >= 0; k--) {
      for (int j = k + 1; j <= free && rows[k].length > 0; j++) {
        solution[k] = field.subtract(solution[k], field.multiply(rows[k][j - k], solution[j]));
      }
    }
    return solution;
  }
}
