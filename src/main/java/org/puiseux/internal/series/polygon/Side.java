package org.puiseux.internal.series.polygon;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.euclid.Euclid;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Vertex;

/**
 * A side of a Newton polygon, on the line q j + m i = l, with q positive and prime to m. It stands
 * for the series y = c x^(m/q) + ...; a rising side has m below 0, and its series are poles.
 */
public record Side(Vertex left, Vertex right, int q, int m, int l) {
  /** The side between two vertices. */
  public static Side between(Vertex left, Vertex right) {
    int width = right.i() - left.i();
    int drop = left.j() - right.j();
    int common = (int) Euclid.gcd(width, drop);
    int q = width / common;
    int m = drop / common;
    return new Side(left, right, q, m, checked((long) q * left.j() + (long) m * left.i()));
  }

  /** The sides of a polygon, from left to right. */
  public static List<Side> of(List<Vertex> polygon) {
    List<Side> sides = new ArrayList<>();
    for (int k = 1; k < polygon.size(); k++) {
      sides.add(between(polygon.get(k - 1), polygon.get(k)));
    }
    return sides;
  }

  /** The degree of the characteristic polynomial. */
  public int degree() {
    return (right.i() - left.i()) / q;
  }

  /** The monomial whose coefficient is that of T^k in the characteristic polynomial. */
  public Vertex point(int k) {
    return new Vertex(left.i() + k * q, left.j() - k * m);
  }

  /** Up to a degree in y, x^j lands at or above X^(q j - loss); at a pole m is negative. */
  public long loss(int degreeY) {
    return l - (long) Math.min(0, m) * degreeY;
  }

  /** The N for which H modulo x^N gives H(X^q, X^m Y) / X^l modulo X^length. */
  public int rowsFor(int length, int degreeY) {
    return checked((length - 1L + loss(degreeY)) / q + 1);
  }

  /** The power of X that y^i x^j becomes in H(X^q, X^m Y) / X^l; negative under the side. */
  public int height(int i, int j) {
    return checked((long) q * j + (long) m * i - l);
  }

  /** Whether the {@link #height} is below n, however large it is. */
  public boolean landsBelow(int i, int j, int n) {
    return (long) q * j + (long) m * i - l < n;
  }

  private static int checked(long exponent) {
    if (Math.abs(exponent) >= Integer.MAX_VALUE) {
      throw new LimitExceededException(
          "a series would need the power " + exponent + " of its parameter, which is past 2^31");
    }
    return (int) exponent;
  }
}
