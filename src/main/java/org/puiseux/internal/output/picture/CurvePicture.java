package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.util.List;

/** A real curve, with arcs of its truncated series laid over it. */
public final class CurvePicture {
  private static final int TOP = 24;
  private static final int FAR = 5000;
  private static final String CURVE = "#c3cad3";

  private final Ruler across;
  private final Ruler up;
  private final Plot plot;
  private final Markup svg = new Markup();

  /** A point of the real plane. */
  public record Point(BigDecimal x, BigDecimal y) {}

  /**
   * The series of one value of x.
   *
   * @param centres the points of the curve from which the arcs start
   * @param target the id of the element that a click on a centre leads to; empty for none
   */
  public record Overlay(String name, String target, List<Point> centres, List<List<Point>> arcs) {}

  /** A plot with a name and a range for each coordinate, in a frame of this width and height. */
  public CurvePicture(String xName, Interval x, String yName, Interval y, int width, int height) {
    this.across = new Ruler(x);
    this.up = new Ruler(y);
    this.plot = new Plot(Plot.LEFT, TOP, width, height, across.axis(xName), up.axis(yName));
  }

  /** Draws the picture; call it once. */
  public Picture draw(String title, List<List<Point>> curve, List<Overlay> overlays) {
    plot.drawAxes(svg);
    svg.label(plot.left(), TOP - 9, "start").set("font-weight", "bold").text(title).close();
    plot.clipped(svg).set("stroke-linejoin", "round").set("stroke-linecap", "round");
    svg.path(outline(curve), CURVE, 5).set("class", "curve").close();
    for (int k = 0; k < overlays.size(); k++) {
      svg.path(outline(overlays.get(k).arcs()), Ink.series(k), 1.7).set("class", "series").close();
    }
    for (int k = 0; k < overlays.size(); k++) {
      drawCentres(overlays.get(k), Ink.series(k));
    }
    svg.close();
    Legend legend = new Legend(svg, plot);
    legend.line(CURVE, 5, "curve");
    for (int k = 0; k < Math.min(overlays.size(), Ink.SERIES_COUNT); k++) {
      boolean many = overlays.size() > Ink.SERIES_COUNT;
      if (!many || k == 0) {
        String name = many ? "each real critical point" : overlays.get(k).name();
        legend.line(Ink.series(k), 1.7, (k == 0 ? "series at " : "at ") + name);
      }
    }
    return Picture.of(plot.left() + plot.width() + 14, legend.bottom(), title, svg);
  }

  private void drawCentres(Overlay overlay, String colour) {
    if (overlay.target().isEmpty()) {
      svg.open("g");
    } else {
      svg.open("a").set("href", "#" + overlay.target());
    }
    for (Point centre : overlay.centres()) {
      svg.circle(x(centre), y(centre), 4).set("fill", colour).stroke(Ink.PAPER, 1).close();
    }
    svg.element("title", overlay.name()).close();
  }

  /** Leaves out the pieces that lie wholly above or below the frame. */
  private Outline outline(List<List<Point>> arcs) {
    Outline outline = new Outline();
    for (List<Point> arc : arcs) {
      double[] ys = arc.stream().mapToDouble(this::y).toArray();
      for (int k = 0; k < ys.length; k++) {
        double before = ys[Math.max(0, k - 1)];
        double after = ys[Math.min(ys.length - 1, k + 1)];
        if (Math.max(ys[k], Math.max(before, after)) < TOP
            || Math.min(ys[k], Math.min(before, after)) > TOP + plot.height()) {
          outline.lift();
        } else {
          outline.to(x(arc.get(k)), ys[k]);
        }
      }
      outline.lift();
    }
    return outline;
  }

  private double x(Point point) {
    return Math.max(-FAR, Math.min(FAR, plot.x(across.value(point.x()))));
  }

  private double y(Point point) {
    return Math.max(-FAR, Math.min(FAR, plot.y(up.value(point.y()))));
  }
}
