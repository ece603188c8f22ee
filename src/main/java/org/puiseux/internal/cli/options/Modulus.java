package org.puiseux.internal.cli.options;

import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.puiseux.internal.series.exact.FiniteReduction;

/** The finite field that {@code --mod} names, which has prime^degree elements. */
public record Modulus(BigInteger prime, int degree) {
  public static final Option MOD =
      Option.value(
          "--mod", "P[^K]", "Work over the field with P^K elements; P is above the degree in y.");

  /** The field of a command line, if it names one. */
  public static Optional<Modulus> of(Arguments arguments) {
    Optional<String> size = arguments.text(MOD);
    return size.isPresent() ? Optional.of(parse(size.get())) : Optional.empty();
  }

  private static Modulus parse(String size) {
    // Anything else, such as 2^61-1, is the prime itself.
    Matcher power =
        Pattern.compile("([\\d\\s]+|\\(.*\\)\\s*)(?:\\^|\\*\\*)\\s*(-?\\d+)").matcher(size.strip());
    boolean extension = power.matches();
    BigInteger prime = Arguments.bigInteger("--mod", extension ? power.group(1) : size);
    int degree =
        extension
            ? Arguments.integer("K in --mod P^K", power.group(2), FiniteReduction.DEGREE_LIMIT)
            : 1;
    return new Modulus(prime, degree);
  }
}
