package org.puiseux.internal.output.tree;

import java.util.List;
import org.puiseux.model.RationalTree;

/**
 * Polygon trees for Graphviz: one cluster for each, with polygons in boxes and partitions in ovals.
 */
public final class TreeDot {
  /** A cluster's title names at most this many points or sets of points. */
  private static final int TITLE_LINES = 12;

  private final StringBuilder text = new StringBuilder();
  private int nodes;

  private TreeDot() {}

  /**
   * The trees as one graph.
   *
   * @param x the name of x
   */
  public static String of(List<LabelledTree> groups, String x) {
    TreeDot dot = new TreeDot();
    dot.text.append("digraph trees {\n  ordering=out;\n");
    for (int k = 0; k < groups.size(); k++) {
      LabelledTree group = groups.get(k);
      List<String> lines = group.pointLines(x);
      String title = String.join("\\n", lines.subList(0, Math.min(lines.size(), TITLE_LINES)));
      String more = lines.size() > TITLE_LINES ? "\\nand others" : "";
      dot.text.append("  subgraph cluster_" + k + " {\n    label=\"" + title + more + "\";\n");
      dot.tree(group, group.tree());
      dot.text.append("  }\n");
    }
    return dot.text.append("}\n").toString();
  }

  private String tree(LabelledTree group, RationalTree tree) {
    String polygon = node("box", LabelledTree.polygon(tree.polygon()));
    for (int k = 0; k < tree.edges().size(); k++) {
      String partition = node("oval", LabelledTree.partition(tree.edges().get(k)));
      arrow(polygon, partition, LabelledTree.side(tree, k));
      for (RationalTree.Root root : tree.edges().get(k).roots()) {
        arrow(partition, tree(group, root.child()), group.root(root));
      }
    }
    return polygon;
  }

  private String node(String shape, String label) {
    String name = "n" + nodes++;
    text.append("    " + name + " [shape=" + shape + ", label=\"" + label + "\"];\n");
    return name;
  }

  private void arrow(String from, String to, String label) {
    text.append("    " + from + " -> " + to + " [label=\"" + label + "\"];\n");
  }
}
