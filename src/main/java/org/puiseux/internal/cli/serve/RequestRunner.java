package org.puiseux.internal.cli.serve;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.Syntax;
import org.puiseux.internal.cli.AnswerLoop;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.Commands;
import org.puiseux.internal.cli.Deadline;
import org.puiseux.internal.cli.Failure;
import org.puiseux.internal.cli.options.ArgumentParser;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.work.RecentValues;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Listener;

/**
 * Runs the command of one request, and makes its line of JSON. It keeps the last few curves, with
 * all that they have computed.
 */
final class RequestRunner {
  private static final int KEPT_CURVES = 8;

  private final RecentValues<List<?>, Curve> curves = new RecentValues<>(KEPT_CURVES);
  private final Deadline usualDeadline;

  /** What a command has written. */
  private static final class Output implements Listener {
    private final ByteArrayOutputStream result = new ByteArrayOutputStream();
    private final StringBuilder text = new StringBuilder();
    private final List<String> notes = Collections.synchronizedList(new ArrayList<>());
    private String format = "json";

    @Override
    public void note(String message) {
      notes.add(message);
    }
  }

  RequestRunner(Deadline usualDeadline) {
    this.usualDeadline = usualDeadline;
  }

  AnswerLoop.Answer answer(RequestLine request) throws IOException {
    Output output = new Output();
    int status;
    try {
      status = run(request, output);
    } catch (RuntimeException | Error thrown) {
      Failure failure =
          Thread.currentThread().isInterrupted()
              ? new Failure(Failure.LIMIT, "the request was cancelled")
              : Failure.of(thrown, () -> options(request));
      return line(
          request,
          output,
          json ->
              json.key("status").number(failure.status()).key("error").string(failure.message()));
    }
    return line(request, output, json -> writeResult(json, output, status, request.withText()));
  }

  private int run(RequestLine request, Output output) {
    Work.checkpoint();
    request
        .refusal()
        .ifPresent(
            cause -> {
              throw new InvalidInputException(cause);
            });
    List<String> words = request.args();
    if (!(Commands.named(words.get(0)) instanceof Command command)) {
      throw new InvalidInputException(
          "serve cannot run " + words.get(0) + ": send a request for each question");
    }
    Usage usage = command.usage();
    Arguments arguments = ArgumentParser.parse(usage.accepted(), words.subList(1, words.size()));
    if (arguments.has(SharedOptions.OUTPUT)) {
      throw new InvalidInputException("serve writes no files: the answer holds the result");
    }
    List<String> formats = usage.format().choices();
    output.format =
        arguments.text(usage.format()).orElse(formats.contains("json") ? "json" : formats.get(0));
    InputStream in = new ByteArrayInputStream(request.input().getBytes(StandardCharsets.UTF_8));
    Call call = new Call(arguments, output.format, in, output.result, output, json -> {});
    call.serve(this::curve, request.withText() ? Optional.of(output.text) : Optional.empty());
    Deadline deadline =
        arguments.has(SharedOptions.TIMEOUT)
            ? new Deadline(arguments.text(SharedOptions.TIMEOUT))
            : usualDeadline;
    deadline.runInterruptibly(call, command);
    return call.status();
  }

  private Curve curve(String text, Syntax syntax, boolean matrix) {
    return curves.get(
        List.of(text, syntax, matrix), () -> CurveInput.Parsing.ANEW.parse(text, syntax, matrix));
  }

  private static List<Option> options(RequestLine request) {
    return request.args().stream()
        .limit(1)
        .filter(Commands::exists)
        .flatMap(name -> Commands.named(name).usage().listed().stream())
        .toList();
  }

  /**
   * A status other than 0 says that part of the input had no answer. The last note then names the
   * cause.
   */
  private static void writeResult(Json json, Output output, int status, boolean withText)
      throws IOException {
    String written = output.result.toString(StandardCharsets.UTF_8);
    json.key("result");
    if (output.format.equals("json")) {
      json.verbatim(written.stripTrailing());
      if (withText) {
        json.key("text").string(output.text.toString());
      }
    } else {
      json.beginObject()
          .key("format")
          .string(output.format)
          .key("text")
          .string(written)
          .endObject();
    }
    if (status != 0) {
      json.key("status")
          .number(status)
          .key("error")
          .string(output.notes.get(output.notes.size() - 1));
    }
  }

  private static AnswerLoop.Answer line(RequestLine request, Output output, Json.Members outcome)
      throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    List<String> notes = List.copyOf(output.notes);
    Json.writeLine(
        bytes,
        json -> {
          request.id().write(json.key("id"));
          outcome.write(json);
          if (!notes.isEmpty()) {
            json.key("notes").array(notes, json::string);
          }
        });
    return new AnswerLoop.Answer(bytes, List.of(), false);
  }
}
