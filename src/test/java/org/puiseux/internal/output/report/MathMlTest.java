package org.puiseux.internal.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.internal.output.picture.Xml;
import org.puiseux.model.Formula;
import org.puiseux.model.Rational;

class MathMlTest {
  private static final Formula T = Formula.symbol("t");

  static Stream<Arguments> summands() {
    Formula two = Formula.number("2");
    return Stream.of(
        arguments(
            Formula.symbol("x_1").power(2),
            "<msup><msub><mi>x</mi><mn>1</mn></msub><mn>2</mn></msup>"),
        arguments(
            T.power(-2),
            "<msup><mi>t</mi><mrow><mo form=\"prefix\">−</mo><mn>2</mn></mrow></msup>"),
        arguments(
            Formula.number(Rational.of(1, 3)).times(Formula.call("sqrt", two)),
            "<mfrac><mn>1</mn><mn>3</mn></mfrac><msqrt><mn>2</mn></msqrt>"),
        arguments(
            Formula.number("3").times(two.power(Rational.of(1, 3))),
            "<mn>3</mn><mo>·</mo><msup><mn>2</mn><mrow><mfrac><mn>1</mn><mn>3</mn></mfrac></mrow></msup>"),
        arguments(
            Formula.number("2e-9").times("", Formula.symbol("i")),
            "<mrow><mn>2</mn><mo>·</mo><msup><mn>10</mn><mn>−9</mn></msup></mrow><mi>i</mi>"),
        arguments(
            difference(Formula.ONE, "e").times(T),
            "<mrow><mo>(</mo><mn>1</mn><mo>−</mo><mi>e</mi><mo>)</mo></mrow><mi>t</mi>"),
        arguments(
            Formula.number(Rational.of(1, 1_000_000_000_000L)),
            "<mfrac><mn>1</mn><mrow><msup><mn>10</mn><mn>12</mn></msup></mrow></mfrac>"),
        arguments(Formula.symbol("a<b"), "<mi>a&lt;b</mi>"));
  }

  @ParameterizedTest
  @MethodSource("summands")
  void setsOneSummand(Formula formula, String expected) {
    assertEquals("<math>" + expected + "</math>", MathMl.of(formula).toString());
  }

  @Test
  void aLineCanBreakBeforeEachSummand() {
    Formula series =
        Formula.sum(
            List.of(
                Formula.number("-1"),
                difference(Formula.number("2"), "i").times(T),
                Formula.call("O", T.power(2))));
    Xml line = Xml.parse("<p>" + MathMl.of(Formula.symbol("y"), series) + "</p>");
    assertEquals(List.of("y", "=−1", "+(2−i)t", "+O(t2)"), line.texts("math"));
  }

  private static Formula difference(Formula first, String symbol) {
    return Formula.sum(List.of(first, Formula.symbol(symbol).negate()));
  }
}
