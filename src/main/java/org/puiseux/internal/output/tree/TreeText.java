package org.puiseux.internal.output.tree;

import java.util.Collections;
import java.util.List;
import org.puiseux.model.RationalTree;

/** Polygon trees as indented text. Equal siblings are written once, with their number. */
public final class TreeText {
  /** Deeper levels are numbered and not indented, or the text would grow with the depth squared. */
  private static final int DEEPEST_INDENT = 40;

  private final StringBuilder text = new StringBuilder();

  private TreeText() {}

  /**
   * Each tree, after the points that have it.
   *
   * @param x the name of x
   */
  public static String of(List<LabelledTree> groups, String x) {
    TreeText writer = new TreeText();
    for (LabelledTree group : groups) {
      String word = "\nabove ";
      for (String line : group.pointLines(x)) {
        writer.text.append(word).append(line).append('\n');
        word = "  and ";
      }
      writer.tree(group, group.tree(), 1, "");
    }
    return writer.text.toString();
  }

  private void tree(LabelledTree group, RationalTree tree, int depth, String label) {
    line(
        depth,
        label + (tree.isLeaf() ? "leaf" : "polygon " + LabelledTree.polygon(tree.polygon())));
    for (int k = 0; k < tree.edges().size(); k++) {
      RationalTree.Edge edge = tree.edges().get(k);
      line(
          depth + 1,
          "side " + LabelledTree.side(tree, k) + ": partition " + LabelledTree.partition(edge));
      List<RationalTree.Root> roots = edge.roots();
      int first = 0;
      while (first < roots.size()) {
        RationalTree.Root root = roots.get(first);
        int count = Collections.frequency(roots, root);
        String times = count > 1 ? ", " + count + " times" : "";
        String name = (group.rational() ? "(k,f) = " : "k = ") + group.root(root);
        tree(group, root.child(), depth + 2, name + times + ": ");
        first += count;
      }
    }
  }

  private void line(int depth, String content) {
    text.append("  ".repeat(Math.min(depth, DEEPEST_INDENT)));
    if (depth > DEEPEST_INDENT) {
      text.append('<').append(depth).append("> ");
    }
    text.append(content).append('\n');
  }
}
