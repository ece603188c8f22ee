package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.List;
import org.puiseux.ClosedForm;
import org.puiseux.Curve;
import org.puiseux.Evaluator;
import org.puiseux.Options;
import org.puiseux.SavedExpansions;
import org.puiseux.format.Pictures;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.output.eval.EvaluationReport;
import org.puiseux.internal.output.eval.EvaluationRows;
import org.puiseux.internal.output.eval.FormulaValuesReport;
import org.puiseux.model.InvalidInputException;

/** {@code eval}: the values of the function at points, or along a path. */
public final class EvalCommand implements Command {
  static final Option X =
      Option.value("--x", "X", "An exact point, critical or not, or infinity.").repeated();
  static final Option POINTS =
      Option.value(
              "--points", "FILE", "Points from a file, CSV or one a line; - is standard input.")
          .namingAFile();
  static final Option NEAR =
      Option.value("--near", "X", "Take the critical point nearest to X as the centre.");
  static final Option AT = Option.value("--at", "X", "Take this exact point as the centre.");
  static final Option OFFSET =
      Option.value("--offset", "H", "The point centre + H; 1/H if the centre is infinity.")
          .repeated();
  static final Option RELATIVE =
      Option.flag("--relative", "Measure the file's points, or the path, from the centre.");
  public static final Option SEGMENT =
      Option.value("--segment", "A B N", "N points from A to B, both included.");
  public static final Option CIRCLE =
      Option.value("--circle", "C R N", "N points on a circle, counter-clockwise from C + R.");
  static final Option ALONG =
      Option.value(
              "--along",
              "PATH",
              "The vertices of a polyline: a file, or a list as in 1,I,near(-1.4) or 0,1,infinity.")
          .namingAFile();
  static final Option THROUGH =
      Option.value(
          "--through",
          "X,Y",
          "Only the sheet whose value is nearest to Y where the path is nearest to X.");
  static final Option BRANCH =
      Option.value(
          "--branch",
          "K",
          "Only the K-th value, or the series CYCLE:CONJUGATE; on a path, the sheet that starts"
              + " there.");
  static final Option START =
      Option.value("--start", "Y", "On a path, only the sheet that starts nearest to Y.");
  static final Option FROM =
      Option.value("--from", "FILE", "The curve and its series, from the JSON of expand.")
          .namingAFile();

  static final Option PRINCIPAL =
      Option.flag("--principal", "The one value of a formula, with the roots that numbers have.");

  @Override
  public Usage usage() {
    return Usage.of("The values of y at points, or along a path.")
        .details(
            "Every digit is proved. Near a critical point or infinity the values come from its"
                + " series, and lose nothing however near the point is. Along a path each column"
                + " is one continuous sheet. A path may end at a critical point; a single sheet may also start at one, and pass one where it is analytic.")
        .formats("text", "json", "csv", "svg")
        .with(
            X, POINTS, NEAR, AT, OFFSET, RELATIVE, SEGMENT, CIRCLE, ALONG, BRANCH, START, THROUGH,
            FROM, PRINCIPAL)
        .with(SharedOptions.CURVE)
        .with(SharedOptions.NUMERIC)
        .with(SharedOptions.PRIME)
        .example("eval --x 0.3+2i --x 1/4 --x 0 'x*y^2-y+1'")
        .example("eval --near 1.41 --offset 1e-300 'y^3-x^2+2'")
        .example("eval --principal --x -1/2 'sqrt(x^2+x^3)'")
        .example("eval --circle 0 1/2 8 --digits 10 --format csv 'y^3-y-x'")
        .example("eval --along 1,I,-1,-I,1 --start 1 'y^2-x'")
        .example("eval --segment -2 2 9 --through 0,I --digits 10 'y^2+x*y+1'");
  }

