package org.puiseux.internal.cli.options;

import java.util.List;
import org.puiseux.internal.cli.Call;

/** The options that several commands take. {@link Call} reads them. */
public final class SharedOptions {
  public static final Option FILE =
      Option.value("--file", "PATH", "Read the curve from a file; - is standard input.")
          .namingAFile();
  public static final Option MATRIX =
      Option.value(
          "--matrix",
          "M",
          "In place of a curve, det(y I - M), so that y is an eigenvalue: '[[x,1],[1,-x]]', or a"
              + " file. With no M, the matrix is what --file holds.");
  static final Option FIELD =
      Option.value(
          "--field",
          "POLY@ROOT",
          "Coefficients in Q(a): the minimal polynomial, and a number near the root that is meant,"
              + " as in 'a^3-a-1@-0.66+0.56*I'.");
  static final Option VARS =
      Option.value("--vars", "X,Y", "The names of the variable and of the function.");
  static final Option FOR =
      Option.value("--for", "NAME", "The name that is the function; the other is the variable.");
  static final Option LET =
      Option.value(
              "--let",
              "NAME=VALUE",
              "A value for a parameter: any exact number, as in k=1/2. It can be repeated.")
          .repeated();
  static final Option SQUAREFREE = Option.flag("--squarefree", "Drop repeated factors.");

  public static final Option AT =
      Option.value("--at", "X", "One exact point, critical or not: 0, 1/4, 1+I, infinity.");
  public static final Option AT_ROOT =
      Option.value("--at-root", "P", "The roots of the polynomial P in x.");
  public static final Option NEAR = Option.value("--near", "X", "The critical point nearest to X.");

  public static final Option ORDER =
      Option.value(
          "--order",
          "R",
          "Every term with exponent below the rational R, and at least the singular part"
              + " (default: 3).");
  public static final Option SINGULAR = Option.flag("--singular", "The singular parts alone.");

  public static final Option DIGITS =
      Option.value("--digits", "N", "Proved digits of every number (default: 30).");
  public static final Option ARITHMETIC =
      Option.choice("--arithmetic", "A", List.of("auto", "apfloat"), "The ball arithmetic");
  public static final Option MAX_PRECISION =
      Option.value(
          "--max-precision", "N", "Give up if a proof needs more than N digits of precision.");

  public static final Option STRATEGY =
      Option.choice(
          "--strategy",
          "S",
          List.of("default", "deterministic", "monte-carlo", "las-vegas"),
          "How the prime is found");
  static final Option EPSILON =
      Option.value(
          "--epsilon",
          "E",
          "The chance of a bad prime that monte-carlo or --unchecked may take (default: 1e-6).");
  public static final Option GIVEN_PRIME =
      Option.value("--prime", "P", "Use this prime; it is refused if it is bad.");

  public static final Option WIDTH =
      Option.value(
          "--width",
          "N",
          "Wrap text at N columns; 0 does not wrap (default: as the terminal, else 0).");

  public static final Option OUTPUT =
      Option.value("--output", "FILE", "Write to a file, which is replaced whole or not at all.");
  public static final Option THREADS =
      Option.value("--threads", "N", "How many threads to use (default: one for each core).");
  public static final Option TIMEOUT = Option.value("--timeout", "S", "Give up after S seconds.");
  static final Option SEED =
      Option.value("--seed", "N", "The seed of every random choice (default: 0).");

  /** Read by {@link Call#curve}. */
  public static final List<Option> CURVE = List.of(FILE, MATRIX, FIELD, VARS, FOR, LET, SQUAREFREE);

  /** Read by {@link Call#points}. */
  public static final List<Option> POINTS = List.of(AT, AT_ROOT, NEAR);

  /** Read by {@link Call#options}, like the two groups after it. */
  public static final List<Option> SERIES = List.of(ORDER, SINGULAR);

  public static final List<Option> NUMERIC = List.of(DIGITS, ARITHMETIC, MAX_PRECISION);
  public static final List<Option> PRIME = List.of(STRATEGY, EPSILON, GIVEN_PRIME);

  /** Every command takes these without naming them. */
  static final List<Option> ALWAYS = List.of(OUTPUT, THREADS, TIMEOUT, SEED);

  private SharedOptions() {}
}
