package org.puiseux.internal.output.invariants;

import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.model.Singularity;

/** The result of {@code singularities}, for a reader. */
final class SingularityText {
  private SingularityText() {}

  static String of(Curve curve, List<Singularity> points) {
    StringBuilder text = new StringBuilder();
    text.append(points.size()).append(points.size() == 1 ? " singular point" : " singular points");
    text.append(", total delta ").append(totalDelta(points)).append('\n');
    for (Singularity point : points) {
      int count = point.branches().size();
      text.append('\n').append(place(curve, point.place())).append("\n  ");
      text.append(point.type().isPresent() ? point.type().get() + ": " : "");
      text.append("multiplicity ").append(point.multiplicity());
      text.append(", ").append(count).append(count == 1 ? " branch" : " branches");
      text.append(", delta ").append(point.delta());
      text.append(", Milnor number ").append(point.milnor()).append('\n');
      for (int i = 0; i < count; i++) {
        text.append("  branch ").append(i + 1).append(": ").append(branch(point, i)).append('\n');
      }
    }
    return text.toString();
  }

  static long totalDelta(List<Singularity> points) {
    long total = 0;
    for (Singularity point : points) {
      total += point.delta();
    }
    return total;
  }

  private static String place(Curve curve, Singularity.Place place) {
    String x = BallText.of(place.x());
    String y = BallText.of(place.y());
    return place.atInfinity()
        ? "[" + x + " : " + y + " : 0] at infinity"
        : curve.xName() + " = " + x + ", " + curve.yName() + " = " + y;
  }

  private static String branch(Singularity point, int i) {
    Singularity.LocalBranch branch = point.branches().get(i);
    StringBuilder text = new StringBuilder();
    text.append(
        branch.multiplicity() == 1 ? "smooth" : "characteristic " + branch.characteristic());
    if (branch.isVertical()) {
      text.append(", a vertical line");
    } else if (branch.seriesCharacteristic().ramification() != branch.multiplicity()) {
      text.append(", tangent to the ");
      text.append(point.place().atInfinity() ? "line at infinity" : "vertical");
      text.append(" with series ").append(branch.seriesCharacteristic());
    }
    for (int j = 0; j < i; j++) {
      text.append(j == 0 ? "; intersection " : ", ").append(point.intersections().get(i).get(j));
      text.append(" with branch ").append(j + 1);
    }
    return text.toString();
  }
}
