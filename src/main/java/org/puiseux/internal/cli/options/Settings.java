package org.puiseux.internal.cli.options;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.puiseux.Options;
import org.puiseux.Points;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.work.Limits;
import org.puiseux.model.ArithmeticKind;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.PrimeChoice;

/** Turns the shared options into the library's {@link Options}. */
public final class Settings {
  private Settings() {}

  public static Options of(Arguments arguments) {
    Options options = Options.defaults();
    options =
        options.withDigits(
            arguments.integer(SharedOptions.DIGITS, options.digits(), Limits.DIGITS));
    arguments.atMostOne(SharedOptions.ORDER, SharedOptions.SINGULAR);
    for (String order : arguments.values(SharedOptions.ORDER)) {
      options = options.withOrder(Arguments.rational("--order", order));
    }
    if (arguments.has(SharedOptions.SINGULAR)) {
      options = options.withSingularPartsOnly();
    }
    if (arguments.has(SharedOptions.MAX_PRECISION)) {
      options =
          options.withMaxPrecision(
              arguments.integer(SharedOptions.MAX_PRECISION, 0, Limits.WORKING_DIGITS));
    }
    options = options.withArithmetic(arithmetic(arguments));
    return options
        .withThreads(threads(arguments))
        .withSeed(seed(arguments))
        .withPrime(prime(arguments));
  }

  /** The file for the result; empty for standard output. */
  public static Optional<Path> output(Arguments arguments) throws IOException {
    String name = arguments.text(SharedOptions.OUTPUT).orElse("-");
    if (name.equals("-")) {
      return Optional.empty();
    }
    Path output = Path.of(name);
    for (String file : inputs(arguments)) {
      Path input = Path.of(file);
      if (Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output)) {
        throw new InvalidInputException("--output would replace the input " + file);
      }
    }
    return Optional.of(output);
  }

  /** The values of all the options that can name a file to be read. */
  public static List<String> inputs(Arguments arguments) {
    List<String> names = new ArrayList<>();
    for (Arguments.Given use : arguments.given()) {
      if (use.option().namesFile()) {
        names.addAll(use.values());
      }
    }
    CurveInput.matrixFile(arguments).ifPresent(names::add);
    return names;
  }

  public static Points points(Arguments arguments) {
    PointRequest request = pointRequest(arguments);
    return switch (request.kind()) {
      case ALL -> Points.all();
      case AT -> Points.at(request.text());
      case ROOTS -> Points.rootsOf(request.text());
      case NEAR -> Points.near(request.text());
    };
  }

  public static PointRequest pointRequest(Arguments arguments) {
    arguments.atMostOne(SharedOptions.AT, SharedOptions.AT_ROOT, SharedOptions.NEAR);
    for (Arguments.Given use : arguments.given()) {
      if (use.is(SharedOptions.AT)) {
        return new PointRequest(PointRequest.Kind.AT, use.values().get(0));
      } else if (use.is(SharedOptions.AT_ROOT)) {
        return new PointRequest(PointRequest.Kind.ROOTS, use.values().get(0));
      } else if (use.is(SharedOptions.NEAR)) {
        return new PointRequest(PointRequest.Kind.NEAR, use.values().get(0));
      }
    }
    return PointRequest.ALL;
  }

  public static int threads(Arguments arguments) {
    int cores = Math.min(Limits.THREADS, Runtime.getRuntime().availableProcessors());
    return arguments.integer(SharedOptions.THREADS, cores, Limits.THREADS);
  }

  public static ArithmeticKind arithmetic(Arguments arguments) {
    boolean apfloat = arguments.choice(SharedOptions.ARITHMETIC).equals("apfloat");
    return apfloat ? ArithmeticKind.APFLOAT : ArithmeticKind.AUTO;
  }

  public static long seed(Arguments arguments) {
    BigInteger seed =
        Arguments.bigInteger("--seed", arguments.text(SharedOptions.SEED).orElse("0"));
    if (seed.bitLength() >= Long.SIZE) {
      throw new InvalidInputException("--seed must lie between -2^63 and 2^63 - 1");
    }
    return seed.longValue();
  }

  public static PrimeChoice prime(Arguments arguments) {
    arguments.atMostOne(SharedOptions.STRATEGY, SharedOptions.GIVEN_PRIME);
    String strategy =
        arguments.has(UncheckedOption.UNCHECKED) || arguments.has(UncheckedOption.GENERIC)
            ? "monte-carlo"
            : arguments.choice(SharedOptions.STRATEGY);
    if (arguments.has(SharedOptions.EPSILON) && !strategy.equals("monte-carlo")) {
      throw new InvalidInputException("--epsilon needs --strategy monte-carlo, or --unchecked");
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
