package org.puiseux.internal.cli.options;

import java.util.List;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;

/** The option {@code --unchecked} of {@code tree} and {@code genus}. */
public final class UncheckedOption {
  public static final Option UNCHECKED =
      Option.flag(
          "--unchecked",
          "Work modulo a random prime alone: far faster on a large curve, but not proved. The"
              + " chance of an error is below --epsilon, or 5.5e-20 if that is larger.");

  private UncheckedOption() {}

  /** Refuses what a random prime cannot do. */
  public static void check(Arguments arguments) {
    if (!arguments.has(UNCHECKED)) {
      return;
    }
    for (Option points : SharedOptions.POINTS) {
      if (arguments.has(points)) {
        throw new InvalidInputException(
            "--unchecked cannot go with " + points.name() + ": one prime does not name the points");
      }
    }
    arguments.atMostOne(UNCHECKED, SharedOptions.GIVEN_PRIME);
    if (!List.of("default", "monte-carlo").contains(arguments.choice(SharedOptions.STRATEGY))) {
      arguments.atMostOne(UNCHECKED, SharedOptions.STRATEGY);
    }
  }

  /** The value of {@code --epsilon}, or its default. */
  public static double epsilon(Arguments arguments) {
    return ((PrimeChoice.MonteCarlo) Settings.prime(arguments)).epsilon();
  }
}
