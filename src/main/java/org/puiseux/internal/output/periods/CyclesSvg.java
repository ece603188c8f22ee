package org.puiseux.internal.output.periods;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.picture.PathMap;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.model.Ball;
import org.puiseux.model.Homology;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.PlanePoint;

/** The cycles of a period matrix, each on its own map of the x-plane. */
public final class CyclesSvg {
  private static final int WIDTH = 1480;

  private CyclesSvg() {}

  /** A whole SVG document, with the cycles in the order a1, b1, a2, b2, and so on. */
  public static String of(Curve curve, PeriodMatrix result) {
    Homology homology = result.homology();
    int g = result.genus();
    List<Ball> held = new ArrayList<>();
    homology.paths().forEach(path -> held.addAll(corners(path)));
    PathMap map = new PathMap(curve.xName(), homology.points(), held);
    List<Picture> pictures = new ArrayList<>();
    for (int n = 0; n < 2 * g; n++) {
      int cycle = n / 2 + n % 2 * g;
      pictures.addAll(map.of(PeriodsText.equation(homology, cycle), paths(curve, homology, cycle)));
    }
    if (g == 0) {
      pictures.addAll(map.of("genus 0: no cycles", List.of()));
    }
    return Picture.sheet("Cycles of " + CurveText.of(curve), pictures, WIDTH).svg();
  }

  /** The closed paths of one cycle, each in the direction in which the cycle takes it. */
  private static List<PathMap.DirectedPath> paths(Curve curve, Homology homology, int cycle) {
    List<PathMap.DirectedPath> paths = new ArrayList<>();
    for (int k = 0; k < homology.paths().size(); k++) {
      BigInteger factor = homology.cycles().get(cycle).get(k);
      if (factor.signum() != 0) {
        Homology.ClosedPath path = homology.paths().get(k);
        List<Ball> corners = new ArrayList<>(corners(path));
        if (factor.signum() < 0) {
          Collections.reverse(corners);
        }
        String name = (factor.signum() < 0 ? "-c" : "c") + (k + 1);
        String tip = name + " starts here, with " + curve.yName() + " = " + BallText.of(path.y());
        paths.add(new PathMap.DirectedPath(corners, name, tip));
      }
    }
    return paths;
  }

  private static List<Ball> corners(Homology.ClosedPath path) {
    return path.vertices().stream().map(PlanePoint::toBall).toList();
  }
}
