package org.puiseux;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.complex.Complex;

/**
 * Follows roots in doubles, in tiny steps and with no proof. It shares no code with the library.
 *
 * @param coefficients entry [i][j] is the coefficient of y^i x^j
 */
record NaiveTracker(int[][] coefficients) {
  private static final int STEPS_PER_SEGMENT = 200;

  /** The curve as text. */
  String curve() {
    StringBuilder text = new StringBuilder("0");
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < coefficients[i].length; j++) {
        text.append("+(")
            .append(coefficients[i][j])
            .append(")*y^")
            .append(i)
            .append("*x^")
            .append(j);
      }
    }
    return text.toString();
  }

  /** The image of each sheet along a closed path, counting from 1. */
  List<Integer> follow(List<Complex> fibre, List<Complex> path) {
    List<Complex> roots = new ArrayList<>(fibre);
    for (int k = 1; k < path.size(); k++) {
      Complex from = path.get(k - 1);
      Complex whole = path.get(k).subtract(from);
      for (int step = 1; step <= STEPS_PER_SEGMENT; step++) {
        // The steps shrink towards the corners, where the critical points are near.
        double part = (1 - Math.cos(Math.PI * step / STEPS_PER_SEGMENT)) / 2;
        Complex[] polynomial = at(from.add(whole.multiply(part)));
        roots.replaceAll(y -> newton(polynomial, newton(polynomial, y)));
      }
    }
    List<Integer> images = new ArrayList<>();
    for (Complex y : roots) {
      Complex nearest =
          Collections.min(fibre, Comparator.comparingDouble(z -> z.subtract(y).abs()));
      images.add(fibre.indexOf(nearest) + 1);
    }
    return images;
  }

  private Complex[] at(Complex x) {
    Complex[] polynomial = new Complex[coefficients.length];
    for (int i = 0; i < polynomial.length; i++) {
      polynomial[i] = Complex.ZERO;
      for (int j = coefficients[i].length - 1; j >= 0; j--) {
        polynomial[i] = polynomial[i].multiply(x).add(coefficients[i][j]);
      }
    }
    return polynomial;
  }

  private static Complex newton(Complex[] polynomial, Complex y) {
    Complex value = Complex.ZERO;
    Complex slope = Complex.ZERO;
    for (int i = polynomial.length - 1; i >= 0; i--) {
      slope = slope.multiply(y).add(value);
      value = value.multiply(y).add(polynomial[i]);
    }
    return y.subtract(value.divide(slope));
  }
}
