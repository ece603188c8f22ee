package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Value;

/** The evaluations of data/cases, which come from PARI. */
class EvaluatorCasesTest {
  static Stream<Arguments> runs() throws IOException {
    return Cases.files().stream()
        .flatMap(
            file ->
                Stream.of(
                    Arguments.of(file, 10, ArithmeticKind.APFLOAT),
                    Arguments.of(file, 55, ArithmeticKind.AUTO)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void valuesMatchTheReference(Path file, int digits, ArithmeticKind kind) throws IOException {
    JsonNode reference = Cases.read(file);
    Evaluator f =
        Evaluator.of(
            Cases.curve(reference), Options.defaults().withDigits(digits).withArithmetic(kind));
    for (JsonNode sample : reference.get("evaluations")) {
      List<Value> left = new ArrayList<>(f.at(sample.get("x").asText()).values());
      assertEquals(sample.get("values").size(), left.size());
      for (JsonNode value : sample.get("values")) {
        BigDecimal re = new BigDecimal(value.get("re").asText());
        BigDecimal im = new BigDecimal(value.get("im").asText());
        Ball expected = new Ball(re, im, re.abs().add(im.abs()).movePointLeft(58));
        Optional<Value> found = left.stream().filter(v -> expected.overlaps((Ball) v)).findFirst();
        assertTrue(found.isPresent(), expected + " is not among " + left);
        ClosedForms.assertTight(found.get(), digits);
        left.remove(found.get());
      }
    }
  }
}
