package org.puiseux.internal.output.report;

import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.internal.output.DecimalText;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.internal.output.expand.SeriesText;
import org.puiseux.internal.output.picture.Markup;
import org.puiseux.internal.output.picture.Picture;
import org.puiseux.model.Branch;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.Permutation;

/** The section of one point: its series, and the real curve near it. */
final class PointSection {
  /** Longer lists of series are folded, which also spares the browser their layout. */
  private static final int MOST_UNFOLDED = 4;

  private final Page page;
  private final Markup html;
  private final Curve curve;
  private final Entry point;

  PointSection(Page page, Curve curve, Entry point) {
    this.page = page;
    this.html = page.html();
    this.curve = curve;
    this.point = point;
  }

  static Markup radius(Entry point) {
    return MathMl.of(
        point.shown().radius().map(DecimalText::of).map(Formula::number).orElse(MathMl.INFINITY));
  }

  /**
   * Writes the section.
   *
   * @param tree the number of the point's tree
   * @param plot the real curve near the point, if there is any
   */
  void write(int tree, Optional<Picture> plot) {
    html.text("\n").open("section", "point").set("id", point.id());

    Formula name = Formula.symbol(point.isFinite() ? point.symbol() : curve.xName());
    html.open("h2").add(MathMl.of(name, MathMl.formula(point.shown().x()))).close();
    html.open("a", "back").set("href", "#pictures").text("↑ map").close();
    remarks(tree);
    List<Branch> branches = point.shown().branches();
    List<Branch> regular = branches.stream().filter(branch -> !Entry.isSingular(branch)).toList();
    series(branches.stream().filter(Entry::isSingular).toList(), MOST_UNFOLDED * 2, "cycles");
    series(regular, regular.size() > MOST_UNFOLDED ? 0 : MOST_UNFOLDED, "regular series");
    if (plot.isPresent()) {
      html.open("div", "figures");
      page.plot(plot.get());
      html.close();
    }
    html.close();
  }

  private void remarks(int tree) {
    html.open("p", "note").text("Cycle lengths " + point.cycleType() + ". The series converge ");
    if (point.shown().radius().isPresent()) {
      html.text("within ")
          .add(radius(point))
          .text(point.isFinite() ? "" : " in 1/" + curve.xName());
    } else {
      html.text("everywhere");
    }
    Permutation loop = point.loop().permutation();
    html.text(". The loop gives " + (loop.isIdentity() ? "the identity" : loop) + ". See ");
    html.open("a")
        .set("href", "#" + TreeSection.id(tree))
        .text("polygon tree " + tree)
        .close()
        .text(".")
        .close();
  }

  /** Shows so many, and folds the rest unless it is one alone. */
  private void series(List<Branch> branches, int unfolded, String what) {
    int shown = branches.size() > unfolded + 1 ? unfolded : branches.size();
    branches.subList(0, shown).forEach(this::line);
    if (shown < branches.size()) {
      html.open("details")
          .element("summary", (branches.size() - shown) + (shown > 0 ? " more " : " ") + what);
      branches.subList(shown, branches.size()).forEach(this::line);
      html.close();
    }
  }

  private void line(Branch branch) {
    Formula x = Formula.symbol(curve.xName());
    Formula local =
        point.isFinite()
            ? new SumBuilder().add(x).subtract(Formula.symbol(point.symbol())).formula()
            : Formula.ONE.over(x);
    SeriesText text = SeriesText.beside(curve, Notation.TEXT, 0);
    html.open("div", "series")
        .open("p")
        .add(MathMl.of(Formula.symbol(curve.yName()), text.series(branch)))
        .close();
    html.open("p").add(MathMl.unbroken(text.parameterPower(branch), local)).close().close();
  }
}
