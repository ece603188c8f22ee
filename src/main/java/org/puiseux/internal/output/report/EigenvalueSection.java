package org.puiseux.internal.output.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.model.Ball;
import org.puiseux.model.Branch;
import org.puiseux.model.Formula;
import org.puiseux.model.PolygonTree;

/** The matrix whose eigenvalues the curve describes, and which of them merge where. */
final class EigenvalueSection {
  /** A larger matrix is described by its size alone. */
  private static final int MOST_ROWS = 24;

  private EigenvalueSection() {}

  /** The cycles above a point that start at one finite value. */
  private record Merger(Entry point, Ball value, List<Integer> cycleLengths) {
    int count() {
      return cycleLengths.stream().mapToInt(e -> e).sum();
    }
  }

  static void write(Page page, Findings findings, List<List<Formula>> matrix) {
    Curve curve = findings.curve();
    Markup html = page.section("eigenvalues", "Matrix and eigenvalues");
    String subject = "The values of " + curve.yName() + " are the eigenvalues of ";
    if (matrix.size() > MOST_ROWS) {
      html.element(
          "p", subject + "a matrix of " + matrix.size() + " rows, which is too large to show.");
    } else {
      html.element("p", subject + "this matrix.")
          .open("div", "table")
          .set("tabindex", "0")
          .add(MathMl.matrix(matrix))
          .close();
    }
    List<Merger> mergers =
        findings.points().stream()
            .filter(Entry::isFinite)
            .flatMap(point -> mergers(point).stream())
            .toList();
    if (mergers.isEmpty()) {
      html.element("p", "No two distinct eigenvalues merge at a finite value.").close();
      return;
    }
    html.open("p", "note")
        .text(
            "A loop around the point permutes the eigenvalues of a row in cycles of the lengths shown. Where a length is above 1, the eigenvalues have a branch point, which is called an exceptional point. The table of all points names the sheets in each cycle.")
        .close();
    page.table(
        List.of("point", curve.xName(), "common value", "eigenvalues", "cycle lengths"),
        mergers.size());
    for (Merger merger : mergers) {
      Entry point = merger.point();
      html.open("tr")
          .open("td")
          .open("a")
          .set("href", "#" + point.id())
          .text(point.name())
          .close()
          .close();
      html.open("td").add(MathMl.of(MathMl.formula(point.shown().x()))).close();
      html.open("td").add(MathMl.of(MathMl.formula(merger.value()))).close();
      html.element("td", Integer.toString(merger.count()));
      html.element(
              "td",
              merger.cycleLengths().stream()
                  .map(Object::toString)
                  .collect(Collectors.joining(", ")))
          .close();
    }
    page.endTable();
    html.close();
  }

  /**
   * The tree says which series share their first term: those below one root of its horizontal side.
   * The cycles come in the order of its leaves.
   */
  private static List<Merger> mergers(Entry point) {
    PolygonTree tree = point.shown().tree();
    List<Merger> mergers = new ArrayList<>();
    if (tree.polygon().get(1).j() != 0) {
      return mergers;
    }
    int first = 0;
    for (PolygonTree child : tree.edges().get(0).children()) {
      List<Branch> cycles = point.shown().branches().subList(first, first + leaves(child));
      first += cycles.size();
      Merger merger =
          new Merger(
              point,
              cycles.get(0).coefficient(0),
              cycles.stream().map(Branch::ramification).toList());
      if (merger.count() > 1) {
        mergers.add(merger);
      }
    }
    return mergers;
  }

  private static int leaves(PolygonTree tree) {
    return tree.isLeaf()
        ? 1
        : tree.edges().stream()
            .flatMap(edge -> edge.children().stream())
            .mapToInt(EigenvalueSection::leaves)
            .sum();
  }
}
