package org.puiseux.internal.local;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.puiseux.ClosedForms.number;

import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.junit.jupiter.api.Test;
import org.puiseux.ClosedForms;
import org.puiseux.internal.algebra.field.NumberField;
import org.puiseux.internal.ball.Arithmetic;
import org.puiseux.internal.ball.ComplexBall;
import org.puiseux.internal.ball.Decimals;
import org.puiseux.internal.ball.Magnitude;
import org.puiseux.internal.curve.CriticalLocus;
import org.puiseux.internal.curve.Curves;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.series.guided.ExpansionPoint;
import org.puiseux.internal.series.guided.ExpansionPoints;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.Ball;

class TailBoundTest {
  private static final Work WORK = Work.sequential();
  private static final Arithmetic ARITHMETIC = Arithmetic.of(ArithmeticKind.AUTO, 256);

  /**
   * The curve y^e = x^a (1 - x)^b, with poles where a power is negative. Its series have the radius
   * 1, at 0 and at infinity. A sum of few terms, widened by the bound, must hold the closed form.
   */
  @Property(seed = "40", tries = 80, shrinking = ShrinkingMode.OFF)
  void boundHoldsUpToNineTenthsOfTheRadius(@ForAll long seed, @ForAll boolean atInfinity) {
    Random random = new Random(seed);
    int e = 2 + random.nextInt(4);
    int a = random.nextInt(9) - 4;
    int b = (1 + random.nextInt(5)) * (random.nextBoolean() ? 1 : -1);
    String text = "y^" + e + "=x^(" + a + ")*(1-x)^(" + b + ")";
    CriticalLocus locus = Curves.locus(text);
    Selection centre =
        atInfinity
            ? new Selection.AtInfinity()
            : Numbers.at(Numbers.parse("0", GivenField.NONE), NumberField.RATIONALS);
    ExpansionPoint point = new ExpansionPoints(locus, 256, WORK).select(centre).get(0);
    TailBound tail = TailBound.of(point, WORK);

    double size = random.nextBoolean() ? 0.9 : 0.9 * random.nextDouble();
    double angle = random.nextBoolean() ? 0 : 2 * Math.PI * random.nextDouble();
    Ball local =
        new Ball(
            BigDecimal.valueOf(size * Math.cos(angle)),
            BigDecimal.valueOf(size * Math.sin(angle)),
            BigDecimal.ZERO);
    Apcomplex z = number(local.re().toString(), local.im().toString());
    Apcomplex x = atInfinity ? number(1).divide(z) : z;
    Apcomplex power = ApcomplexMath.pow(x, a).multiply(ApcomplexMath.pow(number(1).subtract(x), b));
    ComplexBall offset = Decimals.fromBall(ARITHMETIC, local);

    int order = 1 + random.nextInt(40);
    TruncatedSeries series =
        new TruncatedSeries(
            ARITHMETIC, point.cycles(ARITHMETIC, Truncation.below(order)), () -> tail);
    List<ComplexBall> truth =
        ClosedForms.roots(power, e).stream()
            .map(y -> Decimals.fromBall(ARITHMETIC, ClosedForms.ball(y)))
            .toList();
    for (ComplexBall sum : series.values(ARITHMETIC, offset, order)) {
      assertTrue(truth.stream().anyMatch(y -> !ARITHMETIC.subtract(y, sum).excludesZero()), text);
    }
    // The bound is of use too: it falls nearly as fast as the terms do.
    int needed = tail.order(offset.upper(), -100);
    assertTrue(tail.beyond(1, needed, offset.upper()).log2() <= -100, text);
    assertTrue(needed <= 2 + 200 / -(Math.log(size) / Math.log(2)), text + " takes " + needed);
  }

  /** Above 1 the series starts at X^40, so that its value at X = 3/2 is all tail. */
  @Test
  void boundCoversTheTermsThatAreOnlyEstimated() {
    CriticalLocus locus = Curves.locus("y*(3-x)-(x-1)^40");
    Selection centre = Numbers.at(Numbers.parse("1", GivenField.NONE), NumberField.RATIONALS);
    ExpansionPoint point = new ExpansionPoints(locus, 256, WORK).select(centre).get(0);
    Magnitude bound = TailBound.of(point, WORK).beyond(1, 40, Magnitude.of(1.5));
    assertTrue(bound.toDouble(0) > 2 * Math.pow(1.5, 40));
  }
}
