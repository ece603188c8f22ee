package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.surface.DivisorTerm;
import org.puiseux.internal.surface.paths.PuncturedPlane;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;

class PlaceReaderTest {
  private static List<DivisorTerm> divisor(String equation, String text) {
    Curve curve = Curve.parse(equation);
    Work work = Work.sequential();
    PuncturedPlane plane = new PuncturedPlane(curve.surface(), List.of(), 20, work);
    return new PlaceReader(curve, plane, Optional.empty()).divisor(Divisor.parse(text), 20, work);
  }

  @Test
  void termsHaveTheirFactorsAndPlaces() {
    List<DivisorTerm> terms =
        divisor("x*y^2-y+1", "-[0,5] + 3*[0,infinity] -2[near(0.3),0]+[infinity,#1] + [(1+I)/2,0]");
    assertEquals(List.of(-1, 3, -2, 1, 1), terms.stream().map(DivisorTerm::factor).toList());
    assertEquals(
        List.of(1, 1, 2, 2, 1), terms.stream().map(term -> term.place().ramification()).toList());
    assertEquals(
        List.of(false, true, false, false, false),
        terms.stream().map(term -> term.place().isPole()).toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[0,0]|as [0,#1] or [0,#2]",
        "[3,I]|equally near",
        "[0,#3]|they are #1 to #2",
        "[0,#x]|not a whole number",
        "[0,infinity]|finite at every place",
        "[infinity,1]|write infinity",
        "[3,6] [3,-6]|from '[3,-6]' on",
        "[3,6]+|from '+' on",
        "[near(1)+1,2]|without an offset",
        "[3]|an x and a y"
      })
  void refusalsNameTheirCause(String text, String cause) {
    String message =
        assertThrows(InvalidInputException.class, () -> divisor("y^2-x^2*(1+x)", text))
            .getMessage();
    assertTrue(message.contains(cause), message);
  }
}
