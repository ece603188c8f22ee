package org.puiseux.internal.output.picture;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.puiseux.internal.series.polygon.NewtonPolygon;
import org.puiseux.internal.series.polygon.Side;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.Vertex;

/** The Newton polygon of one polynomial H, with its support, as the paper's Figures 1 and 2. */
public final class NewtonPicture {
  /** What the marks mean. */
  public static final String KEY =
      "A cross at (i, j) is a term YⁱXʲ whose coefficient is proved not to be zero. A grey dot is"
          + " one that the working precision does not tell from zero. Every other term in the frame"
          + " is proved to be zero. The solid polygon is exact: exceptional for H₀, and generic"
          + " below it, with a ring at a vertex that is not a cross. The classical Newton polygon of the crosses"
          + " bounds the orange region, and is dashed where it differs.";

  private static final int LEFT = 34;
  private static final int TOP = 38;
  private static final int WIDTH = 190;
  private static final int HEIGHT = 160;
  private static final int LARGEST_CELL = 32;
  private static final int NARROWEST = 180;

  /** The support is shown up to this power, and further only as far as the polygons go. */
  private static final int USUAL_EXTENT = 8;

  private final NewtonDiagram diagram;
  private final List<Vertex> polygon;
  private final List<Side> classical;
  private final int columns;
  private final int rows;
  private final double cellWidth;
  private final double cellHeight;
  private final Markup svg = new Markup();

  private NewtonPicture(NewtonDiagram diagram) {
    this.diagram = diagram;
    this.polygon = diagram.tree().polygon();
    this.classical = classical(diagram);
    this.columns = extent(Vertex::i);
    this.rows = Math.min(extent(Vertex::j), diagram.order().orElse(Integer.MAX_VALUE) - 1);
    double across = Math.min(LARGEST_CELL, (double) WIDTH / columns);
    double up = Math.min(LARGEST_CELL, (double) HEIGHT / rows);
    boolean square = Math.max(across, up) < 1.6 * Math.min(across, up);
    this.cellWidth = square ? Math.min(across, up) : across;
    this.cellHeight = square ? cellWidth : up;
  }

  /**
   * The support and the polygons of one polynomial H.
   *
   * @param name how H is called in the picture
   */
  public static Picture of(NewtonDiagram diagram, String name) {
    NewtonPicture picture = new NewtonPicture(diagram);
    picture.drawAxes(name);
    picture.drawPolygons();
    picture.drawTerms();
    double width = Math.max(NARROWEST, picture.x(picture.columns) + 26);
    return Picture.of(width, picture.y(0) + 22, "Newton polygon of " + name, picture.svg);
  }

  /** The sides of N(H) that no term beyond the order can change. */
  static List<Side> classical(NewtonDiagram diagram) {
    Vertex first = diagram.support().stream().min(Comparator.comparingInt(Vertex::i)).orElseThrow();
    int[] valuations = new int[diagram.support().get(0).i() - first.i() + 1];
    Arrays.fill(valuations, NewtonPolygon.ABSENT);
    for (Vertex term : diagram.support()) {
      int i = term.i() - first.i();
      if (i < valuations.length) {
        valuations[i] = Math.min(valuations[i], term.j() - first.j());
      }
    }
    // With its first point moved to the origin, N(H) is the lower hull that starts there.
    List<Vertex> hull =
        NewtonPolygon.exceptional(valuations).stream()
            .map(vertex -> new Vertex(vertex.i() + first.i(), vertex.j() + first.j()))
            .toList();
    long order = diagram.order().orElse(Integer.MAX_VALUE);
    return Side.of(hull).stream().filter(side -> side.l() <= side.q() * order).toList();
  }

  private int extent(ToIntFunction<Vertex> power) {
    int needed =
        Stream.concat(polygon.stream(), classical.stream().map(Side::left))
            .mapToInt(power)
            .max()
            .orElseThrow();
    int furthest = diagram.support().stream().mapToInt(power).max().orElseThrow();
    return Math.max(Math.max(2, needed), Math.min(furthest, Math.max(USUAL_EXTENT, needed + 1)));
  }

