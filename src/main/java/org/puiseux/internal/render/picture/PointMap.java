package org.puiseux.internal.render.picture;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.model.Ball;

/**
 * The critical points in the x-plane, with their discs and the paths of the monodromy. Points that
 * one view cannot tell apart get a closer one, and so on down.
 */
public final class PointMap {
  private static final int MOST_INSETS = 12;
  private static final int MANY_POINTS = 80;
  private static final int SIDE = 480;
  private static final int LARGE_SIDE = 1000;
  private static final int INSET_SIDE = 200;

  /** What happens at a point. */
  public enum Kind {
    BRANCH("branch point", 0),
    POLE("pole", 1),
    UNBRANCHED("unbranched", 2);

    private final String meaning;
    private final int colour;

    Kind(String meaning, int colour) {
      this.meaning = meaning;
      this.colour = colour;
    }

    public String colour() {
      return Ink.series(colour);
    }

    String meaning() {
      return meaning;
    }
  }

  /**
   * One point.
   *
   * @param radius of its disc; empty for none
   * @param name written beside it, where there is room
   * @param tip shown when the pointer rests on it
   * @param target the id of the element that a click leads to; empty for none
   */
  public record Mark(
      Ball x, Optional<BigDecimal> radius, Kind kind, String name, String tip, String target) {}

  /** A straight piece of a path. */
  public record Segment(Ball from, Ball to) {}

  /** The base point, the edges of the spanning tree and the pieces of the loops. */
  public record Routes(Optional<Ball> base, List<Segment> tree, List<Segment> loops) {
    public static final Routes NONE = new Routes(Optional.empty(), List.of(), List.of());
  }

  private PointMap() {}

  /** The whole map, then the closer views. Takes the name of x. */
  public static List<Picture> of(String x, List<Mark> marks, Routes routes) {
    List<Ball> held = new ArrayList<>(marks.stream().map(Mark::x).toList());
    routes.base().ifPresent(held::add);
    int side = marks.size() > MANY_POINTS ? LARGE_SIDE : SIDE;
    List<MapView> views = new ArrayList<>();
    views.add(MapView.around(x, "", held, marks, side, 1.3));
    List<Picture> pictures = new ArrayList<>();
    for (int v = 0; v < views.size(); v++) {
      List<MapView> insets = new ArrayList<>();
      List<List<Ball>> crowds = views.get(v).crowds();
      // Half of what is left, so that the insets can have insets of their own.
      int allowed = (MOST_INSETS + 2 - views.size()) / 2;
      for (List<Ball> crowd : crowds.subList(0, Math.min(allowed, crowds.size()))) {
        String name = Character.toString('A' + views.size() - 1);
        int size = crowd.size() > MANY_POINTS ? LARGE_SIDE : crowd.size() > 12 ? SIDE : INSET_SIDE;
        MapView inset = MapView.around(x, name, crowd, marks, size, size == INSET_SIDE ? 2.2 : 1.2);
        insets.add(inset);
        views.add(inset);
      }
      pictures.add(new MapDrawing(views.get(v)).draw(routes, insets));
    }
    return pictures;
  }
}
