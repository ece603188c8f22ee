package org.puiseux.internal.output.picture;

import static org.puiseux.internal.output.picture.MapView.FAR;

import java.util.List;
import org.puiseux.internal.output.picture.MapView.Pixel;
import org.puiseux.internal.output.picture.PointMap.Kind;
import org.puiseux.internal.output.picture.PointMap.Mark;
import org.puiseux.internal.output.picture.PointMap.Routes;
import org.puiseux.internal.output.picture.PointMap.Segment;

/** Draws one view of the {@link PointMap}. */
final class MapDrawing {
  private static final String TREE = "#d3d9e0";
  private static final String LOOPS = Ink.series(4);
  private static final String LOOP_WORDS = "#8a6200";

  private final MapView view;
  private final Plot plot;
  private final Pixel centre;
  private final List<Mark> visible;
  private final Markup svg = new Markup();

  MapDrawing(MapView view) {
    this.view = view;
    this.plot = view.plot();
    this.centre = view.centre();
    this.visible = view.visible();
  }

  Picture draw(Routes routes, List<MapView> insets) {
    plot.drawAxes(svg);
    plot.clipped(svg);
    drawDiscs();
    drawSegments(routes.tree(), "tree", TREE, 4);
    drawSegments(routes.loops(), "loops", LOOPS, 1.3);
    routes.arrows().forEach(this::drawArrow);
    routes
        .base()
        .map(view::pixel)
        .filter(base -> base.distance(centre) < FAR)
        .ifPresent(this::drawBase);
    insets.forEach(this::drawFrame);
    drawNames();
    visible.forEach(this::drawPoint);
    insets.forEach(this::drawLetter);
    svg.close();
    boolean whole = view.name().isEmpty();
    String title = whole ? "Critical points" : "Detail " + view.name();
    svg.label(plot.left(), plot.top() - 9, "start").set("font-weight", "bold");
    svg.set("id", "map" + view.name()).text(title).close();
    double bottom = whole ? drawLegend(routes) : plot.top() + plot.height() + Plot.BELOW;
    return Picture.of(plot.left() + plot.width() + 14, bottom, title, svg);
  }

  private void drawDiscs() {
    svg.open("g", "discs").set("fill", Ink.series(0)).set("fill-opacity", 0.05);
    svg.stroke(Ink.series(0), 0.7).set("stroke-opacity", 0.3);
    for (Mark mark : view.marks()) {
      Pixel at = view.pixel(mark.x());
      double radius = mark.radius().map(view::pixels).orElse(0.0);
      if (radius > 1 && radius < FAR && at.distance(centre) < radius + plot.width()) {
        svg.circle(at.x(), at.y(), radius).close();
      }
    }
    svg.close();
  }

  private void drawSegments(List<Segment> segments, String style, String colour, double width) {
    Outline outline = new Outline();
    for (Segment segment : segments) {
      List<Pixel> ends = view.segment(segment.from(), segment.to());
      if (!ends.isEmpty()) {
        outline.segment(ends.get(0).x(), ends.get(0).y(), ends.get(1).x(), ends.get(1).y());
      }
    }
    if (!outline.isEmpty()) {
      svg.path(outline, colour, width).set("class", style).set("stroke-linecap", "round").close();
    }
  }

  /** A piece of a few pixels has no room for an arrowhead; a closer view shows it. */
  private void drawArrow(PointMap.Arrow arrow) {
    Pixel from = view.pixel(arrow.piece().from());
    Pixel to = view.pixel(arrow.piece().to());
    double length = from.distance(to);
    Pixel middle = new Pixel((from.x() + to.x()) / 2, (from.y() + to.y()) / 2);
    if (!(length > 4 && middle.distance(centre) < plot.width())) {
      return;
    }
    double size = Math.min(6, length / 2 + 1) / length;
    double dx = (to.x() - from.x()) * size;
    double dy = (to.y() - from.y()) * size;
    Outline head = new Outline().to(middle.x() + dx, middle.y() + dy);
    head.to(middle.x() - dx - 0.7 * dy, middle.y() - dy + 0.7 * dx);
    head.to(middle.x() - dx + 0.7 * dy, middle.y() - dy - 0.7 * dx);
    svg.open("path", "arrow").set("d", head.toString()).set("fill", LOOPS).close();
    if (!arrow.label().isEmpty()) {
      svg.label(middle.x(), middle.y() - 8, "middle")
          .set("fill", LOOP_WORDS)
          .text(arrow.label())
          .close();
    }
  }

