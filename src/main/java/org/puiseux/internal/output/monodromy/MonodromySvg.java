package org.puiseux.internal.output.monodromy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.internal.output.picture.PointMap;
import org.puiseux.model.Ball;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PlanePoint;

/** The points, the spanning tree and the loops of a monodromy, as a picture. */
public final class MonodromySvg {
  private static final int WIDTH = 1100;

  private MonodromySvg() {}

  /** A whole SVG document. Each point bears the number of its loop. */
  public static String of(Curve curve, Monodromy monodromy) {
    List<PointMap.Mark> marks = new ArrayList<>();
    for (Monodromy.Loop loop : monodromy.loops()) {
      if (loop.x() instanceof Ball x) {
        String number = Integer.toString(marks.size() + 1);
        String cycles = loop.permutation().toString();
        marks.add(
            new PointMap.Mark(
                x,
                Optional.empty(),
                loop.permutation().isIdentity() ? PointMap.Kind.UNBRANCHED : PointMap.Kind.BRANCH,
                number,
                "loop " + number + " about " + BallText.of(x) + ": " + cycles,
                ""));
      }
    }
    List<Picture> views = PointMap.of(curve.xName(), marks, routes(monodromy));
    return Picture.sheet("Monodromy of " + CurveText.of(curve), views, WIDTH).svg();
  }

  /** The tree, and each distinct piece of the loops once. */
  public static PointMap.Routes routes(Monodromy monodromy) {
    List<PointMap.Segment> tree = new ArrayList<>();
    for (Monodromy.Edge edge : monodromy.tree()) {
      tree.add(new PointMap.Segment(edge.from(), edge.to()));
    }
    Set<List<PlanePoint>> seen = new HashSet<>();
    List<PointMap.Segment> pieces = new ArrayList<>();
    for (Monodromy.Loop loop : monodromy.loops()) {
      List<PlanePoint> path = loop.path();
      for (int k = 1; k < path.size(); k++) {
        if (seen.add(List.of(path.get(k - 1), path.get(k)))) {
          seen.add(List.of(path.get(k), path.get(k - 1)));
          pieces.add(new PointMap.Segment(path.get(k - 1).toBall(), path.get(k).toBall()));
        }
      }
    }
    return new PointMap.Routes(
        Optional.of(monodromy.base()),
        tree,
        pieces,
        monodromy.loops().stream()
            .filter(loop -> loop.path().size() > 2)
            .map(MonodromySvg::arrow)
            .toList());
  }

  /**
   * A loop goes out and comes back the same way, so its middle piece belongs to its ring. The ring
   * about infinity encloses all, and is marked on its highest piece.
   */
  private static PointMap.Arrow arrow(Monodromy.Loop loop) {
    List<PlanePoint> path = loop.path();
    int end =
        loop.x().isFinite()
            ? path.size() / 2
            : IntStream.range(1, path.size())
                .boxed()
                .max(Comparator.comparing(k -> path.get(k - 1).im().add(path.get(k).im())))
                .orElseThrow();
    PointMap.Segment piece =
        new PointMap.Segment(path.get(end - 1).toBall(), path.get(end).toBall());
    return new PointMap.Arrow(piece, loop.x().isFinite() ? "" : "loop about ∞");
  }
}
