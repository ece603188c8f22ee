package org.puiseux.internal.output.accuracy;

import java.io.IOException;
import java.util.List;
import org.puiseux.internal.experiment.Experiment;
import org.puiseux.internal.experiment.Family;
import org.puiseux.internal.experiment.Outcome;
import org.puiseux.internal.experiment.Study;
import org.puiseux.internal.experiment.Summary;
import org.puiseux.internal.experiment.Trial;
import org.puiseux.internal.output.CurveText;
import org.puiseux.internal.output.Json;
import org.puiseux.model.Rational;

/** An accuracy experiment as text or JSON. */
public final class AccuracyOutput {
  private AccuracyOutput() {}

  /** The summary, the first wrong ramification of each setting, and the fits. */
  public static String text(Experiment experiment) {
    StringBuilder text = new StringBuilder(title(experiment)).append("\n\n");
    text.append(
        experiment.plan().isApproach()
            ? "Digits of the worst value at x0 + 10^-decade times the radius of convergence"
            : "Digits of the worst coefficient");
    text.append(", against ").append(experiment.plan().referenceDigits()).append(" proved ones.\n");
    if (!experiment.plan().isApproach()) {
      text.append("The overstatement is log10 of a ball's radius over its true error.\n");
    }
    text.append('\n').append(AccuracyTable.summary(experiment).text());
    String wrong = wrongRamification(experiment);
    if (!wrong.isEmpty()) {
      text.append("\nWrong ramification indices, at the first such point:\n").append(wrong);
    }
    AccuracyTable fits = AccuracyTable.fits(experiment);
    if (!fits.isEmpty()) {
      text.append("\nFitted: digits lost = intercept + slope * variable.\n\n").append(fits.text());
    }
    return text.toString();
  }

  /** The members that follow the header. */
  public static void write(Json json, Experiment experiment) throws IOException {
    json.key("family").string(experiment.family().map(Family::label).orElse(null));
    if (experiment.family().isPresent()) {
      json.key("constant").string(experiment.constant().toString());
      json.key("seed").string(Long.toString(experiment.seed()));
      json.key("curves").beginArray();
      for (Study study : experiment.studies()) {
        json.beginObject().key("parameter").number(study.parameter().orElseThrow());
        CurveText.write(json, study.curve());
        json.endObject();
      }
      json.endArray();
    }
    json.key("reference_digits").number(experiment.plan().referenceDigits());
    json.key("threshold").number(experiment.plan().threshold());
    AccuracyTable.summary(experiment).write(json.key("summary"));
    AccuracyTable.fits(experiment).write(json.key("fits"));
    AccuracyTable.measurements(experiment).write(json.key("measurements"));
  }

  /** The curve, or the family. */
  static String title(Experiment experiment) {
    if (experiment.family().isEmpty()) {
      return CurveText.of(experiment.studies().get(0).curve());
    }
    Rational a = experiment.constant();
    return switch (experiment.family().get()) {
      case MIGNOTTE -> "Mignotte covers y^3 = x^n - 2*(" + a + "*x - 1)^2";
      case TOWER -> "Towers of 2^n sheets, with a = " + a;
      case DENSE ->
          "Dense curves of degree n, with coefficients up to " + a + ", seed " + experiment.seed();
    };
  }

  private static String wrongRamification(Experiment experiment) {
    StringBuilder text = new StringBuilder();
    for (Study study : experiment.studies()) {
      for (Summary summary : study.summaries()) {
        List<Trial> wrong = summary.endingIn(Outcome.WRONG_RAMIFICATION);
        if (!wrong.isEmpty()) {
          Trial trial = wrong.get(0);
          text.append("  ");
          study.parameter().ifPresent(n -> text.append("n = ").append(n).append(", "));
          text.append(trial.setting().method().label()).append(", ");
          text.append(trial.setting().precision()).append(" digits, ");
          text.append(study.curve().xName()).append(" = ").append(AccuracyTable.point(trial));
          text.append(": (").append(AccuracyTable.indices(trial.found())).append(") in place of (");
          text.append(AccuracyTable.indices(trial.expected())).append(")\n");
        }
      }
    }
    return text.toString();
  }
}
