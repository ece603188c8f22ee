package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** The reference cases of data/cases, which come from SageMath, Arb and PARI. */
class ExpandCasesTest {
  private static final int REFERENCE_DIGITS = 58;

  static Stream<Arguments> runs() throws IOException {
    return Cases.files().stream()
        .flatMap(
            file ->
                Stream.of(
                    Arguments.of(file, 10, ArithmeticKind.AUTO),
                    Arguments.of(file, 55, ArithmeticKind.AUTO),
                    Arguments.of(file, 30, ArithmeticKind.APFLOAT)));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void seriesMatchTheReference(Path file, int digits, ArithmeticKind kind) throws IOException {
    JsonNode reference = Cases.read(file);
    List<Expansion> points =
        Puiseux.expand(
            Cases.curve(reference),
            Points.all(),
            Options.defaults().withOrder(2).withDigits(digits).withArithmetic(kind));
    assertEquals(reference.get("points").size(), points.size());
    for (JsonNode expected : reference.get("points")) {
      Expansion point = find(points, expected.get("x"));
      assertEquals(Cases.tree(expected.get("tree")), point.tree());
      assertTrue(Series.agree(point.branches(), branches(expected)), "series at " + point.x());
      assertTrue(point.branches().stream().allMatch(branch -> Series.isTight(branch, digits)));
      assertTrue(!(point.x() instanceof Ball x) || Series.isTight(x, digits, BigDecimal.ONE));
      assertRadius(point, expected, reference.get("points"));
    }
  }

  /** The radius is a lower bound on the distance to the next point, and a close one. */
  private static void assertRadius(Expansion point, JsonNode self, JsonNode all) {
    Optional<BigDecimal> distance = Optional.empty();
    for (JsonNode other : all) {
      if (!other.equals(self) && other.get("x").isObject()) {
        distance =
            Stream.concat(distance.stream(), distance(self.get("x"), ball(other.get("x"))).stream())
                .min(Comparator.naturalOrder());
      }
    }
    assertEquals(distance.isPresent(), point.radius().isPresent());
    if (distance.isPresent()) {
      double ratio =
          point.radius().orElseThrow().divide(distance.get(), MathContext.DECIMAL64).doubleValue();
      assertTrue(ratio <= 1 && ratio > 0.9999, "radius over distance: " + ratio);
    }
  }

  private static Optional<BigDecimal> distance(JsonNode from, Ball to) {
    if (from.isObject()) {
      Ball x = ball(from);
      return Optional.of(
          Series.size(
              new Ball(x.re().subtract(to.re()), x.im().subtract(to.im()), BigDecimal.ZERO)));
    }
    return to.containsZero()
        ? Optional.empty()
        : Optional.of(BigDecimal.ONE.divide(Series.size(to), MathContext.DECIMAL64));
  }

  private static Expansion find(List<Expansion> points, JsonNode x) {
    List<Expansion> found =
        points.stream()
            .filter(
                point ->
                    point.x() instanceof Ball ball
                        ? x.isObject() && ball.overlaps(ball(x))
                        : x.isTextual())
            .toList();
    assertEquals(1, found.size(), "balls that hold " + x);
    return found.get(0);
  }

  private static Ball ball(JsonNode value) {
    return Series.near(
        new BigDecimal(value.get("re").asText()),
        new BigDecimal(value.get("im").asText()),
        REFERENCE_DIGITS);
  }

  private static List<Branch> branches(JsonNode point) {
    List<Branch> branches = new ArrayList<>();
    for (JsonNode branch : point.get("branches")) {
      List<Term> terms = new ArrayList<>();
      branch.get("terms").forEach(term -> terms.add(new Term(term.get("k").asInt(), ball(term))));
      branches.add(
          new Branch(
              branch.get("ramification").asInt(),
              branch.get("regularity").asInt(),
              branch.get("order").asInt(),
              terms));
    }
    return branches;
  }
}
