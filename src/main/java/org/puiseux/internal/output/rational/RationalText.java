package org.puiseux.internal.output.rational;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.ExactField;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

/** The result of {@code rational}, for a reader or in LaTeX. */
public final class RationalText {
  private final Curve curve;
  private final Notation notation;
  private final String parameter;
  private final StringBuilder text = new StringBuilder();

  private RationalText(Curve curve, ExactField ground, Notation notation) {
    this.curve = curve;
    this.notation = notation;
    List<String> free = new ArrayList<>(List.of("T", "S", "U", "V"));
    free.removeAll(List.of(curve.xName(), curve.yName()));
    free.removeAll(ExactText.of(Notation.TEXT, ground).names());
    this.parameter = free.get(0);
  }

  public static String of(Curve curve, List<RationalExpansion> points, Notation notation) {
    ExactField ground = points.get(0).groundField();
    RationalText writer = new RationalText(curve, ground, notation);
    if (notation == Notation.LATEX) {
      writer.remark(CurveText.of(curve));
    }
    writer.remark("over " + ExactText.name(ground) + where(ground, 0));
    for (RationalExpansion point : points) {
      writer.text.append('\n');
      writer.remark(writer.heading(point));
      for (RationalBranch branch : point.branches()) {
        if (notation == Notation.LATEX) {
          writer.latex(point, branch);
        } else {
          writer.plain(point, branch);
        }
      }
    }
    return writer.text.toString();
  }

  private void remark(String line) {
    text.append(notation == Notation.TEXT ? line + "\n" : Statements.comment(notation, line));
  }

  private String heading(RationalExpansion point) {
    ExactText formulas = ExactText.of(Notation.TEXT, point.field());
    return curve.xName()
        + " = "
        + formulas.point(point)
        + where(point.field(), point.groundField().generators().size())
        + (point.conjugates() > 1 ? "  (" + point.conjugates() + " conjugate points)" : "");
  }

  private void plain(RationalExpansion point, RationalBranch branch) {
    ExactField field = branch.residueField();
    ExactText formulas = ExactText.of(notation, field);
    text.append("  ").append(ExactText.indices(branch));
    text.append(", residue field ").append(ExactText.name(field));
    text.append(where(field, point.field().generators().size()));
    text.append("\n    ").append(curve.xName()).append(" = ");
    text.append(formulas.abscissa(point, branch, parameter));
    text.append("\n    ").append(curve.yName()).append(" = ");
    text.append(formulas.ordinate(branch, parameter)).append('\n');
  }

  /** Each display stands alone, with the equations of all its generators. */
  private void latex(RationalExpansion point, RationalBranch branch) {
    ExactField field = branch.residueField();
    ExactText formulas = ExactText.of(notation, field);
    List<String> rows = new ArrayList<>();
    rows.add(
        Formula.symbol(curve.xName()).toString(notation)
            + " &= "
            + formulas.abscissa(point, branch, parameter));
    rows.add(
        Formula.symbol(curve.yName()).toString(notation)
            + " &= "
            + formulas.ordinate(branch, parameter));
    for (int i = 0; i < field.generators().size(); i++) {
      rows.add("0 &= " + formulas.relation(i));
    }
    boolean finite = field.characteristic().signum() != 0;
    remark(ExactText.indices(branch));
    text.append("\\begin{align*}\n  ").append(String.join(" \\\\\n  ", rows));
    text.append(finite ? " \\pmod{" + field.characteristic() + "}" : "");
    text.append("\n\\end{align*}\n");
  }

  /** The equations of the generators from the given one on. */
  private static String where(ExactField field, int from) {
    ExactText formulas = ExactText.of(Notation.TEXT, field);
    StringBuilder clause = new StringBuilder();
    for (int i = from; i < field.generators().size(); i++) {
      clause.append(i == from ? ", where " : " and ").append(formulas.relation(i)).append(" = 0");
    }
    return clause.toString();
  }
}
