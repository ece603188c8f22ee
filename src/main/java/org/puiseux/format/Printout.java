package org.puiseux.format;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.puiseux.Curve;
import org.puiseux.Options;
import org.puiseux.SavedExpansions;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.NotProved;
import org.puiseux.internal.output.abel.AbelOutput;
import org.puiseux.internal.output.asymptotics.GrowthJson;
import org.puiseux.internal.output.asymptotics.GrowthText;
import org.puiseux.internal.output.eval.EvaluationOutput;
import org.puiseux.internal.output.expand.ExpansionJson;
import org.puiseux.internal.output.expand.ExpansionText;
import org.puiseux.internal.output.integrate.IntegralOutput;
import org.puiseux.internal.output.invariants.GenusOutput;
import org.puiseux.internal.output.invariants.SingularityJson;
import org.puiseux.internal.output.invariants.SingularityText;
import org.puiseux.internal.output.monodromy.MonodromyJson;
import org.puiseux.internal.output.monodromy.MonodromyText;
import org.puiseux.internal.output.periods.PeriodsJson;
import org.puiseux.internal.output.periods.PeriodsText;
import org.puiseux.internal.output.rational.RationalJson;
import org.puiseux.internal.output.rational.RationalText;
import org.puiseux.internal.output.tree.LabelledTree;
import org.puiseux.internal.output.tree.PrimeOutput;
import org.puiseux.internal.output.tree.TreeJson;
import org.puiseux.internal.output.tree.TreeText;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.AbelImage;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Expansion;
import org.puiseux.model.Genus;
import org.puiseux.model.Integral;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.Notation;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.Probable;
import org.puiseux.model.RationalExpansion;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;
import org.puiseux.model.Singularity;

/**
 * A result as the command line prints it. Each form ends with a line break.
 *
 * <pre>{@code
 * Curve curve = Curve.parse("x*y^2 - y + 1");
 * System.out.print(Printout.ofExpansions(curve, curve.expand()).text());
 * String json = Printout.of(curve, curve.monodromy()).json();
 * }</pre>
 *
 * <p>A result does not hold its curve, so each method takes the curve that it was computed from.
 */
public final class Printout {
  private final Curve curve;
  private final Supplier<String> text;
  private final Json.Members members;

  private Printout(Curve curve, Supplier<String> text, Json.Members members) {
    this.curve = curve;
    this.text = text;
    this.members = members;
  }

  /** As {@code expand}, for series with the default digits. */
  public static Printout ofExpansions(Curve curve, List<Expansion> series) {
    return ofExpansions(curve, series, Options.defaults());
  }

  /** As {@code expand}. {@link SavedExpansions} reads the JSON back, which records the digits. */
  public static Printout ofExpansions(Curve curve, List<Expansion> series, Options options) {
    return new Printout(
        curve,
        () -> ExpansionText.of(curve, series, Notation.TEXT, options.digits()),
        json -> ExpansionJson.write(json, series, options.digits(), 1));
  }

  /** As {@code eval} at one point. */
  public static Printout of(Curve curve, Evaluation values) {
    return ofEvaluations(curve, List.of(values));
  }

  /** As {@code eval}, at several points or along a route. */
  public static Printout ofEvaluations(Curve curve, Iterable<Evaluation> points) {
    List<EvaluationOutput.Row> rows = new ArrayList<>();
    points.forEach(values -> rows.add(new EvaluationOutput.Row(0, 0, values)));
    return headed(
        curve,
        () ->
            rows.stream()
                .map(row -> EvaluationOutput.text(curve, row))
                .collect(Collectors.joining()),
        json -> {
          json.key("results").array(rows, row -> EvaluationOutput.json(json, row));
        });
  }

  /** As {@code genus}. */
  public static Printout of(Curve curve, Genus genus) {
    return headed(
        curve.withVerticalLines(),
        () -> GenusOutput.text(genus),
        json -> GenusOutput.write(json, genus));
  }

  /** As {@code singularities}. */
  public static Printout ofSingularities(Curve curve, List<Singularity> points) {
    Curve whole = curve.withVerticalLines();
    return new Printout(
        whole,
        () -> SingularityText.of(whole, points),
        json -> SingularityJson.write(json, points));
  }

