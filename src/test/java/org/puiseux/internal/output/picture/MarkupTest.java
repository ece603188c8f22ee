package org.puiseux.internal.output.picture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MarkupTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"</text><script>alert(1)</script>", "\" onload=\"x", "&amp; ]]> <!--", "𝑥′"})
  void textStaysText(String text) {
    Xml svg =
        Xml.parse(
            new Markup().svg(9, 9, text).label(0, 0, "end").text(text).close().close().toString());
    assertEquals(text, svg.get("aria-label"));
    assertEquals(List.of(text), svg.texts("text"));
    assertEquals(2, svg.all("*").size());
  }

  @Test
  void replacesWhatXmlCannotHold() {
    String text = "a\0b" + (char) 0xD800;
    assertEquals("a�b�", Xml.parse(new Markup().element("p", text).toString()).text());
  }

  @Test
  void ticksAreRoundNumbersInsideTheRange() {
    Axis linear = new Axis("", -0.25, 0.65);
    assertEquals(
        List.of("−0.2", "0", "0.2", "0.4", "0.6"),
        linear.ticks(5).stream().map(linear::label).toList());
  }

  @Test
  void aRulerNamesItsOriginAndUnit() {
    BigDecimal tiny = new BigDecimal("3e-400");
    Ruler ruler = new Ruler(new Interval(BigDecimal.ONE.subtract(tiny), BigDecimal.ONE.add(tiny)));
    assertEquals(new Axis("(x − 1) × 10⁴⁰⁰", -3, 3), ruler.axis("x"));
  }
}
