package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.DominantSingularity;
import org.puiseux.model.Listener;
import org.puiseux.model.Value;

/** Amplitudes and next radii of functions whose singular terms can be read off by hand. */
class AmplitudesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          x*y^2 - y + 1                       | -2                 | c + 2
          (1 - x - sqrt(1-2*x-3*x^2))/(2*x^2) | -5.196152422706632 | c^2 - 27
          1/(1 - x - x^2)                     | 0.723606797749979  | 5*c^2 - 5*c + 1
          3/(1 - 2*x)^2 + sqrt(1 - x)         | 3                  | c - 3
          y = (2 - 2*x)^(1/3)                 | 1.259921049894873  | c^3 - 2
          y = (2 - 2*x)^(-2/3)                | 0.629960524947437  | 4*c^3 - 1
          # Whole powers come before the singular one, whose root is negative.
          y = 1 + x^2 - (3 - 3*x)^(5/2)       | -15.58845726811990 | c^2 - 243
          # The ramification is 6, but the exponent has the denominator 2.
          y = sqrt(2 - 2*x) + (1 - x)^(2/3)   | 1.414213562373095  | c^2 - 2
          # The amplitude lies outside the field of the point.
          y = sqrt(1 - x)*(1 + sqrt(1 + x/2)) | 2.224744871391589  | 2*c^2 - 4*c - 1
          y = sqrt(3 + x)/(1 - x)             | 2                  | c - 2
          y = sqrt(2)*sqrt(1 - x)             | 1.414213562373095  | c^2 - 2
          y = sqrt(1 - sqrt(2)*x - x^2)       | 1.126032500610494  | c^4 - 6*c^2 + 6
          y = (1 + sqrt(2))/(1 - x)           | 2.414213562373095  | c - 1 - sqrt(2)
          y = sqrt(1 - 4*c)                   | 1                  | c1 - 1
          """)
  void amplitudes(String text, double value, String polynomial) {
    DominantSingularity singularity = Curve.parse(text).asymptotics().singularities().get(0);
    assertEquals(value, singularity.amplitude().orElseThrow().re().doubleValue(), 1e-13);
    assertEquals(polynomial, singularity.amplitudePolynomial().orElseThrow().toString());
  }

  @Test
  void noPolynomialPastTheLimit() {
    DominantSingularity singularity =
        Curve.parse("1/(1 - 2*x - x^25)").asymptotics().singularities().get(0);
    assertEquals(1, singularity.amplitude().orElseThrow().re().doubleValue(), 1e-5);
    assertEquals(Optional.empty(), singularity.amplitudePolynomial());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          y = sqrt(1-x) + 1/(3+x)                       | 3
          # The series is analytic at the critical points -1 and 1/2.
          y = (1+x)*(1-2*x)*sqrt(1-x)/(1+x/2)           | 2
          y = (1-6/5*x+x^2)*sqrt(1-x)/(1+x/2)           | 2
          y = (1 - 1e-40 + x)*sqrt(1-x)/(1+x/2)         | 2
          y = (1 + 1e-40 + x)*sqrt(1-x)/(1+x/2)         | 1
          y = sqrt(1-x^2)                               |
          y = 1 + x                                     |
          """)
  void nextRadius(String text, Double distance) {
    Value next = Curve.parse(text).asymptotics().nextRadius().orElseThrow();
    assertEquals(
        distance, next instanceof Ball ball ? Double.valueOf(ball.re().doubleValue()) : null);
  }

  @Test
  void warnsOnlyOfANearPoint() {
    List<String> notes = new ArrayList<>();
    Options options =
        Options.defaults()
            .withListener(
                new Listener() {
                  @Override
                  public void note(String message) {
                    notes.add(message);
                  }
                });
    Asymptotics.of(Curve.parse("sqrt(1-x) + 1/(1+x/1.1)"), List.of(), options);
    assertEquals(List.of(), notes);
    CoefficientGrowth near =
        Asymptotics.of(Curve.parse("sqrt(1-x) + 1/(1+x/1.0001)"), List.of(), options);
    assertEquals(Optional.of(BigInteger.valueOf(46_000)), near.slowUntil());
    assertTrue(notes.get(0).contains("may be poor until n is about 46000"), notes::toString);
  }
}
