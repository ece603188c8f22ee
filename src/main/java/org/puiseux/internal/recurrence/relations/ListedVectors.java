package org.puiseux.internal.recurrence.relations;

import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;
import org.puiseux.internal.algebra.ExactPolynomial;

/** Vectors of polynomials that are all given. */
public final class ListedVectors extends VectorSequence {
  private final List<IntegerVector> vectors;

  /**
   * The vectors of a list.
   *
   * @param vectors of polynomials over Q; they are linearly dependent
   */
  public ListedVectors(List<List<ExactPolynomial>> vectors) {
    this.vectors = IntegerVector.of(vectors);
  }

  @Override
  int dimension() {
    return vectors.get(0).dimension();
  }

  @Override
  Supplier<Image> on(FourierGrid grid) {
    Iterator<IntegerVector> rest = vectors.iterator();
    return () -> {
      IntegerVector next = rest.next();
      return new Image(
          next.degree() < grid.size() ? next.values(grid) : new long[0][], next.degree(), 0);
    };
  }

  @Override
  long bits(int last) {
    long bits = 0;
    for (IntegerVector vector : vectors.subList(0, last + 1)) {
      bits = Math.max(bits, vector.norm().bitLength());
    }
    return bits;
  }
}
