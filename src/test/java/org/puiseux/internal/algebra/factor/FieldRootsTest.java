package org.puiseux.internal.algebra.factor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.ParsedCurve;

/** Planted roots in number fields. */
class FieldRootsTest {
  /** The powers of the second field's generator do not span its integers: a^2 / 2 is one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a^10-a-1@1.08         | x^3-2   | x-a; x-3*a^7+a/5-11; 7*x-a^9+1000*a^2
          a^4-2*a^2+9@1.41+I    | x^2-5   | x^2-2; x^2+1
          a^3-a/2-1/3@0.93      | x^2-7   | x-a; x+a^2-4
          a^6+a^3+1@0.77+0.64*I | x^2-a-5 | x^9-1
          """)
  void theRootsAreSplitOff(String field, String rest, String split) {
    ExactPolynomial f = read(field, "(" + rest + ")*(" + split.replace("; ", ")*(") + ")");
    List<List<NumberFieldElement>> factors = FieldRoots.split(f.field(), f.coefficients());
    Set<List<NumberFieldElement>> planted =
        Stream.of(split.split("; "))
            .flatMap(text -> ExactPolynomials.factors(read(field, text)).stream())
            .map(ExactPolynomial::coefficients)
            .collect(Collectors.toSet());
    assertEquals(read(field, rest).coefficients(), factors.remove(factors.size() - 1));
    assertEquals(planted, new HashSet<>(factors));
  }

  private static ExactPolynomial read(String field, String text) {
    return ParsedCurve.of("y+" + text, GivenField.parse(field), null, false)
        .curve()
        .coefficients()
        .get(0);
  }
}
