package org.puiseux.internal.series.modular;

import java.util.ArrayList;
import java.util.List;
import org.puiseux.internal.algebra.ExactPolynomial;
import org.puiseux.internal.algebra.ExactPolynomials;
import org.puiseux.model.PrimeCondition;
import org.puiseux.model.PrimeReport;

/**
 * Two polynomials that must stay coprime modulo the prime. A constant that must not vanish is
 * paired with zero.
 */
record Requirement(ExactPolynomial first, ExactPolynomial second, PrimeReport.Failure failure)
    implements Comparable<Requirement> {
  /** In the order of their conditions, so that the first to fail is the one to report. */
  @Override
  public int compareTo(Requirement other) {
    return failure.condition().compareTo(other.failure.condition());
  }

  /** What makes a prime good for a chart, given that it is large enough and the curve reduces. */
  static List<Requirement> of(Chart chart) {
    List<Requirement> all = new ArrayList<>();
    ExactPolynomial zero = new ExactPolynomial(chart.curve().field(), List.of());
    // These come first, since the denominators of the cofactor divide their powers.
    for (Chart.Group group : chart.groups()) {
      all.add(new Requirement(group.polynomial().leadingConstant(), zero, escape(chart)));
    }
    boolean constant = chart.cofactor().degree() == 0;
    if (constant) {
      all.add(new Requirement(chart.cofactor(), zero, lowestTerm(chart)));
    }
    for (int k = 0; k < chart.groups().size(); k++) {
      Chart.Group group = chart.groups().get(k);
      if (!constant) {
        all.add(new Requirement(group.polynomial(), chart.cofactor(), lowestTerm(chart)));
      }
      addSeparation(group, chart.groups().subList(0, k), all);
    }
    for (Chart.Group group : chart.groups()) {
      if (group.fibreDegree() < chart.curve().degreeY()) {
        ExactPolynomial top = chart.curve().coefficients().get(group.fibreDegree());
        all.add(new Requirement(group.polynomial(), top, newPole(chart)));
      }
    }
    return all;
  }

  /** Regular points may meet each other, since neither is a factor of the resultant. */
  private static void addSeparation(
      Chart.Group group, List<Chart.Group> others, List<Requirement> all) {
    ExactPolynomial points = group.polynomial();
    if (group.multiplicity() > 0 && points.degree() > 1) {
      all.add(new Requirement(points, ExactPolynomials.derivative(points), collision(true)));
    }
    for (Chart.Group other : others) {
      boolean critical = group.multiplicity() > 0 && other.multiplicity() > 0;
      all.add(new Requirement(points, other.polynomial(), collision(critical)));
    }
  }

  private static PrimeReport.Failure collision(boolean critical) {
    return new PrimeReport.Failure(
        PrimeCondition.DISCRIMINANT,
        critical
            ? "two distinct roots of the discriminant coincide modulo p"
            : "a regular point meets a root of the discriminant modulo p");
  }

  private static PrimeReport.Failure lowestTerm(Chart chart) {
    return new PrimeReport.Failure(
        PrimeCondition.DISCRIMINANT,
        chart.kind() == Chart.Kind.CHOSEN
            ? "the trailing coefficient of the discriminant at the point vanishes modulo p"
            : "the discriminant loses its degree modulo p");
  }

  private static PrimeReport.Failure escape(Chart chart) {
    return chart.kind() == Chart.Kind.CHOSEN
        ? new PrimeReport.Failure(
            PrimeCondition.DENOMINATOR, "p divides a denominator of the point")
        : lowestTerm(chart);
  }

  private static PrimeReport.Failure newPole(Chart chart) {
    return new PrimeReport.Failure(
        PrimeCondition.POLES,
        chart.kind() == Chart.Kind.INFINITY
            ? "a series that is finite at infinity becomes a pole modulo p"
            : "above a root of the leading coefficient, a finite series becomes a pole modulo p");
  }
}
