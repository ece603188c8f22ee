package org.puiseux.internal.cli;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Periods;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Ball;
import org.puiseux.model.PeriodMatrix;

/** {@code periods}: the holomorphic differentials, their periods, and the Riemann matrix. */
final class PeriodsCommand implements Command {
  private static final Option DIFFERENTIALS =
      Option.flag("--differentials", "Only the exact basis of holomorphic differentials.");
  private static final Option REDUCE =
      Option.flag(
          "--reduce", "Choose cycles that make the Riemann matrix Siegel-reduced, and say how.");
  private static final Option PATHS =
      Option.flag("--paths", "Also the cycles, as sums of closed polylines.");

  @Override
  public Usage usage() {
    return Usage.of("Holomorphic differentials, their periods, and the Riemann matrix.")
        .details(
            "The curve must be irreducible; it may be singular. The differentials P dx / F_y are"
                + " exact, and the periods are proved balls on a symplectic basis of cycles.")
        .formats("json")
        .with(SharedOptions.CURVE)
        .with(DIFFERENTIALS, REDUCE, PATHS)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("periods 'y^2-x^3+x'")
        .example("periods --reduce --paths --format json 'x^3*y+y^3+x'")
        .example("periods --differentials 'y^3+2*x^3*y-x^7'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(DIFFERENTIALS, REDUCE);
    arguments.atMostOne(DIFFERENTIALS, PATHS);
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Curve curve = call.curve();
    if (call.arguments().has(DIFFERENTIALS)) {
      List<String> differentials = Periods.differentials(curve, options);
      call.json(curve, json -> write(json, differentials));
      return;
    }
    PeriodMatrix matrix =
        call.arguments().has(REDUCE) ? Periods.reduced(curve, options) : Periods.of(curve, options);
    call.json(
        curve,
        json -> {
          write(json, matrix.differentials());
          matrix(json.key("periods"), matrix.periods());
          matrix(json.key("riemann_matrix"), matrix.riemannMatrix());
        });
  }

  private static void write(Json json, List<String> differentials) throws IOException {
    json.key("genus").number(differentials.size()).key("differentials").beginArray();
    for (String differential : differentials) {
      json.string(differential);
    }
    json.endArray();
  }

  private static void matrix(Json json, List<List<Ball>> rows) throws IOException {
    json.beginArray();
    for (List<Ball> row : rows) {
      json.beginArray();
      for (Ball ball : row) {
        json.value(ball);
      }
      json.endArray();
    }
    json.endArray();
  }
}
