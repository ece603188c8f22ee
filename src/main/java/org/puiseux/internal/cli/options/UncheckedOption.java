package org.puiseux.internal.cli.options;

import java.util.List;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;

/** The options {@code --unchecked} and {@code --generic} of {@code tree} and {@code genus}. */
public final class UncheckedOption {
  public static final Option UNCHECKED =
      Option.flag(
          "--unchecked",
          "Work modulo a random prime alone: far faster on a large curve, but not proved. The"
              + " chance of an error is below --epsilon, or 5.5e-20 if that is larger.");

  public static final Option GENERIC =
      Option.value(
              "--generic",
              "A,B",
              "Answer for generic values of these parameters. It implies --unchecked.")
          .repeated();

  private UncheckedOption() {}

  /**
   * Refuses what a random prime cannot do.
   *
   * @param excluded an option of the command that needs more than a random prime
   */
  public static void check(Arguments arguments, Option excluded) {
    if (!arguments.has(UNCHECKED) && !arguments.has(GENERIC)) {
      return;
    }
    Option option = arguments.has(UNCHECKED) ? UNCHECKED : GENERIC;
    for (Option points : SharedOptions.POINTS) {
      if (arguments.has(points)) {
        throw new InvalidInputException(
            option.name()
                + " cannot go with "
                + points.name()
                + ": one prime does not name the points");
      }
    }
    arguments.atMostOne(option, excluded);
    arguments.atMostOne(option, SharedOptions.GIVEN_PRIME);
    if (!List.of("default", "monte-carlo").contains(arguments.choice(SharedOptions.STRATEGY))) {
      arguments.atMostOne(option, SharedOptions.STRATEGY);
    }
  }

  /** The names that {@code --generic} lists. */
  public static List<String> generic(Arguments arguments) {
    return List.of(String.join(",", arguments.values(GENERIC)).strip().split("\\s*,\\s*|\\s+", -1));
  }

  /** The value of {@code --epsilon}, or its default. */
  public static double epsilon(Arguments arguments) {
    return ((PrimeChoice.MonteCarlo) Settings.prime(arguments)).epsilon();
  }
}
