package org.puiseux.internal.output.picture;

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
  private static final int FEW_POINTS = 12;
  private static final int MANY_POINTS = 80;
  private static final MapView.Frame WHOLE = new MapView.Frame(Plot.MAIN_WIDTH, 360, 620);
  private static final MapView.Frame DETAIL = MapView.Frame.square(420);
  private static final MapView.Frame LARGE_DETAIL = MapView.Frame.square(680);
  private static final MapView.Frame SMALL_DETAIL = MapView.Frame.square(200);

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

  /**
   * An arrowhead on the middle of a piece of a loop, with words beside it unless they are empty.
   */
  public record Arrow(Segment piece, String label) {}

  /** The base point, the edges of the spanning tree, and the pieces and arrows of the loops. */
  public record Routes(
      Optional<Ball> base, List<Segment> tree, List<Segment> loops, List<Arrow> arrows) {}

  private PointMap() {}

  /**
   * The whole map, then the closer views.
   *
   * @param x the name of x
   */
  public static List<Picture> of(String x, List<Mark> marks, Routes routes) {
    List<Ball> held = new ArrayList<>(marks.stream().map(Mark::x).toList());
    routes.base().ifPresent(held::add);
    routes.loops().forEach(piece -> held.add(piece.to()));
    double margin = !routes.loops().isEmpty() ? 1.1 : marks.size() < 4 ? 2.2 : 1.3;
    List<MapView> views =
        new ArrayList<>(List.of(MapView.around(x, "", held, marks, WHOLE, margin)));
    List<Picture> pictures = new ArrayList<>();
    for (int v = 0; v < views.size(); v++) {
      List<MapView> insets = new ArrayList<>();
      // A view may use half of the details that remain, so that its details can have details of
      // their own.
      int allowed = (MOST_INSETS + 2 - views.size()) / 2;
      for (List<Ball> crowd : views.get(v).crowds()) {
        if (insets.size() < allowed
            && insets.stream().noneMatch(inset -> crowd.stream().allMatch(inset::shows))) {
          String name = Character.toString('A' + views.size() + insets.size() - 1);
          insets.add(
              crowd.size() <= FEW_POINTS
                  ? MapView.around(x, name, crowd, marks, SMALL_DETAIL, 2.2)
                  : view(x, name, crowd, marks, 1.15));
        }
      }
      views.addAll(insets);
      pictures.add(new MapDrawing(views.get(v)).draw(routes, insets));
    }
    return pictures;
  }

  /** Many points get a large view, unless most of them need a closer one anyway. */
  private static MapView view(
      String x, String name, List<Ball> held, List<Mark> marks, double margin) {
    MapView usual = MapView.around(x, name, held, marks, DETAIL, margin);
    int count = usual.visible().size();
    boolean large =
        count > MANY_POINTS && usual.crowds().stream().allMatch(crowd -> 2 * crowd.size() < count);
    return large ? MapView.around(x, name, held, marks, LARGE_DETAIL, margin) : usual;
  }
}
