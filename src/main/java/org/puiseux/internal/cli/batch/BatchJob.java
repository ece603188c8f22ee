package org.puiseux.internal.cli.batch;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.puiseux.internal.cli.AnswerLoop;
import org.puiseux.internal.cli.AnswerLoop.Answer;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.Deadline;
import org.puiseux.internal.cli.Failure;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Listener;

/** Runs one command on one curve of a batch at a time; a failure becomes a line like any other. */
final class BatchJob {
  private final Command command;
  private final List<Arguments.Given> options;
  private final String description;
  private final Deadline deadline;

  /**
   * A line of the file.
   *
   * @param line its number
   * @param row the curve and the label that its text holds
   */
  record Input(long line, String text, BatchColumns.Row row) {}

  /**
   * A job for one command. Curves run side by side, each on one thread.
   *
   * @param given the options that bear on the result
   */
  BatchJob(String name, Command command, List<Arguments.Given> given, Deadline deadline) {
    this.command = command;
    this.deadline = deadline;
    options = new ArrayList<>(given);
    options.add(new Arguments.Given(SharedOptions.THREADS, List.of("1")));
    StringBuilder words = new StringBuilder(name);
    given.stream()
        .sorted(Comparator.comparing(Arguments.Given::name))
        .flatMap(use -> Stream.concat(Stream.of(use.name()), use.values().stream()))
        .forEach(word -> words.append(' ').append(word));
    description = words.toString();
  }

  private Answer answer(Input input) throws IOException {
    List<String> notes = Collections.synchronizedList(new ArrayList<>());
    try {
      return new Answer(result(input, notes), List.copyOf(notes), false);
    } catch (RuntimeException | Error thrown) {
      Work.checkpoint();
      Failure failure = Failure.of(thrown, command.usage()::listed);
      ByteArrayOutputStream json =
          line(
              input,
              out -> {
                out.key("curve").string(input.text()).key("error").string(failure.message());
                out.key("status").number(failure.status());
              });
      return new Answer(json, List.of(), true);
    }
  }

  /** Answers all the curves of a source, in order, and counts the errors in a note. */
  void run(Supplier<Optional<Input>> curves, OutputStream out, Listener listener, int threads) {
    listener.progress("the first curve", 0, 0);
    AnswerLoop.Count count =
        new AnswerLoop<>(curves, this::answer, out, listener).run(threads, true);
    if (count.failed() > 0) {
      listener.note(
          count.failed() + " of " + count.written() + " curves gave a line with \"error\"");
    }
  }

  /** The bytes that every answer to this input starts with. */
  byte[] start(Input input) throws IOException {
    return before("}\n", line(input, out -> {}));
  }

  /** The bytes that an answer starts with if it is an error. */
  byte[] errorStart(Input input) throws IOException {
    return before(
        "\"}\n", line(input, out -> out.key("curve").string(input.text()).key("error").string("")));
  }

  private static byte[] before(String end, ByteArrayOutputStream line) {
    return Arrays.copyOf(line.toByteArray(), line.size() - end.length());
  }

  private ByteArrayOutputStream result(Input input, List<String> notes) {
    if (input.row().refusal().isPresent()) {
      throw new InvalidInputException(input.row().refusal().get());
    }
    Listener listener =
        new Listener() {
          @Override
          public void note(String message) {
            notes.add("line " + input.line() + ": " + message);
          }
        };
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Arguments arguments = new Arguments(options, List.of(input.row().curve()));
    Call call =
        new Call(arguments, "json", InputStream.nullInputStream(), bytes, listener, origin(input));
    deadline.run(call, command);
    return bytes;
  }

  private ByteArrayOutputStream line(Input input, Json.Members members) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Json.writeResult(bytes, origin(input), members);
    return bytes;
  }

  private Json.Members origin(Input input) {
    return json -> {
      json.key("line").number(input.line()).key("input").string(input.text());
      json.key("command").string(description);
      if (input.row().label().isPresent()) {
        json.key("label").string(input.row().label().get());
      }
    };
  }
}
