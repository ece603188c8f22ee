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
import org.puiseux.Syntax;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.input.curves.GivenField;
import org.puiseux.internal.input.points.PathText;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.eval.EvaluationReport;
import org.puiseux.internal.output.eval.EvaluationReport.BadRow;
import org.puiseux.internal.output.eval.EvaluationRows.Row;
import org.puiseux.internal.work.Work;
import org.puiseux.model.Evaluation;
import org.puiseux.model.SheetValues;
import org.puiseux.model.Value;

/**
 * The answers that {@code eval} is asked for, in order. Whatever refuses the whole request does so
 * on construction, before anything is printed; files and paths are then streamed.
 */
final class EvalAnswers implements EvaluationReport.Answers {
  private final Call call;
  private final Arguments arguments;
  private final Evaluator evaluator;
  private final Work work;
  private final Optional<SheetChoice> choice;
  private final List<Row> first = new ArrayList<>();
  private final Iterator<Evaluation> restOfPath;

  /** The number of the one sheet that a path follows; 0 for all. */
  private final int sheet;

  private final Optional<PointFile> file;
  private @Nullable Row previous;
  private boolean toldOfNumbering;

  EvalAnswers(Call call, Curve curve, Evaluator evaluator, int digits) {
    this.call = call;
    this.evaluator = evaluator;
    arguments = call.arguments();
    GivenField field = CurveInput.constants(curve.syntax());
    work = Work.sequential().withThreads(Settings.threads(arguments));
    choice = SheetChoice.of(arguments, curve, digits);
    if (EvalCommand.hasPath(arguments)) {
      Route given = route(call, curve.syntax());
      Route route = arguments.has(EvalCommand.RELATIVE) ? given.relative() : given;
      Iterable<Evaluation> points = along(route);
      sheet = points instanceof SheetValues one ? one.number() : 0;
      restOfPath = points.iterator();
      first.add(new Row(0, sheet, restOfPath.next()));
    } else {
      sheet = 0;
      restOfPath = Collections.emptyIterator();
      first.addAll(givenPoints());
    }
    boolean relative = arguments.has(EvalCommand.RELATIVE);
    file =
        PointFile.of(
            call,
            field,
            (line, x) -> row(line, relative ? evaluator.atOffset(x) : evaluator.at(x)));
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
    if (file.isPresent()) {
      file.get().forEach(row -> emit(row, sink));
    }
  }

  @Override
  public List<BadRow> failures() {
    return file.map(PointFile::failures).orElse(List.of());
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

  /** The path that --along, --segment or --circle gives. */
  static Route route(Call call, Syntax syntax) {
    Arguments arguments = call.arguments();
    if (arguments.has(EvalCommand.ALONG)) {
      return Route.polyline(
          VertexList.read(call, arguments.values(EvalCommand.ALONG).get(0), syntax));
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
