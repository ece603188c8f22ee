package org.puiseux.internal.output.picture;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.internal.output.picture.PointMap.Mark;
import org.puiseux.model.Ball;

/**
 * A rectangle of the x-plane, at one scale in both directions.
 *
 * @param name the letter of an inset; empty for the whole map
 * @param marks all of the map's, in view or not
 */
record MapView(
    String name, Interval re, Interval im, Ruler across, Ruler up, Plot plot, List<Mark> marks) {
  /** A view of more points than this draws them smaller, and without their names. */
  static final int MOST_NAMES = 40;

  /** Points that are fewer pixels apart leave no room for a name, or for the pointer. */
  static final double ROOM_FOR_A_NAME = 16;

  /** Renderers lose their accuracy beyond so many pixels. */
  static final double FAR = 1e5;

  private static final double ROOM_FOR_A_CLICK = 8;

  private static final int TOP = 24;

  /** A place in the picture. */
  record Pixel(double x, double y) {
    double distance(Pixel other) {
      return StrictMath.hypot(x - other.x, y - other.y);
    }
  }

  /** The width of a view in pixels, and the heights between which it fits its points. */
  record Frame(int width, int leastHeight, int greatestHeight) {
    static Frame square(int side) {
      return new Frame(side, side, side);
    }
  }

  /** The view of some points, wider than they are by a factor. */
  static MapView around(
      String x, String name, List<Ball> points, List<Mark> marks, Frame frame, double margin) {
    List<BigDecimal> origin = List.of(BigDecimal.ZERO);
    Interval re = Interval.of(points.isEmpty() ? origin : points.stream().map(Ball::re).toList());
    Interval im = Interval.of(points.isEmpty() ? origin : points.stream().map(Ball::im).toList());
    BigDecimal extent =
        re.length().max(Interval.times(im.length(), (double) frame.width / frame.greatestHeight));
    if (extent.signum() == 0) {
      extent = re.stretched(1).length();
    }
    BigDecimal length = Interval.times(extent, margin);
    double needed = frame.width * im.length().divide(extent, MathContext.DECIMAL64).doubleValue();
    double height = Math.max(frame.leastHeight, Math.rint(needed));
    re = re.withLength(length);
    im = im.withLength(Interval.times(length, height / frame.width));
    Ruler across = new Ruler(re);
    Ruler up = new Ruler(im);
    Plot plot =
        new Plot(Plot.LEFT, TOP, frame.width, height, across.axis("Re " + x), up.axis("Im " + x));
    return new MapView(name, re, im, across, up, plot, marks);
  }

  Pixel pixel(BigDecimal real, BigDecimal imaginary) {
    return new Pixel(plot.x(across.value(real)), plot.y(up.value(imaginary)));
  }

  Pixel pixel(Ball point) {
    return pixel(point.re(), point.im());
  }

  Pixel centre() {
    return pixel(re.middle(), im.middle());
  }

  /** The two ends of a segment, as they can be drawn; none if it is too short or too far to see. */
  List<Pixel> segment(Ball start, Ball end) {
    Pixel centre = centre();
    Pixel from = pixel(start);
    Pixel to = pixel(end);
    double nearest = Math.min(from.distance(centre), to.distance(centre));
    double length = from.distance(to);
    return nearest < FAR && nearest < length / 2 + plot.width() && length > 0.1
        ? List.of(near(from, centre), near(to, centre))
        : List.of();
  }

  /** The point, or one in the same direction if it is too far to draw. */
  private static Pixel near(Pixel point, Pixel centre) {
    double part = Math.min(1, FAR / point.distance(centre));
    return new Pixel(
        centre.x() + part * (point.x() - centre.x()), centre.y() + part * (point.y() - centre.y()));
  }

  double pixels(BigDecimal length) {
    return across.length(length) / across.length(re.length()) * plot.width();
  }

  List<Mark> visible() {
    return marks.stream().filter(mark -> shows(mark.x())).toList();
  }

  boolean shows(Ball point) {
    return re.contains(point.re()) && im.contains(point.im());
  }

  /**
   * The sets of points that hang together on the screen and gain by a closer view, largest first.
   */
  List<List<Ball>> crowds() {
    Map<Ball, Pixel> left = new LinkedHashMap<>();
    visible().forEach(mark -> left.put(mark.x(), pixel(mark.x())));
    double room = left.size() > MOST_NAMES ? ROOM_FOR_A_CLICK : ROOM_FOR_A_NAME;
    List<List<Ball>> crowds = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Ball> crowd = new ArrayList<>(List.of(left.keySet().iterator().next()));
      left.remove(crowd.get(0));
      double extent = 0;
      for (int k = 0; k < crowd.size(); k++) {
        Pixel member = pixel(crowd.get(k));
        extent = Math.max(extent, member.distance(pixel(crowd.get(0))));
        left.entrySet().stream()
            .filter(other -> other.getValue().distance(member) < room)
            .map(Map.Entry::getKey)
            .toList()
            .forEach(
                near -> {
                  left.remove(near);
                  crowd.add(near);
                });
      }
      if (crowd.size() > 1 && extent < plot.width() / 3) {
        crowds.add(crowd);
      }
    }
    crowds.sort(Comparator.comparingInt(crowd -> -crowd.size()));
    return crowds;
  }
}
