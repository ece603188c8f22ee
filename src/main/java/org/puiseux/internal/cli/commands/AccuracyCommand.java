package org.puiseux.internal.cli.commands;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.puiseux.Curve;
import org.puiseux.Syntax;
import org.puiseux.internal.cli.Call;
import org.puiseux.internal.cli.Command;
import org.puiseux.internal.cli.options.Arguments;
import org.puiseux.internal.cli.options.Option;
import org.puiseux.internal.cli.options.Settings;
import org.puiseux.internal.cli.options.SharedOptions;
import org.puiseux.internal.cli.options.Usage;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Family;
import org.puiseux.internal.experiment.Method;
import org.puiseux.internal.experiment.Plan;
import org.puiseux.internal.experiment.Scoring;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.input.files.TextLines;
import org.puiseux.internal.input.points.ClaimsTable;
import org.puiseux.internal.input.points.PointRequest;
import org.puiseux.internal.input.saved.Claims;
import org.puiseux.internal.input.saved.ClaimsJson;
import org.puiseux.internal.output.accuracy.AccuracyReport;
import org.puiseux.internal.series.guided.Truncation;
import org.puiseux.internal.work.Limits;
import org.puiseux.internal.work.Work;
import org.puiseux.model.InvalidInputException;
import org.puiseux.model.LimitExceededException;
import org.puiseux.model.Rational;

