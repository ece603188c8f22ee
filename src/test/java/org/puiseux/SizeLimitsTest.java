package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.cli.Cli;

/** Fermat's curve of degree n has genus (n - 1)(n - 2) / 2, and n finite critical points. */
class SizeLimitsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "periods y^47+x^47-1 | limited to genus 1000, and the genus of this curve is at least 1035",
        "periods --reduce y^2-x^2003+1 | at least 1001",
        "abel --divisor [0,1]-[1,0] y^47+x^47-1 | limited to genus 1000",
        "periods (y^40+x^40-1)*(y^40+x^40-2) | add up to at least 1482",
        "periods --differentials y^450+x^450-1 | limited to genus 100000",
        "periods y^400+x^400+x*y+x+1 | terms, and the limit for this request is 100000",
        "report y^450+x^450-1 | 450 sheets and at least 450 critical points"
      })
  void tooLargeCurveIsRefusedWithTheLimit(String words, String message) {
    Cli.run(words.split(" ")).assertRefused(3, message);
  }

  @Test
  void largeNewtonPolygonAloneIsNoReasonToRefuse() {
    // The polygon has 1,035 inner points, but t = y / (x - 1) parametrises the curve.
    assertEquals(List.of(), Periods.of(Curve.parse("y^47 - x*(x-1)^46")).differentials());
  }

  @Test
  void differentialsAloneMayHaveHigherGenus() {
    List<String> basis = Periods.differentials(Curve.parse("y^47+x^47-1"), Options.defaults());
    assertEquals(1035, basis.size());
  }
}