  private void drawAxes(String name) {
    Outline grid = new Outline();
    svg.open("g").set("fill", Ink.MUTED).set("font-size", 10);
    for (int i = 0; i <= columns; i += step(cellWidth, columns > 99 ? 28 : 17)) {
      grid.segment(x(i), y(0), x(i), y(rows));
      svg.label(x(i), y(0) + 16, "middle").text(Integer.toString(i)).close();
    }
    for (int j = 0; j <= rows; j += step(cellHeight, 14)) {
      grid.segment(x(0), y(j), x(columns), y(j));
      svg.label(x(0) - 9, y(j) + 3.5, "end").text(Integer.toString(j)).close();
    }
    svg.open("g").set("font-style", "italic").set("font-size", 12);
    svg.label(x(columns) + 17, y(0) + 4, "start").text("i").close();
    svg.label(x(0), y(rows) - 19, "middle").text("j").close().close().close();
    svg.path(grid, Ink.GRID, 1).close();
    Outline axes = new Outline().to(x(0), y(rows) - 12).to(x(0), y(0)).to(x(columns) + 12, y(0));
    svg.path(axes, Ink.FRAME, 1).close();
    boolean whole =
        diagram.order().isEmpty()
            && Stream.concat(diagram.support().stream(), diagram.undecided().stream())
                .allMatch(this::isShown);
    svg.label(LEFT + 18, y(rows) - 18, "start");
    svg.open("tspan").set("font-weight", "bold").set("font-size", 14).text(name).close();
    svg.open("tspan").set("dx", 5).set("fill", Ink.MUTED);
    svg.text(whole ? "" : "near the origin").close().close();
  }

  private static int step(double cell, int pixels) {
    for (int decade = 1; ; decade *= 10) {
      for (int unit : List.of(1, 2, 5)) {
        if (unit * decade * cell >= pixels) {
          return unit * decade;
        }
      }
    }
  }

  /** The convex hull of the support and all above and to the right of it, as far as it is known. */
  private void shadeClassical() {
    if (classical.isEmpty()) {
      return;
    }
    Vertex first = classical.get(0).left();
    Vertex last = classical.get(classical.size() - 1).right();
    Outline hull =
        new Outline().to(x(first.i()), y(rows)).to(x(first.i()), y(Math.min(rows, first.j())));
    classical.forEach(side -> hull.to(x(side.right().i()), y(side.right().j())));
    hull.to(x(columns), y(last.j())).to(x(columns), y(rows));
    svg.open("path", "classical").set("d", hull.toString()).set("fill", Ink.series(1));
    svg.set("fill-opacity", 0.13).close();
  }

  private void drawPolygons() {
    shadeClassical();
    Outline masked = new Outline();
    for (Side side : classical) {
      if (side.m() > side.q() || polygon.get(0).j() == 0) {
        masked.segment(
            x(side.left().i()), y(side.left().j()), x(side.right().i()), y(side.right().j()));
      }
    }
    if (!masked.isEmpty()) {
      svg.path(masked, Ink.series(1), 2.6)
          .set("class", "masked")
          .set("stroke-dasharray", "8 3")
          .close();
    }
    Outline edges = new Outline();
    polygon.forEach(vertex -> edges.to(x(vertex.i()), y(vertex.j())));
    svg.path(edges, Ink.series(0), 2.2).set("class", "polygon").close();
    if (!diagram.support().contains(polygon.get(0))) {
      svg.circle(x(0), y(polygon.get(0).j()), 3.5).set("fill", Ink.PAPER);
      svg.stroke(Ink.series(0), 1.5).close();
    }
  }

  private void drawTerms() {
    double arm = Math.max(1.5, Math.min(3.5, Math.min(cellWidth, cellHeight) / 4));
    Outline crosses = new Outline();
    for (Vertex term : diagram.support().stream().filter(this::isShown).toList()) {
      double x = x(term.i());
      double y = y(term.j());
      crosses
          .segment(x - arm, y - arm, x + arm, y + arm)
          .segment(x - arm, y + arm, x + arm, y - arm);
    }
    svg.path(crosses, Ink.TEXT, 0.3 + arm / 3).set("class", "support").close();
    Outline dots = new Outline();
    for (Vertex term : diagram.undecided().stream().filter(this::isShown).toList()) {
      dots.segment(x(term.i()), y(term.j()), x(term.i()), y(term.j()));
    }
    if (!dots.isEmpty()) {
      svg.path(dots, Ink.FRAME, arm + 0.5).set("stroke-linecap", "round").close();
    }
  }

  private boolean isShown(Vertex term) {
    return term.i() <= columns && term.j() <= rows;
  }

  private double x(int i) {
    return LEFT + i * cellWidth;
  }

  private double y(int j) {
    return TOP + (rows - j) * cellHeight;
  }
}
