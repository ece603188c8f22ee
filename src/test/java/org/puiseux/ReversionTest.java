package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.InvalidInputException;

/** Texts with a reversion. The terms are those of Lagrange's formula. */
class ReversionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serreverse(x - x^2 - x^3)                    | y^3 + y^2 - y + x         | 0,1,1,3,10,38
          G.f.: A(x) = (1/x)*Series_Reversion( x*(1-x)^2 ). | x^2*A^3 - 2*x*A^2 + A - 1 | 1,2,7,30,143
          serreverse(x*sqrt(1+x))                      | y^3 + y^2 - x^2           | 0,1,-1/2,5/8
          serreverse(-x*(1+x)^(1/2))                   | y^3 + y^2 - x^2           | 0,-1,-1/2,-5/8
          serreverse((1 - sqrt(1-4*x))/2)              | y + x^2 - x               | 0,1,-1
          serreverse(serreverse(x - x^2))              | y + x^2 - x               | 0,1,-1
          serreverse(y - y^2)                          | w^2 - w + y               | 0,1,1,2,5
          x/serreverse(x - x^2)                        | y^2 - y + x               | 1,-1,-1,-2,-5
          (serreverse(x - x^2)/x)^(-1/2)               | y^4 - y^2 + x             | 1,-1/2,-5/8
          2*serreverse(x - x^2) + sqrt(1 - 4*x)        | y - 1                     | 1
          serreverse(x - x^2) - serreverse(x - x^2)    | y                         | 0
          """)
  void curvesAndSeries(String text, String polynomial, String start) {
    Curve curve = Curve.parse(text);
    assertEquals(polynomial, curve.toString());
    assertEquals(
        start,
        curve.asymptotics().first().stream()
            .limit(start.split(",").length)
            .map(c -> c.exact().orElseThrow().toString())
            .collect(Collectors.joining(",")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          serreverse(1 + x)             | begins with the power 0
          serreverse(x^2)               | begins with the power 2
          serreverse(x - x)             | first power
          1/serreverse(x - x^2)         | pole of order 1
          1/(serreverse(x) - x)         | division by zero
          sqrt(serreverse(x - x^2))     | whole powers
          y = serreverse(x - y)         | function cannot stand
          y^2 = serreverse(x - x^2)     | as in y = serreverse
          serreverse(x - x^2 + O(x^9))  | O-term
          """)
  void refusals(String text, String words) {
    String message =
        assertThrows(InvalidInputException.class, () -> Curve.parse(text)).getMessage();
    assertTrue(message.contains(words), message);
  }
}
