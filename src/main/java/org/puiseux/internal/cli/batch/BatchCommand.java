package org.puiseux.internal.cli.batch;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.Commands;
import org.puiseux.internal.cli.Deadline;
import org.puiseux.internal.cli.Program;
import org.puiseux.internal.cli.options.ArgumentParser;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.cli.streams.Messages;
import org.puiseux.internal.cli.streams.OutputFile;
import org.puiseux.internal.cli.streams.Streams;
import org.puiseux.internal.input.files.TextFiles;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.model.InvalidInputException;

/** {@code batch}: any command that writes JSON, on every curve of a file. */
public final class BatchCommand implements Program {
  private static final Option CURVES =
      Option.value("--file", "PATH", "The curves, one a line; - is standard input.").namingAFile();
  private static final Option RESUME =
      Option.flag("--resume", "Continue the run whose first results are in the --output file.");
  private static final Option RETRY =
      Option.flag("--retry", "Resume, and run the curves again whose lines are errors.");
  private static final Option SHARD =
      Option.value("--shard", "I/N", "Take only the curves I, I + N, I + 2N and so on.");
  private static final Option OUTPUT =
      Option.value("--output", "FILE", "Write to a file, each line as soon as it is due.");
  private static final Option TIMEOUT =
      Option.value("--timeout", "S", "Give up on a curve after S seconds, and go on.");

  @Override
  public Usage usage() {
    return Usage.of("Run a command on many curves.")
        .details(
            "Each curve gives one line of JSON, in order; a curve that fails gives a line with"
                + " \"error\". COMMAND takes its usual options.")
        .operand("COMMAND")
        .formats("json")
        .with(CURVES, RESUME, RETRY, SHARD, OUTPUT, TIMEOUT)
        .example("batch expand --order 2 --file curves.txt")
        .example("batch genus --file curves.txt --shard 2/8 --output part2.jsonl --resume");
  }

  @Override
  public int execute(List<String> words, Streams streams) throws IOException {
    String name = commandName(words);
    Command command = command(name);
    List<Option> options = usage().accepted();
    options.addAll(command.usage().accepted());
    Arguments arguments = ArgumentParser.parse(options, words);
    if (arguments.operands().size() > 1 || !arguments.has(CURVES)) {
      throw new InvalidInputException("batch takes its curves from --file PATH, one a line");
    }
    if (!arguments.text(SharedOptions.MATRIX).orElse("").isEmpty()) {
      throw new InvalidInputException("in batch, --matrix has no value: each line is a matrix");
    }
    Shard shard = Shard.parse(arguments.text(SHARD).orElse("1/1"));
    List<Arguments.Given> given = new ArrayList<>(arguments.given());
    Stream.of(
            CURVES, RESUME, RETRY, SHARD, OUTPUT, TIMEOUT, SharedOptions.THREADS, usage().format())
        .forEach(own -> given.removeIf(use -> use.is(own)));
    check(command, arguments, given);
    BatchJob job = new BatchJob(name, command, given, new Deadline(arguments.text(TIMEOUT)));
    String file = arguments.text(CURVES).orElseThrow();
    try (TextLines lines = TextFiles.open(file, streams.in())) {
      run(
          new BatchInput(lines, shard, arguments.has(SharedOptions.MATRIX)),
          job,
          arguments,
          streams);
    }
    return 0;
  }

  /** A mistake in the options would spoil every line, so it is refused once, before the first. */
  private static void check(Command command, Arguments arguments, List<Arguments.Given> given) {
    Settings.of(arguments);
    Settings.points(arguments);
    CurveInput.constants(CurveInput.syntax(arguments));
    Arguments ofOneCurve = new Arguments(given, List.of("CURVE"));
    command.check(ofOneCurve);
    if (Settings.inputs(ofOneCurve).contains("-")) {
      throw new InvalidInputException(
          "batch reads the points again for each curve: name a file, not standard input");
    }
  }

  private static void run(BatchInput input, BatchJob job, Arguments arguments, Streams streams)
      throws IOException {
    int threads = Settings.threads(arguments);
    Optional<Path> output = Settings.output(arguments);
    boolean resume = arguments.has(RESUME) || arguments.has(RETRY);
    Messages messages = streams.messages();
    if (output.isPresent() && !OutputFile.isSpecial(output.get())) {
      try (BatchFile file = new BatchFile(output.get(), resume)) {
        BatchFile.Kept kept = file.skipAnswered(input, job);
        if (kept.count() > 0) {
          messages.note(resumption(kept, arguments.has(RETRY)));
        }
        job.run(input::next, file.stream(), messages, threads);
        if (arguments.has(RETRY) && !kept.errors().isEmpty()) {
          file.complete(kept.errors(), retried(kept.errors(), job, messages, threads));
        } else {
          file.complete();
        }
      }
    } else if (resume) {
      String option = arguments.has(RETRY) ? "--retry" : "--resume";
      throw new InvalidInputException(option + " needs --output FILE, the results so far");
    } else {
      try (OutputStream out = output.isEmpty() ? streams.out() : new OutputFile(output.get())) {
        job.run(input::next, out, messages, threads);
      }
    }
    if (input.isNumbered()) {
      messages.note("took the numbers that count the lines as labels, and not as coefficients");
    }
    if (input.isEmpty()) {
      messages.note("the file has no curves");
    }
  }

  private static String resumption(BatchFile.Kept kept, boolean retry) {
    int errors = kept.errors().size();
    String count = errors == 1 ? "1 kept line is an error" : errors + " kept lines are errors";
    String action = retry ? ", to be run again" : "; --retry runs such curves again";
    return "resuming after " + kept.count() + " curves: " + count + (errors == 0 ? "" : action);
  }

  private static InputStream retried(
      List<BatchFile.ErrorLine> errors, BatchJob job, Messages messages, int threads) {
    Deque<BatchFile.ErrorLine> left = new ArrayDeque<>(errors);
    ByteArrayOutputStream answers = new ByteArrayOutputStream();
    job.run(
        () -> Optional.ofNullable(left.poll()).map(BatchFile.ErrorLine::curve),
        answers,
        messages,
        threads);
    return new ByteArrayInputStream(answers.toByteArray());
  }

  /** The command decides which options exist, so it is looked for before they are read. */
  private static String commandName(List<String> words) {
    if (!words.isEmpty() && !words.get(0).startsWith("-")) {
      return words.get(0);
    }
    return words.stream()
        .filter(Commands::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "batch needs a command, as in: puiseux batch genus --file curves.txt"));
  }

  private static Command command(String name) {
    if (Commands.named(name) instanceof Command command
        && command.usage().format().choices().contains("json")) {
      return command;
    }
    throw new InvalidInputException("batch cannot run " + name + ", which writes no JSON result");
  }
}
