package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.CurveFamily;
import org.puiseux.NewtonDiagrams;
import org.puiseux.Options;
import org.puiseux.PolygonTrees;
import org.puiseux.Unchecked;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.UncheckedOption;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.FamilyReport;
import org.puiseux.internal.output.tree.LabelledTree;
import org.puiseux.internal.output.tree.TreeReport;
import org.puiseux.internal.output.tree.TreeSvg;
import org.puiseux.model.InvalidInputException;

/** Polygon trees, grouped by point. */
public final class TreeCommand implements Command {
  private static final Option RATIONAL =
      Option.flag("--rational", "RT(L, F) in place of T(F): conjugate roots share a subtree.");

  @Override
  public Usage usage() {
    return Usage.of("Polygon trees: the exact structure of the series.")
        .formats("text", "json", "dot", "svg")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.POINTS)
        .with(RATIONAL, UncheckedOption.UNCHECKED, UncheckedOption.GENERIC)
        .with(SharedOptions.PRIME)
        .with(SharedOptions.NUMERIC)
        .example("tree 'y^3-x^5'")
        .example("tree --unchecked 'y^3+2*x^3*y-x^7'")
        .example("tree --rational --at 0 --format dot '(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)'");
  }

  @Override
  public void check(Arguments arguments) {
    UncheckedOption.check(arguments, RATIONAL);
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    if (call.arguments().has(UncheckedOption.GENERIC)) {
      writeGeneric(call, options);
      return;
    }
    Curve curve = call.curve();
    if (call.arguments().has(UncheckedOption.UNCHECKED)) {
      writeUnchecked(call, curve, options);
    } else if (call.format().equals("svg")) {
      draw(call, curve, options);
    } else if (call.arguments().has(RATIONAL)) {
      call.write(TreeReport.rational(curve, PolygonTrees.rational(curve, call.points(), options)));
    } else {
      call.write(TreeReport.classical(curve, PolygonTrees.of(curve, call.points(), options)));
    }
  }

  private static void writeUnchecked(Call call, Curve curve, Options options) throws IOException {
    refuseSvg(call, UncheckedOption.UNCHECKED);
    double epsilon = UncheckedOption.epsilon(call.arguments());
    call.write(TreeReport.probable(curve, Unchecked.trees(curve, epsilon, options)));
  }

  private static void writeGeneric(Call call, Options options) throws IOException {
    refuseSvg(call, UncheckedOption.GENERIC);
    CurveFamily family = call.family();
    Curve member = call.announced(family.member(options));
    double epsilon = UncheckedOption.epsilon(call.arguments());
    call.write(
        new FamilyReport(
            family, TreeReport.probable(member, Unchecked.trees(family, epsilon, options))));
  }

  private static void refuseSvg(Call call, Option option) {
    if (call.format().equals("svg")) {
      throw new InvalidInputException(
          option.name() + " needs the format text, json or dot, not svg");
    }
  }

  private static void draw(Call call, Curve curve, Options options) throws IOException {
    List<LabelledTree> rational =
        call.arguments().has(RATIONAL)
            ? LabelledTree.ofRational(PolygonTrees.rational(curve, call.points(), options))
            : List.of();
    call.print(TreeSvg.of(curve, NewtonDiagrams.of(curve, call.points(), options), rational));
  }
}
