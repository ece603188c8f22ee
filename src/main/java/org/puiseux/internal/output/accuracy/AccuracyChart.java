package org.puiseux.internal.output.accuracy;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.statistics.Quartiles;
import org.puiseux.internal.output.picture.Axis;
import org.puiseux.internal.output.picture.Ink;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.internal.output.picture.Outline;
import org.puiseux.internal.output.picture.Plot;

/**
 * Draws panels of lines under one legend. Each method has a ring of its own size, so that lines
 * that coincide can still be seen. A point has one figure for each sample: it is drawn at their
 * median, with a bar between the quartiles. A figure that is NaN becomes a cross above the panel.
 */
final class AccuracyChart {
  private static final int COLUMNS = 3;
  private static final int HEIGHT = 220;
  private static final int HEAD = 62;
  private static final int ABOVE = 52;
  private static final int CELL_WIDTH = 366;
  private static final int RIGHT = 16;
  private static final int CELL_HEIGHT = ABOVE + HEIGHT + Plot.BELOW + 6;
  private static final int LETTER_WIDTH = 9;
  private static final int MOST_RINGS = 40;
  private static final int METHODS = Method.OF_SERIES.size() + 1;

  private final Markup svg = new Markup();

  record Panel(String title, String xTitle, String yTitle) {}

  /** The correct digits of a method, or those that its radii prove. */
  record Line(Method method, boolean proved) {
    private int style() {
      return method == Method.COMPANION
          ? METHODS - 1
          : Math.max(
              0, Math.max(Method.OF_SERIES.indexOf(method), Method.OF_VALUES.indexOf(method)));
    }

    private String colour() {
      return Ink.series(style());
    }
  }

  private AccuracyChart() {}

  static String svg(String title, Map<Panel, Map<Line, Map<Double, List<Double>>>> panels) {
    AccuracyChart chart = new AccuracyChart();
    int columns = panels.size() == 4 ? 2 : Math.min(COLUMNS, panels.size());
    int rows = (panels.size() + columns - 1) / columns;
    int width = Math.max(2, columns) * CELL_WIDTH;
    int letters = width / LETTER_WIDTH;
    String brief = title.length() > letters ? title.substring(0, letters) + "…" : title;
    chart.svg.svg(width, HEAD + rows * CELL_HEIGHT, brief);
    chart.svg.label(14, 24, "start").set("font-size", 14).text(brief).close();
    chart.legend(panels.values().stream().flatMap(p -> p.keySet().stream()).distinct().toList());
    int n = 0;
    for (Map.Entry<Panel, Map<Line, Map<Double, List<Double>>>> panel : panels.entrySet()) {
      int cell = width / columns;
      int left = n % columns * cell + Plot.LEFT;
      int top = HEAD + n / columns * CELL_HEIGHT + ABOVE;
      chart.panel(left, top, cell - Plot.LEFT - RIGHT, panel.getKey(), panel.getValue());
      n++;
    }
    return chart.svg.close() + "\n";
  }

  private void legend(List<Line> lines) {
    int x = 14;
    int y = HEAD - 14;
    for (Line line : lines) {
      String name = line.proved ? "proved" : line.method.label();
      stroke(line, new Outline().segment(x, y, x + 26, y));
      ring(line, x + 13, y);
      svg.label(x + 31, y + 4, "start").text(name).close();
      x += 50 + 6 * name.length();
    }
    cross(x + 6, y, Ink.MUTED);
    svg.label(x + 16, y + 4, "start").text("refused, wrong tree or failed").close();
  }

  private void panel(
      int left, int top, int width, Panel panel, Map<Line, Map<Double, List<Double>>> lines) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    ys.accept(1);
    for (Map<Double, List<Double>> points : lines.values()) {
      points.keySet().forEach(xs::accept);
      points.values().stream().flatMap(List::stream).filter(Double::isFinite).forEach(ys::accept);
    }
    Axis xAxis = Axis.around(panel.xTitle, xs.getMin(), xs.getMax());
    Plot plot =
        new Plot(left, top, width, HEIGHT, xAxis, Axis.around(panel.yTitle, 0, ys.getMax()));
    plot.drawAxes(svg);
    svg.label(left, top - ABOVE + 14, "start").set("font-weight", "bold").text(panel.title).close();
    lines.forEach((line, points) -> draw(plot, line, points));
  }

  private void draw(Plot plot, Line line, Map<Double, List<Double>> points) {
    Outline outline = new Outline();
    for (Map.Entry<Double, List<Double>> point : points.entrySet()) {
      double x = plot.x(point.getKey());
      List<Double> known = point.getValue().stream().filter(Double::isFinite).toList();
      if (known.size() < point.getValue().size()) {
        outline.lift();
        cross(x, plot.top() - 6 - 6 * (METHODS - 1 - line.style()), line.colour());
        continue;
      }
      List<Double> spread = Quartiles.of(known);
      outline.to(x, plot.y(spread.get(2)));
      if (points.size() <= MOST_RINGS) {
        ring(line, x, plot.y(spread.get(2)));
      }
      if (known.size() > 1) {
        double beside = x + 2 * line.style() - (METHODS - 1);
        stroke(
            line,
            new Outline().segment(beside, plot.y(spread.get(1)), beside, plot.y(spread.get(3))));
      }
    }
    if (!outline.isEmpty()) {
      stroke(line, outline);
    }
  }

  private void stroke(Line line, Outline outline) {
    svg.path(outline, line.colour(), 1.5).set("stroke-dasharray", line.proved ? "5 3" : "none");
    svg.close();
  }

  private void ring(Line line, double x, double y) {
    svg.circle(x, y, line.proved ? 1 : 2 + 1.3 * line.style());
    svg.set("fill", line.style() == 0 ? line.colour() : "none").stroke(line.colour(), 1.2).close();
  }

  private void cross(double x, double y, String colour) {
    Outline arms = new Outline().segment(x - 3, y - 3, x + 3, y + 3);
    svg.path(arms.segment(x - 3, y + 3, x + 3, y - 3), colour, 1.6).close();
  }
}
