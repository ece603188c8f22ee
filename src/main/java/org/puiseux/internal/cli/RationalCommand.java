package org.puiseux.internal.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.RationalPuiseux;
import org.puiseux.internal.render.Notation;
import org.puiseux.internal.render.RationalJson;
import org.puiseux.internal.render.RationalProgram;
import org.puiseux.internal.render.RationalText;
import org.puiseux.model.RationalExpansion;

/** {@code rational}: exact rational Puiseux expansions. */
final class RationalCommand implements Command {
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
    Notation notation = call.wantsJson() ? Notation.TEXT : Notation.of(call.format());
    if (call.wantsJson()) {
      call.json(curve, json -> RationalJson.write(json, curve, expansions));
    } else if (notation == Notation.TEXT || notation == Notation.LATEX) {
      call.print(RationalText.of(curve, expansions, notation));
    } else {
      call.print(RationalProgram.of(curve, expansions, notation));
    }
  }

  private static List<RationalExpansion> expandModulo(
      String size, Curve curve, Points points, Options options) {
    int caret = size.indexOf('^');
    BigInteger prime = Arguments.bigInteger("--mod", caret < 0 ? size : size.substring(0, caret));
    int degree = caret < 0 ? 1 : Arguments.integer("K in --mod P^K", size.substring(caret + 1));
    return RationalPuiseux.expandModulo(curve, prime, degree, points, options);
  }
}
