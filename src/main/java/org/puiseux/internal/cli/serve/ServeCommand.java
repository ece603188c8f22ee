package org.puiseux.internal.cli.serve;

import java.util.List;
import org.puiseux.internal.cli.AnswerLoop;
import org.puiseux.internal.cli.Deadline;
import org.puiseux.internal.cli.Program;
import org.puiseux.internal.cli.options.ArgumentParser;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.cli.streams.Streams;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.Listener;

/** {@code serve}: any command, for another program, in one warm process. */
public final class ServeCommand implements Program {
  private static final Option INTERACTIVE =
      Option.flag(
          "--interactive",
          "Write each answer as soon as it is ready, and not in the order of the requests. The end of the input then cancels what is unanswered.");
  private static final Option THREADS =
      Option.value(
          "--threads",
          "N",
          "How many requests run at once (default: one for each core, and at least 4).");
  private static final Option TIMEOUT =
      Option.value(
          "--timeout",
          "S",
          "Give up on a request after S seconds, unless it has a --timeout of its own.");

  private static final int FEWEST_THREADS = 4;

  @Override
  public Usage usage() {
    return Usage.of("Answer requests from another program, in one warm process.")
        .details(
            "Each line of standard input is a request in JSON, with an id and the words of a command line. Each gets one line of JSON on standard output. A line with the key cancel stops the request of that id. No socket is opened.")
        .operand("")
        .formats("json")
        .only(INTERACTIVE, THREADS, TIMEOUT)
        .example("serve < requests.jsonl");
  }

  @Override
  public int execute(List<String> words, Streams streams) {
    Arguments arguments = ArgumentParser.parse(usage().listed(), words);
    if (!arguments.operands().isEmpty()) {
      throw new InvalidInputException(
          "serve reads its requests from standard input, and takes no curve");
    }
    int threads = Settings.threads(arguments);
    boolean interactive = arguments.has(INTERACTIVE);
    RequestRunner runner = new RequestRunner(new Deadline(arguments.text(TIMEOUT)));
    Requests requests = Requests.from(streams.in(), interactive);
    new AnswerLoop<>(
            requests::next,
            request -> requests.answer(request, runner),
            streams.out(),
            new Listener() {})
        .run(arguments.has(THREADS) ? threads : Math.max(FEWEST_THREADS, threads), !interactive);
    return 0;
  }
}
