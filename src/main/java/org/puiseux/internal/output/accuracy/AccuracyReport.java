package org.puiseux.internal.output.accuracy;

import java.io.IOException;
import java.util.List;
import org.puiseux.Curve;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;

/** An accuracy experiment on one curve, or on a family of them. */
public record AccuracyReport(Experiment experiment) implements Report {
  /**
   * Whether a format shows condition numbers. Plots do not, nor does the text of quartiles.
   *
   * @param samples whether random curves are drawn by number
   */
  public static boolean showsConditioning(String format, boolean samples) {
    return !format.equals("svg") && !(format.equals("text") && samples);
  }

  /** Of a family, the first curve. */
  @Override
  public Curve curve() {
    return experiment.studies().get(0).member().curve();
  }

  @Override
  public String heading() {
    return AccuracyOutput.title(experiment);
  }

  @Override
  public void text(Appendable out) throws IOException {
    out.append(AccuracyOutput.text(experiment));
  }

  /** A family lists its curves among its results. */
  @Override
  public void subject(Json json, List<String> notes) throws IOException {
    if (experiment.family().isEmpty()) {
      Report.super.subject(json, notes);
    }
  }

  @Override
  public void json(Json json) throws IOException {
    AccuracyOutput.write(json, experiment);
  }

  @Override
  public void format(String name, Appendable out) throws IOException {
    out.append(
        name.equals("svg")
            ? AccuracyPlots.svg(experiment)
            : AccuracyTables.measurements(experiment).csv());
  }
}