  /** As {@code monodromy}. */
  public static Printout of(Curve curve, Monodromy monodromy) {
    return new Printout(
        curve,
        () -> MonodromyText.of(curve, monodromy, false),
        json -> MonodromyJson.write(json, monodromy, false));
  }

  /** As {@code monodromy --local}. */
  public static Printout ofLocalMonodromy(Curve curve, List<LocalMonodromy> points) {
    return new Printout(
        curve, () -> MonodromyText.of(curve, points), json -> MonodromyJson.write(json, points));
  }

  /** As the command tree. */
  public static Printout ofTrees(Curve curve, List<SharedTree<PolygonTree>> trees) {
    return headed(
        curve,
        () -> TreeText.of(LabelledTree.ofClassical(trees), curve.xName()),
        json -> TreeJson.classical(json, trees));
  }

  /** As {@code tree --rational}. */
  public static Printout ofRationalTrees(Curve curve, List<SharedTree<RationalTree>> trees) {
    return headed(
        curve,
        () -> TreeText.of(LabelledTree.ofRational(trees), curve.xName()),
        json -> TreeJson.rational(json, trees));
  }

  /** As {@code prime}, for a prime that was found by the given choice. */
  public static Printout of(Curve curve, PrimeReport report, PrimeChoice choice) {
    String strategy = PrimeOutput.strategy(choice);
    return headed(
        curve,
        () -> PrimeOutput.text(report, strategy, curve.degreeY()),
        json -> PrimeOutput.json(json, report, strategy));
  }

  /** As {@code rational}. */
  public static Printout ofRationalExpansions(Curve curve, List<RationalExpansion> points) {
    return new Printout(
        curve,
        () -> RationalText.of(curve, points, Notation.TEXT),
        json -> RationalJson.write(json, curve, points));
  }

  /** As {@code asymptotics}. */
  public static Printout of(Curve curve, CoefficientGrowth growth) {
    return new Printout(
        curve, () -> GrowthText.plain(curve, growth), json -> GrowthJson.write(json, growth));
  }

  /** As the command integrate. */
  public static Printout ofIntegrals(Curve curve, List<Integral> integrals) {
    return new Printout(
        curve,
        () -> IntegralOutput.text(curve, integrals),
        json -> IntegralOutput.json(json, integrals));
  }

  /** As {@code periods}. */
  public static Printout of(Curve curve, PeriodMatrix periods) {
    int digits = Options.defaults().digits();
    return new Printout(
        curve,
        () -> PeriodsText.of(curve, periods, Notation.TEXT, digits, false),
        json -> PeriodsJson.write(json, periods, false));
  }

  /** As {@code abel}. */
  public static Printout of(Curve curve, AbelImage image) {
    return new Printout(
        curve, () -> AbelOutput.text(curve, image), json -> AbelOutput.json(json, image));
  }

  /** As {@code genus --unchecked}. */
  public static Printout ofProbableGenus(Curve curve, Probable<Genus> genus) {
    return of(curve, genus.value()).notProved(genus, "");
  }

  /** As {@code tree --unchecked}. */
  public static Printout ofProbableTrees(
      Curve curve, Probable<List<SharedTree<PolygonTree>>> trees) {
    return ofTrees(curve, trees.value()).notProved(trees, "\n");
  }

  /** The text for a reader, without wrapping. */
  public String text() {
    return Parallel.onDeepStack(text);
  }

  /** The JSON, on one line. */
  public String json() {
    return Parallel.onDeepStack(this::writeJson);
  }

  /** The same as {@link #text}. */
  @Override
  public String toString() {
    return text();
  }

  private String writeJson() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      Json.writeResult(bytes, json -> CurveText.write(json, curve), members);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toString(StandardCharsets.UTF_8);
  }

  private Printout notProved(Probable<?> result, String gap) {
    return new Printout(
        curve,
        () -> text.get() + gap + NotProved.text(result),
        json -> {
          members.write(json);
          NotProved.write(json, result);
        });
  }

  private static Printout headed(Curve curve, Supplier<String> body, Json.Members members) {
    return new Printout(curve, () -> CurveText.of(curve) + "\n" + body.get(), members);
  }
}
