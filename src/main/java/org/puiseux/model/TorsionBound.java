package org.puiseux.model;

import java.math.BigInteger;

/**
 * A bound on the order of every torsion divisor over a number field. At an odd, unramified prime of
 * good reduction, the torsion of the Jacobian injects into the points of its reduction.
 *
 * @param prime p
 * @param residueDegree the degree over F_p of the residue field F_q that is used
 * @param bound the whole part of (1 + sqrt q)^(2g), which is Weil's bound on those points
 */
public record TorsionBound(BigInteger prime, int residueDegree, BigInteger bound) {
  /** The size q of the residue field. */
  public BigInteger residueSize() {
    return prime.pow(residueDegree);
  }
}
