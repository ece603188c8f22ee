package org.puiseux.internal.algebra.word;

import java.util.Arrays;
import java.util.List;
import org.puiseux.internal.algebra.elimination.MinorExpansion;
import org.puiseux.internal.work.Work;

/**
 * Carries out a {@link MinorExpansion} for a matrix of polynomials in x and y, modulo a word prime.
 * A minor is an array of polynomials in x, one for each power of y.
 */
public record WordMinors(WordField field) {
  private static final long[] ZERO = {};

  /** The term coefficient * x^powerX * y^powerY of the entry in a column. */
  public record Term(int column, int powerX, int powerY, long coefficient) {}

  /**
   * The determinant.
   *
   * @param rows the terms of each row that are not zero
   */
  public long[][] determinant(MinorExpansion plan, List<List<Term>> rows) {
    long[][][] minors = {{{1}}};
    for (MinorExpansion.Step step : plan.steps()) {
      List<Term> terms = rows.get(step.row());
      long[][][] larger = new long[step.minors()][0][];
      for (MinorExpansion.Product product : step.products()) {
        Work.checkpoint();
        for (Term term : terms) {
          if (term.column == product.column()) {
            long factor = product.negative() ? field.negate(term.coefficient) : term.coefficient;
            larger[product.to()] = plus(larger[product.to()], factor, term, minors[product.from()]);
          }
        }
      }
      minors = larger;
    }
    return minors.length == 0 ? new long[0][] : minors[0];
  }

  /** Adds a minor, times a factor and the monomial of a term, to a sum that it may change. */
  private long[][] plus(long[][] sum, long factor, Term term, long[][] minor) {
    long[][] result = sum;
    if (sum.length < minor.length + term.powerY) {
      result = Arrays.copyOf(sum, minor.length + term.powerY);
      Arrays.fill(result, sum.length, result.length, ZERO);
    }
    for (int k = 0; k < minor.length; k++) {
      int length = minor[k].length;
      int power = k + term.powerY;
      if (length > 0 && result[power].length < length + term.powerX) {
        result[power] = Arrays.copyOf(result[power], length + term.powerX);
      }
      addMultiple(result[power], term.powerX, factor, minor[k]);
    }
    return result;
  }

  /** Most terms of a sparse matrix have the coefficient 1 or -1, which needs no product. */
  private void addMultiple(long[] target, int offset, long factor, long[] source) {
    if (factor == 1) {
      for (int k = 0; k < source.length; k++) {
        target[offset + k] = field.add(target[offset + k], source[k]);
      }
    } else if (factor == field.prime() - 1) {
      for (int k = 0; k < source.length; k++) {
        target[offset + k] = field.subtract(target[offset + k], source[k]);
      }
    } else {
      field.addMultiple(target, offset, factor, source, source.length);
    }
  }
}
