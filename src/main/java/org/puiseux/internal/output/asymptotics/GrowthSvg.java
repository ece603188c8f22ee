package org.puiseux.internal.output.asymptotics;

import java.util.List;
import java.util.TreeMap;
import org.puiseux.Curve;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.picture.Axis;
import org.puiseux.internal.output.picture.Ink;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.internal.output.picture.Outline;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.internal.output.picture.Plot;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.CoefficientGrowth.Check;
import org.puiseux.model.InvalidInputException;

/** The ratio of the true coefficient to the formula, against n. */
public final class GrowthSvg {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 340;
  private static final int LEFT = Plot.LEFT + 24;
  private static final int LONGEST_CURVE = 90;

  /** The axis holds all ratios but this part, so that a few wild ones do not flatten the rest. */
  private static final double LEFT_OUT = 0.05;

  /** The axis reaches at least this far from 1, and at most the inverse of this. */
  private static final double LEAST_REACH = 1e-6;

  private GrowthSvg() {}

  /** One dot for each check that has a ratio; for a complex ratio, at its real part. */
  public static String of(Curve curve, CoefficientGrowth growth) {
    TreeMap<Integer, Double> ratios = new TreeMap<>();
    for (Check check : growth.checks()) {
      check.ratio().ifPresent(ratio -> ratios.put(check.n(), ratio.re().doubleValue()));
    }
    if (ratios.isEmpty()) {
      throw new InvalidInputException(
          "there is no ratio to draw: "
              + (growth.singularities().isEmpty()
                  ? "the series is a polynomial"
                  : "the formula may be zero at every n that was checked"));
    }
    String title = (growth.real() ? "" : "real part of ") + "a(n) / formula";
    Axis indices = Axis.around("n", 0, ratios.lastKey());
    Plot plot =
        new Plot(LEFT, 8, WIDTH, HEIGHT, indices, axis(title, List.copyOf(ratios.values())));
    Markup svg = new Markup();
    plot.drawAxes(svg);
    svg.path(new Outline().segment(LEFT, plot.y(1), LEFT + WIDTH, plot.y(1)), Ink.MUTED, 1).close();
    int outside = 0;
    for (var ratio : ratios.entrySet()) {
      if (ratio.getValue() < plot.yAxis().low() || ratio.getValue() > plot.yAxis().high()) {
        outside++;
      } else {
        svg.circle(plot.x(ratio.getKey()), plot.y(ratio.getValue()), 2.2);
        svg.set("fill", Ink.series(0)).close();
      }
    }
    String equation = CurveText.of(curve);
    String heading =
        equation.length() > LONGEST_CURVE ? equation.substring(0, LONGEST_CURVE) + "…" : equation;
    String caption =
        "The true coefficient over the formula, which has no remainder here."
            + (outside == 0
                ? ""
                : " Outside the frame: " + outside + " of " + ratios.size() + " dots.");
    double width = LEFT + WIDTH + 8.0;
    return Picture.sheet(
            heading,
            List.of(
                Picture.text(List.of(heading), width, true),
                Picture.of(width, 8.0 + HEIGHT + Plot.BELOW, title, svg),
                Picture.text(List.of(caption), width, false)),
            0)
        .svg();
  }

  private static Axis axis(String title, List<Double> ratios) {
    double[] errors = ratios.stream().mapToDouble(ratio -> Math.abs(ratio - 1)).sorted().toArray();
    double usual = errors[errors.length - 1 - (int) (LEFT_OUT * errors.length)];
    double reach = Math.min(1 / LEAST_REACH, Math.max(LEAST_REACH, usual));
    return Axis.around(title, 1 - reach, 1 + reach);
  }
}
