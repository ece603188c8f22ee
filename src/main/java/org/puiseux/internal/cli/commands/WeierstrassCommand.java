package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Divisor;
import org.puiseux.NormalForms;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.functions.WeierstrassReport;

/** {@code weierstrass}: the cubic of a curve of genus 1. */
public final class WeierstrassCommand implements Command {
  @Override
  public Usage usage() {
    return Usage.of("Weierstrass's form of a curve of genus 1, with the maps both ways.")
        .details(
            "If no place is found over the curve's field, a note names a larger one. A place is"
                + " written as for abel.")
        .with(SharedOptions.CURVE)
        .with(ParametrizeCommand.PLACE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("weierstrass 'y^2-x^4-x-1'")
        .example("weierstrass --place '[2,-1]' --format json 'x^3+y^3-7'");
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Optional<Divisor> place = call.arguments().text(ParametrizeCommand.PLACE).map(Divisor::parse);
    Curve curve = call.curve();
    call.write(new WeierstrassReport(curve, NormalForms.weierstrass(curve, place, options)));
  }
}
