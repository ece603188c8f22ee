package org.puiseux.internal.output.tree;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.puiseux.Curve;
import org.puiseux.internal.output.Json;
import org.puiseux.internal.output.Report;
import org.puiseux.model.Polynomial;
import org.puiseux.model.PrimeChoice;
import org.puiseux.model.PrimeCondition;
import org.puiseux.model.PrimeReport;
import org.puiseux.model.Rational;

/**
 * A prime, and why it is good or bad.
 *
 * @param choice how the prime was found
 */
public record GoodPrimeReport(Curve curve, PrimeReport report, PrimeChoice choice)
    implements Report {
  /** In text, a bound with more bits than this is given by its size. */
  private static final int LONGEST_BOUND = 200;

  @Override
  public void text(Appendable out) throws IOException {
    out.append(verdict());
  }

  private String verdict() {
    StringBuilder text = new StringBuilder("strategy: " + strategy() + "\n");
    report.bounds().ifPresent(bounds -> text.append(bounds(bounds)));
    text.append("p = " + report.prime() + (report.isGood() ? " is good\n" : " is bad\n"));
    if (!report.ideal().isEmpty()) {
      text.append(
          "  at the ideal of degree " + (report.ideal().size() - 1) + " where the generator");
      text.append(" is a root of " + polynomial(report.ideal()) + "\n");
    }
    for (PrimeCondition condition : PrimeCondition.values()) {
      Optional<PrimeReport.Failure> failure =
          report.failure().filter(f -> f.condition() == condition);
      if (failure.isPresent()) {
        return text + "  fails " + name(condition) + ": " + failure.get().reason() + "\n";
      }
      if (condition != PrimeCondition.FIELD || !report.ideal().isEmpty()) {
        text.append(
            "  meets " + name(condition) + ": " + meaning(condition, curve.degreeY()) + "\n");
      }
    }
    return text.toString();
  }

  private static String meaning(PrimeCondition condition, int degreeY) {
    return switch (condition) {
      case DEGREE -> "p exceeds the degree in y, which is " + degreeY;
      case DENOMINATOR -> "p divides no denominator";
      case FIELD -> "the field's minimal polynomial stays squarefree";
      case DISCRIMINANT -> "the trailing coefficient of the discriminant is a unit at each point";
      case POLES -> "no finite series becomes a pole";
    };
  }

  private static String name(PrimeCondition condition) {
    return condition.name().toLowerCase(Locale.ROOT);
  }

  private static String polynomial(List<BigInteger> coefficients) {
    return Polynomial.of("T", coefficients.stream().map(Rational::of).toList()).toString();
  }

  private static String bounds(PrimeReport.Bounds bounds) {
    return bound("B_0", bounds.b0())
        + bound("B_1", bounds.b1())
        + bound("B_2", bounds.b2())
        + bound(bounds.range().isPresent() ? "B'" : "B", bounds.bound())
        + bounds.range().map(range -> bound("C", range)).orElse("");
  }

  private static String bound(String name, BigInteger bound) {
    return "  "
        + name
        + (bound.bitLength() > LONGEST_BOUND ? " < 2^" + bound.bitLength() : " = " + bound)
        + "\n";
  }

  @Override
  public void json(Json json) throws IOException {
    json.key("strategy").string(strategy());
    json.key("prime").string(report.prime().toString());
    json.key("good").bool(report.isGood());
    json.key("failed").string(report.failure().map(f -> name(f.condition())).orElse(null));
    json.key("reason").string(report.failure().map(PrimeReport.Failure::reason).orElse(null));
    json.key("ideal");
    if (report.ideal().isEmpty()) {
      json.nothing();
    } else {
      json.beginObject().key("degree").number(report.ideal().size() - 1);
      json.key("polynomial").string(polynomial(report.ideal())).endObject();
    }
    json.key("bounds");
    if (report.bounds().isEmpty()) {
      json.nothing();
    } else {
      PrimeReport.Bounds bounds = report.bounds().get();
      json.beginObject().key("b0").string(bounds.b0().toString());
      json.key("b1").string(bounds.b1().toString()).key("b2").string(bounds.b2().toString());
      json.key("bound").string(bounds.bound().toString());
      json.key("range").string(bounds.range().map(BigInteger::toString).orElse(null)).endObject();
    }
  }

  private String strategy() {
    if (choice instanceof PrimeChoice.Given) {
      return "given";
    }
    if (choice instanceof PrimeChoice.MonteCarlo) {
      return "monte-carlo";
    }
    if (choice instanceof PrimeChoice.LasVegas) {
      return "las-vegas";
    }
    return choice instanceof PrimeChoice.Deterministic ? "deterministic" : "default";
  }
}
