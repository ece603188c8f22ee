package org.puiseux.internal.output.monodromy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.internal.algebra.number.PointName;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.model.Ball;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PermutationGroup;
import org.puiseux.model.PlanePoint;
import org.puiseux.model.Value;

/** The monodromy, or its local data, for people; and its group for GAP and SageMath. */
public final class MonodromyText {
  private MonodromyText() {}

  /**
   * The base point, the loops and the group.
   *
   * @param paths whether each loop is also given as a polyline
   */
  public static String of(Curve curve, Monodromy monodromy, boolean paths) {
    StringBuilder text = new StringBuilder("\n");
    for (String line : base(curve, monodromy)) {
      text.append(line).append('\n');
    }
    text.append("\nloops, counter-clockwise; in this order their product is the identity\n");
    for (Monodromy.Loop loop : monodromy.loops()) {
      text.append("  ").append(at(curve, loop.x())).append(": ").append(loop.permutation());
      text.append(paths ? "\n    path: " + points(loop.path()) + "\n" : "\n");
    }
    text.append("\ngroup: ").append(group(monodromy.group())).append('\n');
    List<List<Integer>> orbits = monodromy.group().orbits();
    for (int k = 0; k < orbits.size(); k++) {
      text.append("orbit {").append(joined(orbits.get(k), ",")).append("}: genus ");
      text.append(monodromy.genera().get(k)).append('\n');
    }
    return text.toString();
  }

  public static String of(Curve curve, List<LocalMonodromy> points) {
    StringBuilder text = new StringBuilder();
    for (LocalMonodromy point : points) {
      text.append("\nabove ").append(at(curve, point.x()));
      text.append("\n  cycle type: ").append(joined(point.cycleType(), " "));
      text.append("\n  radius: ").append(point.radius().map(DecimalText::of).orElse("infinity"));
      text.append("\n  order: ").append(point.order());
      text.append("\n  connection points: ").append(points(point.connections())).append('\n');
    }
    return text.toString();
  }

  /** A program for GAP that sets {@code loops} and {@code G}. */
  public static String gap(Curve curve, Monodromy monodromy) {
    return comments(curve, monodromy)
        + ("loops := [\n" + loops(curve, monodromy, "", "") + "];;\n")
        + "G := Group(loops);;\n";
  }

  /** A program for SageMath that sets {@code S}, {@code loops} and {@code G}. */
  public static String sage(Curve curve, Monodromy monodromy) {
    return comments(curve, monodromy)
        + ("S = SymmetricGroup(" + curve.degreeY() + ")\n")
        + ("loops = [\n" + loops(curve, monodromy, "S('", "')") + "]\n")
        + "G = PermutationGroup(loops, domain=S.domain())\n";
  }

  /** Such as {@code symmetric S5, of order 120}. */
  public static String group(PermutationGroup group) {
    return group.name().map(name -> family(name) + " " + name + ", ").orElse("")
        + "of order "
        + group.order();
  }

  static String family(PermutationGroup.Name name) {
    return name.family().name().toLowerCase(Locale.ROOT);
  }

  private static List<String> base(Curve curve, Monodromy monodromy) {
    List<String> lines = new ArrayList<>(List.of("base point " + at(curve, monodromy.base())));
    for (Ball value : monodromy.fiber()) {
      lines.add("  sheet " + lines.size() + ": " + curve.yName() + " = " + BallText.of(value));
    }
    return lines;
  }

  private static String comments(Curve curve, Monodromy monodromy) {
    List<String> lines = new ArrayList<>(CurveText.of(curve).lines().toList());
    lines.addAll(base(curve, monodromy));
    lines.add("group: " + group(monodromy.group()));
    return "# " + String.join("\n# ", lines) + "\n";
  }

  private static String loops(Curve curve, Monodromy monodromy, String before, String after) {
    StringBuilder text = new StringBuilder();
    for (Monodromy.Loop loop : monodromy.loops()) {
      text.append("  ").append(before).append(loop.permutation()).append(after);
      text.append(loop.x() instanceof Ball ? "," : "");
      text.append("  # ").append(at(curve, loop.x())).append('\n');
    }
    return text.toString();
  }

  private static String at(Curve curve, Value x) {
    return curve.xName() + " = " + BallText.of(x);
  }

  /** The corners of a polyline. */
  public static String points(List<PlanePoint> points) {
    return joined(points.stream().map(point -> PointName.of(point.toBall())).toList(), ", ");
  }

  private static String joined(List<?> items, String separator) {
    return items.stream().map(Object::toString).collect(Collectors.joining(separator));
  }
}
