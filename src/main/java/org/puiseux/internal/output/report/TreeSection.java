package org.puiseux.internal.output.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.internal.output.picture.NewtonPicture;
import org.puiseux.internal.output.tree.TreeFigure;
import org.puiseux.model.PolygonTree;

/** Each polygon tree with its Newton polygons, once for all the points that have it. */
final class TreeSection {
  private static final int MOST_NAMED = 12;

  private final Map<PolygonTree, List<Entry>> groups = new LinkedHashMap<>();
  private final Map<PolygonTree, Integer> numbers = new HashMap<>();

  TreeSection(List<Entry> points) {
    for (Entry point : points) {
      groups.computeIfAbsent(point.shown().tree(), tree -> new ArrayList<>()).add(point);
      numbers.putIfAbsent(point.shown().tree(), groups.size());
    }
  }

  static String id(int tree) {
    return "tree-" + tree;
  }

  /** The number of a point's tree, counted from 1. */
  int number(Entry point) {
    return Objects.requireNonNull(numbers.get(point.shown().tree()));
  }

  void write(Page page) {
    Markup html = page.section("trees", "Polygon trees").open("div", "key");
    html.open("p").element("b", "Trees. ").text(TreeFigure.KEY).close();
    html.open("p").element("b", "Newton polygons. ").text(NewtonPicture.KEY).close().close();
    for (List<Entry> points : groups.values()) {
      Entry first = points.get(0);
      html.text("\n")
          .open("h3")
          .set("id", id(number(first)))
          .text("Tree " + number(first) + ", above ");
      for (int k = 0; k < Math.min(points.size(), MOST_NAMED); k++) {
        html.text(k == 0 ? "" : ", ").open("a").set("href", "#" + points.get(k).id());
        html.text(points.get(k).name()).close();
      }
      html.text(points.size() > MOST_NAMED ? " and " + (points.size() - MOST_NAMED) + " more" : "")
          .close();
      if (points.stream().anyMatch(point -> !point.diagram().equals(first.diagram()))) {
        html.open("p", "note")
            .text("The crosses and the classical polygons are those of " + first.name() + ".")
            .close();
      }
      html.open("div", "figures");
      TreeFigure.of(first.diagram()).forEach(page::diagram);
      html.close();
    }
    html.close();
  }
}
