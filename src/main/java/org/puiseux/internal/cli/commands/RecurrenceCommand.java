package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.puiseux.CoefficientSequence;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.recurrence.EquationReport;
import org.puiseux.internal.output.recurrence.RecurrenceReport;
import org.puiseux.internal.recurrence.TermLimits;
import org.puiseux.model.Conjecture;
import org.puiseux.model.InvalidInputException;

/** {@code recurrence}: the differential equation, the recurrence and exact terms of a series. */
public final class RecurrenceCommand implements Command {
  private static final int LISTED_BY_DEFAULT = 100;

  private static final Option EQUATION =
      Option.flag(
          "--equation", "The differential equation alone, for all the roots. It needs no series.");
  private static final Option TERMS =
      Option.value(
          "--terms",
          "N",
          "Add the first N terms, a(0) to a(N-1) (default in bfile: " + LISTED_BY_DEFAULT + ").");
  private static final Option TERM = Option.value("--term", "N", "Add the term a(N).");
  private static final Option PROVE =
      Option.value(
          "--prove",
          "RECURRENCE",
          "Decide a recurrence as the OEIS writes it, and say from which n on it holds.");

  @Override
  public Usage usage() {
    return Usage.of(
            "The differential equation of y; the recurrence and exact terms of one power series.")
        .details(
            "The series is chosen as in asymptotics. The equation has the least order, and all is"
                + " exact and proved. A term with a negative index is zero. The formats for algebra"
                + " systems define a function terms(N); bfile has a line 'n a(n)' for each term.")
        .formats("text", "json", "gp", "sage", "maple", "mathematica", "bfile")
        .with(SharedOptions.CURVE)
        .with(AsymptoticsCommand.START, EQUATION, TERMS, TERM, PROVE)
        .example("recurrence --terms 12 'M = 1 + x*M + x^2*M^2'")
        .example("recurrence --prove '(n+1)*a(n) = (4*n-2)*a(n-1)' 'C = 1 + x*C^2'")
        .example("recurrence --equation 'y^5 + y - x'")
        .example("recurrence --start 0,1 --term 101 --format bfile 'y^5 + y - x'");
  }

  @Override
  public void run(Call call) throws IOException {
    Arguments arguments = call.arguments();
    for (Option other : List.of(AsymptoticsCommand.START, TERMS, TERM, PROVE)) {
      arguments.atMostOne(EQUATION, other);
    }
    boolean listed = call.format().equals("bfile");
    if (listed && arguments.has(EQUATION)) {
      throw new InvalidInputException("--format bfile lists terms, and --equation gives none");
    }
    Options options = call.options();
    List<String> start = AsymptoticsCommand.start(arguments);
    Optional<Integer> index = number(arguments, TERM, TermLimits.INDEX);
    Optional<Integer> count =
        number(arguments, TERMS, TermLimits.COUNT)
            .or(() -> Optional.of(LISTED_BY_DEFAULT).filter(n -> listed && index.isEmpty()));
    Curve curve = call.curve(syntax -> syntax.withLeftSideAsFunction(true));
    if (arguments.has(EQUATION)) {
      call.write(new EquationReport(curve, CoefficientSequence.equationOfAllRoots(curve, options)));
      return;
    }
    CoefficientSequence sequence = CoefficientSequence.of(curve, start, options);
    Optional<Conjecture> verdict = arguments.text(PROVE).map(sequence::prove);
    RecurrenceReport report =
        new RecurrenceReport(
            curve,
            sequence,
            count.map(sequence::terms),
            index.map(n -> Map.entry(n, sequence.term(n))),
            verdict);
    report.notes().forEach(call.listener()::note);
    call.write(report);
  }

  /** The value of an option, checked before any work is done. */
  private static Optional<Integer> number(Arguments arguments, Option option, int limit) {
    Optional<Integer> number =
        arguments.text(option).map(text -> Arguments.integer(option.name(), text, limit));
    number.ifPresent(n -> TermLimits.require(option.name(), n, limit));
    return number;
  }
}