  private void drawBase(Pixel base) {
    svg.circle(base.x(), base.y(), 4.5).set("fill", Ink.TEXT).stroke(Ink.PAPER, 1);
    svg.element("title", "base point").close();
  }

  private void drawFrame(MapView inset) {
    Pixel middle = middle(inset);
    double half = halfSide(inset);
    svg.open("a").set("href", "#map" + inset.name());
    svg.open("rect").box(middle.x() - half, middle.y() - half, 2 * half, 2 * half);
    svg.set("fill", "none").stroke(Ink.series(3), 1.2).close().close();
  }

  /** The letter of a detail comes last and has a white rim, so that no point hides it. */
  private void drawLetter(MapView inset) {
    Pixel middle = middle(inset);
    double half = halfSide(inset);
    svg.open("a").set("href", "#map" + inset.name());
    svg.label(middle.x() + half + 3, middle.y() - half + 4, "start").set("font-weight", "bold");
    svg.stroke(Ink.PAPER, 4).set("paint-order", "stroke");
    svg.set("fill", Ink.series(3)).text(inset.name()).close().close();
  }

  private Pixel middle(MapView inset) {
    return view.pixel(inset.re().middle(), inset.im().middle());
  }

  private double halfSide(MapView inset) {
    return Math.max(8, view.pixels(inset.re().length()) / 2);
  }

  private void drawNames() {
    if (visible.size() > MapView.MOST_NAMES) {
      return;
    }
    List<Pixel> places = visible.stream().map(mark -> view.pixel(mark.x())).toList();
    for (int k = 0; k < places.size(); k++) {
      Pixel at = places.get(k);
      if (places.stream().filter(other -> other.distance(at) < MapView.ROOM_FOR_A_NAME).count()
          == 1) {
        svg.label(at.x() + 6, at.y() - 7, "start").set("font-size", 14).stroke(Ink.PAPER, 3);
        svg.set("paint-order", "stroke").text(visible.get(k).name()).close();
      }
    }
  }

  private void drawPoint(Mark mark) {
    Pixel at = view.pixel(mark.x());
    if (mark.target().isEmpty()) {
      svg.open("g", "point");
    } else {
      svg.open("a", "point").set("href", "#" + mark.target());
    }
    svg.circle(at.x(), at.y(), visible.size() > MapView.MOST_NAMES ? 3.2 : 5);
    svg.set("fill", mark.kind().colour()).stroke(Ink.PAPER, 0.8).close();
    svg.element("title", mark.tip()).close();
  }

  private double drawLegend(Routes routes) {
    Legend legend = new Legend(svg, plot);
    for (Kind kind : Kind.values()) {
      if (view.marks().stream().anyMatch(mark -> mark.kind() == kind)) {
        legend.dot(kind.colour(), kind.meaning());
      }
    }
    if (view.marks().stream().anyMatch(mark -> mark.radius().isPresent())) {
      legend.disc("convergence");
    }
    routes.base().ifPresent(unused -> legend.dot(Ink.TEXT, "base point"));
    if (!routes.tree().isEmpty()) {
      legend.line(TREE, 4, "tree");
    }
    if (!routes.loops().isEmpty()) {
      legend.line(LOOPS, 1.3, "loops");
    }
    return legend.bottom();
  }
}
