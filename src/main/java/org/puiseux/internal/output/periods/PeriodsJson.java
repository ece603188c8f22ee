package org.puiseux.internal.output.periods;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.monodromy.MonodromyJson;
import org.puiseux.model.Ball;
import org.puiseux.model.Homology;
import org.puiseux.model.PeriodMatrix;

/** The periods, or the differentials alone, as members of a JSON object. */
public final class PeriodsJson {
  /** A reader of JSON may round a longer integer. */
  private static final int EXACT_BITS = 53;

  private PeriodsJson() {}

  public static void write(Json json, List<?> differentials) throws IOException {
    json.key("genus").number(differentials.size());
    json.key("differentials").array(differentials, numerator -> json.string(numerator.toString()));
  }

  /** The flag asks for the cycles, as sums of closed paths. */
  public static void write(Json json, PeriodMatrix result, boolean paths) throws IOException {
    write(json, result.differentials());
    balls(json.key("periods"), result.periods());
    balls(json.key("riemann_matrix"), result.riemannMatrix());
    if (result.reduction().isPresent()) {
      integers(json.key("reduction"), result.reduction().get());
    }
    if (paths) {
      json.key("paths").beginArray();
      for (Homology.ClosedPath path : result.homology().paths()) {
        MonodromyJson.points(json.beginObject().key("path"), path.vertices());
        json.key("y").value(path.y()).endObject();
      }
      integers(json.endArray().key("cycles"), result.homology().cycles());
    }
  }

  private static void balls(Json json, List<List<Ball>> matrix) throws IOException {
    json.array(matrix, row -> json.array(row, json::value));
  }

  private static void integers(Json json, List<List<BigInteger>> matrix) throws IOException {
    json.array(matrix, row -> json.array(row, entry -> integer(json, entry)));
  }

  private static void integer(Json json, BigInteger entry) throws IOException {
    if (entry.bitLength() < EXACT_BITS) {
      json.number(entry.longValue());
    } else {
      json.string(entry.toString());
    }
  }
}