/** {@code accuracy}: the correct digits of each method, as the working precision varies. */
public final class AccuracyCommand implements Command {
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
          "Some of certified,guided,svd,unguided; or of series,direct (default: all of these); and companion.");
  private static final Option THRESHOLD =
      Option.value(
          "--threshold",
          "PART",
          "The unguided method takes a number for zero once this part of its digits has cancelled"
              + " (default: 0.9).");
  private static final Option APPROACH =
      Option.flag("--approach", "Measure values as x approaches each point, in place of series.");
  private static final Option SAMPLES =
      Option.value("--samples", "N", "Draw N dense curves for each n, and give quartiles.");
  private static final Option TIME =
      Option.flag(
          "--time", "Also the seconds of each run, which differ from one time to the next.");
  private static final Option SCORE =
      Option.value(
              "--score",
              "FILE",
              "Measure the series or values of a file, in JSON or CSV, in place of the methods.")
          .namingAFile();

  @Override
  public Usage usage() {
    return Usage.of("Accuracy experiments: the certified method beside floating-point ones.")
        .details(
            "Each method runs at each fixed working precision, and is measured against a certified"
                + " run at a much higher one. Text sums up, CSV has every coefficient, and JSON has"
                + " both. A LIST is like 16,32,64 or 3..8 or 4..20:4.")
        .formats("text", "csv", "json", "svg")
        .with(SharedOptions.CURVE)
        .with(FAMILY, PARAMETER, CONSTANT, SAMPLES)
        .with(SharedOptions.POINTS)
        .with(SharedOptions.SERIES)
        .with(PRECISIONS, METHODS, THRESHOLD, APPROACH, TIME, SCORE, SharedOptions.ARITHMETIC)
        .example("accuracy 'y^3-(x^5-2*(10*x-1)^2)'")
        .example("accuracy --family tower --parameter 1..3 --format svg")
        .example("accuracy --approach --near 1.4 --precisions 32 '(y-1)^3-x^2+2'");
  }

  @Override
  public void check(Arguments arguments) {
    arguments.atMostOne(SharedOptions.AT, SharedOptions.AT_ROOT, SharedOptions.NEAR);
    if (arguments.has(SCORE)) {
      for (Option ofRuns :
          List.of(
              FAMILY,
              PARAMETER,
              CONSTANT,
              SAMPLES,
              METHODS,
              THRESHOLD,
              APPROACH,
              TIME,
              SharedOptions.ORDER,
              SharedOptions.SINGULAR)) {
        arguments.atMostOne(SCORE, ofRuns);
      }
    } else if (!family(arguments).equals(Optional.of(Family.DENSE)) && arguments.has(SAMPLES)) {
      throw new InvalidInputException("--samples needs --family dense, the random one");
    }
  }

  @Override
  public void run(Call call) throws IOException {
    call.write(new AccuracyReport(call.arguments().has(SCORE) ? score(call) : experiment(call)));
  }

  private static Experiment experiment(Call call) {
    Arguments arguments = call.arguments();
    Plan plan = plan(call);
    Work work = work(call);
    long seed = Settings.seed(arguments);
    Optional<Family> family = family(arguments);
    if (family.isEmpty()) {
      Study study =
          Study.of(new Study.Member(call.curve()), Settings.pointRequest(arguments), plan, work);
      return new Experiment(plan, seed, family, Rational.ONE, List.of(study));
    }
    Rational a =
        arguments
            .text(CONSTANT)
            .map(text -> Arguments.rational(CONSTANT.name(), text))
            .orElse(family.get().defaultConstant());
    int samples = arguments.integer(SAMPLES, 1, LONGEST_LIST);
    if (samples < 1 || samples > LONGEST_LIST) {
      throw new InvalidInputException("--samples must lie between 1 and " + LONGEST_LIST);
    }
    // All the curves come first, so that a bad parameter is refused before any run.
    List<Study.Member> members = new ArrayList<>();
    for (int n :
        list(
            arguments,
            PARAMETER,
            family.get().greatestParameter(),
            family.get().defaultParameters())) {
      for (int sample = 1; sample <= samples; sample++) {
        OptionalInt number = arguments.has(SAMPLES) ? OptionalInt.of(sample) : OptionalInt.empty();
        members.add(
            new Study.Member(family.get().curve(n, a, seed, sample), OptionalInt.of(n), number));
      }
    }
    PointRequest points = chosenPoints(call).orElse(family.get().defaultPoints());
    List<Study> studies =
        members.stream().map(member -> Study.of(member, points, plan, work)).toList();
    return new Experiment(plan, seed, family, a, studies);
  }

  private static Experiment score(Call call) {
    Arguments arguments = call.arguments();
    String text;
    try (TextLines lines = call.lines(arguments.text(SCORE).orElseThrow())) {
      text = lines.rest();
    }
    Claims claims =
        text.stripLeading().startsWith("{") ? ClaimsJson.read(text) : ClaimsTable.read(text);
    Curve curve =
        arguments.hasCurve() || claims.curve().isEmpty()
            ? call.curve()
            : Curve.parse(
                claims.curve().get(),
                claims.syntax(Syntax.defaults(), Syntax::withField, Syntax::withVariables));
    Plan plan =
        new Plan(
            claims.areSeries() ? Plan.Quantity.SERIES : Plan.Quantity.VALUES,
            List.of(Method.SCORED),
            list(
                arguments, PRECISIONS, Plan.GREATEST_PRECISION, List.of(Scoring.precision(claims))),
            Truncation.SINGULAR,
            threshold(arguments),
            false,
            isConditioned(call));
    Study study = Scoring.of(curve, claims, chosenPoints(call), plan, work(call));
    return new Experiment(plan, 0, Optional.empty(), Rational.ONE, List.of(study));
  }

  private static boolean isConditioned(Call call) {
    return AccuracyReport.showsConditioning(call.format(), call.arguments().has(SAMPLES));
  }

  private static Optional<PointRequest> chosenPoints(Call call) {
    return Optional.of(Settings.pointRequest(call.arguments()))
        .filter(points -> points.kind() != PointRequest.Kind.ALL);
  }

  /**
   * The threads, seed, arithmetic and cap on precision. {@link Call#options} checks their ranges.
   */
  private static Work work(Call call) {
    call.options();
    Arguments arguments = call.arguments();
    int cap = arguments.integer(SharedOptions.MAX_PRECISION, Limits.DEFAULT_WORKING_DIGITS);
    return new Work(
        Settings.threads(arguments),
        Settings.seed(arguments),
        Settings.prime(arguments),
        Settings.arithmetic(arguments),
        Limits.bits(cap),
        call.listener());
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
    List<Method> usual = arguments.has(APPROACH) ? Method.OF_VALUES : Method.OF_SERIES;
    List<Method> known = Stream.concat(usual.stream(), Stream.of(Method.COMPANION)).toList();
    Set<Method> methods = new TreeSet<>();
    for (String names : arguments.values(METHODS)) {
      for (String name : names.split(",", -1)) {
        methods.add(named(METHODS, name, known, Method::label));
      }
    }
    return new Plan(
        arguments.has(APPROACH) ? Plan.Quantity.APPROACH : Plan.Quantity.SERIES,
        methods.isEmpty() ? usual : List.copyOf(methods),
        list(
            arguments,
            PRECISIONS,
            Plan.GREATEST_PRECISION,
            arguments.has(APPROACH) ? List.of(32) : List.of(16, 32, 64)),
        new Truncation(call.options().order()),
        threshold(arguments),
        arguments.has(TIME),
        isConditioned(call));
  }

  private static double threshold(Arguments arguments) {
    return Arguments.real(THRESHOLD.name(), arguments.text(THRESHOLD).orElse("0.9"));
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
  private static List<Integer> list(
      Arguments arguments, Option option, int limit, List<Integer> otherwise) {
    Set<Integer> numbers = new TreeSet<>();
    for (String text : arguments.values(option)) {
      for (String item : text.split(",", -1)) {
        String[] range = item.split("\\.\\.", 2);
        String[] end = range.length == 1 ? range : range[1].split(":", 2);
        int from = Arguments.integer(option.name(), range[0], limit);
        int to = Arguments.integer(option.name(), end[0], limit);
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
