package org.puiseux.internal.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.Curve;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Gaussian;
import org.puiseux.internal.ball.SignificantBits;
import org.puiseux.internal.experiment.Plan.Quantity;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.series.guided.Cycle;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;

/** Every method gets the same bits, and pays for what it uses. */
class EqualFootingTest {
  private static final Work WORK = Work.sequential();
  private static final List<Method> OF_VALUES =
      List.of(Method.SERIES, Method.DIRECT, Method.COMPANION);

  /**
   * The cases reach the sizes at which tuned kernels take over: long series, long numbers, many
   * sheets, many points with one tree, and sparse coefficients. Such a kernel leaves spare bits.
   */
  @ParameterizedTest
  @CsvSource({
    "SERIES, y^2-y/3+x, 150, 16",
    "SERIES, y^3-y/3+x, 10, 700",
    "SERIES, y^4+x*y^3/3-x^4*y+5*x^3+y-1/7, 3, 8",
    "SERIES, y^4+x*y^3/3-x^4*y+5*x^3+y-1/7, 3, 16",
    "SERIES, y^12-y/3+x, 1, 32",
    "SERIES, y^2-x^130+1/3, 1, 16",
    "SERIES, ((y^2-2)^2-x^3)*(x*y-1/3), 3, 16",
    "APPROACH, (y-1)^3-x^2+2, 3, 16"
  })
  void noNumberHasMoreBitsThanItsPrecision(
      Quantity quantity, String curve, int order, int precision) {
    List<Method> methods = quantity == Quantity.SERIES ? Method.OF_SERIES : OF_VALUES;
    for (Trial trial : trials(curve, plan(quantity, methods, List.of(precision), order))) {
      Setting setting = trial.setting();
      assertFalse(setting.method() == Method.CERTIFIED && trial.measurements().isEmpty());
      long bits = Math.round(setting.precision() * Math.log(10) / Math.log(2));
      for (Measurement term : trial.measurements()) {
        assertTrue(SignificantBits.of(term.computed()) <= bits, () -> setting + " " + term);
      }
    }
  }

  @Test
  void numbersThatTheTunedArithmeticLeftAreNotUsed() {
    List<List<Gaussian>> results = new ArrayList<>();
    for (int earlierBits : List.of(53, 54)) {
      TrialPoint point = firstPoint("y^3-y/3+x^2/7-1/11");
      point.point().cycles(Arithmetic.of(ArithmeticKind.AUTO, earlierBits), Truncation.below(4));
      ComplexBall x0 = point.point().ball(Arithmetic.of(ArithmeticKind.AUTO, 300));
      List<Gaussian> lastTerms = new ArrayList<>();
      for (Cycle cycle : point.strictCycles(53, x0, Truncation.below(4))) {
        lastTerms.add(Gaussian.of(cycle.coefficient(cycle.end() - 1).dyadic()));
      }
      results.add(lastTerms);
    }
    assertEquals(results.get(0), results.get(1));
  }

  @ParameterizedTest
  @CsvSource({
    "SERIES, y^3-(x^16-2*(10*x-1)^2)",
    "SERIES, y^3-y/3+x^2+I*x*y",
    "APPROACH, y^3-x*y+x^2-1/3",
    "APPROACH, y^2-x^2-1"
  })
  void aResultDoesNotDependOnTheOtherPrecisions(Quantity quantity, String curve) {
    List<Method> methods = quantity == Quantity.SERIES ? Method.OF_SERIES : OF_VALUES;
    assertEquals(
        numbersAt16(trials(curve, plan(quantity, methods, List.of(16), 3))),
        numbersAt16(trials(curve, plan(quantity, methods, List.of(10, 16, 41), 3))));
  }

  /** The tree is said to have taken a year, which no run takes. */
  @Test
  void theMethodsThatUseTheTreeAreChargedForIt() {
    double year = 3e7;
    TrialPoint point = firstPoint("y^2-x");
    List<Trial> trials = new ArrayList<>();
    trials.addAll(SeriesSweep.run(point, timed(Quantity.SERIES, Method.OF_SERIES), year, WORK));
    trials.addAll(Approach.run(point, timed(Quantity.APPROACH, OF_VALUES), year, WORK));
    List<Method> charged = List.of(Method.CERTIFIED, Method.GUIDED, Method.SVD, Method.SERIES);
    for (Method method : Method.values()) {
      double seconds =
          trials.stream()
              .filter(trial -> trial.setting().method() == method)
              .mapToDouble(Trial::seconds)
              .sum();
      assertEquals(charged.contains(method) ? 1 : 0, Math.round(seconds / year), method.label());
    }
  }

  @Test
  void conditionNumbersAreComputedOnlyOnRequest() {
    Study.Member member = new Study.Member(Curve.parse("y^2-x^2+2"));
    Plan without = plan(Quantity.SERIES, List.of(Method.GUIDED), List.of(16), 3);
    assertEquals(0, Study.of(member, PointRequest.ALL, without, WORK).points().size());
  }

  private static List<String> numbersAt16(List<Trial> trials) {
    List<String> numbers = new ArrayList<>();
    for (Trial trial : trials) {
      if (trial.setting().precision() == 16) {
        numbers.add(trial.setting() + " " + trial.outcome() + " " + trial.offset());
        trial.measurements().forEach(m -> numbers.add("" + Gaussian.of(m.computed().dyadic())));
      }
    }
    return numbers.stream().sorted().toList();
  }

  private static TrialPoint firstPoint(String curve) {
    Plan plan = plan(Quantity.SERIES, Method.OF_SERIES, List.of(16), 3);
    return new Subject(Curve.parse(curve)).points(PointRequest.ALL, plan, WORK).get(0);
  }

  private static List<Trial> trials(String curve, Plan plan) {
    return Study.of(new Study.Member(Curve.parse(curve)), PointRequest.ALL, plan, WORK).trials();
  }

  private static Plan plan(
      Quantity quantity, List<Method> methods, List<Integer> precisions, int order) {
    return new Plan(quantity, methods, precisions, Truncation.below(order), 0.9, false, false);
  }

  private static Plan timed(Quantity quantity, List<Method> methods) {
    return new Plan(quantity, methods, List.of(16), Truncation.below(3), 0.9, true, false);
  }
}
