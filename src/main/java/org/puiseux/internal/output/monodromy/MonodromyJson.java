package org.puiseux.internal.output.monodromy;

import java.io.IOException;
import java.util.List;
import org.puiseux.internal.output.Json;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PermutationGroup;
import org.puiseux.model.PlanePoint;

/** The monodromy, or its local data, as members of a JSON object. */
public final class MonodromyJson {
  private MonodromyJson() {}

  /** The flag asks for the polylines of the loops. */
  public static void write(Json json, Monodromy monodromy, boolean paths) throws IOException {
    json.key("base").beginObject().key("x").value(monodromy.base());
    json.key("fiber").array(monodromy.fiber(), json::value).endObject();
    json.key("loops").beginArray();
    for (Monodromy.Loop loop : monodromy.loops()) {
      json.beginObject().key("x").value(loop.x());
      json.key("permutation").numbers(loop.permutation().images());
      json.key("cycles").string(loop.permutation().toString());
      if (paths) {
        points(json.key("path"), loop.path());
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

  public static void write(Json json, List<LocalMonodromy> points) throws IOException {
    json.key("points").beginArray();
    for (LocalMonodromy point : points) {
      json.beginObject().key("x").value(point.x()).key("cycle_type").numbers(point.cycleType());
      json.key("radius").radius(point.radius()).key("order").number(point.order());
      points(json.key("connections"), point.connections());
      json.endObject();
    }
    json.endArray();
  }

  /** The corners of a polyline. */
  public static void points(Json json, List<PlanePoint> points) throws IOException {
    json.beginArray();
    for (PlanePoint point : points) {
      json.beginObject().key("re").decimal(point.re()).key("im").decimal(point.im()).endObject();
    }
    json.endArray();
  }
}
