package org.puiseux.internal.output.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.picture.MapView.Pixel;
import org.puiseux.internal.output.picture.PointMap.Mark;
import org.puiseux.model.Ball;

/**
 * Small maps of the critical points, all at one scale, with directed paths on them. A path is drawn
 * a little to its right, so that the way there and the way back along one segment both show.
 */
public final class PathMap {
  private static final int SIDE = 280;
  private static final int MOST_DETAILS = 3;

  /** In pixels: how far a path is moved, and the size of an arrowhead. */
  private static final double ASIDE = 1.6;

  private static final double ARROW = 6;

  /** An arrowhead comes after at least so many pixels of path. */
  private static final double ARROW_SPACING = 45;

  private final String x;
  private final List<Mark> marks = new ArrayList<>();
  private final MapView whole;

  /** A polyline, with its name for the legend, and a remark on its first corner. */
  public record DirectedPath(List<Ball> corners, String name, String tip) {}

  /**
   * A map of the x-plane.
   *
   * @param x the name of x
   * @param points the critical points
   * @param held more points that must be in view
   */
  public PathMap(String x, List<Ball> points, List<Ball> held) {
    this.x = x;
    for (Ball point : points) {
      marks.add(
          new Mark(point, Optional.empty(), PointMap.Kind.BRANCH, "", BallText.of(point), ""));
    }
    List<Ball> all = new ArrayList<>(points);
    all.addAll(held);
    whole = MapView.around(x, "", all, marks, MapView.Frame.square(SIDE), 1.12);
  }

  /** The map of some paths, then closer views of the crowds of points that they enter. */
  public List<Picture> of(String title, List<DirectedPath> paths) {
    List<MapView> views = new ArrayList<>(List.of(whole));
    List<Picture> pictures = new ArrayList<>();
    for (int v = 0; v < views.size(); v++) {
      for (List<Ball> crowd : views.get(v).crowds()) {
        MapView detail = MapView.around(x, "detail", crowd, marks, MapView.Frame.square(SIDE), 2.2);
        if (views.size() <= MOST_DETAILS
            && paths.stream().flatMap(path -> path.corners().stream()).anyMatch(detail::shows)) {
          views.add(detail);
        }
      }
      pictures.add(draw(views.get(v), v == 0 ? title : "detail of " + title, paths));
    }
    return pictures;
  }

  private static Picture draw(MapView view, String title, List<DirectedPath> paths) {
    Markup svg = new Markup();
    Plot plot = view.plot();
    plot.drawAxes(svg);
    plot.clipped(svg);
    for (Mark mark : view.visible()) {
      Pixel at = view.pixel(mark.x());
      svg.circle(at.x(), at.y(), 2.6).set("fill", Ink.TEXT).element("title", mark.tip()).close();
    }
    for (int k = 0; k < paths.size(); k++) {
      drawPath(svg, view, paths.get(k), k);
    }
    svg.close();
    int most = (int) (SIDE / (Picture.CHARACTER + 0.5));
    svg.label(plot.left(), plot.top() - 9, "start").set("font-weight", "bold");
    svg.text(title.length() <= most ? title : title.substring(0, most - 3) + "...");
    svg.element("title", title).close();
    Legend legend = new Legend(svg, plot);
    for (int k = 0; k < paths.size(); k++) {
      legend.line(Ink.series(k), 1.5, paths.get(k).name());
    }
    return Picture.of(plot.left() + plot.width() + 14, legend.bottom(), title, svg);
  }

  /**
   * Draws one path.
   *
   * @param number of the path on its map, which gives its colour and its lane
   */
  private static void drawPath(Markup svg, MapView view, DirectedPath path, int number) {
    double aside = ASIDE * (1 + number % 3);
    Outline line = new Outline();
    Outline arrows = new Outline();
    double sinceArrow = ARROW_SPACING;
    for (int k = 1; k < path.corners().size(); k++) {
      List<Pixel> ends = view.segment(path.corners().get(k - 1), path.corners().get(k));
      if (ends.isEmpty()) {
        line.lift();
        continue;
      }
      Pixel from = ends.get(0);
      Pixel to = ends.get(1);
      double length = from.distance(to);
      double dx = (to.x() - from.x()) / length;
      double dy = (to.y() - from.y()) / length;
      line.to(from.x() - aside * dy, from.y() + aside * dx);
      line.to(to.x() - aside * dy, to.y() + aside * dx);
      sinceArrow += length;
      if (sinceArrow >= ARROW_SPACING && length > ARROW) {
        // Past the middle, which leaves room for the arrowhead of the way back.
        double tipX = from.x() + 0.7 * length * dx - aside * dy;
        double tipY = from.y() + 0.7 * length * dy + aside * dx;
        arrows.lift().to(tipX - ARROW * (dx + dy / 2), tipY - ARROW * (dy - dx / 2)).to(tipX, tipY);
        arrows.to(tipX - ARROW * (dx - dy / 2), tipY - ARROW * (dy + dx / 2));
        sinceArrow = 0;
      }
    }
    String colour = Ink.series(number);
    svg.path(line, colour, 1.2).set("class", "cycle").set("stroke-linejoin", "round").close();
    svg.path(arrows, colour, 1.5).set("stroke-linecap", "round").close();
    if (view.shows(path.corners().get(0))) {
      Pixel start = view.pixel(path.corners().get(0));
      // The ring of the start must not hide a critical point that lies there.
      boolean critical =
          view.visible().stream().anyMatch(mark -> view.pixel(mark.x()).distance(start) < 1);
      svg.circle(start.x(), start.y(), critical ? 5 : 3);
      svg.set("fill", critical ? "none" : Ink.PAPER).stroke(colour, 1.5);
      svg.element("title", path.tip()).close();
    }
  }
}
