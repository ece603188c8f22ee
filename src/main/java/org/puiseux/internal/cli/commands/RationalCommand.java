package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.RationalPuiseux;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Modulus;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.rational.RationalReport;
import org.puiseux.model.RationalExpansion;

/** {@code rational}: exact rational Puiseux expansions. */
public final class RationalCommand implements Command {
  @Override
  public Usage usage() {
    return Usage.of("Exact rational Puiseux expansions, over a number field or a finite field.")
        .details(
            "One point stands for all its conjugates, and one expansion for e*f series: e is its"
                + " ramification, f the degree of its residue field, and r the power of T at which"
                + " it has parted from the others.")
        .formats("text", "json", "latex", "sage", "maple", "mathematica", "gp")
        .with(SharedOptions.CURVE)
        .with(SharedOptions.POINTS)
        .with(Modulus.MOD)
        .with(SharedOptions.SERIES)
        .example("rational --at 0 '(y^2-2*x^3)*(y^2-2*x^2)*(y^3-2*x)'")
        .example("rational --at-root 'x^2-2' --order 2 --format gp 'y^2-(x^2-2)^3'")
        .example("rational --mod 7^2 --singular 'y^3-x*y+x^2+1'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Points points = call.points();
    Curve curve = call.curve();
    Optional<Modulus> modulus = Modulus.of(call.arguments());
    List<RationalExpansion> expansions =
        modulus.isPresent()
            ? RationalPuiseux.expandModulo(
                curve, modulus.get().prime(), modulus.get().degree(), points, options)
            : RationalPuiseux.expand(curve, points, options);
    call.write(new RationalReport(curve, expansions));
  }
}
