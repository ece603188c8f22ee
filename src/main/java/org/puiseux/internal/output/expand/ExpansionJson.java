package org.puiseux.internal.output.expand;

import java.io.IOException;
import java.util.List;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Branch;
import org.puiseux.model.Convergence;
import org.puiseux.model.Expansion;
import org.puiseux.model.Term;

/** The JSON of {@code expand}. */
public final class ExpansionJson {
  private ExpansionJson() {}

  /** Writes the members that follow the header. */
  public static void write(Json json, List<Expansion> expansions, int digits, int threads)
      throws IOException {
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
    json.key("order").number(branch.order()).key("terms").beginArray();
    for (Term term : branch.terms()) {
      json.beginObject().key("k").number(term.k()).ballMembers(term.coefficient()).endObject();
    }
    json.endArray();
    if (branch.convergence().isPresent()) {
      Convergence convergence = branch.convergence().get();
      json.key("convergence").value(convergence.radius());
      json.key("limited_by").array(convergence.limitedBy(), json::value);
      json.key("unproved_tie").bool(convergence.unprovedTie());
    }
    json.endObject();
  }
}
