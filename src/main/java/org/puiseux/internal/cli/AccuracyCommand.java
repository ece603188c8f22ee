package org.puiseux.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.puiseux.internal.curve.Selection;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Family;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Plan;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.experiment.Subject;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.accuracy.AccuracyOutput;
import org.puiseux.internal.output.accuracy.AccuracyPlots;
import org.puiseux.internal.output.accuracy.AccuracyTable;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/** {@code accuracy}: the correct digits of each method, as the working precision varies. */
final class AccuracyCommand implements Command {
  private static final int LONGEST_LIST = 1000;

  private static final Option FAMILY =
      Option.value("--family", "NAME", "In place of a curve: mignotte, tower or dense.");
  private static final Option PARAMETER =
      Option.value("--parameter", "LIST", "The n of the family's curves (default: a few).");
  private static final Option CONSTANT =
      Option.value(
          "--constant", "A", "The family's a (default: mignotte 10, tower 1/3, dense 99).");
  private static final Option PRECISIONS =
      Option.value(
          "--precisions",
          "LIST",
          "The working precisions, in digits (default: 16,32,64; 32 with --approach).");
  private static final Option METHODS =
      Option.value(
          "--methods",
          "NAMES",
          "Some of certified,guided,svd,unguided; or of series,direct (default: all).");
  private static final Option THRESHOLD =
      Option.value(
          "--threshold",
          "PART",
          "The unguided method takes a number for zero once this part of its digits has cancelled"
              + " (default: 0.9).");
  private static final Option APPROACH =
      Option.flag("--approach", "Measure values as x approaches each point, in place of series.");

