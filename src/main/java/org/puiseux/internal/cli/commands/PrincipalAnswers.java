package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.puiseux.ClosedForm;
import org.puiseux.Coordinate;
import org.puiseux.Options;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.options.CurveInput;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.eval.EvaluationReport;
import org.puiseux.internal.output.eval.EvaluationReport.BadRow;
import org.puiseux.internal.output.eval.EvaluationRows.Row;

/**
 * The answers of {@code eval --principal}. The points of --x and of a path are answered on
 * construction, so that a refusal comes before anything is printed. A file is then streamed.
 */
final class PrincipalAnswers implements EvaluationReport.Answers {
  private final EvaluationReport.Answers first;
  private final Optional<PointFile> file;

  PrincipalAnswers(Call call, ClosedForm form) {
    Options options = call.options();
    first =
        EvaluationReport.answers(
            EvalCommand.hasPath(call.arguments())
                ? form.along(EvalAnswers.route(call, form.syntax()), options)
                : call.arguments().values(EvalCommand.X).stream()
                    .map(x -> form.at(Coordinate.of(x), options))
                    .toList());
    file =
        PointFile.of(
            call,
            CurveInput.constants(form.syntax()),
            (line, x) -> new Row(line, 0, form.at(Coordinate.of(x), options)));
  }

  /** Can be called once. */
  @Override
  public void forEach(Json.Element<Row> sink) throws IOException {
    first.forEach(sink);
    if (file.isPresent()) {
      file.get().forEach(sink);
    }
  }

  @Override
  public List<BadRow> failures() {
    return file.map(PointFile::failures).orElse(List.of());
  }
}
