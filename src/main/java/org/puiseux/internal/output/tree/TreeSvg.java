package org.puiseux.internal.output.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.puiseux.Curve;
import org.puiseux.internal.output.BallText;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.picture.NewtonPicture;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.Value;

/** The pictures of polygon trees and Newton polygons, on one sheet. */
public final class TreeSvg {
  private static final int WIDTH = 1100;
  private static final int MOST_NAMES = 6;
  private static final int LONGEST_EQUATION = 600;

  private TreeSvg() {}

  /**
   * Points with the same supports share their pictures.
   *
   * @param rational the trees RT, which come first; none unless they were asked for
   */
  public static String of(
      Curve curve, Map<Value, NewtonDiagram> diagrams, List<LabelledTree> rational) {
    String equation = CurveText.of(curve);
    if (equation.length() > LONGEST_EQUATION) {
      equation = equation.substring(0, LONGEST_EQUATION) + " …";
    }
    List<Picture> parts = new ArrayList<>(List.of(Picture.text(List.of(equation), WIDTH, true)));
    for (LabelledTree tree : rational) {
      parts.add(heading("RT(L, F)", tree.pointLines(curve.xName())));
      parts.add(TreeFigure.of(tree));
    }
    Map<NewtonDiagram, List<String>> groups = new LinkedHashMap<>();
    diagrams.forEach(
        (x, diagram) ->
            groups
                .computeIfAbsent(diagram, unused -> new ArrayList<>())
                .add(curve.xName() + " = " + BallText.of(x)));
    groups.forEach(
        (diagram, names) -> {
          parts.add(heading("T(F)", names));
          parts.addAll(TreeFigure.of(diagram));
        });
    parts.add(Picture.text(List.of(TreeFigure.KEY, NewtonPicture.KEY), WIDTH, false));
    return Picture.sheet("Polygon trees of " + equation, parts, WIDTH).svg();
  }

  private static Picture heading(String tree, List<String> points) {
    List<String> lines = new ArrayList<>();
    for (String point : points.subList(0, Math.min(MOST_NAMES, points.size()))) {
      lines.add((lines.isEmpty() ? tree + " above " : "and ") + point);
    }
    if (points.size() > MOST_NAMES) {
      lines.add("and " + (points.size() - MOST_NAMES) + " more");
    }
    return Picture.text(lines, WIDTH, true);
  }
}
