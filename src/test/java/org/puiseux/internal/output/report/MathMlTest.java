package org.puiseux.internal.output.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.output.picture.Xml;

class MathMlTest {
  @ParameterizedTest
  @CsvSource({
    "x_1^2, <msup><msub><mi>x</mi><mn>1</mn></msub><mn>2</mn></msup>",
    "t^(-2), <msup><mi>t</mi><mrow><mo form=\"prefix\">−</mo><mn>2</mn></mrow></msup>",
    "1/3*sqrt(2), <mfrac><mn>1</mn><mn>3</mn></mfrac><msqrt><mn>2</mn></msqrt>",
    "3*2^(1/3),"
        + " <mn>3</mn><mo>·</mo><msup><mn>2</mn><mrow><mfrac><mn>1</mn><mn>3</mn></mfrac></mrow></msup>",
    "2e-9i, <mrow><mn>2</mn><mo>·</mo><msup><mn>10</mn><mn>−9</mn></msup></mrow><mi>i</mi>",
    "(1 - e)*t, <mrow><mo>(</mo><mn>1</mn><mo>−</mo><mi>e</mi><mo>)</mo></mrow><mi>t</mi>",
    "1/1000000000000, <mfrac><mn>1</mn><mrow><msup><mn>10</mn><mn>12</mn></msup></mrow></mfrac>",
    "a<b, <mi>a</mi><mi>&lt;</mi><mi>b</mi>"
  })
  void setsOneSummand(String formula, String expected) {
    assertEquals("<math>" + expected + "</math>", MathMl.of(formula).toString());
  }

  @Test
  void aLineCanBreakBeforeEachSummand() {
    Xml line = Xml.parse("<p>" + MathMl.of("y = -1 + (2 - i)*t + O(t^2)") + "</p>");
    assertEquals(List.of("y", "=−1", "+(2−i)t", "+O(t2)"), line.texts("math"));
  }
}
