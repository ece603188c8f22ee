package org.puiseux.internal.integrals.differentials;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.Cases;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.Syntax;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.input.curves.naming.Variables;
import org.puiseux.internal.input.curves.values.Basis;
import org.puiseux.internal.work.Work;

class HolomorphicDifferentialsTest {
  @ParameterizedTest
  @MethodSource("org.puiseux.PeriodsTest#references")
  void theBasisIsSageMaths(Path file) throws IOException {
    JsonNode reference = Cases.read(file);
    List<String> expected = new ArrayList<>();
    reference.get("differentials").forEach(p -> expected.add(p.asText()));
    assertBasis(reference.get("curve").asText(), expected);
  }

  /**
   * Each curve is w^2 = f(x), with the differential dx / w, in other coordinates. Where 2147483629
   * occurs, the first two primes agree on a wrong guess, which the proof must reject.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          (y-x^2)^2-(x^2+1)^4*(x^3-x+1);      (x^2+1)^2
          (y-x)^2-(x^9-x-1)^2*(x^3-x+1);      x^9-x-1
          (x^9-2)^4*y^2-(x^3-x+1);            (x^9-2)^2
          (y-1)^2-(x-I/3)^4*(x^3-x+1);        (x-I/3)^2
          y^2-(x^5-I*x-3)^2*(x^3-x+1);        x^5-I*x-3
          y^2-(x^9-1-2147483647*2147483629)^2*(x^3-2); x^9-1-2147483647*2147483629
          y^2-(x-1-2147483647*2147483629)^2*(x^3-2);   x-1-2147483647*2147483629
          y^2-(2147483647*x-1)^2*(x^3-2);     x-1/2147483647
          """)
  void hiddenEllipticCurvesHaveTheirOneDifferential(String curve, String numerator) {
    assertBasis(curve, List.of(numerator));
  }

  /**
   * The generator is no algebraic integer, and the singular points are poles above its cube roots.
   */
  @Test
  void theBasisLiesOverTheFieldOfTheCurve() {
    Curve curve =
        Curve.parse("(x^3-a)^2*(y-a*x)^2-(x^5-x-a)", Syntax.defaults().withField("3*a^3-a-1@0.85"));
    assertEquals(List.of("x^3 - a", "x^4 - a*x"), Periods.differentials(curve, Options.defaults()));
  }

  private static void assertBasis(String curve, List<String> expected) {
    CriticalLocus locus = Curves.locus(curve);
    List<String> found =
        HolomorphicDifferentials.basis(locus, expected.size(), Work.sequential()).stream()
            .map(p -> text(p))
            .toList();
    assertEquals(expanded(expected), expanded(found));
  }

  private static List<String> expanded(List<String> polynomials) {
    return polynomials.stream().map(p -> text(Curves.of("y^12+x+y*(" + p + ")"))).toList();
  }

  private static String text(BivariatePolynomial p) {
    return Basis.powers(p.field()).polynomial(p, new Variables("x", "y")).toString();
  }
}
