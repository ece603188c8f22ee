package org.puiseux.model;

import org.jspecify.annotations.Nullable;

/**
 * A vertex of a Newton polygon: the monomial y^i x^j.
 *
 * @param i the power of y
 * @param j the power of x
 */
public record Vertex(int i, int j) {
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vertex that && i == that.i && j == that.j;
  }

  @Override
  public int hashCode() {
    return 31 * i + j;
  }
}
