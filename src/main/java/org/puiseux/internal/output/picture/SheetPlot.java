package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.puiseux.model.Ball;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Value;

/** The real or the imaginary parts of some sheets along a path, each in its own colour. */
final class SheetPlot {
  private static final int TOP = 24;
  private static final int WIDTH = 440;
  private static final int HEIGHT = 280;

  /** In pixels: a value beyond this is drawn here, which is far outside the frame. */
  private static final int FAR = 5000;

  /** The range of a plot is judged from this many points of each sheet. */
  private static final int PROBES = 100;

  /** So many of them, at either end of the range, may belong to a pole. */
  private static final int OUTLIERS = 2;

  private final Track track;
  private final Function<Ball, BigDecimal> part;

  /**
   * The plot of one part.
   *
   * @param part takes the real or the imaginary part
   */
  SheetPlot(Track track, Function<Ball, BigDecimal> part) {
    this.track = track;
    this.part = part;
  }

  /** Whether this part is proved not to be zero somewhere. */
  boolean isVisible() {
    return balls(track.samples()).stream().anyMatch(ball -> shown(ball).signum() != 0);
  }

  /**
   * Draws the plot.
   *
   * @param x the name of x
   * @param quantity what is drawn, such as "Re y"
   * @param sheets the name of each sheet
   */
  Picture draw(String x, String quantity, List<String> sheets) {
    Ruler across = new Ruler(Interval.of(track.places()).stretched(1.04));
    Ruler up = new Ruler(range().stretched(1.1));
    Plot plot =
        new Plot(Plot.LEFT, TOP, WIDTH, HEIGHT, across.axis(track.title(x)), up.axis(quantity));
    Markup svg = new Markup();
    plot.drawAxes(svg);
    svg.label(plot.left(), TOP - 9, "start").set("font-weight", "bold").text(quantity).close();
    plot.clipped(svg).set("stroke-linejoin", "round");
    for (int sheet = 0; sheet < sheets.size(); sheet++) {
      Outline line = outline(sheet, plot, across, up);
      // Conjugate sheets have the same real part, so every second one is dashed and lets the other
      // show.
      svg.path(line, Ink.series(sheet), 1.8).set("class", "sheet");
      svg.set("stroke-dasharray", sheet % 2 == 0 ? "none" : "7 4")
          .element("title", sheets.get(sheet))
          .close();
    }
    svg.close();
    Legend legend = new Legend(svg, plot);
    if (sheets.size() <= Ink.SERIES_COUNT) {
      for (int sheet = 0; sheet < sheets.size(); sheet++) {
        legend.line(Ink.series(sheet), 1.8, sheets.get(sheet));
      }
    }
    return Picture.of(plot.left() + WIDTH + 14, legend.bottom(), quantity, svg);
  }

  /**
   * The line of one sheet. It is broken where it has no value, and where it changes sign at a pole.
   */
  private Outline outline(int sheet, Plot plot, Ruler across, Ruler up) {
    List<BigDecimal> places = track.places();
    Outline line = new Outline();
    int lastSide = 0;
    for (int k = 0; k < places.size(); k++) {
      if (track.samples().get(k).values().get(sheet) instanceof Ball value) {
        double y = Math.max(-FAR, Math.min(FAR, plot.y(up.value(shown(value)))));
        int side = y < TOP ? -1 : y > TOP + HEIGHT ? 1 : 0;
        if (side * lastSide < 0) {
          line.lift();
        }
        line.to(plot.x(across.value(places.get(k))), y);
        lastSide = side;
      } else {
        line.lift();
      }
    }
    return line;
  }

  /**
   * All the values, but for those far beyond the rest, so that a pole does not flatten the plot.
   */
  private Interval range() {
    List<BigDecimal> all = balls(track.samples()).stream().map(this::shown).toList();
    List<Evaluation> probes =
        track.evenlySpaced(PROBES).stream().map(track.samples()::get).toList();
    List<BigDecimal> usual = new ArrayList<>(balls(probes).stream().map(this::shown).toList());
    Collections.sort(usual);
    Interval whole = Interval.of(all.isEmpty() ? List.of(BigDecimal.ZERO) : all);
    BigDecimal radius =
        balls(probes).stream().map(Ball::rad).reduce(BigDecimal.ZERO, BigDecimal::max);
    if (whole.length().compareTo(Interval.times(radius, 4)) <= 0) {
      // The values may all be equal, and the plot must not magnify their roundings.
      return new Interval(whole.middle(), whole.middle());
    }
    if (usual.size() <= 2 * OUTLIERS) {
      return whole;
    }
    Interval bulk = new Interval(usual.get(OUTLIERS), usual.get(usual.size() - 1 - OUTLIERS));
    if (whole.length().compareTo(Interval.times(bulk.length(), 6)) <= 0
        || bulk.length().signum() == 0) {
      return whole;
    }
    Interval wide = bulk.stretched(2);
    return new Interval(whole.low().max(wide.low()), whole.high().min(wide.high()));
  }

  /** The part of a value, or zero if it may be that. */
  private BigDecimal shown(Ball value) {
    BigDecimal number = part.apply(value);
    return number.abs().compareTo(value.rad()) <= 0 ? BigDecimal.ZERO : number;
  }

  private static List<Ball> balls(List<Evaluation> samples) {
    return samples.stream()
        .flatMap(sample -> sample.values().stream())
        .filter(Value::isFinite)
        .map(Ball.class::cast)
        .toList();
  }
}
