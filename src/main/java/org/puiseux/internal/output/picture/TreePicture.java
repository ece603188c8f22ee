package org.puiseux.internal.output.picture;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;

/** A rooted tree with labels on its vertices and edges, drawn downwards. */
public final class TreePicture {
  private static final int LEVEL = 50;
  private static final int BOX = 22;
  private static final int PADDING = 16;
  private static final int GAP = 12;

  private final IdentityHashMap<Node, Double> widths = new IdentityHashMap<>();
  private final Markup svg = new Markup();
  private double bottom;

  /** How a vertex is framed. */
  public enum Shape {
    BOX,
    OVAL,
    PLAIN
  }

  /** A vertex, with the label of the edge that leads down to it. */
  public record Node(String edge, String label, Shape shape, List<Node> children) {}

  private TreePicture() {}

  public static Picture of(Node root, String title) {
    TreePicture picture = new TreePicture();
    double width = picture.measure(root);
    picture.draw(root, width / 2, 2);
    return Picture.of(width, picture.bottom + 2, title, picture.svg);
  }

  private double measure(Node node) {
    double below = 0;
    for (Node child : node.children()) {
      below += measure(child);
    }
    double width = Math.max(below, Math.max(width(node.label()), width(node.edge())) + GAP);
    widths.put(node, width);
    return width;
  }

  private void draw(Node node, double x, double top) {
    bottom = Math.max(bottom, top + BOX);
    if (node.shape() != Shape.PLAIN) {
      boolean box = node.shape() == Shape.BOX;
      double width = width(node.label());
      svg.open("rect").box(x - width / 2, top, width, BOX).set("rx", box ? 3 : BOX / 2.0);
      svg.set("fill", box ? Ink.TINT : Ink.PAPER)
          .stroke(box ? Ink.series(0) : Ink.MUTED, 1)
          .close();
    }
    svg.label(x, top + 15, "middle").text(node.label()).close();
    double left = x - node.children().stream().mapToDouble(widths::get).sum() / 2;
    for (Node child : node.children()) {
      double width = Objects.requireNonNull(widths.get(child));
      drawEdge(x, top + BOX, left + width / 2, top + LEVEL + 8, child.edge());
      draw(child, left + width / 2, top + LEVEL + 8);
      left += width;
    }
  }

  /** The edge is broken where its label stands, straight above the child. */
  private void drawEdge(double fromX, double fromY, double toX, double toY, String label) {
    Outline line = new Outline().to(fromX, fromY).to(fromX, fromY + 7).to(toX, fromY + 7);
    line.to(toX, fromY + 13).segment(toX, toY - 7, toX, toY);
    svg.path(line, Ink.FRAME, 1.2).close();
    svg.label(toX, toY - 11, "middle").set("font-size", 11).set("fill", Ink.MUTED);
    svg.text(label).close();
  }

  /** Labels are mostly digits and brackets, which are narrow. */
  private static double width(String label) {
    return label.length() * (Picture.CHARACTER - 0.7) + PADDING;
  }
}
