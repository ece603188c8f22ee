package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.model.Ball;
import org.puiseux.model.PathGraph;

/**
 * A path among the critical points, and beside it the real and imaginary parts of a function along
 * it.
 */
public final class GraphPicture {
  private static final int WIDTH = 900;
  private static final int WIDE = 1420;

  /**
   * A critical point is left off the map if it is more than this many lengths of the path from its
   * start.
   */
  private static final int NEAR = 6;

  private GraphPicture() {}

  /**
   * The words of a picture.
   *
   * @param heading the curve or the formula
   * @param lines what stands below the heading
   * @param x the name of x
   * @param function the name of what is drawn
   * @param sheets the name of each sheet
   */
  public record Captions(
      String heading, List<String> lines, String x, String function, List<String> sheets) {}

  /** A whole SVG document. */
  public static String of(PathGraph graph, Captions captions) {
    Track track = new Track(graph.samples());
    List<Ball> corners = track.corners();
    BigDecimal reach = Interval.times(track.length(), NEAR);
    List<Ball> near =
        graph.criticalPoints().stream()
            .filter(point -> Track.distance(point, corners.get(0)).compareTo(reach) <= 0)
            .toList();
    List<Picture> maps =
        new PathMap(captions.x(), near, corners)
            .of(
                "Path and critical points",
                List.of(new PathMap.DirectedPath(corners, "path", "start")));
    List<Picture> plots = plots(track, captions);
    int width = plots.size() > 1 ? WIDE : WIDTH;
    List<String> lines = new ArrayList<>(captions.lines());
    if (track.samples().size() < graph.samples().size()) {
      lines.add("The path reaches infinity; only a finite part of it is drawn.");
    }
    if (near.size() < graph.criticalPoints().size()) {
      lines.add(
          "Critical points beyond the map: " + (graph.criticalPoints().size() - near.size()) + ".");
    }
    List<Picture> all =
        new ArrayList<>(List.of(Picture.text(List.of(captions.heading()), width, true)));
    if (!lines.isEmpty()) {
      all.add(Picture.text(lines, width, false));
    }
    all.add(maps.get(0));
    all.addAll(plots);
    all.addAll(maps.subList(1, maps.size()));
    return Picture.sheet(captions.heading(), all, width).svg();
  }

  /** A function that is real along the whole path gets one plot. */
  private static List<Picture> plots(Track track, Captions captions) {
    if (captions.sheets().isEmpty()) {
      return List.of();
    }
    SheetPlot real = new SheetPlot(track, Ball::re);
    SheetPlot imaginary = new SheetPlot(track, Ball::im);
    String name = captions.function();
    String operand =
        name.chars().allMatch(Character::isLetterOrDigit) ? " " + name : "(" + name + ")";
    return imaginary.isVisible()
        ? List.of(
            real.draw(captions.x(), "Re" + operand, captions.sheets()),
            imaginary.draw(captions.x(), "Im" + operand, captions.sheets()))
        : List.of(real.draw(captions.x(), name, captions.sheets()));
  }
}
