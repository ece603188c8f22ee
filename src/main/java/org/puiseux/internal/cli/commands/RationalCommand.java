package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.RationalPuiseux;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.rational.RationalReport;
import org.puiseux.internal.series.exact.FiniteReduction;
import org.puiseux.model.RationalExpansion;

/** {@code rational}: exact rational Puiseux expansions. */
public final class RationalCommand implements Command {
  private static final Option MOD =
      Option.value(
          "--mod", "P[^K]", "Work over the field with P^K elements; P is above the degree in y.");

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
        .with(MOD)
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
    Optional<String> modulus = call.arguments().text(MOD);
    List<RationalExpansion> expansions =
        modulus.isPresent()
            ? expandModulo(modulus.get(), curve, points, options)
            : RationalPuiseux.expand(curve, points, options);
    call.write(new RationalReport(curve, expansions));
  }

  private static List<RationalExpansion> expandModulo(
      String size, Curve curve, Points points, Options options) {
    // Anything else, such as 2^61-1, is the prime itself.
    Matcher power =
        Pattern.compile("([\\d\\s]+|\\(.*\\)\\s*)(?:\\^|\\*\\*)\\s*(-?\\d+)").matcher(size.strip());
    boolean extension = power.matches();
    BigInteger prime = Arguments.bigInteger("--mod", extension ? power.group(1) : size);
    int degree =
        extension
            ? Arguments.integer("K in --mod P^K", power.group(2), FiniteReduction.DEGREE_LIMIT)
            : 1;
    return RationalPuiseux.expandModulo(curve, prime, degree, points, options);
  }
}
