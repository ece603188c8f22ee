package org.puiseux.internal.functions;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.series.exact.ExactPlace;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.work.Work;
import org.puiseux.model.LimitExceededException;

/**
 * A divisor over a number field.
 *
 * @param curve the curve over that field
 * @param places with their factors, of which none is zero
 */
public record ExactDivisor(CurveExtension curve, Map<ExactPlace, Integer> places) {
  /**
   * The divisor with some places over C. Its field is that of the curve if the divisor is rational
   * over it, and else one that coordinates of its places generate.
   *
   * @throws LimitExceededException if that field, or the field of one x, is past its limit
   */
  public static ExactDivisor of(CriticalLocus locus, List<DivisorTerm> terms, Work work) {
    work.begin("exact places");
    return new DivisorField(locus, terms, work).divisor();
  }

  /** The multiple n D. */
  public ExactDivisor times(int n) {
    Map<ExactPlace, Integer> multiple = new LinkedHashMap<>();
    places.forEach((place, factor) -> multiple.put(place, Math.multiplyExact(n, factor)));
    return new ExactDivisor(curve, multiple);
  }

  /** The sum of the absolute values of the factors, over C. */
  public long size() {
    return places.entrySet().stream()
        .mapToLong(term -> Math.abs((long) term.getValue()) * term.getKey().degree())
        .sum();
  }

  /** A proved basis of L(D). */
  public List<CurveFunction> basis(Work work) {
    return RiemannRoch.basis(curve.locus(), places, work);
  }
}
