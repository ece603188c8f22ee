package org.puiseux.internal.output.monodromy;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.LocalMonodromy;

/** What the series say about the monodromy at each point, before any path is followed. */
public record LocalMonodromyReport(Curve curve, List<LocalMonodromy> points) implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    out.append(MonodromyText.of(curve, points));
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("points").beginArray();
    for (LocalMonodromy point : points) {
      json.beginObject().key("x").value(point.x()).key("cycle_type").numbers(point.cycleType());
      json.key("radius").radius(point.radius()).key("order").number(point.order());
      json.key("connections").points(point.connections()).endObject();
    }
    json.endArray();
  }
}
