package org.puiseux.internal.output.rational;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.internal.output.SumBuilder;
import org.puiseux.model.ExactField;
import org.puiseux.model.FieldElement;
import org.puiseux.model.Formula;
import org.puiseux.model.Notation;
import org.puiseux.model.RationalBranch;
import org.puiseux.model.RationalExpansion;

/** Rational Puiseux expansions. In JSON, exact numbers are polynomials in the generators. */
public record RationalReport(Curve curve, List<RationalExpansion> points) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    format("text", out);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    Notation notation = Statements.notation(name);
    boolean forReaders = notation == Notation.TEXT || notation == Notation.LATEX;
    out.append(
        forReaders
            ? RationalText.of(curve, points, notation)
            : RationalProgram.of(curve, points, notation));
  }

  @Override
  public void json(Json json) throws IOException {
    field(json.key("ground_field"), points.get(0).groundField());
    json.key("points").beginArray();
    for (RationalExpansion point : points) {
      ExactText formulas = ExactText.of(Notation.TEXT, point.field());
      json.beginObject().key("x").string(formulas.point(point));
      json.key("minimal_polynomial").string(minimalPolynomial(point, formulas, curve.xName()));
      json.key("conjugates").number(point.conjugates());
      field(json.key("field"), point.field());
      json.key("branches").array(point.branches(), branch -> branch(json, branch)).endObject();
    }
    json.endArray();
  }

  private static @Nullable String minimalPolynomial(
      RationalExpansion point, ExactText formulas, String x) {
    if (point.conjugates() > 1) {
      return formulas.relation(point.field().generators().size() - 1, x);
    }
    return point
        .x()
        .map(
            x0 ->
                new SumBuilder()
                    .add(Formula.symbol(x))
                    .subtract(formulas.element(x0))
                    .formula()
                    .toString())
        .orElse(null);
  }

  private static void branch(Json json, RationalBranch branch) throws IOException {
    ExactText formulas = ExactText.of(Notation.TEXT, branch.residueField());
    json.beginObject().key("ramification").number(branch.ramification());
    json.key("residue_degree").number(branch.residueDegree());
    json.key("regularity").number(branch.regularity()).key("order").number(branch.order());
    field(json.key("residue_field"), branch.residueField());
    json.key("gamma").string(formulas.element(branch.gamma()).toString()).key("terms").beginArray();
    for (Map.Entry<Integer, FieldElement> term : branch.terms().entrySet()) {
      json.beginObject().key("k").number(term.getKey());
      json.key("coefficient").string(formulas.element(term.getValue()).toString()).endObject();
    }
    json.endArray().endObject();
  }

  private static void field(Json json, ExactField field) throws IOException {
    ExactText formulas = ExactText.of(Notation.TEXT, field);
    json.beginObject().key("characteristic").string(field.characteristic().toString());
    json.key("degree").number(field.degree()).key("generators").beginArray();
    for (int i = 0; i < field.generators().size(); i++) {
      json.beginObject().key("name").string(formulas.names().get(i));
      json.key("minimal_polynomial").string(formulas.relation(i)).endObject();
    }
    json.endArray().endObject();
  }
}
