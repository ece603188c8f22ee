package org.puiseux.internal.cli;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Puiseux;
import org.puiseux.internal.output.Notation;
import org.puiseux.internal.output.expand.ExpansionJson;
import org.puiseux.internal.output.expand.ExpansionText;
import org.puiseux.model.Expansion;

/** {@code expand}: certified Puiseux series. */
final class ExpandCommand implements Command {
  @Override
  public Usage usage() {
    return Usage.of("Puiseux series above every critical point, and above infinity.")
        .details(
            "Each line is one cycle of series: the others come from multiplying t by a root of"
                + " unity. Every digit is proved, and so is each point's radius of convergence.")
        .formats("text", "json", "latex", "sage", "maple", "mathematica", "gp")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.POINTS)
        .with(SharedOptions.SERIES)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("expand 'x*y^2-y+1'")
        .example("expand --at 0 --order 10 --format gp 'y^2-x^3-x^2'")
        .example("expand --near 1.41 --digits 50 '(y^3-x)*(y-1)^2 - (x^2-2)^3'")
        .example("expand --singular --field 'a^2-2@1.4' '(y^2-a*x^3)^2 - x^7*y'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Points points = call.points();
    Curve curve = call.curve();
    List<Expansion> expansions = Puiseux.expand(curve, points, options);
    if (call.wantsJson()) {
      int threads = Settings.threads(call.arguments());
      call.json(curve, json -> ExpansionJson.write(json, expansions, options.digits(), threads));
    } else {
      call.print(ExpansionText.of(curve, expansions, Notation.of(call.format()), options.digits()));
    }
  }
}
