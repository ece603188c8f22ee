package org.puiseux.internal.algebra.number;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.algebra.field.NumberFieldElement;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.model.Rational;

/** Signs of real numbers in a field that is not real, where balls have complex midpoints. */
class ExactPointsTest {
  private static final NumberField FIELD =
      GivenField.parse("a^8-a^7+a^5-a^4+a^3-a+1@0.91+0.41*I").field();

  /** With a = exp(2 pi i / 15), this is 2 cos(2 pi / 5) = (sqrt(5) - 1) / 2. */
  private static final NumberFieldElement GOLDEN =
      FIELD.power(FIELD.generator(), 3).add(FIELD.power(FIELD.generator(), 12));

  private static final BigDecimal DECIMAL =
      BigDecimal.valueOf(1.25).sqrt(new MathContext(100)).subtract(BigDecimal.valueOf(0.5));

  @Test
  void theCubeOfATinyPositiveNumberIsNotNegative() {
    NumberFieldElement tiny =
        GOLDEN
            .scale(Rational.of(9746))
            .subtract(
                NumberFieldElement.of(Rational.of(new BigDecimal("6023.359254349321736737"))));
    assertFalse(ExactPoints.isNegative(new ExactPoint(FIELD, FIELD.power(tiny, 3))));
  }

  /** The differences are about as small as the radius of the first ball. */
  @Test
  void tinyDifferencesHaveTheirSigns() {
    for (int factor : IntStream.rangeClosed(1, 40).toArray()) {
      for (RoundingMode mode : new RoundingMode[] {RoundingMode.UP, RoundingMode.DOWN}) {
        BigDecimal near = DECIMAL.multiply(BigDecimal.valueOf(factor)).setScale(36, mode);
        NumberFieldElement tiny =
            GOLDEN.scale(Rational.of(factor)).subtract(NumberFieldElement.of(Rational.of(near)));
        assertEquals(mode == RoundingMode.UP, ExactPoints.isNegative(new ExactPoint(FIELD, tiny)));
      }
    }
  }
}
