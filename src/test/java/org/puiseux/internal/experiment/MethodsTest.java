package org.puiseux.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.puiseux.Cases;
import org.puiseux.Curve;
import org.puiseux.Syntax;
import org.puiseux.internal.algebra.number.ComplexEmbedding;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.series.BallPolynomial;
import org.puiseux.internal.curve.BivariatePolynomial;
import org.puiseux.internal.experiment.floating.Doubles;
import org.puiseux.internal.experiment.floating.NewtonPuiseux;
import org.puiseux.internal.experiment.floating.ThresholdJudge;
import org.puiseux.internal.experiment.statistics.Summary;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Rational;

/** The methods and families, against closed forms and the reference cases. */
class MethodsTest {
  @Test
  void theRecursionGivesTheCatalanNumbersAndThePole() {
    BivariatePolynomial exact = new Subject(Curve.parse("x*y^2-y+1")).surface().curve();
    Doubles doubles = new Doubles();
    List<BallPolynomial> curve =
        new ComplexEmbedding(Arithmetic.strict(100), exact.field()).of(exact.coefficients());
    List<Cycle> cycles =
        new NewtonPuiseux<Complex>(doubles, Rational.of(8))
            .cycles(curve, ComplexBall.ZERO, new ThresholdJudge<>(doubles, -26))
            .cycles();
    assertArrayEquals(new double[] {1, 1, 2, 5, 14, 42, 132, 429}, terms(cycles.get(0)), 1e-12);
    assertArrayEquals(
        new double[] {1, -1, -1, -2, -5, -14, -42, -132, -429}, terms(cycles.get(1)), 1e-12);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "catalan",
        "constant-in-x",
        "cusps-at-quintic",
        "finite-series",
        "gaussian",
        "line",
        "mixed-siblings",
        "mixed-trees",
        "over-cubic-field",
        "paper-23",
        "paper-27",
        "pole-and-branch",
        "poles-four",
        "rational-function",
        "trifolium"
      })
  void everyMethodIsRightOnCurvesOfModestCondition(String name) throws IOException {
    JsonNode known = Cases.named(name);
    Syntax syntax = Syntax.defaults();
    Curve curve =
        Curve.parse(
            known.get("curve").asText(),
            known.hasNonNull("field") ? syntax.withField(known.get("field").asText()) : syntax);
    Plan plan =
        new Plan(
            Plan.Quantity.SERIES,
            Method.OF_SERIES,
            List.of(40),
            Truncation.below(3),
            0.5,
            false,
            true);
    Study study = Study.of(new Study.Member(curve), PointRequest.ALL, plan, Work.sequential());
    assertEquals(4, study.summaries().size());
    for (Summary summary : study.summaries()) {
      String setting = summary.setting().toString();
      assertEquals(indices(known), sorted(summary.trials().stream().map(Trial::found)), setting);
      assertEquals(0, summary.wrongTrees(), setting);
      assertEquals(summary.balls(), summary.contained(), setting);
      assertTrue(summary.correct() > summary.setting().precision() - 8, setting);
      for (Trial trial : summary.trials()) {
        // The balls hold the truth. Where one is tight, the logarithms may round either way.
        assertTrue(
            trial.measurements().stream().noneMatch(m -> m.overstatement() < -1e-9), setting);
      }
    }
  }

  @Test
  void theTowerIsTheResultantOfTheBenchmarks() throws IOException {
    Curve resultant = Curve.parse(Files.readString(Path.of("data/bench/tower-4.txt")));
    Curve tower = Family.TOWER.curve(4, Rational.of(2), 0, 1);
    assertEquals(resultant.toString(), tower.toString());
  }

  @Test
  void aDenseCurveDependsOnItsSeed() {
    String curve = Family.DENSE.curve(4, Rational.of(99), 1, 1).toString();
    assertEquals(curve, Family.DENSE.curve(4, Rational.of(99), 1, 1).toString());
    assertNotEquals(curve, Family.DENSE.curve(4, Rational.of(99), 2, 1).toString());
  }

  private static List<String> indices(JsonNode known) {
    List<List<Integer>> points = new ArrayList<>();
    for (JsonNode point : known.get("points")) {
      points.add(
          point.get("branches").findValues("ramification").stream()
              .map(JsonNode::asInt)
              .sorted(Comparator.reverseOrder())
              .toList());
    }
    return sorted(points.stream());
  }

  private static List<String> sorted(Stream<List<Integer>> indices) {
    return indices.map(List::toString).sorted().toList();
  }

  private static double[] terms(Cycle cycle) {
    return IntStream.range(cycle.start(), cycle.end())
        .mapToDouble(k -> cycle.coefficient(k).approximation().re(0))
        .toArray();
  }
}
