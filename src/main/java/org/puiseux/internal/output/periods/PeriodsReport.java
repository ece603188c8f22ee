package org.puiseux.internal.output.periods;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.Statements;
import org.puiseux.model.Ball;
import org.puiseux.model.Homology;
import org.puiseux.model.PeriodMatrix;

/**
 * The differentials, their periods and the Riemann matrix.
 *
 * @param digits that were asked for, to set the precision of another system
 * @param paths whether the cycles are also given, as sums of closed paths
 */
public record PeriodsReport(Curve curve, PeriodMatrix result, int digits, boolean paths)
    implements Report {
  /** A reader of JSON may round a longer integer. */
  private static final int EXACT_BITS = 53;

  @Override
  public void text(Appendable out) throws IOException {
    out.append(PeriodsText.of(curve, result))
        .append(paths ? PeriodsText.cycles(curve, result.homology()) : "");
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(
        switch (name) {
          case "svg" -> CyclesSvg.of(curve, result);
          case "latex" -> PeriodsLatex.of(curve, result);
          default -> new PeriodsProgram(curve, Statements.notation(name), digits).of(result);
        });
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("genus")
        .number(result.genus())
        .key("differentials")
        .array(result.differentials(), json::string);
    balls(json.key("periods"), result.periods());
    balls(json.key("riemann_matrix"), result.riemannMatrix());
    if (result.reduction().isPresent()) {
      integers(json.key("reduction"), result.reduction().get());
    }
    if (paths) {
      json.key("paths").beginArray();
      for (Homology.ClosedPath path : result.homology().paths()) {
        json.beginObject().key("path").points(path.vertices());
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
