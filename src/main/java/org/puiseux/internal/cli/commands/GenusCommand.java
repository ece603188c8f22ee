package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.math.BigInteger;
import org.puiseux.Curve;
import org.puiseux.CurveFamily;
import org.puiseux.Options;
import org.puiseux.Topology;
import org.puiseux.Unchecked;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Modulus;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.UncheckedOption;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.FamilyReport;
import org.puiseux.internal.output.Report;
import org.puiseux.internal.output.invariants.GenusReport;

/** The number of components over C, and the genus. */
public final class GenusCommand implements Command {
  @Override
  public Usage usage() {
    return Usage.of("The genus, and the number of components over C.")
        .formats("text", "json")
        .with(SharedOptions.CURVE)
        .with(Modulus.MOD, UncheckedOption.UNCHECKED, UncheckedOption.GENERIC)
        .with(SharedOptions.PRIME)
        .example("genus 'x^3*y+y^3+x'")
        .example("genus 'y = x^(2/3) + sqrt(1+x)'")
        .example("genus --matrix '[[x,1,0],[1,0,I],[0,-I,-x]]'")
        .example("genus --mod 7 'x^3*y+y^3+x'")
        .example("genus --generic a,b 'y^2 = x^3 + a*x + b'")
        .example("genus --unchecked --epsilon 1e-12 'y^3+2*x^3*y-x^7'");
  }

  @Override
  public void check(Arguments arguments) {
    UncheckedOption.check(arguments, Modulus.MOD);
    for (Option choice : SharedOptions.PRIME) {
      arguments.atMostOne(Modulus.MOD, choice);
    }
  }

  @Override
  public void run(Call call) throws IOException {
    Options options = call.options();
    boolean generic = call.arguments().has(UncheckedOption.GENERIC);
    call.write(generic ? ofFamily(call, options) : ofCurve(call, options));
  }

  private static Report ofFamily(Call call, Options options) {
    CurveFamily family = call.family();
    Curve member = call.announced(family.member(options).withVerticalLines());
    double epsilon = UncheckedOption.epsilon(call.arguments());
    return new FamilyReport(
        family, GenusReport.probable(member, Unchecked.genus(family, epsilon, options)));
  }

  private static Report ofCurve(Call call, Options options) {
    Curve curve = call.planeCurve();
    Arguments arguments = call.arguments();
    if (arguments.has(Modulus.MOD)) {
      Modulus modulus = Modulus.of(arguments).orElseThrow();
      BigInteger prime = modulus.prime();
      return new GenusReport(
          curve, Topology.genusModulo(curve, prime, modulus.degree(), options), prime);
    }
    return arguments.has(UncheckedOption.UNCHECKED)
        ? GenusReport.probable(
            curve, Unchecked.genus(curve, UncheckedOption.epsilon(arguments), options))
        : new GenusReport(curve, Topology.genus(curve, options));
  }
}
