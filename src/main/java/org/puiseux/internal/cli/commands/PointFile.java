package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Failure;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.PointReader;
import org.puiseux.internal.input.points.PointRow;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.internal.output.eval.EvaluationReport;
import org.puiseux.internal.output.eval.EvaluationReport.BadRow;
import org.puiseux.internal.output.eval.EvaluationRows.Row;
import org.puiseux.internal.work.Work;
import org.puiseux.model.PuiseuxException;

/** Answers the points of the file of --points, block by block. A bad row does not stop the rest. */
final class PointFile implements EvaluationReport.Answers {
  /** How many rows of a file are answered together. */
  private static final int BLOCK = 512;

  /** How many bad rows are kept for the end of the JSON. Each one gets its message anyway. */
  private static final int KEPT_FAILURES = 1000;

  private final Call call;
  private final String name;
  private final BiFunction<Long, String, Row> answer;
  private final TextLines lines;
  private final PointReader reader;
  private final List<PointRow> firstBlock;
  private final List<BadRow> failures = new ArrayList<>();

  /** Just one of the two is there. */
  private record Outcome(@Nullable Row row, @Nullable Failure failure) {}

  private PointFile(
      Call call, String name, GivenField field, BiFunction<Long, String, Row> answer) {
    this.call = call;
    this.name = name;
    this.answer = answer;
    lines = call.lines(name);
    // A file's header comes first, and may refuse it or leave a note for the head of the result.
    try {
      reader = new PointReader(lines, field);
      firstBlock = block(call, reader);
    } catch (RuntimeException e) {
      lines.close();
      throw e;
    }
  }

  /**
   * Opens the file, if the call names one.
   *
   * @param answer gives the row for the number of a line and the text of its point
   */
  static Optional<PointFile> of(Call call, GivenField field, BiFunction<Long, String, Row> answer) {
    return call.arguments()
        .text(EvalCommand.POINTS)
        .map(name -> new PointFile(call, name, field, answer));
  }

  /** Can be called once, and closes the file. */
  @Override
  public void forEach(Json.Element<Row> sink) throws IOException {
    try {
      answerAll(sink);
    } finally {
      lines.close();
    }
  }

  @Override
  public List<BadRow> failures() {
    return failures;
  }

  private void answerAll(Json.Element<Row> sink) throws IOException {
    Work work = Work.sequential().withThreads(Settings.threads(call.arguments()));
    int done = 0;
    for (List<PointRow> block = firstBlock; !block.isEmpty(); block = block(call, reader)) {
      List<PointRow> rows = block;
      List<Outcome> outcomes = work.map(rows.size(), n -> outcome(rows.get(n)));
      for (int n = 0; n < rows.size(); n++) {
        Outcome outcome = outcomes.get(n);
        if (outcome.row() != null) {
          sink.write(outcome.row());
        } else if (outcome.failure() != null) {
          report(rows.get(n).line(), outcome.failure());
        }
      }
      done += rows.size();
      call.listener().progress("points", done, 0);
    }
    if (done == 0) {
      report(1, new Failure(Failure.BAD_INPUT, "the file has no points"));
    }
  }

  private static List<PointRow> block(Call call, PointReader reader) {
    List<PointRow> block = new ArrayList<>();
    while (block.size() < BLOCK) {
      PointRow row = reader.next();
      if (row == null) {
        break;
      }
      if (row instanceof PointRow.Note note) {
        call.note(note);
      } else {
        block.add(row);
      }
    }
    return block;
  }

  private Outcome outcome(PointRow point) {
    if (point instanceof PointRow.Bad bad) {
      return new Outcome(null, new Failure(Failure.BAD_INPUT, OptionNames.text(bad.message())));
    }
    String text =
        point instanceof PointRow.Finite finite
            ? finite.text()
            : ((PointRow.Infinite) point).text();
    try {
      return new Outcome(answer.apply(point.line(), text), null);
    } catch (PuiseuxException refusal) {
      return new Outcome(null, Failure.of(refusal, List::of));
    }
  }

  private void report(long line, Failure failure) {
    call.listener().note("line " + line + " of " + name + " is not answered: " + failure.message());
    call.endWith(failure.status());
    if (failures.size() < KEPT_FAILURES) {
      failures.add(new BadRow(line, failure.message()));
    }
  }
}
