package org.puiseux;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.ClosedForms.assertValue;
import static org.puiseux.ClosedForms.assertValues;
import static org.puiseux.ClosedForms.number;
import static org.puiseux.ClosedForms.roots;
import static org.puiseux.ClosedForms.turn;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Expansion;
import org.puiseux.model.Infinity;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;
import org.puiseux.model.SeriesLabel;
import org.puiseux.model.Term;
import org.puiseux.model.Value;

class EvaluatorTest {
  private static final String INTRO = "(y^3-x)*((y-1)^2-x)*(y-2-x^2)+x^2*y^5";
  private static final Ball ZERO = new Ball(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

  private static Evaluator of(String curve) {
    return Evaluator.of(Curve.parse(curve));
  }

  @ParameterizedTest
  @CsvSource({"1e-300,0", "-1e-300,0", "0,1e-40", "-1e-3,-1e-90", "0.5,0.1", "2.4,0", "30,1"})
  void offsetFromAnIrrationalPointLosesNothing(String re, String im) {
    Evaluation at = of("y^3-x^2+2").centredOn(Points.near("1.4")).atOffset(re + "+(" + im + ")*I");
    Apcomplex h = number(re, im);
    assertValues(roots(h.multiply(h.add(ApcomplexMath.sqrt(number(8)))), 3), at, 30);
    assertValue(h, at.offset().orElseThrow(), 30);
  }

  @Test
  void decimalNextToAnIrrationalPointIsNotTakenForIt() {
    Apfloat x = ApfloatMath.sqrt(new Apfloat(2, 300)).precision(200);
    x = new Apfloat(x.toString(), 600);
    Evaluation at = of("y^2-x^2+2").at(x.toString());
    assertValues(roots(x.multiply(x).subtract(new Apfloat(2)), 2), at, 30);
    assertEquals(List.of(1, 1), at.multiplicities());
  }

  @ParameterizedTest
  @CsvSource({"1e-5,0", "-1e-5,0", "-1e-5,1e-200", "-1e-5,-1e-200", "0,-3", "-7,0"})
  void conjugatesTurnThePrincipalRoot(String re, String im) {
    Evaluation at = of("y^5-x").at(re + "+(" + im + ")*I");
    Apcomplex x = number(re, im.replace("200", "90"));
    for (int j = 0; j < 5; j++) {
      assertEquals(new SeriesLabel(1, j), at.labels().get(j));
      assertValue(ApcomplexMath.root(x, 5).multiply(turn(j, 5)), at.values().get(j), 30);
    }
  }

  /** At 0.9 of the radius the digits come from roots, and only the labels from series. */
  @ParameterizedTest
  @CsvSource({"0,1e-3,-2e-3", "0,-0.05,0.1", "-0.38+0.19*I,-0.2,-0.1", "infinity,0.01,0.02"})
  void labelsNameTheSeriesOfExpand(String near, String re, String im) {
    Curve curve = Curve.parse(INTRO);
    Evaluation at =
        Evaluator.of(curve).centredOn(Points.near(near)).atOffset(re + "+(" + im + ")*I");
    Expansion point =
        Puiseux.expand(curve, Points.near(near), Options.defaults().withOrder(25)).get(0);
    assertEquals(Optional.of(point.x()), at.centre());
    for (int i = 0; i < 6; i++) {
      Branch branch = point.branches().get(at.labels().get(i).cycle() - 1);
      int e = branch.ramification();
      Apcomplex t =
          ApcomplexMath.root(number(re, im), e).multiply(turn(at.labels().get(i).conjugate(), e));
      Apcomplex error = ((Ball) at.values().get(i)).midpoint();
      for (Term term : branch.terms()) {
        Apcomplex power = ApcomplexMath.pow(t.precision(20), term.k());
        error = error.subtract(term.coefficient().midpoint().multiply(power));
      }
      assertTrue(
          ApcomplexMath.abs(error).doubleValue() < 1e-3, "value " + i + " is off by " + error);
    }
  }

  @Test
  void criticalPointsGiveMultiplicitiesAndPoles() {
    Evaluator f = of("((x^2-2)*y^2-1)*((y-1)^3-x^2+2)*(y-x)");
    for (Evaluation at :
        List.of(
            f.at("sqrt(2)"), f.at("2/sqrt(2)"), f.centredOn(Points.near("1.414")).atOffset("0"))) {
      Map<String, Integer> counts = new TreeMap<>();
      for (int i = 0; i < 6; i++) {
        Value y = at.values().get(i);
        String name =
            y instanceof Ball ball ? ball.re().round(new MathContext(3)).toString() : "oo";
        counts.merge(name + " x" + at.multiplicities().get(i), 1, Integer::sum);
      }
      assertEquals(Map.of("oo x2", 2, "1 x3", 3, "1.41 x1", 1), counts);
    }
  }

  @Test
  void valuesThatAgreeToManyDigitsAreNotMultiple() {
    Evaluation at = of("(y^2-x)*(y-1)*(y-1-1e-80)").at("0");
    assertEquals(List.of(1, 1, 2, 2), at.multiplicities().stream().sorted().toList());
  }

  @Test
  void offsetOntoAnotherCriticalPointIsExactlyCritical() {
    Evaluation at = of("y^2-x^2+2").centredOn(Points.near("-1")).atOffset("sqrt(8)");
    assertEquals(List.of(ZERO, ZERO), at.values());
    assertEquals(List.of(2, 2), at.multiplicities());
  }

  @Test
  void zeroIsExactAndATinyValueKeepsItsDigits() {
    assertEquals(List.of(ZERO), of("3*y-3*x+1").at("1/3").values());
    assertValue(number("1e-90", "0"), of("3*y-3*x+1").at("1/3+1e-90").values().get(0), 30);
    assertTrue(of("y*(y^2-x+1)").at("1.001").values().contains(ZERO));
  }

  @Test
  void infinityAndItsNeighbourhood() {
    Evaluator f = of("(x*y-2*x-1)*(y^2-x^3-1)");
    assertEquals(2, Collections.frequency(f.at("infinity").values(), Infinity.INSTANCE));
    Apcomplex x = number("1e50", "-3e49");
    List<Apcomplex> expected = new ArrayList<>(roots(ApcomplexMath.pow(x, 3).add(number(1)), 2));
    expected.add(number(2).add(number(1).divide(x)));
    assertValues(expected, f.at("1e50-3e49*I"), 30);
    assertEquals(Optional.of(Infinity.INSTANCE), f.at("1e50").centre());
  }

  @Test
  void termBeyondEveryUsualOrderIsNotLost() {
    Apcomplex high = ApcomplexMath.pow(number("1.01", "0"), 140);
    assertValues(
        roots(number("1.01", "0"), 2).stream().map(high::add).toList(),
        of("(y-x^140)^2-x").centredOn(Points.at("0")).at("1.01"),
        30);
  }

  /** The resultant of this curve has a degree of several hundred thousand. */
  @Test
  void plainPointOfALargeCurveNeedsNoResultant() {
    Evaluation at = of("y^150+x^1999*y^7+x^3*y-x-2").at("1/3");
    assertEquals(150, at.values().size());
    assertEquals(Optional.empty(), at.centre());
  }

  /**
   * F = a y^4 + b y^3 + ... + c, where a and c are linear, at all distances from a critical point.
   */
  @Property(seed = "41", tries = 25, shrinking = ShrinkingMode.OFF)
  void sumAndProductHoldTheCoefficients(@ForAll long seed) {
    Random random = new Random(seed);
    int[] n = random.ints(6, 1, 10).toArray();
    Curve curve =
        Curve.parse(
            String.format(
                Locale.ROOT,
                "(x-%d)*y^4+%d*y^3-%d*x*y^2+%d*y+%d*x+%d",
                n[0],
                n[1],
                n[2],
                n[3],
                n[4],
                n[5]),
            Syntax.defaults());
    Expansion[] points =
        Puiseux.expand(curve, Points.all(), Options.defaults().withSingularPartsOnly())
            .toArray(Expansion[]::new);
    Ball centre = (Ball) points[random.nextInt(points.length - 1)].x();
    BigDecimal step = BigDecimal.valueOf(1 + random.nextInt(9), random.nextInt(12));
    BigDecimal re = centre.re().add(step);
    BigDecimal im = centre.im().subtract(step);
    Apcomplex x = number(re.toString(), im.toString());
    Apcomplex sum = Apcomplex.ZERO;
    Apcomplex product = number(1);
    double sumError = 0;
    double productError = 0;
    for (Value value : Evaluator.of(curve).at(Rational.of(re), Rational.of(im)).values()) {
      Ball ball = (Ball) value;
      ClosedForms.assertTight(ball, 30);
      Apcomplex y = number(ball.re().toString(), ball.im().toString());
      sum = sum.add(y);
      product = product.multiply(y);
      sumError += ball.rad().doubleValue();
      productError += ball.rad().doubleValue() / size(y);
    }
    Apcomplex leading = x.subtract(number(n[0]));
    Apcomplex constant = x.multiply(number(n[4])).add(number(n[5]));
    assertTrue(size(sum.add(number(n[1]).divide(leading))) <= sumError);
    assertTrue(size(product.subtract(constant.divide(leading))) <= productError * size(product));
  }

  @ParameterizedTest
  @CsvSource({"y^3-x^99,3,3", "y^2*(y-1)-x^99,3,2", "x*y^3-y+1+x^99,3,2", "x*y^2-1-x^150,2,2"})
  void criticalPointOfALargeCurveHasAllItsValues(String curve, int degree, int multiplicity) {
    Evaluation at = of(curve).at("0");
    assertEquals(degree, at.values().size());
    assertEquals(multiplicity, Collections.max(at.multiplicities()));
  }

  /** The real critical point 1.41 is not known to be real, as the curve is not. */
  @Test
  void pointOnTheCutOfACurveThatIsNotReal() {
    Evaluation at = of("y^2-(x^2-2)*(x^9-100*I)").centredOn(Points.near("-1.4")).atOffset("2.8");
    Apcomplex x = number("2.8", "0").subtract(ApcomplexMath.sqrt(number(2)));
    Apcomplex square =
        x.multiply(x)
            .subtract(number(2))
            .multiply(ApcomplexMath.pow(x, 9).subtract(number("0", "100")));
    assertValues(roots(square, 2), at, 30);
    assertEquals(2, at.labels().size());
  }

  @Test
  void answersDependNeitherOnEarlierOnesNorOnThreads() {
    List<String> points = List.of("1e-9", "0.03", "-0.02*I", "1e-100", "0", "0.5", "100", "0.154");
    Evaluator forwards = Evaluator.of(Curve.parse(INTRO), Options.defaults().withThreads(1));
    List<Evaluation> expected = points.stream().map(forwards::at).toList();
    Evaluator shared = Evaluator.of(Curve.parse(INTRO), Options.defaults().withThreads(3));
    List<Evaluation> found =
        new ArrayList<>(Work.sequential().withThreads(4).map(8, n -> shared.at(points.get(7 - n))));
    Collections.reverse(found);
    assertEquals(expected, found);
  }

  @Test
  void manyDigitsKeepTheirLabels() {
    Evaluation at =
        Evaluator.of(Curve.parse("y^2-x*(1-x)"), Options.defaults().withDigits(2000)).at("0.2");
    assertEquals(new BigDecimal("0.4"), ((Ball) at.values().get(0)).re());
    assertEquals(new SeriesLabel(1, 1), at.labels().get(1));
    ClosedForms.assertTight(at.values().get(1), 2000);
  }

  @Test
  void refusals() {
    Evaluator f = of("y^2-x^2+2");
    assertThrows(InvalidInputException.class, () -> f.atOffset("1"));
    assertThrows(InvalidInputException.class, () -> f.centredOn(Points.all()));
    assertThrows(InvalidInputException.class, () -> f.centredOn(Points.near("0")));
    Evaluator capped =
        Evaluator.of(Curve.parse("y^2-x^2+2"), Options.defaults().withMaxPrecision(20));
    assertThrows(LimitExceededException.class, () -> capped.at("0.3"));
  }

  private static double size(Apcomplex z) {
    return ApcomplexMath.abs(z).doubleValue();
  }
}
