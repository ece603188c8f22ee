package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Route;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Failure;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.curves.Numbers;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.input.points.PointReader;
import org.puiseux.internal.input.points.PointRow;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.OptionNames;
import org.puiseux.internal.output.eval.EvaluationReport;
import org.puiseux.internal.output.eval.EvaluationReport.BadRow;
import org.puiseux.internal.output.eval.EvaluationRows.Row;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Evaluation;
import org.puiseux.model.PuiseuxException;
import org.puiseux.model.SheetValues;
import org.puiseux.model.Value;

/**
 * The answers that {@code eval} is asked for, in order. Whatever refuses the whole request does so
 * on construction, before anything is printed; files and paths are then streamed.
 */
final class EvalAnswers implements EvaluationReport.Answers {
  /** How many rows of a file are answered together. */
  private static final int BLOCK = 512;

  /** How many bad rows are kept for the end of the JSON. Each one gets its message anyway. */
  private static final int KEPT_FAILURES = 1000;

  private final Call call;
  private final Arguments arguments;
  private final Evaluator evaluator;
  private final GivenField field;
  private final Work work;
  private final Optional<SheetChoice> choice;
  private final List<BadRow> failures = new ArrayList<>();
  private final List<Row> first = new ArrayList<>();
  private final Iterator<Evaluation> restOfPath;

  /** The number of the one sheet that a path follows; 0 for all. */
  private final int sheet;

  private final Optional<TextLines> file;
  private final Optional<PointReader> reader;
  private final List<PointRow> firstBlock;
  private @Nullable Row previous;
  private boolean toldOfNumbering;

  /** Just one of the two is there. */
  private record Outcome(@Nullable Row row, @Nullable Failure failure) {}

  EvalAnswers(Call call, Curve curve, Evaluator evaluator, int digits) {
    this.call = call;
    this.evaluator = evaluator;
    arguments = call.arguments();
    field = VertexList.field(curve);
    work = Work.sequential().withThreads(Settings.threads(arguments));
    choice =
        arguments.has(EvalCommand.START)
            ? Optional.of(
                new SheetChoice.Closest(Numbers.parse(value(EvalCommand.START), field), digits))
            : arguments.text(EvalCommand.BRANCH).map(k -> SheetChoice.branch(k, curve.degreeY()));
    if (EvalCommand.hasPath(arguments)) {
      Route route = arguments.has(EvalCommand.RELATIVE) ? route(curve).relative() : route(curve);
      Iterable<Evaluation> points = along(route);
      sheet = points instanceof SheetValues one ? one.number() : 0;
      restOfPath = points.iterator();
      first.add(new Row(0, sheet, restOfPath.next()));
    } else {
      sheet = 0;
      restOfPath = Collections.emptyIterator();
      first.addAll(givenPoints());
    }
    file = arguments.text(EvalCommand.POINTS).map(call::lines);
    reader = file.map(lines -> new PointReader(lines, field));
    // A file's header comes first, and may refuse it or leave a note for the head of the result.
    try {
      firstBlock = reader.map(this::block).orElse(List.of());
    } catch (RuntimeException e) {
      file.ifPresent(TextLines::close);
      throw e;
    }
  }

  /** Can be called once. */
  @Override
  public void forEach(Json.Element<Row> sink) throws IOException {
    for (Row row : first) {
      emit(row, sink);
    }
    while (restOfPath.hasNext()) {
      sink.write(new Row(0, sheet, restOfPath.next()));
    }
    if (reader.isPresent()) {
      try {
        answer(reader.get(), sink);
      } finally {
        file.ifPresent(TextLines::close);
      }
    }
  }

  @Override
  public List<BadRow> failures() {
    return failures;
  }

