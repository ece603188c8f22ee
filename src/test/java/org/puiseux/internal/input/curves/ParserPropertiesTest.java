package org.puiseux.internal.input.curves;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.puiseux.internal.algebra.number.ExactPoint;
import org.puiseux.internal.input.curves.tokens.Source;
import org.puiseux.model.Rational;

class ParserPropertiesTest {
  @Property(tries = 150, seed = "6")
  void validTextHasItsValueAndPrintsBack(@ForAll long seed) {
    ParserFuzz.checkValid(seed);
  }

  @Property(tries = 300, seed = "6")
  void damagedTextIsRefusedOrPrintsBack(@ForAll long seed) {
    ParserFuzz.checkDamaged(seed);
  }

  @Property(tries = 60, seed = "6")
  void wrappedCurveHasItsValue(@ForAll long seed) {
    ParserFuzz.checkWrapped(seed);
  }

  @Property(tries = 60, seed = "6")
  void closedFormLiesOnItsCurve(@ForAll long seed) {
    ParserFuzz.checkClosedForm(seed);
  }

  @Property(tries = 200, seed = "6")
  void damagedMatrixIsRefusedOrPrintsBack(@ForAll long seed) {
    ParserFuzz.checkDamagedMatrix(seed);
  }

  @Property(tries = 200, seed = "6")
  void damagedPointFileIsReadToItsEnd(@ForAll long seed) {
    ParserFuzz.checkPointFile(seed);
  }

  @Property(tries = 300, seed = "6")
  void plainNumberAgreesWithBigDecimal(@ForAll BigDecimal re, @ForAll BigDecimal im) {
    BigDecimal small = im.scaleByPowerOfTen(-30);
    String text = re.toPlainString() + (small.signum() < 0 ? "" : "+") + small + "*I";
    ExactPoint expected = PlainNumber.point(Rational.of(re), Rational.of(small));
    assertEquals(expected, PlainNumber.parse(text));
    assertEquals(expected, Numbers.parse(new Source("it", text), GivenField.NONE));
  }
}
