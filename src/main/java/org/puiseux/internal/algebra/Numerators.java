package org.puiseux.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.model.Rational;

/** Coordinates, as integers over one denominator. */
public record Numerators(List<BigInteger> integers, BigInteger denominator) {
  public static Numerators of(List<Rational> coordinates) {
    BigInteger denominator = BigInteger.ONE;
    for (Rational coordinate : coordinates) {
      denominator = lcm(denominator, coordinate.denominator());
    }
    List<BigInteger> integers = new ArrayList<>();
    for (Rational coordinate : coordinates) {
      integers.add(coordinate.numerator().multiply(denominator.divide(coordinate.denominator())));
    }
    return new Numerators(integers, denominator);
  }

  /** The coordinates of many elements, each starting at a multiple of the stride. */
  static Numerators joined(List<Numerators> elements, int stride) {
    BigInteger denominator = BigInteger.ONE;
    for (int k = elements.size() - 1; k >= 0; k--) {
      denominator = lcm(denominator, elements.get(k).denominator());
    }
    List<BigInteger> integers = new ArrayList<>();
    for (Numerators element : elements) {
      BigInteger factor = denominator.divide(element.denominator());
      for (int i = 0; i < stride; i++) {
        integers.add(element.get(i).multiply(factor));
      }
    }
    return new Numerators(integers, denominator);
  }

  private static BigInteger lcm(BigInteger a, BigInteger b) {
    return a.multiply(b.divide(b.gcd(a.mod(b))));
  }

  int size() {
    return integers.size();
  }

  BigInteger get(int k) {
    return k < size() ? integers.get(k) : BigInteger.ZERO;
  }

  BigInteger[] toArray() {
    return integers.toArray(new BigInteger[0]);
  }
}
