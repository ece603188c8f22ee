package org.puiseux.internal.output.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.output.picture.Axis;
import org.puiseux.internal.output.picture.NewtonPicture;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.internal.output.picture.TreePicture;
import org.puiseux.internal.output.picture.TreePicture.Node;
import org.puiseux.internal.output.picture.TreePicture.Shape;
import org.puiseux.model.NewtonDiagram;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;
import org.puiseux.model.Vertex;

/** A polygon tree as the paper's Figure 3 has it, followed by the Newton polygons of its calls. */
public final class TreeFigure {
  /** What the labels mean. */
  public static final String KEY =
      "In a tree, a box holds the vertices of a polygon, and below it hang its sides. An oval holds"
          + " the multiplicities k of the roots of a side's characteristic polynomial. Each simple"
          + " root is a leaf, and gives one cycle of series.";

  private static final Pattern POWER = Pattern.compile("\\^(\\d+)");
  private static final int MOST_POLYGONS = 100;
  private static final int MOST_VERTICES = 6;

  /** Of a longer run of equal polygons, only the first and the last are drawn. */
  private static final int LONGEST_RUN = 4;

  private final LabelledTree labels;
  private final List<Picture> polygons = new ArrayList<>();
  private int calls;

  /** A root and what lies below it, to tell which siblings can be drawn as one. */
  private record Child(RationalTree.Root root, @Nullable NewtonDiagram diagram) {}

  private TreeFigure(LabelledTree labels) {
    this.labels = labels;
  }

  /** The tree T, then one picture for each polynomial H that it names. */
  public static List<Picture> of(NewtonDiagram diagram) {
    SharedTree<PolygonTree> tree = new SharedTree<>(diagram.tree(), List.of());
    TreeFigure figure = new TreeFigure(LabelledTree.ofClassical(List.of(tree)).get(0));
    List<Picture> pictures = new ArrayList<>(List.of(figure.tree(diagram)));
    pictures.addAll(figure.polygons);
    return pictures;
  }

  /** The tree alone. */
  static Picture of(LabelledTree tree) {
    return new TreeFigure(tree).tree(null);
  }

  private Picture tree(@Nullable NewtonDiagram diagram) {
    return TreePicture.of(call("", labels.tree(), diagram), "Polygon tree");
  }

  private Node call(String edge, RationalTree tree, @Nullable NewtonDiagram diagram) {
    if (tree.isLeaf() || calls == MOST_POLYGONS) {
      return new Node(edge, tree.isLeaf() ? "leaf" : "not drawn", Shape.PLAIN, List.of());
    }
    String name = "H" + Axis.subscript(calls++);
    if (diagram != null) {
      polygons.add(NewtonPicture.of(diagram, name));
    }
    Iterator<NewtonDiagram> below =
        diagram == null ? Collections.emptyIterator() : diagram.children().iterator();
    List<Node> sides = new ArrayList<>();
    for (int k = 0; k < tree.edges().size(); k++) {
      RationalTree.Edge side = tree.edges().get(k);
      Map<Child, Integer> counts = new LinkedHashMap<>();
      for (RationalTree.Root root : side.roots()) {
        boolean none = diagram == null || root.child().isLeaf();
        counts.merge(new Child(root, none ? null : below.next()), 1, Integer::sum);
      }
      List<Node> roots = new ArrayList<>();
      counts.forEach((child, count) -> roots.add(root(tree, child, count)));
      sides.add(new Node(LabelledTree.side(tree, k), partition(side), Shape.OVAL, roots));
    }
    String label = (diagram == null ? "" : name + " ") + polygon(tree.polygon());
    return new Node(edge, label, Shape.BOX, sides);
  }

  private Node root(RationalTree parent, Child child, int count) {
    String label = (labels.rational() ? "(k,f) = " : "k = ") + labels.root(child.root());
    RationalTree last = child.root().child();
    NewtonDiagram diagram = child.diagram();
    int run = 0;
    for (RationalTree at = parent; isRepeated(at) && isRepeated(last); run++) {
      at = last;
      last = last.edges().get(0).roots().get(0).child();
      diagram = diagram == null ? null : diagram.children().get(0);
    }
    if (run + 2 <= LONGEST_RUN) {
      String times = count > 1 ? " (×" + count + ")" : "";
      return call(label + times, child.root().child(), child.diagram());
    }
    return new Node(
        label, run + " more steps like the last", Shape.PLAIN, List.of(call(label, last, diagram)));
  }

  /** Whether the call has one root, which leads to the same polygon again. */
  private static boolean isRepeated(RationalTree tree) {
    return tree.edges().size() == 1
        && tree.edges().get(0).roots().size() == 1
        && tree.edges().get(0).roots().get(0).child().polygon().equals(tree.polygon());
  }

  private static String polygon(List<Vertex> vertices) {
    return vertices.size() <= MOST_VERTICES
        ? LabelledTree.polygon(vertices)
        : vertices.size() + " vertices";
  }

  private static String partition(RationalTree.Edge edge) {
    return POWER
        .matcher(LabelledTree.partition(edge))
        .replaceAll(power -> Axis.superscript(Long.parseLong(power.group(1))));
  }
}
