package org.puiseux.internal.integrals.differentials;

import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.invariants.RiemannHurwitz;
import org.puiseux.internal.series.modular.RandomReduction;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Genus;
import org.puiseux.model.LimitExceededException;

/**
 * Refuses a curve whose genus is too large, without the resultant over Z, which alone can take
 * hours on such a curve.
 *
 * <p>The number of inner points of the Newton polygon bounds the genus from above (Baker), and that
 * clears most curves at once. The genus modulo a prime bounds it from below, whether the prime is
 * good or bad. So no curve is refused because of an unlucky prime.
 */
public final class GenusLimit {
  private GenusLimit() {}

  /**
   * Returns unless the genus is proved to exceed the limit, or is out of reach.
   *
   * @param limit the highest genus that is allowed
   * @param result the plural noun for what was asked for, such as "periods"
   */
  public static void check(BivariatePolynomial curve, int limit, String result, Work work) {
    if (InnerPoints.monomials(curve, limit + 1).size() <= limit) {
      return;
    }
    Genus genus = RiemannHurwitz.genus(curve, RandomReduction.forLowerBounds(curve, work), 0, work);
    if (genus.genusSum() > limit) {
      throw new LimitExceededException(
          result
              + " are limited to genus "
              + limit
              + (genus.components() == 1
                  ? ", and the genus of this curve is at least "
                  : ", and the genera of this curve's components add up to at least ")
              + genus.genusSum());
    }
  }
}
