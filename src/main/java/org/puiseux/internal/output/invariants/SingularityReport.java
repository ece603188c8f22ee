package org.puiseux.internal.output.invariants;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.Characteristic;
import org.puiseux.model.Singularity;

/**
 * The singular points with their invariants.
 *
 * @param chosen whether only the points above some chosen x were sought
 */
public record SingularityReport(Curve curve, List<Singularity> points, boolean chosen)
    implements Report {
  @Override
  public void text(Appendable out) throws IOException {
    String none =
        chosen
            ? "no singular point there\n"
            : "no singular point: the projective closure is smooth\n";
    out.append(points.isEmpty() ? none : SingularityText.of(curve, points));
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("singularities").beginArray();
    for (Singularity point : points) {
      json.beginObject().key("x").value(point.place().x()).key("y").value(point.place().y());
      json.key("at_infinity").bool(point.place().atInfinity());
      json.key("type").string(point.type().orElse(null));
      json.key("multiplicity").number(point.multiplicity());
      json.key("delta").number(point.delta()).key("milnor").number(point.milnor());
      json.key("branches").beginArray();
      for (Singularity.LocalBranch branch : point.branches()) {
        json.beginObject().key("multiplicity").number(branch.multiplicity());
        json.key("characteristic").numbers(tuple(branch.characteristic()));
        json.key("series_characteristic")
            .numbers(branch.isVertical() ? List.of() : tuple(branch.seriesCharacteristic()));
        json.key("delta").number(branch.delta()).endObject();
      }
      json.endArray();
      json.key("intersections").array(point.intersections(), row -> json.array(row, json::number));
      json.endObject();
    }
    json.endArray().key("total_delta").number(SingularityText.totalDelta(points));
  }

  private static List<Integer> tuple(Characteristic characteristic) {
    List<Integer> tuple = new ArrayList<>(characteristic.exponents());
    tuple.add(0, characteristic.ramification());
    return tuple;
  }
}