  @Override
  public void run(Call call) throws IOException {
    Arguments arguments = call.arguments();
    boolean drawn = PathPictures.isWanted(call);
    refuseIf(
        drawn && !hasPath(arguments),
        "a picture needs a path: give --segment, --circle or --along");
    Options options = drawn ? PathPictures.options(call) : call.options();
    if (arguments.has(PRINCIPAL)) {
      principal(call, options);
      return;
    }
    Curve curve;
    Evaluator evaluator;
    if (arguments.has(FROM)) {
      SavedExpansions saved = saved(call);
      curve = saved.curve();
      evaluator = Evaluator.of(saved, options);
    } else {
      curve = call.curve();
      evaluator = Evaluator.of(curve, options);
    }
    if (arguments.has(NEAR) || arguments.has(AT)) {
      evaluator = evaluator.centredOn(call.points());
    }
    if (drawn) {
      call.print(Pictures.ofSheets(curve, PathPictures.sheets(call, curve, evaluator)));
      return;
    }
    boolean oneSheet = arguments.has(BRANCH) || arguments.has(START) || arguments.has(THROUGH);
    EvaluationRows.Columns columns =
        new EvaluationRows.Columns(
            arguments.has(POINTS),
            arguments.has(OFFSET) || arguments.has(RELATIVE),
            oneSheet ? 1 : curve.degreeY());
    call.write(
        new EvaluationReport(
            curve, new EvalAnswers(call, curve, evaluator, options.digits()), columns));
  }

  private static void principal(Call call, Options options) throws IOException {
    ClosedForm form = call.closedForm();
    if (PathPictures.isWanted(call)) {
      call.print(
          Pictures.ofValues(form, form.graph(EvalAnswers.route(call, form.syntax()), options)));
    } else {
      call.write(
          new FormulaValuesReport(
              form, new PrincipalAnswers(call, form), call.arguments().has(POINTS)));
    }
  }

  static boolean hasPath(Arguments arguments) {
    return arguments.has(SEGMENT) || arguments.has(CIRCLE) || arguments.has(ALONG);
  }

  @Override
  public void check(Arguments arguments) {
    for (Option scattered : List.of(X, OFFSET, POINTS)) {
      arguments.atMostOne(scattered, SEGMENT, CIRCLE, ALONG);
    }
    arguments.atMostOne(BRANCH, START, THROUGH);
    arguments.atMostOne(RELATIVE, X);
    for (Option ofCurve : List.of(NEAR, AT, OFFSET, RELATIVE, BRANCH, START, THROUGH, FROM)) {
      arguments.atMostOne(PRINCIPAL, ofCurve);
    }
    for (Option option : SharedOptions.CURVE) {
      arguments.atMostOne(FROM, option);
    }
    boolean centred = arguments.has(NEAR) || arguments.has(AT);
    refuseIf(
        !centred && (arguments.has(OFFSET) || arguments.has(RELATIVE)),
        "--offset and --relative need a centre: give --near or --at");
    refuseIf(
        !(centred || hasPath(arguments) || arguments.has(X) || arguments.has(POINTS)),
        "eval needs points: give --x, --points, --near, --segment, --circle or --along");
    for (Option sheet : List.of(START, THROUGH)) {
      refuseIf(
          arguments.has(sheet) && !hasPath(arguments),
          sheet.name()
              + " needs a path: give --segment, --circle or --along, as in --along '0,near(0.53)-1e-30'");
    }
    refuseIf(
        arguments.has(FROM) && arguments.hasCurve(), "--from brings its own curve: give no other");
    requireOneStandardInput(arguments);
  }

  static void requireOneStandardInput(Arguments arguments) {
    refuseIf(
        Collections.frequency(Settings.inputs(arguments), "-") > 1,
        "standard input can be read only once: name a file for one of the two");
  }

  private static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new InvalidInputException(message);
    }
  }

  private static SavedExpansions saved(Call call) throws IOException {
    try (InputStream in = call.open(call.arguments().values(FROM).get(0))) {
      return SavedExpansions.read(in);
    }
  }
}
