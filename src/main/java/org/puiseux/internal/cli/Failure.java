package org.puiseux.internal.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.PuiseuxException;

/**
 * Why a command ended without a result, in the user's terms.
 *
 * @param status the exit status
 * @param message names the cause
 */
public record Failure(int status, String message) {
  static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int LIMIT = 3;

  /**
   * The failure that an exception stands for.
   *
   * @param options the options of the command, so that a hint names none that it lacks
   */
  public static Failure of(Throwable thrown, Supplier<List<Option>> options) {
    if (thrown instanceof PuiseuxException refusal) {
      int status = refusal instanceof LimitExceededException ? LIMIT : BAD_INPUT;
      return new Failure(status, OptionNames.text(refusal.message()));
    }
    if (thrown instanceof UncheckedIOException wrapper && wrapper.getCause() != null) {
      return of(wrapper.getCause(), options);
    }
    if (thrown instanceof IOException problem) {
      String file = problem instanceof FileSystemException named ? named.getFile() + ": " : "";
      return new Failure(BAD_INPUT, file + reason(problem));
    }
    if (thrown instanceof InvalidPathException) {
      return new Failure(BAD_INPUT, "not a file name: " + thrown.getMessage());
    }
    return ofExhaustion(thrown, options);
  }

  /** Why a file could not be used, without its name. */
  public static String reason(IOException problem) {
    if (problem instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (problem instanceof AccessDeniedException) {
      return "permission denied";
    }
    return String.valueOf(
        problem instanceof FileSystemException named ? named.getReason() : problem.getMessage());
  }

  private static Failure ofExhaustion(Throwable thrown, Supplier<List<Option>> options) {
    if (thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      return new Failure(
          LIMIT,
          "out of memory, with a heap of "
              + megabytes
              + " MB: "
              + less(
                  options.get(),
                  SharedOptions.DIGITS,
                  SharedOptions.ORDER,
                  SharedOptions.AT,
                  SharedOptions.THREADS)
              + "allow more, as in JAVA_OPTS=-Xmx"
              + 4 * megabytes
              + "m");
    }
    if (thrown instanceof StackOverflowError) {
      return new Failure(LIMIT, "the input is nested too deeply: simplify it");
    }
    StackTraceElement[] trace = thrown.getStackTrace();
    String place = trace.length == 0 ? "" : " at " + trace[0];
    return new Failure(FAULT, "a fault of the program, not of the input: " + thrown + place);
  }

  private static String less(List<Option> options, Option... helpful) {
    List<String> names = Stream.of(helpful).filter(options::contains).map(Option::name).toList();
    return names.isEmpty() ? "" : "ask for less (" + String.join(", ", names) + "), or ";
  }
}
