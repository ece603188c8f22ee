package org.puiseux.internal.input.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.puiseux.internal.input.curves.naming.Variables;

class ParsedCurveTest {
  @Test
  void newVariablesAvoidTheNamesOfTheCurveAndItsField() {
    ParsedCurve curve =
        ParsedCurve.of(
            "t1^2 - c*t", GivenField.parse("c^2-2@1.4"), new Variables("t", "t1"), false);
    assertEquals("n", curve.newVariable("n"));
    assertEquals("c1", curve.newVariable("c"));
    assertEquals("t2", curve.newVariable("t"));
  }
}
