package org.puiseux.internal.cli;

import java.math.BigInteger;
import java.util.Optional;
import org.puiseux.Options;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;

/** Turns the shared options into the library's {@link Options}. */
final class Settings {
  private Settings() {}

  static Options of(Arguments arguments) {
    Options options = Options.defaults();
    options = options.withDigits(arguments.integer(SharedOptions.DIGITS, options.digits()));
    arguments.atMostOne(SharedOptions.ORDER, SharedOptions.SINGULAR);
    for (String order : arguments.values(SharedOptions.ORDER)) {
      options = options.withOrder(Arguments.rational("--order", order));
    }
    if (arguments.has(SharedOptions.SINGULAR)) {
      options = options.withSingularPartsOnly();
    }
    if (arguments.has(SharedOptions.MAX_PRECISION)) {
      options = options.withMaxPrecision(arguments.integer(SharedOptions.MAX_PRECISION, 0));
    }
    if (arguments.choice(SharedOptions.ARITHMETIC).equals("apfloat")) {
      options = options.withArithmetic(ArithmeticKind.APFLOAT);
    }
    return options
        .withThreads(threads(arguments))
        .withSeed(seed(arguments))
        .withPrime(prime(arguments));
  }

  static int threads(Arguments arguments) {
    int cores = Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors());
    return arguments.integer(SharedOptions.THREADS, cores);
  }

  static long seed(Arguments arguments) {
    BigInteger seed =
        Arguments.bigInteger("--seed", arguments.text(SharedOptions.SEED).orElse("0"));
    if (seed.bitLength() >= Long.SIZE) {
      throw new InvalidInputException("--seed must lie between -2^63 and 2^63 - 1");
    }
    return seed.longValue();
  }

  static PrimeChoice prime(Arguments arguments) {
    arguments.atMostOne(SharedOptions.STRATEGY, SharedOptions.GIVEN_PRIME);
    String strategy = arguments.choice(SharedOptions.STRATEGY);
    if (arguments.has(SharedOptions.EPSILON) && !strategy.equals("monte-carlo")) {
      throw new InvalidInputException("--epsilon needs --strategy monte-carlo");
    }
    Optional<String> given = arguments.text(SharedOptions.GIVEN_PRIME);
    if (given.isPresent()) {
      return new PrimeChoice.Given(Arguments.bigInteger("--prime", given.get()));
    }
    return switch (strategy) {
      case "deterministic" -> new PrimeChoice.Deterministic();
      case "las-vegas" -> new PrimeChoice.LasVegas();
      case "monte-carlo" ->
          new PrimeChoice.MonteCarlo(
              Arguments.real("--epsilon", arguments.text(SharedOptions.EPSILON).orElse("1e-6")));
      default -> new PrimeChoice.FirstGood();
    };
  }
}