  @Override
  public Usage usage() {
    return Usage.of("Accuracy experiments: the certified method beside floating-point ones.")
        .details(
            "Each method runs at each fixed working precision, and is measured against a certified"
                + " run at a much higher one. Text sums up, CSV has every coefficient, and JSON has"
                + " both. A LIST is like 16,32,64 or 3..8 or 4..20:4.")
        .formats("text", "csv", "json", "svg")
        .with(SharedOptions.CURVE)
        .with(FAMILY, PARAMETER, CONSTANT)
        .with(SharedOptions.POINTS)
        .with(SharedOptions.SERIES)
        .with(PRECISIONS, METHODS, THRESHOLD, APPROACH, SharedOptions.ARITHMETIC)
        .example("accuracy 'y^3-(x^5-2*(10*x-1)^2)'")
        .example("accuracy --family tower --parameter 1..3 --format svg")
        .example("accuracy --approach --near 1.4 --precisions 32 '(y-1)^3-x^2+2'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(SharedOptions.AT, SharedOptions.AT_ROOT, SharedOptions.NEAR);
    family(arguments);
  }

  @Override
  public void run(Call call) throws IOException {
    Experiment experiment = experiment(call);
    Json.Members members = json -> AccuracyOutput.write(json, experiment);
    switch (call.format()) {
      case "csv" -> call.print(AccuracyTable.measurements(experiment).csv());
      case "svg" -> call.print(AccuracyPlots.svg(experiment));
      case "json" -> {
        if (experiment.family().isPresent()) {
          call.json(members);
        } else {
          call.json(experiment.studies().get(0).curve(), members);
        }
      }
      default -> call.print(AccuracyOutput.text(experiment));
    }
  }

  private static Experiment experiment(Call call) {
    Arguments arguments = call.arguments();
    Plan plan = plan(call);
    Work work = work(call);
    Optional<Family> family = family(arguments);
    if (family.isEmpty()) {
      Subject subject = new Subject(call.curve());
      Selection points = points(arguments, subject).orElse(new Selection.All());
      Study study = Study.of(subject, OptionalInt.empty(), points, plan, work);
      return new Experiment(plan, work.seed(), family, Rational.ONE, List.of(study));
    }
    Rational a =
        arguments
            .text(CONSTANT)
            .map(text -> Arguments.rational(CONSTANT.name(), text))
            .orElse(family.get().defaultConstant());
    // All the curves come first, so that a bad parameter is refused before any run.
    Map<Integer, Subject> members = new LinkedHashMap<>();
    for (int n : list(arguments, PARAMETER, family.get().defaultParameters())) {
      members.put(n, new Subject(family.get().curve(n, a, work.seed())));
    }
    List<Study> studies = new ArrayList<>();
    members.forEach(
        (n, subject) -> {
          Selection points = points(arguments, subject).orElse(family.get().defaultPoints(subject));
          studies.add(Study.of(subject, OptionalInt.of(n), points, plan, work));
        });
    return new Experiment(plan, work.seed(), family, a, studies);
  }

  private static Optional<Family> family(Arguments arguments) {
    Optional<String> name = arguments.text(FAMILY);
    if (name.isEmpty() && (arguments.has(PARAMETER) || arguments.has(CONSTANT))) {
      throw new InvalidInputException("--parameter and --constant need --family");
    }
    if (name.isPresent() == arguments.hasCurve()) {
      throw new InvalidInputException(
          "give either a curve, such as 'y^2-x^3', or --family mignotte, tower or dense");
    }
    SharedOptions.CURVE.forEach(option -> arguments.atMostOne(FAMILY, option));
    return name.map(text -> named(FAMILY, text, List.of(Family.values()), Family::label));
  }

  private static Plan plan(Call call) {
    Arguments arguments = call.arguments();
    for (Option ofSeries : List.of(SharedOptions.ORDER, SharedOptions.SINGULAR, THRESHOLD)) {
      arguments.atMostOne(APPROACH, ofSeries);
    }
    List<Method> known = arguments.has(APPROACH) ? Method.OF_VALUES : Method.OF_SERIES;
    Set<Method> methods = new TreeSet<>();
    for (String names : arguments.values(METHODS)) {
      for (String name : names.split(",", -1)) {
        methods.add(named(METHODS, name, known, Method::label));
      }
    }
    return new Plan(
        methods.isEmpty() ? known : List.copyOf(methods),
        list(arguments, PRECISIONS, arguments.has(APPROACH) ? List.of(32) : List.of(16, 32, 64)),
        new Truncation(call.options().order()),
        Arguments.real(THRESHOLD.name(), arguments.text(THRESHOLD).orElse("0.9")));
  }

  private static Work work(Call call) {
    Arguments arguments = call.arguments();
    return Work.sequential()
        .withThreads(Settings.threads(arguments))
        .withSeed(Settings.seed(arguments))
        .withArithmetic(Settings.arithmetic(arguments))
        .withListener(call.listener());
  }

  private static Optional<Selection> points(Arguments arguments, Subject subject) {
    return arguments
        .text(SharedOptions.AT)
        .map(subject::at)
        .or(() -> arguments.text(SharedOptions.AT_ROOT).map(subject::rootsOf))
        .or(() -> arguments.text(SharedOptions.NEAR).map(subject::near));
  }

  private static <T> T named(Option option, String name, List<T> known, Function<T, String> label) {
    List<String> names = known.stream().map(label).toList();
    int index = names.indexOf(name.strip());
    if (index < 0) {
      throw new InvalidInputException(
          option.name() + " takes " + String.join(", ", names) + " here, not '" + name + "'");
    }
    return known.get(index);
  }

  /** Numbers and ranges FROM..TO or FROM..TO:STEP, between commas; sorted, and without repeats. */
  private static List<Integer> list(Arguments arguments, Option option, List<Integer> otherwise) {
    Set<Integer> numbers = new TreeSet<>();
    for (String text : arguments.values(option)) {
      for (String item : text.split(",", -1)) {
        String[] range = item.split("\\.\\.", 2);
        String[] end = range.length == 1 ? range : range[1].split(":", 2);
        int from = Arguments.integer(option.name(), range[0]);
        int to = Arguments.integer(option.name(), end[0]);
        int step = end.length == 1 ? 1 : Arguments.integer(option.name(), end[1]);
        if (to < from || step < 1) {
          throw new InvalidInputException(option.name() + " needs a rising range, not " + item);
        }
        for (long n = from; n <= to && numbers.size() <= LONGEST_LIST; n += step) {
          numbers.add((int) n);
        }
      }
    }
    if (numbers.size() > LONGEST_LIST) {
      throw new LimitExceededException(
          option.name() + " takes at most " + LONGEST_LIST + " values");
    }
    return numbers.isEmpty() ? otherwise : List.copyOf(numbers);
  }
}
