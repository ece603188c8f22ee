package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.Singularities;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.invariants.SingularityReport;
import org.puiseux.model.Singularity;

/** {@code singularities}: the singular points and their invariants. */
public final class SingularitiesCommand implements Command {
  private static final Option AT =
      Option.value("--at", "X", "Only the points with this x; infinity is the line at infinity.");

  @Override
  public Usage usage() {
    return Usage.of("The singular points of the projective closure, and their invariants.")
        .details(
            "For each point: its place, multiplicity and branches, their characteristics and"
                + " intersection multiplicities, delta, the Milnor number, and its ADE name if it"
                + " has one. The invariants are exact, and every digit of a place is proved.")
        .with(SharedOptions.CURVE)
        .with(AT, SharedOptions.AT_ROOT)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("singularities '(x^2+y^2)^3-4*x^2*y^2'")
        .example("singularities --at 0 'x^3+x*y^3'")
        .example("singularities --format json 'y^2-x^5'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Points chosen = call.points();
    Curve curve = call.planeCurve();
    List<Singularity> points = Singularities.of(curve, chosen, options);
    boolean some = call.arguments().has(AT) || call.arguments().has(SharedOptions.AT_ROOT);
    call.write(new SingularityReport(curve, points, some));
  }
}
