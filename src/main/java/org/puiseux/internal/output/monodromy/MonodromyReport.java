package org.puiseux.internal.output.monodromy;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PermutationGroup;

/**
 * The monodromy representation.
 *
 * @param paths whether each loop is also given as a polyline
 */
public record MonodromyReport(Curve curve, Monodromy monodromy, boolean paths) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(MonodromyText.of(curve, monodromy, paths));
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(
        switch (name) {
          case "gap" -> MonodromyText.gap(curve, monodromy);
          case "sage" -> MonodromyText.sage(curve, monodromy);
          default -> MonodromySvg.of(curve, monodromy);
        });
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("base").beginObject().key("x").value(monodromy.base());
    json.key("fiber").array(monodromy.fiber(), json::value).endObject();
    json.key("loops").beginArray();
    for (Monodromy.Loop loop : monodromy.loops()) {
      json.beginObject().key("x").value(loop.x());
      json.key("permutation").numbers(loop.permutation().images());
      json.key("cycles").string(loop.permutation().toString());
      if (paths) {
        json.key("path").points(loop.path());
      }
      json.endObject();
    }
    PermutationGroup group = monodromy.group();
    json.endArray().key("group_order").string(group.order().toString());
    json.key("group_name").string(group.name().map(Object::toString).orElse(null));
    json.key("group_family").string(group.name().map(MonodromyText::family).orElse(null));
    json.key("orbits").array(group.orbits(), json::numbers);
    json.key("genera").numbers(monodromy.genera());
  }
}
