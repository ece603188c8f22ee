package org.puiseux.internal.cli.commands;

import java.io.IOException;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Topology;
import org.puiseux.Unchecked;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.UncheckedOption;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.invariants.GenusReport;

/** The number of components over C, and the genus. */
public final class GenusCommand implements Command {
  @Override
  public Usage usage() {
    return Usage.of("The genus, and the number of components over C.")
        .formats("text", "json")
        .with(SharedOptions.CURVE)
        .with(UncheckedOption.UNCHECKED)
        .with(SharedOptions.PRIME)
        .example("genus 'x^3*y+y^3+x'")
        .example("genus 'y = x^(2/3) + sqrt(1+x)'")
        .example("genus --matrix '[[x,1,0],[1,0,I],[0,-I,-x]]'")
        .example("genus --unchecked --epsilon 1e-12 'y^3+2*x^3*y-x^7'");
  }

  @Override
  public void check(Arguments arguments) {
    UncheckedOption.check(arguments);
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    Curve curve = call.planeCurve();
    Arguments arguments = call.arguments();
    call.write(
        arguments.has(UncheckedOption.UNCHECKED)
            ? GenusReport.probable(
                curve, Unchecked.genus(curve, UncheckedOption.epsilon(arguments), options))
            : new GenusReport(curve, Topology.genus(curve, options)));
  }
}
