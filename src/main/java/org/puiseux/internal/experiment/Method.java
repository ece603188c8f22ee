package org.puiseux.internal.experiment;

import java.util.List;
import java.util.Locale;

/** A way to compute series, or values near a point, at a fixed working precision. */
public enum Method {
  /** The guided method in balls. */
  CERTIFIED,
  /** The guided method in floating point, with cluster means for multiple roots. */
  GUIDED,
  /** The guided method in doubles, with multiple roots from the SVD of Sylvester matrices. */
  SVD,
  /** Newton-Puiseux in floating point, with a threshold for zero. */
  UNGUIDED,
  /** Values, as sums of the certified series. */
  SERIES,
  /** Values, as the roots of F(x, y) in floating point. */
  DIRECT,
  /** Critical points or values, as the eigenvalues of a companion matrix in doubles. */
  COMPANION,
  /** Whatever made the numbers of a file. */
  SCORED;

  /** The methods that compute series, which run by default. */
  public static final List<Method> OF_SERIES = List.of(CERTIFIED, GUIDED, SVD, UNGUIDED);

  /** The methods that compute values, which run by default. */
  public static final List<Method> OF_VALUES = List.of(SERIES, DIRECT);

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether it needs the exact polygon tree. */
  boolean usesTree() {
    return this == CERTIFIED || this == GUIDED || this == SVD || this == SERIES;
  }

  /** Whether it runs in doubles, whatever precision is asked for. */
  boolean isInDoubles() {
    return this == SVD || this == COMPANION;
  }
}
