package org.puiseux;

import org.puiseux.internal.series.modular.PrimeSearch;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;

/** Primes modulo which a curve keeps its polygon trees. */
public final class GoodPrimes {
  private GoodPrimes() {}

  /**
   * One prime for all the points, found as {@link Options#withPrime} says, and the verdict on it.
   * Only a {@link PrimeChoice.Given} or a {@link PrimeChoice.MonteCarlo} prime can be bad.
   *
   * @throws InvalidInputException if the points cannot be read, or a given number is not prime
   * @throws LimitExceededException if the deterministic prime would be too long to use
   */
  public static PrimeReport find(Curve curve, Points points, Options options) {
    // Finding the nearest critical point needs a good prime, so that step uses the default one. The
    // prime under test may be bad, and is only judged.
    return PolygonTrees.run(
        curve,
        points,
        options.withPrime(new PrimeChoice.FirstGood()),
        (grouping, selection) ->
            new PrimeSearch(grouping.charts(selection), options.work()).report());
  }
}
