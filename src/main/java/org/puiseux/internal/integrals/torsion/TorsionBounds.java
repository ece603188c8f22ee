package org.puiseux.internal.integrals.torsion;

import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.modular.Chart;
import org.puiseux.internal.series.modular.PrimeSearch;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.TorsionBound;

/**
 * Finds the prime that bounds the torsion of a Jacobian best. The proof is in docs/functions.md.
 */
public final class TorsionBounds {
  private TorsionBounds() {}

  /**
   * The bound from the smallest residue field of a good ideal of odd characteristic. A good ideal
   * is unramified, and the curve has good reduction there.
   *
   * @param locus of a curve that is irreducible over C, over the field of the divisor
   */
  public static TorsionBound of(CriticalLocus locus, int genus, Work work) {
    List<Chart> charts = List.of(Chart.critical(locus), Chart.infinity(locus));
    TorsionBound best = null;
    BigInteger p = BigInteger.valueOf(Math.max(2, locus.curve().degreeY())).nextProbablePrime();
    for (; best == null || p.compareTo(best.residueSize()) < 0; p = p.nextProbablePrime()) {
      Work.checkpoint();
      PrimeReport report =
          new PrimeSearch(charts, work.withPrime(new PrimeChoice.Given(p))).report();
      int degree = Math.max(1, report.ideal().size() - 1);
      if (report.failure().isEmpty()
          && (best == null || p.pow(degree).compareTo(best.residueSize()) < 0)) {
        best = new TorsionBound(p, degree, weilBound(p.pow(degree), genus));
      }
    }
    return best;
  }

  /** The whole part of (1 + sqrt q)^(2g), which is a + b sqrt q with integers a and b. */
  private static BigInteger weilBound(BigInteger q, int genus) {
    BigInteger a = BigInteger.ONE;
    BigInteger b = BigInteger.ZERO;
    for (int k = 0; k < 2 * genus; k++) {
      BigInteger next = a.add(b.multiply(q));
      b = a.add(b);
      a = next;
    }
    return a.add(b.multiply(b).multiply(q).sqrt());
  }
}
