package org.puiseux.model;

import java.util.List;
import java.util.OptionalInt;

/**
 * The image of a divisor D of degree 0 under Abel's map. By Abel's theorem, n D is principal
 * exactly if n times every coordinate is an integer. Balls can prove that this fails, but never
 * that it holds.
 *
 * @param differentials as in {@link PeriodMatrix#differentials}
 * @param value for P - Q, the integrals of the differentials from Q to P, up to a period
 * @param coordinates the 2g real coordinates of the value in the columns of {@link
 *     PeriodMatrix#periods}, from about -1/2 to 1/2
 * @param order the least n up to {@code maxOrder} for which n D may be principal; for every smaller
 *     n, or for all of them if it is empty, n D is proved not to be
 * @param maxOrder the largest n that was tried
 * @param places the terms of D as they were read, in their order
 * @param numerators the same polynomials as the differentials, as values
 * @param normalised A^-1 times the value, where (A B) are the periods: the argument z of a theta
 *     function
 * @param riemannMatrix A^-1 B on the same cycles, row by row: the argument tau of that function
 * @param reduced whether the cycles are those that make the Riemann matrix Siegel-reduced
 */
public record AbelImage(
    List<String> differentials,
    List<Ball> value,
    List<Ball> coordinates,
    OptionalInt order,
    int maxOrder,
    List<DivisorPlace> places,
    List<Polynomial> numerators,
    List<Ball> normalised,
    List<List<Ball>> riemannMatrix,
    boolean reduced) {
  /** Copies the lists. */
  public AbelImage {
    differentials = List.copyOf(differentials);
    value = List.copyOf(value);
    coordinates = List.copyOf(coordinates);
    places = List.copyOf(places);
    numerators = List.copyOf(numerators);
    normalised = List.copyOf(normalised);
    riemannMatrix = riemannMatrix.stream().<List<Ball>>map(List::copyOf).toList();
  }

  /**
   * An image without places, normalised value and Riemann matrix, whose differentials are known
   * only as text.
   */
  public AbelImage(
      List<String> differentials,
      List<Ball> value,
      List<Ball> coordinates,
      OptionalInt order,
      int maxOrder) {
    this(
        differentials,
        value,
        coordinates,
        order,
        maxOrder,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        false);
  }
}
