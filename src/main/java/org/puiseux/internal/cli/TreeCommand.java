package org.puiseux.internal.cli;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.NewtonDiagrams;
import org.puiseux.Options;
import org.puiseux.PolygonTrees;
import org.puiseux.Unchecked;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.NotProved;
import org.puiseux.internal.output.tree.LabelledTree;
import org.puiseux.internal.output.tree.TreeDot;
import org.puiseux.internal.output.tree.TreeJson;
import org.puiseux.internal.output.tree.TreeSvg;
import org.puiseux.internal.output.tree.TreeText;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.Probable;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;

/** Polygon trees, grouped by point. */
final class TreeCommand implements Command {
  private static final Option RATIONAL =
      Option.flag("--rational", "RT(L, F) in place of T(F): conjugate roots share a subtree.");

  @Override
  public Usage usage() {
    return Usage.of("Polygon trees: the exact structure of the series.")
        .formats("text", "json", "dot", "svg")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.POINTS)
        .with(RATIONAL, UncheckedOption.UNCHECKED)
        .with(SharedOptions.PRIME)
        .with(SharedOptions.NUMERIC)
        .example("tree 'y^3-x^5'")
        .example("tree --unchecked 'y^3+2*x^3*y-x^7'")
        .example("tree --rational --at 0 --format dot '(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)'");
  }

  @Override
  public void check(Arguments arguments) {
    UncheckedOption.check(arguments);
    arguments.atMostOne(UncheckedOption.UNCHECKED, RATIONAL);
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Curve curve = call.curve();
    if (call.arguments().has(UncheckedOption.UNCHECKED)) {
      writeUnchecked(call, curve, options);
    } else if (call.format().equals("svg")) {
      draw(call, curve, options);
    } else if (call.arguments().has(RATIONAL)) {
      List<SharedTree<RationalTree>> groups = PolygonTrees.rational(curve, call.points(), options);
      write(call, curve, json -> TreeJson.rational(json, groups), LabelledTree.ofRational(groups));
    } else {
      List<SharedTree<PolygonTree>> groups = PolygonTrees.of(curve, call.points(), options);
      write(
          call, curve, json -> TreeJson.classical(json, groups), LabelledTree.ofClassical(groups));
    }
  }

  private static void writeUnchecked(Call call, Curve curve, Options options) throws IOException {
    if (call.format().equals("svg")) {
      throw new InvalidInputException("--unchecked needs the format text, json or dot, not svg");
    }
    Probable<List<SharedTree<PolygonTree>>> groups =
        Unchecked.trees(curve, UncheckedOption.epsilon(call.arguments()), options);
    write(
        call,
        curve,
        json -> {
          TreeJson.classical(json, groups.value());
          NotProved.write(json, groups);
        },
        LabelledTree.ofClassical(groups.value()));
    if (!call.wantsJson()) {
      call.print((call.format().equals("dot") ? "// " : "\n") + NotProved.text(groups));
    }
  }

  private static void draw(Call call, Curve curve, Options options) throws IOException {
    List<LabelledTree> rational =
        call.arguments().has(RATIONAL)
            ? LabelledTree.ofRational(PolygonTrees.rational(curve, call.points(), options))
            : List.of();
    call.print(TreeSvg.of(curve, NewtonDiagrams.of(curve, call.points(), options), rational));
  }

  private static void write(Call call, Curve curve, Json.Members json, List<LabelledTree> trees)
      throws IOException {
    switch (call.format()) {
      case "json" -> call.json(curve, json);
      case "dot" -> call.print(TreeDot.of(trees, curve.xName()));
      default -> call.print(CurveText.of(curve) + "\n" + TreeText.of(trees, curve.xName()));
    }
  }
}
