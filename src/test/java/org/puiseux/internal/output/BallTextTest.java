package org.puiseux.internal.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.model.Ball;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;

class BallTextTest {
  @ParameterizedTest
  @CsvSource({
    "0.25, 0, 0, 0.25",
    "1200, 0, 0, 1200",
    "1e400, 0, 0, 1e400",
    "0.249999999999999999999999999999998, 1e-47, 4e-33, 0.25",
    "1e-47, -4.00000000000000001, 3e-17, -4i",
    "0, 1, 0, i",
    "-1, -1, 0, -1 - i",
    "1e-47, -2e-47, 1e-40, 0",
    "1.41421356237, 0, 3e-8, 1.4142136",
    "1.41421356237, 0, 6e-8, 1.414214",
    "123456789, 0, 300, 1.23457e8",
    "0.00001234, 2.5e-9, 0, 0.00001234 + 2.5e-9i",
    "0.3, 0.3, 0.1, 0.3 + 0.3i"
  })
  void showsProvedDigitsOnly(BigDecimal re, BigDecimal im, BigDecimal rad, String expected) {
    assertEquals(expected, BallText.of(new Ball(re, im, rad)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "LATEX | 1.5 - 2 \\cdot 10^{-9} \\, i",
        "GP | 1.5 - 2e-9*I",
        "MAPLE | 1.5 - 2e-9*I",
        "MATHEMATICA | 1.5`30 - 2`30*^-9*I",
        "SAGE | CF('1.5', '-2e-9')"
      })
  void spellsNumbersForEachSystem(Notation notation, String expected) {
    Ball ball = new Ball(new BigDecimal("1.5"), new BigDecimal("-2e-9"), BigDecimal.ZERO);
    assertEquals(expected, new BallText(notation, 30).number(ball));
  }

  @Property(seed = "1", tries = 300)
  void decimalsReadBackExactly(
      @ForAll long digits, @ForAll @IntRange(min = -40, max = 40) int scale) {
    BigDecimal number = new BigDecimal(BigInteger.valueOf(digits).pow(3), scale);
    assertEquals(0, number.compareTo(new BigDecimal(DecimalText.of(number))));
  }

  @Property(seed = "2", tries = 300)
  void lastDigitIsOffByLessThanOne(
      @ForAll @LongRange(min = 1_000_000) long digits,
      @ForAll @IntRange(min = 1, max = 9999) int error,
      @ForAll @IntRange(min = -40, max = 40) int scale) {
    BigDecimal mid = BigDecimal.valueOf(digits, scale);
    BigDecimal rad = BigDecimal.valueOf(error, scale);
    BigDecimal shown = new BigDecimal(BallText.of(new Ball(mid, BigDecimal.ZERO, rad)));
    assertTrue(shown.subtract(mid).abs().add(rad).compareTo(shown.ulp()) < 0);
  }

  @Test
  void sumsPlaceSignsAndBrackets() {
    Formula t = Formula.symbol("t");
    Formula complex = Formula.sum(List.of(Formula.number("-2"), Formula.symbol("i")));
    SumBuilder sum =
        new SumBuilder()
            .add(Formula.number("-1"), t)
            .add(Formula.ZERO, t.power(2))
            .add(Formula.number("-8"), t.power(3));
    assertEquals("-t - 8*t^3 + (-2 + i)*t^4", sum.add(complex, t.power(4)).formula().toString());
    assertEquals(
        "t + 2", new SumBuilder().add(t).subtract(Formula.number("-2")).formula().toString());
    assertEquals("t - (-2 + i)", new SumBuilder().add(t).subtract(complex).formula().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "MATHEMATICA | 0.33333333333333333333333 | 0 | 4e-9 | 0.33333333`7",
        "MATHEMATICA | 1 | 0 | 4e-9 | 1`8",
        "MATHEMATICA | 1 | 3e-8 | 4e-9 | 1`8 + 3``8*^-8*I",
        "MATHEMATICA | 1 | -1 | 0 | 1 - I",
        "MAPLE | 1 | -1 | 4e-9 | 1.0 - 1.0*I",
        "GP | 0 | 12 | 4e-9 | 12.0*I",
        "GP | 12 | 0 | 0 | 12",
        "SAGE | 1 | 0 | 4e-9 | CF('1')",
        "SAGE | 0 | 0 | 4e-9 | 0"
      })
  void systemsAreToldOnlyWhatIsProved(
      Notation notation, BigDecimal re, BigDecimal im, BigDecimal rad, String expected) {
    assertEquals(expected, new BallText(notation, 30).number(new Ball(re, im, rad)));
  }
}
