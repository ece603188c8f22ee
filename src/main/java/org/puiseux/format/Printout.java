package org.puiseux.format;

import java.io.ByteArrayOutputStream;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.puiseux.ClosedForm;
import org.puiseux.CoefficientSequence;
import org.puiseux.Curve;
import org.puiseux.CurveFamily;
import org.puiseux.Options;
import org.puiseux.SavedExpansions;
import org.puiseux.internal.output.FamilyReport;
import org.puiseux.internal.output.Printable;
import org.puiseux.internal.output.Reports;
import org.puiseux.internal.output.abel.AbelReport;
import org.puiseux.internal.output.abel.DivisorOrderReport;
import org.puiseux.internal.output.asymptotics.GrowthReport;
import org.puiseux.internal.output.eval.EvaluationReport;
import org.puiseux.internal.output.eval.FormulaValuesReport;
import org.puiseux.internal.output.expand.ExpansionLayout;
import org.puiseux.internal.output.expand.ExpansionReport;
import org.puiseux.internal.output.expand.FormulaSeriesReport;
import org.puiseux.internal.output.functions.FunctionSpaceReport;
import org.puiseux.internal.output.functions.ParametrizationReport;
import org.puiseux.internal.output.functions.WeierstrassReport;
import org.puiseux.internal.output.integrate.FormulaIntegralReport;
import org.puiseux.internal.output.integrate.IntegralReport;
import org.puiseux.internal.output.invariants.GenusReport;
import org.puiseux.internal.output.invariants.SingularityReport;
import org.puiseux.internal.output.monodromy.LocalMonodromyReport;
import org.puiseux.internal.output.monodromy.MonodromyReport;
import org.puiseux.internal.output.periods.PeriodsReport;
import org.puiseux.internal.output.rational.RationalReport;
import org.puiseux.internal.output.recurrence.EquationReport;
import org.puiseux.internal.output.recurrence.RecurrenceReport;
import org.puiseux.internal.output.tree.GoodPrimeReport;
import org.puiseux.internal.output.tree.TreeReport;
import org.puiseux.internal.work.Parallel;
import org.puiseux.model.AbelImage;
import org.puiseux.model.Ball;
import org.puiseux.model.CoefficientGrowth;
import org.puiseux.model.DifferentialEquation;
import org.puiseux.model.DivisorOrder;
import org.puiseux.model.Evaluation;
import org.puiseux.model.Expansion;
import org.puiseux.model.FormulaSeries;
import org.puiseux.model.FunctionSpace;
import org.puiseux.model.Genus;
import org.puiseux.model.Integral;
import org.puiseux.model.LocalMonodromy;
import org.puiseux.model.Monodromy;
import org.puiseux.model.PeriodMatrix;
import org.puiseux.model.PolygonTree;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.Probable;
import org.puiseux.model.RationalExpansion;
import org.puiseux.model.RationalParametrization;
import org.puiseux.model.RationalTree;
import org.puiseux.model.SharedTree;
import org.puiseux.model.Singularity;
import org.puiseux.model.WeierstrassForm;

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
  private final Printable report;

  private Printout(Printable report) {
    this.report = report;
  }

  /** As {@code expand}, for series with the default digits. */
  public static Printout ofExpansions(Curve curve, List<Expansion> series) {
    return ofExpansions(curve, series, Options.defaults());
  }

  /** As {@code expand}. {@link SavedExpansions} reads the JSON back, which records the digits. */
  public static Printout ofExpansions(Curve curve, List<Expansion> series, Options options) {
    return new Printout(
        new ExpansionReport(curve, series, options.digits(), ExpansionLayout.LINES, 1));
  }

  /** As {@code eval} at one point. */
  public static Printout of(Curve curve, Evaluation values) {
    return ofEvaluations(curve, List.of(values));
  }

  /** As {@code eval}, at several points or along a route. */
  public static Printout ofEvaluations(Curve curve, Iterable<Evaluation> points) {
    return new Printout(EvaluationReport.of(curve, points));
  }

  /** As {@code eval --principal}. */
  public static Printout ofEvaluations(ClosedForm form, Iterable<Evaluation> points) {
    return new Printout(new FormulaValuesReport(form, EvaluationReport.answers(points), false));
  }

  /** As {@code expand --principal}, for a series with the digits of the options. */
  public static Printout of(ClosedForm form, FormulaSeries series, Options options) {
    return new Printout(new FormulaSeriesReport(form, series, options.digits()));
  }

  /** As {@code integrate} without an integrand on a curve. */
  public static Printout ofIntegral(ClosedForm form, Ball value) {
    return new Printout(new FormulaIntegralReport(form, value));
  }

  /** As {@code genus}. */
  public static Printout of(Curve curve, Genus genus) {
    return new Printout(new GenusReport(curve, genus));
  }

  /** As {@code singularities}. */
  public static Printout ofSingularities(Curve curve, List<Singularity> points) {
    return new Printout(new SingularityReport(curve.withVerticalLines(), points, false));
  }

  /** As {@code monodromy}. */
  public static Printout of(Curve curve, Monodromy monodromy) {
    return new Printout(new MonodromyReport(curve, monodromy, false));
  }

  /** As {@code monodromy --local}. */
  public static Printout ofLocalMonodromy(Curve curve, List<LocalMonodromy> points) {
    return new Printout(new LocalMonodromyReport(curve, points));
  }

  /** As the command tree. */
  public static Printout ofTrees(Curve curve, List<SharedTree<PolygonTree>> trees) {
    return new Printout(TreeReport.classical(curve, trees));
  }

  /** As {@code tree --rational}. */
  public static Printout ofRationalTrees(Curve curve, List<SharedTree<RationalTree>> trees) {
    return new Printout(TreeReport.rational(curve, trees));
  }

  /** As {@code prime}, for a prime that was found by the given choice. */
  public static Printout of(Curve curve, PrimeReport report, PrimeChoice choice) {
    return new Printout(new GoodPrimeReport(curve, report, choice));
  }

  /** As {@code rational}. */
  public static Printout ofRationalExpansions(Curve curve, List<RationalExpansion> points) {
    return new Printout(new RationalReport(curve, points));
  }

  /** As {@code asymptotics}. */
  public static Printout of(Curve curve, CoefficientGrowth growth) {
    return new Printout(new GrowthReport(curve, growth));
  }

  /** As {@code recurrence}. */
  public static Printout of(Curve curve, CoefficientSequence sequence) {
    return new Printout(
        new RecurrenceReport(
            curve, sequence, Optional.empty(), Optional.empty(), Optional.empty()));
  }

  /** As {@code recurrence --equation}. */
  public static Printout of(Curve curve, DifferentialEquation equation) {
    return new Printout(new EquationReport(curve, equation));
  }

  /** As the command integrate. */
  public static Printout ofIntegrals(Curve curve, List<Integral> integrals) {
    return new Printout(new IntegralReport(curve, integrals));
  }

  /** As {@code periods}. */
  public static Printout of(Curve curve, PeriodMatrix periods) {
    return new Printout(new PeriodsReport(curve, periods, Options.defaults().digits(), false));
  }

  /** As {@code abel}. */
  public static Printout of(Curve curve, AbelImage image) {
    return new Printout(new AbelReport(curve, image, Options.defaults().digits()));
  }

  /** As {@code abel --decide}. */
  public static Printout of(Curve curve, DivisorOrder order) {
    return new Printout(new DivisorOrderReport(curve, order));
  }

  /** As {@code parametrize}. */
  public static Printout of(Curve curve, RationalParametrization map) {
    return new Printout(new ParametrizationReport(curve, map));
  }

  /** As {@code weierstrass}. */
  public static Printout of(Curve curve, WeierstrassForm form) {
    return new Printout(new WeierstrassReport(curve, form));
  }

  /** As {@code riemann-roch}. */
  public static Printout of(Curve curve, FunctionSpace space) {
    return new Printout(new FunctionSpaceReport(curve, space));
  }

  /** As {@code genus --unchecked}. */
  public static Printout ofProbableGenus(Curve curve, Probable<Genus> genus) {
    return new Printout(GenusReport.probable(curve, genus));
  }

  /** As {@code genus --mod}. */
  public static Printout ofGenusModulo(Curve curve, BigInteger prime, Genus genus) {
    return new Printout(new GenusReport(curve, genus, prime));
  }

  /** As {@code genus --generic}, given the options that the genus was found with. */
  public static Printout ofGenericGenus(
      CurveFamily family, Options options, Probable<Genus> genus) {
    return new Printout(
        new FamilyReport(family, GenusReport.probable(family.member(options), genus)));
  }

  /** As {@code tree --generic}, given the options that the trees were found with. */
  public static Printout ofGenericTrees(
      CurveFamily family, Options options, Probable<List<SharedTree<PolygonTree>>> trees) {
    return new Printout(
        new FamilyReport(family, TreeReport.probable(family.member(options), trees)));
  }

  /** As {@code tree --unchecked}. */
  public static Printout ofProbableTrees(
      Curve curve, Probable<List<SharedTree<PolygonTree>>> trees) {
    return new Printout(TreeReport.probable(curve, trees));
  }

  /** The text for a reader, without wrapping. */
  public String text() {
    StringBuilder text = new StringBuilder();
    Parallel.writeOnDeepStack(() -> Reports.text(report, text));
    return text.toString();
  }

  /** The JSON, on one line. */
  public String json() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Parallel.writeOnDeepStack(() -> Reports.json(report, bytes, json -> {}, List.of()));
    return bytes.toString(StandardCharsets.UTF_8);
  }

  /** The same as {@link #text}. */
  @Override
  public String toString() {
    return text();
  }
}
