package org.puiseux.internal.output.picture;

import java.math.BigDecimal;

/**
 * A rectangle of a picture with two axes. Ticks and titles lie outside it: leave {@link #LEFT} and
 * {@link #BELOW} free.
 */
public record Plot(double left, double top, double width, double height, Axis xAxis, Axis yAxis) {
  public static final int LEFT = 60;
  public static final int BELOW = 44;

  /** The width of the main map and of the real curve, which no other picture exceeds. */
  public static final int MAIN_WIDTH = 800;

  private static final int PIXELS_PER_X_TICK = 56;
  private static final int PIXELS_PER_Y_TICK = 40;

  /** The place in the picture of a value on the horizontal axis. */
  public double x(double value) {
    return left + width * xAxis.fraction(value);
  }

  /** The place in the picture of a value on the vertical axis. */
  public double y(double value) {
    return top + height * (1 - yAxis.fraction(value));
  }

  /** Draws the grid, the frame, the ticks and the titles. */
  public void drawAxes(Markup svg) {
    double bottom = top + height;
    Outline grid = new Outline();
    svg.open("g").set("fill", Ink.MUTED).set("font-size", 11);
    for (BigDecimal tick : xAxis.ticks(Math.max(4, (int) width / PIXELS_PER_X_TICK))) {
      double x = x(tick.doubleValue());
      grid.segment(x, top, x, bottom + 4);
      svg.label(x, bottom + 17, "middle").text(xAxis.label(tick)).close();
    }
    for (BigDecimal tick : yAxis.ticks(Math.max(3, (int) height / PIXELS_PER_Y_TICK))) {
      double y = y(tick.doubleValue());
      grid.segment(left - 4, y, left + width, y);
      svg.label(left - 8, y + 4, "end").text(yAxis.label(tick)).close();
    }
    svg.close().path(grid, Ink.GRID, 1).close();
    svg.open("rect").box(left, top, width, height).set("fill", "none").stroke(Ink.FRAME, 1).close();
    svg.label(left + width / 2, bottom + 36, "middle").text(xAxis.title()).close();
    svg.label(-top - height / 2, left - 46, "middle").set("transform", "rotate(-90)");
    svg.text(yAxis.title()).close();
  }

  /** Starts an element that shows only what lies inside the frame. Close it as usual. */
  Markup clipped(Markup svg) {
    String view =
        String.join(
            " ",
            Markup.number(left),
            Markup.number(top),
            Markup.number(width),
            Markup.number(height));
    return svg.open("svg").box(left, top, width, height).set("viewBox", view);
  }
}