  /** Those of --x and --offset; the centre itself if there are no points at all. */
  private List<Row> givenPoints() {
    List<Supplier<Evaluation>> tasks = new ArrayList<>();
    for (Arguments.Given use : arguments.given()) {
      if (use.is(EvalCommand.X)) {
        tasks.add(() -> evaluator.at(use.values().get(0)));
      } else if (use.is(EvalCommand.OFFSET)) {
        tasks.add(() -> evaluator.atOffset(use.values().get(0)));
      }
    }
    if (tasks.isEmpty() && !arguments.has(EvalCommand.POINTS)) {
      tasks.add(() -> evaluator.atOffset("0"));
    }
    return work.map(tasks.size(), n -> row(0, tasks.get(n).get()));
  }

  private void answer(PointReader reader, Json.Element<Row> sink) throws IOException {
    int done = 0;
    for (List<PointRow> block = firstBlock; !block.isEmpty(); block = block(reader)) {
      List<PointRow> rows = block;
      List<Outcome> outcomes = work.map(rows.size(), n -> answer(rows.get(n)));
      for (int n = 0; n < rows.size(); n++) {
        Outcome outcome = outcomes.get(n);
        if (outcome.row() != null) {
          emit(outcome.row(), sink);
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

  private List<PointRow> block(PointReader reader) {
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

  private Outcome answer(PointRow point) {
    if (point instanceof PointRow.Bad bad) {
      return new Outcome(null, new Failure(Failure.BAD_INPUT, OptionNames.text(bad.message())));
    }
    String text = point instanceof PointRow.Finite finite ? finite.text() : "infinity";
    try {
      Evaluation at =
          arguments.has(EvalCommand.RELATIVE) ? evaluator.atOffset(text) : evaluator.at(text);
      return new Outcome(row(point.line(), at), null);
    } catch (PuiseuxException refusal) {
      return new Outcome(null, Failure.of(refusal, List::of));
    }
  }

  private void report(long line, Failure failure) {
    String place = "line " + line + " of " + value(EvalCommand.POINTS);
    call.listener().note(place + " is not answered: " + failure.message());
    call.endWith(failure.status());
    if (failures.size() < KEPT_FAILURES) {
      failures.add(new BadRow(line, failure.message()));
    }
  }

  /** Separate points have no common sheets, which the user of --branch should hear once. */
  private void emit(Row row, Json.Element<Row> sink) throws IOException {
    if (previous != null && choice.isPresent() && !toldOfNumbering) {
      Optional<Value> centre = row.evaluation().centre();
      toldOfNumbering = centre.isEmpty() || !centre.equals(previous.evaluation().centre());
      if (toldOfNumbering) {
        call.listener()
            .note(
                "the points share no series, so --branch counts at each by itself; to follow one"
                    + " sheet use --along, or --near");
      }
    }
    previous = row;
    sink.write(row);
  }

  private Row row(long line, Evaluation at) {
    if (choice.isEmpty()) {
      return new Row(line, 0, at);
    }
    int position = choice.get().position(at);
    return new Row(line, position + 1, at.select(position));
  }

  private Iterable<Evaluation> along(Route route) {
    if (arguments.has(EvalCommand.THROUGH)) {
      List<String> through = PathText.pair(value(EvalCommand.THROUGH), EvalCommand.THROUGH.name());
      return evaluator.along(route, through.get(0), through.get(1));
    }
    return choice.isPresent()
        ? evaluator.along(route, choice.get()::position)
        : evaluator.along(route);
  }

  private Route route(Curve curve) {
    if (arguments.has(EvalCommand.ALONG)) {
      return Route.polyline(VertexList.read(call, value(EvalCommand.ALONG), curve));
    }
    boolean segment = arguments.has(EvalCommand.SEGMENT);
    Option option = segment ? EvalCommand.SEGMENT : EvalCommand.CIRCLE;
    List<String> values = arguments.values(option);
    int count = Arguments.integer("the N of " + option.name(), values.get(2));
    return segment
        ? Route.segment(values.get(0), values.get(1), count)
        : Route.circle(values.get(0), values.get(1), count);
  }

  private String value(Option option) {
    return arguments.values(option).get(0);
  }
}
