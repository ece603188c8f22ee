package org.puiseux.internal.output.tree;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.ProbableReport;
import org.puiseux.internal.output.Report;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Probable;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;

/** Polygon trees, each with the points that have it. */
public final class TreeReport implements Report {
  private final Curve curve;
  private final List<LabelledTree> trees;
  private final Json.Members members;

  private TreeReport(Curve curve, List<LabelledTree> trees, Json.Members members) {
    this.curve = curve;
    this.trees = trees;
    this.members = members;
  }

  /** The trees T(F). */
  public static TreeReport classical(Curve curve, List<SharedTree<PolygonTree>> groups) {
    return new TreeReport(
        curve, LabelledTree.ofClassical(groups), json -> TreeJson.classical(json, groups));
  }

  /** The trees RT(L, F). */
  public static TreeReport rational(Curve curve, List<SharedTree<RationalTree>> groups) {
    return new TreeReport(
        curve, LabelledTree.ofRational(groups), json -> TreeJson.rational(json, groups));
  }

  /** The trees T(F) from a random prime. */
  public static Report probable(Curve curve, Probable<List<SharedTree<PolygonTree>>> groups) {
    return new ProbableReport(classical(curve, groups.value()), groups.epsilon(), "\n");
  }

  @Override
  public Curve curve() {
    return curve;
  }

  @Override
  public void text(Appendable out) throws IOException {
    out.append(TreeText.of(trees, curve.xName()));
  }

  @Override
  public void json(Json json) throws IOException {
    members.write(json);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(TreeDot.of(trees, curve.xName()));
  }
}
