package org.puiseux.internal.output.expand;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.Branch;
import org.puiseux.model.Convergence;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/**
 * The series above some points.
 *
 * @param digits that were asked for
 * @param threads that may write the JSON
 */
public record ExpansionReport(
    Curve curve, List<Expansion> expansions, int digits, ExpansionLayout layout, int threads)
    implements Report {
  @Override
  public String heading() {
    return layout.wrapped("", CurveText.of(curve));
  }

  @Override
  public void text(Appendable out) throws IOException {
    format("text", out);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(
        new ExpansionText(curve, expansions, Statements.notation(name), digits, layout).write());
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("digits").number(digits).key("points");
    json.objects(expansions.size(), threads, i -> point -> write(point, expansions.get(i)));
  }

  private static void write(Json json, Expansion expansion) throws IOException {
    json.key("x").value(expansion.x()).key("radius").radius(expansion.radius());
    json.key("tree").tree(expansion.tree());
    json.key("branches").array(expansion.branches(), branch -> write(json, branch));
  }

  private static void write(Json json, Branch branch) throws IOException {
    json.beginObject().key("ramification").number(branch.ramification());
    json.key("regularity").number(branch.regularity());
    writeTerms(json, branch.order(), branch.terms());
    if (branch.convergence().isPresent()) {
      Convergence convergence = branch.convergence().get();
      json.key("convergence").value(convergence.radius());
      json.key("limited_by").array(convergence.limitedBy(), json::value);
      json.key("unproved_tie").bool(convergence.unprovedTie());
    }
    json.endObject();
  }

  static void writeTerms(Json json, int order, List<Term> terms) throws IOException {
    json.key("order").number(order).key("terms").beginArray();
    for (Term term : terms) {
      json.beginObject().key("k").number(term.k()).ballMembers(term.coefficient()).endObject();
    }
    json.endArray();
  }
}
